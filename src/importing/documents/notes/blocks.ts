import type { Node } from 'prosemirror-model';
import { withDateFilled } from '../../../description/dates/normal-dates.ts';
import { hasWordsIn } from '../../../document/describe.ts';
import { createElement, createRun, withAudience } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import type { Style } from '../../sheets/describing.ts';
import { audienceOf, hasStaffMark, hasStaffRemark, isRestriction, isStaffNote } from '../../staff-marks.ts';
import { bareDate, lengthOfLeadingDate } from '../dated-titles.ts';
import { Outcomes, type Footnote } from '../outcomes.ts';
import { endsOpen, goesOn, IN_LINE, type Row } from '../rows.ts';
import { inlineNodes, plainOf, sliced, splitAt, unwrapped, type RichText } from '../texts.ts';
// The rows under a heading as paragraphs, lists, chronologies and tables.

/** Rows that are one paragraph. */
export interface Paragraph {
  readonly first: Row;
  readonly rows: readonly Row[];
  readonly text: RichText;
}

/** "1.", "(a)" or "IV." before an item of a list. A capital with a stop is more often an initial. */
const ITEM_NUMBER = /^(?:\(?(?:\d{1,3}|[a-z]|[IVX]{1,5}|[ivx]{1,5})[.)]|[A-Z]\))\s+/;

function startsParagraph(paragraph: readonly Row[], row: Row): boolean {
  const first = itemAt(paragraph, 0);
  const above = itemAt(paragraph, -1);
  const isHanging = row.isPrinted && row.left > first.left + IN_LINE && !row.hasBullet && row.parts.length === 1;
  const isAfterItem = first.hasBullet || ITEM_NUMBER.test(first.plain);
  if (ITEM_NUMBER.test(row.plain) && (isAfterItem || /[.:]$/.test(above.plain))) return true;
  if (lengthOfLeadingDate(first.plain)) {
    if (isHanging && !row.line.followsGap) return false;
    if (!isHanging && lengthOfLeadingDate(row.plain) && !endsOpen(above.plain)) return true;
  }
  if (row.parts.length > 1 && first.parts.length > 1) return true;
  const isIndentedStart = paragraph.length > 1 && row.left > above.left + IN_LINE && /[.!?]$/.test(above.plain);
  return isIndentedStart || !goesOn(above, row);
}

export function paragraphsOf(rows: readonly Row[]): Paragraph[] {
  const groups: Row[][] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last && !startsParagraph(last, row)) last.push(row);
    else groups.push([row]);
  }
  return groups.map((own) => ({ first: itemAt(own, 0), rows: own, text: unwrapped(own.map(({ text }) => text)) }));
}

type Shape = 'paragraph' | 'list' | 'chronology' | 'table';

function shapeOf({ first, rows }: Paragraph): Shape {
  if (first.hasBullet || ITEM_NUMBER.test(first.plain)) return 'list';
  const dateLength = lengthOfLeadingDate(first.plain);
  if (dateLength && first.parts.length <= 2 && hasWordsIn(first.plain.slice(dateLength))) return 'chronology';
  const hasCells = first.parts.length > 1 || (first.line.table !== undefined && first.line.cells.length > 1);
  return hasCells && rows.length === 1 ? 'table' : 'paragraph';
}

const DEEPEST_LIST = 6;

/** A list, with the items that are indented further as lists in the item above them. */
function listOf(items: readonly Paragraph[], flavour: Flavour, depth: number = 1): Node {
  const { first } = itemAt(items, 0);
  const styleOf = (row: Row): string =>
    (ITEM_NUMBER.exec(row.plain)?.[0] ?? '')
      .replace(/\d+/, '1')
      .replace(/[a-z]+/, 'a')
      .replace(/[A-Z]+/, 'A')
      .trim();
  const groups: Paragraph[][] = [];
  for (const item of items) {
    // Numbers may be set flush right, so those of one style are of one rank unless they are far apart.
    const margin = styleOf(item.first) === styleOf(first) && !first.hasBullet ? IN_LINE * 2 : IN_LINE;
    const last = groups.at(-1);
    if (last && depth < DEEPEST_LIST && item.first.left > first.left + margin) last.push(item);
    else groups.push([item]);
  }
  const isCounted = groups.every((group, index) => itemAt(group, 0).first.plain.startsWith(`${index + 1}. `));
  const nodes = groups.map((group) => {
    const { text } = itemAt(group, 0);
    const words = inlineNodes(isCounted ? sliced(text, plainOf(text).indexOf(' ')) : text, flavour);
    if (group.length === 1) return createElement('item', words);
    return createElement('item', [createRun(words), listOf(group.slice(1), flavour, depth + 1)]);
  });
  const type = first.hasBullet ? 'marked' : 'simple';
  return createElement('list', nodes, { attributes: isCounted ? { type: 'ordered', numeration: 'arabic' } : { type } });
}

