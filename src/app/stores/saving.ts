import type { Node } from 'prosemirror-model';
import { create } from 'zustand';
import type { DiskFile } from '../../storage/database.ts';

/** How far the open draft is safe. */
interface Saving {
  readonly id: string;
  /** The document that the browser has stored, and the one that is in a file. */
  readonly stored: Node | undefined;
  readonly filed: Node | undefined;
  /** How many versions are on their way into storage. */
  readonly keeping: number;
  readonly disk: DiskFile | undefined;
  /** Another program has changed that file. */
  readonly diskChanged: boolean;
  /** Why nothing can be stored, for as long as that lasts. */
  readonly fault: string | undefined;
  /** Another tab has the draft. */
  readonly readOnly: boolean;
  /** Stores what is waiting, and resolves when that is over, for better or worse. */
  readonly flush: () => Promise<void>;
}

export const UNSAVED: Saving = {
  id: '',
  stored: undefined,
  filed: undefined,
  keeping: 0,
  disk: undefined,
  diskChanged: false,
  fault: undefined,
  readOnly: false,
  flush: () => Promise.resolve(),
};

export const useSaving = create<Saving>(() => UNSAVED);
