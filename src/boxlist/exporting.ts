import { columnsFor } from './columns.ts';
import type { Row } from './rows.ts';
import { writeTable } from './sheets.ts';

const ALWAYS = /^(level|container:(box|folder)|unitid|unittitle|unitdate)$/;

/** Rows as a table with a header, which imports again to the same list. Columns with nothing in them are left out. */
export function tableOf(rows: readonly Row[]): string[][] {
  const columns = columnsFor(rows).filter(({ id, read }) => ALWAYS.test(id) || rows.some(({ node }) => read(node)));
  const top = rows[0]?.depth ?? 0;
  return [
    ['Depth', ...columns.map(({ label }) => label)],
    ...rows.map(({ node, depth }) => [String(depth - top + 1), ...columns.map(({ read }) => read(node))]),
  ];
}

/** With the mark by which Excel knows UTF-8. */
export const csvOf = (rows: readonly Row[]): string => `\uFEFF${writeTable(tableOf(rows), ',')}\r\n`;
