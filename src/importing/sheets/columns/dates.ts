// What a whole column of dates settles: the order of day and month, and what Excel did to its years.
import { readDate } from '../../../ead/dates/read-date.ts';
import { toNormal } from '../../../ead/dates/span.ts';
import { quote } from '../../../ead/wording.ts';
import type { Question } from '../sheet.ts';
import { choices, type Cell, type CellReading, type Column, type ColumnReading } from './reading.ts';

const NUMERIC_DAY = /(?<![\d/.])(\d\d?)([/.-])(\d\d?)\2(\d{4})(?!\d)/g;
const SHORT_YEAR = /^(\d\d?[/.-]\d\d?[/.-]|(\d\d?-)?\p{L}{3}-)\d\d$/u;
const MS_PER_DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** The numbers that are taken for years. As days, they fall in 1902 to 1905. */
const YEARS = { first: 1000, last: 2050 };
/** A column with other dates in these years may well have true days of 1905. */
const NEAR_1905 = { first: 1895, last: 1915 };

type Order = 'month-first' | 'day-first';

const isIn = (value: number, { first, last }: typeof YEARS): boolean => value >= first && value <= last;
const yearsIn = (text: string): number[] => Array.from(text.matchAll(/(?<!\d)\d{4}(?!\d)/g), Number);

