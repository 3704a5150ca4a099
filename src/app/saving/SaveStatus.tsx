import type { ReactNode } from 'react';
import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { useScreen } from '../stores/screen.ts';

export function SaveStatus(): ReactNode {
  const doc = useDraft(({ state }) => state.doc);
  const { stored, filed, keeping, disk, diskChanged, fault, readOnly } = useSaving();
  const unsettled = useScreen((screen) => screen.unsettled);
  const typing = useScreen((screen) => screen.typing);
  let status = fault ? 'Not saved' : stored === doc && !keeping ? 'Saved in this browser' : 'Saving…';
  if (filed === doc && disk && !diskChanged) status = `Saved to ${disk.handle.name}`;
  if (typing) status = 'Saved when you leave the cell';
  if (unsettled) status = 'XML edits not saved yet';
  return <span className={fault ? 'top-status fault' : 'top-status'}>{readOnly ? 'Read-only' : status}</span>;
}
