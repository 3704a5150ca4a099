import type { Node } from 'prosemirror-model';
import {
  dateKindOf,
  eventIn,
  kindInAnalog,
  kindInLabel,
  readingOf,
  spanAndBulkIn,
  spanOf,
} from '../../description/dates/dates.ts';
import { type DatePractice, valuesFor } from '../../description/dates/normal-dates.ts';
import { hasLooseDates } from '../../description/surroundings.ts';
import { plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  nameOf,
  textNodes,
  withAttribute,
  withContent,
  withSpelling,
} from '../../document/element.ts';
import { readDate, readDateInTitle } from '../../ead/dates/read-date.ts';
import { leadsOn } from '../../description/titles.ts';
import { select } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { inWords, overlap, type Span, toNormal } from '../../ead/dates/span.ts';
import { proposal } from '../finding.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';
import { withEdgeSpacesOf } from './lines.ts';

/** One date or range from a longer text. `before` is what separates it from the previous one in a line. */
interface Piece {
  readonly before: string;
  readonly text: string;
  readonly isBulk: boolean;
}

function standsAlone(text: string): boolean {
  const reading = readDate(text);
  return reading.kind === 'undated' || (reading.kind === 'date' && reading.parts === 1);
}

/** The dates that `text` lists. It stays whole if one of them needs the year or the month of another. */
function piecesIn(text: string, isBulk: boolean, separator: RegExp): Piece[] {
  const pieces: Piece[] = [];
  let before = ' ';
  let pending = '';
  for (const [index, part] of text.split(separator).entries()) {
    const isSeparator = index % 2 === 1;
    if (isSeparator && !pending) before = part;
    else pending += part;
    if (isSeparator || !standsAlone(pending)) continue;
    pieces.push({ before, text: pending, isBulk });
    pending = '';
  }
  const hasOpenBracket = pieces.some((piece) => /[([][^)\]]*$/.test(piece.text));
  return pending || hasOpenBracket ? [{ before: ' ', text, isBulk }] : pieces;
}

function piecesOf(date: Node): Piece[] {
  const [span, bulk] = spanAndBulkIn(plainText(date));
  // Between two fields there is no place for the word "and".
  const separator = date.isInline ? /([,;]? and |[,;] ?(?!\s*(?:or|and)\b))/ : /([,;] ?(?!\s*(?:or|and)\b))/;
  const spans = piecesIn(span, !bulk && dateKindOf(date) === 'bulk', separator);
  if (!bulk) return spans;
  const bulks = piecesIn(bulk, true, separator);
  const isInParentheses = date.isInline && bulks.length === 1;
  return [...spans, ...bulks.map((piece) => (isInParentheses ? { ...piece, text: `(${piece.text})` } : piece))];
}

/** `date` as an inclusive or a bulk date, by its type and by any label or MARC field that it has. */
function withKind(date: Node, kind: 'inclusive' | 'bulk'): Node {
  const label = attribute(date, 'label');
  const analog = attribute(date, 'encodinganalog');
  let marked = withAttribute(date, 'type', kind);
  if (label && !eventIn(label) && (kindInLabel(label) ?? 'inclusive') !== kind)
    marked = withAttribute(marked, 'label', kind === 'bulk' ? 'Bulk Dates' : 'Dates');
  if ((kindInAnalog(analog) ?? kind) !== kind)
    marked = withAttribute(marked, 'encodinganalog', kind === 'bulk' ? '245$g' : '245$f');
  return marked;
}

function split(date: Node, practice: DatePractice): Node[] {
  const pieces = piecesOf(date);
  if (pieces.length < 2) return [date];
  const hasBulk = pieces.some(({ isBulk }) => isBulk);
  const certainty = attribute(date, 'certainty');
  const isCertaintyInWords = !certainty || certainty === valuesFor(date, practice).certainty;
  const parts = pieces.flatMap(({ before, text, isBulk }, index) => {
    let part = withContent(index ? withAttribute(date, 'id', undefined) : date, textNodes(text));
    const values = valuesFor(part, practice);
    part = withAttribute(withSpelling(part, { texts: undefined }), 'normal', values.normal);
    if (isCertaintyInWords) part = withAttribute(part, 'certainty', values.certainty);
    if (hasBulk) part = withKind(part, isBulk ? 'bulk' : 'inclusive');
    return index && date.isInline ? [...textNodes(before), part] : [part];
  });
  return withEdgeSpacesOf(date, parts);
}

