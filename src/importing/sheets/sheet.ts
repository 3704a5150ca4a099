/** A table as its author sees it. Row n of the spreadsheet is at index n − 1. It is plain data, which a worker can send. */
export interface Sheet {
  /** Empty for a text file and for pasted rows. */
  readonly name: string;
  readonly isHidden: boolean;
  /** What each cell shows. */
  readonly rows: readonly (readonly string[])[];
}

export interface Workbook {
  readonly sheets: Sheet[];
  /** How a text file was read: the id of one of the `ENCODINGS`. */
  readonly encoding?: string;
}

/** A sheet of plain texts, such as pasted rows. */
export const sheetOfRows = (name: string, rows: readonly (readonly string[])[]): Sheet => ({
  name,
  isHidden: false,
  rows,
});
