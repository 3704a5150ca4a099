// Columns of text are read one after the other, and the columns of a table row by row. They look much alike, but a
// column of text is drawn from top to bottom before the next, and prose shows by its lines that go on in lower case.
import { leastOf, mostOf } from '../../../long-lists.ts';
import { leftOf, median, rightOf, rowOf, textOfPart, type Part, type PrintedPage, type Row } from './rows.ts';

/** Some rows in sequence, up to but without the one at `end`. */
interface Run {
  readonly start: number;
  readonly end: number;
}

const FEWEST_ROWS = 4;
/** The narrowest and the widest column, as shares of the width of the page. */
const NARROWEST = 0.2;
const WIDEST = 0.55;
/** The least share of the distance between two columns that the first takes up. */
const LEAST_FILLED = 0.85;
const MOST_SPLITS = 6;

const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / items.length;
const orderOf = ({ words }: Part): number => words[0]?.order ?? 0;
const crosses = ({ parts }: Row, gutter: number): boolean =>
  parts.some(({ left, right }) => left < gutter && right > gutter);

function sideOf(rows: readonly Row[], isOnSide: (part: Part) => boolean): Row[] {
  return rows.map(({ parts }) => parts.filter(isOnSide)).flatMap((parts) => (parts.length ? [rowOf(parts)] : []));
}

function areColumns(first: readonly Row[], second: readonly Row[]): boolean {
  if (Math.min(first.length, second.length) < FEWEST_ROWS) return false;
  const texts = [first, second].map((rows) => rows.map(({ parts }) => parts.map(textOfPart).join(' ')));
  if (texts.some((lines) => shareOf(lines, (line) => /\p{L}{4}/u.test(line)) < 0.6)) return false;
  const lastOfFirst = mostOf(first.flatMap(({ parts }) => parts.map(orderOf)));
  if (second.every(({ parts }) => parts.every((part) => orderOf(part) > lastOfFirst))) return true;
  // Prose that is drawn line by line across the page. In a table, each row would begin anew in both cells.
  const isProse = (lines: readonly string[]): boolean =>
    shareOf(lines, (line) => /^\p{Ll}/u.test(line)) >= 0.6 && (median(lines.map(({ length }) => length)) ?? 0) >= 25;
  return first.length >= 2 * FEWEST_ROWS && texts.every(isProse);
}

/** The places just before those where several parts start, from left to right. */
function guttersIn(rows: readonly Row[], width: number): number[] {
  const left = leastOf(rows.map(leftOf));
  const counts = new Map<number, number>();
  for (const part of rows.flatMap(({ parts }) => parts))
    counts.set(Math.round(part.left), (counts.get(Math.round(part.left)) ?? 0) + 1);
  return [...counts]
    .filter(([start, count]) => count >= 2 && start - left > width * NARROWEST && start - left < width * WIDEST)
    .map(([start]) => start - 2)
    .sort((one, other) => one - other);
}

/** The two columns in turn, with the second moved under the first so that indents can be compared. */
function stacked(first: readonly Row[], second: readonly Row[], width: number, splitsLeft: number): Row[] {
  const shift = leastOf(second.map(leftOf)) - leastOf(first.map(leftOf));
  const move = (part: Part): Part => ({ ...part, left: part.left - shift, right: part.right - shift });
  const rest = inReadingOrder(
    second.map((row) => ({ ...row, parts: row.parts.map(move) })),
    width,
    splitsLeft,
  );
  const rows = [...first, ...rest];
  // In a list of short entries, none reaches the end of its column.
  const columnEnd = Math.max(...rows.map(rightOf), leastOf(first.map(leftOf)) + shift * LEAST_FILLED);
  return rows.map((row) => ({ ...row, columnEnd }));
}

/** The runs of rows in which no part crosses the gutter. */
function clearRuns(rows: readonly Row[], gutter: number): Run[] {
  const crossings = rows.flatMap((row, index) => (crosses(row, gutter) ? [index] : []));
  return [...crossings, rows.length].map((end, index) => ({ start: (crossings[index - 1] ?? -1) + 1, end }));
}

/** Splits a run wherever all above was drawn before all below. That separates columns from what is over and under them. */
function splitByDrawing(rows: readonly Row[], { start, end }: Run): Run[] {
  const orders = rows.slice(start, end).map(({ parts }) => parts.map(orderOf));
  const firsts = orders.map((row) => leastOf(row));
  const runs: Run[] = [];
  let latest = -1;
  for (const [index, row] of orders.entries()) {
    latest = Math.max(latest, ...row);
    if (firsts.every((first, at) => at <= index || first > latest))
      runs.push({ start: runs.at(-1)?.end ?? start, end: start + index + 1 });
  }
  return runs;
}

function inReadingOrder(rows: readonly Row[], width: number, splitsLeft: number): readonly Row[] {
  for (const gutter of splitsLeft ? guttersIn(rows, width) : []) {
    const runs = clearRuns(rows, gutter).flatMap((run) => [...splitByDrawing(rows, run), run]);
    for (const { start, end } of runs.filter((run) => run.end - run.start >= FEWEST_ROWS)) {
      const first = sideOf(rows.slice(start, end), ({ left }) => left < gutter);
      const second = sideOf(rows.slice(start, end), ({ left }) => left >= gutter);
      if (!areColumns(first, second)) continue;
      return [
        ...inReadingOrder(rows.slice(0, start), width, splitsLeft - 1),
        ...stacked(first, second, width, splitsLeft - 1),
        ...inReadingOrder(rows.slice(end), width, splitsLeft - 1),
      ];
    }
  }
  return rows;
}

export const withColumnsInOrder = (page: PrintedPage): PrintedPage => ({
  ...page,
  rows: inReadingOrder(page.rows, page.box.right - page.box.left, MOST_SPLITS),
});
