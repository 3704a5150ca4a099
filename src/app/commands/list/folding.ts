import { outermost } from '../../../boxlist/rows.ts';
import { itemOf } from '../../../document/item-at.ts';
import type { Draft } from '../../draft/draft.ts';
import { isStoppedByFilter } from './hidden-rows.ts';

/** Folds the row at `index`, or unfolds it. For a row with nothing in it, the one around it is folded. */
export function toggleFold(draft: Draft, index: number): void {
  const { list } = draft;
  const row = list.rows.get(index);
  if (!row || isStoppedByFilter(draft, 'Rows cannot be folded')) return;
  const { folded, root } = list.store.getState();
  const target = row.end > index + 1 ? index : row.parent;
  if (target <= root) return draft.notify('This row has no others in it to fold.');
  list.hideRows({ folded: folded.includes(target) ? folded.filter((other) => other !== target) : [...folded, target] });
}

/** Leaves only the top rows in sight. */
export function foldAll(draft: Draft): void {
  if (isStoppedByFilter(draft, 'Rows cannot be folded')) return;
  const { rows, extent, store } = draft.list;
  const parents = outermost(rows, extent[0], extent[1] - 1).filter((index) => itemOf(rows, index).end > index + 1);
  draft.list.hideRows({ folded: [...store.getState().folded, ...parents] });
}

export const unfoldAll = ({ list }: Draft): void => list.hideRows({ folded: [] });
