import type { Node } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { createStore } from 'zustand';
import type { Block } from '../../boxlist/arranging.ts';
import { rowMovesOf } from '../../boxlist/changed-rows.ts';
import { columnsFor, type Column, TITLE } from '../../boxlist/columns.ts';
import { type ColumnLayout, shownColumns, USUAL_LAYOUT } from '../../boxlist/grid/column-layout.ts';
import { amongFound, type Extent, outsideFolds, type ShownRows } from '../../boxlist/grid/shown-rows.ts';
import type { KeptRows } from '../../boxlist/keeping-boxes.ts';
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
  /** The columns from `active` to `corner` are selected from top to bottom. */
  readonly wholeColumns: boolean;
  /** The text of the active cell while it is being typed. */
  readonly typed: string | null;
  readonly available: readonly Column[];
  readonly layout: ColumnLayout;
  /** The rows whose descendants are hidden, in order. */
  readonly folded: readonly number[];
  /** The words of the filter, or null while it is closed. */
  readonly query: string | null;
  /** The rows that the filter found, and those added since, in order. While there are such, folds do not count. */
  readonly found: readonly number[] | null;
  /** The user is being asked what the date of the active row means. */
  readonly askingDate: boolean;
}

/** The selected rows and columns. `left` is the index of the first of those columns. */
export type SelectedCells = Required<Block> & { readonly columns: readonly Column[]; readonly left: number };

/** What the last change to the list left to be taken up. It counts only while the finding aid is still `doc`. */
export interface Aftermath {
  readonly doc: Node;
  /** The row that it added. */
  readonly added?: number;
  /** The text that it pasted over other cells, and the first of those. */
  readonly pasted?: { readonly text: string; readonly at: Cell };
  readonly kept?: KeptRows;
}

/** What the list needs of its draft. */
interface Listed {
  readonly state: EditorState;
  perform(edit: Edit): boolean;
}

const START: Cell = { row: 0, column: 0 };

function storedLayout(): ColumnLayout {
  const { hidden, order = [], widths = {}, wrap = false } = readSetting('grid') ?? USUAL_LAYOUT;
  return { hidden, order, widths, wrap };
}

const ascending = (indexes: readonly number[]): number[] => [...new Set(indexes)].sort((a, b) => a - b);

/** Where the user is in a draft's container list, and what it shows. */
export class ListCursor {
  readonly store = createStore<ListPart>(() => ({
    root: -1,
    active: START,
    corner: START,
    wholeColumns: false,
    typed: null,
    available: [],
    layout: storedLayout(),
    folded: [],
    query: null,
    found: null,
    askingDate: false,
  }));

  /** Whole rows that were copied, and their text on the clipboard. They are pasted with all that no column shows. */
  copied: { readonly text: string; readonly nodes: readonly Node[]; readonly count: number } | undefined;
  /** Where a run of Tab began, so that Enter goes back there, as in a spreadsheet. */
  homeColumn: number | undefined;
  /** The cell was opened with its text, so the arrows move in that text. */
  amending = false;
  /** The row that was added last, for as long as the cursor stays in it. */
  newRow: number | undefined;
  /** The pixels that the columns have in sight. */
  room = 0;
  private ownChange = false;
  private last: Aftermath | undefined;
  private known: { readonly inputs: readonly unknown[]; readonly shown: ShownRows } | undefined;

  constructor(private readonly draft: Listed) {}

  get rows(): RowList {
    return rowListOf(this.draft.state.doc);
  }

  /** The columns that are shown. */
  get columns(): Column[] {
    const { available, layout } = this.store.getState();
    return shownColumns(available, layout);
  }

  get titleColumn(): number {
    return this.columns.indexOf(TITLE);
  }

  /** The rows under the root, whether they are hidden or not. */
  get extent(): Extent {
    const { rows } = this;
    const { root } = this.store.getState();
    const top = rows.get(root);
    return top ? [root + 1, top.end] : [0, rows.length];
  }

  get shown(): ShownRows {
    const { folded, found } = this.store.getState();
    const { extent } = this;
    const inputs = [...extent, folded, found];
    if (!this.known?.inputs.every((input, index) => input === inputs[index]))
      this.known = { inputs, shown: found ? amongFound(extent, found) : outsideFolds(this.rows, extent, folded) };
    return this.known.shown;
  }

  /** Whether any row is shown. */
  get hasRows(): boolean {
    return this.shown.count > 0;
  }

  get isFiltered(): boolean {
    return this.store.getState().found !== null;
  }

