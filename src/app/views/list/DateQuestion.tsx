import { type ReactNode, type RefObject, useState } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { DATES } from '../../../boxlist/columns.ts';
import { readDate } from '../../../ead/dates/read-date.ts';
import { inWords, type Span } from '../../../ead/dates/span.ts';
import { amendCell, doubtAtCursor, settleDate } from '../../commands/list/cells.ts';
import { useDraft } from '../../draft/context.ts';
import { TextField } from '../../ui/FormDialog.tsx';

/** Asks what the date of the cursor's row means, below its cell. */
export function DateQuestion({ anchor }: { anchor: RefObject<HTMLElement | null> }): ReactNode {
  const draft = useDraft();
  const [doubt] = useState(() => doubtAtCursor(draft));
  const [typed, setTyped] = useState('');
  if (!doubt) return null;
  const reading = readDate(typed);
  const meant = reading.kind === 'date' ? reading.span : undefined;
  const close = (): void => {
    // Until the popover is gone, it holds the focus and the rest of the page is inert.
    flushSync(() => draft.list.store.setState({ askingDate: false }));
    draft.focusText();
  };
  const settle = (span: Span): void => {
    close();
    settleDate(draft, span);
  };
  const retype = (): void => {
    close();
    amendCell(draft);
  };
  return (
    <Popover triggerRef={anchor} isOpen onOpenChange={close} placement="bottom start" offset={2} className="popover">
      <Dialog aria-label="What the date means" className="date-question" data-own-keys>
        <p>{doubt.message}</p>
        {doubt.meanings.map((span, index) => (
          <button key={index} className="button" autoFocus={index === 0} onClick={() => settle(span)}>
            {inWords(span)}
          </button>
        ))}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (meant) settle(meant);
          }}
        >
          <TextField
            label={doubt.meanings.length ? 'Or another date' : 'The date that it means'}
            placeholder="Such as 1923 or May 3, 1923"
            autoFocus={!doubt.meanings.length}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <p className="quiet" role="status">
            {meant
              ? `Reads as ${inWords(meant)}.`
              : typed.trim()
                ? 'That is not one certain date yet.'
                : 'The words in the cell stay as they are.'}
          </p>
          <footer>
            {draft.list.columns.includes(DATES) && (
              <button type="button" className="button" onClick={retype}>
                Retype the cell
              </button>
            )}
            <button className="button is-primary" disabled={!meant}>
              Use this date
            </button>
          </footer>
        </form>
      </Dialog>
    </Popover>
  );
}
