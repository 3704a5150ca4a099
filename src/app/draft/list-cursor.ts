import type { Node } from 'prosemirror-model';
import type { EditorState } from 'prosemirror-state';
import { createStore } from 'zustand';
import type { Block } from '../../boxlist/arranging.ts';
import { columnsFor, type Column } from '../../boxlist/columns.ts';
import { rowListOf, type RowList } from '../../boxlist/rows.ts';
import { selectionIn } from '../../document/cursor.ts';
import { findPath } from '../../document/describe.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { scopeOf } from '../../document/scope.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { selectQuietly } from './editing.ts';

/** A row of the whole list, and a column among those shown. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface ListPart {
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

/** The selected rows and columns. `left` is the index of the first of those columns. */
export type SelectedCells = Block & { readonly columns: readonly Column[]; readonly left: number };

/** What the list needs of its draft. */
interface Listed {
  readonly state: EditorState;
  perform(edit: Edit): boolean;
}

const USUALLY_HIDDEN = ['odd', 'origination', 'abstract', 'physloc', 'staff'];
const START: Cell = { row: 0, column: 0 };

/** Where the user is in a draft's container list, and what it shows. */
export class ListCursor {
  readonly store = createStore<ListPart>(() => ({
    root: -1,
    active: START,
    corner: START,
    typed: null,
    available: [],
    hidden: readSetting('grid')?.hidden ?? USUALLY_HIDDEN,
  }));

  /** Whole rows that were copied, and their text on the clipboard. They are pasted with all that no column shows. */
  copied: { readonly text: string; readonly nodes: readonly Node[]; readonly count: number } | undefined;
  /** The row that was added last, and the document just after that. */
  added: { readonly doc: Node; readonly row: number } | undefined;
  /** Where a run of Tab began, so that Enter goes back there, as in a spreadsheet. */
  homeColumn: number | undefined;
  /** The cell was opened with its text, so the arrows move in that text. */
  amending = false;
  private ownChange = false;

  constructor(private readonly draft: Listed) {}

  get rows(): RowList {
    return rowListOf(this.draft.state.doc);
  }

  /** The columns that are shown. */
  get columns(): Column[] {
    const { available, hidden } = this.store.getState();
    return available.filter(({ id }) => id === 'unittitle' || !hidden.includes(id));
  }

  get titleColumn(): number {
    return this.columns.findIndex(({ id }) => id === 'unittitle');
  }

  /** The indexes of the first row shown and of the one after the last. */
  get extent(): [from: number, end: number] {
    const { rows } = this;
    const { root } = this.store.getState();
    const top = rows.get(root);
    return top ? [root + 1, top.end] : [0, rows.length];
  }

  get hasRows(): boolean {
    const [from, end] = this.extent;
    return from < end;
  }

  get selected(): SelectedCells {
    const { active, corner } = this.store.getState();
    const { rows } = this;
    const left = Math.min(active.column, corner.column);
    return {
      rows,
      from: Math.min(active.row, corner.row),
      to: Math.min(Math.max(active.row, corner.row), rows.length - 1),
      columns: this.columns.slice(left, Math.max(active.column, corner.column) + 1),
      left,
    };
  }

  hideColumns(hidden: string[]): void {
    this.store.setState({ hidden });
    writeSetting('grid', { format: 1, hidden });
    this.moveTo(this.store.getState().active);
  }

  refreshColumns(): void {
    this.store.setState({ available: columnsFor(this.rows.slice()) });
  }

  /** Puts the cursor in a cell, and the draft's selection in its component, so that the form shows that. */
  moveTo(wanted: Cell, corner: Cell = wanted): void {
    const [from, end] = this.extent;
    const inside = ({ row, column }: Cell): Cell => ({
      row: Math.max(from, Math.min(row, end - 1)),
      column: Math.max(0, Math.min(column, this.columns.length - 1)),
    });
    const active = inside(wanted);
    this.store.setState({ active, corner: inside(corner) });
    const row = this.rows.get(active.row);
    if (!row || scopeOf(this.draft.state.selection).pos === row.pos) return;
    const title = findPath(row, ['did', 'unittitle']) ?? row;
    this.quietly(() => this.draft.perform(selectQuietly((doc) => selectionIn(doc, title.pos))));
  }

  /** Runs a change of the list's own, which it must not take for a move made elsewhere. */
  quietly<T>(action: () => T): T {
    const was = this.ownChange;
    this.ownChange = true;
    try {
      return action();
    } finally {
      this.ownChange = was;
    }
  }

  /** Goes to the draft's selection. With `enter`, a component that has others in it becomes the root. */
  followSelection(enter: boolean): void {
    if (this.ownChange) return;
    const { rows } = this;
    const index = rows.indexAt(scopeOf(this.draft.state.selection).pos);
    const selected = rows.get(index);
    const { root, active } = this.store.getState();
    const [from, end] = this.extent;
    if (enter && (!selected || selected.end > index + 1)) return this.show(index, index + 1);
    const row = selected ? index : Math.max(from, Math.min(active.row, end - 1));
    this.show(rows.get(root) && row >= from && row < end ? root : -1, row);
  }

  private show(root: number, row: number): void {
    const cell = { row, column: this.store.getState().active.column };
    this.store.setState({ root, active: cell, corner: cell });
  }
}
