/** The item at `index`, which counts from the end if it is negative. Throws if the list has none there. */
export function itemAt<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`A list of ${items.length} has no item at index ${index}.`);
  return item;
}

/** As `itemAt`, for a list that makes its items when they are asked for. */
export function itemOf<T>(list: { get(index: number): T | undefined }, index: number): T {
  const item = list.get(index);
  if (item === undefined) throw new RangeError(`The list has no item ${index}.`);
  return item;
}
