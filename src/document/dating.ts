import type { Node } from 'prosemirror-model';
import { readDate, type DateReading } from '../ead/dates/read-date.ts';
import { cover, exists, fromNormal, isReversed, toNormal, type Span } from '../ead/dates/span.ts';
import { plainText } from './describe.ts';
import { attribute, nameOf, withAttribute } from './element.ts';
import { select } from './selector.ts';

/** How a repository turns the text of a date into `normal` and `certainty`. */
export interface DatePractice {
  /** "circa 1850" reaches this many years to each side. */
  readonly circaYears?: number;
  /** Decades, centuries and doubtful dates are all `approximate`. */
  readonly alwaysApproximate?: boolean;
  /** "undated" may take the span of the collection. */
  readonly undatedTakesCollection?: boolean;
}

interface DateValues {
  readonly normal?: string;
  readonly certainty?: string;
}

export const isDateElement = (node: Node): boolean => nameOf(node) === 'unitdate' || nameOf(node) === 'date';

/** How the text of a date element reads. One in another calendar or era is not read. */
export function readingOf(date: Node): DateReading {
  const foreign =
    !/^(gregorian)?$/i.test(attribute(date, 'calendar') ?? '') || !/^(ce|ad)?$/i.test(attribute(date, 'era') ?? '');
  return foreign ? { kind: 'unclear', reason: 'It is in another calendar or era.' } : readDate(plainText(date));
}

/** The attributes that follow from the text of a date element. Both are absent if it is not clear. */
export function valuesFor(date: Node, { circaYears = 0, alwaysApproximate }: DatePractice): DateValues {
  const reading = readingOf(date);
  if (reading.kind !== 'date') return {};
  const { span, certainty, period } = reading;
  const { start, end } = span;
  const widened = certainty === 'approximate' && start.year === end.year && !start.month && !end.month;
  return {
    normal: toNormal(
      widened ? { start: { year: start.year - circaYears }, end: { year: end.year + circaYears } } : span,
    ),
    certainty: alwaysApproximate && (certainty || period) ? 'approximate' : certainty,
  };
}

/** Whether two `normal` values, either of which may be absent, say the same. */
export function sameNormal(a: string | undefined, b: string | undefined): boolean {
  const spell = (normal = ''): string => {
    const span = fromNormal(normal);
    return span ? toNormal(span) : normal.trim();
  };
  return spell(a) === spell(b);
}

/** `date` with the `normal` and `certainty` that it lacks. */
export function withDateFilled(date: Node, practice: DatePractice): Node {
  const { normal, certainty } = valuesFor(date, practice);
  if (!normal || attribute(date, 'normal')?.trim()) return date;
  return withAttribute(withAttribute(date, 'normal', normal), 'certainty', attribute(date, 'certainty') ?? certainty);
}

/** `typed`, a date whose text has changed since `before`, with the attributes that came from the old text updated. */
export function withDateFollowed(typed: Node, before: Node, practice: DatePractice): Node {
  const [wasBulk, isBulk] = [before, typed].map((node) => /^\W*bulk/i.test(node.textContent));
  const retyped = wasBulk !== isBulk && nameOf(typed) === 'unitdate';
  const date = retyped ? withAttribute(typed, 'type', isBulk ? 'bulk' : 'inclusive') : typed;
  const old = valuesFor(before, practice);
  const fresh = valuesFor(date, practice);
  const normal = attribute(date, 'normal');
  const reading = readingOf(before);
  const choices = reading.kind === 'ambiguous' ? reading.spans.map(toNormal) : [];
  const derived = [old.normal, valuesFor(before, {}).normal, ...choices];
  if (normal && !derived.some((candidate) => sameNormal(normal, candidate))) return date;
  const certainty = attribute(date, 'certainty');
  const followed = normal && sameNormal(normal, fresh.normal) ? date : withAttribute(date, 'normal', fresh.normal);
  return !certainty || certainty === old.certainty ? withAttribute(followed, 'certainty', fresh.certainty) : followed;
}

/** The span of a date element: by its `normal` if that is usable, or else by its text. */
export function spanOf(date: Node): Span | undefined {
  const span = fromNormal(attribute(date, 'normal') ?? '');
  if (span && exists(span.start) && exists(span.end) && !isReversed(span)) return span;
  const reading = readingOf(date);
  return reading.kind === 'date' ? reading.span : undefined;
}

export const UNIT_DATES = 'did/unitdate, did/unittitle/unitdate';

/** The span of all the dates of a collection or component. */
export function unitSpan(unit: Node): Span | undefined {
  let span: Span | undefined;
  for (const { node } of select({ node: unit, pos: 0 }, UNIT_DATES)) {
    const own = spanOf(node);
    if (own) span = span ? cover([span, own]) : own;
  }
  return span;
}
