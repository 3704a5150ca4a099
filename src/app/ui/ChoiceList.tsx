import { Fragment, useEffect, type ReactNode } from 'react';
import type { Choice } from './search.ts';

/** A list shows no more than this. Typing narrows it. */
const MOST_CHOICES = 200;

interface ChoiceListProps {
  readonly id: string;
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly showTags: boolean;
  /** The list has no search field, so it is a tab stop itself, as whatever scrolls must be. */
  readonly alone?: boolean;
  readonly active: number;
  readonly onActive: (index: number) => void;
  readonly onChoose: (choice: Choice) => void;
}

/** The active choice after an arrow key, or undefined for any other key. */
export function stepThrough(key: string, active: number, count: number): number | undefined {
  const shown = Math.min(count, MOST_CHOICES) || 1;
  return key === 'ArrowDown' ? (active + 1) % shown : key === 'ArrowUp' ? (active + shown - 1) % shown : undefined;
}

/** The options of a search field or of the text, which keeps the focus. Option `n` has the id `<id>-<n>`. */
export function ChoiceList({
  id,
  label,
  choices,
  showTags,
  alone,
  active,
  onActive,
  onChoose,
}: ChoiceListProps): ReactNode {
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active, choices]);
  return (
    <>
      <div
        id={id}
        role="listbox"
        aria-label={label}
        tabIndex={alone ? 0 : -1}
        className="choices"
        onMouseDown={(event) => event.preventDefault()}
      >
        {choices.slice(0, MOST_CHOICES).map((choice, index) => (
          <Fragment key={index}>
            {choice.group && choice.group !== choices[index - 1]?.group && (
              <div className="choice-group" aria-hidden>
                {choice.group}
              </div>
            )}
            <div
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              aria-description={choice.group}
              className="choice"
              onMouseMove={() => onActive(index)}
              onClick={() => onChoose(choice)}
            >
              <span dir="auto">
                {choice.label} {showTags && choice.tag && <code>{choice.tag}</code>}
              </span>{' '}
              {choice.help && <small>{choice.help}</small>}
            </div>
          </Fragment>
        ))}
      </div>
      {!choices.length && <p className="choices-note">Nothing that is allowed here matches.</p>}
      {choices.length > MOST_CHOICES && (
        <p className="choices-note">Type to search among all {choices.length.toLocaleString('en')}.</p>
      )}
    </>
  );
}
