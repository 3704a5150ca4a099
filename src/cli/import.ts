import type { Node } from 'prosemirror-model';
import { habitsOf } from '../boxlist/habits.ts';
import { flavourOf } from '../document/file-facts.ts';
import { complete } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import { countOf, quote } from '../ead/wording.ts';
import { ImportError } from '../importing/import-error.ts';
import type { Imported } from '../importing/imported.ts';
import { findingAidFrom } from '../importing/new-finding-aid.ts';
import { placing } from '../importing/placing.ts';
import { countComponents } from '../importing/result-rows.ts';
import type { Style } from '../importing/sheets/describing.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeBytes } from '../xml/write.ts';
import { entitiesFor } from './entity-folders.ts';
import { EXIT, UsageError } from './exit.ts';
import { bytesOf } from './inputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused } from './report.ts';
import { readSource, type Source } from '../importing/source.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { repositoryIn } from './new.ts';

export interface ImportOptions {
  readonly into?: string;
  readonly profile: string;
  readonly destination?: string;
  readonly sheet: readonly string[];
  readonly answer: readonly string[];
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

async function interpreted(path: string, source: Source, style: Style, options: ImportOptions): Promise<Imported> {
  if (source.kind === 'sheets')
    return (await import('./import-sheets.ts')).fromSheets(path, source.workbook, style, options);
  if (options.sheet.length || options.answer.length)
    throw new UsageError(`${path} is a document. --sheet and --answer are for spreadsheets.`);
  const { recognizing } = await import('../importing/documents/recognizing.ts');
  return complete(recognizing(source.document, style, new Map()));
}

function reportDoubts({ notices, lines }: Imported): void {
  for (const notice of notices) console.error(notice);
  const doubtful = lines.filter(({ doubt }) => doubt);
  for (const { place, cells, doubt } of doubtful.slice(0, MOST_DOUBTS))
    console.error(`${place}: doubtful: ${quote(cells.filter(Boolean).join(' | '))} ${doubt}`);
  if (doubtful.length > MOST_DOUBTS)
    console.error(`${countOf(doubtful.length - MOST_DOUBTS, 'more doubtful line')}. The editor shows them all.`);
}

/** Prints a finding aid that is made from a spreadsheet or a document, or has it added. Returns the exit code. */
export async function importSource(path: string, options: ImportOptions): Promise<number> {
  const { into } = options;
  const profile = loadProfile(options.profile, options.destination);
  const isNew = into === undefined;
  if (!isNew && options.repository) throw new UsageError('--repository is for a new finding aid. Leave out --into.');
  const start = isNew ? newFindingAid(profile, repositoryIn(options.repository)) : findingAidAt(into);
  const style = { habits: habitsOf(start, profile), flavour: flavourOf(start), isNew };
  const imported = await interpreted(path, await sourceAt(path, options.encoding), style, options);
  if (imported.faults.length) throw new UsageError(`${path}: nothing was imported.\n${imported.faults.join('\n')}`);
  const count = countComponents(imported);
  if (!count && !imported.notes.length && !imported.overview.length)
    throw new UsageError([`${path} has no rows to import.`, ...imported.notices].join('\n'));
  const made = complete(isNew ? findingAidFrom(start, imported, profile) : placing(start, imported, { profile }));
  if ('reason' in made) throw new UsageError(`${into ?? path}: ${made.reason}`);
  const doc = isNew ? withoutTemplate(made) : made;
  reportDoubts(imported);
  process.stdout.write(writeBytes(doc));
  const findings = validate(doc, profile);
  console.error(`${asText('(output)', placed(doc, findings))}${countOf(count, 'component')} added.`);
  return countErrors(findings) ? EXIT.errors : EXIT.clean;
}
