/** A text may be a view into a whole file. This copy of it does not keep the file alive. */
export const detached = (text: string): string => [...text].join('');

/** `read`, done once for each text. When `most` texts are remembered, all are forgotten. */
export function rememberedByText<T>(most: number, read: (text: string) => T): (text: string) => T {
  const known = new Map<string, { value: T }>();
  return (text) => {
    let entry = known.get(text);
    if (!entry) {
      if (known.size >= most) known.clear();
      const copy = detached(text);
      entry = { value: read(copy) };
      known.set(copy, entry);
    }
    return entry.value;
  };
}
