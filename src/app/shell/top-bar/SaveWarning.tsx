import type { ReactNode } from 'react';
import { openFiles, pickedFrom } from '../../commands/files/open.ts';
import { useDraft, useSaving } from '../../draft/context.ts';
import { downloadDraft, saveFile } from '../../draft/storing/disk.ts';
import type { Draft } from '../../draft/draft.ts';
import { takeOver } from '../../draft/session.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';

type Remedy = readonly [label: string, run: () => unknown];

/** What stands between the work and its safety, if anything, and what can be done about it. */
function dangerTo(draft: Draft): { text: string; remedies: readonly Remedy[] } | undefined {
  const { fault, versionFault, readOnly, disk, diskChanged } = draft.saving.getState();
  const downloading: Remedy = ['Download a copy', () => downloadDraft(draft)];
  if (readOnly) {
    const text = 'This draft was opened in another tab, so it cannot be changed here.';
    const takingOver: Remedy = ['Take over', () => takeOver(draft)];
    return draft.isAtRisk
      ? { text: `${text} Your last edits here were not stored.`, remedies: [downloading, takingOver] }
      : { text, remedies: [takingOver] };
  }
  if (fault)
    return { text: `${fault} Your work is only in this tab, so download it now and then.`, remedies: [downloading] };
  if (disk && diskChanged)
    return {
      text: `${disk.handle.name} has been changed on disk by something else.`,
      remedies: [
        ['Open that as a new draft', async () => openFiles([await pickedFrom(disk.handle)])],
        ['Save as another file', () => saveFile(draft, { elsewhere: true })],
        ['Overwrite it', () => saveFile(draft, { overwrite: true })],
      ],
    };
  if (versionFault)
    return {
      text: `A version of this draft could not be stored, so Versions cannot bring that state back. ${versionFault}`,
      remedies: [downloading, ['Dismiss', () => draft.saving.setState({ versionFault: undefined })]],
    };
  return undefined;
}

/** A bar that stays for as long as the work is in danger. */
export function SaveWarning(): ReactNode {
  const draft = useDraft();
  useSaving();
  const danger = dangerTo(draft);
  return (
    danger && (
      <div className="banner is-error save-warning" role="alert">
        <SeverityIcon severity="warning" />
        <span>{danger.text}</span>
        {danger.remedies.map(([label, run]) => (
          <button key={label} className="button" onClick={() => void run()}>
            {label}
          </button>
        ))}
      </div>
    )
  );
}
