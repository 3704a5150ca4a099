import type { Placed } from '../element.ts';
import { childPos } from '../fit.ts';
import { lastPassing } from './last-passing.ts';

/** Consecutive rows of a list. The indexes of `get` and `lastFrom` count from the segment's first row. */
interface Segment<Row> {
  readonly first: number;
  readonly pos: number;
  get(index: number): Row | undefined;
  lastFrom(pos: number): number;
}

class MadeTogether<Row extends Placed> implements Segment<Row> {
  private made: readonly Row[] | undefined;

  constructor(
    readonly first: number,
    readonly pos: number,
    private readonly make: (first: number) => readonly Row[],
  ) {}

  private get rows(): readonly Row[] {
    this.made ??= this.make(this.first);
    return this.made;
  }

  get(index: number): Row | undefined {
    return this.rows[index];
  }

  lastFrom(pos: number): number {
    return lastPassing(this.rows, (row) => row.pos <= pos);
  }
}

class MadeLater<Row extends Placed> implements Segment<Row> {
  private made: LazyRows<Row> | undefined;

  constructor(
    readonly first: number,
    readonly pos: number,
    private readonly fill: (list: LazyRows<Row>) => void,
  ) {}

  private get list(): LazyRows<Row> {
    if (!this.made) {
      this.made = new LazyRows();
      this.made.length = this.first;
      this.fill(this.made);
    }
    return this.made;
  }

  get(index: number): Row | undefined {
    return this.list.get(this.first + index);
  }

  lastFrom(pos: number): number {
    return Math.max(this.list.lastFrom(pos) - this.first, -1);
  }
}

/** A list of nodes in document order, whose rows are made only where they are looked at. */
export class LazyRows<Row extends Placed> {
  length = 0;
  private readonly segments: Segment<Row>[] = [];

  /** Adds `count` rows that lie from `pos` on. `make` is given the index of the first. */
  add(pos: number, count: number, make: (first: number) => readonly Row[]): this {
    if (count) this.segments.push(new MadeTogether(this.length, pos, make));
    this.length += count;
    return this;
  }

  /** Counts `count` rows that lie from `pos` on. When one is looked at, `fill` must add them all to the list it is given. */
  addLater(pos: number, count: number, fill: (list: LazyRows<Row>) => void): this {
    if (count) this.segments.push(new MadeLater(this.length, pos, fill));
    this.length += count;
    return this;
  }

  /** Adds a row for each child of a node from `from` up to `to`, in constant time. `make` gets 0 for the first. */
  addChildren({ node, pos }: Placed, from: number, to: number, make: (child: Placed, index: number) => Row): this {
    if (from >= to) return this;
    const posOf = (index: number): number => childPos(node, pos, index);
    this.segments.push({
      first: this.length,
      pos: posOf(from),
      get: (index) =>
        from + index < to ? make({ node: node.child(from + index), pos: posOf(from + index) }, index) : undefined,
      lastFrom: (at) => Math.min(node.childAfter(Math.min(at - pos - 1, node.content.size)).index, to - 1) - from,
    });
    this.length += to - from;
    return this;
  }

  get(index: number): Row | undefined {
    const segment = this.segments[lastPassing(this.segments, ({ first }) => first <= index)];
    return segment?.get(index - segment.first);
  }

  slice(from: number = 0, to: number = this.length): Row[] {
    const rows: Row[] = [];
    for (let index = Math.max(from, 0); index < Math.min(to, this.length); index++) {
      const row = this.get(index);
      if (!row) throw new RangeError(`Row ${index} was counted, but not made.`);
      rows.push(row);
    }
    return rows;
  }

  /** The index of the last row that starts at or before `pos`, or -1. */
  lastFrom(pos: number): number {
    const segment = this.segments[lastPassing(this.segments, (other) => other.pos <= pos)];
    return segment ? segment.first + segment.lastFrom(pos) : -1;
  }

  /** The index of the row that starts at `pos`, or -1. */
  indexAt(pos: number): number {
    const index = this.lastFrom(pos);
    return this.get(index)?.pos === pos ? index : -1;
  }
}
