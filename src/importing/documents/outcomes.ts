import { toXmlText } from '../../ead/values.ts';
import { squeezed } from '../../ead/wording.ts';
import type { Row } from './rows.ts';

/** What became of a row. */
interface Outcome {
  readonly became: string;
  readonly doubt?: string;
  /** What stands for its component, if it went into one. */
  readonly owner?: object;
}

export const LEFT_OUT = 'Left out';

/** The record of what became of each row, which every stage of recognizing adds to. */
export class Outcomes {
  readonly #byIndex = new Map<number, Outcome>();
  readonly #withFootnotesPlaced = new Set<number>();
  /** Headings that only group others, and have no place of their own in EAD. */
  readonly spareHeadings = new Set<string>();
  readonly notices = new Set<string>();

  /** There is no doubt about a row that the user has corrected. */
  record(rows: readonly Row[], outcome: Outcome): void {
    for (const row of rows) this.#byIndex.set(row.index, row.correction ? { ...outcome, doubt: undefined } : outcome);
  }

  of(index: number): Outcome | undefined {
    return this.#byIndex.get(index);
  }

  /** The footnotes of `rows` that nothing has taken yet. */
  takeFootnotes(rows: readonly Row[]): string[] {
    return rows.flatMap(({ index, line }) => {
      if (!line.footnotes || this.#withFootnotesPlaced.has(index)) return [];
      this.#withFootnotesPlaced.add(index);
      return line.footnotes.map((text) => squeezed(toXmlText(text))).filter(Boolean);
    });
  }
}
