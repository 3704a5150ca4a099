import { EyeOff } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { elementFor, obstacleTo } from '../../../authorities/choosing.ts';
import type { Heading } from '../../../authorities/heading.ts';
import { variantFound } from '../../../authorities/searching.ts';
import { ALL_VOCABULARIES, VOCABULARIES } from '../../../authorities/vocabularies.ts';
import { plainName } from '../../../ead/element-names.ts';
import { countOf, either } from '../../../ead/wording.ts';
import type { Search, Section } from './use-search.ts';
import './look-up.css';

interface HitsProps {
  readonly search: Search;
  readonly onClick: (heading: Heading) => void;
  readonly onDoubleClick?: (heading: Heading) => void;
  /** How to go on without a hit, as a sentence. */
  readonly byHand: string;
}

const namesOf = (sections: readonly Section[]): string[] =>
  sections.map(({ vocabulary }) => VOCABULARIES[vocabulary].name);

const failuresIn = (sections: readonly Section[]): string[] => [
  ...new Set(sections.flatMap(({ answer }) => (answer && 'failure' in answer ? answer.message : []))),
];

function statusOf({ stage, sections }: Search, byHand: string): string {
  if (stage === 'empty') return 'Type a name, subject, place or genre.';
  if (stage === 'withheld') return 'This is for staff only, so nothing is sent unless you ask.';
  if (stage === 'searching') return `Searching ${namesOf(sections.filter(({ answer }) => !answer)).join(', ')}…`;
  const count = sections.reduce((sum, { shown }) => sum + shown.length, 0);
  const empty = sections.filter(({ answer, shown }) => answer && 'headings' in answer && !shown.length);
  const sentences = [
    count > 0 && `Showing ${countOf(count, 'heading')}.`,
    empty.length > 0 && `Nothing was found in ${either(namesOf(empty))}.`,
    ...failuresIn(sections),
    !count && byHand,
  ];
  return sentences.filter(Boolean).join(' ');
}

function Hit({ heading, search, onClick, onDoubleClick }: { heading: Heading } & Omit<HitsProps, 'byHand'>): ReactNode {
  const obstacle = obstacleTo(search.target, heading);
  const variant = variantFound(heading, search.words);
  const notes = [
    obstacle?.reason,
    heading.isUndifferentiated && 'One record for several people of this name',
    heading.vocabulary === 'fast' && !heading.kind && 'FAST does not say what kind of heading this is',
    variant && `Used for “${variant}”`,
    ...heading.details,
  ].filter(Boolean);
  return (
    <div
      id={search.idOf(heading)}
      role="option"
      className="choice hit"
      aria-selected={heading === search.marked}
      aria-disabled={!!obstacle}
      onClick={() => obstacle ?? onClick(heading)}
      onDoubleClick={() => obstacle ?? onDoubleClick?.(heading)}
    >
      <span dir="auto">{heading.label}</span>
      <small className="hit-kind">{plainName(elementFor(search.target, heading))}</small>
      {notes.length > 0 && (
        <small dir="auto" title={notes.join('\n')}>
          {notes.join(' · ')}
        </small>
      )}
    </div>
  );
}

/** What a section leaves out, and how to get to it. */
function remainderOf({ vocabulary, answer, shown }: Section): string {
  if (!answer || 'failure' in answer) return '';
  const more = answer.headings.length - shown.length;
  if (more) return `${more}${answer.isPartial ? ' or' : ''} more under ${VOCABULARIES[vocabulary].name} above`;
  return answer.isPartial ? 'There are more. Add a word or a year.' : '';
}

/** The vocabularies to search, what they have found, and how the search stands. */
export function Hits({ search, byHand, ...handlers }: HitsProps): ReactNode {
  const { stage, sections, only, marked } = search;
  const markedId = marked && search.idOf(marked);
  useEffect(() => {
    if (markedId) document.getElementById(markedId)?.scrollIntoView({ block: 'nearest' });
  }, [markedId]);
  const filled = sections.filter(({ shown }) => shown.length);
  const canRetry = stage === 'done' && failuresIn(sections).length > 0;
  return (
    // A click leaves the focus in the search field.
    <div className="hits" onMouseDown={(event) => event.preventDefault()}>
      <div className="hits-sources" role="group" aria-label="Where to search">
        {[undefined, ...ALL_VOCABULARIES].map((vocabulary) => (
          <button
            key={vocabulary ?? ''}
            type="button"
            className="tool"
            title={vocabulary ? VOCABULARIES[vocabulary].fullName : 'The vocabularies that suit this kind of term'}
            aria-pressed={vocabulary === only}
            onClick={() => search.setOnly(vocabulary)}
          >
            {vocabulary ? VOCABULARIES[vocabulary].name : 'Suggested'}
          </button>
        ))}
      </div>
      {filled.length > 0 && (
        <div id={search.listId} role="listbox" aria-label="Headings" tabIndex={-1} className="choices">
          {filled.map((section) => {
            const { name, fullName } = VOCABULARIES[section.vocabulary];
            return (
              <div key={name} role="group" aria-label={name} aria-description={remainderOf(section)}>
                <div className="choice-group" aria-hidden>
                  {name} · {fullName} <span>{remainderOf(section)}</span>
                </div>
                {section.shown.map((heading) => (
                  <Hit key={heading.address} heading={heading} search={search} {...handlers} />
                ))}
              </div>
            );
          })}
        </div>
      )}
      <div className="hits-status">
        {stage === 'withheld' && <EyeOff aria-hidden />}
        <p role="status">{statusOf(search, byHand)}</p>
        {(stage === 'withheld' || canRetry) && (
          <button type="button" className="button" onClick={search.send}>
            {canRetry ? 'Try again' : 'Send these words'}
          </button>
        )}
      </div>
    </div>
  );
}
