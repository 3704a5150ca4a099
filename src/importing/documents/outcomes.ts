import { toXmlText } from '../../ead/values.ts';
import { squeezed } from '../../ead/wording.ts';
import { isStaffNote } from '../staff-marks.ts';
import type { Row } from './rows.ts';

/** What became of a row. */
interface Outcome {
  readonly became: string;
  readonly doubt?: string;
  /** What stands for its component, if it went into one. */
  readonly owner?: object;
}

/** A text that follows the part which it belongs to: a footnote, or words that were struck out there. */
export interface Footnote {
  readonly text: string;
  readonly isStruck: boolean;
  readonly isForStaff: boolean;
}

const cleaned = (texts: readonly string[]): string[] => texts.map((text) => squeezed(toXmlText(text))).filter(Boolean);

export const struckOut = (passages: readonly string[]): Footnote[] =>
  cleaned(passages).map((text) => ({ text, isStruck: true, isForStaff: true }));

export const LEFT_OUT = 'Left out';

/** The record of what became of each row, which every stage of recognizing adds to. */
export class Outcomes {
  readonly #byIndex = new Map<number, Outcome>();
  readonly #withFootnotesPlaced = new Set<number>();
  readonly #forStaff = new Set<number>();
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

  /** Notes that some or all of what `rows` say is for staff only. Their footnotes then are too. */
  keepForStaff(rows: readonly Row[]): void {
    for (const { index } of rows) this.#forStaff.add(index);
  }

  /** The footnotes and the struck-out words of `rows` that nothing has taken yet. */
  takeFootnotes(rows: readonly Row[]): Footnote[] {
    return rows.flatMap(({ index, line: { footnotes = [], struck = [] } }) => {
      if (!(footnotes.length + struck.length) || this.#withFootnotesPlaced.has(index)) return [];
      this.#withFootnotesPlaced.add(index);
      const isForStaff = this.#forStaff.has(index);
      return [
        ...cleaned(footnotes).map((text) => ({ text, isStruck: false, isForStaff: isForStaff || isStaffNote(text) })),
        ...struckOut(struck),
      ];
    });
  }
}
