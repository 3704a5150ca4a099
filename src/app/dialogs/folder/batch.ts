import type { Node } from 'prosemirror-model';
import { type FileOutcome, notOpened, outcomeOf, reportCsv } from '../../../cleanup/folder-report.ts';
import type { Steps } from '../../../cleanup/pipeline.ts';
import { inOrderOnAll, type Lane } from '../../../document/large/lanes.ts';
import { complete } from '../../../document/large/work.ts';
import { ZipWriter } from '../../../storage/zip.ts';
import type { Finding } from '../../../validation/finding.ts';
import { countErrors } from '../../../validation/validator.ts';
import type { EntityLoader } from '../../../xml/entities.ts';
import { readingBytes } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { openFile, openPicked } from '../../commands/files/open-source.ts';
import type { Folder, PickedFile } from '../../draft/desk.ts';
import { draftSubject, fileSubject } from '../../draft/schematron/checking.ts';
import { bytesOf } from '../../ui/files.ts';
import { inSlices } from '../../ui/work/waiting.ts';
import { askLasting } from '../../ui/work/workers.ts';
import { findingsUnder, type FolderRules } from './batch-rules.ts';
import type { FileAnswer, FixedAid, FolderOrder, NotFixed } from './fixing-files.ts';

export interface FolderSteps extends Pick<Steps, 'profile' | 'to' | 'acceptProposals'> {
  readonly forReaders: boolean;
  readonly rules: FolderRules;
}

/** One finding aid of many, as it is after the safe fixes. */
export interface Row extends FileOutcome, Pick<FixedAid, 'errorsBefore' | 'proposals'> {
  readonly output?: { readonly path: string; readonly content: Blob };
  readonly open: () => Promise<void>;
}

type Aids = readonly (FixedAid | NotFixed)[];

/** Each worker may hold a large finding aid several times over, so a machine with many cores does not use them all. */
const MOST_WORKERS = 8;

/** Fixes files in `worker`. It is sent the entity files that a finding aid turns out to need. */
function laneOf(worker: Worker, order: FolderOrder, loader: EntityLoader, signal: AbortSignal): Lane<PickedFile, Aids> {
  let failure: string | undefined;
  worker.addEventListener('error', () => {
    failure = 'Part of Fondly could not be loaded. Reload the page and try again.';
  });
  return async ({ file }) => {
    const entityFiles = new Map<string, string | undefined>();
    while (failure === undefined) {
      const answer = await askLasting<FileAnswer>(worker, { order, file: { file, entityFiles } }, signal).catch(
        ({ message }: Error): FileAnswer => ({ aids: [{ refusal: `It could not be fixed: ${message}` }] }),
      );
      if (!answer || 'aids' in answer) return answer?.aids ?? [];
      for (const systemId of answer.asksFor) entityFiles.set(systemId, loader(systemId));
    }
    return [{ refusal: failure }];
  };
}

/** The Schematron findings that are left after the fixes, and the errors that there were. Undefined if canceled. */
async function checkRules(
  { original, content }: FixedAid,
  fileName: string,
  loader: EntityLoader,
  { rules, to, forReaders }: FolderSteps,
  signal: AbortSignal,
): Promise<{ left: readonly Finding[]; errorsBefore: number } | undefined> {
  if (!rules.sources.length) return { left: [], errorsBefore: 0 };
  const read = async (file: Blob): Promise<Node | undefined> => {
    const doc = await inSlices(readingBytes(await bytesOf(file), loader), { signal });
    if (doc instanceof Refusal) throw doc;
    return doc;
  };
  const result = await read(content);
  const left = result && (await findingsUnder(rules, fileSubject(result, content, fileName), result, signal));
  if (!left || !original) return left && { left, errorsBefore: countErrors(left) };
  const manner = { flavour: to, forReaders, removeStylesheet: false };
  const doc = await read(original);
  const unfixed = doc && (await inSlices(draftSubject(doc, fileName, manner, false), { signal }));
  const before = doc && unfixed && (await findingsUnder(rules, unfixed, doc, signal));
  return before && { left, errorsBefore: countErrors(before) };
}

async function rowsOfFile(
  picked: PickedFile,
  aids: Aids,
  loader: EntityLoader,
  steps: FolderSteps,
  signal: AbortSignal,
): Promise<Row[]> {
  const { file, path } = picked;
  const several = aids.length > 1;
  const rows: Row[] = [];
  for (const [index, aid] of aids.entries()) {
    const name = several ? `${path} (${index + 1})` : path;
    if ('refusal' in aid) {
      const open = openPicked.bind(undefined, picked, loader);
      rows.push({ ...notOpened(name, aid.refusal), errorsBefore: 1, proposals: [], open });
      continue;
    }
    const underRules = await checkRules(aid, file.name, loader, steps, signal);
    if (!underRules) break;
    const outcome = outcomeOf(name, aid.findings.concat(underRules.left), aid.fixes);
    rows.push({
      ...outcome,
      proposals: aid.proposals,
      warnings: outcome.warnings + aid.doubts,
      errorsBefore: aid.errorsBefore + underRules.errorsBefore,
      output: { path: path.replace(/(\.\w+)?$/, several ? `.${index + 1}.xml` : '.xml'), content: aid.content },
      open: opener(file, loader, index),
    });
  }
  return rows;
}

/** A function of its own, so that a row does not keep all the findings of its file alive. */
const opener = (file: File, loader: EntityLoader, index: number) => async (): Promise<void> =>
  openFile({ name: file.name, bytes: await bytesOf(file), loader }, { index });

/** The rows of each file in turn. The files are fixed on all cores, and that ends early if `signal` says so. */
export async function* rowsOf(
  { files, loader }: Folder,
  steps: FolderSteps,
  signal: AbortSignal,
): AsyncGenerator<Row[], void, void> {
  const { profile, to, acceptProposals, forReaders, rules } = steps;
  const profiles = (profile.pair ? [profile.pair.guideline, profile.pair.destination] : [profile]).map(
    ({ data }) => data,
  );
  const order: FolderOrder = { profiles, to, acceptProposals, forReaders, wantsOriginal: rules.sources.length > 0 };
  const workers = Array.from(
    { length: Math.min(files.length, navigator.hardwareConcurrency || 2, MOST_WORKERS) },
    () => new Worker(new URL('./folder.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    const lanes = workers.map((worker) => laneOf(worker, order, loader, signal));
    for await (const [picked, aids] of inOrderOnAll(files, lanes)) {
      if (signal.aborted) return;
      yield await rowsOfFile(picked, aids, loader, steps, signal);
    }
  } finally {
    for (const worker of workers) worker.terminate();
  }
}

/** The fixed files and the report. Two files that would share a name are told apart. */
export async function zipOf(rows: readonly Row[]): Promise<Uint8Array<ArrayBuffer>> {
  const zip = new ZipWriter();
  const taken = new Set<string>();
  for (const { path, content } of [
    ...rows.flatMap(({ output }) => output ?? []),
    { path: 'report.csv', content: new Blob([reportCsv(rows)]) },
  ]) {
    let name = path;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = path.replace(/(?=\.\w+$)/, ` (${count})`);
    taken.add(name.toLowerCase());
    complete(zip.adding(name, await bytesOf(content)));
  }
  return zip.finish();
}
