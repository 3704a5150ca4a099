import type { Edit } from '../../document/edits/edit.ts';
import type { Work } from '../../document/large/work.ts';
import type { Refusal } from '../../xml/refusal.ts';

/** Something that the user has typed and that is not in the document yet: the text of a cell, or XML. */
export interface PendingInput {
  /** Takes it into the document and releases it. Gives false, and leaves it pending, if that cannot be done. */
  readonly settling: () => Work<boolean>;
  /** How it is stored while it waits: as the edit that settling would make, or as XML beside the draft. */
  readonly stored: { readonly edit: Edit } | { readonly xml: () => string };
}

export interface InputPart {
  /** There is one at most, since typing anywhere else settles it first. Each keystroke makes it a new object. */
  readonly pending: PendingInput | null;
  /** Why pending XML cannot be settled, if that is known. */
  readonly xmlFault: Refusal | null;
}

/** The pending XML, if that is what is pending. */
export function xmlOf(pending: PendingInput | null): string | undefined {
  return pending && 'xml' in pending.stored ? pending.stored.xml() : undefined;
}
