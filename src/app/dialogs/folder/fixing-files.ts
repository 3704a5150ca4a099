// What is done to each file of a folder. It runs in a worker, so all that goes in and out is plain data.

import type { Node } from 'prosemirror-model';
import { fixingAllSafely, type Log, type Steps, transforming } from '../../../cleanup/pipeline.ts';
import { reviewOfFindings } from '../../../cleanup/review.ts';
import { beforeAndAfter, type Piece } from '../../../cleanup/sketch.ts';
import { isAllForStaff } from '../../../description/audience.ts';
import { complete, type Work } from '../../../document/large/work.ts';
import { ead3ConversionOf } from '../../../importing/ead3/on-demand.ts';
import { BASE_PROFILE, builtInProfile } from '../../../profiles/built-in.ts';
import { copyingForPublic } from '../../../publish/public-copy.ts';
import type { FindingIndex } from '../../../validation/finding-index.ts';
import type { Finding } from '../../../validation/finding.ts';
import { compileProfile } from '../../../validation/profile/compile.ts';
import type { ProfileData } from '../../../validation/profile/format.ts';
import { withDestination } from '../../../validation/profile/pairing.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { Validator } from '../../../validation/validator.ts';
import { openBytes } from '../../../xml/open.ts';
import { refuseSize } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid } from '../../../xml/repair/recover.ts';
import { writeBytes } from '../../../xml/write.ts';
import { bytesOf } from '../../ui/files.ts';

/** What the user has chosen for all the files. */
export interface FolderOrder extends Pick<Steps, 'to' | 'acceptProposals'> {
  /** The profile, or a guideline and a destination. */
  readonly profiles: readonly ProfileData[];
  readonly forReaders: boolean;
  /** Each finding aid is wanted as it was before the fixes, too. */
  readonly wantsOriginal: boolean;
}

export interface FileOrder {
  readonly file: File;
  /** The entity files that it is known to ask for, with their texts if they are at hand. */
  readonly entityFiles: ReadonlyMap<string, string | undefined>;
}

/** The proposals of one rule in one finding aid. */
export interface ProposalKind {
  readonly rule: string;
  readonly title: string;
  readonly reason: string | undefined;
  readonly count: number;
  /** The first of them, before and after. */
  readonly example: readonly Piece[];
}

/** One finding aid after the fixes. */
export interface FixedAid {
  readonly content: Blob;
  /** If that is wanted, and differs. */
  readonly original: Blob | undefined;
  readonly findings: readonly Pick<Finding, 'severity' | 'rule' | 'message'>[];
  /** Its errors as it came. Damage counts as one. */
  readonly errorsBefore: number;
  readonly fixes: number;
  /** The number of repairs and fixes that could be wrong. */
  readonly doubts: number;
  /** The kinds of proposal that were made for it or are still open. */
  readonly proposals: readonly ProposalKind[];
}

export interface NotFixed {
  readonly refusal: string;
}

/** Either the entity files to send along with a second try, or one entry for each finding aid. */
export type FileAnswer = { readonly asksFor: readonly string[] } | { readonly aids: readonly (FixedAid | NotFixed)[] };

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

function* fixingAid({ doc, repairs }: RecoveredAid, order: FolderOrder, profile: Profile): Work<FixedAid | NotFixed> {
  if (doc instanceof Refusal) return { refusal: doc.message };
  let fixes = repairs.length;
  let doubts = repairs.filter(({ doubtful }) => doubtful).length;
  const log: Log = (_, done) => {
    fixes += done.length;
    doubts += done.filter(({ severity, rule }) => severity === 'warning' && rule.startsWith('fix/')).length;
  };
  const { to, acceptProposals, forReaders } = order;
  const validator = new Validator(profile);
  const before = yield* validator.checking(doc);
  const fixed = yield* transforming(doc, { profile, to, fix: true, apply: [] }, log);
  if (fixed instanceof Refusal) return { refusal: fixed.message };
  const offered = proposalKinds(fixed, yield* validator.checking(fixed), profile);
  const accepted = acceptProposals
    ? yield* fixingAllSafely(fixed, profile, log, { inPlace: !!to, proposals: acceptProposals })
    : fixed;
  const uncovered = accepted === fixed ? [] : proposalKinds(accepted, yield* validator.checking(accepted), profile);
  if (forReaders && isAllForStaff(accepted))
    return { refusal: 'The whole finding aid is for staff only, so no public copy is made.' };
  const result = forReaders ? yield* copyingForPublic(accepted) : accepted;
  const findings = (yield* validator.checking(result)).all();
  return {
    content: new Blob([writeBytes(result)]),
    original: order.wantsOriginal && result !== doc ? new Blob([writeBytes(doc)]) : undefined,
    findings: findings.map(({ severity, rule, message }) => ({
      severity,
      rule,
      message: severity === 'error' ? message : '',
    })),
    errorsBefore: before.count(({ severity }) => severity === 'error') + Math.min(repairs.length, 1),
    fixes,
    doubts,
    proposals: [...offered, ...uncovered.filter(({ rule }) => !offered.some((kind) => kind.rule === rule))],
  };
}

function profileOf({ profiles }: FolderOrder): Profile {
  const compiled = profiles.map(
    (data) => builtInProfile(data.id) ?? compileProfile(data, builtInProfile(data.extends ?? BASE_PROFILE)),
  );
  return compiled.reduce(withDestination);
}

/** Gives the function that carries out `order` for one file. */
export function fileFixer(order: FolderOrder): (file: FileOrder) => Promise<FileAnswer> {
  const profile = profileOf(order);
  return async ({ file, entityFiles }) => {
    const bytes =
      refuseSize(file.size) ??
      (await bytesOf(file).catch((error: Error) => new Refusal('empty', `It could not be read: ${error.message}`)));
    if (bytes instanceof Refusal) return { aids: [{ refusal: bytes.message }] };
    const unknown = new Set<string>();
    const loader = (systemId: string): string | undefined => {
      if (!entityFiles.has(systemId)) unknown.add(systemId);
      return entityFiles.get(systemId);
    };
    const { findingAids } = openBytes(bytes, { loader });
    if (unknown.size) return { asksFor: [...unknown] };
    if (findingAids instanceof Refusal) return { aids: [{ refusal: findingAids.message }] };
    const conversion = await ead3ConversionOf(findingAids);
    const aids = conversion ? complete(conversion) : findingAids;
    return { aids: aids.map((aid) => complete(fixingAid(aid, order, profile))) };
  };
}
