import type { LucideIcon } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import type { Review } from '../../cleanup/review.ts';
import type { Work } from '../../document/large/work.ts';
import type { TextView } from '../../editor/text-view.ts';
import type { Finding } from '../../validation/finding.ts';
import type { Choice } from '../ui/search.ts';
import type { ImportOffer } from './desk.ts';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

/** A place in the window. */
export type Box = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;

export interface Question {
  readonly title: string;
  readonly choices: readonly Choice[];
  /** Where to ask. Without it, at the cursor. */
  readonly at: Box | undefined;
}

/** A line of a context menu: a command, bound to what it is for. */
export interface MenuEntry {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly keys?: readonly string[];
  readonly run: () => void;
}

export interface ContextMenu {
  readonly label: string;
  readonly at: Box;
  readonly groups: readonly (readonly MenuEntry[])[];
}

export type Pane = 'outline' | 'text' | 'details';

export type View = 'write' | 'list' | 'preview' | 'cleanup' | 'xml' | 'upload';

/** Answers that are typed and not yet entered, with the document and the questions that they were typed for. */
export interface TypedAnswers {
  readonly doc: Node;
  readonly kinds: readonly { readonly asked: readonly { readonly finding: Finding }[] }[];
  readonly answers: ReadonlyMap<{ readonly finding: Finding }, string>;
}

/** How far the user has come in preparing the file for upload. It lasts while they visit other views. */
export interface Upload {
  readonly step: number;
  /** Undefined until the user chooses. */
  readonly fileName?: string;
  readonly forReaders?: boolean;
  readonly typed?: TypedAnswers;
}

/** A dialog about the open draft, with whatever else it is about. */
export type DraftDialog =
  | { readonly name: PlainDialogName }
  | { readonly name: 'review'; readonly review: Review }
  | { readonly name: 'restrict'; readonly units: readonly number[] }
  | { readonly name: 'look-up'; readonly pos: number }
  | { readonly name: 'import'; readonly offer: ImportOffer };

export type PlainDialogName =
  | 'export'
  | 'report'
  | 'entities'
  | 'versions'
  | 'set-field'
  | 'renumber'
  | 'terms'
  | 'look-ups'
  | 'digital-object'
  | 'shortcuts';

/** What is on screen, apart from the finding aid itself. */
export interface ScreenPart {
  readonly notice: Notice | null;
  readonly question: Question | null;
  readonly menu: ContextMenu | null;
  readonly dialog: DraftDialog | null;
  /** The bar to find and replace is open. */
  readonly finding: boolean;
  readonly sidebarTab: 'form' | 'cursor';
  /** The one pane that a narrow window shows. */
  readonly pane: Pane;
  readonly view: View;
  /** Null until that view has been opened. */
  readonly upload: Upload | null;
  /** What the view does before another takes its place. */
  readonly leavingView: (() => Work<void>) | null;
  /** The element that the draft is drawn in, and its text. Both are null where there is no page. */
  readonly root: HTMLElement | null;
  readonly text: TextView | null;
}

export const FIRST_SCREEN: ScreenPart = {
  notice: null,
  question: null,
  menu: null,
  dialog: null,
  finding: false,
  sidebarTab: 'form',
  pane: 'text',
  view: 'write',
  upload: null,
  leavingView: null,
  root: null,
  text: null,
};
