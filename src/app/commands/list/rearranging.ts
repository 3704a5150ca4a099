import { endOf, removed, SORT_KEYS, sorting, type Arrangement, type Block } from '../../../boxlist/arranging.ts';
import { KEPT_FOR_STAFF } from '../../../document/edits/arranging.ts';
import { atOnce } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Cell } from '../../draft/list-cursor.ts';
import { carryOutAll } from './edits.ts';
import { isStoppedByFilter, sentences, wholeRows } from './hidden-rows.ts';

const rearranging = (draft: Draft, arrangement: Arrangement, notice: string): Promise<boolean> =>
  carryOutAll(
    draft,
    'Rearranging',
    atOnce(() => arrangement),
    notice,
  );

export function sortRows(draft: Draft, by: keyof typeof SORT_KEYS): void {
  if (isStoppedByFilter(draft, 'Rows cannot be sorted')) return;
  const { list } = draft;
  const block = list.selected;
  const { active, corner, wholeColumns } = list.store.getState();
  // With one row selected, those in it are sorted, which has to be seen.
  if (block.from === block.to && endOf(block) > block.from + 1) list.reveal(block.from + 1);
  void carryOutAll(draft, 'Sorting', sorting(block, by)).then(
    (done) => done && list.moveTo(active, corner, wholeColumns),
  );
}

/**
 * Moves the selected rows as `arranged` says, and keeps them selected where they go. With `column`, the cursor goes to
 * that cell of the first.
 */
export function moveRows(draft: Draft, arranged: (block: Block) => Arrangement, column?: number): void {
  if (isStoppedByFilter(draft, 'Rows cannot be moved')) return;
  const { list } = draft;
  const block = list.selected;
  const arrangement = arranged(block);
  if ('reason' in arrangement) return draft.notify(arrangement.reason);
  const { active, corner, root, wholeColumns } = list.store.getState();
  const { start } = arrangement;
  const shifted = (cell: Cell): Cell => ({ ...cell, row: cell.row + start - block.from });
  const hidden = block.shown.hiddenIn(block.from, endOf(block));
  const notice = sentences(
    hidden ? `${countOf(hidden, 'row')} hidden in a fold went along.` : '',
    arrangement.marksRows ? KEPT_FOR_STAFF : '',
  );
  void rearranging(draft, arrangement, notice).then((done) => {
    if (!done) return;
    if (start <= root || start >= list.extent[1]) list.store.setState({ root: -1 });
    list.reveal(start);
    if (column === undefined) list.moveTo(shifted(active), shifted(corner), wholeColumns);
    else list.moveTo({ row: start, column });
  });
}

/** Takes the selected rows out. `told` makes the notice of their number, as in "3 components". */
export function removeRows(draft: Draft, told: (components: string) => string): void {
  const { list } = draft;
  const { tops, count, remark } = wholeRows(draft);
  const [first] = tops;
  if (first === undefined) return draft.notify(remark);
  const { column } = list.store.getState().active;
  const line = list.shown.lineOf(first);
  const notice = sentences(told(countOf(count, 'component')), remark);
  void rearranging(draft, removed(list.rows, tops), notice).then(
    (done) => done && list.moveTo({ row: list.shown.rowAt(line) ?? 0, column }),
  );
}
