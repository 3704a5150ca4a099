import { itemAt } from '../../../document/item-at.ts';
import { ImportError } from '../../import-error.ts';
import type { CellDetails, Run, Sheet } from '../sheet.ts';

export interface StyledRun extends Run {
  readonly isBold?: boolean;
  readonly isStruck?: boolean;
}

export interface Merge {
  readonly startRow: number;
  readonly startCol: number;
  readonly endRow: number;
  readonly endCol: number;
}

const MOST_ROWS = 500_000;
const MOST_CELLS = 10_000_000;
const TOO_LARGE =
  'This sheet is too large: Fondly reads up to 500,000 rows and 10 million cells. Split it, or delete stray cells far below or beside the list.';

const MOST_PLACES = 40_000_000;
/** An empty row takes about as much memory as this many empty cells. */
const PLACES_PER_ROW = 8;
/** The text of 100,000 rows with 500 characters each. */
const MOST_CHARACTERS = 50e6;

/** The room that the sheets of a workbook take together. One stray cell makes its sheet as large as a full one. */
export class Room {
  private places = 0;
  private characters = 0;

  /** Counts a sheet with this many rows, and cells in all. Throws an `ImportError`. */
  take(rows: number, cells: number): void {
    this.places += rows * PLACES_PER_ROW + cells;
    if (this.places > MOST_PLACES)
      throw new ImportError(
        'The sheets of this workbook together are too large. Save the list in a workbook of its own, or delete stray cells far below or beside it.',
      );
  }

  /** Counts the text of a cell. A file stores it once, however many cells have it. Throws an `ImportError`. */
  takeText(text: string, { comment = '', withheld = '', link = '' }: CellDetails): void {
    this.characters += text.length + comment.length + withheld.length + link.length;
    if (this.characters > MOST_CHARACTERS)
      throw new ImportError(
        `The cells of this workbook hold more than the limit of ${MOST_CHARACTERS / 1e6} million characters, with a merged cell counted once for each of its rows. Split the list, or shorten the texts that are repeated.`,
      );
  }
}

/** The text and the details of a cell that is made of `runs`. Words that are struck out among others are withheld. */
export function fromRuns(runs: readonly StyledRun[]): { text: string; details: CellDetails } {
  const joined = (some: readonly Run[], separator: string = ''): string => some.map(({ text }) => text).join(separator);
  const worded = runs.filter(({ text }) => text.trim());
  const all = (test: (run: StyledRun) => unknown): true | undefined =>
    (worded.length > 0 && worded.every(test)) || undefined;
  const isStruck = all((run) => run.isStruck);
  const kept = isStruck ? runs : runs.filter((run) => !run.isStruck);
  const hasItalics = kept.some(({ text, isItalic }) => isItalic && text.trim());
  return {
    text: joined(kept),
    details: {
      isStruck,
      isBold: all((run) => run.isBold),
      runs: hasItalics ? kept.map(({ text, isItalic }) => ({ text, isItalic })) : undefined,
      withheld: isStruck
        ? undefined
        : joined(
            worded.filter((run) => run.isStruck),
            ' ',
          ) || undefined,
    },
  };
}

/** Gathers a sheet from any kind of workbook. Throws an `ImportError` when it grows too large. */
export class SheetBuilder {
  readonly hiddenRows: number[] = [];
  readonly hiddenColumns: number[] = [];
  readonly outline: Record<number, number> = {};
  readonly merges: Merge[] = [];
  private readonly rows: string[][] = [];
  private readonly details: Record<number, Record<number, CellDetails>> = {};
  private size = 0;

  constructor(
    readonly name: string,
    private readonly isHidden: boolean,
    private readonly room: Room,
  ) {}

  set(row: number, column: number, text: string, details: CellDetails = {}): void {
    if (!text && !details.comment && !details.withheld && !details.lacksResult) return;
    this.size += Math.max(1, column + 1 - (this.rows[row]?.length ?? 0));
    if (row >= MOST_ROWS || this.size > MOST_CELLS) throw new ImportError(TOO_LARGE);
    this.room.takeText(text, details);
    while (this.rows.length <= row) this.rows.push([]);
    const cells = itemAt(this.rows, row);
    while (cells.length < column) cells.push('');
    cells[column] = text;
    if (!Object.values(details).some(Boolean)) return;
    const given = Object.entries(details).filter(([, value]) => value);
    const inRow = this.details[row] ?? {};
    inRow[column] = Object.fromEntries(given);
    this.details[row] = inRow;
  }

  /** A merged cell holds for each row that it covers. What lies under it is not shown, and so is dropped. */
  private applyMerge({ startRow, startCol, endRow, endCol }: Merge): void {
    const text = this.rows[startRow]?.[startCol] ?? '';
    const details = { ...this.details[startRow]?.[startCol], isWide: endCol > startCol };
    for (let row = startRow; row <= Math.min(endRow, this.rows.length - 1); row++) {
      const cells = itemAt(this.rows, row);
      this.size += 1;
      if (this.size > MOST_CELLS) throw new ImportError(TOO_LARGE);
      cells.fill('', startCol, endCol + 1);
      this.set(row, startCol, text, row === startRow ? details : { ...details, comment: undefined, isRepeat: true });
    }
  }

  finish(): Sheet {
    for (const merge of this.merges) this.applyMerge(merge);
    const { name, isHidden, rows, details, hiddenRows, hiddenColumns, outline } = this;
    return { name, isHidden, rows, details, hiddenRows, hiddenColumns, outline };
  }
}
