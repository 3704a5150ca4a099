// In a list that names a box only where it starts, a change to one row must not move the others into another box.

import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { isHeading } from '../description/locator.ts';
import { childNamed, rootOf } from '../document/describe.ts';
import type { Edit } from '../document/edits/edit.ts';
import { addNotice } from '../document/edits/notice.ts';
import { setRoot } from '../document/edits/rebuild.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import { isComponent, nameOf } from '../document/element.ts';
import { itemAt, itemOf } from '../document/item-at.ts';
import { countOf } from '../ead/wording.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { changedRange } from './changed-rows.ts';
import { BOX, FOLDER, withCell } from './columns.ts';
import { habitsOf, type Habits } from './habits.ts';
import { boxesIn, boxStartedBy, impliesBoxes } from './implied-boxes.ts';
import { rowListOf, type Row, type RowList } from './rows.ts';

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

/** The components of the rows from the position `from` to the position `to`. */
function componentsAt(doc: Node, from: number, to: number): Node[] {
  const $from = doc.resolve(from);
  const overview = $from.depth > 2 && to <= $from.end() ? $from.node(-1) : undefined;
  // Typing in a field of an overview needs no list of the rows.
  if (overview && nameOf(overview) === 'did' && isComponent($from.node(-2))) return [$from.node(-2)];
  const rows = rowListOf(doc);
  return rows.slice(rows.lastFrom(from), rows.lastFrom(to) + 1).map(({ node }) => node);
}

/** Whether `tr` changes which boxes are named, or a folder number. Most changes do not, and need no look at other rows. */
function changesContainers(tr: Transaction): boolean {
  const range = changedRange(tr);
  if (!range) return false;
  const before = componentsAt(tr.before, range.from, range.toBefore);
  const after = componentsAt(tr.doc, range.from, range.toAfter);
  const said = (nodes: readonly Node[]): string =>
    before.length === after.length
      ? nodes.map((node) => `${BOX.read(node)}\t${FOLDER.read(node)}`).join('\n')
      : nodes.map(BOX.read).filter(Boolean).join('\n');
  return said(before) !== said(after);
}

/** For each row after a change that moved none, the box that it was in. Undefined if the row is new or was changed. */
function formerBoxes(before: Touched, after: Touched): (string | undefined)[] {
  // Copies of a row share one overview, so each overview has the boxes of all its rows, the last row's first.
  const boxes = new Map<Node | undefined, string[]>();
  for (let index = before.rows.length - 1; index >= 0; index--) {
    const did = childNamed(itemAt(before.rows, index).node, 'did');
    const own = boxes.get(did) ?? [];
    own.push(itemAt(before.boxes, index));
    boxes.set(did, own);
  }
  return after.rows.map(({ node }) => boxes.get(childNamed(node, 'did'))?.pop());
}

/** Rows that would have followed another into its new box, and were kept where they are. */
export interface KeptRows {
  readonly count: number;
  /** Lets them follow after all. It is meant for the list as the change left it. */
  readonly release: Edit;
}

/** The rows that a change has left alone, and that now seem to be in another box. */
interface Strays {
  readonly count: number;
  /** The box to write into some of them so that all are back, by the index of the row. */
  readonly boxes: ReadonlyMap<number, string>;
  /** How many more are inside a changed row, and so go with it. */
  readonly carried: number;
}

/** `former` has the old box of each row from `first` on, as `formerBoxes` gives them. */
function straysIn(rows: RowList, first: number, former: readonly (string | undefined)[]): Strays {
  const now = boxesIn(rows, first, first + former.length);
  const boxes = new Map<number, string>();
  let count = 0;
  let carried = 0;
  let changedUntil = 0;
  /** The box that was last written, for as long as the rows below are in it. */
  let restored: string | undefined;
  former.forEach((was, offset) => {
    const index = first + offset;
    const { node, end } = itemOf(rows, index);
    if (was === undefined) changedUntil = Math.max(changedUntil, end);
    if (boxStartedBy(node)) restored = undefined;
    if (!was || isHeading(node) || BOX.read(node)) return;
    const hasMoved = was !== now[offset];
    if (index < changedUntil) {
      carried += Number(hasMoved);
    } else if (hasMoved || restored) {
      count += Number(hasMoved);
      if (was !== restored) boxes.set(index, was);
      restored = was;
    }
  });
  return { count, boxes, carried };
}

/** Writes the Box cell of some rows, which are given by their indexes. */
function writeBoxes(tr: Transaction, boxes: Iterable<readonly [number, string]>, habits: Habits): undefined {
  const rows = rowListOf(tr.doc);
  const rewrites = [...boxes].map(([index, box]) => ({
    pos: itemOf(rows, index).pos,
    change: (component: Node) => withCell(component, BOX, box, habits),
  }));
  return setRoot(tr, rewritten(rootOf(tr.doc).node, rewrites));
}

/** A folder may go on with the numbers of the new box even after the old one is stated, so the rows are read again. */
const MOST_ROUNDS = 4;

/**
 * After cells were changed or rows added: writes its old box into each row that would now seem to be in another, and
 * says so. What is inside a changed row goes with that row.
 */
export function keepOtherBoxes(tr: Transaction, profile: Profile): KeptRows | undefined {
  const [before, after] = (changesContainers(tr) && touchedBy(tr)) || [];
  if (!before || !after?.rows[0]) return undefined;
  const former = formerBoxes(before, after);
  const first = rowListOf(tr.doc).indexAt(after.rows[0].pos);
  let strays = straysIn(rowListOf(tr.doc), first, former);
  const { count, carried } = strays;
  if (carried) addNotice(tr, `The new box also holds the ${countOf(carried, 'row')} inside.`);
  if (!count) return undefined;
  const habits = habitsOf(tr.before, profile);
  const written: [index: number, box: string][] = [];
  for (let round = 0; strays.count && round < MOST_ROUNDS; round++) {
    writeBoxes(tr, strays.boxes, habits);
    for (const entry of strays.boxes) written.push(entry);
    strays = straysIn(rowListOf(tr.doc), first, former);
  }
  addNotice(
    tr,
    wordsForKept(
      count,
      written.map(([, box]) => box),
    ),
  );
  const emptied = written.map(([index]) => [index, ''] as const);
  return { count, release: (next) => writeBoxes(next, emptied, habits) };
}

function wordsForKept(count: number, boxes: readonly string[]): string {
  if (boxes.length > 1) return `The other rows stay in their boxes, which ${boxes.length} of them now state.`;
  return count === 1
    ? `The row below stays in box ${boxes.join()}, and now states it.`
    : `The rows below stay in box ${boxes.join()}, and the first of them now states it.`;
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