const splitDates: NamedFix = ({ node, around, profile }) => {
  const isRepeatable = node.isInline || nameOf(node) === 'unitdate';
  if (!isRepeatable || hasLooseDates(around) || node.childCount !== 1 || !node.child(0).isText) return undefined;
  const reading = readingOf(node);
  const span = spanOf(node);
  if (reading.kind !== 'date' || !span || !overlap(span, reading.span)) return undefined;
  const pieces = piecesOf(node);
  const hasBulk = pieces.some(({ isBulk }) => isBulk);
  const type = attribute(node, 'type');
  if (pieces.length < 2 || (hasBulk && type && !kindInLabel(type))) return undefined;
  const reason = hasBulk
    ? 'The words give bulk dates, and each part gets its own type and normalized date.'
    : 'The words list dates that each stand alone, and each gets its own normalized date.';
  return proposal('Split the dates', reason, (date) => split(date, profile.dates));
};

/** The text at the end of a title as its words, the date that a comma sets off from them, and what closes the line. */
function dateAtEndOf(title: Node): [words: string, date: string, closing: string] | undefined {
  const text = title.lastChild?.text ?? '';
  const closing = /\.?\s*$/.exec(text)?.[0] ?? '';
  for (const { index } of text.matchAll(/,\s/g)) {
    const date = text.slice(index + 1, text.length - closing.length).trim();
    if (readDateInTitle(date).kind !== 'date') continue;
    return leadsOn(text.slice(0, index).replace(/ \d\d?$/, '')) ? undefined : [text.slice(0, index + 1), date, closing];
  }
  return undefined;
}

function withDateTagged(title: Node): Node {
  const [words, date, closing = ''] = dateAtEndOf(title) ?? [];
  if (!words || !date) return title;
  const tagged = [...textNodes(`${words} `), createElement('unitdate', date, { inline: true }), ...textNodes(closing)];
  return withContent(title, [...title.children.slice(0, -1), ...tagged]);
}

const tagDateInTitle: NamedFix = (visit) => {
  const [title] = select(visit, 'unittitle');
  const date = title && dateAtEndOf(title.node)?.[1];
  if (!title || !date || select(visit, 'unitdate, unittitle/unitdate').length) return undefined;
  return aimedAt(title.pos, proposal(`Tag ${quote(date)}`, 'It is a date at the end of the title.', withDateTagged));
};

/** The one day that the words of a date name. Of two readings, it is the one with the month first. */
function dayIn(date: Node): Span | undefined {
  const reading = readingOf(date);
  const isMonthFirst = reading.kind === 'ambiguous' && /^\d\d?\/\d\d?\/\d{4}\W*$/.test(plainText(date));
  const span =
    reading.kind === 'date' && !reading.certainty ? reading.span : isMonthFirst ? reading.spans[0] : undefined;
  const stated = spanOf(date);
  const isOneDay = span?.start.day && !toNormal(span).includes('/');
  return isOneDay && (!stated || overlap(stated, span)) ? span : undefined;
}

const monthDayYear: NamedFix = ({ node }) => {
  const span = node.childCount === 1 && node.child(0).isText ? dayIn(node) : undefined;
  if (!span) return undefined;
  const text = toNormal(span).replace(/^(\d+)-(\d+)-(\d+)$/, '$2/$3/$1');
  const opening = /^\s*/.exec(node.textContent)?.[0] ?? '';
  const closing = /[.,]?\s*$/.exec(node.textContent)?.[0] ?? '';
  return proposal(`Write ${quote(text)}`, `The date reads as ${inWords(span)}.`, (date) =>
    withContent(date, textNodes(opening + text + closing)),
  );
};

/** Changes that split, tag or rewrite dates. */
export const DATE_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `unitdate` or `date`.
  'split-dates': splitDates,
  'month-day-year': monthDayYear,
  // For a rule at `did`.
  'tag-date-in-title': tagDateInTitle,
};
