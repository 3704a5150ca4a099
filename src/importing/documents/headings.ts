import { folded, meaningOf, type Meaning } from '../../ead/heading-names.ts';
import { squeezed } from '../../ead/wording.ts';
import { isOnlyStaffMark, isRestriction, NOT_FOR_READERS } from '../staff-marks.ts';
import { goesOn, startsLowercase, startsProse, type Row } from './rows.ts';
import { plainOf, sliced, trimmed, type RichText } from './texts.ts';

/** A heading on a line of its own, or a label with the start of its value. */
export interface Heading {
  readonly words: string;
  /** Undefined if it has none of the usual names. */
  readonly meaning?: Meaning;
  readonly isForStaff: boolean;
  /** What follows a label in its row. */
  readonly value: RichText;
}

const LONGEST_HEADING = 70;

/** "3.", "2.1" or "IV." before a heading. */
const NUMBERING = /^(?:\d+(?:\.\d+)*[.)]?|[IVX]+[.)]|[A-Z][.)])\s+/;

/** Words of a heading that keep its note from readers, as `folded` spells them. */
const FOR_STAFF = new RegExp(
  String.raw`\b(?:${NOT_FOR_READERS}|^(?:staff|internal|confidential|private)(?= (?:\w+ )?(?:notes?|comments?|remarks)$)|(?<=^notes? )(?:internes?|(?:for|to) staff))\b`,
);
/** "(internal)" or "[confidential]" after the name of a note. */
const STAFF_TAG = /[([–—-]\s*(?:internal|staff|confidential|interne)\s*[)\]]?$/i;

export const saysStaffOnly = (words: string): boolean => FOR_STAFF.test(folded(words)) || STAFF_TAG.test(words);

function headingOf(label: string, value: RichText): Heading | undefined {
  if (label.length > LONGEST_HEADING) return undefined;
  const words = squeezed(label).replace(/\s*[:.]$/, '');
  const name = words.replace(NUMBERING, '');
  // "2 volumes" and "4.5 linear feet" are amounts.
  if (!/\p{L}/u.test(name) || /^[\d.]+ (?:linear|vol)/i.test(words)) return undefined;
  if (!saysStaffOnly(name)) return { words, meaning: meaningOf(name), isForStaff: false, value };
  const rest = folded(name.replace(STAFF_TAG, '')).replace(FOR_STAFF, '').trim();
  const meaning = meaningOf(rest);
  // "Letters (confidential)" and "Memos for internal use" are titles.
  if (!meaning && !/^$|\b(?:notes?|comments?|information)$/.test(rest)) return { words, isForStaff: true, value };
  return {
    words,
    meaning: meaning?.kind === 'note' ? meaning : { kind: 'note', name: 'odd' },
    isForStaff: true,
    value,
  };
}

/** The length of the bold or underlined words that start a row. */
function leadInOf({ text }: Row): number {
  const end = text.findIndex((span) => !span.isBold && !(span.isUnderlined && !span.href) && span.text.trim());
  return end > 0 ? plainOf(text.slice(0, end)).trimEnd().length : 0;
}

/** The label that starts `row`. One without a usual name counts only if it is bold and set off. */
function labelIn(row: Row): Heading | undefined {
  const split = (end: number): Heading | undefined => {
    // In "He flew. [Staff only: …]", the colon ends no label.
    const words = row.plain.slice(0, Math.min(end, LONGEST_HEADING));
    if (end <= 0 || /\p{L}.*[([][^)\]]*$/u.test(words)) return undefined;
    const value = trimmed(sliced(row.text, end));
    const label = headingOf(row.plain.slice(0, end), /^[:.]/.test(plainOf(value)) ? trimmed(sliced(value, 1)) : value);
    // Nor does it in "[See also: …]". A whole line of "[Staff only: …]" must still be kept from readers.
    return /[([][^)\]]*$/.test(words) && !label?.isForStaff ? undefined : label;
  };
  const firstCell = row.parts.length > 1 ? (row.parts[0]?.plain.length ?? 0) : 0;
  const leadIn = leadInOf(row);
  const isSetOff = leadIn > 0 && (leadIn === firstCell || /[:.]/.test(row.plain.slice(leadIn - 1, leadIn + 1)));
  const bold = isSetOff ? split(leadIn) : undefined;
  const colon = split(row.plain.search(/:(?:\s|$)/));
  const known = [split(firstCell), colon, bold].find((label) => label?.meaning ?? label?.isForStaff);
  // Where a label nearly fills its column, no gap shows before its value.
  const tight = split(leadIn);
  return known ?? (tight?.meaning && /^[\p{Lu}\d]/u.test(plainOf(tight.value)) ? tight : bold);
}

const found = new WeakMap<Row, Heading | undefined>();

const isOfRestriction = (heading: Heading | undefined): boolean =>
  isRestriction(heading?.meaning?.name) && !heading?.isForStaff;

function headingIn(row: Row): Heading | undefined {
  if (row.hasBullet) return undefined;
  const whole = headingOf(row.plain, []);
  if (whole?.meaning && !whole.isForStaff) return whole;
  const label = labelIn(row);
  // In "Access: Staff only." and "(Access: staff only)", the phrase is the restriction, and no part of a heading.
  if (isOfRestriction(label) && /^\p{L}/u.test(plainOf(label?.value ?? []))) return label;
  if (isOfRestriction(headingOf(/^[([]([^:]+):\s/.exec(row.plain)?.[1] ?? '', []))) return undefined;
  if (whole?.meaning) return whole;
  if (label?.meaning ?? label?.isForStaff) return label;
  const canHead = row.standsOut && row.parts.length === 1 && !/[.,;]$/.test(row.plain);
  return canHead ? whole : label;
}

function cachedHeadingIn(row: Row): Heading | undefined {
  if (!found.has(row)) found.set(row, headingIn(row));
  return found.get(row);
}

/** Whether `row` is a phrase such as "Staff only." that is the text of the restriction which `above` heads. */
function isTextOfRestriction(above: Row | undefined, row: Row): boolean {
  const heading = above && cachedHeadingIn(above);
  const isPlain = !row.standsOut && !row.plain.endsWith(':');
  return isOfRestriction(heading) && !heading?.value.length && isPlain && isOnlyStaffMark(row.plain);
}

/** The heading or label of the row at `at`, unless that row is only the next line of a paragraph. */
export function headingAt(rows: readonly Row[], at: number): Heading | undefined {
  const row = rows[at];
  if (!row) return undefined;
  const heading = cachedHeadingIn(row);
  if (!heading || (heading.isForStaff && isTextOfRestriction(rows[at - 1], row))) return undefined;
  // "I. Biographical" is also an item of an outline, and "3. Notes" a folder.
  if (NUMBERING.test(row.plain) && !row.standsOut && !heading.isForStaff && !startsProse(rows, at + 1))
    return undefined;
  if (!goesOn(rows[at - 1], row)) return heading;
  const isMarked = row.standsOut || heading.value.length > 0 || !row.plain.endsWith('.');
  return (heading.meaning ?? heading.isForStaff) && isMarked && !startsLowercase(row.plain) ? heading : undefined;
}

export const isInventoryHeading = (heading: Heading | undefined): boolean =>
  heading?.meaning?.name === 'inventory' && !heading.value.length;
