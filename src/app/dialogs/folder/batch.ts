import { Zip, ZipDeflate } from 'fflate';
import type { Node } from 'prosemirror-model';
import { type FileOutcome, notOpened, outcomeOf, reportCsv } from '../../../cleanup/folder-report.ts';
import { fixingAllSafely, type Log, type Steps, transforming } from '../../../cleanup/pipeline.ts';
import { reviewOfFindings } from '../../../cleanup/review.ts';
import { beforeAndAfter, type Piece } from '../../../cleanup/sketch.ts';
import { isAllForStaff } from '../../../description/audience.ts';
import type { Work } from '../../../document/large/work.ts';
import { copyingForPublic } from '../../../publish/public-copy.ts';
import { FindingIndex } from '../../../validation/finding-index.ts';
import type { Finding } from '../../../validation/finding.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { countErrors, Validator } from '../../../validation/validator.ts';
import type { EntityLoader } from '../../../xml/entities.ts';
import { opening } from '../../../xml/open.ts';
import { refuseSize } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid } from '../../../xml/repair/recover.ts';
import { writingBytes } from '../../../xml/write.ts';
import { openFile, openPicked } from '../../commands/files/open-source.ts';
import type { PickedFile } from '../../draft/desk.ts';
import { draftSubject, fileSubject } from '../../draft/schematron/checking.ts';
import { bytesOf } from '../../ui/files.ts';
import { inSlices } from '../../ui/waiting.ts';
import { findingsUnder, type FolderRules } from './batch-rules.ts';

/** The proposals of one rule in one finding aid. */
export interface ProposalKind {
  readonly rule: string;
  readonly title: string;
  readonly reason: string | undefined;
  readonly count: number;
  /** The first of them, before and after. */
  readonly example: readonly Piece[];
}

export interface FolderSteps extends Steps {
  readonly forReaders: boolean;
  readonly rules: FolderRules;
}

function proposalKinds(doc: Node, findings: FindingIndex, profile: Profile): ProposalKind[] {
  return findings.groups.flatMap(({ rule, proposals: count }) => {
    const first = count ? findings.ofRule(rule).find(({ fix }) => fix?.kind === 'proposal') : undefined;
    const [group] = first ? reviewOfFindings('', doc, [first], profile).groups : [];
    const change = group?.places[0]?.change();
    return group
      ? { rule, title: group.title, reason: group.reason, count, example: change ? beforeAndAfter(change) : [] }
      : [];
  });
}

/** One finding aid of many, as it is after the safe fixes. */
export interface Row extends FileOutcome {
  /** Its errors as it came. Damage counts as one. */
  readonly errorsBefore: number;
  /** The kinds of proposal that were made for it or are still open. */
  readonly proposals: readonly ProposalKind[];
  readonly output?: { readonly path: string; readonly content: Blob };
  readonly open: () => Promise<void>;
}

/** One finding aid after the fixes, with what its row needs. */
interface FixedAid extends Pick<Row, 'errorsBefore' | 'proposals' | 'fixes'> {
  readonly original: Node;
  readonly result: Node;
  readonly content: Blob;
  readonly findings: readonly Finding[];
  /** The number of repairs and fixes that could be wrong. */
  readonly doubts: number;
}

function* fixingAid({ doc, repairs }: RecoveredAid, steps: FolderSteps): Work<FixedAid | Refusal> {
  if (doc instanceof Refusal) return doc;
  let fixes = repairs.length;
  let doubts = repairs.filter(({ doubtful }) => doubtful).length;
  const log: Log = (_, done) => {
    fixes += done.length;
    doubts += done.filter(({ severity, rule }) => severity === 'warning' && rule.startsWith('fix/')).length;
  };
  const { profile, acceptProposals, forReaders } = steps;
  const validator = new Validator(profile);
  const before = yield* validator.checking(doc);
  const fixed = yield* transforming(doc, { ...steps, acceptProposals: undefined }, log);
  if (fixed instanceof Refusal) return fixed;
  const offered = proposalKinds(fixed, yield* validator.checking(fixed), profile);
  const accepted = acceptProposals
    ? yield* fixingAllSafely(fixed, profile, log, { inPlace: !!steps.to, proposals: acceptProposals })
    : fixed;
  const uncovered = proposalKinds(accepted, yield* validator.checking(accepted), profile).filter(
    ({ rule }) => !offered.some((kind) => kind.rule === rule),
  );
  if (forReaders && isAllForStaff(accepted))
    return new Refusal('empty', 'The whole finding aid is for staff only, so no public copy is made.');
  const result = forReaders ? yield* copyingForPublic(accepted) : accepted;
  return {
    original: doc,
    result,
    findings: (yield* validator.checking(result)).all(),
    fixes,
    doubts,
    proposals: [...offered, ...uncovered],
    errorsBefore: before.count(({ severity }) => severity === 'error') + Math.min(repairs.length, 1),
    content: new Blob([yield* writingBytes(result)]),
  };
}

