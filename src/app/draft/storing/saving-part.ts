import type { Node } from 'prosemirror-model';
import type { StoreApi } from 'zustand';
import type { DiskFile } from '../../../storage/database.ts';
import type { Checker } from '../checker.ts';
import type { EditorPart } from '../editor-part.ts';
import type { InputPart, PendingInput } from '../input.ts';

/** The document and the input that waits to go into it, at one moment. Both are compared by identity. */
export interface Snapshot {
  readonly doc: Node;
  readonly pending: PendingInput | null;
}

/** How far the draft is safe. */
export interface SavingPart {
  /** What the browser has stored. */
  readonly stored: Snapshot | undefined;
  /** The profile and the muted warnings that it has stored with that. */
  readonly storedRules: Pick<EditorPart, 'profile' | 'muted'> | undefined;
  /** Why nothing can be stored, for as long as that lasts. */
  readonly fault: string | undefined;
  /** How many versions are on their way into storage. */
  readonly keeping: number;
  /** Why a version could not be stored, until the user has seen it. */
  readonly versionFault: string | undefined;
  /** Another tab has the draft. */
  readonly readOnly: boolean;
  readonly disk: DiskFile | undefined;
  /** Another program has changed that file. */
  readonly diskChanged: boolean;
  /** The document that is in a file, and whether Fondly read it from there, wrote it there or downloaded it. */
  readonly filed: { readonly doc: Node; readonly how: 'read' | 'written' | 'downloaded' } | undefined;
}

export const UNSAVED: SavingPart = {
  stored: undefined,
  storedRules: undefined,
  fault: undefined,
  keeping: 0,
  versionFault: undefined,
  readOnly: false,
  disk: undefined,
  diskChanged: false,
  filed: undefined,
};

/** What the parts that store a draft know of it. */
export interface Storable {
  readonly template: string | undefined;
  readonly id: string;
  readonly signal: AbortSignal;
  readonly editor: StoreApi<EditorPart>;
  readonly input: StoreApi<InputPart>;
  readonly saving: StoreApi<SavingPart>;
  readonly checker: Checker;
}

/** Storing waits this long for more changes. */
const DELAY_MS = 300;
/** Storing a large change would slow down its check, so it lets that go first, but never for longer than this. */
const LONGEST_WAIT_MS = 3000;

/** Resolves when it is a good time to store a change that was just made. */
export async function timeToStore({ checker }: Storable): Promise<void> {
  await new Promise((resume) => setTimeout(resume, DELAY_MS));
  await checker.idle(LONGEST_WAIT_MS);
}
