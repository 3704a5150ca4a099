import type { Node, ResolvedPos } from 'prosemirror-model';
import { isInternal, nameOf } from '../element.ts';

/** Whether `node`, or anything in it, is marked for staff only. */
export const hasStaffPart = (node: Node): boolean => isInternal(node) || node.children.some(hasStaffPart);

/** Whether what is put at `$pos` is for staff by a mark around it. A mark on the whole finding aid does not count. */
export function isInStaffPart($pos: ResolvedPos): boolean {
  const around = Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));
  return around.some((node) => isInternal(node) && !/^(ead|archdesc)$/.test(nameOf(node)));
}
