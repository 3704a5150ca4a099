import type { Draft } from '../../draft/draft.ts';
import type { Command } from '../../commands/command.ts';
import { menuEntries, menuPlace, showMenu } from '../../commands/context-menu.ts';
import { CLIPBOARD_COMMANDS } from '../../commands/list/clipboard-commands.ts';
import { COLUMN_COMMANDS } from '../../commands/list/column-commands.ts';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { LOOK_UP_CREATOR } from '../../commands/look-up-commands.ts';

const ROW = ROW_COMMANDS;
const COLUMN = COLUMN_COMMANDS;

type Groups = readonly (readonly Command[])[];

/** The menu "Rows" above the list. */
export const ROWS_MENU: readonly Command[] = [
  ROW.addSubseries,
  CLIPBOARD_COMMANDS.insert,
  ROW.up,
  ROW.down,
  ROW.group,
  ROW.fillDown,
  ROW.fillSeries,
  ROW.setField,
  ROW.renumber,
  ROW.restrict,
  LOOK_UP_CREATOR,
  ROW.byTitle,
  ROW.byDate,
  ROW.byContainer,
  ROW.foldAll,
  ROW.unfoldAll,
  ROW.open,
  ROW.delete,
];

const ON_ROWS: Groups = [
  [ROW.settleDate, ROW.moveKept],
  Object.values(CLIPBOARD_COMMANDS),
  [ROW.addRow, ROW.indent, ROW.outdent, ROW.up, ROW.down, ROW.fold],
  [ROW.setField, ROW.restrict, LOOK_UP_CREATOR, ROW.open],
  [ROW.delete],
];

const ON_COLUMNS: Groups = [
  [COLUMN.left, COLUMN.right, COLUMN.wider, COLUMN.narrower, COLUMN.hide],
  [COLUMN.wrap, COLUMN.reset],
];

function open(draft: Draft, event: MouseEvent | KeyboardEvent, label: string, commands: Groups): void {
  const [cursor] = draft.elements('.cell-input');
  const at = event instanceof MouseEvent ? menuPlace(event, cursor) : cursor?.getBoundingClientRect();
  if (!at) return;
  showMenu(draft, event, { label, at, groups: commands.map((group) => menuEntries(draft, group, undefined, at)) });
}

export const openColumnMenu = (draft: Draft, event: MouseEvent): void => open(draft, event, 'Column', ON_COLUMNS);

/** Opens the context menu of the selection. A key has no heading to point at, so whole columns get their menu here. */
export function openRowMenu(draft: Draft, event: MouseEvent | KeyboardEvent): void {
  const { list } = draft;
  const isOnColumns = list.store.getState().wholeColumns && list.selected.columns.length < list.columns.length;
  if (isOnColumns) open(draft, event, 'Column', [Object.values(CLIPBOARD_COMMANDS), ...ON_COLUMNS]);
  else open(draft, event, 'Rows', ON_ROWS);
}
