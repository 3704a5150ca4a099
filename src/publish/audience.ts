import type { Node } from 'prosemirror-model';
import { childNamed, rootOf } from '../document/describe.ts';
import { isInternal, nameOf } from '../document/element.ts';
import { containing, isLarge } from '../document/large/stretches.ts';
import { kindOf } from '../document/schema.ts';

/** The instructions in which XML editors keep remarks and deleted text. */
export const REMARK = /^(oxy_|xm-|Pub\b)/;

/** Whether `node` is marked for staff only. A mark on the finding aid as a whole does not count. */
export const isPrivate = (node: Node): boolean => isInternal(node) && !/^(ead|archdesc)$/.test(nameOf(node));

export const isRemark = (node: Node): boolean =>
  kindOf(node) === 'comment' || (kindOf(node) === 'instruction' && REMARK.test(node.attrs.text as string));

/**
 * Elements whose staff-only mark does not remove them. On `ead` and `archdesc` it covers the whole finding aid, and the
 * user is asked. On `eadheader` it is a convention for "do not display".
 */
export const isWhole = (node: Node): boolean => /^(ead|archdesc|eadheader)$/.test(nameOf(node));

/** Whether the finding aid as a whole is marked for staff only. */
export function isAllInternal(doc: Node): boolean {
  const collection = childNamed(rootOf(doc).node, 'archdesc');
  return isInternal(rootOf(doc).node) || (!!collection && isInternal(collection));
}

const hasPrivate = containing((node) => isInternal(node) || isRemark(node));

/** How much a public copy leaves out. */
export function countPrivate(doc: Node): { parts: number; words: number; comments: number } {
  const count = { parts: 0, words: 0, comments: 0 };
  doc.descendants((node) => {
    if (isRemark(node)) count.comments++;
    if (!isInternal(node) || isWhole(node)) return !isLarge(node) || hasPrivate(node);
    count.parts++;
    count.words += node.textBetween(0, node.content.size, ' ').match(/\S+/g)?.length ?? 0;
    return false;
  });
  return count;
}
