import { rememberedByText } from '../remembered-by-text.ts';
import { cover, exists, isReversed, type Point, type Span } from './span.ts';
import { tokenize, type Token } from './tokens.ts';
import { LOOKS_LIKE_MONTH } from './vocabulary.ts';

type Certainty = 'approximate' | 'questionable' | 'inferred';

export type DateReading =
  | {
      readonly kind: 'date';
      readonly span: Span;
      readonly certainty: Certainty | undefined;
      readonly bulk: boolean;
      /** The text names a decade or a century. */
      readonly period: boolean;
      /** How many separate dates or ranges the text lists. */
      readonly parts: number;
      /** The text has words that a title could have too, as in "Christmas 1923" and "1996 (3 copies)". */
      readonly isWordy: boolean;
    }
  | { readonly kind: 'ambiguous'; readonly spans: readonly Span[] }
  | { readonly kind: 'undated' | 'open' | 'unclear'; readonly reason: string };

/** One date in a text, with whatever parts are written at it. Month 0 is a season. */
interface Mention {
  year?: number;
  month?: number;
  day?: number;
  span?: Span;
  yearFirst?: boolean;
  hasDoubleYear?: boolean;
  /** Only a space comes between it and the date before. */
  readonly adjoins?: boolean;
  /** This date ends a range: a dash or "to" joins it to the date before. */
  readonly continues: boolean;
}

/** An earlier one, such as 0000, is a placeholder. */
const FIRST_YEAR = 100;
const LAST_YEAR = 2199;
const HALF_YEAR = 6;
const SLOTS = { year: 'year', 'double-year': 'year', month: 'month', number: 'day' } as const;
const unclear = (reason: string): DateReading => ({ kind: 'unclear', reason });

/** Whether what follows a dash has only parts that the date before it lacks, as in "14-May-1923" and "1923-May". */
function completes(following: readonly Token[], date: Mention): boolean {
  const end = following.findIndex(({ kind }) => kind === 'through' || kind === 'and');
  const parts = following.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind !== 'comma');
  return parts.length > 0 && parts.every((token) => 'value' in token && date[SLOTS[token.kind]] === undefined);
}

/** Groups tokens into dates. `pick` chooses among the readings of an ambiguous one. Undefined for an open range. */
function mentionsIn(tokens: readonly Token[], pick: number): Mention[] | undefined {
  const mentions: Mention[] = [];
  let current: Mention | undefined;
  let through = false;
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'through' && token.isDash && current && completes(tokens.slice(index + 1), current)) continue;
    if (token.kind === 'through' || token.kind === 'and') {
      if (token.kind === 'through' ? !mentions.length : through) return undefined;
      through = token.kind === 'through';
      current = undefined;
    } else if (token.kind === 'comma') {
      if (through) return undefined;
      // In "1880, May 1923" the month belongs to the year after it.
      const end = tokens.findIndex(({ kind }, at) => at > index && (kind === 'through' || kind === 'and'));
      if (current?.year !== undefined && tokens.at(end < 0 ? -1 : end - 1)?.kind === 'year') current = undefined;
    } else if ('spans' in token) {
      mentions.push({ span: token.spans[pick] ?? token.spans[0], continues: through });
      current = undefined;
      through = false;
    } else if ('value' in token) {
      const slot = SLOTS[token.kind];
      // In "1944-45 Winter" the season adds nothing to the years.
      if (
        slot === 'month' &&
        !token.value &&
        !current &&
        index === tokens.length - 1 &&
        mentions.at(-1)?.span &&
        !through
      )
        continue;
      if (!current || current[slot] !== undefined) {
        const adjoins = !!current && tokens[index - 1]?.kind !== 'comma';
        current = { continues: through, yearFirst: slot === 'year', adjoins };
        mentions.push(current);
      }
      current[slot] = token.value;
      if (token.kind === 'double-year') current.hasDoubleYear = true;
      through = false;
    }
  }
  return through ? undefined : mentions;
}

/** A mention's point, with the year and month that it shares with its neighbors. */
function completed(own: Mention, mentions: readonly Mention[], index: number): Point | undefined {
  const nearest = (slot: 'year' | 'month', before: boolean): Mention | undefined =>
    (before ? mentions.slice(0, index).toReversed() : mentions.slice(index + 1)).find(
      (other) => other[slot] !== undefined,
    );
  const earlier = nearest('year', true);
  const year = own.year ?? (earlier?.yearFirst ? earlier : (nearest('year', false) ?? earlier))?.year;
  const previous = mentions[index - 1];
  // "May 3-9" takes the month before it, and "3-9 May" the month after.
  const looksBack = previous?.day !== undefined && (previous.year === undefined || previous.yearFirst);
  const month =
    own.month ??
    (own.day === undefined ? undefined : ((looksBack && nearest('month', true)) || nearest('month', false))?.month);
  return year === undefined ? undefined : { year, month: month || undefined, day: own.day };
}

