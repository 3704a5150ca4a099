import type { Node } from 'prosemirror-model';
import { type DateQuestion, questionAbout } from '../../description/dates/unsettled-dates.ts';
import { datesOf } from '../../description/titles.ts';
import { childNamed } from '../../document/describe.ts';
import { withAttribute } from '../../document/element.ts';
import { type Span, toNormal } from '../../ead/dates/span.ts';
import { withWholeDates } from '../columns.ts';
import { replacing, withOverview } from '../fields.ts';

/** A date whose words do not say for certain when it is, and that has no normalized date to say so. */
export interface DateDoubt extends DateQuestion {
  readonly date: Node;
}

/** The first date of a component that is in doubt. "Undated" and an open range are not. */
export function doubtOf(unit: Node): DateDoubt | undefined {
  for (const { node: date } of datesOf(unit)) {
    const question = questionAbout(date);
    if (question) return { date, ...question };
  }
  return undefined;
}

/** `unit` with `span` as the normalized form of its first date that is in doubt. The words of that date stay. */
export function withDateSettled(unit: Node, span: Span): Node {
  const date = doubtOf(unit)?.date;
  if (!date) return unit;
  const holds = (field: Node): boolean => field === date || field.children.includes(date);
  const field = childNamed(unit, 'did')?.children.find(holds);
  if (!field) {
    // The date is a phrase at the end of the title, with words outside its tag.
    const whole = withOverview(unit, withWholeDates);
    return whole.eq(unit) ? unit : withDateSettled(whole, span);
  }
  const settled = withAttribute(date, 'normal', toNormal(span));
  return withOverview(unit, (did) =>
    replacing(did, [field], [field === date ? settled : replacing(field, [date], [settled])]),
  );
}
