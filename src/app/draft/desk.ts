// What is true with no draft open. It imports none of the core, so that the start page loads fast.

import { create } from 'zustand';
import type { Source } from '../../importing/source.ts';
import type { FirstFacts } from '../../profiles/first-facts.ts';
import type { Repository } from '../../profiles/repository.ts';
import type { EntityLoader } from '../../xml/entities.ts';
import type { Recovery } from '../../xml/repair/recover.ts';
import type { GivenFile } from './origin.ts';

export interface OpeningFailure {
  readonly fileName: string;
  readonly message: string;
  readonly place?: { readonly line: number; readonly column: number };
}

export interface PickedFile {
  readonly file: File;
  /** With the folders that it was picked in. */
  readonly path: string;
  /** Lets it be saved back to, where the browser gives that. */
  readonly handle?: FileSystemFileHandle;
}

/** Finding aids that were picked together, with the entity files that came with them. */
export interface Folder {
  readonly files: readonly PickedFile[];
  readonly loader: EntityLoader;
}

/** A file to import, or what was on the clipboard. */
export type Given =
  | { readonly name: string; readonly bytes: Uint8Array }
  | { readonly name: string; readonly text: string; readonly html: string };

/** A spreadsheet, a document or catalog records that have been read, for the user to review. */
export interface ImportOffer {
  readonly name: string;
  readonly source: Source;
  /** The index of the catalog record that the user has chosen already. */
  readonly record?: number;
  /** With this, it can be read again in another encoding. */
  readonly given?: Given;
}

/** What has been entered for a new finding aid. It is kept while My repository is open in its place. */
export interface NewAnswers {
  readonly profile: string;
  readonly facts: FirstFacts;
  /** What was typed here in place of what My repository says. */
  readonly repository: Pick<Repository, 'name' | 'agencyCode'>;
}

/** A dialog that is about no draft, with whatever it is about. */
export type DeskDialog =
  | { readonly name: 'new'; readonly answers?: NewAnswers }
  | { readonly name: 'repository'; readonly answers?: NewAnswers }
  | { readonly name: 'wrapper' | 'damaged'; readonly file: GivenFile; readonly recovery: Recovery }
  | { readonly name: 'paste' }
  | { readonly name: 'import'; readonly offer: ImportOffer }
  | { readonly name: 'folder'; readonly folder: Folder };

interface Desk {
  /** The name of the file that is being read. */
  readonly opening: string | null;
  readonly failure: OpeningFailure | null;
  /** Takes the user's answer to whether changes that could not be stored are to be given up. */
  readonly askingToLeave: ((leave: boolean) => void) | null;
  readonly dialog: DeskDialog | null;
  /** The table of many files that there is to go back to. */
  readonly folder: Folder | null;
  /** The browser has refused to keep Fondly's storage when the disk runs short. */
  readonly evictable: boolean;
}

export const useDesk = create<Desk>(() => ({
  opening: null,
  failure: null,
  askingToLeave: null,
  dialog: null,
  folder: null,
  evictable: false,
}));

export function showDeskDialog(dialog: DeskDialog | null): void {
  useDesk.setState(dialog?.name === 'folder' ? { dialog, folder: dialog.folder } : { dialog });
}

export function closeDeskDialog(): void {
  showDeskDialog(null);
}

export function showFailure(failure: OpeningFailure): void {
  useDesk.setState({ failure });
}

export const EVICTABLE = 'This browser may delete your drafts if the disk runs short or Fondly goes unused for long.';

/** Finds out whether the browser will keep the drafts. `persist` also asks it to, which may ask the user. */
export async function checkPersistence(method: 'persist' | 'persisted'): Promise<void> {
  const storage = navigator.storage as Partial<StorageManager> | undefined;
  const kept = await storage?.[method]?.().catch(() => false);
  useDesk.setState({ evictable: !kept });
}
