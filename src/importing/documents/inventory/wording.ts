import { hasWordsIn } from '../../../document/describe.ts';
import { bareDate, datedTitle, isDate, type DatedTitle } from '../dated-titles.ts';
import { joined, plainOf, sliced, splitAt, trimmed, unwrapped, type RichText } from '../texts.ts';
import type { Listing } from './listings.ts';

// What the words of an entry are: one title, a title and a description, or several dated titles.

export interface Wording extends DatedTitle {
  readonly description?: RichText;
}

/** An entry of more letters than this is not all title. */
const LONG_ENTRY = 110;
/** A colon after a date or a parenthesis, or before "Includes". */
const BEFORE_DESCRIPTION = /(?<=\d{4}|\)|undated) ?:\s|[:.]\s(?=Includes|Contains|Consists)/;

/** The title of an entry, its date, and any description that follows them in its cell. */
export function wordingOf(text: RichText): Wording {
  const plain = plainOf(text);
  const mark = plain.includes('\n') ? /\n/.exec(plain) : BEFORE_DESCRIPTION.exec(plain);
  const description = mark ? trimmed(sliced(text, mark.index + mark[0].length)) : [];
  const isDescribed = plain.length > LONG_ENTRY || plain.endsWith('.') || plain.includes('\n');
  if (!mark || !isDescribed || !hasWordsIn(plainOf(description)) || isDate(bareDate(plainOf(description))))
    return datedTitle(text);
  return { ...datedTitle(trimmed(sliced(text, 0, mark.index), ':')), description };
}

/** The end of a sentence that closes with a date, as in "Roof (1968-1970). Cellar (1971)." */
const AFTER_DATED_SENTENCE = /(?<=(?:\d{4}|s\.d\.)[)\]](?: [([][^()[\]]{1,40}[)\]])?)\s?\.\s+(?=[\p{Lu}«“"\d])/gu;

/** The entries of a paragraph that lists several, each with its date. Any other text is one entry. */
export const entriesIn = (text: RichText): RichText[] => splitAt(text, AFTER_DATED_SENTENCE);

/** The lines of a listing as one text. A first line that ends in a colon is a paragraph of its own. */
export function textOf({ lines, rows }: Listing): RichText {
  const [first = [], ...rest] = lines;
  const isTitle =
    rest.length > 0 && plainOf(first).endsWith(':') && (rows[0]?.isBold === true || !rows[0]?.line.isFull);
  return trimmed(isTitle ? joined([first, unwrapped(rest)], '\n') : unwrapped(lines));
}

export const isOnlyDate = (listing: Listing): boolean => isDate(bareDate(plainOf(textOf(listing))));