  get selected(): SelectedCells {
    const { active, corner, wholeColumns } = this.store.getState();
    const { rows, shown } = this;
    const ends = wholeColumns ? [shown.rowAt(0) ?? 0, shown.rowAt(Infinity) ?? 0] : [active.row, corner.row];
    const left = Math.min(active.column, corner.column);
    return {
      rows,
      shown,
      from: Math.min(...ends),
      to: Math.min(Math.max(...ends), rows.length - 1),
      columns: this.columns.slice(left, Math.max(active.column, corner.column) + 1),
      left,
    };
  }

  get aftermath(): Aftermath | undefined {
    return this.last?.doc === this.draft.state.doc ? this.last : undefined;
  }

  /** Adds to what is known of the change that was just made. */
  note(facts: Omit<Aftermath, 'doc'>): void {
    this.last = { ...this.aftermath, ...facts, doc: this.draft.state.doc };
  }

  /** Changes the columns, and remembers that. The cursor stays in its column, if that is still shown. */
  setLayout(change: Partial<ColumnLayout>): void {
    const { active, layout: old } = this.store.getState();
    const current = this.columns[active.column];
    const layout = { ...old, ...change };
    this.store.setState({ layout });
    writeSetting('grid', { format: 1, ...layout, hidden: [...layout.hidden], order: [...layout.order] });
    if (!change.hidden && !change.order) return;
    const column = this.columns.findIndex((other) => other === current);
    this.moveTo(column < 0 ? active : { ...active, column });
  }

  refreshColumns(): void {
    this.store.setState({ available: columnsFor(this.rows.slice()) });
  }

  /** Changes what is folded or filtered. If that hides the cursor's row, it goes to the nearest that is shown. */
  hideRows(change: Partial<Pick<ListPart, 'folded' | 'found' | 'query'>>): void {
    this.store.setState(change.folded ? { ...change, folded: ascending(change.folded) } : change);
    this.moveTo(this.store.getState().active);
  }

  /** Shows a row that a fold or the filter hides. */
  reveal(row: number): void {
    const { rows } = this;
    if (!rows.get(row) || this.shown.has(row)) return;
    const { folded, found } = this.store.getState();
    const holdsRow = (index: number): boolean => index < row && row < (rows.get(index)?.end ?? 0);
    this.store.setState(
      found ? { found: ascending([...found, row]) } : { folded: folded.filter((index) => !holdsRow(index)) },
    );
  }

  /** Keeps the folds and the filter on their rows, wherever `tr` puts those. */
  followChange(tr: Transaction): void {
    const { folded, found } = this.store.getState();
    const moves = folded.length || found ? rowMovesOf(tr) : undefined;
    if (!moves) return;
    const followed = (indexes: readonly number[]): number[] => indexes.flatMap((index) => moves.follow(index) ?? []);
    this.store.setState({
      folded: ascending(followed(folded)),
      found: found && ascending([...followed(found), ...moves.added]),
    });
    // A listener may just have worked out the shown rows from these, and from the document before `tr`.
    this.known = undefined;
  }

  /** Puts the cursor in the nearest cell that is shown, and the draft's selection in its component, for the form. */
  moveTo(wanted: Cell, corner: Cell = wanted, wholeColumns: boolean = false): void {
    const { shown, columns } = this;
    const inside = ({ row, column }: Cell): Cell => ({
      row: shown.rowAt(shown.lineOf(row + 1) - 1) ?? this.extent[0],
      column: Math.max(0, Math.min(column, columns.length - 1)),
    });
    const active = inside(wanted);
    if (active.row !== this.newRow) this.newRow = undefined;
    this.store.setState({ active, corner: inside(corner), wholeColumns });
    const row = this.rows.get(active.row);
    if (!row || !shown.count || scopeOf(this.draft.state.selection).pos === row.pos) return;
    const title = findPath(row, ['did', 'unittitle']) ?? row;
    this.quietly(() => this.draft.perform(selectQuietly((doc) => selectionIn(doc, title.pos))));
  }

  /** As `moveTo`, for a row that has to be shown even if it is hidden now. */
  goTo(cell: Cell, corner: Cell = cell): void {
    this.reveal(cell.row);
    this.moveTo(cell, corner);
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
    this.show(rows.get(root) && row >= from && row < end ? root : -1, row, enter && !!selected);
  }

  /** A row that the user has `chosen` is shown in spite of the filter. */
  private show(root: number, wanted: number, chosen: boolean = false): void {
    this.store.setState({ root });
    if (chosen || !this.isFiltered) this.reveal(wanted);
    const row = this.shown.rowAt(this.shown.lineOf(wanted)) ?? wanted;
    const cell = { row, column: this.store.getState().active.column };
    this.store.setState({ active: cell, corner: cell, wholeColumns: false });
  }
}
