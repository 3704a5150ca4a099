import { itemAt } from '../../../document/item-at.ts';
import { mapping, stage, taking, type Work } from '../../../document/large/work.ts';
import { squeezed } from '../../../ead/wording.ts';
import { bareDate, datedTitle, isDate } from '../dated-titles.ts';
import { headingAt, isInventoryHeading } from '../headings.ts';
import { sectionAt, type Section } from '../notes/sections.ts';
import { Outcomes } from '../outcomes.ts';
import { endsOpen, goesOn, IN_LINE, startsLowercase, startsProse, type Row } from '../rows.ts';
import { plainOf, sliced, unwrapped } from '../texts.ts';
import { columnsIn, isRestOfHeads, withRestOfHeads, type Column } from './columns.ts';
import { freeListing, isMarked, listingUnder, type Listing } from './listings.ts';

// The rows of an inventory as what each states, with wrapped lines rejoined.

export type Statement =
  | { readonly kind: 'listing'; readonly listing: Listing }
  /** A note or a field of the component above. */
  | { readonly kind: 'section'; readonly section: Section }
  /** The heading of the inventory, or of a part of it. */
  | { readonly kind: 'heading'; readonly row: Row };

/** "(continued)" and its like, at the end of a heading or before the rest of an entry. */
const CONTINUED = "(?:continued|cont(?:['’]?d)?\\.?|con['’]t\\.?|suite)";
export const CONTINUED_LAST = new RegExp(`(?:^|[\\s,–—-])[([]?${CONTINUED}[)\\]]?:?$`, 'i');
const CONTINUED_FIRST = new RegExp(`^[([]${CONTINUED}[)\\]]\\s*`, 'i');

/** A paragraph that ends in a date in parentheses lists what there is, however long it runs. */
const ENDS_IN_DATE = /\([^()]*\d{4}\)\s*[.:]?$/;

const lastLineOf = ({ lines }: Listing): string => plainOf(lines.at(-1) ?? []);
const isUnplaced = (listing: Listing): boolean =>
  !isMarked(listing) && !listing.details.some(({ role }) => role === 'unitdate');

