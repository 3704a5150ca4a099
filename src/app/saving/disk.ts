import type { Node } from 'prosemirror-model';
import { withoutTemplate } from '../../document/prompts.ts';
import { database, type DiskFile } from '../../storage/database.ts';
import { writeBytes } from '../../xml/write.ts';
import { download } from '../controls/files.ts';
import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { becomesSettled, notify } from '../stores/screen.ts';

/** The File System Access API, which not every browser has. */
interface Pickers {
  showSaveFilePicker?: (options: object) => Promise<FileSystemFileHandle>;
  showOpenFilePicker?: (options: object) => Promise<FileSystemFileHandle[]>;
}
type Asking = FileSystemFileHandle & { requestPermission?: (options: object) => Promise<PermissionState> };

export const pickers = window as Pickers;

export const diskFileOf = (handle: FileSystemFileHandle, { lastModified, size }: File): DiskFile => ({
  handle,
  modified: lastModified,
  size,
});

/** Notes that the file on disk holds `doc`. */
export function linkDisk(disk: DiskFile, doc: Node): void {
  const { id } = useSaving.getState();
  useSaving.setState({ disk, filed: doc, diskChanged: false });
  // If it cannot be stored, Save asks for the file again after a reload.
  database()
    .then((db) => db.put('disk', disk, id))
    .catch(() => undefined);
}

/** Whether another program has changed the file since Fondly read or wrote it. */
export async function checkDisk(): Promise<boolean> {
  const { disk } = useSaving.getState();
  const file = await disk?.handle.getFile().catch(() => undefined);
  const changed = !!file && (file.lastModified !== disk!.modified || file.size !== disk!.size);
  if (useSaving.getState().disk === disk) useSaving.setState({ diskChanged: changed });
  return changed;
}

export function downloadDraft(): void {
  const { state, fileName } = useDraft.getState();
  download(writeBytes(withoutTemplate(state.doc)), fileName, 'application/xml');
  useSaving.setState({ filed: state.doc });
  notify(`${fileName} is in your downloads.`);
}

/** Writes the draft to its file, or to one that the user picks. Where the browser cannot, it downloads. */
export async function saveFile({
  elsewhere,
  overwrite,
}: { elsewhere?: boolean; overwrite?: boolean } = {}): Promise<void> {
  if (!(await becomesSettled())) return;
  const { disk, id, readOnly } = useSaving.getState();
  let handle: Asking | undefined = elsewhere ? undefined : disk?.handle;
  if (readOnly || !(handle || pickers.showSaveFilePicker)) return downloadDraft();
  try {
    if (handle && (await handle.requestPermission?.({ mode: 'readwrite' })) === 'denied') handle = undefined;
    if (handle && !overwrite && (await checkDisk()))
      return notify('Nothing was saved, because the file has changed on disk.');
    handle ??= await pickers.showSaveFilePicker!({
      suggestedName: useDraft.getState().fileName,
      types: [{ description: 'EAD', accept: { 'application/xml': ['.xml'] } }],
    });
    const { doc } = useDraft.getState().state;
    const stream = await handle.createWritable();
    await stream.write(writeBytes(withoutTemplate(doc)));
    await stream.close();
    const saved = diskFileOf(handle, await handle.getFile());
    if (useSaving.getState().id !== id) return;
    linkDisk(saved, doc);
    useDraft.setState({ fileName: handle.name });
    if (overwrite) notify(`${handle.name} was overwritten.`);
  } catch (error) {
    if ((error as Error).name !== 'AbortError')
      notify(`The file could not be written. ${(error as Error).message}`, {
        label: 'Download it',
        run: downloadDraft,
      });
  }
}
