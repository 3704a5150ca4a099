import { cover, exists, isReversed, type Point, type Span } from './span.ts';
import { tokenize, type Token } from './tokens.ts';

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
  /** This date ends a range: a dash or "to" joins it to the date before. */
  readonly continues: boolean;
}

const LAST_YEAR = 2199;
const SLOTS = { year: 'year', month: 'month', number: 'day' } as const;
const unclear = (reason: string): DateReading => ({ kind: 'unclear', reason });

/** Groups tokens into dates. `pick` chooses among the readings of an ambiguous one. Undefined for an open range. */
function mentionsIn(tokens: readonly Token[], pick: number): Mention[] | undefined {
  const mentions: Mention[] = [];
  let current: Mention | undefined;
  let through = false;
  for (const [index, token] of tokens.entries()) {
    // Dashes within one date, as in "14-May-1923", are no range.
    const kinds = (from: number): string =>
      tokens
        .slice(Math.max(from, 0), from + 5)
        .map(({ kind }) => kind)
        .join(' ');
    const joined = /^(number through month through year|year through month through number)$/;
    if (
      token.kind === 'through' &&
      tokens.length === 5 &&
      (joined.test(kinds(index - 1)) || joined.test(kinds(index - 3)))
    )
      continue;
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
      if (!current || current[slot] !== undefined) {
        current = { continues: through, yearFirst: slot === 'year' };
        mentions.push(current);
      }
      current[slot] = token.value;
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

function spansOf(mentions: readonly Mention[]): Span[] | DateReading {
  const spans: Span[] = [];
  for (const [index, mention] of mentions.entries()) {
    const point = completed(mention, mentions, index);
    let span = mention.span ?? (point && { start: point, end: point });
    if (!span) return unclear('It has no year.');
    if (!exists(span.start) || !exists(span.end) || span.end.year > LAST_YEAR) return unclear('There is no such date.');
    const rangeStart = mention.continues ? spans.pop()?.start : undefined;
    if (rangeStart) span = { start: rangeStart, end: span.end };
    if (isReversed(span)) return unclear('It ends before it starts.');
    spans.push(span);
  }
  return spans;
}

function read(text: string): DateReading {
  const { tokens, marks, unknown } = tokenize(text);
  if (unknown) return unclear(`“${unknown}” is not part of a date that Fondly knows.`);
  if (marks.has('short-year')) return unclear('The year needs all four digits.');
  if (marks.has('double-year')) return unclear('It has a double year, as in the Old Style calendar.');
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
  };
}

const MAX_REMEMBERED = 20_000;
const MAX_LENGTH = 400;
const remembered = new Map<string, DateReading>();

/** Reads a date as archivists write them. It never guesses: what can mean two things is `ambiguous`. */
export function readDate(text: string): DateReading {
  if (text.length > MAX_LENGTH) return unclear('It is too long to be a date.');
  let reading = remembered.get(text);
  if (!reading) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    reading = read(text);
    remembered.set(text, reading);
  }
  return reading;
}
