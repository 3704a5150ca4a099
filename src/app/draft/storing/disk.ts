import type { DiskFile } from '../../../storage/database.ts';
import { readDiskFile, writeDiskFile } from '../../../storage/disk-files.ts';
import { draftBytes, rawXmlBytes } from '../../../storage/draft-bytes.ts';
import { canPickFileToSave, download, mayWrite, pickFileToSave } from '../../ui/files.ts';
import type { Draft } from '../draft.ts';
import { xmlOf } from '../input.ts';
import type { SavingPart } from './saving-part.ts';

export const diskFileOf = (handle: FileSystemFileHandle, { lastModified, size }: File): DiskFile => ({
  handle,
  modified: lastModified,
  size,
});

/** Makes `disk` the file of `draft`. */
export async function linkDisk(draft: Draft, disk: DiskFile, filed: SavingPart['filed']): Promise<void> {
  draft.saving.setState({ disk, filed, diskChanged: false });
  await writeDiskFile(draft.id, disk);
}

async function isAsLeft({ handle, modified, size }: DiskFile): Promise<boolean> {
  const file = await handle.getFile().catch(() => undefined);
  return !file || (file.lastModified === modified && file.size === size);
}

/** Whether another program has changed the draft's file since Fondly read or wrote it. */
async function hasChangedOnDisk(draft: Draft): Promise<boolean> {
  const { disk } = draft.saving.getState();
  if (!disk) return false;
  let changed = !(await isAsLeft(disk));
  // A save that was begun before this draft was last opened may have ended since.
  const stored = changed && !draft.signal.aborted ? await readDiskFile(draft.id) : undefined;
  if (stored && (await stored.handle.isSameEntry(disk.handle)) && (await isAsLeft(stored))) {
    changed = false;
    draft.saving.setState({ disk: stored, filed: undefined });
  }
  draft.saving.setState({ diskChanged: changed });
  return changed;
}

const lastUse = new WeakMap<Draft, Promise<unknown>>();

/** Runs `use` after every earlier use of the draft's file, so that an older text never lands on a newer one. */
function inOrder(draft: Draft, use: () => Promise<unknown>): Promise<unknown> {
  const next = (lastUse.get(draft) ?? Promise.resolve()).then(use, use);
  lastUse.set(draft, next);
  return next;
}

/** Looks whether another program has changed the draft's file, for the bar that warns of it. */
export async function checkDisk(draft: Draft): Promise<void> {
  await inOrder(draft, () => hasChangedOnDisk(draft));
}

/** Downloads the draft as Save would write it. XML that cannot be settled comes as a second file. */
export async function downloadDraft(draft: Draft): Promise<void> {
  await draft.settle({ quietly: true });
  const { doc, fileName } = draft;
  const unsettled = xmlOf(draft.pending);
  download(draftBytes(doc), fileName, 'application/xml');
  draft.saving.setState({ filed: { doc, how: 'downloaded' } });
  if (unsettled === undefined) return draft.notify(`${fileName} is in your downloads.`);
  const second = fileName.replace(/(\.\w+)?$/, '-unfinished.xml');
  download(rawXmlBytes(unsettled), second, 'application/xml');
  draft.notify(`${fileName} is in your downloads, and your unfinished XML is in ${second}.`);
}

interface SaveOptions {
  /** Ask for a file, although the draft has one. */
  readonly elsewhere?: boolean;
  /** Write the draft's file, although another program has changed it. */
  readonly overwrite?: boolean;
}

async function writeFile(draft: Draft, { elsewhere, overwrite }: SaveOptions): Promise<void> {
  let handle = elsewhere ? undefined : draft.saving.getState().disk?.handle;
  if (handle && !(await mayWrite(handle))) handle = undefined;
  if (handle && !overwrite && (await hasChangedOnDisk(draft)))
    return draft.notify('Nothing was saved, because the file has changed on disk.');
  if (!handle && draft.signal.aborted) return;
  if (!handle && !canPickFileToSave()) return downloadDraft(draft);
  // If the draft is closed while the browser asks, the save still ends, with this draft's text: the user has asked for
  // it, and the browser has emptied the file that was picked.
  handle ??= await pickFileToSave(draft.fileName);
  const { doc } = draft;
  const stream = await handle.createWritable();
  await stream.write(draftBytes(doc));
  await stream.close();
  await linkDisk(draft, diskFileOf(handle, await handle.getFile()), { doc, how: 'written' });
  draft.editor.setState({ fileName: handle.name });
  draft.rememberRules();
  if (overwrite) draft.notify(`${handle.name} was overwritten.`);
}

/** Writes the draft to its file, or to one that the user picks. Where the browser cannot, it downloads. */
export async function saveFile(draft: Draft, options: SaveOptions = {}): Promise<void> {
  if (draft.saving.getState().readOnly) return downloadDraft(draft);
  if (!(await draft.settle())) return;
  try {
    await inOrder(draft, () => writeFile(draft, options));
  } catch (error) {
    const { name, message } = error as Error;
    if (name === 'AbortError') return;
    draft.notify(`The file could not be written. ${message}`, {
      label: 'Download it',
      run: () => downloadDraft(draft),
    });
  }
}
