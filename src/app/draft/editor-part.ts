import type { EditorState, Transaction } from 'prosemirror-state';
import type { FindingIndex } from '../../validation/finding-index.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import type { Validator } from '../../validation/validator.ts';

/** The finding aid as it stands, and what it is held to. Panels read it, and change it through `Draft.perform`. */
export interface EditorPart {
  readonly state: EditorState;
  /** The transaction that made `state`, for whatever keeps positions. */
  readonly lastChange: Transaction | null;
  readonly profile: Profile;
  /** The id of a profile that the file seems to follow, until the user has answered. */
  readonly suggested: string | undefined;
  /** The rules whose warnings are not shown. */
  readonly muted: readonly string[];
  readonly validator: Validator;
  /** Without the muted ones. */
  readonly findings: FindingIndex;
  /** The name that Save gives its file. */
  readonly fileName: string;
}
