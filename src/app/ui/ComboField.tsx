import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { ChoiceList, stepThrough } from './ChoiceList.tsx';
import { type Choice, matching } from './search.ts';
import './styles/combo-field.css';
import './styles/menus.css';

interface ComboFieldProps {
  readonly id: string;
  /** Names the list. The input is named by a `<label>` for `id`. */
  readonly label: string;
  /** What is chosen now, in words. */
  readonly text: string;
  readonly choices: readonly Choice[];
  readonly onClear: () => void;
}

/**
 * A field in a dialog that takes one of many choices. Typing searches them. Enter, or leaving the field, takes the
 * marked one, and Escape keeps what was there.
 */
export function ComboField({ id, label, text, choices, onClear }: ComboFieldProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(0);
  const found = isOpen ? matching(choices, query ?? '') : [];
  const listId = `${id}-choices`;
  const close = (): void => {
    setOpen(false);
    setQuery(undefined);
    setActive(0);
  };
  const choose = (choice: Choice | undefined): void => {
    choice?.run();
    close();
  };
  const leave = (): void => {
    if (query?.trim() === '') onClear();
    choose(query?.trim() ? found[active] : undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const next = stepThrough(event.key, active, found.length);
    if (next !== undefined) {
      setActive(isOpen ? next : 0);
      setOpen(true);
    } else if (isOpen && event.key === 'Escape') close();
    else if (isOpen && event.key === 'Enter' && query === '' && !active) leave();
    else if (isOpen && event.key === 'Enter') choose(found[active]);
    else return;
    event.preventDefault();
  };
  return (
    <div className="combo-field">
      <input
        id={id}
        className="input"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        placeholder="Type a name or a code"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={found.length ? `${listId}-${active}` : undefined}
        value={query ?? text}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
          setOpen(true);
        }}
        onClick={({ currentTarget }) => {
          if (!isOpen) currentTarget.select();
          setOpen(true);
        }}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
      {isOpen && (
        <div className="popover">
          <ChoiceList
            id={listId}
            label={label}
            choices={found}
            showTags={false}
            active={active}
            onActive={setActive}
            onChoose={choose}
          />
        </div>
      )}
    </div>
  );
}
