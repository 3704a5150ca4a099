import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Correction } from '../../imported.ts';
import type { Fact } from '../units/fact.ts';

/** A row of a sheet on its way into the finding aid. Each stage of the import settles more of it. */
export interface ListRow {
  readonly id: string;
  readonly index: number;
  readonly place: string;
  readonly cells: readonly string[];
  readonly correction: Correction | undefined;
  readonly isBold: boolean;
  /** Its first cell is merged across columns. */
  readonly isWide: boolean;
  readonly doubts: string[];
  facts: readonly Fact[];
  isForStaff: boolean;
  /** Steps from the left edge of the list. */
  indent: number;
  /** A `box` row names the box of the rows below it. A row that is `spent` needs nothing more. */
  kind: 'component' | 'note' | 'continuation' | 'box' | 'spent';
  /** What it became, if that is no component. */
  became?: string;
  heading?: Heading;
}

/** What makes a row the heading of the rows below it. */
export interface Heading {
  /** Headings that look alike have the same style, and so the same level. */
  readonly style: string;
  /** The level that its own words name. */
  readonly level?: string;
  /** Why it seems to be a heading, if its words do not say so. */
  readonly why?: string;
  /** How many headings it stands under. */
  readonly depth: number;
}

export function spend(row: ListRow, became: string, doubt?: string): void {
  row.kind = 'spent';
  row.became = became;
  if (doubt) row.doubts.push(doubt);
}

/** The facts of a row for use outside its own component, where its mark for staff does not reach. */
export const factsToLend = ({ facts, isForStaff }: ListRow): readonly Fact[] =>
  isForStaff ? facts.map((fact) => ({ ...fact, isForStaff })) : facts;

export const textOfRow = ({ facts }: ListRow): string => facts.map(({ text }) => text).join(' ');

/** Counts the rows of which one thing is to be said, so that one notice can tell of them all. */
export class Tally {
  private readonly rows = new Map<string, ListRow[]>();

  /** `said` is the end of the notice, which starts as "Row 4 and 2 other rows:" does. */
  add(said: string, row: ListRow): void {
    const rows = this.rows.get(said) ?? [];
    if (rows.at(-1) !== row) rows.push(row);
    this.rows.set(said, rows);
  }

  notices(): string[] {
    return [...this.rows].map(([said, rows]) => {
      const others = rows.length > 1 ? ` and ${countOf(rows.length - 1, 'other row')}` : '';
      return `${itemAt(rows, 0).place}${others}: ${said}`;
    });
  }
}
