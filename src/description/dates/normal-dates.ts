import type { Node } from 'prosemirror-model';
import { attribute, nameOf, withAttribute } from '../../document/element.ts';
import { fromNormal, toNormal } from '../../ead/dates/span.ts';
import { isPlaceholder, readingOf, saysBulk } from './dates.ts';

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
  if (!normal || !isPlaceholder(attribute(date, 'normal') || '0')) return date;
  return withAttribute(withAttribute(date, 'normal', normal), 'certainty', attribute(date, 'certainty') ?? certainty);
}

/** `typed`, a date whose text has changed since `before`, with the attributes that came from the old text updated. */
export function withDateFollowed(typed: Node, before: Node, practice: DatePractice): Node {
  const [wasBulk, isBulk] = [before, typed].map((node) => saysBulk(node.textContent));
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
