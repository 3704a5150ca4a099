import type { EntityLoader } from '../../xml/entities.ts';
import { matchEntityFile } from '../../xml/entity-files.ts';
import { FINDING_AID_NAME } from '../../xml/identify.ts';
import { opening, textOfFile } from '../../xml/open.ts';
import { refuseSize } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import type { RecoveredAid, Recovery } from '../../xml/repair/recover.ts';
import { create } from 'zustand';
import { importFile } from '../lists/importing.ts';
import sample from '../start/sample.xml?raw';
import { diskFileOf } from '../saving/disk.ts';
import { beginDraft } from '../saving/session.ts';
import { showDialog, useShell, type PickedFile, type Source } from '../stores/shell.ts';
import { waitFor } from '../stores/work.ts';
import type { GivenFile } from './origin.ts';

/** What the dialogs for a wrapper, a damaged file and a folder are about. */
export const useOpening = create<{
  readonly pending?: { readonly file: GivenFile; readonly recovery: Recovery };
  readonly folder?: { readonly files: readonly PickedFile[]; readonly loader: EntityLoader };
}>(() => ({}));

const LARGEST_ENTITY_FILE = 5_000_000;
const ENTITY_FILE_NAME = /\.(xml|sgml?|ent|txt|inc|tpl|html?)$|^[^.]*$/i;

export const bytesOf = async (file: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer());

function fail(fileName: string, { message, place }: Refusal): void {
  useShell.setState({ failure: { fileName, message, place } });
}

export function openFindingAid(file: GivenFile, recovery: Recovery | undefined, aid: RecoveredAid): void {
  const { doc } = aid;
  if (doc instanceof Refusal) return fail(file.name, doc);
  const all = recovery?.findingAids;
  const number = Array.isArray(all) && all.length > 1 ? `.${all.indexOf(aid) + 1}` : '';
  showDialog(null);
  // A file that had to be repaired is never saved over unasked.
  const disk = recovery || file.original ? undefined : file.disk;
  beginDraft(doc, recovery ? file.name.replace(/(\.\w+)?$/, `${number}.xml`) : file.name, {
    origin: { file, recovery, aid, doc },
    disk,
  });
}

/** Opens a file. If it cannot be read, the user is told why and the open finding aid stays as it is. */
export async function openFile(file: GivenFile, encoding?: string): Promise<void> {
  const opened = await waitFor(`Opening ${file.name}`, opening(file.bytes, { loader: file.loader, encoding }));
  if (!opened) return;
  const { recovery, findingAids } = opened;
  const refused = findingAids instanceof Refusal;
  if (refused && !(recovery && findingAids.kind === 'malformed')) return fail(file.name, findingAids);
  if (!refused && findingAids.length === 1) return openFindingAid(file, recovery, findingAids[0]!);
  useOpening.setState({ pending: { file, recovery: recovery! } });
  showDialog(refused ? 'damaged' : 'wrapper');
}

/** Sorts several files into finding aids and the entity files that these may need. */
async function sorted(files: readonly PickedFile[]): Promise<{ aids: PickedFile[]; loader: EntityLoader }> {
  const texts = new Map<string, string>();
  const candidates: PickedFile[] = [];
  let prologs = '';
  for (const picked of files) {
    const { file, path } = picked;
    if (/(^|\/)\./.test(path) || !(ENTITY_FILE_NAME.test(file.name) || FINDING_AID_NAME.test(file.name))) continue;
    const start = (await file.slice(0, 20_000).text()).replaceAll('\0', '');
    const isAid = /<(\w+:)?ead[\s>]/i.test(start);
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

export async function openSource(source: Source, name: string): Promise<void> {
  if (source === 'sample') return openFile({ name, bytes: new TextEncoder().encode(sample) });
  if (source.length === 1 && /\.(csv|tsv|xlsx)$/i.test(name) && useShell.getState().draftKey !== null)
    return importFile(source[0]!.file);
  if (source.length === 1) return openPicked(source[0]!);
  const { aids, loader } = await sorted(source);
  if (!aids.length) return fail(name, new Refusal('empty', 'There is no .xml or .sgm file among them.'));
  if (aids.length === 1) return openPicked(aids[0]!, loader);
  useOpening.setState({
    folder: { files: aids.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true })), loader },
  });
  useShell.setState({ hasFolder: true });
  showDialog('folder');
}
