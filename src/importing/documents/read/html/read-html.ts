import type { SourceDocument } from '../../lines.ts';
import {
  columnCount,
  columnStart,
  MAX_COLUMNS,
  piecesOfBlocks,
  textOfBlocks,
  type Block,
  type Layout,
  type Look,
  type Piece,
  type TableCell,
} from '../blocks.ts';
import { layOut } from '../lay-out.ts';
import { noticesOf, type LeftOut } from '../left-out.ts';
import { findTags, numberIn, parseMarkup, tagsIn, textIn, type Tag } from '../markup.ts';
import { numeral } from '../numerals.ts';
import { readText } from '../read-text.ts';
import { struckIn } from '../struck.ts';
import { StyleSheet } from './css.ts';
import { layoutOf, lookOf, whyLeftOut } from './formats.ts';

interface Surroundings {
  readonly look: Look;
  readonly layout: Layout;
  readonly keepsSpaces?: boolean;
  /** Gives the marker of the next item in the list around. */
  readonly nextMarker?: (item: Tag) => string;
}

const NEVER_TEXT = /^(script|style|title|template|noscript|svg|xml|select|button|iframe|object)$/;
const BLOCK =
  /^(p|div|h[1-6]|ul|ol|li|dl|dt|dd|pre|blockquote|center|address|section|article|header|footer|main|nav|aside|figure|figcaption|caption|details|summary|form|fieldset|hr|tr|td|th|body)$/;

function markersOf({ name, attributes }: Tag): (item: Tag) => string {
  let count = (numberIn(attributes.start) ?? 1) - 1;
  return (item) => {
    count = numberIn(item.attributes.value) ?? count + 1;
    return name === 'ol' ? `${numeral(count, attributes.type)}.` : '•';
  };
}

/** Gathers the blocks of a page, or of one cell. */
class Flow {
  private readonly blocks: Block[] = [];
  private pieces: Piece[] = [];
  private marker: string | undefined;
  /** White space here would not be shown. */
  private isAfterSpace = true;

  constructor(
    private readonly sheet: StyleSheet,
    private readonly leftOut: Set<LeftOut>,
  ) {}

  blocksOf(tag: Tag, around: Surroundings): Block[] {
    this.read(tag, around);
    this.endParagraph(around);
    return this.blocks;
  }

  private endParagraph({ layout }: Surroundings): void {
    if (!this.pieces.length) return;
    // A break at the end of a paragraph adds no line.
    if (this.pieces.at(-1)?.text === '\n') this.pieces.pop();
    this.blocks.push({ ...layout, pieces: this.pieces, marker: this.marker });
    this.pieces = [];
    this.marker = undefined;
    this.isAfterSpace = true;
  }

  private addText(source: string, { look, keepsSpaces }: Surroundings): void {
    let text = keepsSpaces ? source.replace(/\r\n?/g, '\n') : source.replace(/[ \t\r\n]+/g, ' ');
    if (this.isAfterSpace && !keepsSpaces) text = text.replace(/^ /, '');
    if (!text) return;
    this.pieces.push({ text, look });
    this.isAfterSpace = /[ \n]$/.test(text);
  }

  private isLeftOut(tag: Tag): boolean {
    const reason = whyLeftOut(tag, this.sheet.declarationsOf(tag));
    if (reason && textIn(tag).trim()) this.leftOut.add(reason);
    return !!reason;
  }

  private inside(tag: Tag, around: Surroundings): Surroundings {
    const css = this.sheet.declarationsOf(tag);
    return {
      look: lookOf(tag, css, around.look),
      layout: BLOCK.test(tag.name) ? layoutOf(tag, css, around.layout) : around.layout,
      keepsSpaces: around.keepsSpaces || tag.name === 'pre' || /^(pre|break-spaces)/.test(css['white-space'] ?? ''),
      nextMarker: tag.name === 'ol' || tag.name === 'ul' ? markersOf(tag) : around.nextMarker,
    };
  }

