import type { PickedFile } from '../../draft/desk.ts';

export const asPicked = (files: Iterable<File>): PickedFile[] =>
  Array.from(files, (file) => ({ file, path: file.webkitRelativePath || file.name }));

async function filesIn(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder is handed over a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return files;
    for (const inner of some) files.push(...(await filesIn(inner)));
  }
}

/** The files that were dropped, with those in dropped folders. It must be called while the event lasts. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (entries.some(({ isDirectory }) => isDirectory)) return (await Promise.all(entries.map(filesIn))).flat();
  const picked = asPicked(files);
  const item = items[0] as { getAsFileSystemHandle?: () => Promise<FileSystemFileHandle | null> } | undefined;
  const handle =
    picked.length === 1 && isSecureContext ? await item?.getAsFileSystemHandle?.().catch(() => null) : null;
  return handle ? picked.map((one) => ({ ...one, handle })) : picked;
}
