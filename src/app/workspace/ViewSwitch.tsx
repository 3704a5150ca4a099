import type { ReactNode } from 'react';
import { VIEW_ACTIONS } from '../actions/app-actions.ts';
import { useScreen } from '../stores/screen.ts';

export function ViewSwitch(): ReactNode {
  const view = useScreen((screen) => screen.view);
  return (
    <div className="view-switch" role="group" aria-label="View">
      {Object.entries(VIEW_ACTIONS).map(([id, { label, run }]) => (
        <button key={id} className="tool" aria-pressed={view === id} onClick={() => run()}>
          {label}
        </button>
      ))}
    </div>
  );
}
