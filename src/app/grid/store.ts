import { create } from 'zustand';
import type { Block } from '../../boxlist/arranging.ts';
import { columnsFor, type Column } from '../../boxlist/columns.ts';
import { rowListOf, type RowList } from '../../boxlist/rows.ts';
import { selectionIn } from '../../document/cursor.ts';
import { findPath } from '../../document/describe.ts';
import { scopeOf } from '../../document/scope.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { useScreen } from '../stores/screen.ts';

/** A row of the whole list, and a column among those shown. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

interface Grid {
  /** The row whose descendants are shown, or -1 for the collection. */
  readonly root: number;
  /** The cell that typing goes into, and the opposite corner of the selected range. */
  readonly active: Cell;
  readonly corner: Cell;
  /** The text of the active cell while it is being typed. */
  readonly typed: string | null;
  readonly available: readonly Column[];
  readonly hidden: readonly string[];
}

const USUALLY_HIDDEN = ['odd', 'origination', 'abstract', 'physloc', 'staff'];
const START: Cell = { row: 0, column: 0 };

export const useGrid = create<Grid>(() => ({
  root: -1,
  active: START,
  corner: START,
  typed: null,
  available: [],
  hidden: readSetting('grid')?.hidden ?? USUALLY_HIDDEN,
}));

export const currentRows = (): RowList => rowListOf(useDraft.getState().state.doc);

export function shownColumns({ available, hidden }: Grid = useGrid.getState()): Column[] {
  return available.filter(({ id }) => id === 'unittitle' || !hidden.includes(id));
}

export function hideColumns(hidden: string[]): void {
  useGrid.setState({ hidden });
  writeSetting('grid', { format: 1, hidden });
  moveTo(useGrid.getState().active);
}

export function refreshColumns(): void {
  useGrid.setState({ available: columnsFor(currentRows().slice()) });
}

/** The indexes of the first row shown and of the one after the last. */
export function extent(
  rows: RowList = currentRows(),
  root: number = useGrid.getState().root,
): [from: number, end: number] {
  const top = rows.get(root);
  return top ? [root + 1, top.end] : [0, rows.length];
}

export function selected(): Block & { readonly columns: readonly Column[]; readonly left: number } {
  const { active, corner } = useGrid.getState();
  const rows = currentRows();
  const left = Math.min(active.column, corner.column);
  const columns = shownColumns().slice(left, Math.max(active.column, corner.column) + 1);
  return {
    rows,
    from: Math.min(active.row, corner.row),
    to: Math.min(Math.max(active.row, corner.row), rows.length - 1),
    columns,
    left,
  };
}

export const hasRows = (): boolean => extent()[0] < extent()[1];

export const titleColumn = (): number => shownColumns().findIndex(({ id }) => id === 'unittitle');

let selecting = false;

/** Puts the cursor in a cell, and the draft's selection in its component, so that the form shows that. */
export function moveTo(wanted: Cell, corner: Cell = wanted): void {
  const rows = currentRows();
  const [from, end] = extent(rows);
  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.max(from, Math.min(row, end - 1)),
    column: Math.max(0, Math.min(column, shownColumns().length - 1)),
  });
  const active = inside(wanted);
  useGrid.setState({ active, corner: inside(corner), typed: null });
  const row = rows.get(active.row);
  if (!row || scopeOf(useDraft.getState().state.selection).pos === row.pos) return;
  quietly(() =>
    perform(
      (tr) =>
        void tr
          .setSelection(selectionIn(tr.doc, findPath(row, ['did', 'unittitle'])?.pos ?? row.pos))
          .setMeta('keepScroll', true),
    ),
  );
}

/** Runs something of the grid's own, which the grid must not take for a move made elsewhere. */
export function quietly<T>(action: () => T): T {
  const was = selecting;
  selecting = true;
  try {
    return action();
  } finally {
    selecting = was;
  }
}

/** Goes to the draft's selection. With `enter`, a component that has others in it becomes the root. */
export function followDraft(enter: boolean): void {
  if (selecting) return;
  const rows = currentRows();
  const { pos } = scopeOf(useDraft.getState().state.selection);
  const index = rows.indexAt(pos);
  const { root, active } = useGrid.getState();
  const [from, end] = extent(rows, root);
  const entered = enter && (index < 0 || rows.get(index)!.end > index + 1);
  const cell = {
    row: entered ? index + 1 : index < 0 ? Math.max(from, Math.min(active.row, end - 1)) : index,
    column: active.column,
  };
  useGrid.setState({
    root: entered ? index : rows.get(root) && cell.row >= from && cell.row < end ? root : -1,
    active: cell,
    corner: cell,
    typed: null,
  });
}

useGrid.subscribe(({ typed }, before) => {
  if ((typed === null) !== (before.typed === null)) useScreen.setState({ typing: typed !== null });
});
