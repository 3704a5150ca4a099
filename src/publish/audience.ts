import type { Node } from 'prosemirror-model';
import { childNamed } from '../document/describe.ts';
import { attribute, isElement, nameOf } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';

/** The instructions in which XML editors keep remarks and deleted text. */
export const REMARK = /^(oxy_|xm-|Pub\b)/;

export const isInternal = (node: Node): boolean =>
  isElement(node) && attribute(node, 'audience')?.trim().toLowerCase() === 'internal';

/** The mark on these is about the whole finding aid, which is asked about, or is a convention for "do not display". */
export const isWhole = (node: Node): boolean => /^(ead|archdesc|eadheader)$/.test(nameOf(node));

/** Whether the finding aid as a whole is marked for staff only. */
export function isAllInternal(doc: Node): boolean {
  const collection = childNamed(doc.firstChild!, 'archdesc');
  return isInternal(doc.firstChild!) || (!!collection && isInternal(collection));
}

/** How much a public copy leaves out. */
export function countPrivate(doc: Node): { parts: number; words: number; comments: number } {
  const count = { parts: 0, words: 0, comments: 0 };
  doc.descendants((node) => {
    if (kindOf(node) === 'comment') count.comments++;
    if (!isInternal(node) || isWhole(node)) return true;
    count.parts++;
    count.words += node.textBetween(0, node.content.size, ' ').match(/\S+/g)?.length ?? 0;
    return false;
  });
  return count;
}