function chronologyOf(items: readonly Paragraph[], { flavour, habits }: Style): Node {
  const nodes = items.map(({ first, text }) => {
    const length = lengthOfLeadingDate(first.plain);
    const date = withDateFilled(createElement('date', bareDate(first.plain.slice(0, length))), habits.dates);
    const event = sliced(text, length + (/^[\s:,.–—-]*/.exec(first.plain.slice(length))?.[0].length ?? 0));
    return createElement('chronitem', [date, createElement('event', inlineNodes(event, flavour))]);
  });
  return createElement('chronlist', nodes);
}

function tableOf(rows: readonly Row[], flavour: Flavour): Node {
  const columns = rows.reduce((most, { line }) => Math.max(most, line.cells.length), 0);
  const nodes = rows.map(({ parts }) => {
    const textAt = (column: number): RichText => parts.find((part) => part.column === column)?.text ?? [];
    const entries = Array.from({ length: columns }, (_, at) =>
      createElement('entry', inlineNodes(textAt(at), flavour)),
    );
    return createElement('row', entries);
  });
  const hasHead = itemAt(rows, 0).isBold && !itemAt(rows, 1).isBold;
  const sections = hasHead
    ? [createElement('thead', nodes.slice(0, 1)), createElement('tbody', nodes.slice(1))]
    : [createElement('tbody', nodes)];
  return createElement('table', [createElement('tgroup', sections, { attributes: { cols: String(columns) } })]);
}

/** A paragraph for each of those in `text`. */
export const paragraphNodes = (text: RichText, flavour: Flavour): Node[] =>
  splitAt(text, /\n/g).map((own) => createElement('p', inlineNodes(own, flavour)));

export const footnoteNodes = (footnotes: readonly Footnote[]): Node[] =>
  footnotes.map(({ text, isStruck, isForStaff }) => {
    const attributes = { ...(!isStruck && { type: 'footnote' }), ...audienceOf(isForStaff) };
    return createElement('note', [createElement('p', isStruck ? `Struck out: ${text}` : text)], { attributes });
  });

function nodesOf(shape: Shape, items: readonly Paragraph[], style: Style): Node[] {
  const { first, text } = itemAt(items, 0);
  if (items.length === 1 && !first.hasBullet) return paragraphNodes(text, style.flavour);
  if (shape === 'chronology') return [chronologyOf(items, style)];
  const rows = items.flatMap((item) => item.rows);
  return [shape === 'table' ? tableOf(rows, style.flavour) : listOf(items, style.flavour)];
}

const HAS_STAFF_REMARK = 'This has a remark for staff in it, so Fondly kept the text around it for staff only too.';

function testOfWords(name: string, shape: Shape): (text: string) => boolean {
  if (isRestriction(name)) return hasStaffRemark;
  return shape === 'paragraph' ? isStaffNote : hasStaffMark;
}

/** The content of the note called `name`. A footnote follows the block that refers to it. */
export function blocksOf(name: string, rows: readonly Row[], style: Style, outcomes: Outcomes): Node[] {
  const runs: { readonly shape: Shape; readonly items: Paragraph[] }[] = [];
  for (const paragraph of paragraphsOf(rows)) {
    const shape = shapeOf(paragraph);
    const last = runs.at(-1);
    if (last?.shape === shape && shape !== 'paragraph') last.items.push(paragraph);
    else runs.push({ shape, items: [paragraph] });
  }
  return runs.flatMap(({ shape, items }) => {
    const own = items.flatMap((item) => item.rows);
    const footnotes = footnoteNodes(outcomes.takeFootnotes(own));
    const nodes = [...nodesOf(shape, items, style), ...footnotes];
    const isMarked = testOfWords(name, shape);
    const marked = items.filter(({ text }) => isMarked(plainOf(text))).flatMap((item) => item.rows);
    if (!marked.length) return nodes;
    outcomes.notices.add('Paragraphs, lists and tables with a remark for staff in them are kept for staff only.');
    outcomes.record(marked, { became: 'Text for staff only', doubt: HAS_STAFF_REMARK });
    return nodes.map((node) => withAudience(node, true));
  });
}
