import type { Node } from 'prosemirror-model';
import { withDateFilled } from '../../../description/dates/normal-dates.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import { createElement } from '../../../document/element.ts';
import { readDate } from '../../../ead/dates/read-date.ts';
import {
  earliest,
  fromNormal,
  isReversed,
  latest,
  MONTH_NAMES,
  overlap,
  type Span,
  toNormal,
} from '../../../ead/dates/span.ts';
import { toToken } from '../../../ead/values.ts';
import { quote } from '../../../ead/wording.ts';
import { append, leastOf, mostOf } from '../../long-lists.ts';
import { audienceOf } from '../../staff-marks.ts';
import { flagIn } from '../columns/flags.ts';
import { type Doubting, type Fact, type Statement, type Style } from './fact.ts';

/** A date as it is written, with its span if that is known. */
interface Dated {
  readonly text: string;
  readonly span: Span | undefined;
  /** The span is not to be taken from the text, whether there is one or not. */
  readonly isGiven: boolean;
}

function spanIn(text: string): Span | undefined {
  const reading = readDate(text);
  return reading.kind === 'date' ? reading.span : undefined;
}

function datedBy({ text, normal }: Fact): Dated {
  if (normal === undefined) return { text, span: spanIn(text), isGiven: false };
  return { text, span: normal === null ? undefined : fromNormal(normal), isGiven: true };
}

/** A date whose month and day may be in columns of their own. */
function assembled(
  year: Fact | undefined,
  month: Fact | undefined,
  day: Fact | undefined,
  doubt: Doubting,
): Dated | undefined {
  if (!month && !day) return year && datedBy(year);
  const name = month && (MONTH_NAMES[Number(month.text) - 1] ?? month.text);
  const text = [[name, day?.text.replace(/^0/, '')].filter(Boolean).join(' '), year?.text]
    .filter(Boolean)
    .join(day ? ', ' : ' ');
  const span = month && year ? spanIn(text) : undefined;
  if (!span) doubt(`Its year, month and day do not make a date: ${quote(text)}.`);
  return { text, span, isGiven: !span };
}

function rangeOf(begin: Dated | undefined, end: Dated | undefined, doubt: Doubting): Dated | undefined {
  if (!begin || !end || begin.text === end.text) return begin ?? end;
  const text = [begin.text, end.text].join(/[-\s/]/.test(begin.text + end.text) ? ' - ' : '-');
  const span = begin.span && end.span && { start: begin.span.start, end: end.span.end };
  if (span && isReversed(span)) doubt(`Its dates end before they start: ${quote(text)}.`);
  return { text, span: span && !isReversed(span) ? span : undefined, isGiven: !!span || begin.isGiven || end.isGiven };
}

/** Whether `range` only spells `written` out to the day, as 1961-08-01 does "August 1961". */
function isPadded(written: Span, range: Span): boolean {
  const endsAlike =
    [latest(written.end), earliest(written.end)].includes(earliest(range.end)) ||
    latest(written.end) === latest(range.end);
  return earliest(written.start) === earliest(range.start) && endsAlike;
}

/** A date in words and its start and end are one date, unless they disagree. */
function reconciled(written: Dated | undefined, range: Dated | undefined, doubt: Doubting): Dated[] {
  if (!written || !range) return [written ?? range ?? []].flat();
  if (!range.span)
    return (range.text.match(/\d{4}/g) ?? []).every((year) => written.text.includes(year))
      ? [written]
      : [written, range];
  if (written.span && isPadded(written.span, range.span)) return [written];
  const years = (written.text.match(/\d{4}/g) ?? []).map(Number);
  const said =
    written.span ??
    (years.length ? { start: { year: leastOf(years) - 1 }, end: { year: mostOf(years) + 1 } } : undefined);
  if (!said || overlap(said, range.span)) return [{ text: written.text, span: range.span, isGiven: true }];
  doubt(
    `Its date, ${quote(written.text)}, does not agree with its start and end, ${quote(range.text)}. Both are kept.`,
  );
  return [written, range];
}

/** The dates in one statement. */
function datesIn(statement: Statement, doubt: Doubting): Dated[] {
  const part = (role: string): Fact | undefined => statement.get(role);
  const words = part('unitdate') ?? part('bulk');
  const isYear = !part('begin') && (part('month') ?? part('day')) !== undefined && /^\d{4}$/.test(words?.text ?? '');
  const begin = assembled(isYear ? words : (part('begin') ?? part('bulk-begin')), part('month'), part('day'), doubt);
  const end = assembled(part('end') ?? part('bulk-end'), part('end-month'), part('end-day'), doubt);
  return reconciled(words && !isYear ? datedBy(words) : undefined, rangeOf(begin, end, doubt), doubt);
}

/** Whether `date` only says again what `earlier` does, as a second pair of columns with whole days may. */
const repeats = (date: Dated, earlier: Dated): boolean =>
  !!date.span && !!earlier.span && isPadded(earlier.span, date.span);

/** The certainty that a cell states, in a word or by a mark under "Circa". */
function certaintyIn(word: string): string {
  const isCirca = flagIn(word) ?? (/^(circa|ca?\.?)$/.test(word) || undefined);
  if (isCirca === undefined) return word;
  return isCirca ? 'approximate' : '';
}

/** The date elements of a row. Where dates stand in titles, those for readers are inline. */
export function dateElements(statements: readonly Statement[], { habits, flavour }: Style, doubt: Doubting): Node[] {
  const plain: Dated[] = [];
  return statements.flatMap((statement) => {
    const word = (role: string): string => statement.get(role)?.text.toLowerCase() ?? '';
    const type = [...statement.keys()].some((role) => role.startsWith('bulk'))
      ? 'bulk'
      : /^(bulk|inclusive)/.exec(word('date-type'))?.[0];
    const event = word('date-label') === 'creation' ? '' : word('date-label');
    const certainty = certaintyIn(word('date-certainty'));
    const isForStaff = [...statement.values()].some((fact) => fact.isForStaff);
    const isPlain = type !== 'bulk' && !event && !isForStaff;
    const dates = datesIn(statement, doubt).filter((date) => !isPlain || !plain.some((other) => repeats(date, other)));
    if (isPlain) append(plain, dates);
    return dates.map(({ text, span, isGiven }) => {
      const attributes = {
        ...audienceOf(isForStaff),
        ...(type && { type }),
        ...(event && { datechar: toLineText(event) }),
        ...(certainty && { certainty: toToken(certainty, flavour) }),
        ...(isGiven && span && { normal: toNormal(span) }),
      };
      const date = createElement('unitdate', toLineText(text), {
        inline: habits.datesInTitle && !isForStaff,
        attributes,
      });
      return isGiven ? date : withDateFilled(date, habits.dates);
    });
  });
}
