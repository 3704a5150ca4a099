import { leadsOn } from '../../description/titles.ts';
import { readDate } from '../../ead/dates/read-date.ts';
import { belongsToTitle, isBalanced } from '../../ead/dates/title-endings.ts';
import { APPROXIMATE, LOOKS_LIKE_MONTH, monthOf, PARTS, SEASONS } from '../../ead/dates/vocabulary.ts';
import { squeezed } from '../../ead/wording.ts';
import { GAP } from './rows.ts';
import { joined, plainOf, SEPARATORS, sliced, splitAt, trimmed, type RichText } from './texts.ts';

const LONGEST_DATE = 120;

/** A date has a year of four figures, a day in figures, or says that there is none. */
const HAS_DATE =
  /(?<!\d)(?:1\d|20)\d\d(?!\d)|\b\d\d?\/\d\d?\/\d\d\b|\b(?:undated|no date|not dated|sans date|non dat|[ns]\. ?d\b|nd\b)|\d(?:th|st) cent|\bsi[eè]cle/i;
/** Three figures, or more than four, are a number and not a year. */
const OTHER_NUMBER = /(?<!\d)(?:\d{3}(?!\d|[-?](?![\p{L}\d ]))|\d{5}|[03-9]\d{3}|2[1-9]\d\d)/u;

/** Whether all of `text` is a date, or several. */
export function isDate(text: string): boolean {
  if (text.length > LONGEST_DATE || !HAS_DATE.test(text) || OTHER_NUMBER.test(text) || LOOKS_LIKE_MONTH.test(text))
    return false;
  if (readDate(text).kind !== 'unclear') return true;
  return /^(?:\d\d?\/\d\d?\/\d\d(?:\s*[-,]\s*|$))+$/.test(text);
}

/** Words before a number that is not a year. */
const NAMES_A_NUMBER =
  /\b(?:local|mss?|box|folder|pp?|pg|pages?|vol|form|route|lot|model|order|unit|op|room|building|bldg|b[aâ]timent|salle)\.?$/i;
