import type { Sheet } from '../sheet.ts';
import { madeFact } from '../units/fact.ts';
import type { ListRow } from './list-row.ts';

/**
 * Turns the indents of the rows into steps, from the titles or else from the sheet's collapsible groups. Indents
 * count only if the list starts at its left edge. Returns whether any row is left with one.
 */
export function settleIndents(rows: readonly ListRow[], { outline }: Sheet): boolean {
  const measures = [(row: ListRow): number => row.indent, (row: ListRow): number => outline?.[row.index] ?? 0];
  const [first] = rows;
  for (const measure of measures) {
    const widths = [...new Set(rows.map(measure))].sort((a, b) => a - b);
    if (!first || widths.length < 2 || measure(first) !== widths[0]) continue;
    const steps = new Map(widths.map((width, step) => [width, step]));
    for (const row of rows) row.indent = steps.get(measure(row)) ?? 0;
    return true;
  }
  for (const row of rows) row.indent = 0;
  return false;
}

/** Where the rows under most headings are indented, the indents alone give the hierarchy, and the headings yield. */
export function yieldHeadingsToIndents(rows: readonly ListRow[]): void {
  const headings = rows.flatMap((row, index) =>
    row.heading ? { row, isOverIndent: (rows[index + 1]?.indent ?? 0) > row.indent } : [],
  );
  if (headings.filter(({ isOverIndent }) => isOverIndent).length * 2 <= headings.length) return;
  for (const { row } of headings) {
    if (row.heading?.level) row.facts = [...row.facts, madeFact('level', row.heading.level)];
    row.heading = undefined;
  }
}
