// An OpenDocument spreadsheet stores what each cell shows, so it needs no number formats. It is read here because no
// kept library tells which of its sheets, rows and columns are hidden.
import { Parser } from 'htmlparser2';
import { ImportError } from '../../import-error.ts';
import { withoutPrefix, withoutPrefixes } from '../../local-names.ts';
import type { CellDetails, Sheet, StoredDate } from '../sheet.ts';
import { serialOf } from './number-formats.ts';
import { fromRuns, Room, SheetBuilder, type StyledRun } from './sheet-builder.ts';

type Attributes = Readonly<Record<string, string | undefined>>;

interface OdsStyle {
  isBold?: boolean;
  isItalic?: boolean;
  isStruck?: boolean;
  isHidden?: boolean;
  indent?: number;
}

interface OpenCell {
  readonly attributes: Attributes;
  readonly runs: StyledRun[];
  /** The styles of the cell and of the spans that are open in it. */
  readonly styles: OdsStyle[];
  comment: string;
  link?: string;
}

const MOST_COLUMNS = 16_384;
/** A few bytes can ask for millions of copies of a cell. Each cell that is written out allows for some more. */
const MOST_COPIES = 20_000;
const COPIES_PER_CELL = 20;
const MOST_SPACES = 100;
const POINTS: Readonly<Record<string, number>> = { mm: 2.83, cm: 28.3, in: 72 };

const countIn = (value: string | undefined): number => Math.max(1, Math.min(2 ** 24, Math.trunc(Number(value))) || 1);
const isHidden = ({ visibility }: Attributes): boolean => visibility === 'collapse' || visibility === 'filter';

function styleIn(attributes: Attributes): OdsStyle {
  const style: OdsStyle = {};
  const {
    'font-weight': weight,
    'font-style': slant,
    'text-line-through-style': line,
    'margin-left': margin,
  } = attributes;
  if (weight) style.isBold = weight === 'bold' || Number(weight) >= 600;
  if (slant) style.isItalic = slant !== 'normal';
  if (line) style.isStruck = line !== 'none';
  if (margin) style.indent = Math.round(parseFloat(margin) * (POINTS[margin.slice(-2)] ?? 1));
  if (attributes.display === 'false') style.isHidden = true;
  return style;
}

/** A date cell, with as much of its day as `text` shows. */
function storedDate(value: string | undefined, text: string): StoredDate | undefined {
  const day = /^\d{4}-\d\d-\d\d/.exec(value ?? '')?.[0];
  if (!day || Number.isNaN(Date.parse(day))) return undefined;
  const serial = serialOf(new Date(day), false);
  const parts: readonly string[] = text.replace(/\d+:[\d:]+.*/, '').match(/\d+|\p{L}{3,}/gu) ?? [];
  const hasYear = parts.includes(day.slice(0, 4));
  const hasShortYear = !hasYear && parts.at(-1) === day.slice(2, 4) && (parts.length > 2 || day.endsWith('-01'));
  if (!hasYear && !hasShortYear) return { serial, day };
  const normal = day.slice(0, [4, 7][parts.length - 1] ?? 10);
  return { serial, day, normal, shortText: hasShortYear ? text : undefined };
}

class OdsReader {
  readonly sheets: Sheet[] = [];
  private readonly styles = new Map<string | undefined, OdsStyle>();
  private style: OdsStyle = {};
  private builder: SheetBuilder | undefined;
  private columnStyles: (string | undefined)[] = [];
  private row = 0;
  private rowAttributes: Attributes = {};
  private column = 0;
  private groups = 0;
  private cell: OpenCell | undefined;
  /** How many comments or drawings are open. Their text is not the cell's. */
  private asides = 0;
  private paragraphs = 0;
  private readonly room = new Room();
  private copiesLeft = MOST_COPIES;

  read(xml: string): void {
    const parser = new Parser(
      {
        onopentag: (name, attributes) => this.open(withoutPrefix(name), withoutPrefixes(attributes)),
        onclosetag: (name) => this.close(withoutPrefix(name)),
        ontext: (text) => {
          if (this.paragraphs) this.write(text);
        },
      },
      { xmlMode: true },
    );
    parser.end(xml);
  }

  private write(text: string): void {
    if (this.cell && this.asides) this.cell.comment += text;
    else this.cell?.runs.push({ ...this.cell.styles.at(-1), text });
  }

