import type { ReactNode } from 'react';
import { shortcutLabel } from '../../commands/command.ts';
import { openPasted } from '../../commands/files/open.ts';
import { closeDeskDialog } from '../../draft/desk.ts';
import { Dialog } from '../../ui/Dialog.tsx';

export default function PasteDialog(): ReactNode {
  return (
    <Dialog title="Paste a finding aid" onClose={closeDeskDialog}>
      <label className="field">
        Copy all of it in Word or on a web page, and paste it here. You will see the result before anything is made.
        <textarea
          className="input"
          rows={3}
          value=""
          placeholder={shortcutLabel({ keys: ['Mod-v'] })}
          onChange={() => undefined}
          onPaste={(event) => {
            event.preventDefault();
            openPasted(event.clipboardData);
            closeDeskDialog();
          }}
        />
      </label>
      <footer>
        <button className="button" onClick={closeDeskDialog}>
          Cancel
        </button>
      </footer>
    </Dialog>
  );
}
