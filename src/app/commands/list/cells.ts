import type { Node } from 'prosemirror-model';
import { indexesOf, type Block } from '../../../boxlist/arranging.ts';
import { DATES, shownText, TITLE, type Column } from '../../../boxlist/columns.ts';
import { filled } from '../../../boxlist/filling.ts';
import { doubtOf, withDateSettled, type DateDoubt } from '../../../boxlist/grid/date-doubts.ts';
import { keepOtherBoxes } from '../../../boxlist/keeping-boxes.ts';
import { reshapeList, type Plan } from '../../../boxlist/reshaping.ts';
import { NOTHING_TO_DO, type Edit } from '../../../document/edits/edit.ts';
import { itemOf } from '../../../document/item-at.ts';
import { atOnce } from '../../../document/large/work.ts';
import { inWords, type Span } from '../../../ead/dates/span.ts';
import { countOf, quote } from '../../../ead/wording.ts';
import type { Draft } from '../../draft/draft.ts';
import { carryOut, carryOutAll, habitsIn } from './edits.ts';
import { passedOver, sentences } from './hidden-rows.ts';

/** For the number of a row among those that are changed, a text for each column. Undefined leaves a cell as it is. */
export type Texts = (offset: number) => readonly (string | undefined)[];

/** The sentence that says which words in `block` are lost to `textsAt`. It is empty if none are. */
export function replacedIn(block: Block, columns: readonly Column[], textsAt: Texts): string {
  let cells = 0;
  let rows = 0;
  let example = '';
  indexesOf(block).forEach((index, offset) => {
    const { node } = itemOf(block.rows, index);
    const texts = textsAt(offset);
    const lost = columns.filter((column, at) => {
      const text = texts[at];
      return text !== undefined && ![text.trim(), ''].includes(column.read(node));
    });
    const telling = lost.find((column) => column === TITLE) ?? lost[0];
    if (!telling) return;
    cells += lost.length;
    rows++;
    example ||= quote(shownText(node, telling));
  });
  if (cells <= 1) return example && `Replaced ${example}.`;
  return `Replaced ${countOf(cells, 'cell')} in ${countOf(rows, 'row')}, such as ${example}.`;
}

/** Shows `text` as being typed in the active cell. It goes into the document when the draft is settled. */
export function typeInCell(draft: Draft, text: string): void {
  const { list } = draft;
  const { rows, columns, store } = list;
  const { active } = store.getState();
  const row = rows.get(active.row);
  const column = columns[active.column];
  if (!row || !column || !list.hasRows) return;
  const block = { rows, from: active.row, to: active.row };
  const isChanged = column.read(row.node) !== text.trim();
  // Reading the habits at the first letter leaves less to do for the key that leaves the cell.
  const habits = habitsIn(draft);
  const planned = (): Plan => filled(block, [column], () => [text], habits);
  // Words that are amended were in sight, and the numbers of a new row were only proposed.
  const isKnown = list.amending || list.newRow === active.row;
  const stored: Edit = (tr) => {
    const declined = reshapeList(planned(), habits)(tr);
    if (!declined) keepOtherBoxes(tr, draft.profile);
    return declined;
  };
  store.setState({ typed: text, corner: active, wholeColumns: false });
  draft.hold({
    stored: { edit: (tr) => (isChanged ? stored(tr) : NOTHING_TO_DO) },
    settling: () =>
      atOnce(() => {
        closeCell(draft);
        if (isChanged) carryOut(draft, planned(), isKnown ? '' : replacedIn(block, [column], () => [text]));
        return true;
      }),
  });
}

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

/** Ends the typing in a cell, without taking its text in. */
export function closeCell(draft: Draft): void {
  if (draft.list.store.getState().typed === null) return;
  draft.list.store.setState({ typed: null });
  draft.release();
}

function changeCells(draft: Draft, textsAt: Texts, told: string): void {
  const block = draft.list.selected;
  const plan = filled(block, block.columns, textsAt, habitsIn(draft));
  const notice = sentences(told, passedOver(block));
  if (block.to > block.from)
    void carryOutAll(
      draft,
      'Filling',
      atOnce(() => plan),
      notice,
    );
  else carryOut(draft, plan, notice);
}

/** Sets the selected cells, and says what they held. */
export function setCells(draft: Draft, textsAt: Texts): void {
  const block = draft.list.selected;
  changeCells(draft, textsAt, replacedIn(block, block.columns, textsAt));
}

export function clearCells(draft: Draft): void {
  const { from, to, shown, columns } = draft.list.selected;
  const count = to + 1 - from - shown.hiddenIn(from, to + 1);
  changeCells(draft, () => columns.map(() => ''), count > 1 ? `Emptied the cells of ${countOf(count, 'row')}.` : '');
}

/** What is in doubt about the dates of the cursor's row. */
export function doubtAtCursor({ list }: Draft): DateDoubt | undefined {
  const row = list.hasRows ? list.rows.get(list.store.getState().active.row) : undefined;
  return row && doubtOf(row.node);
}

/** Asks what the date of the cursor's row means, at its cell. */
export function askAboutDate(draft: Draft): void {
  const { list } = draft;
  if (!doubtAtCursor(draft)) return draft.notify('No date in this row is in doubt.');
  const { active } = list.store.getState();
  const column = list.columns.indexOf(DATES);
  list.moveTo(column < 0 ? active : { ...active, column });
  list.store.setState({ askingDate: true });
}

export function settleDate(draft: Draft, span: Span): void {
  const { pos } = itemOf(draft.list.rows, draft.list.store.getState().active.row);
  const changes = new Map([[pos, (unit: Node) => withDateSettled(unit, span)]]);
  carryOut(draft, { changes }, `The date now means ${inWords(span)}. Its words are unchanged.`);
}
