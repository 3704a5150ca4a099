import { create } from 'zustand';

export interface OpeningFailure {
  readonly fileName: string;
  readonly message: string;
  readonly place?: { readonly line: number; readonly column: number };
}

export type DialogName =
  | 'new'
  | 'repository'
  | 'wrapper'
  | 'damaged'
  | 'folder'
  | 'report'
  | 'entities'
  | 'import'
  | 'set-field'
  | 'renumber'
  | 'terms'
  | 'digital-object'
  | 'shortcuts'
  | 'versions';

/** What the app knows before any finding aid is open. It imports none of the core, so the start page loads fast. */
interface Shell {
  /** Changes with each finding aid that is opened. Null on the start page. */
  readonly draftKey: number | null;
  /** The name of the file that is being read. */
  readonly opening: string | null;
  readonly failure: OpeningFailure | null;
  /** What to do if the user agrees to give up changes that could not be stored. */
  readonly leaving: { readonly warning: string; readonly leave: () => void } | null;
  readonly dialog: DialogName | null;
  /** The dialog to go back to when that one closes. */
  readonly returnTo: DialogName | null;
  /** Whether there is a table of many files to go back to. */
  readonly hasFolder: boolean;
}

export const useShell = create<Shell>(() => ({
  draftKey: null,
  opening: null,
  failure: null,
  leaving: null,
  dialog: null,
  returnTo: null,
  hasFolder: false,
}));

export function showDialog(dialog: DialogName | null, returnTo: DialogName | null = null): void {
  useShell.setState({ dialog, returnTo });
}

export interface PickedFile {
  readonly file: File;
  /** With the folders that it was picked in. */
  readonly path: string;
  /** Lets it be saved back to, where the browser gives that. */
  readonly handle?: FileSystemFileHandle;
}

export type Source = readonly PickedFile[] | 'sample';

export async function open(source: Source): Promise<void> {
  const fileName = source === 'sample' ? 'hale-mill.xml' : source.length === 1 ? source[0]!.file.name : 'These files';
  useShell.setState({ opening: fileName });
  try {
    const { openSource } = await import('../opening/open-source.ts');
    await openSource(source, fileName);
  } catch (error) {
    useShell.setState({ failure: { fileName, message: `It could not be read: ${(error as Error).message}` } });
  } finally {
    useShell.setState({ opening: null });
  }
}

export const draftInAddress = (): string | undefined =>
  new URLSearchParams(location.hash.slice(1)).get('draft') ?? undefined;

export function setAddress(draft: string | undefined): void {
  if (draft !== draftInAddress())
    history.pushState(null, '', draft ? `#draft=${encodeURIComponent(draft)}` : location.pathname + location.search);
}
