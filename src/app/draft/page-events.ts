import { BULK } from '../../document/edits/marks.ts';
import { checkDisk } from './storing/disk.ts';
import type { Draft } from './draft.ts';

/** Stores what can be stored at once. Returns whether the page can close without loss. */
function prepareToClose(draft: Draft): boolean {
  const noted = !draft.autosave.isUpToDate && draft.autosave.leaveNote();
  void draft.autosave.flush();
  const awaitsVersion =
    draft.saving.getState().keeping > 0 && BULK.of(draft.editor.getState().lastChange) !== undefined;
  return (noted || !draft.isAtRisk) && !awaitsVersion;
}

/** Keeps `draft` safe when its page is hidden or closed, for as long as it is open. */
export function watchPage(draft: Draft): void {
  const options = { signal: draft.signal };
  addEventListener('visibilitychange', () => void draft.autosave.flush(), options);
  addEventListener('pagehide', () => prepareToClose(draft), options);
  addEventListener('focus', () => void checkDisk(draft), options);
  addEventListener(
    'beforeunload',
    (event) => {
      if (!prepareToClose(draft)) event.preventDefault();
    },
    options,
  );
}
