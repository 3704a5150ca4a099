import {
  Archive,
  ArrowDown,
  ArrowDownAZ,
  ArrowDownToLine,
  ArrowUp,
  CalendarCheck,
  ChevronsDownUp,
  ChevronsUpDown,
  ChevronRight,
  CornerLeftDown,
  FolderPlus,
  FolderTree,
  Group,
  Hash,
  IndentDecrease,
  IndentIncrease,
  ListFilter,
  ListOrdered,
  Lock,
  PencilLine,
  Plus,
  Trash2,
} from 'lucide-react';
import { grouped, indented, indexesOf, outdented, shifted, SORT_KEYS } from '../../../boxlist/arranging.ts';
import { counting } from '../../../boxlist/filling.ts';
import { itemOf } from '../../../document/item-at.ts';
import type { Draft } from '../../draft/draft.ts';
import type { SelectedCells } from '../../draft/list-cursor.ts';
import type { Command } from '../command.ts';
import { showView } from '../views.ts';
import { addRow, addSeries } from './adding.ts';
import { askAboutDate, doubtAtCursor, setCells, type Texts } from './cells.ts';
import { releaseKeptRows } from './edits.ts';
import { openFilter } from './filter.ts';
import { foldAll, toggleFold, unfoldAll } from './folding.ts';
import { isStoppedByFilter } from './hidden-rows.ts';
import { inList, onRows } from './list-command.ts';
import { moveRows, removeRows, sortRows } from './rearranging.ts';

const filling =
  (textsFor: (block: SelectedCells) => Texts) =>
  (draft: Draft): void => {
    const block = draft.list.selected;
    if (block.to > block.from) setCells(draft, textsFor(block));
    else draft.notify('Select the cells to fill first, with Shift and the arrow keys.');
  };

function repeating({ rows, from, columns }: SelectedCells): Texts {
  const texts = columns.map(({ read }) => read(itemOf(rows, from).node));
  return () => texts;
}

const sorting = (by: keyof typeof SORT_KEYS): Command =>
  onRows(`Sort by ${by}`, ArrowDownAZ, undefined, (draft) => sortRows(draft, by));

/** What can be done to the rows of the container list. */
export const ROW_COMMANDS = {
  addRow: inList('Add a row', Plus, ['Mod-Enter'], (draft) => addRow(draft)),
  addSeries: inList('Add a series', FolderPlus, ['Mod-Shift-Enter'], (draft) => addSeries(draft, 'series')),
  addSubseries: inList('Add a subseries', FolderTree, undefined, (draft) => addSeries(draft, 'subseries')),
  outdent: onRows('Outdent', IndentDecrease, ['Mod-['], (draft) => moveRows(draft, outdented)),
  indent: onRows('Indent', IndentIncrease, ['Mod-]'], (draft) => moveRows(draft, indented)),
  up: onRows('Move up', ArrowUp, ['Alt-Shift-ArrowUp'], (draft) => moveRows(draft, (block) => shifted(block, -1))),
  down: onRows('Move down', ArrowDown, ['Alt-Shift-ArrowDown'], (draft) =>
    moveRows(draft, (block) => shifted(block, 1)),
  ),
  group: onRows('Group into a new series', Group, ['Mod-g'], (draft) =>
    moveRows(draft, grouped, draft.list.titleColumn),
  ),
  fillDown: onRows('Fill down', ArrowDownToLine, ['Mod-d'], filling(repeating)),
  fillSeries: onRows(
    'Fill a series of numbers',
    ListOrdered,
    ['Mod-Shift-d'],
    filling((block) => counting(block, block.columns)),
  ),
  setField: onRows('Set a field…', PencilLine, undefined, (draft) => draft.showDialog({ name: 'set-field' })),
  renumber: onRows('Renumber boxes and folders…', Hash, undefined, (draft) => {
    if (!isStoppedByFilter(draft, 'Rows cannot be renumbered')) draft.showDialog({ name: 'renumber' });
  }),
  restrict: onRows('Restrict…', Lock, undefined, (draft) => {
    const block = draft.list.selected;
    draft.showDialog({ name: 'restrict', units: indexesOf(block).map((index) => itemOf(block.rows, index).pos) });
  }),
  byTitle: sorting('title'),
  byDate: sorting('date'),
  byContainer: sorting('container'),
  open: onRows('Open this component’s page', CornerLeftDown, ['Alt-Enter'], (draft) => showView(draft, 'write')),
  delete: onRows('Delete the rows', Trash2, ['Mod-Delete', 'Mod-Backspace'], (draft) =>
    removeRows(draft, (components) => `Deleted ${components}.`),
  ),
  settleDate: {
    ...onRows('Say what the date means…', CalendarCheck, ['Alt-ArrowDown'], askAboutDate),
    available: (draft) => !!doubtAtCursor(draft),
  },
  moveKept: {
    ...onRows('Move the rows below into the new box too', Archive, undefined, releaseKeptRows),
    available: ({ list }) => !!list.aftermath?.kept,
  },
  fold: {
    ...onRows('Fold or unfold', ChevronRight, ['Alt-ArrowUp'], (draft) =>
      toggleFold(draft, draft.list.store.getState().active.row),
    ),
    available: ({ list }) => list.hasRows && !list.isFiltered,
  },
  foldAll: onRows('Fold all', ChevronsDownUp, undefined, foldAll),
  unfoldAll: onRows('Unfold all', ChevronsUpDown, undefined, unfoldAll),
  filter: {
    label: 'Filter the rows',
    icon: ListFilter,
    keys: ['Mod-Shift-l'],
    run: (draft) => draft.whenSettled(() => openFilter(draft)),
  },
} satisfies Record<string, Command>;
