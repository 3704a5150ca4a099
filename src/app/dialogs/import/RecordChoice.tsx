import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import { captionOf, obstacleIn } from '../../../importing/marc/kinds.ts';
import type { MarcRecord } from '../../../importing/marc/record.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { fold, hasAll, termsOf } from '../../ui/search.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';

interface RecordChoiceProps {
  readonly fileName: string;
  readonly records: readonly MarcRecord[];
  readonly onChoose: (index: number) => void;
  readonly onClose: () => void;
}

/** Asks which of the records in a file to import. Those that cannot be imported say why. */
export function RecordChoice({ fileName, records, onChoose, onClose }: RecordChoiceProps): ReactNode {
  const all = useMemo(
    () =>
      records.map((record, index) => {
        const caption = captionOf(record);
        return {
          ...caption,
          index,
          obstacle: obstacleIn(record, 'This'),
          words: fold(Object.values(caption).join(' ')),
        };
      }),
    [records],
  );
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(() => all.findIndex(({ obstacle }) => !obstacle));
  const terms = termsOf(query);
  const rows = all.filter(({ words }) => hasAll(words, terms));
  const choose = (at: number): void => {
    const row = rows[at];
    if (row && !row.obstacle) onChoose(row.index);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    choose(active);
  };
  return (
    <Dialog title={`${fileName} holds ${countOf(records.length, 'catalog record')}`} size="wide" onClose={onClose}>
      <p>Choose one. You will see the result before anything changes.</p>
      <input
        className="input"
        type="search"
        aria-label="Search the records"
        placeholder="Search by title, creator or number"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      {rows.length ? (
        <VirtualList
          className="record-list"
          role="listbox"
          aria-label="Catalog records"
          count={rows.length}
          rowHeight={54}
          active={active}
          onActive={setActive}
          onKeyDown={onKeyDown}
        >
          {(at, props) => {
            const { index, title, creator, number, obstacle } = itemAt(rows, at);
            return (
              <div
                key={at}
                {...props}
                role="option"
                aria-selected={at === active}
                aria-disabled={obstacle !== undefined}
                onClick={() => choose(at)}
              >
                <small>{index + 1}</small>
                <span dir="auto">
                  {title} <small>{obstacle ?? creator}</small>
                </span>
                <small>{number}</small>
              </div>
            );
          }}
        </VirtualList>
      ) : (
        <p className="record-list import-nothing quiet" role="status">
          No record has these words in its title, creator or number.
        </p>
      )}
      <footer>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
      </footer>
    </Dialog>
  );
}
