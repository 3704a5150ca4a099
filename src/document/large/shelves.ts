import type { Fragment } from 'prosemirror-model';
import { itemAt } from '../item-at.ts';
import { remembered } from './remembered.ts';
import { type PlacedStretch, type Stretch, stretchesOf } from './stretches.ts';

/**
 * Some consecutive stretches. Like a stretch, a shelf stays the same object until an edit touches it. What is remembered
 * for each shelf spares a key from asking all the stretches of a long list.
 */
export type Shelf = readonly Stretch[];

/** A shelf, with the offset in its parent at which it starts. */
interface PlacedShelf {
  readonly shelf: Shelf;
  readonly offset: number;
  /** Its stretches, with their offsets and indexes in the parent. */
  readonly placed: readonly PlacedStretch[];
}

/** The usual number of stretches on a shelf. A list of 100,000 components then has about as many shelves. */
export const SHELF_LENGTH = 40;

const startingWith = new WeakMap<Stretch, Shelf>();

function knownAt(all: readonly PlacedStretch[], index: number): Shelf | undefined {
  const known = startingWith.get(itemAt(all, index).stretch);
  return known?.every((stretch, at) => stretch === all[index + at]?.stretch) ? known : undefined;
}

/** A new shelf may grow by half to reach the end or a known shelf, so that edits leave no tiny shelves behind. */
function cutAt(all: readonly PlacedStretch[], from: number): Shelf {
  const limit = from + SHELF_LENGTH * 1.5;
  let end = from + 1;
  while (end < all.length && end < limit && !knownAt(all, end)) end++;
  const shelf = all.slice(from, end < limit ? end : from + SHELF_LENGTH).map(({ stretch }) => stretch);
  startingWith.set(itemAt(shelf, 0), shelf);
  return shelf;
}

/** The shelves that make up `content`, in order. */
export const shelvesOf = remembered((content: Fragment): readonly PlacedShelf[] => {
  const all = stretchesOf(content);
  const shelves: PlacedShelf[] = [];
  for (let at = 0; at < all.length;) {
    const shelf = knownAt(all, at) ?? cutAt(all, at);
    shelves.push({ shelf, offset: itemAt(all, at).offset, placed: all.slice(at, at + shelf.length) });
    at += shelf.length;
  }
  return shelves;
});

type Test = (stretch: Stretch) => boolean;

/** The answers go with their shelf. A map of shelves for each test would grow with every edit, and hardly shrink again. */
const answersOn = remembered<Shelf, WeakMap<Test, boolean>>(() => new WeakMap());

function hasAny(shelf: Shelf, test: Test): boolean {
  const answers = answersOn(shelf);
  if (!answers.has(test)) answers.set(test, shelf.some(test));
  return answers.get(test) === true;
}

/**
 * A search for the stretches of some content that pass `test`, in order. It passes over the shelves that had none, so
 * `test` must always give one answer for a stretch. It asks no further than its caller reads.
 */
export function sifting(test: Test): (content: Fragment) => Generator<PlacedStretch> {
  return function* (content) {
    for (const { shelf, placed } of shelvesOf(content)) {
      if (!hasAny(shelf, test)) continue;
      for (const one of placed) if (test(one.stretch)) yield one;
    }
  };
}