/** The Schematron findings that are left after the fixes, and the errors that there were. Undefined if canceled. */
async function checkRules(
  { original, result, content }: FixedAid,
  fileName: string,
  { rules, to, forReaders }: FolderSteps,
  signal: AbortSignal,
): Promise<{ left: readonly Finding[]; errorsBefore: number } | undefined> {
  if (!rules.sources.length) return { left: [], errorsBefore: 0 };
  const left = await findingsUnder(rules, fileSubject(result, content, fileName), result, signal);
  if (!left || result === original) return left && { left, errorsBefore: countErrors(left) };
  const manner = { flavour: to, forReaders, removeStylesheet: false };
  const unfixed = await inSlices(draftSubject(original, fileName, manner, false), { signal });
  const before = unfixed && (await findingsUnder(rules, unfixed, original, signal));
  return before && { left, errorsBefore: countErrors(before) };
}

/** The rows of one file, as they are made. They end early if `signal` says so. */
export async function* rowsOf(
  picked: PickedFile,
  loader: EntityLoader,
  steps: FolderSteps,
  signal: AbortSignal,
): AsyncGenerator<Row, void, void> {
  const { file, path } = picked;
  const refused = (name: string, message: string): Row => ({
    ...notOpened(name, message),
    errorsBefore: 1,
    proposals: [],
    open: () => openPicked(picked, loader),
  });
  const bytes =
    refuseSize(file.size) ??
    (await bytesOf(file).catch((error: Error) => new Refusal('empty', `It could not be read: ${error.message}`)));
  const found =
    bytes instanceof Refusal ? bytes : (await inSlices(opening(bytes, { loader }), { signal }))?.findingAids;
  if (found instanceof Refusal) return yield refused(path, found.message);
  if (!found) return;
  const several = found.length > 1;
  for (const [index, aid] of found.entries()) {
    const name = several ? `${path} (${index + 1})` : path;
    const fixed = await inSlices(fixingAid(aid, steps), { signal });
    if (!fixed) return;
    if (fixed instanceof Refusal) {
      yield refused(name, fixed.message);
      continue;
    }
    const open = async (): Promise<void> =>
      openFile({ name: file.name, bytes: await bytesOf(file), loader }, { index });
    const underRules = await checkRules(fixed, file.name, steps, signal);
    if (!underRules) return;
    const { content, proposals, doubts } = fixed;
    const outcome = outcomeOf(name, fixed.findings.concat(underRules.left), fixed.fixes);
    yield {
      ...outcome,
      proposals,
      warnings: outcome.warnings + doubts,
      errorsBefore: fixed.errorsBefore + underRules.errorsBefore,
      output: { path: path.replace(/(\.\w+)?$/, several ? `.${index + 1}.xml` : '.xml'), content },
      open,
    };
  }
}

/** The fixed files and the report. Two files that would share a name are told apart. */
export async function zipOf(rows: readonly Row[]): Promise<Blob> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const taken = new Set<string>();
  for (const { path, content } of [
    ...rows.flatMap(({ output }) => output ?? []),
    { path: 'report.csv', content: new Blob([reportCsv(rows)]) },
  ]) {
    let name = path;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = path.replace(/(?=\.\w+$)/, ` (${count})`);
    taken.add(name.toLowerCase());
    const entry = new ZipDeflate(name);
    zip.add(entry);
    entry.push(await bytesOf(content), true);
  }
  zip.end();
  return new Blob(chunks);
}
