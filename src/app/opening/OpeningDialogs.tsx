import type { ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { useShell } from '../stores/shell.ts';

/** Says why a file did not open, and asks before changes are given up. */
export function OpeningDialogs(): ReactNode {
  const { failure, leaving, draftKey } = useShell();
  const close = (): void => useShell.setState({ failure: null, leaving: null });
  if (failure) {
    const { fileName, message, place } = failure;
    return (
      <Dialog role="alertdialog" title={`${fileName} could not be opened`} onClose={close}>
        <p>
          {place && <strong>{`Line ${place.line}, column ${place.column}. `}</strong>}
          {message}
        </p>
        <p className="quiet">
          {draftKey === null ? 'The file was not changed.' : 'Your open finding aid is untouched.'}
        </p>
        <footer>
          <button className="button is-primary" onClick={close}>
            Close
          </button>
        </footer>
      </Dialog>
    );
  }
  return (
    leaving && (
      <Dialog role="alertdialog" title="Give up your changes?" onClose={close}>
        <p>{leaving.warning}</p>
        <footer>
          <button className="button is-primary" onClick={close}>
            Go back
          </button>
          <button
            className="button is-danger"
            onClick={() => {
              close();
              leaving.leave();
            }}
          >
            Give up changes
          </button>
        </footer>
      </Dialog>
    )
  );
}
