import { ArrowLeft, ArrowRight, EyeOff, FoldHorizontal, RotateCcw, UnfoldHorizontal, WrapText } from 'lucide-react';
import { TITLE } from '../../../boxlist/columns.ts';
import { allowedWidth, orderAfterMove, USUAL_LAYOUT, widthsOf } from '../../../boxlist/grid/column-layout.ts';
import { itemAt } from '../../../document/item-at.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Command } from '../command.ts';
import { inList } from './list-command.ts';

const WIDTH_STEP = 24;

/** Gives a column a width, or without one its usual width. */
export function resizeColumn({ list }: Draft, id: string, width?: number): void {
  const others = Object.entries(list.store.getState().layout.widths).filter(([other]) => other !== id);
  list.setLayout({ widths: Object.fromEntries(width === undefined ? others : [...others, [id, allowedWidth(width)]]) });
}

/** Puts the column `id` in the place of `target`. */
export function moveColumn({ list }: Draft, id: string, target: string): void {
  const { available, layout } = list.store.getState();
  list.setLayout({ order: orderAfterMove(available, layout, id, target) });
}

const widening =
  (by: number) =>
  (draft: Draft): void => {
    const { columns, store, room } = draft.list;
    const { active, layout } = store.getState();
    const width = itemAt(widthsOf(columns, layout, room), active.column);
    resizeColumn(draft, itemAt(columns, active.column).id, width + by);
  };

const shifting =
  (direction: -1 | 1) =>
  (draft: Draft): void => {
    const { columns, store } = draft.list;
    const { column } = store.getState().active;
    const neighbor = columns[column + direction];
    if (neighbor) moveColumn(draft, itemAt(columns, column).id, neighbor.id);
    else draft.notify(`This is the ${direction < 0 ? 'first' : 'last'} column already.`);
  };

const hideable = ({ list }: Draft): string[] =>
  list.selected.columns.map(({ id }) => id).filter((id) => id !== TITLE.id);

/** What can be done to the column of the cursor, and to all columns. */
export const COLUMN_COMMANDS = {
  left: inList('Move the column left', ArrowLeft, ['Alt-Shift-ArrowLeft'], shifting(-1)),
  right: inList('Move the column right', ArrowRight, ['Alt-Shift-ArrowRight'], shifting(1)),
  wider: inList('Make the column wider', UnfoldHorizontal, ['Alt-Shift-End'], widening(WIDTH_STEP)),
  narrower: inList('Make the column narrower', FoldHorizontal, ['Alt-Shift-Home'], widening(-WIDTH_STEP)),
  hide: {
    ...inList('Hide the column', EyeOff, undefined, (draft) =>
      draft.list.setLayout({ hidden: [...draft.list.store.getState().layout.hidden, ...hideable(draft)] }),
    ),
    available: (draft) => hideable(draft).length > 0,
  },
  wrap: inList('Wrap long text', WrapText, undefined, ({ list }) =>
    list.setLayout({ wrap: !list.store.getState().layout.wrap }),
  ),
  reset: inList('Reset the columns', RotateCcw, undefined, ({ list }) => list.setLayout(USUAL_LAYOUT)),
} satisfies Record<string, Command>;
