type Ends = [start: number, end: number];

/** How many items two lists share at their start, and then at their end. `known` is how many they share at least. */
export function sharedEnds<T>(a: ArrayLike<T>, b: ArrayLike<T>, known: Ends = [0, 0]): Ends {
  const most = Math.min(a.length, b.length);
  let [start, end] = known;
  while (start < most && a[start] === b[start]) start++;
  end = Math.min(end, most - start);
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}
