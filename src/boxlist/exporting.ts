import { Locator } from '../description/locator.ts';
import { itemAt } from '../document/item-at.ts';
import { mapping, stage, type Work } from '../document/large/work.ts';
import { columnsFor } from './columns.ts';
import type { Row } from './rows.ts';
import { writeTable } from './sheets.ts';

const ALWAYS = /^(level|container:(box|folder)|unitid|unittitle|unitdate)$/;

/** Rows as a table with a header, which imports again to the same list. Columns with nothing in them are left out. */
export function* tabulating(rows: readonly Row[]): Work<string[][]> {
  const columns = columnsFor(rows);
  const locator = new Locator();
  const cells = yield* mapping(rows, ({ node }) => {
    // A table has no way to point to the box of another row, so that box is written out.
    const pointedTo = locator.named(node).flat();
    const numbersOf = (id: string): string =>
      pointedTo.flatMap(({ kind, number }) => (id === `container:${kind}` ? number : [])).join('; ');
    return columns.map(({ id, read }) => read(node) || numbersOf(id));
  });
  const used = columns.map(({ id }, column) => ALWAYS.test(id) || cells.some((row) => row[column]));
  const kept = (texts: readonly string[]): string[] => texts.filter((_, column) => used[column]);
  const top = rows[0]?.depth ?? 0;
  return [
    ['Depth', ...kept(columns.map(({ label }) => label))],
    ...rows.map(({ depth }, index) => [String(depth - top + 1), ...kept(itemAt(cells, index))]),
  ];
}

/** Rows as CSV, with the byte order mark by which Excel recognizes UTF-8. */
export function* writingCsv(rows: readonly Row[]): Work<string> {
  const lines = yield* stage(
    0.7,
    1,
    mapping(yield* stage(0, 0.7, tabulating(rows)), (row) => writeTable([row], ',')),
  );
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
