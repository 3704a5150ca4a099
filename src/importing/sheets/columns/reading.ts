import type { CellDetails, Question } from '../sheet.ts';

/** A cell with text in it. */
export interface Cell {
  readonly text: string;
  readonly details: CellDetails | undefined;
}

/** What a cell is taken to say. */
export interface CellReading {
  readonly text: string;
  /** Its normalized date, where the text alone does not give it. Null if nothing may be read from it. */
  readonly normal?: string | null;
  readonly doubt?: string;
}

/** How the cells of a column are read, in the light of all of them. */
export interface ColumnReading {
  readonly questions: readonly Question[];
  readonly notices: readonly string[];
  readonly read: (cell: Cell) => CellReading;
}

/** A column to be read. */
export interface Column {
  readonly header: string;
  readonly cells: readonly Cell[];
  /** The id of the question about one matter in this column. */
  readonly questionId: (matter: string) => string;
  readonly answerTo: (matter: string) => string | undefined;
}

export const choices = (labels: Readonly<Record<string, string>>): Question['choices'] =>
  Object.entries(labels).map(([id, label]) => ({ id, label }));
