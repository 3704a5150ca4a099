import type { ReactNode } from 'react';
import { shortcutLabel } from '../../commands/command.ts';
import { COMMAND_TABLE } from '../../commands/palette.ts';
import { useDraft } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';

export default function ShortcutsDialog(): ReactNode {
  const draft = useDraft();
  return (
    <Dialog title="Keyboard shortcuts" size="wide" onClose={() => draft.closeDialog()}>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {Object.entries(COMMAND_TABLE).map(([place, commands]) => (
          <section key={place}>
            <h3>{place}</h3>
            {commands.map(
              (command) =>
                command.keys && (
                  <p key={command.label}>
                    {command.label} <kbd>{shortcutLabel(command)}</kbd>
                  </p>
                ),
            )}
          </section>
        ))}
      </div>
      <footer>
        <button className="button is-primary" onClick={() => draft.closeDialog()}>
          Close
        </button>
      </footer>
    </Dialog>
  );
}
