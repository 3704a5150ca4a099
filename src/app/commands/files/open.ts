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

/** Opens what the user has picked. A spreadsheet is imported `into` the draft that it was picked in. */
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
