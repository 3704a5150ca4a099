import { isContainerRole, isDateRole, plainRole } from '../roles.ts';
import { detailsAt, type Layout, type Sheet } from '../sheet.ts';
import { readDates } from './dates.ts';
import { EXTENTS, readNumbers } from './numbers.ts';
import type { Cell, Column, ColumnReading } from './reading.ts';

/** A cell's text without the spaces around it, and without the marks that cannot be seen. */
export const cleaned = (text: string): string =>
  text
    .replaceAll('\xA0', ' ')
    .replace(/[\u200B\uFEFF]/g, '')
    .trim();

/** How each column is read, for those whose cells cannot simply be taken as they are. */
export function readingsOf(sheet: Sheet, { start, roles, headers, answers }: Layout): (ColumnReading | undefined)[] {
  const columns = roles.map(plainRole).map((role, column): (Column & { role: string }) | undefined => {
    if (!isDateRole(role) && !isContainerRole(role) && role !== 'unitid') return undefined;
    const cells: Cell[] = [];
    for (let row = start; row < sheet.rows.length; row++) {
      const text = cleaned(sheet.rows[row]?.[column] ?? '');
      if (text) cells.push({ text, details: detailsAt(sheet, row, column) });
    }
    const questionId = (matter: string): string => `${matter}:${column}`;
    return {
      role,
      header: headers[column] ?? '',
      cells,
      questionId,
      answerTo: (matter) => answers[questionId(matter)],
    };
  });
  const dates = columns.flatMap((column) => (column && isDateRole(column.role) ? column.cells : []));
  return columns.map((column, index) => {
    if (!column) return roles[index] === 'physdesc' ? EXTENTS : undefined;
    return isDateRole(column.role)
      ? readDates(column, dates)
      : readNumbers(column, column.role.startsWith('container'));
  });
}
