import type { Node } from 'prosemirror-model';
import { childNamed, plainText, rootOf } from '../document/describe.ts';
import {
  attribute,
  isInternal,
  nameOf,
  nodeAt,
  type Placed,
  withAttribute,
  withAudience,
  withContent,
} from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { isForStaff, isInStaffPart, isPrivate, isUndisplayed } from '../document/staff-marks.ts';

export { callsItStaffOnly, isForStaff, isKeptFromReaders, isPrivate, isUndisplayed } from '../document/staff-marks.ts';

/** Whether the node at `pos` is for staff, by its own mark or by that of a part around it. */
export function isForStaffAt(doc: Node, pos: number): boolean {
  return isInStaffPart(doc.resolve(pos)) || isPrivate(nodeAt(doc, pos));
}

/** Whether the finding aid as a whole is marked for staff only. */
export function isAllForStaff(doc: Node): boolean {
  const collection = childNamed(rootOf(doc).node, 'archdesc');
  return isInternal(rootOf(doc).node) || (!!collection && isInternal(collection));
}

/** The element `part`, which is taken out of `whole`, marked so that it stays hidden in the same ways. */
export function hiddenLike(whole: Node, part: Node): Node {
  const marked = isForStaff(whole) ? withAudience(part, true) : part;
  return isUndisplayed(whole) ? withAttribute(marked, 'altrender', attribute(whole, 'altrender')) : marked;
}

/** `node` without the parts in it that are `hidden`. It is `node` itself if there are none. */
export function without(hidden: (part: Node) => boolean, node: Node): Node {
  if (node.isText) return node;
  const kept = node.children.filter((child) => child.isText || !hidden(child)).map((child) => without(hidden, child));
  const isSame = kept.length === node.childCount && kept.every((child, index) => child === node.child(index));
  return isSame ? node : withContent(node, kept);
}

/** A collection or component with only its overview and heading, as far as readers may see them. */
export function publicOverviewOf(unit: Node): Node {
  const own = condensed(unit).filter((child) => /^(did|head)$/.test(nameOf(child)));
  return without(isPrivate, withContent(unit, own));
}

/** The words at `path`, as far as readers may see them. */
export function publicTextAt(root: Node, path: string): string {
  let node: Node | undefined = root;
  for (const name of path.split('/')) {
    node = childNamed(node, name);
    if (!node || (nameOf(node) === 'archdesc' ? isForStaff(node) : isPrivate(node))) return '';
  }
  return plainText(without(isPrivate, node));
}

/**
 * The header of the finding aid `root`, without its parts for staff. A mark on the header as a whole does not count, since
 * many files have one only to keep the header off the page.
 */
export function shownHeaderOf(root: Node): Placed | undefined {
  const header = childNamed(root, 'eadheader');
  return header && { node: without(isPrivate, header), pos: 0 };
}
