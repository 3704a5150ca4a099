import { rememberedByText } from '../remembered-by-text.ts';

/** A year, a month or a day. */
export interface Point {
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
}

export interface Span {
  readonly start: Point;
  readonly end: Point;
}

/** The first and the last day that a point covers, as numbers that sort. */
export const earliest = ({ year, month = 1, day = 1 }: Point): number => year * 10_000 + month * 100 + day;
export const latest = ({ year, month = 12, day = 31 }: Point): number => year * 10_000 + month * 100 + day;

export function exists({ year, month, day }: Point): boolean {
  if (month === undefined) return day === undefined;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return days !== undefined && (day === undefined || (day >= 1 && day <= days));
}

export const isReversed = ({ start, end }: Span): boolean => earliest(start) > latest(end);
export const overlap = (a: Span, b: Span): boolean =>
  earliest(a.start) <= latest(b.end) && earliest(b.start) <= latest(a.end);

/** The span from the first start to the last end. */
export function cover(spans: readonly Span[]): Span {
  return spans.reduce((all, { start, end }) => ({
    start: earliest(start) < earliest(all.start) ? start : all.start,
    end: latest(end) > latest(all.end) ? end : all.end,
  }));
}

/** A span as the value of `normal`. */
export function toNormal({ start, end }: Span): string {
  const write = ({ year, month, day }: Point): string =>
    (year < 0 ? '-' : '') +
    [
      String(Math.abs(year)).padStart(4, '0'),
      ...[month, day].flatMap((part) => (part ? String(part).padStart(2, '0') : [])),
    ].join('-');
  return write(start) === write(end) ? write(start) : `${write(start)}/${write(end)}`;
}

function pointOf(text: string): Point | undefined {
  const found = /^(-?\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(text) ?? /^(-?\d{4})(\d\d)(\d\d)$/.exec(text);
  if (!found) return undefined;
  const [, year, month, day] = found;
  return { year: Number(year), month: month ? Number(month) : undefined, day: day ? Number(day) : undefined };
}

const MOST_REMEMBERED = 5000;

/** The span that a `normal` value stands for, possible or not. Undefined if it is not in a form of ISO 8601. */
export const fromNormal: (normal: string) => Span | undefined = rememberedByText(MOST_REMEMBERED, spanIn);

function spanIn(normal: string): Span | undefined {
  const text = normal.trim();
  const slash = text.indexOf('/');
  const start = pointOf(slash < 0 ? text : text.slice(0, slash));
  const end = slash < 0 ? start : pointOf(text.slice(slash + 1));
  return start && end && { start, end };
}

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

/** "3 May 1923 to 1925" */
export function inWords({ start, end }: Span): string {
  const write = ({ year, month, day }: Point): string =>
    [day, month && MONTH_NAMES[month - 1], year].filter((part) => part !== undefined).join(' ');
  return write(start) === write(end) ? write(start) : `${write(start)} to ${write(end)}`;
}
