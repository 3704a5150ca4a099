import type { ReactNode } from 'react';
import { useWaiting } from './waiting.ts';
import { Dialog } from '../Dialog.tsx';

export function WaitingDialog(): ReactNode {
  const waiting = useWaiting((state) => state.waiting);
  return (
    waiting && (
      <Dialog title={`${waiting.label}…`} size="brief" onClose={waiting.cancel}>
        {/* The focus goes here and not to the button, which a space typed ahead would press. */}
        <progress
          aria-label="Progress"
          tabIndex={-1}
          value={waiting.share}
          data-overdue={waiting.overdue || undefined}
        />
        <footer>
          <button className="button" onClick={waiting.cancel}>
            Cancel
          </button>
        </footer>
      </Dialog>
    )
  );
}
