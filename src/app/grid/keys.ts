import type { KeyboardEvent } from 'react';
import { isShortcutOf, type Action } from '../actions/action.ts';
import { generalActions } from '../actions/shortcuts.ts';
import { GRID_ACTIONS } from './actions.ts';
import { addRow, commit, setCells } from './edits.ts';
import { currentRows, extent, hasRows, moveTo, selected, shownColumns, useGrid, type Cell } from './store.ts';

const PAGE = 15;
const STEPS: Readonly<Record<string, readonly [rows: number, columns: number] | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Where a run of Tab began, so that Enter goes back there, as in a spreadsheet. */
let homeColumn: number | undefined;
/** The cell was opened with its text, so the arrows move in that text. */
let amending = false;

export function amend(): void {
  const { active } = useGrid.getState();
  if (!hasRows()) return;
  amending = true;
  useGrid.setState({ typed: shownColumns()[active.column]!.read(currentRows().get(active.row)!.node), corner: active });
}

/** Says whether the key was the grid's. */
export function handleKey({ nativeEvent: event }: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { active, corner, typed } = useGrid.getState();
  const far = event.ctrlKey || event.metaKey;
  const [from, end] = extent();
  const last = shownColumns().length - 1;
  if (typed === null) amending = false;
  if (event.isComposing || (typed !== null && far && /^(z|y|a|Backspace|Delete)$/i.test(key))) return false;
  const action = [...generalActions(), ...Object.values<Action>(GRID_ACTIONS)].find((candidate) =>
    isShortcutOf(candidate, event),
  );
  const step = STEPS[key];
  const go = (cell: Cell): void => (commit(), moveTo(cell));
  if (action) {
    commit();
    action.run();
  } else if (key === 'Enter') {
    if (shiftKey && typed !== null) return false;
    commit();
    if (!shiftKey && active.row >= end - 1) addRow(end - 1);
    else moveTo({ row: active.row + (shiftKey ? -1 : 1), column: homeColumn ?? active.column });
  } else if (key === 'Tab') {
    const wraps = active.column === (shiftKey ? 0 : last);
    const row = active.row + (wraps ? (shiftKey ? -1 : 1) : 0);
    if (row < from || row >= end) return false;
    homeColumn = wraps ? undefined : (homeColumn ?? active.column);
    go({ row, column: wraps ? last - active.column : active.column + (shiftKey ? -1 : 1) });
    return true;
  } else if (key === 'Escape') {
    if (typed === null) document.querySelector<HTMLElement>('.grid-view .view-bar button')!.focus();
    useGrid.setState({ typed: null });
  } else if (key === 'F2') amend();
  else if (step && !(typed !== null && (amending || /Home|End/.test(key)))) {
    const start = shiftKey ? corner : active;
    const by =
      far && !step[0] && Math.abs(step[1]) > 1
        ? [step[1], step[1]]
        : step.map((size) => (far && size ? size * Infinity : size));
    const cell = { row: start.row + by[0]!, column: start.column + by[1]! };
    commit();
    moveTo(shiftKey ? active : cell, cell);
  } else if (typed !== null || !hasRows()) return false;
  else if (key === 'Delete' || key === 'Backspace') setCells(() => selected().columns.map(() => ''));
  else if (far && key === 'a') moveTo({ row: from, column: 0 }, { row: end - 1, column: last });
  else if (key === ' ' && shiftKey) moveTo({ ...active, column: 0 }, { ...corner, column: last });
  else return false;
  homeColumn = undefined;
  return true;
}
