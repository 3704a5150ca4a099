import { itemAt } from '../../../document/item-at.ts';
import { monthOf } from '../../../ead/dates/vocabulary.ts';
import { unpairedIn } from '../brackets.ts';
import { bareDate, datedTitle, isDate } from '../dated-titles.ts';
import { endsOpen, IN_LINE, startsLowercase } from '../rows.ts';
import { plainOf, unwrapped } from '../texts.ts';
import { isMarked, type Listing } from './listings.ts';

// Which printed lines of an inventory are one entry.

export const lastLineOf = ({ lines }: Listing): string => plainOf(lines.at(-1) ?? []);

/** Whether a listing has no number, container or date column, as the further lines of an entry have none. */
export const isUnplaced = (listing: Listing): boolean =>
  !isMarked(listing) && !listing.details.some(({ role }) => role === 'unitdate');

/** Whether `text` ends in a month or a day, so that the rest of its date may be on the next line. */
function endsInDate(text: string): boolean {
  const word = /(\p{L}+)\.?(?: \d\d?)?$/u.exec(text.slice(-20))?.[1];
  return word !== undefined && monthOf(word.toLowerCase()) !== undefined;
}

/** Whether the typist broke the entry of `listing` after a comma, and indented the rest of it as `next`. */
function isBrokenByHand(listing: Listing, next: Listing): boolean {
  const { line, correction, hasBullet } = itemAt(next.rows, 0);
  if (correction || hasBullet || line.followsGap || line.heading || line.table !== undefined) return false;
  if (itemAt(listing.rows, 0).standsOut || isDate(bareDate(lastLineOf(next)))) return false;
  return /,[”"]?$/.test(lastLineOf(listing)) && next.left > listing.left + IN_LINE;
}

/** The most lines over which a quotation or a bracket is taken to stay open. */
export const LONGEST_ENCLOSURE = 3;

/**
 * Whether `listing` leaves a quotation or a bracket open which one of the `following` listings closes, so that the first
 * of them is more of the same entry.
 */
export function isClosedIn(listing: Listing, following: readonly (Listing | undefined)[]): boolean {
  if (listing.lines.length > LONGEST_ENCLOSURE) return false;
  const open = unpairedIn(listing.lines.map(plainOf).join(' ')).unclosed.at(-1);
  if (!open) return false;
  for (const next of following) {
    if (!next || !isUnplaced(next)) return false;
    const { line, correction, hasBullet } = itemAt(next.rows, 0);
    if (correction || hasBullet || line.followsGap || line.heading || line.table !== undefined) return false;
    const { unopened, unclosed } = unpairedIn(lastLineOf(next));
    if (unopened.includes(open)) return true;
    // A line with marks of its own of that kind is more likely an entry of its own.
    if (unclosed.includes(open) || lastLineOf(next).includes(open)) return false;
  }
  return false;
}

/** Whether `next`, which has no number of its own, is the next line of `listing`. */
export function wraps(listing: Listing, next: Listing, hasColumns: boolean): boolean {
  const above = itemAt(listing.rows, -1);
  const row = itemAt(next.rows, 0);
  const end = lastLineOf(listing);
  const words = lastLineOf(next);
  if (!row.isPrinted) return isBrokenByHand(listing, next);
  if (!above.isPrinted || row.correction || row.hasBullet) return false;
  if (!end && !listing.details.length) return false;
  const isInDate = /^(?:\d\d?, )?\d{4}\b/.test(words) && endsInDate(end);
  const isOpen = endsOpen(end) || startsLowercase(words) || isInDate;
  if (row.line.followsGap && row.line.page === above.line.page) return isOpen && above.line.isFull === true;
  const isInLine = Math.abs(next.left - listing.left) <= IN_LINE;
  // All that stands under a numbered title with a colon describes it.
  const isDescribed = listing.lines.slice(0, 2).some((line) => /:$|[\d)] ?: \p{L}/u.test(plainOf(line)));
  if (hasColumns && isInLine && isDescribed && isMarked(listing)) return true;
  if (row.isBold !== above.isBold && !isOpen) return false;
  // A line that starts left of a numbered title is a heading.
  if (isMarked(listing) && !listing.rank && next.left < listing.left - IN_LINE * 2) return false;
  if (isOpen && (isMarked(listing) || above.line.isFull || endsOpen(end))) return true;
  if (/^[([]/.test(words) && isMarked(listing)) return true;
  const isDated = (text: string): boolean => datedTitle([{ text }]).date !== undefined;
  // In a row of several columns, it is not the title that reaches the margin.
  if (listing.isPlacedLast || listing.details.some(({ role }) => role !== 'physloc'))
    return !words || (isInLine && !row.standsOut && end.length > 25 && !isDated(end));
  return above.line.isFull === true && !(isDated(end) && isDated(words) && !isDate(bareDate(words)));
}

/** Adds the words of `other` to those of `listing`, column by column. */
export function absorb(listing: Listing, other: Listing, place: 'before' | 'after'): void {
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
export function sitsLow(listings: readonly (Listing | undefined)[]): boolean {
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
