import { COUNT_OF_ITEMS, respell } from './respelling.ts';
import type { Point, Span } from './span.ts';
import * as v from './vocabulary.ts';

export type Token =
  | { readonly kind: 'year' | 'month' | 'number'; readonly value: number }
  /** A date or period that is complete in itself. With several `spans`, it can be read in several ways. */
  | { readonly kind: 'whole'; readonly spans: readonly Span[]; readonly period?: boolean; readonly isNumeric?: boolean }
  /** An Old Style year with the one after it, as in "1711/12". Its value is the second. */
  | { readonly kind: 'double-year'; readonly value: number }
  | { readonly kind: 'through' | 'and' | 'comma'; readonly isDash?: boolean };

interface Tokens {
  readonly tokens: Token[];
  readonly marks: Set<
    'approximate' | 'part' | 'doubtful' | 'inferred' | 'bulk' | 'undated' | 'open' | 'short-year' | 'wordy'
  >;
  /** The orders of day and month that some date in numbers can only be read in. */
  readonly orders: Set<'month-first' | 'day-first'>;
  /** The first thing that is no part of any date. */
  unknown?: string;
}

/** Takes in what a pattern has found. `groups` are its first four groups as numbers, NaN where one is none. */
type Reader = (groups: [number, number, number, number], found: RegExpExecArray) => unknown;

const at = (point: Point): Span => ({ start: point, end: point });
const years = (first: number, last: number): Span => ({ start: { year: first }, end: { year: last } });

/** The most years that a range with a shortened end is taken to span. So `1950-06` is a month, and not 1950 to 2006. */
const SHORT_RANGE = 25;

/** Until 1752 the English year began in March, so a day in winter was written with two years: "12 Feb 1701/2". */
const LAST_DOUBLE_YEAR = 1752;

/** What a reader returns to leave the text to the readers after it. */
const NO_MATCH = Symbol();

/** What `1923-31` or `1898-02` can mean. */
function shortened(year: number, digits: string): Span[] {
  const step = 10 ** digits.length;
  const number = Number(digits);
  const sameCentury = year - (year % step) + number;
  const last = sameCentury > year ? sameCentury : sameCentury + step;
  const month = number >= 1 && number <= 12 ? [at({ year, month: number })] : [];
  const plausible = last - year <= SHORT_RANGE || (sameCentury > year && !month.length);
  return [...month, ...(plausible ? [years(year, last)] : month.length ? [] : [years(year, sameCentury)])];
}

function numeric(first: number, second: number, year: number): Span[] {
  const monthFirst = at({ year, month: first, day: second });
  const dayFirst = at({ year, month: second, day: first });
  if (first === second || second > 12) return [monthFirst];
  return first > 12 ? [dayFirst] : [monthFirst, dayFirst];
}

