// A story is Word's term for one flow of text: the body, a header, a footnote.
import {
  columnCount,
  columnStart,
  overlay,
  type Block,
  type Footnote,
  type Piece,
  type Table,
  type TableCell,
} from '../blocks.ts';
import type { LeftOut } from '../left-out.ts';
import { childOf, findTags, numberIn, tagsIn, textIn, type Tag } from '../markup.ts';
import { PAGE_FIELD } from '../page-numbers.ts';
import { linkTo } from '../spans.ts';
import { footnoteOf } from '../struck.ts';
import { Fields } from './fields.ts';
import type { Numbering } from './numbering.ts';
import { isOn, lengthIn, paragraphFormatIn, valueOf, type RunFormat, type Styles } from './styles.ts';

export interface WordFile {
  readonly styles: Styles;
  readonly numbering: Numbering;
  readonly leftOut: Set<LeftOut>;
  /** The text of a footnote or an endnote. */
  noteText(kind: 'footnote' | 'endnote', id: string | undefined): readonly Piece[];
}

/** What has been read of a paragraph. */
interface Content {
  readonly pieces: Piece[];
  readonly footnotes: Footnote[];
  /** The text boxes that are anchored in it. */
  readonly boxes: Block[][];
}

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);

const noContent = (): Content => ({ pieces: [], footnotes: [], boxes: [] });

export class Story {
  private readonly fields = new Fields();

  /** `targets` has the addresses of its links, by their ids. */
  constructor(
    private readonly file: WordFile,
    private readonly targets: ReadonlyMap<string | undefined, string | undefined>,
    private readonly isRunning: boolean = false,
  ) {}

  /** The children that count, out of the content controls and tracked insertions around them. */
  private shownIn(parent: Tag | undefined): Tag[] {
    return tagsIn(parent).flatMap((tag) => {
      switch (tag.name) {
        case 'del':
        case 'moveFrom':
          if (tag.name === 'del') this.file.leftOut.add('deletion');
          return [];
        case 'sdt':
          // A control that was not filled in shows a prompt, such as "Click here to enter text".
          if (isOn(childOf(tag, 'sdtPr'), 'showingPlcHdr'))
            return findTags(tag, 'tc').map((cell) => ({ ...cell, children: [] }));
          return this.shownIn(childOf(tag, 'sdtContent'));
        case 'AlternateContent':
          return this.shownIn(tagsIn(tag)[0]);
        case 'ins':
        case 'moveTo':
        case 'customXml':
        case 'smartTag':
          return this.shownIn(tag);
        default:
          return [tag];
      }
    });
  }

  blocksIn(parent: Tag | undefined, isHidden: boolean = false): Block[] {
    const { styles, numbering, leftOut } = this.file;
    const blocks: Block[] = [];
    let content = noContent();
    const tags = this.shownIn(parent);
    for (const [index, tag] of tags.entries()) {
      if (tag.name === 'tbl') blocks.push(this.tableOf(tag, isHidden));
      if (tag.name === 'altChunk') leftOut.add('embedded');
      if (tag.name !== 'p') continue;
      const properties = childOf(tag, 'pPr');
      const styleId = valueOf(properties, 'pStyle');
      const style = styles.ofParagraph(styleId);
      const look = isHidden ? { ...style.run, isHidden } : style.run;
      this.readInline(tag, look, content);
      this.fields.endParagraph();

      // When the mark that ends a paragraph is deleted or hidden, the paragraph goes on in the next.
      const mark = childOf(properties, 'rPr');
      const isMarkGone = childOf(mark, 'del') ?? childOf(mark, 'moveFrom') ?? styles.ofRun(mark, look).isHidden;
      if (isMarkGone && (!content.pieces.length || (childOf(mark, 'del') && tags[index + 1]?.name === 'p'))) {
        if (!content.boxes.length && !content.footnotes.length) continue;
      }

      const own = paragraphFormatIn(properties);
      const item = numbering.next(overlay(style.paragraph, own), styleId);
      const format = overlay(overlay(style.paragraph, item?.format ?? {}), own);
      const { pieces, footnotes, boxes } = content;
      blocks.push({ ...format, pieces, footnotes, marker: item?.marker });
      for (const box of boxes.flat()) blocks.push(box);
      content = noContent();
    }
    return blocks;
  }

  private readInline(parent: Tag, look: RunFormat, content: Content): void {
    for (const tag of this.shownIn(parent)) {
      if (tag.name === 'r') this.readRun(tag, this.file.styles.ofRun(childOf(tag, 'rPr'), look), content);
      else if (tag.name === 'hyperlink') {
        const address = linkTo(this.targets.get(tag.attributes.id));
        const { anchor } = tag.attributes;
        this.readInline(tag, { ...look, href: address && anchor ? `${address}#${anchor}` : address }, content);
      } else if (tag.name === 'fldSimple') {
        this.fields.mark('begin');
        this.fields.addCode(tag.attributes.instr ?? '');
        this.fields.mark('separate');
        this.readInline(tag, look, content);
        this.endField(content);
      } else if (tag.name !== 'pPr') this.readInline(tag, look, content);
    }
  }

