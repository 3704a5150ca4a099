import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { READING_XML, useScreen } from '../stores/screen.ts';
import { useShell } from '../stores/shell.ts';
import { waitFor } from '../stores/work.ts';

/** Whether there is work that is neither in the browser's storage nor in a file. */
export function isAtRisk(): boolean {
  const { stored, filed } = useSaving.getState();
  const { state, origin } = useDraft.getState();
  const { unsettled, typing } = useScreen.getState();
  return unsettled || typing || ![stored, filed, origin?.doc].includes(state.doc);
}

async function storeAll(): Promise<void> {
  const { unsettled, settling } = useScreen.getState();
  if (unsettled && settling) await waitFor(READING_XML, settling());
  await useSaving.getState().flush();
}

const warning = (): string =>
  useScreen.getState().unsettled
    ? 'The XML has edits that are not in the finding aid yet. To keep them, go back and mend any fault in it.'
    : 'The open finding aid has changes that could not be stored. To keep them, go back and save it to a file.';

/** Calls `leave` once the open draft is stored. If it cannot be, the user is asked first. */
export function confirmLeaving(leave: () => void): void {
  if (useShell.getState().draftKey === null) return leave();
  void storeAll().then(() => (isAtRisk() ? useShell.setState({ leaving: { warning: warning(), leave } }) : leave()));
}