/** `text` without a time of midnight, and without the zeros that stand for an unknown month or day. */
export const withoutPadding = (text: string): string =>
  text
    .replace(/[ T](00?:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/, '')
    .replace(/^(\d{4})(-00-00|\.0)$/, '$1')
    .replace(/^(\d{4}-\d\d)-00$/, '$1');

/** The year that was typed, if Excel may have taken it for a count of days. */
function yearTypedIn({ text, details }: Cell): number | undefined {
  const [, month = '', day = ''] =
    /^(\d\d?)\/(\d\d?)\/1905$/.exec(text) ?? /^1905-(\d\d)-(\d\d)$/.exec(withoutPadding(text)) ?? [];
  const serial =
    details?.date?.serial ?? (month ? (Date.UTC(1905, Number(month) - 1, Number(day)) - DAY_ZERO) / MS_PER_DAY : 0);
  return Number.isInteger(serial) && isIn(serial, YEARS) ? serial : undefined;
}

/** The day that a bare number, too large for a year, is to Excel. */
const dayCounted = (text: string): string | undefined =>
  /^([1-5]\d|[3-9])\d{3}$/.test(text)
    ? new Date(DAY_ZERO + Number(text) * MS_PER_DAY).toISOString().slice(0, 10)
    : undefined;

function normalIn(text: string, order: Order): string | undefined {
  const spelled = text.replace(NUMERIC_DAY, (_, first: string, __, second: string, year: string) => {
    const [month, day] = order === 'month-first' ? [first, second] : [second, first];
    return ` ${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')} `;
  });
  const reading = readDate(spelled.trim());
  return reading.kind === 'date' ? toNormal(reading.span) : undefined;
}

/** The order that the days above 12 show, if they all show the same one. */
function orderShownBy(texts: readonly string[]): Order | undefined {
  const days = texts.flatMap((text) => [...text.matchAll(NUMERIC_DAY)]);
  const isDayFirst = days.some(([, first, , second]) => Number(first) > 12 && Number(second) <= 12);
  const isMonthFirst = days.some(([, first, , second]) => Number(second) > 12 && Number(first) <= 12);
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? 'day-first' : 'month-first';
}

const isAmbiguous = (text: string): boolean => text.search(NUMERIC_DAY) >= 0 && readDate(text).kind === 'ambiguous';

/** Reads a column of dates. `related` are the cells of all the sheet's columns of dates. */
export function readDates({ header, cells, questionId, answerTo }: Column, related: readonly Cell[]): ColumnReading {
  const questions: Question[] = [];
  const notices: string[] = [];
  const ask = (matter: string, text: string, labels: Readonly<Record<string, string>>): void => {
    questions.push({
      id: questionId(matter),
      text: `In the column ${quote(header)}, ${text}`,
      choices: choices(labels),
    });
  };
  const typedTexts = (some: readonly Cell[]): string[] =>
    some.flatMap(({ text, details }) => (details?.date ? [] : withoutPadding(text)));

  const texts = typedTexts(cells);
  const ambiguous = texts.find(isAmbiguous);
  const shownOrder = ambiguous ? orderShownBy(typedTexts(related)) : undefined;
  const order = shownOrder ?? (answerTo('order') as Order | undefined);
  if (ambiguous && shownOrder)
    notices.push(
      `In the column ${quote(header)}, ${quote(ambiguous)} and its like were read with the ${shownOrder === 'day-first' ? 'day' : 'month'} first, as the other dates have it.`,
    );
  else if (ambiguous)
    ask('order', `which comes first in ${quote(ambiguous)}?`, { 'month-first': 'The month', 'day-first': 'The day' });

  const suspects = cells.filter((cell) => yearTypedIn(cell));
  const years = related.flatMap((cell) => (yearTypedIn(cell) ? [] : yearsIn(cell.details?.date?.normal ?? cell.text)));
  const isNear = years.some((year) => isIn(year, NEAR_1905));
  const isStored = suspects.some(({ details }) => details?.date);
  // A day of 1905 in a text file was most likely typed, unless there are several and no other date is near them.
  const isSuspect = isStored || (suspects.length > 1 && !isNear);
  const areYears = isStored && years.length > 0 && !isNear;
  const [suspect] = suspects;
  if (suspect && isSuspect && !areYears)
    ask('years', `${quote(suspect.text)} may be a year that Excel took for a day. Which is it?`, {
      years: `The year ${yearTypedIn(suspect)}`,
      days: 'The day, as it is shown',
    });

  const counted = texts.find(dayCounted);
  if (counted)
    ask('counts', `${quote(counted)} may be a date that lost its format in Excel. Which is it?`, {
      days: `The day ${dayCounted(counted)}`,
      numbers: 'A number, as it is shown',
    });
  const isOld = years.filter((year) => year < 2000).length * 2 >= years.length;

  const read = (cell: Cell): CellReading => {
    const text = withoutPadding(cell.text);
    const stored = cell.details?.date;
    const year = isSuspect && answerTo('years') !== 'days' ? yearTypedIn(cell) : undefined;
    if (year && areYears)
      return {
        text: String(year),
        doubt: `Excel seems to have taken the year ${year} for the day ${text}. The year was put back.`,
      };
    if (year && answerTo('years')) return { text: String(year) };
    if (year)
      return {
        text: stored ? `${year} or ${text}` : text,
        normal: null,
        doubt: `This is either the day ${text} or the year ${year}, which Excel took for a day.`,
      };
    if (stored && !stored.normal)
      return {
        text,
        normal: null,
        doubt: `The date ${quote(text)} shows no year. Excel may have made it of something else.`,
      };
    if (stored?.shortText && isOld && stored.day >= '2000')
      return {
        text: stored.shortText,
        normal: null,
        doubt: `Excel takes ${quote(stored.shortText)} to be in ${stored.day.slice(0, 4)}, but the other dates are older.`,
      };
    if (stored) return { text, normal: stored.normal };
    const day = dayCounted(text);
    if (day && answerTo('counts') === 'days') return { text: day };
    if (day && !answerTo('counts'))
      return { text, normal: null, doubt: `${quote(text)} may be the day ${day}, which lost its format in Excel.` };
    if (SHORT_YEAR.test(text)) return { text, doubt: `The year of ${quote(text)} needs all four digits.` };
    if (!ambiguous || !isAmbiguous(text)) return { text };
    return order
      ? { text, normal: normalIn(text, order) }
      : { text, normal: null, doubt: `In ${quote(text)}, it is not clear which is the day and which the month.` };
  };
  return { questions, notices, read };
}
