// One flow of OpenDocument text: the body, or the headers and footers.
import {
  columnCount,
  columnStart,
  overlay,
  piecesOfBlocks,
  type Block,
  type Footnote,
  type Piece,
  type Table,
  type TableCell,
} from '../blocks.ts';
import type { LeftOut } from '../left-out.ts';
import { childOf, findTags, numberIn, tagsIn, textIn, type Tag } from '../markup.ts';
import { PAGE_FIELD } from '../page-numbers.ts';
import { Repeats } from '../repeats.ts';
import { linkTo } from '../spans.ts';
import { footnoteOf } from '../struck.ts';
import { Numbering, type ListItem } from './numbering.ts';
import type { Styles, TextFormat } from './styles.ts';

interface Surroundings {
  readonly list?: Numbering;
  readonly depth: number;
}

/** What has been read of a paragraph. */
interface Content {
  readonly pieces: Piece[];
  readonly footnotes: Footnote[];
  /** The text boxes that are anchored in it. */
  readonly boxes: Block[][];
  isHidden: boolean;
}

const TOP: Surroundings = { depth: 0 };
const MAX_SPACES = 200;
const NOT_TEXT = /^(forms|script|desc|binary-data|number|ruby-text|.*-decls|.*-source)$/;
const SHAPE = /^(frame|g|custom-shape|rect|ellipse|circle|polygon|path|line|connector|caption)$/;
const TABLE_GROUP = /^table-(header-rows|rows|row-group|header-columns|columns|column-group)$/;

const tablePartsIn = (parent: Tag): Tag[] =>
  tagsIn(parent).flatMap((tag) => (TABLE_GROUP.test(tag.name) ? tablePartsIn(tag) : [tag]));

export class Flow {
  private readonly headings: Numbering;
  private readonly listsById = new Map<string, Numbering>();
  private readonly lastListOfStyle = new Map<Tag | undefined, Numbering>();
  /** The ids of tracked deletions. Some programs leave the deleted text in its place, between two marks. */
  private readonly deletions = new Set<string | undefined>();
  private readonly openDeletions = new Set<string | undefined>();
  private readonly repeats = new Repeats();

  constructor(
    private readonly styles: Styles,
    private readonly leftOut: Set<LeftOut>,
    private readonly isRunning: boolean = false,
  ) {
    this.headings = new Numbering(styles.outline);
  }

  blocksIn(parent: Tag | undefined, around: Surroundings = TOP): Block[] {
    return tagsIn(parent).flatMap((tag) => this.blocksOf(tag, around));
  }

  private blocksOf(tag: Tag, around: Surroundings): Block[] {
    if (this.setsAside(tag)) return [];
    switch (tag.name) {
      case 'p':
      case 'h':
        return this.paragraphOf(tag, around);
      case 'list':
        return this.listOf(tag, around);
      case 'table':
        return [this.tableOf(tag)];
      default:
        return this.blocksIn(tag, around);
    }
  }

  /** Whether a tag holds nothing for readers. What it means for the text around it is taken in. */
  private setsAside(tag: Tag): boolean {
    const { name, attributes } = tag;
    if (name === 'tracked-changes') {
      for (const region of tagsIn(tag)) if (childOf(region, 'deletion')) this.deletions.add(region.attributes.id);
      if (this.deletions.size) this.leftOut.add('deletion');
    } else if (name === 'change-start') {
      if (this.deletions.has(attributes['change-id'])) this.openDeletions.add(attributes['change-id']);
    } else if (name === 'change-end') this.openDeletions.delete(attributes['change-id']);
    else if (name === 'annotation') this.leftOut.add('comment');
    else if (name === 'object' || name === 'object-ole') this.leftOut.add('embedded');
    else if (name === 'image') {
      if (!this.isRunning) this.leftOut.add('picture');
    } else if (isHidden(tag)) {
      if (textIn(tag).trim()) this.leftOut.add('hidden');
    } else return NOT_TEXT.test(name);
    return true;
  }

  private listOf(list: Tag, around: Surroundings): Block[] {
    const { id, 'continue-list': continued = '', 'continue-numbering': continues } = list.attributes;
    const ofParagraph = this.styles.named('paragraph', findTags(list, 'p')[0]?.attributes['style-name']).listStyle;
    const style = this.styles.list(list.attributes['style-name'] ?? ofParagraph);
    const earlier =
      this.listsById.get(continued) ?? (continues === 'true' ? this.lastListOfStyle.get(style) : undefined);
    const numbering = around.list ?? earlier ?? new Numbering(style);
    this.lastListOfStyle.set(numbering.style, numbering);
    if (id) this.listsById.set(id, numbering);
    const inside = { ...around, list: numbering, depth: around.depth + 1 };
    return tagsIn(list).flatMap((item) =>
      tagsIn(item).flatMap((tag, index) => {
        const isNumbered = item.name === 'list-item' && index === 0 && (tag.name === 'p' || tag.name === 'h');
        if (!isNumbered) return this.blocksOf(tag, inside);
        return this.paragraphOf(tag, inside, numbering.next(inside.depth, numberIn(item.attributes['start-value'])));
      }),
    );
  }

