// Paragraphs and tables become lines, with cells where their tabs and runs of spaces would put them.
import { squeezed } from '../../../ead/wording.ts';
import type { Cell, Line } from '../lines.ts';
import {
  DEFAULT_SIZE,
  paragraphsIn,
  piecesOfBlocks,
  textOfParagraph,
  textOfPieces,
  type Block,
  type Footnote,
  type Paragraph,
  type Piece,
  type Table,
  type TableCell,
} from './blocks.ts';
import { Repeats } from './repeats.ts';
import { cleanText, mainSize, spansOf } from './spans.ts';
import { isAllStruck, struckIn, withoutStruck } from './struck.ts';

/** Widths as shares of the type's size, and the distance between default tab stops in points. */
export interface Spacing {
  readonly letter: number;
  readonly space: number;
  readonly tab: number;
}

const PROPORTIONAL: Spacing = { letter: 0.45, space: 0.25, tab: 36 };
/** Space between paragraphs, in points, that shows as an empty line would. */
const WIDE_SPACE = 11;
/** A cell with more paragraphs than this holds a part of the page, and its table is only a frame. */
const MOST_PARAGRAPHS_IN_CELL = 25;

const cleaned = (pieces: readonly Piece[]): Piece[] =>
  pieces.map(({ text, look }) => ({ text: cleanText(text), look }));

/** The part of a paragraph between two typed line breaks. */
interface TypedLine {
  readonly pieces: Piece[];
  readonly footnotes: Footnote[];
}

/** A footnote goes with the last words before its reference, or else with the first words of the paragraph. */
function splitAtBreaks({ pieces, footnotes = [] }: Paragraph): TypedLine[] {
  let line: TypedLine = { pieces: [], footnotes: [] };
  const lines = [line];
  let written: TypedLine | undefined;
  /** For each piece, the last line that has words by the end of that piece. */
  const writtenBy: (TypedLine | undefined)[] = [];
  for (const { text, look } of cleaned(pieces)) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index) {
        line = { pieces: [], footnotes: [] };
        lines.push(line);
      }
      line.pieces.push({ text: part, look });
      if (part.trim()) written = line;
    }
    writtenBy.push(written);
  }
  const first = lines.find((own) => textOfPieces(own.pieces).trim());
  for (const footnote of footnotes) (writtenBy[footnote.at - 1] ?? first)?.footnotes.push(footnote);
  return lines;
}