/** Splits the text of a date into numbers, months, periods and the links between them. */
export function tokenize(original: string): Tokens {
  const result: Tokens = { tokens: [], marks: new Set(), orders: new Set() };
  const { tokens, marks } = result;
  const folded = original.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replace(/\s+/g, ' ');
  const plain = folded
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[’`´]/g, "'")
    .replace(COUNT_OF_ITEMS, () => {
      marks.add('wordy');
      return ' ';
    });
  const text = respell(plain).replace(v.UNDATED, () => {
    marks.add('undated');
    return ' ; ';
  });
  const namesMonth = text.match(/[a-z]+/g)?.some((found) => v.monthOf(found)) ?? false;
  const hasDay = namesMonth && /(?<!\d)\d\d?(?!\d)/.test(text);
  const whole = (spans: Span[], period?: boolean): void => {
    tokens.push({ kind: 'whole', spans, period });
  };
  let between = false;
  let since = false;
  let lastCentury = 1900;

  const word = (found: string): void => {
    const month = v.monthOf(found);
    const isAside = v.REMARKS.has(found) || v.FEASTS.has(found);
    if (isAside || (!hasDay && (v.ALSO_IN_TITLES.has(found) || v.WEEKDAYS.has(found)))) marks.add('wordy');
    if (v.REMARKS.has(found) || v.WEEKDAYS.has(found)) return;
    // By itself at the start, the Italian "and" is a letter of the alphabet.
    if (found === 'e' && !tokens.length) result.unknown ??= found;
    else if (v.SINCE.has(found)) since = true;
    else if (v.APPROXIMATE.has(found)) marks.add('approximate');
    else if (v.PARTS.has(found)) marks.add('part');
    else if (v.DOUBTFUL.has(found)) marks.add('doubtful');
    else if (v.OPEN.has(found)) marks.add('open');
    else if (v.BETWEEN.has(found)) between = true;
    else if (v.THROUGH.has(found) || (between && (v.AND.has(found) || found === 'en')))
      tokens.push({ kind: 'through' });
    // It is "and" in Dutch, and "in" in French and Spanish.
    else if (found === 'en' && tokens.length) tokens.push({ kind: 'and' });
    else if (v.AND.has(found) || v.OR.has(found)) tokens.push({ kind: 'and' });
    else if (v.BULK.has(found)) {
      if (!tokens.length) marks.add('bulk');
      tokens.push({ kind: 'and' });
    } else if (v.SEASONS.has(found) || v.FEASTS.has(found)) tokens.push({ kind: 'month', value: 0 });
    else if (month) tokens.push({ kind: 'month', value: month });
    else if (!v.FILLER.has(found)) result.unknown ??= found;
  };

  const readers: readonly (readonly [RegExp, Reader])[] = [
    [/§(\d+)/y, ([number]) => whole([years(number * 100 - 99, number * 100)], true)],
    [
      /(\d{4})([-/.])(\d\d?)\2(\d\d?)(?![\d'])(?:t\d\d:[\d:.]+(?:z|[+-][\d:]+)?)?/y,
      ([year, , month, day]) => whole([at({ year, month, day })]),
    ],
    [/(\d{4})(\d\d)(\d\d)(?!\d)/y, ([year, month, day]) => whole([at({ year, month, day })])],
    [
      /(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/y,
      ([first, , second, year]) => {
        if (first > 12 || second > 12) result.orders.add(first > 12 ? 'day-first' : 'month-first');
        tokens.push({ kind: 'whole', spans: numeric(first, second, year), isNumeric: true });
      },
    ],
    [/\d\d?([-/.])\d\d?\1\d\d(?!\d)|'\d\d(?![\ds'])/y, () => marks.add('short-year')],
    [/(\d\d?)[/.](\d{4})(?!\d)/y, ([month, year]) => whole([at({ year, month })])],
    [
      /(\d\d)?(\d0)'?s\b/y,
      ([century, decade], found) => {
        if (!found[1] && !tokens.length) return marks.add('short-year');
        if (found[1]) lastCentury = century * 100;
        const first = lastCentury + decade;
        // "1800s" may be the decade or the century, unless it ends or starts a range of decades.
        const alone = !/\d0'?s\b/.test(text.slice(0, found.index) + text.slice(found.index + found[0].length));
        return whole(
          [years(first, first + 9), ...(decade === 0 && first < 2000 && alone ? [years(first, first + 99)] : [])],
          true,
        );
      },
    ],
    [
      /(\d{4}) ?([-/]) ?(\d{1,4})(?![\d'a-z])(?![/.]\d)/y,
      ([year], found) => {
        const [, , sign, digits = ''] = found;
        const before = tokens.findLast(({ kind }) => kind !== 'comma')?.kind;
        const after = text.slice(found.index + found[0].length);
        const isInDate = before === 'month' || before === 'number';
        const monthFollows = !!v.monthOf(/^[., ]*(?:de |of )?([a-z]+)/.exec(after)?.[1] ?? '');
        const namesDay = before === 'number' || (before === 'month' && tokens.at(-2)?.kind === 'number');
        const isDouble = sign === '/' ? isInDate !== monthFollows : namesDay && !monthFollows && digits.length < 4;
        if (!isDouble || year > LAST_DOUBLE_YEAR || !String(year + 1).endsWith(digits)) return NO_MATCH;
        return tokens.push({ kind: 'double-year', value: year + 1 });
      },
    ],
    [/(1\d\d|20\d)(?:-(?![ ]?\d)|[ux?_])/y, ([decade]) => whole([years(decade * 10, decade * 10 + 9)], true)],
    [/(1\d|20)(?:--(?![ ]?\d)|uu|xx|\?\?|__)/y, ([century]) => whole([years(century * 100, century * 100 + 99)], true)],
    [
      /(\d{4}) ?[-/] ?(\d\d?)(?![\d'a-z])(?![/.]\d)/y,
      ([year], found) => {
        const [, , digits = ''] = found;
        // In "May 1923-9 June 1924", the number is a day.
        const next = /^(?:-|\.? ?(?:de |of )?)([a-z]+)/.exec(text.slice(found.index + found[0].length))?.[1];
        if (next && v.monthOf(next))
          return tokens.push(
            { kind: 'year', value: year },
            { kind: 'through' },
            { kind: 'number', value: Number(digits) },
          );
        const spans = shortened(year, digits);
        const dated = /^(month|number)$/.test(tokens.findLast(({ kind }) => kind !== 'comma')?.kind ?? '');
        // A month is written with two digits after a dash, so "1872-9" is a range.
        if (!dated && found[0].includes('-') && digits.length === 1 && Number(digits) > year % 10)
          return whole(spans.slice(-1));
        return dated
          ? tokens.push(
              { kind: 'year', value: year },
              { kind: 'through' },
              { kind: 'year', value: spans.at(-1)!.end.year },
            )
          : whole(spans);
      },
    ],
    [/(\d{3,4})(?!\d)/y, ([year]) => tokens.push({ kind: 'year', value: year })],
    [
      /(\d\d?)(?!\d)(?:(?:ste|st|nd|rd|th|de|d|er|e|o)\b|[º°])?/y,
      ([number]) => tokens.push({ kind: 'number', value: number }),
    ],
    [/a\. ?d\.|c\. ?e\./y, () => undefined],
    [/[a-z]+/y, (_, found) => word(found[0])],
    [/-+|\//y, () => tokens.push({ kind: 'through', isDash: true })],
    // "1950+" has no end, and "1950 + 1955" is a list.
    [/\+(?! ?[\da-z])/y, () => marks.add('open')],
    [/[;&+]/y, () => tokens.push({ kind: 'and' })],
    [/,/y, () => tokens.push({ kind: 'comma' })],
    [/[ .:()[\]?©~]/y, () => undefined],
    [
      /\d+|[^]/uy,
      (_, found) => {
        result.unknown ??= found[0];
      },
    ],
  ];

  for (let offset = 0; offset < text.length;) {
    for (const [pattern, read] of readers) {
      pattern.lastIndex = offset;
      const found = pattern.exec(text);
      if (!found) continue;
      if (read([Number(found[1]), Number(found[2]), Number(found[3]), Number(found[4])], found) === NO_MATCH) continue;
      offset += found[0].length;
      break;
    }
  }
  if (since && !tokens.some(({ kind }) => kind === 'through')) marks.add('open');
  if (text.includes('?')) marks.add('doubtful');
  if (/\[(?!sic\])/.test(plain)) marks.add('inferred');
  if (text.includes('~')) marks.add('approximate');
  return result;
}
