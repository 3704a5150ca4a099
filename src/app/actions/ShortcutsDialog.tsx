import type { ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { closeDialog } from '../controls/FormDialog.tsx';
import { shortcutLabel } from './action.ts';
import { ACTION_TABLE } from './palette.ts';

export default function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" size="wide" onClose={closeDialog}>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {Object.entries(ACTION_TABLE).map(([place, actions]) => (
          <section key={place}>
            <h3>{place}</h3>
            {actions.map(
              (action) =>
                action.keys && (
                  <p key={action.label}>
                    {action.label} <kbd>{shortcutLabel(action)}</kbd>
                  </p>
                ),
            )}
          </section>
        ))}
      </div>
      <footer>
        <button className="button is-primary" onClick={closeDialog}>
          Close
        </button>
      </footer>
    </Dialog>
  );
}
