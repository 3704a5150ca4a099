import { inBatches } from '../../document/large/batches.ts';

/** What a file holds. A long text may come in pieces. */
type Content = BlobPart | readonly string[];

const isInPieces = (content: Content): content is readonly string[] => Array.isArray(content);

/** Pieces are handed to the browser a batch at a time, so that the page needs no memory for copies of the whole. */
export function blobOf(content: Content, type?: string): Blob {
  const parts = isInPieces(content) ? inBatches(content).map((batch) => new Blob([batch.join('')])) : [content];
  return new Blob(parts, { type });
}

export function download(content: Content, fileName: string, type: string): void {
  const href = URL.createObjectURL(blobOf(content, type));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Some browsers read the address only once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

/** Opens the browser's file picker. If the user picks nothing, `use` is not called. */
export function pickFiles(
  options: { accept?: string; multiple?: boolean; webkitdirectory?: boolean },
  use: (files: [File, ...File[]]) => unknown,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.addEventListener('change', () => {
    const [first, ...others] = input.files ?? [];
    if (first) use([first, ...others]);
  });
  input.click();
}

export const bytesOf = async (file: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer());

/** The File System Access API, which not every browser has. */
interface Pickers {
  showSaveFilePicker(options: object): Promise<FileSystemFileHandle>;
  showOpenFilePicker(options: object): Promise<FileSystemFileHandle[]>;
}

const pickers = globalThis as unknown as Pickers;

export const canPickFileToSave = (): boolean => typeof pickers.showSaveFilePicker === 'function';
export const canPickHandles = (): boolean => typeof pickers.showOpenFilePicker === 'function';

/** Both pickers throw an `AbortError` if the user picks nothing. */
export function pickFileToSave(suggestedName: string): Promise<FileSystemFileHandle> {
  return pickers.showSaveFilePicker({
    suggestedName,
    types: [{ description: 'XML', accept: { 'application/xml': ['.xml'] } }],
  });
}

export function pickHandles(): Promise<FileSystemFileHandle[]> {
  return pickers.showOpenFilePicker({ multiple: true });
}

/** Whether the user lets the page write to a file. The browser asks them if it must. */
export async function mayWrite(handle: FileSystemFileHandle): Promise<boolean> {
  const asking = handle as { requestPermission?: (options: object) => Promise<PermissionState> };
  return (await asking.requestPermission?.({ mode: 'readwrite' })) !== 'denied';
}
