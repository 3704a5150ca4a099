/** A part of a cell's text with one look. */
export interface Run {
  readonly text: string;
  readonly isItalic?: boolean;
}

/** What a cell has besides its text. */
export interface CellDetails {
  readonly isBold?: boolean;
  /** Its text in parts, if any of it is in italics. */
  readonly runs?: readonly Run[];
  readonly indent?: number;
  readonly link?: string;
  readonly comment?: string;
  /** Words that are struck out, or that the cell's format hides. They are not in its text. */
  readonly withheld?: string;
  /** All of its text is struck out. */
  readonly isStruck?: boolean;
  /** It is merged with the cells to its right. */
  readonly isWide?: boolean;
  /** It is merged with the cell above, whose text it repeats. */
  readonly isRepeat?: boolean;
  /** It has a formula whose result the file does not hold. */
  readonly lacksResult?: boolean;
  readonly isTime?: boolean;
  readonly date?: StoredDate;
}

/** A day that a spreadsheet stores as a number. */
export interface StoredDate {
  /** The number in the cell. */
  readonly serial: number;
  /** The whole day, as 1923-05-14. */
  readonly day: string;
  /** As much of the day as the cell shows, as 1923-05. Absent if it shows no year. */
  readonly normal?: string;
  /** What the cell shows, where that has only two digits of the year. The sheet's text has all four. */
  readonly shortText?: string;
}

/** A table as its author sees it. Row n of the spreadsheet is at index n − 1. It is plain data, which a worker can send. */
export interface Sheet {
  /** Empty for a text file and for pasted rows. */
  readonly name: string;
  readonly isHidden: boolean;
  /** What each cell shows. */
  readonly rows: readonly (readonly string[])[];
  /** By row and then by column, for the cells that have any. */
  readonly details?: Readonly<Record<number, Readonly<Record<number, CellDetails>>>>;
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  /** By row, how many of the sheet's collapsible groups it is in. */
  readonly outline?: Readonly<Record<number, number>>;
  /** What was guessed or lost in reading the file, as a sentence. */
  readonly notice?: string;
}

export interface Workbook {
  readonly sheets: Sheet[];
  /** How a text file was read: the id of one of the `ENCODINGS`. */
  readonly encoding?: string;
}

/** Something about a whole column that only a person knows. */
export interface Question {
  readonly id: string;
  readonly text: string;
  readonly choices: readonly { readonly id: string; readonly label: string }[];
}

/** How a sheet is to be read. */
export interface Layout {
  /** The index of the sheet's first row of data. */
  readonly start: number;
  /** For each column, what it is called and what it stands for. */
  readonly headers: readonly string[];
  readonly roles: readonly string[];
  /** How many headers were recognized. */
  readonly known: number;
  /** The indexes of the rows that hold the header. */
  readonly headerRows: readonly number[];
  /** How many columns the header row has, if there is one. */
  readonly headerWidth?: number;
  readonly template?: 'ArchivesSpace' | 'AtoM' | 'Fondly';
  /** Columns that the template says belong together have the same value here, as a note and its label do. */
  readonly groups?: readonly (string | undefined)[];
  readonly questions: readonly Question[];
  /** The id of the chosen answer, by the id of the question. Without one, nothing is guessed. */
  readonly answers: Readonly<Record<string, string>>;
}

/** A sheet of plain texts, such as pasted rows. */
export const sheetOfRows = (name: string, rows: readonly (readonly string[])[]): Sheet => ({
  name,
  isHidden: false,
  rows,
});

export const detailsAt = ({ details }: Sheet, row: number, column: number): CellDetails | undefined =>
  details?.[row]?.[column];

/** The texts of a column from the row `start` on, without the empty ones. It stops when it has `most`. */
export function cellsIn({ rows }: Sheet, start: number, column: number, most: number = Infinity): string[] {
  const cells: string[] = [];
  for (let index = start; index < rows.length && cells.length < most; index++) {
    const text = rows[index]?.[column]?.trim();
    if (text) cells.push(text);
  }
  return cells;
}
