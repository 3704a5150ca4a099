import type { Node } from 'prosemirror-model';
import { type ReactNode, useState } from 'react';
import type { Leftover } from '../../../authorities/pass/proposals.ts';
import { kindName, plainText } from '../../../document/describe.ts';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import LookUpDialog from './LookUpDialog.tsx';

interface LeftoversProps {
  readonly doc: Node;
  /** Undefined while `doc` is being read. */
  readonly leftovers: readonly Leftover[] | undefined;
  /** In how many places matches were applied. Undefined if there were none to apply. */
  readonly applied: number | undefined;
}

function summaryOf(leftovers: readonly Leftover[] | undefined, applied: number | undefined): string {
  const left = leftovers?.length;
  const unanswered = leftovers?.filter(({ is }) => is === 'failed').length;
  const sentences = [
    applied === undefined && 'There is no match to propose.',
    !!applied && `Added an authority number in ${countOf(applied, 'place')}.`,
    !!unanswered && `No answer came for ${countOf(unanswered, 'access point')}, so try again later.`,
    left === 0 && 'Nothing is left to look up.',
    !!left && `That leaves ${countOf(left, 'access point')}. Pick one to search for it yourself.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The access points that a pass has not settled, each with the reason and a way to look it up. */
export function Leftovers({ doc, leftovers, applied }: LeftoversProps): ReactNode {
  const draft = useDraft();
  const [wanted, setActive] = useState(0);
  const [pos, setPos] = useState<number>();
  const rows = leftovers ?? [];
  const active = Math.min(wanted, rows.length - 1);
  return (
    <>
      <Dialog title="Left for you to decide" size="wide" onClose={() => draft.closeDialog()}>
        <p role="status">{summaryOf(leftovers, applied)}</p>
        {leftovers?.length !== 0 && (
          <VirtualList
            role="listbox"
            aria-label="Access points without an authority number"
            aria-busy={!leftovers}
            className="leftovers"
            count={rows.length}
            rowHeight={62}
            active={active}
            onActive={setActive}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== ' ') return;
              event.preventDefault();
              setPos(rows[active]?.point.pos);
            }}
          >
            {(index, props) => {
              const { point, reason } = itemAt(rows, index);
              return (
                <div
                  key={index}
                  {...props}
                  role="option"
                  className="leftover"
                  aria-selected={index === active}
                  onClick={() => {
                    setActive(index);
                    setPos(point.pos);
                  }}
                >
                  <b dir="auto">{plainText(point.target.term)}</b>
                  <span className="link">Look up…</span>
                  <span>{reason}</span>
                  <small>
                    {kindName(point.target.term)} · {whereIs(doc, point.pos)}
                  </small>
                </div>
              );
            }}
          </VirtualList>
        )}
        <footer>
          <button className="button is-primary" onClick={() => draft.closeDialog()}>
            Done
          </button>
        </footer>
      </Dialog>
      {pos !== undefined && <LookUpDialog pos={pos} onClose={() => setPos(undefined)} />}
    </>
  );
}