/** The Old Style year began on March 25. */
const isBeforeLadyDay = ({ month = 12, day = 1 }: Point): boolean => month * 100 + day < 325;

const MOST_YEARS_APART = 500;

/** Centuries from the date beside them, figures are an issue or another calendar's year: "220, May 1912", "1320 [1902]". */
const areFarApart = (one: Span, other: Span): boolean =>
  Math.max(one.start.year - other.end.year, other.start.year - one.end.year) > MOST_YEARS_APART;

function spansOf(mentions: readonly Mention[]): Span[] | DateReading {
  const spans: Span[] = [];
  for (const [index, mention] of mentions.entries()) {
    const point = completed(mention, mentions, index);
    let span = mention.span ?? (point && { start: point, end: point });
    if (!span) return unclear('It has no year.');
    if (mention.adjoins && mention.year === undefined && mention.month === undefined)
      return unclear('It has a number that is neither a day nor a year.');
    const isInRange = span.start.year >= FIRST_YEAR && span.end.year <= LAST_YEAR;
    if (!exists(span.start) || !exists(span.end) || !isInRange) return unclear('There is no such date.');
    if (mention.hasDoubleYear && !isBeforeLadyDay(span.start))
      return unclear('It has a double year, which only dates from January 1 to March 24 can have.');
    const rangeStart = mention.continues ? spans.pop()?.start : undefined;
    if (rangeStart) span = { start: rangeStart, end: span.end };
    if (isReversed(span)) return unclear('It ends before it starts.');
    const previous = spans.at(-1);
    if (previous && areFarApart(previous, span)) return unclear('It has a number that may not be a year.');
    // In "December, January 1951" the first month may be of the year before.
    const sharesYear = !rangeStart && [mention, mentions[index - 1]].some((one) => one?.month && !one.year);
    if (previous && sharesYear && (previous.end.month ?? 0) - (span.start.month ?? 12) > HALF_YEAR)
      return unclear('Its months may be of different years.');
    spans.push(span);
  }
  return spans;
}

function read(text: string): DateReading {
  const { tokens: written, marks, orders, unknown } = tokenize(text);
  // One date in numbers that can be read in only one way settles the others.
  const tokens = written.map((token) => {
    if (token.kind !== 'whole' || !token.isNumeric || orders.size !== 1) return token;
    return { ...token, spans: orders.has('day-first') ? token.spans.slice(-1) : token.spans.slice(0, 1) };
  });
  if (unknown) return unclear(`“${unknown}” is not part of a date that Fondly knows.`);
  if (marks.has('short-year')) return unclear('The year needs all four digits.');
  const mentions = mentionsIn(tokens, 0);
  if (marks.has('open') || !mentions) return { kind: 'open', reason: 'One end of the range is missing.' };
  if (!mentions.length)
    return marks.has('undated') ? { kind: 'undated', reason: 'It is undated.' } : unclear('It has no year.');

  const twoWays = tokens.some((token) => 'spans' in token && token.spans.length > 1);
  const alternative = twoWays ? mentionsIn(tokens, 1) : undefined;
  const results = alternative ? [spansOf(mentions), spansOf(alternative)] : [spansOf(mentions)];
  const possible = results.filter((result) => Array.isArray(result));
  if (!possible[0]) return results[0] as DateReading;
  const [first, second] = possible.map(cover) as [Span, Span?];
  if (second && JSON.stringify(first) !== JSON.stringify(second)) return { kind: 'ambiguous', spans: [first, second] };

  const approximate = marks.has('approximate') || marks.has('part');
  return {
    kind: 'date',
    span: first,
    certainty: approximate
      ? 'approximate'
      : marks.has('doubtful')
        ? 'questionable'
        : marks.has('inferred')
          ? 'inferred'
          : undefined,
    bulk: marks.has('bulk'),
    period: tokens.some((token) => 'spans' in token && token.period),
    parts: possible[0].length,
    isWordy: marks.has('wordy'),
  };
}

const MAX_REMEMBERED = 20_000;
const MAX_LENGTH = 400;
const readOnce = rememberedByText(MAX_REMEMBERED, read);

/** Reads a date as archivists write them. It never guesses: what can mean two things is `ambiguous`. */
export function readDate(text: string): DateReading {
  if (text.length > MAX_LENGTH) return unclear('It is too long to be a date.');
  return readOnce(text);
}

/** Reads a part of a title, where words such as "Christmas" and "revised" belong to the title and not to its date. */
export function readDateInTitle(text: string): DateReading {
  const reading = readDate(text);
  const isWordy = reading.kind === 'date' && (reading.isWordy || LOOKS_LIKE_MONTH.test(text));
  return isWordy ? unclear('It says more than a date.') : reading;
}
