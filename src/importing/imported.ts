import type { Node } from 'prosemirror-model';

// What a spreadsheet or a document is taken to say. The review screen and the command line both start from this.

/** What the user says that a line is, in place of Fondly's guess. */
export type Correction = 'series' | 'subseries' | 'component' | 'note' | 'continuation' | 'omitted';

/** By the `id` of the line. */
export type Corrections = ReadonlyMap<string, Correction>;

/** One line of a document or row of a sheet, and what became of it. */
export interface SourceLine {
  /** The same whatever the corrections are. */
  readonly id: string;
  /** Such as "Page 3" or "Sheet1, row 4". */
  readonly place: string;
  /** Its cells or columns. Running text has one. */
  readonly cells: readonly string[];
  /** In steps, for showing it. */
  readonly indent: number;
  readonly isBold: boolean;
  /** What it became, in a word or two: "Series", "File", "Box", "Scope and content", "Left out". */
  readonly became: string;
  /** Why that may be wrong, as a sentence. */
  readonly doubt?: string;
  /** Lines that look alike have the same value, so that one correction can serve them all. */
  readonly look: string;
  /** The component that it went into, counted from 0 in document order. */
  readonly component?: number;
}

/** What a title page says. Each text is in the source's own words. */
export interface ImportedHeader {
  /** The title of the finding aid, if the source has one besides that of the collection. */
  readonly title?: string;
  readonly author?: string;
  readonly sponsor?: string;
  readonly publisher?: string;
  readonly address?: readonly string[];
  readonly date?: string;
  /** Its other lines. */
  readonly notes?: readonly string[];
}

export interface Imported {
  readonly lines: readonly SourceLine[];
  readonly header: ImportedHeader;
  /** The elements of the collection's overview: `unittitle`, `unitdate`, `origination` and so on. */
  readonly overview: readonly Node[];
  /** The collection's notes and access points, in the source's order. */
  readonly notes: readonly Node[];
  /** The heading of the inventory, such as "Container List". */
  readonly listHeading?: string;
  /** The components at the top, with the others in them. */
  readonly components: readonly Node[];
  /** What was left out, kept for staff or changed, as sentences. */
  readonly notices: readonly string[];
  /** Why rows cannot be read. Each message names its row. While there are any, nothing is imported. */
  readonly faults: readonly string[];
}