/** The name of a library's manuscripts, before the number of one of them, as in "MS Harley, 1701". */
const NAMES_A_SHELF = /\bMS\.? \p{Lu}\p{Ll}+$/u;
/** Where a word starts. A hyphen may be all that sets a date off. */
const WORD_START = /(?<=^|[\s,;:–—-]|\p{L}(?=\())[[(]?[\p{L}\d]+/gu;
/** Months that are also people's names, before a comma. */
const NAME_OR_MONTH = /^(?:April|May|June|August|March),/;

/** A number or a word before a date in parentheses or in the next column, as in "No. 1 (April 1889)". */
const RUNS_INTO_DATE = /\S ?\(\W?(?:\d|\p{L}+\.? \d)(?<!bulk \d)|^\p{L}+\s\s+\p{L}/iu;
/** In "Roof (1968) and cellar (1971)" and "Letters, 1901; deeds, 1950", the last date is not that of the whole. */
const HAS_DATED_PART = /(?:\d{4}|undated)(?:[);]|\]?\. \p{Lu}\p{Ll})/u;
const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/;

function canStartDate(word: string): boolean {
  const bare = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[[(\p{M}]/gu, '');
  const isDateWord = [APPROXIMATE, SEASONS, PARTS].some((words) => words.has(bare)) && bare !== 'about';
  return isDateWord || /^(?:(?:ca?)?\d|(?:undated|no|not|nd?|s|sans)$)/.test(bare) || monthOf(bare) !== undefined;
}

/** A date without the parentheses around it, or the stop after it. */
export function bareDate(text: string): string {
  const date = squeezed(text).replace(/(?<=[\d)\]]|undated) ?[.,;:]$/, '');
  return /^\([^()]*\)$/.test(date) ? date.slice(1, -1) : date;
}

/** Where the date at the end of a title starts, if it has one that its words can do without. */
function startOfLastDate(text: RichText): number | undefined {
  const plain = plainOf(text);
  const from = Math.max(plain.length - LONGEST_DATE, 0);
  if (!HAS_DATE.test(plain.slice(from))) return undefined;
  for (const found of plain.matchAll(WORD_START)) {
    if (found.index < from || !canStartDate(found[0])) continue;
    const before = plain.slice(0, found.index);
    const date = plain.slice(found.index);
    const isSetOff = /(?:[,;:.”"–—-]\s*|\s\s)$/.test(before.slice(-4)) || /^[([]/.test(date);
    if ((!isSetOff && NAME_OR_MONTH.test(date)) || RUNS_INTO_DATE.test(date) || !isDate(bareDate(date))) continue;
    // In "Speech of 1901, reprinted 1950", nothing sets the last year apart from the first.
    if (HAS_DATED_PART.test(before) || (!isSetOff && YEAR.test(before))) return undefined;
    const words = plainOf(trimmed([{ text: before }], SEPARATORS)).slice(-40);
    if (NAMES_A_SHELF.test(words) && /^\d{4}$/.test(date)) return undefined;
    if (!date.startsWith('(') && belongsToTitle(before, bareDate(date))) return undefined;
    // In "Election of 1904" and "Letters, April 31, 1904" the year cannot be taken by itself.
    const isWithinDate =
      /\d{4}\s*[-–]\s*$/.test(before.slice(-8)) || (/\p{L}\.? \d\d?$/u.test(words) && leadsOn(words));
    const isNeeded = (!isSetOff || /\.\s*$/.test(before.slice(-3))) && (leadsOn(words) || NAMES_A_NUMBER.test(words));
    const isInItalics = !isSetOff && sliced(text, found.index - 2).every((span) => span.isItalic);
    return isWithinDate || isNeeded || isInItalics || !isBalanced(before) ? undefined : found.index;
  }
  return undefined;
}

/** What sets a date at the start off from the words after it. */
const AFTER_FIRST_DATE = /\s\s|[:,.]\s|\s[-–—]+\s/g;

function endOfFirstDate(plain: string): number | undefined {
  const ends = [...plain.slice(0, LONGEST_DATE / 2).matchAll(AFTER_FIRST_DATE)].map(({ index }) => index);
  return ends.findLast((end) => isDate(plain.slice(0, end)) && /^\W*\p{L}/u.test(plain.slice(end)));
}

export interface DatedTitle {
  readonly title: RichText;
  readonly date?: string;
}

/** Words in brackets at the end of a title, without a year. */
const LAST_REMARK = /\s[([](?![^()[\]]*\d{4})[^()[\]]*\p{L}{3}[^()[\]]*[)\]]\.?$/u;
/** A remark that says what the date before it is the date of, or how sure it is. */
const QUALIFIES_DATE =
  /\b(?:circa|approx|bulk|probabl|possibl|dated?s?\b|undated|estimate|uncertain|born|died|postmark)/i;

/** The date of "Sermon (1894) [two copies]", which is set off from the title and from the remark that stays in it. */
function datedBeforeRemark(text: RichText): DatedTitle | undefined {
  const plain = plainOf(text);
  const remark = LAST_REMARK.exec(plain.slice(-LONGEST_DATE))?.[0];
  if (!remark || QUALIFIES_DATE.test(remark)) return undefined;
  const end = plain.length - remark.length;
  const start = startOfLastDate(sliced(text, 0, end));
  if (!start || !(plain.charAt(start) === '(' || /,[”"]? $/.test(plain.slice(0, start)))) return undefined;
  const title = [...trimmed(sliced(text, 0, start), SEPARATORS), ...sliced(text, end)];
  return { title, date: bareDate(plain.slice(start, end)) };
}

/** A wide space outside brackets, with any dash that stands in it. */
const BETWEEN_CELLS = /\s{2,}(?:[-–]\s+)?(?!\s|[^()[\]]{0,80}[)\]])/g;

/** A title apart from its date, which may stand last, first, or in a column of its own. */
export function datedTitle(whole: RichText): DatedTitle {
  const text = trimmed(whole);
  const plain = plainOf(text);
  if (isDate(bareDate(plain))) return { title: [], date: bareDate(plain) };
  const start = startOfLastDate(text);
  if (start !== undefined)
    return { title: trimmed(sliced(text, 0, start), SEPARATORS), date: bareDate(plain.slice(start)) };
  const end = endOfFirstDate(plain);
  if (end !== undefined)
    return { title: trimmed(sliced(text, end + 1), SEPARATORS), date: bareDate(plain.slice(0, end)) };
  const remarked = datedBeforeRemark(text);
  if (remarked) return remarked;
  const cells = plain.includes(GAP) ? splitAt(text, BETWEEN_CELLS) : [];
  const [date, ...more] = cells.filter((cell) => isDate(plainOf(cell)));
  if (!date || more.length || leadsOn(plainOf(cells[cells.indexOf(date) - 1] ?? []))) return { title: text };
  const rest = cells.filter((cell) => cell !== date).map((cell) => trimmed(cell, SEPARATORS));
  return { title: joined(rest, ', '), date: bareDate(plainOf(date)) };
}

/** The length of the date that starts a line of a chronology, or 0. */
export function lengthOfLeadingDate(plain: string): number {
  if (!canStartDate(/^\S+?\b/.exec(plain)?.[0] ?? '')) return 0;
  const ends = [...plain.slice(0, LONGEST_DATE / 2).matchAll(/(?<=[\d\]?s]|present)[:,.]?\s/g)].map(
    ({ index }) => index,
  );
  const gap = plain.indexOf(GAP);
  if (gap > 0 && isDate(plain.slice(0, gap))) return gap;
  // In "1925 On May 17, she sails", the day is part of the sentence.
  return ends.findLast((end) => !/ (?:on|in) /i.test(plain.slice(0, end)) && isDate(plain.slice(0, end))) ?? 0;
}
