import { Zip, ZipDeflate } from 'fflate';
import { notOpened, outcomeOf, reportCsv, type FileOutcome } from '../../../cleanup/folder-report.ts';
import { transforming, type Steps } from '../../../cleanup/pipeline.ts';
import type { Work } from '../../../document/large/work.ts';
import { Validator } from '../../../validation/validator.ts';
import type { EntityLoader } from '../../../xml/entities.ts';
import { opening } from '../../../xml/open.ts';
import { refuseSize } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid } from '../../../xml/repair/recover.ts';
import { writingBytes } from '../../../xml/write.ts';
import { openFile, openPicked } from '../../commands/files/open-source.ts';
import type { PickedFile } from '../../draft/desk.ts';
import { bytesOf } from '../../ui/files.ts';
import { inSlices } from '../../ui/waiting.ts';

/** One finding aid of many, as it is after the safe fixes. */
export interface Row extends FileOutcome {
  /** Its errors as it came. Damage counts as one. */
  readonly errorsBefore: number;
  readonly output?: { readonly path: string; readonly content: Blob };
  readonly open: () => Promise<void>;
}

/** The row of one finding aid. */
function* fixingAid(
  { doc, repairs }: RecoveredAid,
  name: string,
  steps: Steps,
): Work<(Omit<Row, 'open' | 'output'> & { content: Blob }) | Refusal> {
  if (doc instanceof Refusal) return doc;
  let fixes = repairs.length;
  let doubts = repairs.filter(({ doubtful }) => doubtful).length;
  const result = yield* transforming(doc, steps, (_, done) => {
    fixes += done.length;
    doubts += done.filter(({ severity }) => severity === 'warning').length;
  });
  if (result instanceof Refusal) return result;
  const validator = new Validator(steps.profile);
  const before = yield* validator.checking(doc);
  const outcome = outcomeOf(name, (yield* validator.checking(result)).all(), fixes);
  return {
    ...outcome,
    warnings: outcome.warnings + doubts,
    errorsBefore: before.count(({ severity }) => severity === 'error') + Math.min(repairs.length, 1),
    content: new Blob([yield* writingBytes(result)]),
  };
}

/** The rows of one file, as they are made. They end early if `signal` says so. */
export async function* rowsOf(
  picked: PickedFile,
  loader: EntityLoader,
  steps: Steps,
  signal: AbortSignal,
): AsyncGenerator<Row, void, void> {
  const { file, path } = picked;
  const refused = (name: string, message: string): Row => ({
    ...notOpened(name, message),
    errorsBefore: 1,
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
    const fixed = await inSlices(fixingAid(aid, name, steps), { signal });
    if (!fixed) return;
    if (fixed instanceof Refusal) {
      yield refused(name, fixed.message);
      continue;
    }
    const open = async (): Promise<void> =>
      openFile({ name: file.name, bytes: await bytesOf(file), loader }, { index });
    const { content, ...outcome } = fixed;
    yield {
      ...outcome,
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
