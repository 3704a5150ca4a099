// Some finding aids name a box only at the component where it starts, so the order of the list says where the rest are.
import type { Node } from 'prosemirror-model';
import { isHeading, type Located, Locator } from '../description/locator.ts';
import { itemAt, itemOf } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import { BOX } from './columns.ts';
import { type RowList } from './rows.ts';

const SAMPLE = 200;
/** How far a row looks back for the start of its box. */
const FURTHEST = 3000;

/** The box that a component starts for those after it. A heading with a range of boxes only sums them up. */
export function boxStartedBy(component: Node): string {
  const boxes = BOX.read(component).split(/\s*[-–,;]\s*(?=\d)/);
  return boxes.length > 1 && isHeading(component) ? '' : itemAt(boxes, -1);
}

/** Whether a list names a box only where it starts: it opens in a box, and few later rows name or repeat one. */
export const impliesBoxes: (rows: RowList) => boolean = remembered((rows) => {
  const sample = rows.slice(0, SAMPLE).map(({ node }) => node);
  const first = sample.findIndex((node) => !isHeading(node));
  if (!sample.slice(0, first + 1).some((node) => BOX.read(node))) return false;
  const boxes = sample.filter((node) => !isHeading(node)).map(boxStartedBy);
  const named = boxes.filter(Boolean);
  const repeats = named.filter((box, index) => box === named[index - 1]).length;
  // Going back to a box after one row that is kept elsewhere does not start a box.
  const starts = named.filter((box, index) => box !== named[index - 2] || box === named[index - 1]).length;
  const unnamed = boxes.length - named.length;
  return starts > 0 && starts * 2 <= boxes.length && unnamed * 4 >= boxes.length && repeats * 4 <= unnamed;
});

/** How many rows before the start of a box are read, in case the folders go on in an earlier box. */
const LOOK_BACK = 20;

/** The box of each row from `from` up to `to`: the one that it starts, or else the one that the rows above imply. */
export function boxesIn(rows: RowList, from: number, to: number, furthest: number = from): string[] {
  let start = from;
  while (start > Math.max(0, from - furthest) && !boxStartedBy(itemOf(rows, start).node)) start--;
  start = Math.max(0, start - LOOK_BACK);
  const locator = new Locator();
  const located = new Map<number, Located>();
  const locate = (index: number): Located | undefined => {
    const row = rows.get(index);
    if (row && !located.has(index)) located.set(index, locator.next(row.node, locate(row.parent)));
    return located.get(index);
  };
  const boxes = rows.slice(start, to).map(({ node }, offset) => {
    const box = locate(start + offset)?.implied?.at(-1);
    return boxStartedBy(node) || (box?.kind === 'box' ? box.number : '');
  });
  return boxes.slice(from - start);
}

/** The box of each row from `from` up to `to` that names none itself, and is in one that a row above names. */
export function impliedBoxes(rows: RowList, from: number, to: number): string[] {
  if (from >= Math.min(to, rows.length)) return [];
  return boxesIn(rows, from, to, FURTHEST).map((box, offset) => {
    const { node } = itemOf(rows, from + offset);
    return isHeading(node) || BOX.read(node) ? '' : box;
  });
}