  private paragraphOf(tag: Tag, around: Surroundings, item: ListItem = {}): Block[] {
    const style = this.styles.named('paragraph', tag.attributes['style-name']);
    const content: Content = { pieces: [], footnotes: [], boxes: [], isHidden: false };
    this.readInline(tag, style.text, content);
    if (content.isHidden) {
      this.leftOut.add('hidden');
      return [];
    }
    const heading = tag.name === 'h' ? (numberIn(tag.attributes['outline-level']) ?? 1) : undefined;
    const isOutlined = heading && !around.list && this.styles.outline && tag.attributes['is-list-header'] !== 'true';
    const marker = isOutlined ? this.headings.next(heading).marker : item.marker;
    const { pieces, footnotes, boxes } = content;
    const layout = overlay(style.layout, {
      indent: style.layout.indent || item.indent,
      firstIndent: item.firstIndent,
      heading,
    });
    return [{ ...layout, marker, pieces, footnotes }, ...boxes.flat()];
  }

  private readInline(parent: Tag, look: TextFormat, content: Content): void {
    const isShown = (): boolean => !look.isHidden && !this.openDeletions.size;
    const add = (text: string): void => {
      if (isShown()) content.pieces.push({ text, look });
      else if (look.isHidden && text.trim()) this.leftOut.add('hidden');
    };
    for (const child of parent.children) {
      if (typeof child === 'string') {
        add(child.replace(/[ \t\r\n]+/g, ' '));
        continue;
      }
      const { name, attributes } = child;
      if (name === 'hidden-paragraph') content.isHidden ||= attributes['is-hidden'] !== 'false';
      else if (this.setsAside(child)) continue;
      else if (name === 's') add(' '.repeat(Math.max(1, Math.min(MAX_SPACES, numberIn(attributes.c) ?? 1))));
      else if (name === 'tab') add('\t');
      else if (name === 'line-break') add('\n');
      else if (this.isRunning && (name === 'page-number' || name === 'page-count')) add(PAGE_FIELD);
      else if (name === 'note') {
        if (!isShown()) continue;
        const pieces = piecesOfBlocks(this.blocksIn(childOf(child, 'note-body')));
        content.footnotes.push(footnoteOf(pieces, look, content.pieces.length));
      } else if (SHAPE.test(name)) {
        if (isShown()) content.boxes.push(this.blocksIn(child));
      } else {
        const own = name === 'span' ? this.styles.named('text', attributes['style-name']).text : {};
        this.readInline(child, overlay(look, { ...own, href: linkTo(attributes.href) }), content);
      }
    }
  }

  private tableOf(table: Tag): Table {
    const parts = tablePartsIn(table);
    const repeatsOf = ({ attributes }: Tag): number => columnCount(numberIn(attributes['number-columns-repeated']));
    const widths = parts
      .filter(({ name }) => name === 'table-column')
      .flatMap((column) => {
        const { columnWidth } = this.styles.named('table-column', column.attributes['style-name']);
        return Array.from({ length: repeatsOf(column) }, () => columnWidth);
      });
    const rows: TableCell[][] = [];
    /** For each column, the number of the first row after the merged cell in it. */
    const mergedUntil: number[] = [];
    for (const row of parts.filter((tag) => tag.name === 'table-row' && !this.setsAside(tag))) {
      const cells: TableCell[] = [];
      for (const cell of tagsIn(row).filter(({ name }) => name.endsWith('table-cell'))) {
        const isCovered = cell.name === 'covered-table-cell';
        const blocks = isCovered ? [] : this.blocksIn(cell);
        // Repeats within repeats would multiply, so a cell that holds a table stands once.
        const repeats = repeatsOf(cell) > 1 && findTags(cell, 'table').length ? 1 : repeatsOf(cell);
        for (let repeat = repeats; repeat > 0; repeat--) {
          if (repeat < repeats) this.repeats.addBlocks(blocks);
          const column = cells.length;
          const above = rows.at(-1)?.[column];
          if (!isCovered) mergedUntil[column] = rows.length + (numberIn(cell.attributes['number-rows-spanned']) ?? 1);
          if (isCovered && above && rows.length < (mergedUntil[column] ?? 0))
            cells.push({ ...above, isRepeated: true });
          else cells.push({ blocks, left: columnStart(widths, column) });
        }
      }
      rows.push(cells);
    }
    return { rows };
  }
}

/** What is hidden under a condition counts as hidden, since the condition is not worked out. */
function isHidden({ name, attributes }: Tag): boolean {
  if (name === 'hidden-text') return attributes['is-hidden'] !== 'false';
  if (name === 'placeholder') return true;
  return /^(none|condition|false)$/.test(attributes.display ?? '') || attributes.visibility === 'collapse';
}
