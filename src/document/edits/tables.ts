import type { Node, ResolvedPos } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { linesIn, putCursorIn, type Direction } from '../cursor.ts';
import { childNamed, childrenOf, isBlank } from '../describe.ts';
import { attribute, createElement, nameOf, withAttribute, withContent, type Placed } from '../element.ts';
import { canReplaceNode } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { pathTo } from '../scope.ts';
import { NOTHING_TO_DO, replace, replaceNode, type Declined, type Edit } from './edit.ts';

interface Cell {
  /** The `tgroup`, or the heading rows of a container list, which have none. */
  readonly table: Placed;
  readonly row: number;
  readonly placedRow: Placed;
  readonly column: number;
}

const cellsOf = (row: Placed): Placed[] => childrenOf(row).filter(({ node }) => nameOf(node) === 'entry');

function rowsOf(part: Placed): Placed[] {
  if (nameOf(part.node) === 'row') return [part];
  return /^(tgroup|thead|tbody)$/.test(nameOf(part.node)) ? childrenOf(part).flatMap(rowsOf) : [];
}

export function cellAt($pos: ResolvedPos): Cell | undefined {
  for (let { depth } = $pos; depth > 3; depth--) {
    if (nameOf($pos.node(depth)) !== 'entry' || $pos.node(depth).isInline) continue;
    const tableDepth = nameOf($pos.node(depth - 3)) === 'tgroup' ? depth - 3 : depth - 2;
    const table = { node: $pos.node(tableDepth), pos: $pos.before(tableDepth) };
    const rows = rowsOf(table);
    const row = rows.findIndex(({ pos }) => pos === $pos.before(depth - 1));
    const placedRow = rows[row];
    if (!placedRow) continue;
    return { table, row, placedRow, column: cellsOf(placedRow).findIndex(({ pos }) => pos === $pos.before(depth)) };
  }
  return undefined;
}

const NO_TABLE: Declined = { reason: 'Put the cursor in a table first.' };

export const addRow: Edit = (tr) => {
  const cell = cellAt(tr.selection.$from);
  if (!cell) return NO_TABLE;
  const row = cell.placedRow;
  const end = row.pos + row.node.nodeSize;
  const cells = cellsOf(row).map(() => createElement('entry'));
  replace(tr, end, end, createElement('row', cells));
  return putCursorIn(tr, end);
};

/** To the cell below, or to a new row from the last one. */
export const moveDownInTable: Edit = (tr) => {
  const cell = cellAt(tr.selection.$from);
  const below = cell && rowsOf(cell.table)[cell.row + 1];
  if (!below) return addRow(tr);
  const cells = cellsOf(below);
  return putCursorIn(tr, (cells[cell.column] ?? cells.at(-1) ?? below).pos, 1);
};

/** Chronologies, definition lists and indexes read as tables too. */
function moveInColumns(tr: Transaction, direction: Direction): Declined | undefined {
  const list = pathTo(tr.selection).findLast(
    ({ node }) => node.isBlock && /^(chronlist|index|list)$/.test(nameOf(node)),
  );
  if (!list || childNamed(list.node, 'item')) return NOTHING_TO_DO;
  const lines = linesIn(list);
  const next = lines[lines.findLastIndex(({ pos }) => pos < tr.selection.from) + direction];
  return next ? putCursorIn(tr, next.pos, 1) : NOTHING_TO_DO;
}

/** Replaces the blank last row of a table by a paragraph after the table. */
export function leaveTable(tr: Transaction): boolean {
  const cell = cellAt(tr.selection.$from);
  if (!cell || cell.row !== rowsOf(cell.table).length - 1) return false;
  const row = cell.placedRow;
  if (!isBlank(row.node) || !canReplaceNode(tr.doc, row.pos, [])) return false;
  const $table = tr.doc.resolve(cell.table.pos);
  const paragraph = createElement('p');
  if (nameOf($table.parent) !== 'table' || !canReplaceNode(tr.doc, $table.before(), [$table.parent, paragraph]))
    return false;
  replace(tr, $table.after(), $table.after(), paragraph);
  putCursorIn(tr, $table.after());
  replaceNode(tr, row.pos, []);
  return true;
}

