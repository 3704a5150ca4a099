import type { Fact } from '../units/fact.ts';
import type { ListRow } from './list-row.ts';

/** A component that is being gathered from rows. */
export interface Entry {
  parent: Entry | undefined;
  readonly children: Entry[];
  /** How deep it belongs: it goes inside the nearest entry before it with a lower rank. */
  readonly rank: number;
  /** The level that a row names, in its own words. Without one, the level follows from the entry's place. */
  level: string | undefined;
  facts: Fact[];
  /** The rows that went into it. A series that only a column names has none. */
  readonly rows: ListRow[];
  isForStaff: boolean;
  /** Its children that later rows can name, by rank and name. */
  named?: Map<string, Entry>;
  /** What a column of series or the like calls it. */
  name?: string;
  /** It heads the rows of its own rank that follow, because the user said that it is a series. */
  takesPeers?: boolean;
  /** The rows give its depth, and leave its level unstated. */
  isLevelOpen?: boolean;
}

export const newEntry = (rank: number, level?: string): Entry => ({
  parent: undefined,
  children: [],
  rank,
  level,
  facts: [],
  rows: [],
  isForStaff: false,
});

export function attach(entry: Entry, parent: Entry): void {
  entry.parent = parent;
  parent.children.push(entry);
  if (entry.rank > parent.rank && parent.children.length === 1) parent.takesPeers = false;
}

const keyOf = (rank: number, name: string): string =>
  `${rank} ${name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '')}`;

export const childCalled = (parent: Entry, rank: number, name: string): Entry | undefined =>
  parent.named?.get(keyOf(rank, name));

/** Lets later rows find `entry` in its parent by `name`. */
export function register(entry: Entry, name: string): void {
  const { parent } = entry;
  if (!parent) return;
  parent.named ??= new Map();
  parent.named.set(keyOf(entry.rank, name), entry);
}

/** The nearest of `entry` and those around it that passes `test`. */
export function nearest(entry: Entry | undefined, test: (entry: Entry) => boolean): Entry | undefined {
  let found = entry;
  while (found && !test(found)) found = found.parent;
  return found;
}

/** Adds the facts that `entry` does not have yet. */
export function addFacts(entry: Entry, facts: readonly Fact[]): void {
  for (const fact of facts) {
    const twin = entry.facts.findIndex(({ role, text }) => role === fact.role && text === fact.text);
    if (twin < 0) entry.facts.push(fact);
    else if (!fact.isForStaff) entry.facts[twin] = fact;
  }
}

/** All the entries in `top`, in the order of the finding aid, each with the number of entries around it. */
export function flattened(top: Entry): { readonly entry: Entry; readonly depth: number }[] {
  const all: { entry: Entry; depth: number }[] = [];
  const waiting = [{ entry: top, depth: -1 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.entry !== top) all.push(next);
    for (const entry of next.entry.children.toReversed()) waiting.push({ entry, depth: next.depth + 1 });
  }
  return all;
}
