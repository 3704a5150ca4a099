import type { ReactNode } from 'react';
import { useDraft } from '../../draft/context.ts';
import { turnLookUps } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';

/** Asks before anything is sent. It takes the place of a dialog that needs look-ups while they are off. */
export function Consent({ onClose }: { onClose: () => void }): ReactNode {
  const draft = useDraft();
  const turnOn = (): void => {
    if (!turnLookUps(true))
      draft.notify('This browser did not store the choice, so it lasts until the page is closed.');
  };
  return (
    <Dialog title="Turn on authority look-ups?" onClose={onClose}>
      <p>
        Fondly will send the search words, and nothing else from your finding aid, to the Library of Congress, OCLC and
        the Getty.
      </p>
      <p className="quiet">
        You can then take names, subjects, places and genres from LCNAF, LCSH, LCGFT, FAST and AAT. The choice is for
        this browser, and you can turn look-ups off again.
      </p>
      <footer>
        <button className="button" onClick={onClose}>
          Not now
        </button>
        <button className="button is-primary" onClick={turnOn}>
          Turn on look-ups
        </button>
      </footer>
    </Dialog>
  );
}

export function TurnOff({ onClose }: { onClose: () => void }): ReactNode {
  const draft = useDraft();
  const turnOff = (): void => {
    onClose();
    draft.notify(
      turnLookUps(false)
        ? 'Look-ups are off. Nothing more is sent.'
        : 'Look-ups are off, but this browser did not store the choice, so it lasts until the page is closed.',
    );
  };
  return (
    <button className="tool at-start" onClick={turnOff}>
      Turn off look-ups
    </button>
  );
}