/** Whether white space sets two parts of a line apart. Typists put two or three spaces after a sentence. */
function isColumnGap(space: string, wordBefore: string): boolean {
  return space.includes('\t') || space.length >= (/\p{L}{2}[.?!]["”)]?$/u.test(wordBefore) ? 4 : 3);
}

function cellsOf(pieces: readonly Piece[], start: number, stops: readonly number[], spacing: Spacing): Cell[] {
  const cells: { left: number; pieces: Piece[] }[] = [];
  let position = start;
  let space = '';
  let wordBefore = '';
  for (const { text, look } of pieces) {
    const size = look.size ?? DEFAULT_SIZE;
    for (const [part] of text.matchAll(/\s|\S+/g)) {
      if (part.trim() && look.isStruck) {
        // The word keeps its room, and the spaces on its two sides do not add up to a gap.
        position += part.length * size * spacing.letter;
        space = isColumnGap(space, wordBefore) ? '\t' : space.slice(0, 1);
        continue;
      }
      if (part.trim()) {
        if (!cells.length || isColumnGap(space, wordBefore)) cells.push({ left: position, pieces: [] });
        cells.at(-1)?.pieces.push({ text: space + part, look });
        position += part.length * size * spacing.letter;
        space = '';
        wordBefore = part.slice(-4);
        continue;
      }
      space += part;
      if (part !== '\t') position += size * spacing.space;
      else
        position =
          stops.find((stop) => stop > position + 0.5) ?? (Math.floor((position + 0.5) / spacing.tab) + 1) * spacing.tab;
    }
  }
  return cells.map((cell) => ({ spans: spansOf(cell.pieces), left: Math.round(cell.left) }));
}

function piecesOfCell({ blocks }: TableCell): Piece[] {
  return paragraphsIn(blocks).flatMap(({ marker, pieces }) => [
    { text: marker ? `\n${cleanText(marker)} ` : '\n', look: { ...pieces[0]?.look, isStruck: isAllStruck(pieces) } },
    ...cleaned(pieces),
  ]);
}

/** Whether a table only places things on the page, so that its cells are read one after the other. */
function isFrame({ rows }: Table): boolean {
  const holdsPage = ({ blocks }: TableCell): boolean =>
    blocks.length > MOST_PARAGRAPHS_IN_CELL || blocks.some((block) => 'rows' in block && block.rows.length > 1);
  return rows.every((row) => row.length <= 1) || (rows.length <= 3 && rows.some((row) => row.some(holdsPage)));
}

class Page {
  readonly lines: Line[] = [];
  private followsGap = false;
  private tables = 0;
  private readonly repeats = new Repeats();

  constructor(private readonly spacing: Spacing) {}

  add(blocks: readonly Block[]): void {
    for (const block of blocks) {
      if (!('rows' in block)) this.addParagraph(block);
      else if (isFrame(block)) this.add(block.rows.flat().flatMap((cell) => (cell.isRepeated ? [] : cell.blocks)));
      else this.addTable(block);
    }
  }

  private addLine(line: Line): void {
    const stated = Object.entries({ ...line, followsGap: this.followsGap }).filter(([, value]) => value);
    this.lines.push({ cells: line.cells, size: line.size, ...Object.fromEntries(stated) });
    // The gap before a line that is all struck out sets off the next one.
    if (!line.struck || line.cells.some(({ spans }) => spans.length)) this.followsGap = false;
  }

  private addParagraph(paragraph: Paragraph): void {
    const { indent = 0, firstIndent = 0, isCentered, heading, style, marker, footnotes } = paragraph;
    // A hanging indent is a tab stop too.
    const stops = [...(paragraph.tabStops ?? []), indent].sort((one, other) => one - other);
    if (paragraph.startsPage || (paragraph.spaceBefore ?? 0) >= WIDE_SPACE) this.followsGap = true;
    let isFirst = true;
    for (const [index, { pieces, footnotes: own }] of splitAtBreaks(paragraph).entries()) {
      const start = index ? indent : indent + firstIndent;
      const cells = cellsOf(pieces, start, stops, this.spacing);
      const apart = setApart(pieces, own);
      if (!cells.length && apart.struck) {
        this.addLine({ cells: [{ spans: [], left: Math.round(start) }], size: mainSize(pieces), ...apart });
        continue;
      }
      if (!cells.length) {
        this.followsGap = true;
        continue;
      }
      const line = { cells, size: mainSize(pieces), isCentered, heading, style, ...apart };
      if (!isFirst) this.addLine(line);
      else this.addLine({ ...line, marker: marker && cleanText(marker).trim() });
      isFirst = false;
    }
    if (!textOfPieces(cleaned(paragraph.pieces)).trim()) this.add(footnotes?.map(({ pieces }) => ({ pieces })) ?? []);
    if ((paragraph.spaceAfter ?? 0) >= WIDE_SPACE) this.followsGap = true;
  }

  private addTable({ rows }: Table): void {
    this.tables++;
    for (const row of rows) {
      const paragraphs = paragraphsIn([{ rows: [row] }]).filter(isWritten);
      const [first] = paragraphs;
      if (!first) {
        this.followsGap = true;
        continue;
      }
      const cells = row.map((cell): Cell => {
        if (cell.isRepeated) this.repeats.addBlocks(cell.blocks);
        const indent = paragraphsIn(cell.blocks).find(isWritten)?.indent ?? 0;
        const left = Math.round(cell.left + Math.max(0, indent));
        return { spans: spansOf(withoutStruck(piecesOfCell(cell))), left };
      });
      this.addLine({
        cells,
        size: mainSize(paragraphs.flatMap(({ pieces }) => pieces)),
        isCentered: paragraphs.every(({ isCentered }) => isCentered),
        heading: paragraphs.find(({ heading }) => heading)?.heading,
        style: first.style,
        table: this.tables,
        ...setApart(
          piecesOfBlocks(paragraphs),
          paragraphs.flatMap(({ footnotes = [] }) => footnotes),
        ),
      });
    }
  }
}

const isWritten = (paragraph: Paragraph): boolean =>
  !!(textOfParagraph(paragraph).trim() || paragraph.marker || paragraph.footnotes?.length);

/** What a line has beside its cells. */
function setApart(pieces: readonly Piece[], footnotes: readonly Footnote[]): Pick<Line, 'footnotes' | 'struck'> {
  const notes = footnotes.map((footnote) => footnote.pieces);
  const texts = notes.map((note) => cleanText(squeezed(textOfPieces(withoutStruck(note))))).filter(Boolean);
  const struck = [pieces, ...notes].flatMap(struckIn);
  return { footnotes: texts.length ? texts : undefined, struck: struck.length ? struck : undefined };
}

/** Throws an `ImportError`. */
export function layOut(blocks: readonly Block[], spacing: Spacing = PROPORTIONAL): Line[] {
  const page = new Page(spacing);
  page.add(blocks);
  return page.lines;
}
