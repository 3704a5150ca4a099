import { closeHistory } from 'prosemirror-history';
import { Fragment, Slice } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { nodeAt, type Content } from '../element.ts';
import { followIds } from '../ids.ts';
import { ALONE, VERBATIM } from './marks.ts';
import { addNotice } from './notice.ts';

/** Why an edit was not made, in words for the user. An empty reason means that there was nothing to do. */
export interface Declined {
  readonly reason: string;
  /** Another edit that would clear the way. */
  readonly offer?: { readonly label: string; readonly edit: Edit };
}

/** A change to the document or the selection. It never makes valid content invalid: it declines instead. */
export type Edit = (tr: Transaction) => Declined | undefined;

export const NOTHING_TO_DO: Declined = { reason: '' };

export function isDeclined(result: Transaction | Declined): result is Declined {
  return 'reason' in result;
}

/** The transaction that `edit` makes of `state`. References to ids that it removed go with them. */
export function runEdit(state: EditorState, edit: Edit): Transaction | Declined {
  const { tr } = state;
  const declined = edit(tr);
  if (declined) return declined;
  // What was typed as XML is taken as it stands.
  if (VERBATIM.of(tr)) return tr;
  const { released, restored } = followIds(tr);
  if (restored)
    addNotice(tr, `${restored === 1 ? 'A link has its target' : `${restored} links have their targets`} again.`);
  if (released)
    addNotice(
      tr,
      `${released === 1 ? 'A link' : `${released} links`} pointed to what was removed, and now ${released === 1 ? 'has' : 'have'} no target.`,
    );
  return tr;
}

/** `edit` as an undo step of its own. */
export function alone(edit: Edit): Edit {
  return (tr) => edit(ALONE.set(closeHistory(tr), true));
}

/** Replaces a range within one parent by exactly `content`, without ProseMirror's attempts to make it fit. */
export function replace(tr: Transaction, from: number, to: number, content: Content): void {
  tr.step(new ReplaceStep(from, to, new Slice(Fragment.from(content), 0, 0)));
}

export function replaceNode(tr: Transaction, pos: number, content: Content): void {
  replace(tr, pos, pos + nodeAt(tr.doc, pos).nodeSize, content);
}
