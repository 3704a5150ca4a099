/** Long work that can pause. At each pause it yields the share that is done, from 0 to 1. Dropping it cancels it. */
export type Work<T> = Generator<number, T, void>;

/** Does `work` to its end at once. */
export function complete<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** `compute` as work that is done in one step. */
export function* atOnce<T>(compute: () => T): Work<T> {
  yield 0;
  return compute();
}

/** `work` as the part of a larger one that runs from the share `from` to the share `to`. */
export function* stage<T>(from: number, to: number, work: Work<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** `work` as one of `count` equal parts. It pauses after it, however short it was. */
export function* oneOf<T>(index: number, count: number, work: Work<T>): Work<T> {
  const result = yield* stage(index / count, (index + 1) / count, work);
  yield (index + 1) / count;
  return result;
}

/** One of several rounds, where it is not known how many there will be: each takes half of what is left. */
export function round<T>(index: number, work: Work<T>): Work<T> {
  return stage(1 - 2 ** -index, 1 - 2 ** -(index + 1), work);
}

const ITEMS_BETWEEN_PAUSES = 200;

/** `items.forEach(take)`, with pauses. */
export function* taking<T>(items: readonly T[], take: (item: T, index: number) => void): Work<void> {
  let index = 0;
  for (const item of items) {
    take(item, index);
    if ((index + 1) % ITEMS_BETWEEN_PAUSES === 0) yield index / items.length;
    index++;
  }
}

/** `items.map(change)`, with pauses. */
export function* mapping<T, R>(items: readonly T[], change: (item: T, index: number) => R): Work<R[]> {
  const results: R[] = [];
  yield* taking(items, (item, index) => results.push(change(item, index)));
  return results;
}
