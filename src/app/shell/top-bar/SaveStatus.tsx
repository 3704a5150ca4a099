import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDraft, useEditor, useInput, useSaving } from '../../draft/context.ts';
import { EVICTABLE, useDesk } from '../../draft/desk.ts';
import { saveFile } from '../../draft/storing/disk.ts';
import type { Draft } from '../../draft/draft.ts';

function statusOf(draft: Draft): string {
  const { filed, keeping, disk, diskChanged, fault, readOnly } = draft.saving.getState();
  const { doc, pending } = draft;
  if (readOnly) return 'Read-only';
  if (!pending && disk && !diskChanged && filed?.doc === doc) {
    if (filed.how === 'written') return `Saved to ${disk.handle.name}`;
    if (filed.how === 'read') return `No changes to ${disk.handle.name}`;
  }
  if (fault) return 'Not saved';
  if (keeping || !draft.autosave.isUpToDate) return 'Saving…';
  return pending && 'xml' in pending.stored ? 'Unfinished XML is kept' : 'Saved in this browser';
}

export function SaveStatus(): ReactNode {
  const draft = useDraft();
  const { fault } = useSaving();
  // The status follows from these two stores as well.
  useInput(() => statusOf(draft));
  const status = useEditor(() => statusOf(draft));
  const evictable = useDesk((desk) => desk.evictable);
  const explain = (): void =>
    draft.notify(`${EVICTABLE} A file on your disk is safer.`, { label: 'Save to a file', run: () => saveFile(draft) });
  return (
    <div className="top-status">
      <span className={fault ? 'fault' : undefined}>{status}</span>
      {evictable && !fault && (
        <button className="tool" aria-label="This browser may delete drafts" title={EVICTABLE} onClick={explain}>
          <ShieldAlert aria-hidden />
        </button>
      )}
    </div>
  );
}
