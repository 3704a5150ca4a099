import { itemAt } from '../../../document/item-at.ts';
import type { Row } from '../rows.ts';
import { hasFolder } from './containers.ts';
import { isMarked, isNumbered, type Listing } from './listings.ts';
import type { Unit, UnitHeading } from './units.ts';

// Which rows of an inventory are headings over others.

/** The key of a heading that shows only by having no number, in a list whose other rows have one. */
export const PLAIN = 'plain';

/** The same for the numbers of one rank in an outline. "C" and "I" are letters after "B" and "H". */
function keyOfCode(code: string, open: readonly Unit[]): string {
  if (/^\d/.test(code)) return 'figures';
  const before = String.fromCharCode(code.charCodeAt(0) - 1);
  if (/^[IVX]+$/.test(code) && (code.length > 1 || !open.some(({ identifier }) => identifier === before)))
    return 'roman';
  return /^[A-Z]/.test(code) ? 'capital' : 'lowercase';
}

/** Whether a row is set as a heading. In a list that is all in capitals or in bold, those say nothing. */
function isSetApart(row: Row, next: Listing): boolean {
  if (!row.standsOut || row.plain.endsWith(',')) return false;
  const isOverNumbers = isNumbered(next);
  const hasLongCapitals = /\p{Lu}{6}|\p{Lu}{3} \p{Lu}{3}/u.test(row.plain);
  const isAcronym = row.isCapitals && !row.isBold && !row.line.followsGap && !isOverNumbers && !hasLongCapitals;
  const differs = itemAt(next.rows, 0).type !== row.type || (row.isBold && row.line.followsGap === true);
  return !isAcronym && (differs || isOverNumbers);
}

/** The kind of heading that `listing` is, if it is one. `open` are the units that the row above is in. */
export function unitHeadingOf(
  listing: Listing,
  next: Listing | undefined,
  open: readonly Unit[],
  isInBox: boolean,
): UnitHeading | undefined {
  const { rank, code, containers } = listing;
  const row = listing.rows.find(({ correction }) => correction) ?? itemAt(listing.rows, 0);
  if (row.correction === 'series') return { key: 'series', level: 'series', order: 2 };
  if (row.correction === 'subseries') return { key: 'subseries', level: 'subseries', order: 3 };
  if (row.correction) return undefined;
  if (rank) return { key: `rank ${rank.depth}`, level: rank.level, order: rank.depth };
  if (row.line.heading) return { key: row.type, order: row.line.heading };
  if (hasFolder(containers) || !next || code?.includes('/')) return undefined;
  if (code !== undefined && /^[A-Z]+$/.test(code)) {
    const key = keyOfCode(code, open);
    if (key === 'roman' || (code.length === 1 && !containers.length)) return { key };
  }
  const isFolderOrBox =
    (isNumbered(listing) && isInBox && !row.isBold) || (containers.length > 0 && !listing.isPlacedLast);
  if (isSetApart(row, next) && !isFolderOrBox) {
    // Many a heading in capitals has a remark or a month in lowercase.
    const startsInCapitals = /^[^\p{Ll}]*\p{Lu}{4}/u.test(row.plain);
    return { key: `${Math.round(row.line.size)} ${row.isBold} ${startsInCapitals}` };
  }
  return !isMarked(listing) && isNumbered(next) && !listing.details.length ? { key: PLAIN } : undefined;
}
