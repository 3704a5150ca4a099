import type { ReactNode } from 'react';
import { showView, useScreen, type View } from '../stores/screen.ts';

const VIEWS: Readonly<Record<View, string>> = { write: 'Write', cleanup: 'Clean up', xml: 'XML' };

export function ViewSwitch(): ReactNode {
  const view = useScreen((screen) => screen.view);
  return (
    <div className="view-switch" role="group" aria-label="View">
      {Object.entries(VIEWS).map(([id, label]) => (
        <button key={id} className="tool" aria-pressed={view === id} onClick={() => showView(id as View)}>
          {label}
        </button>
      ))}
    </div>
  );
}
