import { indexesOf, type Block } from '../../../boxlist/arranging.ts';
import { itemOf } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
// Cells are changed only in rows that are shown. A folded row takes what is in it along. Either is said in the notice.

import type { Draft } from '../../draft/draft.ts';
import { offerInNotice } from './edits.ts';
import { closeFilter } from './filter.ts';

/** The sentence for rows that a change passed over because they are hidden, if there are any. */
export function passedOver({ from, to, shown }: Block): string {
  const count = shown?.hiddenIn(from, to + 1) ?? 0;
  if (!count) return '';
  return `${countOf(count, 'hidden row')} ${count === 1 ? 'was' : 'were'} left out.`;
}

/** The selected rows that can be taken as a whole, by deleting, cutting or copying. */
export interface WholeRows {
  /** The rows that are not inside another of them. */
  readonly tops: readonly number[];
  /** How many components they are, with all that is in them. */
  readonly count: number;
  /** What has to be said about hidden rows. It may be empty. */
  readonly remark: string;
}

/** A row in which the filter hides others is not taken, since those would go unseen. */
export function wholeRows({ list }: Draft): WholeRows {
  const block = list.selected;
  const { rows, shown } = block;
  const tops: number[] = [];
  let count = 0;
  let folded = 0;
  let spared = 0;
  let next = 0;
  for (const index of indexesOf(block)) {
    if (index < next) continue;
    const { end } = itemOf(rows, index);
    const hidden = shown.hiddenIn(index, end);
    if (hidden && list.isFiltered) {
      spared++;
      continue;
    }
    tops.push(index);
    count += end - index;
    folded += hidden;
    next = end;
  }
  const remark = sentences(
    folded ? `That includes ${countOf(folded, 'row')} hidden in a fold.` : '',
    list.isFiltered ? passedOver(block) : '',
    spared ? `${countOf(spared, 'row')} with hidden rows inside ${spared === 1 ? 'was' : 'were'} not taken.` : '',
  );
  return { tops, count, remark };
}

/** One notice of those `parts` that are not empty. */
export const sentences = (...parts: readonly string[]): string => parts.filter(Boolean).join(' ');

/** Whether the filter is on, and so stands in the way of `what`. If it does, the user is told. */
export function isStoppedByFilter(draft: Draft, what: string): boolean {
  if (!draft.list.isFiltered) return false;
  draft.notify(`${what} while the filter hides some of them.`);
  offerInNotice(draft, 'Clear the filter', closeFilter);
  return true;
}
