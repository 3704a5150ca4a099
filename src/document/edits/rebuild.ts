import type { Node } from 'prosemirror-model';
import { NodeSelection, type Selection, TextSelection, type Transaction } from 'prosemirror-state';
import { selectionIn } from '../cursor.ts';
import { nodeAt } from '../element.ts';
import { fileOf } from '../file-facts.ts';
import { childPos } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { sharedChildren } from '../large/stretches.ts';
import { stepName } from '../selector.ts';
import { replace } from './edit.ts';

/** The position in `after` of the node that corresponds to the one at `pos` in `before`, or else of an ancestor. */
export function counterpart(before: Node, after: Node, pos: number): { pos: number; exact: boolean } {
  const $pos = before.resolve(pos);
  let parent = after;
  let at = -1;
  for (let depth = 0; depth <= $pos.depth; depth++) {
    const siblings = $pos.node(depth).children;
    const own = $pos.index(depth);
    const name = stepName(itemAt(siblings, own));
    const isLike = (node: Node): boolean => !node.isText && stepName(node) === name;
    // Only the children that differ need counting.
    const from = Math.min(differingChildren($pos.node(depth), parent)[0], own);
    let count = siblings.slice(from, own).filter(isLike).length;
    let index = from;
    while (index < parent.childCount && !(isLike(parent.child(index)) && count-- === 0)) index++;
    if (index === parent.childCount) return { pos: Math.max(at, 0), exact: false };
    at = childPos(parent, at, index);
    parent = parent.child(index);
  }
  return { pos: at, exact: true };
}

/** The range of children in which two versions of a node differ: its start, and its end in each. */
export function differingChildren(before: Node, after: Node): [from: number, toBefore: number, toAfter: number] {
  const [start, end] = sharedChildren(before, after);
  return [start, before.childCount - end, after.childCount - end];
}

function replaceDifference(tr: Transaction, pos: number, before: Node, after: Node): void {
  if (before.type !== after.type || before.isText) return replace(tr, pos, pos + before.nodeSize, after);
  for (const key of before.attrs === after.attrs ? [] : Object.keys(after.attrs)) {
    if (before.attrs[key] !== after.attrs[key]) tr.setNodeAttribute(pos, key, after.attrs[key]);
  }
  const [from, toBefore, toAfter] = differingChildren(before, after);
  const start = childPos(before, pos, from);
  if (toBefore - from === 1 && toAfter - from === 1)
    replaceDifference(tr, start, before.child(from), after.child(from));
  else if (toBefore > from || toAfter > from)
    replace(tr, start, childPos(before, pos, toBefore), after.children.slice(from, toAfter));
}

/** Makes `root` the finding aid, by replacing only what differs. The selection stays with its element. */
export function setRoot(tr: Transaction, root: Node): undefined {
  return setNode(tr, 0, root);
}

/** As `setRoot`, for a new version of the node at `at`. */
export function setNode(tr: Transaction, at: number, changed: Node): undefined {
  const { doc: before, selection } = tr;
  if (changed === before.nodeAt(at)) return;
  replaceDifference(tr, at, nodeAt(before, at), changed);
  return keepSelection(tr, selection);
}

/** Puts the selection into the element that corresponds to the one which had `selection`, in an earlier document. */
export function keepSelection(tr: Transaction, selection: Selection): undefined {
  const before = selection.$head.doc;
  const whole = selection instanceof NodeSelection;
  const { pos, exact } = counterpart(before, tr.doc, whole ? selection.from : selection.$head.before());
  const node = nodeAt(tr.doc, pos);
  if (!exact || (!whole && !node.inlineContent)) tr.setSelection(selectionIn(tr.doc, pos));
  else if (whole) tr.setSelection(NodeSelection.create(tr.doc, pos));
  else {
    const place = (offset: number): number => pos + 1 + Math.min(offset, node.content.size);
    const { $anchor, $head } = selection;
    tr.setSelection(
      TextSelection.create(
        tr.doc,
        place(($anchor.sameParent($head) ? $anchor : $head).parentOffset),
        place($head.parentOffset),
      ),
    );
  }
}

/** As `setRoot`, with whatever `doc` has outside its root as well. */
export function setDocument(tr: Transaction, doc: Node): undefined {
  if (fileOf(doc) !== fileOf(tr.doc)) tr.setDocAttribute('file', fileOf(doc));
  return setRoot(tr, doc.child(0));
}
