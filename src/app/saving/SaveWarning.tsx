import { useEffect, type ReactNode } from 'react';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';
import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { open } from '../stores/shell.ts';
import { checkDisk, downloadDraft, saveFile } from './disk.ts';
import { resumeDraft } from './session.ts';
import { isAtRisk } from './leaving.ts';

/** A lasting bar for as long as something stands between the work and its safety. */
export function SaveWarning(): ReactNode {
  const { id, fault, readOnly, disk, diskChanged } = useSaving();
  const stranded = useDraft(() => readOnly && isAtRisk());
  useEffect(() => {
    const check = (): void => void checkDisk();
    addEventListener('focus', check);
    return () => removeEventListener('focus', check);
  }, []);
  if (!fault && !readOnly && !diskChanged) return null;
  const button = (label: string, run: () => unknown): ReactNode => (
    <button className="button" onClick={() => void run()}>
      {label}
    </button>
  );
  let [text, buttons] = [
    `${fault} Your work is only in this tab, so download it now and then.`,
    button('Download a copy', downloadDraft),
  ];
  if (readOnly) {
    text = `This draft is open in another tab, so it cannot be changed here.${stranded ? ' Your last edits here were not stored.' : ''}`;
    buttons = (
      <>
        {stranded && buttons} {button('Take over', () => resumeDraft(id, true))}
      </>
    );
  } else if (!fault) {
    const { handle } = disk!;
    text = `${handle.name} has been changed on disk by something else.`;
    buttons = (
      <>
        {button('Open that as a new draft', async () =>
          open([{ file: await handle.getFile(), path: handle.name, handle }]),
        )}
        {button('Save as another file', () => saveFile({ elsewhere: true }))}
        {button('Overwrite it', () => saveFile({ overwrite: true }))}
      </>
    );
  }
  return (
    <div className="banner is-error save-warning" role="alert">
      <SeverityIcon severity="warning" />
      <span>{text}</span>
      {buttons}
    </div>
  );
}
