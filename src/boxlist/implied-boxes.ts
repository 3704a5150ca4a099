// Some finding aids name a box only at the component where it starts, so the order of the list says where the rest are.
import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { isHeading, type Located, Locator } from '../description/locator.ts';
import { childNamed, rootOf } from '../document/describe.ts';
import { addNotice } from '../document/edits/notice.ts';
import { rewritten, setRoot } from '../document/edits/rebuild.ts';
import { itemAt, itemOf } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import { countOf } from '../ead/wording.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { BOX, withCell } from './columns.ts';
import { habitsOf } from './habits.ts';
import { type Row, type RowList, rowListOf } from './rows.ts';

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
  return named.length > 0 && named.length * 2 <= boxes.length && repeats * 4 <= boxes.length - named.length;
});

/** How many rows before the start of a box are read, in case the folders go on in an earlier box. */
const LOOK_BACK = 20;

/** The box of each row from `from` up to `to`: the one that it starts, or else the one that the rows above imply. */
function boxesIn(rows: RowList, from: number, to: number, furthest: number = from): string[] {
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

export const impliedBox = (rows: RowList, index: number): string => impliedBoxes(rows, index, index + 1)[0] ?? '';

/** Some neighboring rows, with the box of each. */
interface Touched {
  readonly rows: readonly Row[];
  readonly boxes: readonly string[];
  /** The box that is open before them. */
  readonly box: string;
}

/** The rows whose box a change from `from` to `to` can touch. */
function rowsTouched(doc: Node, from: number, to: number): Touched {
  const rows = rowListOf(doc);
  const first = Math.max(0, rows.lastFrom(from));
  let end = rows.lastFrom(Math.max(from, to)) + 1;
  while (end < rows.length && !boxStartedBy(itemOf(rows, end).node)) end++;
  const boxes = first < end ? boxesIn(rows, Math.max(0, first - 1), end) : [];
  return { rows: rows.slice(first, end), boxes: boxes.slice(first ? 1 : 0), box: (first && boxes[0]) || '' };
}

/**
 * A component's identity across a move: its first text node, which stays the same object when the component does not.
 */
const wordsOf = (component: Node): object | undefined =>
  childNamed(component, 'did')?.children.find((field) => field.inlineContent && field.childCount)?.firstChild ??
  undefined;

/** The rows that `tr` may have touched, before and after it, if the list is one that implies boxes. */
function touchedBy({ before, doc }: Transaction): [before: Touched, after: Touched] | undefined {
  if (!impliesBoxes(rowListOf(before))) return undefined;
  const from = before.content.findDiffStart(doc.content);
  const ends = before.content.findDiffEnd(doc.content);
  return from === null || !ends ? undefined : [rowsTouched(before, from, ends.a), rowsTouched(doc, from, ends.b)];
}

/** After cells were changed: says so if other rows are now in another box, because theirs is implied. */
export function tellOfBoxes(tr: Transaction): undefined {
  const touched = touchedBy(tr);
  if (!touched) return;
  const [before, after] = touched;
  const old = before.boxes;
  const fresh = after.boxes;
  const others = after.rows.filter(
    ({ node }, index) => node === before.rows[index]?.node && !isHeading(node) && old[index] !== fresh[index],
  );
  if (others.length)
    addNotice(
      tr,
      `This list names a box only where it starts, so the box of ${countOf(others.length, 'component')} below has changed too.`,
    );
}

/** After components were moved, added or removed: names the box of each that would now seem to be in another. */
export function keepBoxes(tr: Transaction, profile: Profile): undefined {
  const [before, after] = touchedBy(tr) ?? [];
  if (!before || !after) return;
  const boxes = new Map(before.boxes.map((box, index) => [wordsOf(itemAt(before.rows, index).node), box]));
  boxes.delete(undefined);
  const habits = habitsOf(tr.before, profile);
  let { box } = after;
  const rewrites = after.rows.flatMap(({ node, pos }) => {
    const own = boxStartedBy(node);
    const was = boxes.get(wordsOf(node));
    box = own || box;
    if (own || !was || was === box || isHeading(node)) return [];
    box = was;
    return { pos, change: (component: Node) => withCell(component, BOX, was, habits) };
  });
  if (!rewrites.length) return;
  setRoot(tr, rewritten(rootOf(tr.doc).node, rewrites));
  const said = `This list names a box only where it starts, so the box was written into ${countOf(rewrites.length, 'component')} that would have changed box.`;
  addNotice(tr, said);
}
