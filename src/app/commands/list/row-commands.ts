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
  Lock,
  PencilLine,
  Plus,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { endOf, grouped, indented, outdented, removed, shifted, type SORT_KEYS } from '../../../boxlist/arranging.ts';
import { series } from '../../../boxlist/filling.ts';
import { itemOf } from '../../../document/item-at.ts';
import { atOnce } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Command } from '../command.ts';
import { showView } from '../views.ts';
import { addRow, addSeries, arrange, carryOutAll, habitsIn, setCells, sortRows } from './edits.ts';

/** A command on the selected rows, after whatever is being typed has been taken. */
const onRows = (label: string, icon: LucideIcon, keys: string[] | undefined, run: (draft: Draft) => void): Command => ({
  label,
  icon,
  keys,
  available: ({ list }) => list.hasRows,
  run(draft) {
    draft.settleNow();
    if (draft.list.hasRows) run(draft);
    draft.focusText();
  },
});

const adding =
  (add: (draft: Draft) => void) =>
  (draft: Draft): void => {
    draft.settleNow();
    add(draft);
    draft.focusText();
  };

const filling =
  (fill: (draft: Draft) => void) =>
  (draft: Draft): void =>
    draft.list.selected.to > draft.list.selected.from
      ? fill(draft)
      : draft.notify('Select the cells to fill first, with Shift and the arrow keys.');
const sorting = (by: keyof typeof SORT_KEYS): Command =>
  onRows(`Sort by ${by}`, ArrowDownAZ, undefined, (draft) => sortRows(draft, by));

/** What can be done in the container list. */
export const ROW_COMMANDS = {
  addRow: { label: 'Add a row', icon: Plus, keys: ['Mod-Enter'], run: adding(addRow) },
  addSeries: {
    label: 'Add a series',
    icon: FolderPlus,
    keys: ['Mod-Shift-Enter'],
    run: adding(addSeries),
  },
  outdent: onRows('Outdent', IndentDecrease, ['Mod-['], (draft) => arrange(draft, outdented(draft.list.selected))),
  indent: onRows('Indent', IndentIncrease, ['Mod-]'], (draft) => arrange(draft, indented(draft.list.selected))),
  up: onRows('Move up', ArrowUp, ['Alt-Shift-ArrowUp'], (draft) => arrange(draft, shifted(draft.list.selected, -1))),
  down: onRows('Move down', ArrowDown, ['Alt-Shift-ArrowDown'], (draft) =>
    arrange(draft, shifted(draft.list.selected, 1)),
  ),
  group: onRows('Group into a new series', Group, ['Mod-g'], (draft) =>
    arrange(draft, grouped(draft.list.selected), undefined, draft.list.titleColumn),
  ),
  fillDown: onRows(
    'Fill down',
    ArrowDownToLine,
    ['Mod-d'],
    filling((draft) => {
      const { rows, from, columns } = draft.list.selected;
      const texts = columns.map(({ read }) => read(itemOf(rows, from).node));
      setCells(draft, () => texts);
    }),
  ),
  fillSeries: onRows(
    'Fill a series of numbers',
    ListOrdered,
    ['Mod-Shift-d'],
    filling(
      (draft) =>
        void carryOutAll(
          draft,
          'Filling',
          atOnce(() => series(draft.list.selected, draft.list.selected.columns, habitsIn(draft))),
        ),
    ),
  ),
  setField: onRows('Set a field…', PencilLine, undefined, (draft) => draft.showDialog({ name: 'set-field' })),
  renumber: onRows('Renumber boxes and folders…', Hash, undefined, (draft) => draft.showDialog({ name: 'renumber' })),
  restrict: onRows('Restrict…', Lock, undefined, (draft) => {
    const { rows, from, to } = draft.list.selected;
    draft.showDialog({ name: 'restrict', units: rows.slice(from, to + 1).map(({ pos }) => pos) });
  }),
  byTitle: sorting('title'),
  byDate: sorting('date'),
  byContainer: sorting('container'),
  open: onRows('Open this component’s page', CornerLeftDown, ['Alt-Enter'], (draft) => showView(draft, 'write')),
  delete: onRows('Delete the rows', Trash2, ['Mod-Delete', 'Mod-Backspace'], (draft) =>
    arrange(
      draft,
      removed(draft.list.selected),
      `Deleted ${countOf(endOf(draft.list.selected) - draft.list.selected.from, 'component')}.`,
    ),
  ),
} satisfies Record<string, Command>;
