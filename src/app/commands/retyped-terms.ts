import { isHistoryTransaction } from 'prosemirror-history';
import type { Transaction } from 'prosemirror-state';
import { followWords, keepNumber, type Retyped, retypedTerms, whatWasSetAside } from '../../authorities/retyping.ts';
import { alone } from '../../document/edits/edit.ts';
import { KEEP_SCROLL, REARRANGED, VERBATIM } from '../../document/edits/marks.ts';
import { nodeAt } from '../../document/element.ts';
import type { Draft } from '../draft/draft.ts';

export const KEEP_NUMBER = 'Keep the number';

export function restoreNumber(draft: Draft, pos: number): void {
  draft.perform(alone((tr) => keepNumber(pos)(KEEP_SCROLL.set(tr, true))));
}

function follow(draft: Draft, typed: Transaction, terms: readonly Retyped[]): void {
  if (draft.doc !== typed.doc || draft.pending) return;
  // As an appended transaction, it is undone together with the typing.
  draft.perform((tr) => followWords(terms)(KEEP_SCROLL.set(tr, true).setMeta('appendedTransaction', typed)));
  for (const { pos } of terms) {
    const notice = whatWasSetAside(nodeAt(draft.doc, pos));
    // A dialog says this itself, beside the term.
    if (!notice || draft.screen.getState().dialog) continue;
    const run = (): void => {
      restoreNumber(draft, pos);
      draft.focusText();
    };
    draft.notify(notice, { label: KEEP_NUMBER, run });
  }
}

/** Keeps authority numbers true of words that are retyped, until `signal` or the draft ends it. */
export function watchRetyping(draft: Draft, signal: AbortSignal): void {
  if (signal.aborted) return;
  const stop = draft.editor.subscribe(({ state, lastChange: tr }, before) => {
    if (!tr || state.doc === before.state.doc) return;
    if (VERBATIM.of(tr) || REARRANGED.of(tr) || isHistoryTransaction(tr)) return;
    const terms = retypedTerms(tr.before, tr.doc);
    // The edit that is under way has to end first.
    if (terms.length) queueMicrotask(() => follow(draft, tr, terms));
  });
  signal.addEventListener('abort', stop);
}
