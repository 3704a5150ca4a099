import type { ReactNode } from 'react';
import { PREPARE_FOR_UPLOAD, VIEW_COMMANDS } from '../../commands/views.ts';
import { useDraft, useScreen } from '../../draft/context.ts';

export function ViewSwitch(): ReactNode {
  const draft = useDraft();
  const view = useScreen((screen) => screen.view);
  const isPreparing = useScreen((screen) => screen.upload !== null);
  return (
    <div className="view-switch" role="group" aria-label="View">
      {Object.entries(VIEW_COMMANDS).map(([id, { label, run }]) => (
        <button key={id} className="tool" aria-pressed={view === id} onClick={() => run(draft)}>
          {label}
        </button>
      ))}
      {isPreparing && (
        <button className="tool" aria-pressed={view === 'upload'} onClick={() => PREPARE_FOR_UPLOAD.run(draft)}>
          Upload
        </button>
      )}
    </div>
  );
}
