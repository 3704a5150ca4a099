import type { Placed } from './edit.ts';

interface Segment<Row> {
  readonly first: number;
  readonly pos: number;
  readonly make: (first: number) => readonly Row[];
  rows?: readonly Row[];
}

/** A list of nodes in document order, whose rows are made only where they are looked at. */
export class LazyRows<Row extends Placed> {
  length = 0;
  private readonly segments: Segment<Row>[] = [];

  /** Adds `count` rows that lie from `pos` on. `make` is given the index of the first. */
  add(pos: number, count: number, make: (first: number) => readonly Row[]): this {
    if (count) this.segments.push({ first: this.length, pos, make });
    this.length += count;
    return this;
  }

  get(index: number): Row | undefined {
    const segment = this.segments[this.search(({ first }) => first <= index)];
    return segment && this.rowsIn(segment)[index - segment.first];
  }

  slice(from: number = 0, to: number = this.length): Row[] {
    const rows: Row[] = [];
    for (let index = Math.max(from, 0); index < Math.min(to, this.length); index++) rows.push(this.get(index)!);
    return rows;
  }

  /** The index of the last row that starts at or before `pos`, or -1. */
  lastFrom(pos: number): number {
    const segment = this.segments[this.search((other) => other.pos <= pos)];
    return segment ? segment.first + this.rowsIn(segment).findLastIndex((row) => row.pos <= pos) : -1;
  }

  /** The index of the row that starts at `pos`, or -1. */
  indexAt(pos: number): number {
    const index = this.lastFrom(pos);
    return this.get(index)?.pos === pos ? index : -1;
  }

  private rowsIn(segment: Segment<Row>): readonly Row[] {
    return (segment.rows ??= segment.make(segment.first));
  }

  /** The last segment that passes `test`, which all before it pass too. */
  private search(test: (segment: Segment<Row>) => boolean): number {
    let low = 0;
    for (let high = this.segments.length; low < high;) {
      const middle = (low + high) >> 1;
      if (test(this.segments[middle]!)) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