/** Whether `next`, which has no number of its own, is the next printed line of `listing`. */
function wraps(listing: Listing, next: Listing, hasColumns: boolean): boolean {
  const above = itemAt(listing.rows, -1);
  const row = itemAt(next.rows, 0);
  const end = lastLineOf(listing);
  const words = lastLineOf(next);
  if (!row.isPrinted || !above.isPrinted || row.correction || row.hasBullet) return false;
  if (!end && !listing.details.length) return false;
  const isOpen = endsOpen(end) || startsLowercase(words);
  if (row.line.followsGap && row.line.page === above.line.page) return isOpen && above.line.isFull === true;
  if (row.isBold !== above.isBold && !isOpen) return false;
  // A line that starts left of a numbered title is a heading.
  if (isMarked(listing) && !listing.rank && next.left < listing.left - IN_LINE * 2) return false;
  if (isOpen && (isMarked(listing) || above.line.isFull || endsOpen(end))) return true;
  if (/^[([]/.test(words) && isMarked(listing)) return true;
  const isDated = (text: string): boolean => datedTitle([{ text }]).date !== undefined;
  const isInLine = Math.abs(next.left - listing.left) <= IN_LINE;
  if (
    hasColumns &&
    isInLine &&
    listing.lines.some((line, at) => at < 2 && /:(?:\s|$)/.test(plainOf(line))) &&
    !end.endsWith('.') &&
    !isDated(end)
  )
    return true;
  if (hasColumns && isInLine && end.endsWith(':')) return true;
  // In a row of several columns, it is not the title that reaches the margin.
  if (listing.isPlacedLast || listing.details.some(({ role }) => role !== 'physloc'))
    return !words || (isInLine && !row.standsOut && end.length > 25 && !isDated(end));
  return above.line.isFull === true && !(isDated(end) && isDated(words) && !isDate(bareDate(words)));
}

/** Adds the words of `other` to those of `listing`, column by column. */
function absorb(listing: Listing, other: Listing, place: 'before' | 'after'): void {
  const add = place === 'after' ? 'push' : 'unshift';
  listing.rows[add](...other.rows);
  listing.lines[add](...other.lines.filter((line) => line.length));
  for (const detail of other.details) {
    const same = listing.details.find(({ role, head }) => role === detail.role && head === detail.head);
    if (same) same.text = unwrapped(place === 'after' ? [same.text, detail.text] : [detail.text, same.text]);
    else listing.details.push(detail);
  }
}

const wordsOf = (listing: Listing): string => lastLineOf(listing) || plainOf(listing.details[0]?.text ?? []);

/** Whether the cells of a printed table sit on its lower rules, so that a wrapped cell starts above its row. */
function sitsLow(listings: readonly (Listing | undefined)[]): boolean {
  let votes = 0;
  listings.forEach((listing, at) => {
    const next = listings[at + 1];
    if (!listing || !next || !itemAt(listing.rows, 0).isPrinted) return;
    const isOpen = endsOpen(wordsOf(listing)) || startsLowercase(wordsOf(next));
    if (isOpen && isUnplaced(listing) && !isUnplaced(next) && next.details.length) votes++;
    if (isOpen && !isUnplaced(listing) && isUnplaced(next)) votes--;
  });
  return votes > 0;
}

/** Each row by itself, and undefined for column heads. `columned` gets the rows that stand under such heads. */
function* listing(
  rows: readonly Row[],
  labels: ReadonlySet<Row>,
  columned: Set<Row>,
  outcomes: Outcomes,
): Work<(Listing | undefined)[]> {
  let columns: Column[] | undefined;
  let headRow: Row | undefined;
  return yield* mapping(rows, (row, at) => {
    const heads = columnsIn(row);
    const neighbor = columnsIn(rows[at + 1] ?? row) ?? (rows[at - 1] === headRow ? columns : undefined);
    if (heads ?? (neighbor && isRestOfHeads(row))) {
      // Heads that are repeated on a new page may have been read as fewer cells.
      const isRepeat = heads?.length === columns?.length && row.parts.length < (headRow?.parts.length ?? 0);
      if (heads && !isRepeat) columns = withRestOfHeads(heads, rows[at - 1], rows[at + 1]);
      if (heads && !isRepeat) headRow = row;
      outcomes.record([row], { became: 'Column heads' });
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
    return listingUnder(row, columns);
  });
}

/** The section that starts at `at`, if that row is a note or a field of the component above. */
function sectionFrom(
  rows: readonly Row[],
  at: number,
  listings: readonly (Listing | undefined)[],
): Section | undefined {
  const row = itemAt(rows, at);
  const own = listings[at];
  const heading = headingAt(rows, at);
  const isNamed =
    heading?.meaning !== undefined &&
    heading.meaning.kind !== 'division' &&
    !/^(?:author|sponsor)$/.test(heading.meaning.name);
  if (row.correction) {
    if (row.correction !== 'note') return undefined;
    return isNamed && heading.meaning.kind !== 'field'
      ? sectionAt(row, heading)
      : { rows: [row], sections: [], isForStaff: false };
  }
  if (!own || (isMarked(own) && !(isNamed && heading.isForStaff))) return undefined;
  if (isNamed) {
    const next = listings[at + 1];
    // "Biography" and "History: drafts" are also the titles of folders.
    const isTitleLike =
      /^(?:bioghist|bibliography|subject|persname|corpname|geogname|famname|acqinfo|appraisal)$/.test(
        heading.meaning.name,
      ) ||
      (/^notes?$/i.test(heading.words) && !heading.value.length);
    const isLabel = heading.value.length > 0 && row.plain.slice(heading.words.length).trimStart().startsWith(':');
    const isPlainNote =
      /^(?:scope|conditions|physical desc|arrangement)/i.test(heading.words) || row.plain.endsWith(':');
    const hasText =
      !heading.value.length &&
      next !== undefined &&
      !isMarked(next) &&
      (startsProse(rows, at + 1) || (isPlainNote && !isTitleLike));
    if (heading.isForStaff || hasText || (isLabel && (!isTitleLike || startsProse(rows, at))))
      return sectionAt(row, heading);
  }
  const isAnalysis = ENDS_IN_DATE.test(row.plain.slice(-60)) || /analyse/i.test(row.line.style ?? '');
  if (isAnalysis || row.isBold || own.details.length || !startsProse(rows, at)) return undefined;
  return { rows: [row], sections: [], isForStaff: false };
}

/** Whether the unnumbered row at `at` is more of `section`. */
function continues(section: Section, rows: readonly Row[], at: number): boolean {
  const row = itemAt(rows, at);
  const heading = headingAt(rows, at);
  if (row.correction)
    return row.correction === 'note' && section.rows.at(-1)?.correction === 'note' && !heading?.meaning;
  if (heading?.meaning && (heading.value.length || !goesOn(section.rows.at(-1), row))) return false;
  if (!section.rows.length || goesOn(section.rows.at(-1), row)) return true;
  if (section.heading?.meaning?.kind === 'field') return false;
  const isUnderHeading = section.heading?.value.length === 0;
  return (
    (section.isForStaff && isUnderHeading && !row.standsOut) ||
    (isUnderHeading && row.hasBullet) ||
    startsProse(rows, at)
  );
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
    if (!row.correction && isInventoryHeading(headingAt(rows, at)) && (at === 0 || row.standsOut)) {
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
      (!isMarked(own) || isInSentence || row.correction) &&
      continues(last.section, rows, at)
    ) {
      last.section.rows.push(row);
      return;
    }
    const next = listings[at + 1];
    const startsNext = isLow && columned.has(row) && isUnplaced(own) && !row.standsOut && !row.correction;
    if (startsNext && next && !next.rank) {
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
    statements.push(section ? { kind: 'section', section } : { kind: 'listing', listing: own });
  };
  yield* stage(0.5, 1, taking(rows, state));
  return statements;
}
