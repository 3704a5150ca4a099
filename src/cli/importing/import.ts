import { basename } from 'node:path';
import type { Node } from 'prosemirror-model';
import { habitsOf } from '../../boxlist/habits.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { complete } from '../../document/large/work.ts';
import { withoutTemplate } from '../../document/prompts.ts';
import { countOf, quote } from '../../ead/wording.ts';
import { ImportError } from '../../importing/import-error.ts';
import type { Imported } from '../../importing/imported.ts';
import { findingAidFrom } from '../../importing/new-finding-aid.ts';
import { placing } from '../../importing/placing.ts';
import { countComponents } from '../../importing/result-rows.ts';
import type { Style } from '../../importing/sheets/describing.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { countErrors, validate } from '../../validation/validator.ts';
import { readBytes } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { writeBytes } from '../../xml/write.ts';
import { entitiesFor } from '../entity-folders.ts';
import { EXIT, UsageError } from '../exit.ts';
import { bytesOf } from '../inputs.ts';
import { outputPath, refuseOverwriting, writeOutput } from '../outputs.ts';
import { loadProfile } from '../profile-option.ts';
import { asText, placed, refused } from '../report.ts';
import { readSource, type Source } from '../../importing/source.ts';
import { newFindingAid } from '../../profiles/templates.ts';
import { repositoryIn } from '../new.ts';

export interface ImportOptions {
  readonly into?: string;
  readonly profile: string;
  readonly destination?: string;
  readonly sheet: readonly string[];
  readonly answer: readonly string[];
  readonly record?: number;
  readonly out?: string;
  readonly encoding?: string;
  readonly repository?: string;
}

const MOST_DOUBTS = 200;

async function sourceAt(path: string, encoding: string | undefined): Promise<Source> {
  const bytes = bytesOf({ path });
  if (bytes instanceof Refusal) throw new UsageError(`${path}: ${bytes.message}`);
  return readSource(new Uint8Array(bytes), path, { encoding }).catch((error: unknown) => {
    throw error instanceof ImportError ? new UsageError(`${path}: ${error.message} Nothing was imported.`) : error;
  });
}

function findingAidAt(path: string): Node {
  const bytes = bytesOf({ path });
  const doc = bytes instanceof Refusal ? bytes : readBytes(bytes, entitiesFor(path, []));
  if (doc instanceof Refusal) throw new UsageError(asText(path, [refused(doc, doc.recoverable)]).trim());
  return doc;
}

/** What goes into one finding aid. It is made only when its turn comes, since a file may hold thousands of records. */
interface Result {
  readonly imported: () => Imported;
  /** That of the record, in a file with several. */
  readonly number?: number;
}

async function resultsOf(
  path: string,
  source: Source,
  start: Node,
  style: Style,
  options: ImportOptions,
): Promise<Result[]> {
  const what = { sheets: 'a spreadsheet', document: 'a document', catalog: 'a file of catalog records' }[source.kind];
  if (source.kind !== 'sheets' && (options.sheet.length || options.answer.length))
    throw new UsageError(`${path} is ${what}. --sheet and --answer are for spreadsheets.`);
  if (source.kind === 'catalog') {
    const { chosenRecords } = await import('./import-records.ts');
    const { importedRecord } = await import('../../importing/marc/importing.ts');
    return chosenRecords(path, source.catalog.records, options).map(({ record, number }) => ({
      imported: () => importedRecord(record, style, new Map(), style.isNew ? undefined : start),
      number,
    }));
  }
  if (options.record !== undefined) throw new UsageError(`${path} is ${what}. --record is for catalog records.`);
  if (source.kind === 'sheets') {
    const { fromSheets } = await import('./import-sheets.ts');
    return [{ imported: () => fromSheets(path, source.workbook, style, options) }];
  }
  const { recognizing } = await import('../../importing/documents/recognizing.ts');
  return [{ imported: () => complete(recognizing(source.document, style, new Map())) }];
}

function reportDoubts({ warning, notices, lines }: Imported): void {
  if (warning) console.error(warning);
  for (const notice of notices) console.error(notice);
  const doubtful = lines.filter(({ doubt }) => doubt);
  for (const { place, cells, doubt } of doubtful.slice(0, MOST_DOUBTS))
    console.error(`${place}: doubtful: ${quote(cells.filter(Boolean).join(' | '))} ${doubt}`);
  if (doubtful.length > MOST_DOUBTS)
    console.error(`${countOf(doubtful.length - MOST_DOUBTS, 'more doubtful line')}. The editor shows them all.`);
}

function checkImported(path: string, imported: Imported): void {
  if (imported.faults.length) throw new UsageError(`${path}: nothing was imported.\n${imported.faults.join('\n')}`);
  if (!countComponents(imported) && !imported.notes.length && !imported.overview.length)
    throw new UsageError([`${path} has no rows to import.`, ...imported.notices].join('\n'));
}

function summaryOfRecord({ overview, notes }: Imported): string {
  if (!overview.length && !notes.length) return 'The record had nothing to add.';
  return `${countOf(overview.length, 'field')} of the overview and ${countOf(notes.length, 'section')} added.`;
}

/** Writes a finding aid, and reports its findings. Returns the exit code. */
function written(doc: Node, output: string | undefined, profile: Profile, summary: string): number {
  writeOutput(output, writeBytes(doc));
  const findings = validate(doc, profile);
  const place = output === undefined ? '' : ` Wrote ${output}.`;
  console.error(`${asText(output ?? '(output)', placed(doc, findings))}${summary}${place}`);
  return countErrors(findings) ? EXIT.errors : EXIT.clean;
}

/** Writes the finding aids that are made from a source, or the one that it is added to. Returns the exit code. */
export async function importSource(path: string, options: ImportOptions): Promise<number> {
  const { into, out } = options;
  const profile = loadProfile(options.profile, options.destination);
  const isNew = into === undefined;
  if (!isNew && options.repository) throw new UsageError('--repository is for a new finding aid. Leave out --into.');
  const start = isNew ? newFindingAid(profile, repositoryIn(options.repository)) : findingAidAt(into);
  const style = { habits: habitsOf(start, profile), flavour: flavourOf(start), isNew };
  const source = await sourceAt(path, options.encoding);
  const results = await resultsOf(path, source, start, style, options);
  const outputs = results.map(({ number }) =>
    out === undefined ? undefined : outputPath(out, basename(into ?? path), isNew ? number : undefined),
  );
  const guard = refuseOverwriting([{ path }, { path: into ?? path }]);
  for (const output of outputs) if (output) guard(output);
  const isCatalog = source.kind === 'catalog';
  const hasSkipped = isCatalog && !options.record && source.catalog.records.some(({ fault }) => fault);
  let code: number = hasSkipped ? EXIT.unusable : EXIT.clean;
  for (const [index, result] of results.entries()) {
    const imported = result.imported();
    if (!isCatalog) checkImported(path, imported);
    const made = complete(isNew ? findingAidFrom(start, imported, profile) : placing(start, imported, { profile }));
    if ('reason' in made) throw new UsageError(`${into ?? path}: ${made.reason}`);
    if (result.number) console.error(`Record ${result.number}:`);
    reportDoubts(imported);
    const summary = isCatalog ? summaryOfRecord(imported) : `${countOf(countComponents(imported), 'component')} added.`;
    code = Math.max(code, written(isNew ? withoutTemplate(made) : made, outputs[index], profile, summary));
  }
  return code;
}
