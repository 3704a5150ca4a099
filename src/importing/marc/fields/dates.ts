import type { Node } from 'prosemirror-model';
import { readingOf, saysBulk, spanAndBulkIn } from '../../../description/dates/dates.ts';
import { lettersOf } from '../../../document/describe.ts';
import { attribute, createElement, withAttribute } from '../../../document/element.ts';
import { quote } from '../../../ead/wording.ts';
import { given, partOf, tagged, type Entry, type Part } from './entry.ts';
import { balanced, bare, joined } from './punctuation.ts';

/** The years in positions 06 to 14 of field 008. */
interface CodedDates {
  readonly entry: Entry;
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

const NO_END = 9999;
const RANGE = /\d{4}\]? ?[-–](?!\d\d?(?!\d))/;

function codedDatesIn(entries: readonly Entry[]): CodedDates | undefined {
  const [entry] = tagged(entries, /^008$/);
  const [, type, first, second = ''] = /^.{6}([eikmqst])(\d{4})(.{0,4})/.exec(entry?.value ?? '') ?? [];
  if (!entry || !type) return undefined;
  const start = Number(first);
  // The second date of these types is a day or a copyright. An end that is partly unknown, as in "19uu", is no year.
  const end = /[est]/.test(type) || /^[\s#|^]*$/.test(second) ? start : Number(second);
  return start > 0 && start < NO_END && end >= start ? { entry, type, start, end } : undefined;
}

const fourDigits = (year: number): string => String(year).padStart(4, '0');
const yearsOf = ({ start, end }: CodedDates): string =>
  start === end ? String(start) : `${start}-${end === NO_END ? '' : end}`;

function dateElement(written: string, isBulk: boolean, datechar?: string): Node {
  const text = bare(balanced(bare(written).replace(/^\(([^()]*)\)$/, '$1')));
  const type = isBulk || saysBulk(text) ? 'bulk' : RANGE.test(text) && 'inclusive';
  return createElement('unitdate', text, { attributes: given({ type, datechar }) });
}

/** The elements for "1901-1950" or for "1901-1950 (bulk 1920-1930)". */
function spanElements(text: string, datechar?: string): Node[] {
  const [span, bulk] = spanAndBulkIn(text);
  const dates = [span && dateElement(span, false, datechar), bulk && dateElement(bulk, true, datechar)];
  return dates.filter((date) => date !== '');
}

/** What happened at the date of field 264, by its second indicator. Production is the usual making of papers. */
const EVENTS: Readonly<Record<string, string | undefined>> = {
  1: 'publication',
  2: 'distribution',
  3: 'manufacture',
  4: 'copyright',
};

/** "c1863", "©1863" or "p1985", alone or after the date of publication. To a cataloger, this "c" is not "circa". */
const COPYRIGHT = /^(?:(.*\d.*?),? )?\[?([cp]|[©℗] ?|cop(?:\.|yright) ?)(\d{4})\]?$/i;

function imprintElements(entry: Entry, text: string, event: string | undefined): Node[] {
  const isProduction = entry.tag === '264' && !event;
  const [, published = '', sign, year] = (!isProduction && COPYRIGHT.exec(bare(text))) || [];
  if (!year) return spanElements(text, event);
  if (sign === 'c' && !published && !entry.peek('b') && event !== 'copyright')
    entry.doubts.push(`${quote(`c${year}`)} was taken as a copyright date. Change it if it means “circa”.`);
  return [...spanElements(published, event), dateElement(year, false, 'copyright')];
}

/** What a date says, however it is spaced. */
const keyOf = (date: Node): string =>
  [
    attribute(date, 'type'),
    attribute(date, 'datechar'),
    lettersOf(date.textContent),
    date.textContent.includes('?'),
  ].join();

/** The dates of 260 and 264. Beside those of the title, one that names no event is left for a note, unless it repeats. */
function imprintDates(entries: readonly Entry[], ofTitle: readonly Part[]): Part[] {
  const twinOf = (date: Node): Node | undefined => ofTitle.find(({ node }) => keyOf(node) === keyOf(date))?.node;
  return tagged(entries, /^26[04]$/).flatMap((entry) => {
    const event = entry.tag === '264' ? EVENTS[entry.second] : undefined;
    const isWanted = (text: string): boolean => !!event || !ofTitle.length || spanElements(text).every(twinOf);
    const dates = entry.texts('c', isWanted).flatMap((text) => imprintElements(entry, text, event));
    return dates.map((date) => partOf(twinOf(date) ?? date, entry));
  });
}

const isBulk = ({ node }: Part): boolean => attribute(node, 'type') === 'bulk';

/** The one date that 008 encodes. Its years serve as the normalized date where the words give none. */
function withCodedYears(part: Part, coded: CodedDates): Part {
  const reading = readingOf(part.node);
  const { start, end, entry } = coded;
  if (reading.kind === 'date') {
    if (reading.span.start.year === start && reading.span.end.year === end)
      return partOf(part.node, ...part.from, entry);
    entry.doubts.push(`It has the years ${yearsOf(coded)}, but ${quote(part.node.textContent)} was taken as the date.`);
    return part;
  }
  if (end === NO_END) return part;
  const normal = [...new Set([start, end])].map(fourDigits).join('/');
  return partOf(withAttribute(part.node, 'normal', normal), ...part.from, entry);
}

/** The dates of the papers: from 245, and 260 or 264, or else from 008. `inTitle` is what the title's words ended in. */
export function datesIn(entries: readonly Entry[], inTitle: string): Part[] {
  const ofTitle = tagged(entries, /^245$/).flatMap((entry, index) => {
    const span = entry.texts('f').reduce((all, text) => joined(all, ',', text), index ? '' : inTitle);
    const bulk = entry.texts('g').map((text) => dateElement(text, true));
    return [...spanElements(span), ...bulk].map((node) => partOf(node, entry));
  });
  const parts = [...ofTitle, ...imprintDates(entries, ofTitle)];
  const coded = codedDatesIn(entries);
  if (!coded) return parts;
  const isCodedBulk = coded.type === 'k';
  const rivals = parts.filter((part) => isBulk(part) === isCodedBulk);
  const [only, ...others] = new Set(rivals.map(({ node }) => node));
  if (only) return parts.map((part) => (part.node === only && !others.length ? withCodedYears(part, coded) : part));
  const date = dateElement(yearsOf(coded), isCodedBulk);
  const node = coded.type === 'q' ? withAttribute(date, 'certainty', 'questionable') : date;
  return isCodedBulk ? [...parts, partOf(node, coded.entry)] : [partOf(node, coded.entry), ...parts];
}
