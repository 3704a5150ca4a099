import { closeHistory, redo, undo } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { create } from 'zustand';
import { isDeclined, runEdit, type Edit } from '../../document/edit.ts';
import { noticeOf } from '../../document/notice.ts';
import { createState } from '../../document/state.ts';
import type { Finding } from '../../validation/finding.ts';
import { Validator } from '../../validation/validator.ts';
import { notify, resetScreen } from './screen.ts';
import { useShell } from './shell.ts';

/** The open finding aid. Every panel reads this one state and changes it through `perform`. */
export interface Draft {
  readonly state: EditorState;
  /** The transaction that made `state`, for whatever keeps positions. */
  readonly lastChange: Transaction | null;
  readonly validator: Validator;
  readonly findings: readonly Finding[];
  readonly fileName: string;
  /** The document as it was opened or last exported. */
  readonly keptDoc: Node;
  readonly exported: boolean;
}

/** Empty until `startDraft`. Nothing that reads it is on screen before then. */
export const useDraft = create<Draft>(() => ({}) as Draft);

export function startDraft(doc: Node, fileName: string): void {
  const validator = new Validator();
  const state = createState(doc);
  resetScreen();
  useDraft.setState({
    state,
    lastChange: null,
    validator,
    findings: validator.check(doc),
    fileName,
    keptDoc: doc,
    exported: false,
  });
  useShell.setState(({ draftKey }) => ({ draftKey: (draftKey ?? 0) + 1 }));
}

export function hasUnexportedChanges({ state, keptDoc }: Draft): boolean {
  return !state.doc.eq(keptDoc);
}

/** Calls `leave`, after asking if that would give up changes. */
export function confirmLeaving(leave: () => void): void {
  if (useShell.getState().draftKey !== null && hasUnexportedChanges(useDraft.getState()))
    useShell.setState({ leaving: leave });
  else leave();
}

function dispatch(tr: Transaction): void {
  const { state: before, validator, findings } = useDraft.getState();
  let state = before.apply(tr);
  if (tr.getMeta('alone')) state = state.apply(closeHistory(state.tr));
  useDraft.setState({ state, lastChange: tr, findings: tr.docChanged ? validator.check(state.doc) : findings });
}

/** Makes an edit, or tells the user why not. Returns whether it was made. */
export function perform(edit: Edit): boolean {
  const result = runEdit(useDraft.getState().state, edit);
  if (isDeclined(result)) {
    const { reason, offer } = result;
    if (reason) notify(reason, offer && { label: offer.label, run: () => perform(offer.edit) });
    return false;
  }
  dispatch(result);
  const notice = noticeOf(result);
  if (notice) {
    const { doc } = useDraft.getState().state;
    notify(notice, { label: 'Undo', run: () => useDraft.getState().state.doc === doc && travel('undo') });
  }
  return true;
}

export function travel(direction: 'undo' | 'redo'): void {
  (direction === 'undo' ? undo : redo)(useDraft.getState().state, dispatch);
}
