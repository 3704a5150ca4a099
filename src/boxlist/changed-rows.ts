import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { childNamed } from '../document/describe.ts';
import { type RowList, rowListOf } from './rows.ts';

/** The positions between which a transaction changes anything: the start, and the end before and after it. */
export interface ChangedRange {
  readonly from: number;
  readonly toBefore: number;
  readonly toAfter: number;
}

/** Undefined if `tr` changes attributes at most. */
export function changedRange(tr: Transaction): ChangedRange | undefined {
  let from = Infinity;
  let tail = Infinity;
  tr.docs.forEach((doc, index) =>
    tr.mapping.maps[index]?.forEach((start, end) => {
      from = Math.min(from, start);
      tail = Math.min(tail, doc.content.size - end);
    }),
  );
  if (from === Infinity) return undefined;
  return { from, toBefore: tr.before.content.size - tail, toAfter: tr.doc.content.size - tail };
}

/** What a component is known by after a move: the first text of its title, which stays the same object. */
function identityOf(component: Node): Node | undefined {
  return childNamed(childNamed(component, 'did'), 'unittitle')?.firstChild ?? undefined;
}

/** Where the rows of a list are after a change. */
export interface RowMoves {
  /** The new index of a row, or undefined if it is gone. */
  readonly follow: (index: number) => number | undefined;
  /** The indexes of the rows that are new. */
  readonly added: readonly number[];
}

const firstFrom = (rows: RowList, pos: number): number => rows.lastFrom(pos - 1) + 1;

/** Undefined if `tr` stays within the rows, as typing does. The cost is that of the rows between its first and last change. */
export function rowMovesOf(tr: Transaction): RowMoves | undefined {
  const range = changedRange(tr);
  if (!range) return undefined;
  const before = rowListOf(tr.before);
  const after = rowListOf(tr.doc);
  const first = firstFrom(before, range.from);
  const old = before.slice(first, firstFrom(before, range.toBefore));
  const fresh = after.slice(first, firstFrom(after, range.toAfter));
  if (!old.length && !fresh.length) return undefined;

  const places = new Map(fresh.map(({ node }, offset) => [identityOf(node), offset]));
  places.delete(undefined);
  const free = new Set(fresh.keys());
  const claim = (offset: number | undefined): number | undefined =>
    offset !== undefined && free.delete(offset) ? offset : undefined;
  const offsets = old.map(({ node }) => claim(places.get(identityOf(node))));
  // A row whose title is empty or has changed is taken to follow the same row as before.
  let previous = -1;
  offsets.forEach((known, index) => {
    offsets[index] = known ?? claim(previous + 1);
    previous = offsets[index] ?? previous;
  });

  return {
    follow(index) {
      if (index < first) return index;
      if (index >= first + old.length) return index + fresh.length - old.length;
      const offset = offsets[index - first];
      return offset === undefined ? undefined : first + offset;
    },
    added: [...free].map((offset) => first + offset),
  };
}
