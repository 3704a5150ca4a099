import { useContext, type ReactNode } from 'react';
import { DraftContext } from '../draft/context.ts';
import { useDesk } from '../draft/desk.ts';
import { Dialog } from '../ui/Dialog.tsx';

/** Says why a file did not open, and asks before changes are given up. */
export function DeskAlerts(): ReactNode {
  const { failure, askingToLeave } = useDesk();
  const hasDraft = useContext(DraftContext) !== null;
  const close = (): void => useDesk.setState({ failure: null });
  if (failure) {
    const { fileName, message, place } = failure;
    return (
      <Dialog role="alertdialog" title={`${fileName} could not be opened`} onClose={close}>
        <p>
          {place && <strong>{`Line ${place.line}, column ${place.column}. `}</strong>}
          {message}
        </p>
        <p className="quiet">{hasDraft ? 'Your open finding aid is untouched.' : 'The file was not changed.'}</p>
        <footer>
          <button className="button is-primary" onClick={close}>
            Close
          </button>
        </footer>
      </Dialog>
    );
  }
  return (
    askingToLeave && (
      <Dialog role="alertdialog" title="Give up your changes?" onClose={() => askingToLeave(false)}>
        <p>The open finding aid has changes that could not be stored. To keep them, go back and download a copy.</p>
        <footer>
          <button className="button is-primary" onClick={() => askingToLeave(false)}>
            Go back
          </button>
          <button className="button is-danger" onClick={() => askingToLeave(true)}>
            Give up changes
          </button>
        </footer>
      </Dialog>
    )
  );
}
