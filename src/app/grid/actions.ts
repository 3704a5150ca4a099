import {
  ArrowDown,
  ArrowDownAZ,
  ArrowDownToLine,
  ArrowUp,
  CornerLeftDown,
  FolderPlus,
  Group,
  Hash,
  IndentDecrease,
  IndentIncrease,
  ListOrdered,
  PencilLine,
  Plus,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { endOf, grouped, indented, outdented, removed, shifted, type SORT_KEYS } from '../../boxlist/arranging.ts';
import { series } from '../../boxlist/filling.ts';
import { atOnce } from '../../document/large/work.ts';
import { countOf } from '../../ead/wording.ts';
import type { Action } from '../actions/action.ts';
import { focusText, notify, showView } from '../stores/screen.ts';
import { showDialog } from '../stores/shell.ts';
import { addRow, addSeries, arrange, carryOutAll, commit, habits, setCells, sortRows } from './edits.ts';
import { hasRows, selected, titleColumn } from './store.ts';

/** An action on the selected rows, after whatever is being typed has been taken. */
const onRows = (label: string, icon: LucideIcon, keys: string[] | undefined, run: () => void): Action => ({
  label,
  icon,
  keys,
  available: hasRows,
  run() {
    commit();
    if (hasRows()) run();
    focusText();
  },
});

const filling = (fill: () => void) => (): void =>
  selected().to > selected().from ? fill() : notify('Select the cells to fill first, with Shift and the arrow keys.');
const sorting = (by: keyof typeof SORT_KEYS): Action =>
  onRows(`Sort by ${by}`, ArrowDownAZ, undefined, () => sortRows(by));

/** What can be done in the container list. */
export const GRID_ACTIONS = {
  addRow: { label: 'Add a row', icon: Plus, keys: ['Mod-Enter'], run: () => (commit(), addRow(), focusText()) },
  addSeries: {
    label: 'Add a series',
    icon: FolderPlus,
    keys: ['Mod-Shift-Enter'],
    run: () => (commit(), addSeries(), focusText()),
  },
  outdent: onRows('Outdent', IndentDecrease, ['Mod-['], () => arrange(outdented(selected()))),
  indent: onRows('Indent', IndentIncrease, ['Mod-]'], () => arrange(indented(selected()))),
  up: onRows('Move up', ArrowUp, ['Alt-Shift-ArrowUp'], () => arrange(shifted(selected(), -1))),
  down: onRows('Move down', ArrowDown, ['Alt-Shift-ArrowDown'], () => arrange(shifted(selected(), 1))),
  group: onRows('Group into a new series', Group, ['Mod-g'], () =>
    arrange(grouped(selected()), undefined, titleColumn()),
  ),
  fillDown: onRows(
    'Fill down',
    ArrowDownToLine,
    ['Mod-d'],
    filling(() => {
      const { rows, from, columns } = selected();
      const texts = columns.map(({ read }) => read(rows.get(from)!.node));
      setCells(() => texts);
    }),
  ),
  fillSeries: onRows(
    'Fill a series of numbers',
    ListOrdered,
    ['Mod-Shift-d'],
    filling(
      () =>
        void carryOutAll(
          'Filling',
          atOnce(() => series(selected(), selected().columns, habits())),
        ),
    ),
  ),
  setField: onRows('Set a field…', PencilLine, undefined, () => showDialog('set-field')),
  renumber: onRows('Renumber boxes and folders…', Hash, undefined, () => showDialog('renumber')),
  byTitle: sorting('title'),
  byDate: sorting('date'),
  byContainer: sorting('container'),
  open: onRows('Open this component’s page', CornerLeftDown, ['Alt-Enter'], () => showView('write')),
  delete: onRows('Delete the rows', Trash2, ['Mod-Delete', 'Mod-Backspace'], () =>
    arrange(removed(selected()), `Deleted ${countOf(endOf(selected()) - selected().from, 'component')}.`),
  ),
} satisfies Record<string, Action>;
