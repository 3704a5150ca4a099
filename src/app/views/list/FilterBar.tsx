import { ListFilter, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { closeFilter, filterRows } from '../../commands/list/filter.ts';
import { useDraft, useEditor, useList } from '../../draft/context.ts';

/** The words that rows must have to be shown. */
export function FilterBar({ query }: { query: string }): ReactNode {
  const draft = useDraft();
  const isFiltered = useList((list) => list.found !== null);
  const count = useList(() => draft.list.shown.count);
  const total = useEditor(() => draft.list.extent[1] - draft.list.extent[0]);
  const [isSearching, setSearching] = useState(false);
  const search = useRef<Promise<void>>(undefined);
  const start = async (words: string): Promise<void> => {
    const own = filterRows(draft, words);
    search.current = own;
    setSearching(true);
    await own;
    if (search.current === own) setSearching(false);
  };
  const close = (): void => {
    closeFilter(draft);
    draft.focusText();
  };
  return (
    <div className="grid-filter">
      <ListFilter aria-hidden />
      <input
        aria-label="Show only rows with"
        placeholder="Show only rows with words such as: letters box 3"
        dir="auto"
        data-own-undo
        autoFocus={!query}
        value={query}
        onChange={({ target }) => void start(target.value)}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing) return;
          if (event.key === 'Escape') close();
          else if (event.key === 'Enter' || event.key === 'ArrowDown')
            void Promise.resolve(search.current).then(() => draft.focusText());
          else return;
          event.preventDefault();
        }}
      />
      <span role="status" className="quiet">
        {isSearching ? 'Searching…' : isFiltered && `${count.toLocaleString('en')} of ${countOf(total, 'row')}`}
      </span>
      <button className="tool" aria-label="Clear the filter" title="Clear the filter" onClick={close}>
        <X aria-hidden />
      </button>
    </div>
  );
}
