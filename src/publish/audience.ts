import type { Node } from 'prosemirror-model';
import { isForStaff } from '../description/audience.ts';
import { childNamed, rootOf, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { containing } from '../document/large/containing.ts';
import { isLarge } from '../document/large/stretches.ts';
import { kindOf } from '../document/schema.ts';

/** The instructions in which XML editors keep remarks and deleted text. */
export const REMARK = /^(oxy_|xm-|Pub\b)/;

export const isRemark = (node: Node): boolean =>
  kindOf(node) === 'comment' || (kindOf(node) === 'instruction' && REMARK.test(node.attrs.text as string));

/**
 * Elements whose staff-only mark does not remove them. On `ead` and `archdesc` it covers the whole finding aid, and the
 * user is asked. On `eadheader` it is a convention for "do not display".
 */
export const isWhole = (node: Node): boolean => /^(ead|archdesc|eadheader)$/.test(nameOf(node));

/** The parts of a staff-only header that keep house, and do not say which finding aid this is. */
export const isHousekeeping = (node: Node): boolean => /^(revisiondesc|notestmt|creation)$/.test(nameOf(node));

const hasPrivate = containing((node) => isForStaff(node) || isRemark(node));

/** How much a public copy leaves out. */
interface PrivateCount {
  parts: number;
  /** Those of the `parts` that are not plainly marked for staff only, and are left out because they may be. */
  doubtful: number;
  words: number;
  comments: number;
}

export function countPrivate(doc: Node): PrivateCount {
  const count = { parts: 0, doubtful: 0, words: 0, comments: 0 };
  const header = childNamed(rootOf(doc).node, 'eadheader');
  const isHeaderPrivate = !!header && isForStaff(header);
  doc.descendants((node) => {
    if (isRemark(node)) count.comments++;
    const isLeftOut = isWhole(node) ? false : isForStaff(node) || (isHeaderPrivate && isHousekeeping(node));
    if (!isLeftOut) return !isLarge(node) || hasPrivate(node);
    count.parts++;
    if (valueIn(node, 'audience')?.toLowerCase() !== 'internal') count.doubtful++;
    count.words += node.textBetween(0, node.content.size, ' ').match(/\S+/g)?.length ?? 0;
    return false;
  });
  return count;
}
