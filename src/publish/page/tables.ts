import { childrenOf, valueIn } from '../../document/describe.ts';
import { nameOf, type Placed } from '../../document/element.ts';
import { idOf } from '../../document/ids.ts';
import { type HtmlAttributes, tag } from '../html.ts';
import { isHidden, shownIn } from './shown.ts';

/** Gives the HTML for what is in a cell, and the attributes that mark its place. */
type CellWriter = (cell: Placed) => { html: string; marks: HtmlAttributes };

const named = (parent: Placed, name: string): Placed[] =>
  childrenOf(parent).filter(({ node }) => nameOf(node) === name);

const MOST_COLUMNS = 100;

/** The index of each named column. */
function columnsOf(group: Placed): Map<string | undefined, number> {
  const columns = new Map<string | undefined, number>();
  let index = -1;
  for (const { node } of named(group, 'colspec')) {
    index = Math.min(MOST_COLUMNS, Number(valueIn(node, 'colnum')) - 1 || index + 1);
    if (valueIn(node, 'colname')) columns.set(valueIn(node, 'colname'), index);
  }
  return columns;
}

/** The rows of a table's head or body. Each cell stands in the column that it names, or else in the next free one. */
function rowsHtml(part: Placed, columns: ReadonlyMap<string | undefined, number>, write: CellWriter): string {
  const name = nameOf(part.node) === 'thead' ? 'th' : 'td';
  /** For each column, the number of the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  const rows = named(part, 'row').filter(({ node }) => !isHidden(node));
  const rowHtml = (row: Placed, number: number): string => {
    let column = 0;
    let html = '';
    const isTaken = (): boolean => (freeFrom[column] ?? 0) > number;
    for (const cell of named(row, 'entry')) {
      const [from, to] = [
        valueIn(cell.node, 'namest') ?? valueIn(cell.node, 'colname'),
        valueIn(cell.node, 'nameend'),
      ].map((key) => columns.get(key));
      for (; isTaken() || column < (from ?? 0); column++) if (!isTaken()) html += tag(name, '');
      const colspan = Math.max(1, (to ?? column) - column + 1);
      const rowspan = Math.max(1, Number(valueIn(cell.node, 'morerows')) + 1 || 1);
      const own = write(cell);
      html += tag(name, own.html, {
        ...own.marks,
        colspan: colspan > 1 ? colspan : undefined,
        rowspan: rowspan > 1 ? rowspan : undefined,
      });
      for (const end = column + colspan; column < end; column++) freeFrom[column] = number + rowspan;
    }
    return tag('tr', html, { id: idOf(row.node) && `id-${idOf(row.node)}` });
  };
  return rows.map(rowHtml).join('\n');
}

/** The head and the body of a `tgroup`. */
export function tableHtml(group: Placed, write: CellWriter): string {
  const columns = columnsOf(group);
  return shownIn(group)
    .filter(({ node }) => /^t(head|body)$/.test(nameOf(node)))
    .map((part) => tag(nameOf(part.node), rowsHtml(part, columns, write)))
    .join('\n');
}
