import type { Node } from 'prosemirror-model';

// What a spreadsheet, a document or a catalog record is taken to say. The review screen and the command line both start from this.

/** What the user says that a line is, in place of Fondly's guess. */
export type Correction = 'series' | 'subseries' | 'component' | 'note' | 'continuation' | 'omitted';

/** By the `id` of the line. */
export type Corrections = ReadonlyMap<string, Correction>;

/** One line of a document, row of a sheet or field of a record, and what became of it. */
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
  /** What it became in full, as sentences, where `became` does not say all. */
  readonly remark?: string;
  /** Nothing of it is imported. */
  readonly isUnused?: boolean;
  /** Lines that look alike have the same value, so that one correction can serve them all. */
  readonly look: string;
  /** The component that it went into, counted from 0 in document order. */
  readonly component?: number;
  /** The field or note that it went into, counted from 0 through the overview and then the notes, or -1 for none. */
  readonly row?: number;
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

/** What a catalog record says of the description as a whole. What it leaves unsaid, a template may not say for it. */
export interface Statements {
  /** One of EAD's levels, or the words for another. */
  readonly level?: string;
  /** The code of the language that the description is in. */
  readonly language?: string;
  /** The names of the rules that it follows. */
  readonly rules: readonly string[];
  /** The repository's code. */
  readonly agency?: string;
  /** Where the finding aid is on the web. */
  readonly address?: string;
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
  readonly statements?: Statements;
  /** It has only what the finding aid lacks, so no part of it is set aside as a rival of one that is there. */
  readonly fillsGaps?: boolean;
  /** Why it may be the wrong source altogether, as sentences. */
  readonly warning?: string;
  /** What was left out, kept for staff or changed, as sentences. */
  readonly notices: readonly string[];
  /** Why rows cannot be read. Each message names its row. While there are any, nothing is imported. */
  readonly faults: readonly string[];
}
