/** This many characters take about a frame to copy. */
export const LONG_TEXT = 500_000;

/** The pieces of a text, in groups that are each about one `LONG_TEXT`. */
export function inBatches(pieces: readonly string[]): string[][] {
  const batches: string[][] = [];
  let batch: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    batch.push(piece);
    length += piece.length;
    if (length < LONG_TEXT) continue;
    batches.push(batch);
    batch = [];
    length = 0;
  }
  return [...batches, batch];
}