  private endField(content: Content): void {
    if (this.isRunning && this.fields.isPageNumber) content.pieces.push({ text: PAGE_FIELD, look: {} });
    this.fields.mark('end');
  }

  private readRun(run: Tag, look: RunFormat, content: Content): void {
    const { fields, file } = this;
    for (const tag of this.shownIn(run)) {
      const { name, attributes } = tag;
      if (name === 'fldChar' && attributes.fldCharType === 'end') this.endField(content);
      else if (name === 'fldChar') fields.mark(attributes.fldCharType);
      else if (name === 'instrText') fields.addCode(textIn(tag));
      else if (name === 'commentReference') file.leftOut.add('comment');
      else if (fields.isInCode || (this.isRunning && fields.isPageNumber) || name === 'rPr') continue;
      else if (look.isHidden) {
        if (textIn(tag).trim()) file.leftOut.add('hidden');
      } else if (name === 'footnoteReference' || name === 'endnoteReference') {
        const pieces = file.noteText(name === 'footnoteReference' ? 'footnote' : 'endnote', attributes.id);
        content.footnotes.push(footnoteOf(pieces, look, content.pieces.length));
      } else if (name === 'drawing' || name === 'pict' || name === 'object') this.readDrawing(tag, content);
      else if (name === 'ruby') this.readInline(childOf(tag, 'rubyBase') ?? tag, look, content);
      else {
        const text = textOf(tag);
        if (text) content.pieces.push({ text, look: overlay(look, { href: fields.href }) });
      }
    }
  }

  private readDrawing(drawing: Tag, content: Content): void {
    const isHidden =
      findTags(drawing, 'docPr').some(({ attributes }) => /1|true/.test(attributes.hidden ?? '')) ||
      tagsIn(drawing).some(({ attributes }) => /visibility:\s*hidden/.test(attributes.style ?? ''));
    for (const box of findTags(drawing, 'txbxContent')) content.boxes.push(this.blocksIn(box, isHidden));
    if (drawing.name === 'object') this.file.leftOut.add('embedded');
    else if (!this.isRunning && (findTags(drawing, 'blip').length || findTags(drawing, 'imagedata').length))
      this.file.leftOut.add('picture');
  }

  private tableOf(table: Tag, isHidden: boolean): Table {
    const { styles, leftOut } = this.file;
    const widths = tagsIn(childOf(table, 'tblGrid'), 'gridCol').map(({ attributes }) => lengthIn(attributes.w));
    const hides = isHidden || !!styles.named(valueOf(childOf(table, 'tblPr'), 'tblStyle')).run.isHidden;
    const rows: TableCell[][] = [];
    for (const row of this.shownIn(table).filter(({ name }) => name === 'tr')) {
      const rowProperties = childOf(row, 'trPr');
      if (childOf(rowProperties, 'del') || isOn(rowProperties, 'hidden')) {
        leftOut.add(childOf(rowProperties, 'del') ? 'deletion' : 'hidden');
        continue;
      }
      const cells: TableCell[] = [];
      const addEmpty = (count: number): void => {
        for (let added = 0; added < count; added++) cells.push({ blocks: [], left: columnStart(widths, cells.length) });
      };
      addEmpty(columnCount((numberIn(valueOf(rowProperties, 'gridBefore')) ?? 0) + 1) - 1);
      for (const cell of this.shownIn(row).filter(({ name }) => name === 'tc')) {
        const properties = childOf(cell, 'tcPr');
        const above = rows.at(-1)?.[cells.length];
        const isDeleted = !!childOf(properties, 'cellDel');
        if (isDeleted) leftOut.add('deletion');
        if (above && childOf(properties, 'vMerge') && valueOf(properties, 'vMerge') !== 'restart')
          cells.push({ ...above, isRepeated: true });
        else
          cells.push({ blocks: isDeleted ? [] : this.blocksIn(cell, hides), left: columnStart(widths, cells.length) });
        addEmpty(columnCount(numberIn(valueOf(properties, 'gridSpan'))) - 1);
      }
      rows.push(cells);
    }
    return { rows };
  }
}

/** The characters that a child of a run stands for. */
function textOf(tag: Tag): string {
  if (tag.name === 't') return textIn(tag).replace(/[\r\n]/g, ' ');
  if (tag.name === 'br') return tag.attributes.type === 'page' ? '\n\n' : '\n';
  if (tag.name === 'sym') return String.fromCharCode(parseInt(tag.attributes.char ?? '', 16));
  return CHARACTERS.get(tag.name) ?? '';
}
