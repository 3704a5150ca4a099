// The start page uses this, so the core is loaded only once there is a file.

import { showFailure, useDesk, type PickedFile } from '../../draft/desk.ts';
import type { Draft } from '../../draft/draft.ts';
import { canPickHandles, pickFiles, pickHandles } from '../../ui/files.ts';
import { asPicked } from './dropped.ts';

type Source = readonly PickedFile[] | 'sample';

function nameOfSource(source: Source): string {
  if (source === 'sample') return 'hale-mill.xml';
  const [only, ...others] = source;
  return only && !others.length ? only.file.name : 'These files';
}

/** Opens what the user has picked. A spreadsheet or a catalog record is imported `into` the draft that it was picked in. */
export async function openFiles(source: Source, into: Draft | null = null): Promise<void> {
  const fileName = nameOfSource(source);
  useDesk.setState({ opening: fileName });
  try {
    const { openSource } = await import('./open-source.ts');
    await openSource(source, fileName, into);
  } catch (error) {
    showFailure({ fileName, message: `It could not be read: ${(error as Error).message}` });
  } finally {
    useDesk.setState({ opening: null });
  }
}

/** Starts a finding aid from what is on the clipboard. EAD opens as the file that it is. */
export function openPasted(clipboard: DataTransfer): void {
  const text = clipboard.getData('text/plain');
  const html = clipboard.getData('text/html');
  if (/^\s*<[^]*?\bead[\s>]/i.test(text)) {
    // The text is no longer in the encoding that its declaration may name.
    const file = new File([text.replace(/^\s*<\?xml\s[^>]*>\s*/, '')], 'pasted.xml');
    void openFiles([{ file, path: file.name }]);
  } else if (text.trim()) {
    void import('./import.ts').then(({ importAsNew }) => importAsNew({ name: 'Pasted text', text, html }));
  } else if (clipboard.files.length) {
    void openFiles(asPicked(clipboard.files));
  }
}

export async function pickedFrom(handle: FileSystemFileHandle): Promise<PickedFile> {
  return { file: await handle.getFile(), path: handle.name, handle };
}

/** Asks for files to open, with the picker whose files can be saved back to if the browser has it. */
export async function pickFindingAids(into: Draft): Promise<void> {
  if (!canPickHandles()) return pickFiles({ multiple: true }, (files) => openFiles(asPicked(files), into));
  const handles = await pickHandles().catch(() => []);
  if (handles.length) await openFiles(await Promise.all(handles.map(pickedFrom)), into);
}

export function pickFolder(): void {
  pickFiles({ webkitdirectory: true }, (files) => openFiles(asPicked(files)));
}