/** Spreads rows of text over the cells from the cursor's on. Rows are added as needed; extra columns join the last. */
export function fillCells(rows: readonly (readonly string[])[], write: (text: string) => Edit): Edit {
  return (tr) => {
    const start = cellAt(tr.selection.$from);
    if (!start) return NO_TABLE;
    const unfit = { reason: 'These cells cannot take the pasted rows.' };
    for (const [index, texts] of rows.entries()) {
      if (index) moveDownInTable(tr);
      if (cellAt(tr.selection.$from)?.table.pos !== start.table.pos) return unfit;
      const cells = (): Placed[] => {
        const cell = cellAt(tr.selection.$from);
        return cell ? cellsOf(cell.placedRow) : [];
      };
      const room = Math.max(cells().length - start.column, 1);
      for (const [column, text] of [
        ...texts.slice(0, room - 1),
        ...(texts.length < room ? [] : [texts.slice(room - 1).join(' ')]),
      ].entries()) {
        if (index || column) putCursorIn(tr, (cells()[start.column + column] ?? itemAt(cells(), -1)).pos, 1);
        if (cellAt(tr.selection.$from)?.table.pos !== start.table.pos || write(text)(tr)) return unfit;
      }
    }
    return undefined;
  };
}

export function moveToCell(direction: Direction): Edit {
  return (tr) => {
    const cell = cellAt(tr.selection.$from);
    if (!cell) return moveInColumns(tr, direction);
    const rows = rowsOf(cell.table).map(cellsOf);
    const next =
      cellsOf(cell.placedRow)[cell.column + direction] ?? rows[cell.row + direction]?.at(direction < 0 ? -1 : 0);
    return next ? putCursorIn(tr, next.pos, 1) : NOTHING_TO_DO;
  };
}

/** Adds a column after the cursor's (1), or deletes the cursor's (-1). */
export function changeColumns(change: Direction): Edit {
  return (tr) => {
    const cell = cellAt(tr.selection.$from);
    if (!cell) return NO_TABLE;
    const rows = rowsOf(cell.table).map(cellsOf);
    if (rows.flat().some(({ node }) => attribute(node, 'nameend') ?? Number(attribute(node, 'morerows')))) {
      return { reason: 'This table has merged cells. Insert or delete its cells one by one.' };
    }
    if (change < 0 && rows.some((cells) => cells.length < 2)) return { reason: 'A table needs at least one column.' };

    const splice = (parent: Node, name: string): Node => {
      const indexes = [...parent.children.keys()].filter((index) => nameOf(parent.child(index)) === name);
      const index = indexes[cell.column];
      if (index === undefined) return parent;
      const children =
        change < 0 ? parent.children.toSpliced(index, 1) : parent.children.toSpliced(index + 1, 0, createElement(name));
      return withContent(parent, children);
    };
    const rebuild = (node: Node): Node => {
      if (nameOf(node) === 'row') return splice(node, 'entry');
      return /^(tgroup|thead|tbody)$/.test(nameOf(node)) ? withContent(node, node.children.map(rebuild)) : node;
    };
    let table = rebuild(cell.table.node);
    if (nameOf(table) === 'tgroup') {
      let number = 0;
      const renumber = (node: Node): Node => {
        if (nameOf(node) !== 'colspec') return node;
        number++;
        return attribute(node, 'colnum') ? withAttribute(node, 'colnum', String(number)) : node;
      };
      table = withContent(table, splice(table, 'colspec').children.map(renumber));
      const widest = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
      table = withAttribute(table, 'cols', String(widest + change));
    }
    replaceNode(tr, cell.table.pos, table);
    const cells = cellsOf(itemAt(rowsOf({ node: table, pos: cell.table.pos }), cell.row));
    return putCursorIn(tr, (cells[cell.column + change] ?? itemAt(cells, 0)).pos);
  };
}
