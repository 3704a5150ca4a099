/** The item at an index that the caller knows to be in the list. Any other index is a fault in the code, and throws. */
export function itemAt<Item>(list: ArrayLike<Item>, index: number): Item {
  const item = list[index];
  if (item === undefined) throw new RangeError(`A list of ${list.length} has no item at index ${index}.`);
  return item;
}

/** The last item of a list. Throws if the list is empty. */
export const lastOf = <Item>(list: ArrayLike<Item>): Item => itemAt(list, list.length - 1);
