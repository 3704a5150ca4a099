import { isShortcutOf } from '../../commands/command.ts';
import { addRow, closeCell, setCells, typeInCell } from '../../commands/list/edits.ts';
import { COMMAND_TABLE, GENERAL_COMMANDS } from '../../commands/palette.ts';
import type { Draft } from '../../draft/draft.ts';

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

/** Opens the active cell with its text, as F2 does in a spreadsheet. */
export function amendCell(draft: Draft): void {
  const { list } = draft;
  const { active } = list.store.getState();
  const row = list.rows.get(active.row);
  const column = list.columns[active.column];
  if (!list.hasRows || !row || !column) return;
  list.amending = true;
  typeInCell(draft, column.read(row.node));
}

function enter(draft: Draft, upward: boolean): void {
  const { list } = draft;
  const { active } = list.store.getState();
  const lastRow = list.extent[1] - 1;
  draft.settleNow();
  if (!upward && active.row >= lastRow) addRow(draft, lastRow);
  else list.moveTo({ row: active.row + (upward ? -1 : 1), column: list.homeColumn ?? active.column });
}

/** Returns false at either end of the list, where Tab leaves it. */
function tab(draft: Draft, direction: -1 | 1): boolean {
  const { list } = draft;
  const { active } = list.store.getState();
  const [from, end] = list.extent;
  const last = list.columns.length - 1;
  const wraps = active.column === (direction < 0 ? 0 : last);
  const row = active.row + (wraps ? direction : 0);
  if (row < from || row >= end) return false;
  list.homeColumn = wraps ? undefined : (list.homeColumn ?? active.column);
  draft.settleNow();
  list.moveTo({ row, column: wraps ? last - active.column : active.column + direction });
  return true;
}

/** Moves the cursor by a step, or with Shift the far corner of the selection. Ctrl goes as far as it can. */
function move(draft: Draft, [rows, columns]: Step, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  const { active, corner } = draft.list.store.getState();
  const far = ctrlKey || metaKey;
  const farthest = (size: number): number => (far && size ? size * Infinity : size);
  const start = shiftKey ? corner : active;
  // Ctrl+Home and Ctrl+End also go to the first and the last row.
  const down = far && !Number.isFinite(columns) ? columns : farthest(rows);
  const cell = { row: start.row + down, column: start.column + farthest(columns) };
  draft.settleNow();
  draft.list.moveTo(shiftKey ? active : cell, cell);
}

/** Says whether the key was the grid's. */
export function handleKey(draft: Draft, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { list } = draft;
  const { active, corner, typed } = list.store.getState();
  const isTyping = typed !== null;
  const far = event.ctrlKey || event.metaKey;
  const [from, end] = list.extent;
  const last = list.columns.length - 1;
  if (!isTyping) list.amending = false;
  if (event.isComposing || (isTyping && far && /^(z|y|a|Backspace|Delete)$/i.test(key))) return false;
  const command = [...GENERAL_COMMANDS, ...COMMAND_TABLE['In the list']].find((candidate) =>
    isShortcutOf(candidate, event),
  );
  const step = STEPS[key];
  if (command) {
    draft.settleNow();
    command.run(draft);
  } else if (key === 'Tab') return tab(draft, shiftKey ? -1 : 1);
  else if (key === 'Enter' && !(shiftKey && isTyping)) enter(draft, shiftKey);
  else if (key === 'Escape' && isTyping) closeCell(draft);
  else if (key === 'Escape') draft.elements('.grid-view .view-bar button')[0]?.focus();
  else if (key === 'F2' && isTyping) list.amending = true;
  else if (key === 'F2') amendCell(draft);
  else if (step && !(isTyping && (list.amending || /Home|End/.test(key)))) move(draft, step, event);
  else if (isTyping || !list.hasRows) return false;
  else if (key === 'Delete' || key === 'Backspace') setCells(draft, () => list.selected.columns.map(() => ''));
  else if (far && key === 'a') list.moveTo({ row: from, column: 0 }, { row: end - 1, column: last });
  else if (key === ' ' && shiftKey) list.moveTo({ ...active, column: 0 }, { ...corner, column: last });
  else return false;
  list.homeColumn = undefined;
  return true;
}
