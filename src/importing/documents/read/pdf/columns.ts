// Columns of text are read one after the other, and the columns of a table row by row. They look much alike, but a
// column of text is drawn from top to bottom before the next, and prose shows by its lines that go on in lower case.
import { leftOf, median, rightOf, rowOf, textOfPart, type Part, type PrintedPage, type Row } from './rows.ts';

const FEWEST_ROWS = 4;
/** The narrowest column, as a share of the width of the text. */
const NARROWEST = 0.24;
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
  const lastOfFirst = Math.max(...first.flatMap(({ parts }) => parts.map(orderOf)));
  if (second.every(({ parts }) => parts.every((part) => orderOf(part) > lastOfFirst))) return true;
  // Prose that is drawn line by line across the page. In a table, each row would begin anew in both cells.
  const isProse = (lines: readonly string[]): boolean =>
    shareOf(lines, (line) => /^\p{Ll}/u.test(line)) >= 0.6 && (median(lines.map(({ length }) => length)) ?? 0) >= 25;
  return first.length >= 2 * FEWEST_ROWS && texts.every(isProse);
}

/** The places just before those where several parts start, from left to right. */
function guttersIn(rows: readonly Row[]): number[] {
  const left = Math.min(...rows.map(leftOf));
  const width = Math.max(...rows.map(rightOf)) - left;
  const counts = new Map<number, number>();
  for (const part of rows.flatMap(({ parts }) => parts))
    counts.set(Math.round(part.left), (counts.get(Math.round(part.left)) ?? 0) + 1);
  return [...counts]
    .filter(
      ([start, count]) => count >= 2 && start - left > width * NARROWEST && start - left < width * (1 - NARROWEST),
    )
    .map(([start]) => start - 2)
    .sort((one, other) => one - other);
}

/** The two columns in turn, with the second moved under the first so that indents can be compared. */
function stacked(first: readonly Row[], second: readonly Row[], splitsLeft: number): Row[] {
  const shift = Math.min(...second.map(leftOf)) - Math.min(...first.map(leftOf));
  const move = (part: Part): Part => ({ ...part, left: part.left - shift, right: part.right - shift });
  const rest = inReadingOrder(
    second.map((row) => ({ ...row, parts: row.parts.map(move) })),
    splitsLeft,
  );
  const rows = [...first, ...rest];
  const columnEnd = Math.max(...rows.map(rightOf));
  return rows.map((row) => ({ ...row, columnEnd }));
}

function inReadingOrder(rows: readonly Row[], splitsLeft: number): readonly Row[] {
  for (const gutter of splitsLeft ? guttersIn(rows) : []) {
    const isFirst = (part: Part): boolean => part.left < gutter;
    for (let start = 0; start < rows.length; start++) {
      const crossing = rows.findIndex((row, index) => index >= start && crosses(row, gutter));
      let end = crossing < 0 ? rows.length : crossing;
      const next = end;
      // Short rows under the columns, which are drawn after them, are no part of the first.
      const secondBegins = Math.min(
        ...rows.slice(start, end).flatMap(({ parts }) => parts.filter((part) => !isFirst(part)).map(orderOf)),
      );
      while (end > start && rows[end - 1]?.parts.every((part) => isFirst(part) && orderOf(part) > secondBegins)) end--;
      const first = sideOf(rows.slice(start, end), isFirst);
      const second = sideOf(rows.slice(start, end), (part) => !isFirst(part));
      if (areColumns(first, second))
        return [
          ...inReadingOrder(rows.slice(0, start), splitsLeft - 1),
          ...stacked(first, second, splitsLeft - 1),
          ...inReadingOrder(rows.slice(end), splitsLeft - 1),
        ];
      start = next;
    }
  }
  return rows;
}

export const withColumnsInOrder = (page: PrintedPage): PrintedPage => ({
  ...page,
  rows: inReadingOrder(page.rows, MOST_SPLITS),
});
