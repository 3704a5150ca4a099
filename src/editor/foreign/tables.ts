import type { Node } from 'prosemirror-model';
import { createElement } from '../../document/element.ts';
import { styleOf } from './styles.ts';

const MOST_COLUMNS = 100;

/** A cell with its place in the grid of its table. The last row and column that it covers are included. */
interface Cell {
  readonly element: HTMLTableCellElement;
  readonly column: number;
  readonly lastColumn: number;
  readonly lastRow: number;
}

interface Row {
  readonly index: number;
  readonly cells: readonly Cell[];
  /** The number of columns that it fills, together with the cells that reach into it from above. */
  readonly width: number;
}

/** The rows that have cells of their own. */
function rowsIn(table: HTMLTableElement): Row[] {
  /** For each column, the index of the last row that is covered so far. */
  const coveredTo: number[] = [];
  const rows = [...table.rows].map((row, index): Row => {
    const isCovered = (column: number): boolean => (coveredTo[column] ?? -1) >= index;
    let column = 0;
    const cells = [...row.cells].map((element): Cell => {
      while (isCovered(column)) column++;
      const lastColumn = column + Math.min(element.colSpan, MOST_COLUMNS) - 1;
      const cell = { element, column, lastColumn, lastRow: index + Math.max(element.rowSpan, 1) - 1 };
      for (; column <= lastColumn; column++) coveredTo[column] = cell.lastRow;
      return cell;
    });
    return { index, cells, width: coveredTo.filter((last) => last >= index).length };
  });
  return rows.filter(({ cells }) => cells.length);
}

/** Whether all the words in `element` are bold. */
function isBold(element: Element, isInBold: boolean = false): boolean {
  const weight = styleOf(element, 'font-weight');
  const bold = weight ? /^(bold|[6-9]00)/.test(weight) : isInBold || element.matches('b, strong');
  return [...element.childNodes].every((child) => {
    if (child instanceof Element) return isBold(child, bold);
    return bold || !(child instanceof Text) || !child.data.trim();
  });
}

/** How many rows name the columns: those that are marked so, or else a first row that alone is bold. */
function countHeadingRows(rows: readonly Row[]): number {
  const isMarked = ({ cells }: Row): boolean => cells.every(({ element }) => element.matches('th, thead > tr > td'));
  const isBoldRow = ({ cells }: Row): boolean =>
    cells.some(({ element }) => element.textContent.trim()) && cells.every(({ element }) => isBold(element));
  const marked = rows.findIndex((row) => !isMarked(row));
  const count = marked || (rows.findIndex((row) => !isBoldRow(row)) === 1 ? 1 : 0);
  const body = rows[count];
  const reachesBody = (row: Row): boolean => row.cells.some(({ lastRow }) => body && lastRow >= body.index);
  return body && !rows.slice(0, count).some(reachesBody) ? count : 0;
}

const columnName = (column: number): string => `col${column + 1}`;

/** An HTML table as EAD's, with its merged cells. `contentOf` gives what goes into a cell. Undefined without rows. */
export function tableFrom(
  table: HTMLTableElement,
  caption: readonly Node[],
  contentOf: (cell: Element) => readonly Node[],
): Node | undefined {
  const rows = rowsIn(table);
  if (!rows.length) return undefined;
  const columns = rows.reduce((most, { width }) => Math.max(most, width), 0);
  const entry = ({ element, column, lastColumn, lastRow }: Cell, at: number): Node => {
    let below = 0;
    while ((rows[at + below + 1]?.index ?? Infinity) <= lastRow) below++;
    const attributes = {
      ...(lastColumn > column && { namest: columnName(column), nameend: columnName(lastColumn) }),
      ...(below > 0 && { morerows: String(below) }),
    };
    return createElement('entry', contentOf(element), { attributes });
  };
  const made = rows.map(({ cells, width }, at) => {
    const padding = Array.from({ length: columns - width }, () => createElement('entry'));
    return createElement('row', [...cells.map((cell) => entry(cell, at)), ...padding]);
  });
  const needsNames = rows.some(({ cells }) => cells.some(({ column, lastColumn }) => lastColumn > column));
  const names = Array.from({ length: needsNames ? columns : 0 }, (_, column) =>
    createElement('colspec', [], { attributes: { colname: columnName(column) } }),
  );
  const headingRows = countHeadingRows(rows);
  const parts = [
    ...names,
    ...(headingRows ? [createElement('thead', made.slice(0, headingRows))] : []),
    createElement('tbody', made.slice(headingRows)),
  ];
  const group = createElement('tgroup', parts, { attributes: { cols: String(columns) } });
  return createElement('table', caption.length ? [createElement('head', caption), group] : [group]);
}
