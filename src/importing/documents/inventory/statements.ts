import { itemAt } from '../../../document/item-at.ts';
import { mapping, stage, taking, type Work } from '../../../document/large/work.ts';
import { squeezed } from '../../../ead/wording.ts';
import { CONTINUED_WORD } from '../../continued-marks.ts';
import { headingAt, isInventoryHeading } from '../headings.ts';
import { type Section } from '../notes/sections.ts';
import { Outcomes } from '../outcomes.ts';
import { endsOpen, goesOn, type Part, type Row } from '../rows.ts';
import { sliced } from '../texts.ts';
import { columnsIn, isRestOfHeads, withRestOfHeads, type Column } from './columns.ts';
import { freeListing, isMarked, listingUnder, type Listing } from './listings.ts';
import { continues, sectionFrom } from './own-notes.ts';
import { absorb, isClosedIn, isUnplaced, lastLineOf, LONGEST_ENCLOSURE, sitsLow, wraps } from './wrapping.ts';

// The rows of an inventory as what each states, with wrapped lines rejoined.

export type Statement =
  | { readonly kind: 'listing'; readonly listing: Listing }
  /** A note or a field of the component above. */
  | { readonly kind: 'section'; readonly section: Section }
  /** The heading of the inventory, or of a part of it. */
  | { readonly kind: 'heading'; readonly row: Row };

/** "(continued)" and its like at the end of a heading, and before the rest of an entry. */
export const CONTINUED_LAST = new RegExp(`(?:^|[\\s,–—-])[([]?${CONTINUED_WORD}[)\\]]?:?$`, 'i');
const CONTINUED_FIRST = new RegExp(`^[([]${CONTINUED_WORD}[)\\]]\\s*`, 'i');

/** Each row by itself, and undefined for column heads. `columned` gets the rows that stand under such heads. */
function* listing(
  rows: readonly Row[],
  labels: ReadonlySet<Row>,
  columned: Set<Row>,
  outcomes: Outcomes,
): Work<(Listing | undefined)[]> {
  let columns: Column[] | undefined;
  let headRow: Row | undefined;
  const cellsAbove = new Map<string, Part>();
  return yield* mapping(rows, (row, at) => {
    const heads = columnsIn(row);
    const neighbor = columnsIn(rows[at + 1] ?? row) ?? (rows[at - 1] === headRow ? columns : undefined);
    if (heads ?? (neighbor && isRestOfHeads(row))) {
      // Heads that are repeated on a new page may have been read as fewer cells.
      const isRepeat = heads?.length === columns?.length && row.parts.length < (headRow?.parts.length ?? 0);
      if (heads && !isRepeat) columns = withRestOfHeads(heads, rows[at - 1], rows[at + 1]);
      if (heads && !isRepeat) headRow = row;
      outcomes.record([row], { became: 'Column heads' });
      if (columns?.some(({ role }) => role === 'staff')) outcomes.keepForStaff([row]);
      return undefined;
    }
    if (labels.has(row))
      return {
        rows: [row],
        containers: [{ type: 'box', text: squeezed(row.plain) }],
        lines: [],
        details: [],
        left: row.left,
      };
    const isOutsideTable = headRow?.line.table !== undefined && row.line.table === undefined;
    if (!columns || isOutsideTable) return freeListing(row);
    columned.add(row);
    return listingUnder(row, columns, cellsAbove);
  });
}

export function* stating(rows: readonly Row[], labels: ReadonlySet<Row>, outcomes: Outcomes): Work<Statement[]> {
  const columned = new Set<Row>();
  const listings = yield* stage(0, 0.5, listing(rows, labels, columned, outcomes));
  const isLow = sitsLow(listings);
  const statements: Statement[] = [];
  const state = (row: Row, at: number): void => {
    const own = listings[at];
    const last = statements.at(-1);
    if (!own) return;
    // A row that has taken in the lines above it stays a listing, or their words would be lost.
    const isAlone = (): boolean => own.rows.length === 1;
    if (isAlone() && !row.correction && isInventoryHeading(headingAt(rows, at)) && (at === 0 || row.standsOut)) {
      statements.push({ kind: 'heading', row });
      return;
    }
    const isInSentence =
      last?.kind === 'section' &&
      !own.rank &&
      goesOn(last.section.rows.at(-1), row) &&
      !/[.!?)]$/.test(itemAt(rows, at - 1).plain);
    if (
      last?.kind === 'section' &&
      isAlone() &&
      (!isMarked(own) || isInSentence || row.correction) &&
      continues(last.section, rows, at)
    ) {
      last.section.rows.push(row);
      return;
    }
    const next = listings[at + 1];
    const startsNext = isLow && columned.has(row) && isUnplaced(own) && !row.standsOut && !row.correction;
    if (startsNext && next && !next.rank && !sectionFrom(rows, at + 1, listings)) {
      absorb(next, own, 'before');
      return;
    }
    const section = sectionFrom(rows, at, listings);
    if (last?.kind === 'listing' && !section?.heading) {
      const mark = row.correction ? undefined : CONTINUED_FIRST.exec(lastLineOf(own))?.[0];
      const places = new Set(last.listing.containers.map(({ text }) => text));
      if (mark && !own.rank && !own.code && !own.number && places.has(own.containers.at(-1)?.text ?? '')) {
        absorb(
          last.listing,
          {
            ...own,
            lines: [sliced(own.lines[0] ?? [], mark.length)],
            details: own.details.filter(({ role }) => role !== 'physloc'),
          },
          'after',
        );
        return;
      }
      if (isClosedIn(last.listing, listings.slice(at, at + LONGEST_ENCLOSURE))) {
        absorb(last.listing, own, 'after');
        return;
      }
      const isSeriesNote = section !== undefined && (last.listing.rank !== undefined || !isMarked(last.listing));
      const isRest = isUnplaced(own) || (!isMarked(own) && !last.listing.details.length);
      if (isRest && !isSeriesNote && wraps(last.listing, own, columned.has(row))) {
        absorb(last.listing, own, 'after');
        return;
      }
      // Containers at the end of a title's last line are those of the whole title.
      const isUnfinished = !isMarked(last.listing) && own.isPlacedLast && !own.rank && !own.code && !own.number;
      if (
        isUnfinished &&
        (endsOpen(lastLineOf(last.listing)) || !lastLineOf(own)) &&
        row.isPrinted &&
        !row.correction
      ) {
        absorb(own, last.listing, 'before');
        statements.pop();
      }
    }
    statements.push(section && isAlone() ? { kind: 'section', section } : { kind: 'listing', listing: own });
  };
  yield* stage(0.5, 1, taking(rows, state));
  return statements;
}