  private read(node: Tag | string, around: Surroundings): void {
    if (typeof node === 'string') return this.addText(node, around);
    if (NEVER_TEXT.test(node.name) || this.isLeftOut(node)) return;
    const css = this.sheet.declarationsOf(node);
    const tabs = numberIn(css['mso-tab-count']);
    if (node.name === 'br' || tabs)
      return this.addText(tabs ? '\t'.repeat(columnCount(tabs)) : '\n', { ...around, keepsSpaces: true });
    if (node.name === 'img') this.leftOut.add('picture');
    // Word writes the markers of its lists out, as text that it would itself pass over.
    if (css['mso-list'] === 'ignore') {
      this.marker = textIn(node)
        .trim()
        .replace(/^[·o§Øü]$/, '•');
      return;
    }
    const inside = this.inside(node, around);
    const isBlock = BLOCK.test(node.name) || node.name === 'table';
    if (isBlock) this.endParagraph(around);
    if (node.name === 'table') return this.readTable(node, inside);
    if (node.name === 'li') this.marker = css['list-style-type'] === 'none' ? undefined : around.nextMarker?.(node);
    for (const child of node.children) this.read(child, inside);
    if (isBlock) this.endParagraph(inside);
    if (node.name === 'li') this.marker = undefined;
  }

  /** The rows that are shown, each with its surroundings. As in a browser, whatever else a table holds comes before it. */
  private rowsIn(parent: Tag, around: Surroundings): [Tag, Surroundings][] {
    return parent.children.flatMap((child): [Tag, Surroundings][] => {
      if (typeof child !== 'string' && /^(tr|thead|tbody|tfoot)$/.test(child.name)) {
        if (this.isLeftOut(child)) return [];
        return child.name === 'tr' ? [[child, around]] : this.rowsIn(child, this.inside(child, around));
      }
      if (typeof child !== 'string' || child.trim()) this.read(child, around);
      return [];
    });
  }

  private readTable(table: Tag, around: Surroundings): void {
    const rows: TableCell[][] = [];
    /** For each column, the number of the first row after the merged cell in it. */
    const mergedUntil: number[] = [];
    for (const [row, ofRow] of this.rowsIn(table, around)) {
      const inside = { ...this.inside(row, ofRow), layout: {} };
      const cells: TableCell[] = [];
      const repeatMerged = (): void => {
        while (rows.length < (mergedUntil[cells.length] ?? 0)) {
          const above = rows.at(-1)?.[cells.length] ?? { blocks: [], left: columnStart([], cells.length) };
          cells.push({ ...above, isRepeated: true });
        }
      };
      for (const cell of tagsIn(row)) {
        repeatMerged();
        const blocks = new Flow(this.sheet, this.leftOut).blocksOf(cell, inside);
        for (let part = 0; part < columnCount(numberIn(cell.attributes.colspan)); part++) {
          if (cells.length < MAX_COLUMNS)
            mergedUntil[cells.length] = rows.length + (numberIn(cell.attributes.rowspan) ?? 1);
          cells.push({ blocks: part ? [] : blocks, left: columnStart([], cells.length) });
        }
      }
      repeatMerged();
      rows.push(cells);
    }
    this.endParagraph(around);
    this.blocks.push({ rows });
  }
}

/** A web page, or what Word or a browser puts on the clipboard. Throws an `ImportError`. */
export function readHtml(html: string): SourceDocument {
  const page = parseMarkup(html, 'html');
  const leftOut = new Set<LeftOut>();
  const blocks = new Flow(new StyleSheet(page), leftOut).blocksOf(page, { look: {}, layout: {} });
  const notices = noticesOf(leftOut);
  // Old finding aids on the web are often one typed text.
  const typed = findTags(page, 'pre').map(textIn).join('\n');
  const lettersIn = (text: string): string => text.replace(/\s/g, '');
  const isPlain = !struckIn(piecesOfBlocks(blocks)).length;
  if (typed && isPlain && lettersIn(typed) === lettersIn(textOfBlocks(blocks))) return { ...readText(typed), notices };
  return { lines: layOut(blocks), isWrapped: false, runningTexts: [], notices };
}
