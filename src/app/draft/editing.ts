import { redo, undo } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { Selection, type EditorState, type Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { keepBoxes } from '../../boxlist/keeping-boxes.ts';
import { runEdit, type Declined, type Edit } from '../../document/edits/edit.ts';
import { KEEP_SCROLL, REARRANGED } from '../../document/edits/marks.ts';
import { keepSelection } from '../../document/edits/rebuild.ts';
import { createState } from '../../document/state.ts';
import { keepInStep } from '../../profiles/following.ts';
import { finishEdit } from '../../validation/profile/finish-edit.ts';
import type { Profile } from '../../validation/profile/profile.ts';

/** The transaction that `edit` makes of `state`, with what follows from it: implied boxes, and the profile's defaults. */
export function runUnder(profile: Profile, state: EditorState, edit: Edit): Transaction | Declined {
  return runEdit(
    state,
    (tr) => edit(tr) ?? (REARRANGED.of(tr) ? keepBoxes(tr, profile) : undefined) ?? finishEdit(tr, profile),
  );
}

/**
 * The transaction that brings a new draft's header into step with what `made` has changed, if there is anything to do.
 * It is a transaction of its own, appended to `made`, so that a run of typing still undoes as one step.
 */
export function following(
  state: EditorState,
  made: Transaction,
  template: string,
  profile: Profile,
): Transaction | undefined {
  const { tr } = state;
  keepInStep(tr, made.before, template, profile);
  return tr.docChanged ? KEEP_SCROLL.set(tr, true).setMeta('appendedTransaction', made) : undefined;
}

/** The node size of about twenty components. */
const MANY_COMPONENTS = 1000;

export type Travel = 'undo' | 'redo';

/** The transaction that takes one step through the undo history, if there is such a step. */
export function stepThroughHistory(state: EditorState, direction: Travel): Transaction | undefined {
  let made: Transaction | undefined;
  (direction === 'undo' ? undo : redo)(state, (tr) => {
    // After a change to many components at once, the history would put the cursor at the far end of them.
    const [step] = tr.steps;
    const { from } = state.selection;
    const wide = step instanceof ReplaceStep && Math.min(step.to - step.from, step.slice.size) > MANY_COMPONENTS;
    if (wide && from > step.from && from < step.to) keepSelection(tr, state.selection);
    made = tr;
  });
  return made;
}

/** The state in which a draft opens, with the cursor as near to `place` as it can be. */
export function openingState(doc: Node, place: number | undefined): EditorState {
  const state = createState(doc);
  if (place === undefined) return state;
  const $place = doc.resolve(Math.max(0, Math.min(place, doc.content.size)));
  return state.apply(state.tr.setSelection(Selection.near($place)));
}

/** An edit that only moves the selection, without scrolling the text to it. */
export function selectQuietly(selectionOf: (doc: Node) => Selection): Edit {
  return (tr) => {
    KEEP_SCROLL.set(tr.setSelection(selectionOf(tr.doc)), true);
    return undefined;
  };
}
