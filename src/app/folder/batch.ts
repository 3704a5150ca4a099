import { Zip, ZipDeflate } from 'fflate';
import { notOpened, outcomeOf, reportCsv, type FileOutcome } from '../../cleanup/folder-report.ts';
import { transform, type Steps } from '../../cleanup/pipeline.ts';
import { countErrors, validate } from '../../validation/validator.ts';
import type { EntityLoader } from '../../xml/entities.ts';
import { openBytes } from '../../xml/open.ts';
import { refuseSize } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { writeBytes } from '../../xml/write.ts';
import { bytesOf, openFindingAid, openPicked } from '../opening/open-source.ts';
import type { PickedFile } from '../stores/shell.ts';

/** One finding aid of many, as it is after the safe fixes. */
export interface Row extends FileOutcome {
  /** Its errors as it came. Damage counts as one. */
  readonly errorsBefore: number;
  readonly output?: { readonly path: string; readonly content: Blob };
  readonly open: () => Promise<void>;
}

export const breathe = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** The rows of one file, as they are made. */
export async function* rowsOf(picked: PickedFile, loader: EntityLoader, steps: Steps): AsyncGenerator<Row, void, void> {
  const { file, path } = picked;
  const refused = (name: string, message: string): Row => ({
    ...notOpened(name, message),
    errorsBefore: 1,
    open: () => openPicked(picked, loader),
  });
  const bytes =
    refuseSize(file.size) ??
    (await bytesOf(file).catch((error: Error) => new Refusal('empty', `It could not be read: ${error.message}`)));
  const found = bytes instanceof Refusal ? bytes : openBytes(bytes, { loader }).findingAids;
  if (found instanceof Refusal) return yield refused(path, found.message);
  for (const [index, { doc, repairs }] of found.entries()) {
    const name = found.length > 1 ? `${path} (${index + 1})` : path;
    let [fixes, doubts] = [repairs.length, repairs.filter(({ doubtful }) => doubtful).length];
    const result =
      doc instanceof Refusal
        ? doc
        : transform(doc, steps, (_, done) => {
            fixes += done.length;
            doubts += done.filter(({ severity }) => severity === 'warning').length;
          });
    if (result instanceof Refusal || doc instanceof Refusal) {
      yield refused(name, (result as Refusal).message);
      continue;
    }
    const outcome = outcomeOf(name, validate(result, steps.profile), fixes);
    const open = async (): Promise<void> => {
      const given = { name: file.name, bytes: await bytesOf(file), loader };
      const { recovery, findingAids } = openBytes(given.bytes, { loader });
      if (!(findingAids instanceof Refusal)) openFindingAid(given, recovery, findingAids[index]!);
    };
    yield {
      ...outcome,
      warnings: outcome.warnings + doubts,
      errorsBefore: countErrors(validate(doc, steps.profile)) + Math.min(repairs.length, 1),
      output: {
        path: path.replace(/(\.\w+)?$/, found.length > 1 ? `.${index + 1}.xml` : '.xml'),
        content: new Blob([writeBytes(result)]),
      },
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
