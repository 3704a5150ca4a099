import { itemAt } from '../document/item-at.ts';
import type { Work } from '../document/large/work.ts';

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Why a file cannot be opened or converted. `malformed` and `wrapped` files hold EAD, and may be recovered. */
export class Refusal extends Error {
  constructor(
    readonly kind: 'empty' | 'not-ead' | 'malformed' | 'wrapped' | 'limit' | 'entity' | 'ead3',
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }

  get recoverable(): boolean {
    return this.kind === 'malformed' || this.kind === 'wrapped';
  }
}

/** The line and column, both from 1, of each offset in `text`. The offsets must ascend. */
export function placesIn(text: string, offsets: readonly number[]): Place[] {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  let next = breaks.exec(text);
  return offsets.map((offset) => {
    for (; next && breaks.lastIndex <= offset; next = breaks.exec(text)) {
      line++;
      lineStart = breaks.lastIndex;
    }
    return { line, column: offset - lineStart + 1 };
  });
}

export function placeIn(text: string, offset: number): Place {
  return itemAt(placesIn(text, [offset]), 0);
}

/** Runs `attempt`, and returns a refusal that it throws. */
export function orRefusal<T>(attempt: () => T): T | Refusal {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** As `orRefusal`, for work. */
export function* workOrRefusal<T>(work: Work<T>): Work<T | Refusal> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
