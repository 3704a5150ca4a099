import type { Node } from 'prosemirror-model';
import { plainText } from '../../document/describe.ts';
import { createElement, createRun, nameOf } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { kindOf } from '../../document/schema.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { removeHidden } from './hidden.ts';
import { type Line, linesOf } from './lines.ts';
import { inlineStyleSheets } from './styles.ts';
import { tableFrom } from './tables.ts';

/** What was copied from a word processor or the web. */
export interface Page {
  /**
   * Paragraphs, lists and tables, with a general note for each heading and what is below it. For a page of one line,
   * only the words and phrases of that line.
   */
  readonly nodes: readonly Node[];
  /** The words that were shown: a line for each paragraph or row, with tabs between cells. */
  readonly text: string;
  readonly hasTable: boolean;
  /** Sentences that tell what was not taken as text. While there are any, the clipboard's plain text is not safe. */
  readonly notices: readonly string[];
}

/** Takes the items of one list, and of the lists in it, off the start of `lines`. */
function takeList(lines: Line[]): Node {
  const { depth, ordered } = itemAt(lines, 0);
  const items: Node[] = [];
  while (lines[0] && lines[0].depth >= depth && (lines[0].depth > depth || lines[0].ordered === ordered)) {
    const { nodes } = lines[0];
    lines.shift();
    items.push(createElement('item', lines[0] && lines[0].depth > depth ? [createRun(nodes), takeList(lines)] : nodes));
  }
  return createElement('list', items, { attributes: { type: ordered ? 'ordered' : 'marked' } });
}

function withLineBreaks(lines: readonly Line[]): Node[] {
  return lines.flatMap(({ nodes }, index) => (index ? [createElement('lb', [], { inline: true }), ...nodes] : nodes));
}

/** A cell cannot hold paragraphs, so line breaks separate them. It can hold lists. */
function cellContent(cell: Element, flavour: Flavour): Node[] {
  const lines = linesOf(cell, flavour, { flat: true });
  if (lines.every(({ depth }) => !depth)) return withLineBreaks(lines);
  const blocks: Node[] = [];
  while (lines[0]) {
    const list = lines.findIndex(({ depth }) => depth);
    blocks.push(list ? createRun(withLineBreaks(lines.splice(0, list < 0 ? lines.length : list))) : takeList(lines));
  }
  return blocks;
}

/** A heading holds no links, so it keeps their words alone. */
function headingContent(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (nameOf(node) === 'extref' ? node.children : node));
}

/** Takes blocks off the start of `lines`, up to the next heading of `level` or above. */
function takeBlocks(lines: Line[], level: number, flavour: Flavour): Node[] {
  const blocks: Node[] = [];
  while (lines[0] && (!lines[0].heading || lines[0].heading > level)) {
    const { depth, heading, nodes, table } = lines[0];
    if (depth) {
      blocks.push(takeList(lines));
      continue;
    }
    lines.shift();
    if (table) {
      const caption = table.caption ? withLineBreaks(linesOf(table.caption, flavour, { flat: true })) : [];
      const made = tableFrom(table, headingContent(caption), (cell) => cellContent(cell, flavour));
      if (made) blocks.push(made);
    } else if (heading) {
      const below = takeBlocks(lines, heading, flavour);
      const head = createElement('head', headingContent(nodes));
      blocks.push(createElement('odd', [head, ...(below.length ? below : [createElement('p')])]));
    } else blocks.push(createElement('p', nodes));
  }
  return blocks;
}

function textOf(node: Node): string {
  if (nameOf(node) === 'row') return node.children.map(plainText).join('\t');
  return node.inlineContent ? plainText(node) : node.children.map(textOf).join('\n');
}

const hasComment = (node: Node): boolean => kindOf(node) === 'comment' || node.children.some(hasComment);

/** Reads copied HTML. The page is parsed, and never shown or run. */
export function readPage(html: string, flavour: Flavour): Page {
  const page = new DOMParser().parseFromString(html, 'text/html');
  inlineStyleSheets(page);
  const hadHidden = removeHidden(page.body);
  const lines = linesOf(page.body, flavour, { flat: false });
  const hasTable = lines.some(({ table }) => table);
  const words = lines.length === 1 && !hasTable ? itemAt(lines, 0).nodes : undefined;
  const blocks = words ? [createElement('p', words)] : takeBlocks(lines, 0, flavour);
  const notices = [
    ...(hadHidden ? ['Hidden text, tracked deletions and reviewers’ comments were left out.'] : []),
    ...(blocks.some(hasComment) ? ['Words that were struck through are not shown to readers.'] : []),
  ];
  return { nodes: words ?? blocks, text: blocks.map(textOf).join('\n'), hasTable, notices };
}
