import type { Node } from 'prosemirror-model';
import { NodeSelection, TextSelection, type Selection, type Transaction } from 'prosemirror-state';
import { lowerName } from '../../ead/wording.ts';
import { putCursorIn, type Direction } from '../cursor.ts';
import { kindName } from '../describe.ts';
import {
  isComponent,
  isElement,
  nameOf,
  nodeAt,
  spellingOf,
  withAudience,
  withoutLayout,
  withSpelling,
} from '../element.ts';
import { canReplace, canReplaceNode, childPos, ownerAt, placeFor } from '../fit.ts';
import { withFreeIds } from '../ids.ts';
import { replace, type Declined, type Edit } from './edit.ts';
import { REARRANGED } from './marks.ts';
import { takeOut } from './mixed.ts';
import { addNotice } from './notice.ts';
import { isForStaff, isInStaffPart } from '../staff-marks.ts';

/** Why the node at `pos` cannot leave its parent, if it cannot. */
export function whyNeeded(doc: Node, pos: number): Declined | undefined {
  if (canReplaceNode(doc, pos, [])) return undefined;
  const $pos = doc.resolve(pos);
  const node = nodeAt(doc, pos);
  if (isComponent(node)) return { reason: 'Heading rows need a component below them. Delete the heading rows first.' };
  if (!$pos.depth) return { reason: 'The finding aid itself cannot be removed.' };
  return {
    reason: `${kindName(ownerAt($pos))} cannot be without its ${nameOf(node) ? lowerName(nameOf(node)) : 'content'}.`,
  };
}

export function removeNode(pos: number): Edit {
  return (tr) => {
    const declined = whyNeeded(tr.doc, pos);
    if (declined) return declined;
    const $pos = tr.doc.resolve(pos);
    const node = nodeAt(tr.doc, pos);
    takeOut(tr, pos);
    if (!isComponent(node)) return undefined;
    REARRANGED.set(tr, true);
    // Stay among the components: on the one that took its place, or on the one before.
    const next = tr.doc.nodeAt(pos);
    if (next && isComponent(next)) putCursorIn(tr, pos);
    else if ($pos.nodeBefore && isComponent($pos.nodeBefore)) putCursorIn(tr, pos - $pos.nodeBefore.nodeSize);
    return undefined;
  };
}

export function duplicateNode(pos: number): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, pos);
    if (!canReplaceNode(tr.doc, pos, [node, node]))
      return { reason: `There is room for only one ${lowerName(nameOf(node))} here.` };
    const end = pos + node.nodeSize;
    replace(tr, end, end, withFreeIds([withSpelling(node, { before: undefined })], tr.doc));
    return putCursorIn(tr, end);
  };
}

/** Puts the selection back where it was `before`, in a node that has moved from `from` to `to`. */
export function followSelection(tr: Transaction, before: Selection, from: number, to: number): undefined {
  const size = nodeAt(tr.doc, to).nodeSize;
  if (before.from < from || before.to > from + size || (before.from === from && !(before instanceof NodeSelection))) {
    return putCursorIn(tr, to);
  }
  const shift = to - from;
  tr.setSelection(
    before instanceof NodeSelection
      ? NodeSelection.create(tr.doc, before.from + shift)
      : TextSelection.create(tr.doc, before.anchor + shift, before.head + shift),
  );
}

/** Swaps a block with the one above (-1) or below (1). */
export function shiftNode(pos: number, direction: Direction): Edit {
  return (tr) => {
    const $pos = tr.doc.resolve(pos);
    const node = nodeAt(tr.doc, pos);
    const other = $pos.parent.maybeChild($pos.index() + direction);
    const stuck = { reason: `${kindName(node)} cannot go any further ${direction < 0 ? 'up' : 'down'} here.` };
    if (!other || node.isInline) return stuck;
    const [upper, lower] = direction < 0 ? [other, node] : [node, other];
    // The white space stays where it is, so that the file keeps its layout.
    const swapped = [
      withSpelling(lower, { before: spellingOf(upper).before }),
      withSpelling(upper, { before: spellingOf(lower).before }),
    ];
    const index = Math.min($pos.index(), $pos.index() + direction);
    if (!canReplace($pos, $pos.depth, index, index + 2, swapped)) return stuck;
    const start = direction < 0 ? pos - other.nodeSize : pos;
    const { selection } = tr;
    REARRANGED.set(tr, isComponent(node));
    replace(tr, start, start + node.nodeSize + other.nodeSize, swapped);
    return followSelection(tr, selection, pos, pos + direction * other.nodeSize);
  };
}

export const KEPT_FOR_STAFF = 'What was moved out of a staff-only part is now marked for staff itself.';

/** Takes the node at `from` out and puts `moved`, which has the same size, at `to`. Readers see no more than before. */
export function relocate(tr: Transaction, from: number, to: number, moved: Node): undefined {
  const { selection } = tr;
  const landing = to > from ? to - moved.nodeSize : to;
  const needsMark =
    isElement(moved) && !isForStaff(moved) && isInStaffPart(tr.doc.resolve(from)) && !isInStaffPart(tr.doc.resolve(to));
  if (needsMark) addNotice(tr, KEPT_FOR_STAFF);
  REARRANGED.set(tr, isComponent(moved));
  replace(tr, from, from + moved.nodeSize, []);
  replace(tr, landing, landing, withoutLayout(needsMark ? withAudience(moved, true) : moved));
  return followSelection(tr, selection, from, landing);
}

/** Moves a note or field to the collection or component at `target`, after those that it has. */
export function moveNote(pos: number, target: number): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, pos);
    const declined = whyNeeded(tr.doc, pos);
    if (declined) return declined;
    if (target >= pos && target < pos + node.nodeSize) return { reason: 'Nothing can be moved into itself.' };
    const unit = nodeAt(tr.doc, target);
    const didIndex = unit.children.findIndex((child) => nameOf(child) === 'did');
    const inDid = nameOf(tr.doc.resolve(pos).parent) === 'did' && didIndex >= 0;
    const parentPos = inDid ? childPos(unit, target, didIndex) : target;
    const parent = nodeAt(tr.doc, parentPos);
    const list = parent.children.findIndex((child) => nameOf(child) === 'dsc');
    const index = placeFor(parent, nameOf(node), list < 0 ? undefined : list);
    if (index === undefined || node.isInline) return { reason: `${kindName(unit)} has no place for this.` };
    return relocate(tr, pos, childPos(parent, parentPos, index), node);
  };
}
