import type { Node } from 'prosemirror-model';
import {
  dateFactsOf,
  dateKindOf,
  isOfPapers,
  readingOf,
  spanAndBulkIn,
  spanOf,
} from '../../description/dates/dates.ts';
import { UNIT_DATES } from '../../description/titles.ts';
import { hasLooseDates } from '../../description/surroundings.ts';
import { plainText } from '../../document/describe.ts';
import { attribute, textNodes } from '../../document/element.ts';
import { select } from '../../document/selector.ts';
import { readDate } from '../../ead/dates/read-date.ts';
import { cover, earliest, inWords, latest, overlap, toNormal } from '../../ead/dates/span.ts';
import { monthOf } from '../../ead/dates/vocabulary.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { withLooseText } from '../fixes/lines.ts';
import { settingValue } from '../fixes/values.ts';
import type { Check } from '../profile/visit.ts';

/** A year and the one or two digits that end its range, as in "1860-65", with a look at the word after them. */
const SHORT_END = /(?<![\d/-])(\d{4}s?\s*[-–—/]\s*)(\d\d?)(?!\d|[/.-]\d|st|nd|rd|th)(s?)(?=\.?\s*(\p{L}*))/gu;
/** "5/14/65", "’65", "May 14, 65", or two digits that are too many for a day. */
const SHORT_YEAR =
  /(?<![\d/.-])\d\d?([/.-])\d\d?\1\d\d(?![\d/-])|(?<!\d)['’]\d\d(?!\d)|\p{L}\.? \d\d?, \d\d\W*$(?<!\d{4}.*)|(?<![\p{L}\d/–—-]|[-–—] )(?:3[2-9]|[4-9]\d)s?(?![\p{L}\d?]|-(?!\d))/u;
const OTHER_ERA = /\b(?:A\.? ?[DH]|B\.? ?C|C\.? ?E)/;

/** In "1950-06" the digits are a month, and in "1950-12 June 1951" a day. */
function endsInYear([, start = '', digits = '', , next = '']: readonly string[]): boolean {
  if (monthOf(next.toLowerCase()) !== undefined) return false;
  const reading = readDate(start + digits);
  return reading.kind !== 'date' || reading.span.start.month === undefined;
}

function withFullYears(text: string): string {
  return text.replace(SHORT_END, (...found: string[]) => {
    const [whole = '', start = '', , decade = ''] = found;
    const reading = readDate(whole);
    if (!endsInYear(found) || reading.kind !== 'date') return whole;
    return `${start}${reading.span.end.year - (decade ? 9 : 0)}${decade}`;
  });
}

const withYearsWritten = (date: Node): Node => withLooseText(date, (text) => textNodes(withFullYears(text)));

/** How the years of a date are written, and how they agree with each other. */
export const YEAR_CHECKS = {
  // For a rule at `unitdate` or `date`.
  'four-digit-years': ({ node, report }) => {
    const text = plainText(node);
    if (!/(?<!\d)\d\d?(?!\d)/.test(text) || OTHER_ERA.test(text)) return;
    if (![...text.matchAll(SHORT_END)].some(endsInYear) && !SHORT_YEAR.test(text)) return;
    const written = plainText(withYearsWritten(node));
    const reason = 'The short year is read as the next one that ends in those digits.';
    report({
      detail: `This reads ${quote(text)}.`,
      fix: written === text ? undefined : proposal(`Write ${quote(written)}`, reason, withYearsWritten),
    });
  },

  'bulk-stands-apart': ({ node, report }) => {
    if (spanAndBulkIn(plainText(node))[1]) report({ detail: `This reads ${quote(plainText(node))}.` });
  },

  'normal-has-same-years': ({ node, around, report }) => {
    const reading = readingOf(node);
    const span = attribute(node, 'normal') ? spanOf(node) : undefined;
    if (!span || reading.kind !== 'date' || reading.period || hasLooseDates(around) || dateFactsOf(node).doubt) return;
    const isSame = span.start.year === reading.span.start.year && span.end.year === reading.span.end.year;
    // The base profile reports two spans that do not even overlap.
    if (isSame || !overlap(span, reading.span)) return;
    const normal = toNormal(reading.span);
    report({
      attribute: 'normal',
      detail: `The text says ${inWords(reading.span)}, but the normalized date is ${toNormal(span)}.`,
      fix: settingValue('normal', normal, 'It is what the words of the date say.'),
    });
  },

  // For a rule at `archdesc`.
  'bulk-within-span': (visit) => {
    const dates = select(visit, UNIT_DATES).filter(({ node }) => isOfPapers(node));
    const spans = dates.flatMap(({ node }) => (dateKindOf(node) === 'bulk' ? [] : (spanOf(node) ?? [])));
    if (!spans.length) return;
    const whole = cover(spans);
    for (const { node, pos } of dates) {
      const bulk = dateKindOf(node) === 'bulk' ? spanOf(node) : undefined;
      if (bulk && (latest(bulk.start) < earliest(whole.start) || earliest(bulk.end) > latest(whole.end)))
        visit.report({ pos, detail: `The bulk dates are ${inWords(bulk)}, but the span is ${inWords(whole)}.` });
    }
  },
} satisfies Record<string, Check>;
