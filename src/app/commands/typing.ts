import { closeHistory } from 'prosemirror-history';
import type { Edit } from '../../document/edits/edit.ts';
import { KEEP_SCROLL } from '../../document/edits/marks.ts';
import type { Draft } from '../draft/draft.ts';
import { performKeepingBoxes } from './list/edits.ts';

/** A pause this long starts a new undo step. */
const PAUSE_MS = 1000;

/** Keystrokes that follow each other in one input. */
interface Burst {
  readonly id: number;
  readonly input: Element | null | undefined;
  readonly time: number;
}

const lastBurst = new WeakMap<Draft, Burst>();

/** Makes an edit for a keystroke in the sidebar. Keystrokes that follow each other in one input undo together. */
export function performTyping(draft: Draft, edit: Edit): void {
  const input = draft.screen.getState().root?.ownerDocument.activeElement;
  const last = lastBurst.get(draft);
  const continued = last !== undefined && last.input === input && Date.now() - last.time < PAUSE_MS;
  const id = (last?.id ?? 0) + (continued ? 0 : 1);
  lastBurst.set(draft, { id, input, time: Date.now() });
  performKeepingBoxes(draft, (tr) => {
    if (!continued) closeHistory(tr);
    // ProseMirror's history keeps together whatever shares a composition id. Those of input methods are positive.
    tr.setMeta('composition', -id);
    return edit(KEEP_SCROLL.set(tr, true));
  });
}