  private open(name: string, attributes: Attributes): void {
    const { cell } = this;
    if (cell) return this.openInCell(cell, name, attributes);
    const styleName = attributes['style-name'];
    if (name === 'style' || name === 'default-style') {
      this.style = { ...this.styles.get(attributes['parent-style-name']) };
      this.styles.set(attributes.name ?? '', this.style);
    } else if (/^(text|paragraph|table)-properties$/.test(name)) Object.assign(this.style, styleIn(attributes));
    else if (name === 'table') {
      this.builder = new SheetBuilder(attributes.name ?? 'Sheet', !!this.styles.get(styleName)?.isHidden, this.room);
      this.columnStyles = [];
      this.row = 0;
    } else if (name === 'table-column') {
      const end = Math.min(MOST_COLUMNS, this.columnStyles.length + countIn(attributes['number-columns-repeated']));
      while (this.columnStyles.length < end) {
        if (isHidden(attributes)) this.builder?.hiddenColumns.push(this.columnStyles.length);
        this.columnStyles.push(attributes['default-cell-style-name']);
      }
    } else if (name === 'table-row-group') this.groups++;
    else if (name === 'table-row') {
      this.rowAttributes = attributes;
      this.column = 0;
    } else if (name.endsWith('table-cell')) {
      const inherited = this.rowAttributes['default-cell-style-name'] ?? this.columnStyles[this.column];
      this.cell = { attributes, runs: [], styles: [this.styles.get(styleName ?? inherited) ?? {}], comment: '' };
    }
  }

  private openInCell(cell: OpenCell, name: string, attributes: Attributes): void {
    if (/^(annotation|frame|custom-shape)$/.test(name)) this.asides++;
    else if (name === 'p') {
      if (this.asides ? cell.comment : cell.runs.length) this.write('\n');
      this.paragraphs++;
    } else if (name === 'span')
      cell.styles.push({ ...cell.styles.at(-1), ...this.styles.get(attributes['style-name']) });
    else if (name === 's') this.write(' '.repeat(Math.min(MOST_SPACES, countIn(attributes.c))));
    else if (name === 'tab') this.write('\t');
    else if (name === 'line-break') this.write('\n');
    else if (name === 'a' && !this.asides) cell.link ??= attributes.href;
  }

  private close(name: string): void {
    const { cell, builder } = this;
    if (cell) {
      if (/^(annotation|frame|custom-shape)$/.test(name)) this.asides--;
      else if (name === 'p') this.paragraphs--;
      else if (name === 'span') cell.styles.pop();
      else if (name.endsWith('table-cell') && !this.asides) this.closeCell(cell);
    } else if (name === 'style' || name === 'default-style') this.style = {};
    else if (name === 'table-row-group') this.groups--;
    else if (name === 'table-row') this.row += countIn(this.rowAttributes['number-rows-repeated']);
    else if (name === 'table' && builder) {
      const sheet = builder.finish();
      this.room.take(
        sheet.rows.length,
        sheet.rows.reduce((sum, { length }) => sum + length, 0),
      );
      this.sheets.push(sheet);
      this.builder = undefined;
    }
  }

  private closeCell({ attributes, runs, styles, comment, link }: OpenCell): void {
    const { builder, row, column } = this;
    const width = countIn(attributes['number-columns-repeated']);
    this.cell = undefined;
    this.column += width;
    if (!builder || (!runs.length && !comment && !attributes.value)) return;
    const styled = fromRuns(runs.length ? runs : [{ text: attributes.value ?? '' }]);
    const date = storedDate(attributes['date-value'], styled.text);
    const text = date?.shortText
      ? styled.text.replace(/(?<=^\p{L}+)-/u, ' ').replace(/\d\d$/, date.day.slice(0, 4))
      : styled.text;
    const details: CellDetails = {
      ...styled.details,
      indent: styles[0]?.indent,
      comment,
      link,
      date,
      isTime: !!attributes['time-value'],
    };
    const end = row + countIn(this.rowAttributes['number-rows-repeated']);
    if (text || comment) this.copiesLeft += COPIES_PER_CELL - (end - row) * width;
    if (this.copiesLeft < 0)
      throw new ImportError(
        `The sheet “${builder.name}” is too large: a cell in row ${row + 1} is repeated over too many rows or columns. Delete the copies below or beside the list.`,
      );
    for (let at = row; at < end && (text || comment); at++) {
      for (let step = 0; step < width; step++) builder.set(at, column + step, text, details);
      if (isHidden(this.rowAttributes)) builder.hiddenRows.push(at);
      if (this.groups) builder.outline[at] = this.groups;
    }
    const endRow = row + countIn(attributes['number-rows-spanned']) - 1;
    const endCol = column + countIn(attributes['number-columns-spanned']) - 1;
    if (endRow > row || endCol > column) builder.merges.push({ startRow: row, startCol: column, endRow, endCol });
  }
}

/** The sheets of an OpenDocument file, from the XML of its styles and of its content. */
export function readOdsSheets(styles: string, content: string): Sheet[] {
  if (!/<\/([\w.-]+:)?document(-content)?>\s*$/.test(content.slice(-200))) throw new Error('The content is cut short.');
  const reader = new OdsReader();
  reader.read(styles);
  reader.read(content);
  return reader.sheets;
}
