import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { hasAll, termsOf } from './search.ts';
import { VirtualList } from './VirtualList.tsx';
import './styles/searchable-list.css';

export interface Searchable {
  /** What it is found by, as `fold` spells it. */
  readonly words: string;
  /** It is listed, but cannot be chosen. */
  readonly isDisabled?: boolean;
}

interface SearchableListProps<Item> {
  readonly items: readonly Item[];
  readonly label: string;
  readonly searchLabel: string;
  readonly placeholder: string;
  readonly className: string;
  readonly rowHeight: number;
  readonly onChoose: (item: Item) => void;
  /** What the row of an item shows. */
  readonly children: (item: Item) => ReactNode;
  /** Takes the place of the list when the search finds nothing. */
  readonly whenEmpty?: ReactNode;
  /** What stands below the list, given the item that Enter would choose. */
  readonly footer: (selected: Item | undefined) => ReactNode;
}

/** A search field above a list of any length, from which a click or Enter chooses one item. */
export function SearchableList<Item extends Searchable>(props: SearchableListProps<Item>): ReactNode {
  const { items, label, searchLabel, placeholder, className, rowHeight, onChoose, children, whenEmpty, footer } = props;
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(() => items.findIndex(({ isDisabled }) => !isDisabled));
  const terms = termsOf(query);
  const found = items.filter(({ words }) => hasAll(words, terms));
  const selected = found[active]?.isDisabled ? undefined : found[active];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (selected) onChoose(selected);
  };
  return (
    <>
      <input
        className="input"
        type="search"
        aria-label={searchLabel}
        placeholder={placeholder}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      {whenEmpty && !found.length ? (
        whenEmpty
      ) : (
        <VirtualList
          className={`searchable-list ${className}`}
          role="listbox"
          aria-label={label}
          count={found.length}
          rowHeight={rowHeight}
          active={active}
          onActive={setActive}
          onKeyDown={onKeyDown}
        >
          {(index, rowProps) => {
            const item = found[index];
            if (!item) return null;
            return (
              <div
                key={index}
                {...rowProps}
                role="option"
                aria-selected={index === active}
                aria-disabled={item.isDisabled}
                onClick={item.isDisabled ? undefined : () => onChoose(item)}
              >
                {children(item)}
              </div>
            );
          }}
        </VirtualList>
      )}
      <footer>{footer(selected)}</footer>
    </>
  );
}
