// Every kind of document is read into these, so that one recognizer serves them all. They are plain data, which a
// worker can send.

/** Some text of one look. */
export interface Span {
  readonly text: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
  readonly href?: string;
}

/** A table's cell, or a part of a line that a tab or a wide gap sets apart. "\n" separates the paragraphs in it. */
export interface Cell {
  readonly spans: readonly Span[];
  /** Its start, in points from the left margin. It is estimated where the format has only tabs or spaces. */
  readonly left: number;
}

/** A paragraph, a table's row, or a printed line. */
export interface Line {
  /** At least one. Only a table's row, and a line that is all struck out, have empty ones. */
  readonly cells: readonly Cell[];
  /** The size of most of its type, in points. */
  readonly size: number;
  readonly isCentered?: boolean;
  /** An empty line, a wide space or a new page comes before it. */
  readonly followsGap?: boolean;
  /** It is a printed line that is full: the first word of the next line would not have fitted, so it may go on there. */
  readonly isFull?: boolean;
  /** The level of its heading style, from 1. */
  readonly heading?: number;
  /** The name of its paragraph style. */
  readonly style?: string;
  /** The bullet or number that a word processor puts before it, as it is shown. In print, that is part of the text. */
  readonly marker?: string;
  /** The number of the table that it is a row of. */
  readonly table?: number;
  /** The texts of the footnotes that it refers to. */
  readonly footnotes?: readonly string[];
  /** The passages that are struck out in it or in its footnotes. They are in neither `cells` nor `footnotes`. */
  readonly struck?: readonly string[];
  /** From 1, where the format has pages. */
  readonly page?: number;
}

export interface SourceDocument {
  readonly lines: readonly Line[];
  /** Its lines are as they were printed or typed, so a paragraph may run over several. */
  readonly isWrapped: boolean;
  /** The encoding that a text file was read in. */
  readonly encoding?: string;
  /** The distinct texts of its running headers and footers, without page numbers. They are not among `lines`. */
  readonly runningTexts: readonly string[];
  /** The passages that are struck out in its running headers and footers. */
  readonly struckRunningTexts?: readonly string[];
  /** What was left out, such as tracked deletions, comments and hidden text, as sentences. */
  readonly notices: readonly string[];
}
