import { type ReactNode, useMemo, useState } from 'react';
import type { Review, ReviewGroup, ReviewPlace } from '../../../cleanup/review.ts';
import { beforeAndAfter, type Piece } from '../../../cleanup/sketch.ts';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import type { FixKind } from '../../../validation/finding.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { whereIs } from '../places.ts';
import type { PlaceChoice } from './use-place-choice.ts';
import './places.css';

const MOST_NOTES = 4;
/** How many places of a group are shown until the user asks for all. */
const EXAMPLES = 2;

const KIND_NAMES: Readonly<Record<FixKind, string>> = { fix: 'Fix', proposal: 'Proposal', question: 'Your decision' };

export function Difference({ pieces }: { pieces: readonly Piece[] }): ReactNode {
  if (!pieces.some(([kind]) => kind)) return null;
  const side = (kind: -1 | 1, label: string, Mark: 'del' | 'ins'): ReactNode => (
    <p dir="auto">
      <span className="visually-hidden">{label}: </span>
      {pieces.every(([own]) => own === -kind) && <i className="quiet">{kind > 0 ? 'Removed' : 'Nothing'}</i>}
      {pieces.map(([own, text], index) => (own === kind ? <Mark key={index}>{text}</Mark> : !own && text))}
    </p>
  );
  return (
    <div className="difference">
      {side(-1, 'Before', 'del')}
      {side(1, 'After', 'ins')}
    </div>
  );
}

function PlaceDifference({ place }: { place: ReviewPlace }): ReactNode {
  const pieces = useMemo(() => {
    const change = place.change();
    return change ? beforeAndAfter(change) : [];
  }, [place]);
  return <Difference pieces={pieces} />;
}

/** A group's heading, one of its places, or the row that shows the rest of them. */
interface Row {
  readonly group: ReviewGroup;
  readonly place?: ReviewPlace;
  readonly more?: number;
}

function rowsOfReview({ groups }: Review, opened: ReadonlySet<ReviewGroup>, isHeaded: boolean): Row[] {
  return groups.flatMap((group): Row[] => {
    const isWhole = groups.length === 1 || opened.has(group) || group.places.length <= EXAMPLES + 1;
    const places = (isWhole ? group.places : group.places.slice(0, EXAMPLES)).map((place) => ({ group, place }));
    return [
      ...(isHeaded || groups.length > 1 ? [{ group }] : []),
      ...places,
      ...(isWhole ? [] : [{ group, more: group.places.length - EXAMPLES }]),
    ];
  });
}

function GroupHeading({ group: { title, kind, reason, severity, places } }: { group: ReviewGroup }): ReactNode {
  return (
    <>
      <b>
        {severity === 'error' && <SeverityIcon severity={severity} />} {title}
      </b>
      <p className="quiet">
        <span className={`kind is-${kind}`}>{KIND_NAMES[kind]}</span> {countOf(places.length, 'place')}. {reason}
      </p>
    </>
  );
}

interface PlaceListProps {
  readonly review: Review;
  readonly choice: PlaceChoice;
  /** A lone group gets its heading too. */
  readonly isHeaded?: boolean;
}

/** The places of a review, before and after, each with a checkbox. */
export function PlaceList({ review, choice: { skipped, toggle }, isHeaded = false }: PlaceListProps): ReactNode {
  const [opened, setOpened] = useState<ReadonlySet<ReviewGroup>>(new Set());
  const [active, setActive] = useState(-1);
  const rows = useMemo(() => rowsOfReview(review, opened, isHeaded), [review, opened, isHeaded]);
  const press = ({ group, place, more }: Row): void => {
    if (more) setOpened(new Set([...opened, group]));
    else toggle(place ? [place] : group.places);
  };
  return (
    <>
      <div className="difference places-heading" aria-hidden>
        <span>Before</span>
        <span>After</span>
      </div>
      <VirtualList
        role="listbox"
        aria-multiselectable
        aria-label="Places"
        className="place-list"
        count={rows.length}
        rowHeight={70}
        active={active}
        onActive={setActive}
        onKeyDown={(event) => {
          const row = rows[active];
          if (event.key !== ' ' || !row) return;
          event.preventDefault();
          press(row);
        }}
      >
        {(index, props) => {
          const row = itemAt(rows, index);
          const { group, place, more } = row;
          const left = (place ? [place] : skipped.size ? group.places : []).filter((one) => skipped.has(one)).length;
          return (
            <div
              key={index}
              {...props}
              className={more ? 'place-more' : place ? 'place' : 'place is-group'}
              role="option"
              aria-selected={!more && !left}
              data-partly={!place && left > 0 && left < group.places.length ? '' : undefined}
              onClick={() => {
                setActive(index);
                press(row);
              }}
            >
              {more && `Show the other ${more.toLocaleString('en')}`}
              {!more && !place && <GroupHeading group={group} />}
              {place && (
                <>
                  <small>{whereIs(review.doc, place.pos)}</small>
                  {place.notes.slice(0, MOST_NOTES).map((note) => (
                    <p key={note}>{note}</p>
                  ))}
                  {place.notes.length > MOST_NOTES && (
                    <p className="quiet">And {place.notes.length - MOST_NOTES} more.</p>
                  )}
                  <PlaceDifference place={place} />
                </>
              )}
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
