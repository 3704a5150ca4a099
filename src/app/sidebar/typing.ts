import { closeHistory } from 'prosemirror-history';
import type { Edit } from '../../document/edits/edit.ts';
import { perform } from '../stores/draft.ts';

/** A pause this long starts a new undo step. */
const PAUSE_MS = 1000;

let burst = { id: 0, input: null as Element | null, time: 0 };

/** Makes an edit for a keystroke in the sidebar. Keystrokes that follow each other in one input undo together. */
export function performTyping(edit: Edit): void {
  const continued = burst.input === document.activeElement && Date.now() - burst.time < PAUSE_MS;
  burst = { id: continued ? burst.id : burst.id + 1, input: document.activeElement, time: Date.now() };
  // The history keeps together whatever shares a composition id. Those of input methods are positive.
  perform((tr) =>
    edit((continued ? tr : closeHistory(tr)).setMeta('composition', -burst.id - 1).setMeta('keepScroll', true)),
  );
}
