// What the readers of Word, OpenDocument, HTML and text make, before it is laid out as lines.
import { squeezed } from '../../../ead/wording.ts';
import type { Span } from '../lines.ts';

export interface Look extends Omit<Span, 'text'> {
  /** In points. */
  readonly size?: number;
  readonly isStruck?: boolean;
}

/** Its text may have tabs, and "\n" for a typed line break. */
export interface Piece {
  readonly text: string;
  readonly look: Look;
}

/** Lengths are in points. */
export interface Layout {
  readonly indent?: number;
  /** Added to the indent in the first line. */
  readonly firstIndent?: number;
  readonly tabStops?: readonly number[];
  readonly spaceBefore?: number;
  readonly spaceAfter?: number;
  readonly startsPage?: boolean;
  readonly isCentered?: boolean;
  readonly heading?: number;
  readonly style?: string;
}

export interface Footnote {
  readonly pieces: readonly Piece[];
  /** The number of its paragraph's pieces that come before the reference to it. */
  readonly at: number;
}

export interface Paragraph extends Layout {
  readonly pieces: readonly Piece[];
  readonly marker?: string;
  readonly footnotes?: readonly Footnote[];
}

export interface TableCell {
  readonly blocks: readonly Block[];
  readonly left: number;
  /** It is merged with the cell above it. */
  readonly isRepeated?: boolean;
}

/** Each row has a cell for each column, so a cell that spans columns is followed by empty ones. */
export interface Table {
  readonly rows: readonly (readonly TableCell[])[];
}

export type Block = Paragraph | Table;

export const DEFAULT_SIZE = 12;
const DEFAULT_COLUMN_WIDTH = 100;
/** More than a page has room for. It limits what a damaged span or count can ask for. */
export const MAX_COLUMNS = 64;

/** A count of columns or of repeats, between 1 and the limit. */
export const columnCount = (value: number | undefined): number =>
  Math.max(1, Math.min(MAX_COLUMNS, Math.floor(value ?? 1)));

/** The start of a column, given the widths of those that have one. */
export function columnStart(widths: readonly (number | undefined)[], column: number): number {
  const known = widths.slice(0, Math.min(column, MAX_COLUMNS));
  const start = known.reduce<number>((sum, width) => sum + (width ?? DEFAULT_COLUMN_WIDTH), 0);
  return start + (column - known.length) * DEFAULT_COLUMN_WIDTH;
}

export function paragraphsIn(blocks: readonly Block[]): Paragraph[] {
  return blocks.flatMap((block) =>
    'rows' in block ? block.rows.flat().flatMap((cell) => (cell.isRepeated ? [] : paragraphsIn(cell.blocks))) : [block],
  );
}

export const textOfPieces = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

export const textOfParagraph = ({ pieces }: Paragraph): string => textOfPieces(pieces);

/** The pieces of all the paragraphs in `blocks` as one line, with single spaces and no empty pieces. */
export function piecesOfBlocks(blocks: readonly Block[]): Piece[] {
  const line: Piece[] = [];
  for (const { pieces } of paragraphsIn(blocks)) {
    for (const { text, look } of [...pieces, { text: ' ', look: {} }]) {
      const isAfterSpace = line.at(-1)?.text.endsWith(' ') ?? true;
      const spaced = (isAfterSpace ? text.trimStart() : text).replace(/\s+/g, ' ');
      if (spaced) line.push({ text: spaced, look });
    }
  }
  return line;
}

export const textOfBlocks = (blocks: readonly Block[]): string =>
  squeezed(paragraphsIn(blocks).map(textOfParagraph).join(' '));

/** `base`, with whatever `over` states. */
export function overlay<Format extends object>(base: Format, over: Format): Format {
  const result = { ...base };
  for (const key in over) if (over[key] !== undefined) result[key] = over[key];
  return result;
}
