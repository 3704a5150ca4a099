import { ead3ConversionOf } from '../../../importing/ead3/on-demand.ts';
import { CATALOG_NAME, catalogFormatOf } from '../../../importing/marc/format.ts';
import type { EntityLoader } from '../../../xml/entities.ts';
import { matchEntityFile } from '../../../xml/entity-files.ts';
import { FINDING_AID_NAME } from '../../../xml/identify.ts';
import { opening, textOfFile } from '../../../xml/open.ts';
import { refuseSize } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid, Recovery } from '../../../xml/repair/recover.ts';
import { closeDeskDialog, showDeskDialog, showFailure, type PickedFile } from '../../draft/desk.ts';
import { diskFileOf } from '../../draft/storing/disk.ts';
import type { Draft } from '../../draft/draft.ts';
import type { GivenFile } from '../../draft/origin.ts';
import { beginDraft, readAsTurn } from '../../draft/session.ts';
import { bytesOf } from '../../ui/files.ts';
import sample from './sample.xml?raw';

const LARGEST_ENTITY_FILE = 5_000_000;
const EAD_START = /<(\w+:)?ead[\s>]/i;
const ENTITY_FILE_NAME = /\.(xml|sgml?|ent|txt|inc|tpl|html?)$|^[^.]*$/i;

/** The first characters of a file, right where they are ASCII whatever its encoding. */
const startOf = async (file: File): Promise<string> =>
  (await file.slice(0, 20_000).text()).replace(/^\uFFFD{2}|\0/g, '');

function fail(fileName: string, { message, place }: Refusal): void {
  showFailure({ fileName, message, place });
}

export async function openFindingAid(
  file: GivenFile,
  recovery: Recovery | undefined,
  aid: RecoveredAid,
): Promise<void> {
  const { doc } = aid;
  if (doc instanceof Refusal) return fail(file.name, doc);
  const all = recovery?.findingAids;
  const number = Array.isArray(all) && all.length > 1 ? `.${all.indexOf(aid) + 1}` : '';
  closeDeskDialog();
  // A file that had to be repaired or converted is never saved over unasked.
  const isChanged = !!recovery || !!aid.wasEad3;
  const disk = isChanged || file.original ? undefined : file.disk;
  const ending = `${aid.wasEad3 ? '-ead2002' : ''}${number}.xml`;
  await beginDraft(doc, isChanged ? file.name.replace(/(\.\w+)?$/, ending) : file.name, {
    origin: { file, recovery, aid, doc },
    disk,
  });
}

/**
 * Opens a file. If it cannot be read, the user is told why and the open finding aid stays as it is. Of several finding
 * aids in one file, the user chooses one, unless its `index` is given.
 */
export function openFile(
  file: GivenFile,
  { encoding, index }: { encoding?: string; index?: number } = {},
): Promise<void> {
  const choose = async (findingAids: readonly RecoveredAid[], found: Recovery | undefined): Promise<void> => {
    const recovery = found && { ...found, findingAids };
    const aid = findingAids.length === 1 ? findingAids[0] : findingAids[index ?? -1];
    if (aid) await openFindingAid(file, recovery, aid);
    else if (recovery) showDeskDialog({ name: 'wrapper', file, recovery });
  };
  const reading = opening(file.bytes, { loader: file.loader, encoding });
  return readAsTurn(`Opening ${file.name}`, reading, async ({ recovery, findingAids }, turn) => {
    if (findingAids instanceof Refusal) {
      if (recovery && findingAids.kind === 'malformed') showDeskDialog({ name: 'damaged', file, recovery });
      else fail(file.name, findingAids);
      return;
    }
    const conversion = await ead3ConversionOf(findingAids);
    if (turn.aborted) return;
    if (conversion) await readAsTurn(`Converting ${file.name}`, conversion, (aids) => choose(aids, recovery));
    else await choose(findingAids, recovery);
  });
}

/** Sorts several files into finding aids and the entity files that these may need. */
async function sorted(files: readonly PickedFile[]): Promise<{ aids: PickedFile[]; loader: EntityLoader }> {
  const texts = new Map<string, string>();
  const candidates: PickedFile[] = [];
  let prologs = '';
  for (const picked of files) {
    const { file, path } = picked;
    if (/(^|\/)\./.test(path) || !(ENTITY_FILE_NAME.test(file.name) || FINDING_AID_NAME.test(file.name))) continue;
    const start = await startOf(file);
    const isAid = EAD_START.test(start);
    if (isAid) prologs += start.match(/<!ENTITY[^>]*>/gi)?.join('') ?? '';
    else if (file.size < LARGEST_ENTITY_FILE) texts.set(path, textOfFile(await bytesOf(file)));
    if (isAid || FINDING_AID_NAME.test(file.name)) candidates.push(picked);
  }
  const declared = (picked: PickedFile): boolean =>
    texts.has(picked.path) && prologs.toLowerCase().includes(picked.file.name.toLowerCase());
  return {
    aids: candidates.filter((picked) => !declared(picked)),
    loader: (systemId) => texts.get(matchEntityFile(systemId, [...texts.keys()]) ?? ''),
  };
}

export async function openPicked({ file, handle }: PickedFile, loader?: EntityLoader): Promise<void> {
  const tooLarge = refuseSize(file.size);
  if (tooLarge) fail(file.name, tooLarge);
  else
    await openFile({ name: file.name, bytes: await bytesOf(file), loader, disk: handle && diskFileOf(handle, file) });
}

const IMPORTED_NAME = /\.(csv|tsv|tab|txt|xls[xm]?|ods|numbers|docx?|docm|odt|pdf|rtf|pages|html?)$/i;

async function holdsCatalogRecords(file: File): Promise<boolean> {
  const start = await startOf(file);
  const format = catalogFormatOf(start);
  // A package may have a finding aid long after its catalog record.
  if (format === 'marcxml') return !!refuseSize(file.size) || !EAD_START.test(await file.text());
  return format !== undefined || (CATALOG_NAME.test(file.name) && !EAD_START.test(start));
}

/** Whether a file is a spreadsheet, a document or catalog records. EAD that was saved as a text file is none of them. */
async function isToImport(file: File): Promise<boolean> {
  if (!IMPORTED_NAME.test(file.name)) return holdsCatalogRecords(file);
  return !/\.(txt|html?)$/i.test(file.name) || !EAD_START.test(await startOf(file));
}

export async function openSource(
  source: readonly PickedFile[] | 'sample',
  name: string,
  into: Draft | null,
): Promise<void> {
  if (source === 'sample') return openFile({ name, bytes: new TextEncoder().encode(sample) });
  const [only, ...others] = source;
  if (only && !others.length) {
    if (!(await isToImport(only.file))) return openPicked(only);
    const { givenOf, importAsNew } = await import('./import.ts');
    const given = await givenOf(only.file);
    return given && importAsNew(given, into);
  }
  const { aids, loader } = await sorted(source);
  const [first, ...more] = aids;
  if (!first) {
    const advice = source.some(({ file }) => CATALOG_NAME.test(file.name)) ? ' Open one MARC file at a time.' : '';
    return fail(name, new Refusal('empty', `There is no .xml or .sgm file among them.${advice}`));
  }
  if (!more.length) return openPicked(first, loader);
  const files = aids.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  showDeskDialog({ name: 'folder', folder: { files, loader } });
}
