import { isShortcutOf, type Command } from '../../commands/command.ts';
import { addRow, dropUnusedRow, isInUnusedRow } from '../../commands/list/adding.ts';
import { amendCell, clearCells, closeCell } from '../../commands/list/cells.ts';
import { COLUMN_COMMANDS } from '../../commands/list/column-commands.ts';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { GENERAL_COMMANDS } from '../../commands/palette.ts';
import type { Draft } from '../../draft/draft.ts';
import { openRowMenu } from './menus.ts';

type Step = readonly [rows: number, columns: number];

const PAGE = 15;
const STEPS: Readonly<Record<string, Step | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Those that work while a cell is being typed too. */
const COMMANDS: readonly Command[] = [...GENERAL_COMMANDS, ...Object.values<Command>(ROW_COMMANDS)];

/** The row that is shown `lines` below `row`, or the one at that end of the list. */
function rowBeyond({ list: { shown } }: Draft, row: number, lines: number): number {
  return shown.rowAt(shown.lineOf(row) + lines) ?? row;
}

function enter(draft: Draft, upward: boolean): void {
  const { list } = draft;
  const { active } = list.store.getState();
  const earlier = draft.screen.getState().notice;
  draft.settleNow();
  const { notice } = draft.screen.getState();
  const adds = !upward && !list.isFiltered && active.row >= list.extent[1] - 1;
  if (!adds) {
    list.moveTo({ row: rowBeyond(draft, active.row, upward ? -1 : 1), column: list.homeColumn ?? active.column });
    return;
  }
  list.moveTo(active);
  addRow(draft);
  // Adding the row has closed the notice of what the typing replaced.
  if (notice && notice !== earlier) draft.notify(notice.text);
}

/** Returns false at either end of the list, where Tab leaves it. */
function tab(draft: Draft, direction: -1 | 1): boolean {
  const { list } = draft;
  const { active } = list.store.getState();
  const last = list.columns.length - 1;
  const wraps = active.column === (direction < 0 ? 0 : last);
  const row = wraps ? rowBeyond(draft, active.row, direction) : active.row;
  if (!list.hasRows || (wraps && row === active.row)) return false;
  list.homeColumn = wraps ? undefined : (list.homeColumn ?? active.column);
  draft.settleNow();
  list.moveTo({ row, column: wraps ? last - active.column : active.column + direction });
  return true;
}

/** Moves the cursor by a step, or with Shift the far corner of the selection. Ctrl goes as far as it can. */
function move(draft: Draft, [rows, columns]: Step, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  const { active, corner, wholeColumns } = draft.list.store.getState();
  const far = ctrlKey || metaKey;
  const farthest = (size: number): number => (far && size ? size * Infinity : size);
  const start = shiftKey ? corner : active;
  // Ctrl+Home and Ctrl+End also go to the first and the last row.
  const down = far && !Number.isFinite(columns) ? columns : farthest(rows);
  draft.settleNow();
  const cell = { row: rowBeyond(draft, start.row, down), column: start.column + farthest(columns) };
  draft.list.moveTo(shiftKey ? active : cell, cell, wholeColumns && shiftKey && !down);
}

function escape(draft: Draft): void {
  if (draft.list.store.getState().typed !== null) closeCell(draft);
  else if (isInUnusedRow(draft)) dropUnusedRow(draft);
  else draft.elements('.grid-view .view-bar button')[0]?.focus();
}

/** Says whether the key was the grid's. */
export function handleKey(draft: Draft, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { list } = draft;
  const { active, corner, typed } = list.store.getState();
  const isTyping = typed !== null;
  const far = event.ctrlKey || event.metaKey;
  const last = list.columns.length - 1;
  if (!isTyping) list.amending = false;
  if (event.isComposing || (isTyping && far && /^(z|y|a|Backspace|Delete)$/i.test(key))) return false;
  const commands = isTyping ? COMMANDS : [...COMMANDS, ...Object.values<Command>(COLUMN_COMMANDS)];
  const command = commands.find((candidate) => isShortcutOf(candidate, event));
  const step = STEPS[key];
  if (command) {
    draft.settleNow();
    command.run(draft);
  } else if (key === 'Tab') return tab(draft, shiftKey ? -1 : 1);
  else if (key === 'Enter' && !(shiftKey && isTyping)) enter(draft, shiftKey);
  else if (key === 'Escape') escape(draft);
  else if (key === 'F10' && shiftKey && !isTyping) openRowMenu(draft, event);
  else if (key === 'F2' && isTyping) list.amending = true;
  else if (key === 'F2') amendCell(draft);
  else if (step && !(isTyping && (list.amending || /Home|End/.test(key)))) move(draft, step, event);
  else if (isTyping || !list.hasRows) return false;
  else if (key === 'Delete' || key === 'Backspace') clearCells(draft);
  else if (far && key === 'a') list.moveTo({ ...active, column: 0 }, { ...active, column: last }, true);
  else if (key === ' ' && far) list.moveTo(active, { ...corner, row: active.row }, true);
  else if (key === ' ' && shiftKey) list.moveTo({ ...active, column: 0 }, { ...corner, column: last });
  else return false;
  list.homeColumn = undefined;
  return true;
}
