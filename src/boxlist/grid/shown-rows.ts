import { lastPassing } from '../../document/large/last-passing.ts';
import type { RowList } from '../rows.ts';

/** The index of a first row, and of the one after the last. */
export type Extent = readonly [from: number, end: number];

/** Neighboring rows that are all shown. `line` is the line of the first. */
interface Run {
  readonly from: number;
  readonly end: number;
  readonly line: number;
}

/** The rows that no fold or filter hides. A _row_ is an index in the whole list, and a _line_ one among those shown. */
export class ShownRows {
  readonly count: number;
  private readonly runs: Run[] = [];

  /** `extents` are in order, and do not overlap. */
  constructor(extents: readonly Extent[]) {
    let line = 0;
    for (const [from, end] of extents) {
      if (from >= end) continue;
      this.runs.push({ from, end, line });
      line += end - from;
    }
    this.count = line;
  }

  /** The row on a line. A line beyond either end gives the row at that end. Undefined if no row is shown. */
  rowAt(line: number): number | undefined {
    const inside = Math.max(0, Math.min(line, this.count - 1));
    const run = this.runs[lastPassing(this.runs, (other) => other.line <= inside)];
    return run && run.from + inside - run.line;
  }

  /** How many rows are shown above `row`. For a row that is shown, that is its line. */
  lineOf(row: number): number {
    const run = this.runs[lastPassing(this.runs, ({ from }) => from <= row)];
    return run ? run.line + Math.min(row, run.end) - run.from : 0;
  }

  has(row: number): boolean {
    return this.hiddenIn(row, row + 1) === 0;
  }

  /** How many of the rows from `from` up to `end` are hidden. */
  hiddenIn(from: number, end: number): number {
    return end - from - (this.lineOf(end) - this.lineOf(from));
  }

  /** The rows from `from` up to `end` that are shown, or the first `most` of them. */
  between(from: number, end: number, most: number = Infinity): number[] {
    const first = this.lineOf(from);
    const length = Math.min(this.lineOf(end) - first, most);
    return Array.from({ length }, (_, offset) => this.rowAt(first + offset) ?? from);
  }
}

/** The rows of `extent` that are not inside one of the `folded` rows, which are in order. */
export function outsideFolds(rows: RowList, [from, end]: Extent, folded: readonly number[]): ShownRows {
  const extents: Extent[] = [];
  let next = from;
  for (const index of folded) {
    if (index < next || index >= end) continue;
    extents.push([next, index + 1]);
    next = rows.get(index)?.end ?? end;
  }
  return new ShownRows([...extents, [next, end]]);
}

/** The rows of `extent` that are among those `found`, which are in order. */
export function amongFound([from, end]: Extent, found: readonly number[]): ShownRows {
  return new ShownRows(found.filter((index) => index >= from && index < end).map((index) => [index, index + 1]));
}
