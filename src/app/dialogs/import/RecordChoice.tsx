import { useMemo, type ReactNode } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { captionOf, obstacleIn } from '../../../importing/marc/kinds.ts';
import type { MarcRecord } from '../../../importing/marc/record.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { fold } from '../../ui/search.ts';
import { SearchableList } from '../../ui/SearchableList.tsx';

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
        const obstacle = obstacleIn(record, 'This');
        return { ...caption, index, obstacle, isDisabled: !!obstacle, words: fold(Object.values(caption).join(' ')) };
      }),
    [records],
  );
  return (
    <Dialog title={`${fileName} holds ${countOf(records.length, 'catalog record')}`} size="wide" onClose={onClose}>
      <p>Choose one. You will see the result before anything changes.</p>
      <SearchableList
        items={all}
        label="Catalog records"
        searchLabel="Search the records"
        placeholder="Search by title, creator or number"
        className="record-list"
        rowHeight={54}
        onChoose={({ index }) => onChoose(index)}
        whenEmpty={
          <p className="record-list import-nothing quiet" role="status">
            No record has these words in its title, creator or number.
          </p>
        }
        footer={() => (
          <button className="button" onClick={onClose}>
            Cancel
          </button>
        )}
      >
        {({ index, title, creator, number, obstacle }) => (
          <>
            <small>{index + 1}</small>
            <span dir="auto">
              {title} <small>{obstacle ?? creator}</small>
            </span>
            <small>{number}</small>
          </>
        )}
      </SearchableList>
    </Dialog>
  );
}
