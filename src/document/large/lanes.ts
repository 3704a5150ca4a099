/** Works on one item at a time, as a thread does. */
export type Lane<Item, Result> = (item: Item) => Promise<Result>;

/** How many results for each lane may wait for an earlier, slower one. It bounds the memory that they take. */
const AHEAD = 8;

/** Gives each item to the next free lane, and yields the results in the order of the items. */
export async function* inOrderOnAll<Item, Result>(
  items: readonly Item[],
  lanes: readonly Lane<Item, Result>[],
): AsyncGenerator<[Item, Result], void, void> {
  const free = [...lanes];
  const begun: Promise<[Item, Result]>[] = [];
  const waiting = items.values();
  let isOver = false;
  const fill = (): void => {
    while (!isOver && begun.length < lanes.length * AHEAD) {
      const lane = free[0];
      const next = lane && waiting.next();
      if (!lane || !next || next.done) return;
      free.shift();
      const work = lane(next.value).then((result): [Item, Result] => {
        free.push(lane);
        fill();
        return [next.value, result];
      });
      // A failure is thrown when its turn comes.
      work.catch(() => undefined);
      begun.push(work);
    }
  };
  try {
    fill();
    for (let first = begun[0]; first; first = begun[0]) {
      const done = await first;
      void begun.shift();
      fill();
      yield done;
    }
  } finally {
    isOver = true;
  }
}
