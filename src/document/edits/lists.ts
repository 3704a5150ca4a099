import type { Node, ResolvedPos } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { lineDepth, putCursor, putCursorIn, putCursorNear } from '../cursor.ts';
import { NOTHING_TO_DO, replace, replaceNode, type Edit } from './edit.ts';
import {
  attribute,
  createElement,
  createRun,
  isRun,
  nameOf,
  reshape,
  ruleOf,
  withAttribute,
  withContent,
  withoutLayout,
} from '../element.ts';
import { canReplace, canReplaceNode, faultsIn } from '../fit.ts';
import { asBlocks, isMixed, withBlocks } from './mixed.ts';
import { keptForStaff } from '../staff-marks.ts';

/** The depth of the item of a simple list that the cursor is directly in. */
function itemDepth($pos: ResolvedPos): number | undefined {
  if (!$pos.parent.inlineContent) return undefined;
  const line = lineDepth($pos);
  const depth = isRun($pos.node(line)) ? line - 1 : line;
  return nameOf($pos.node(depth)) === 'item' && nameOf($pos.node(depth - 1)) === 'list' ? depth : undefined;
}

/** `list` with `children`, or nothing if there are none. Undefined if only a heading would be left. */
function remainder(list: Node, children: readonly Node[]): Node[] | undefined {
  if (!children.length) return [];
  return faultsIn(ruleOf(list), children) > faultsIn(ruleOf(list), list.children)
    ? undefined
    : [withContent(list, children)];
}

/** Replaces the blank last entry at `depth` by a line after its list, as a second Enter does in a word processor. */
export function leaveList(tr: Transaction, depth: number): boolean {
  const { $from } = tr.selection;
  if (depth < 3) return false;
  const list = $from.node(depth - 1);
  const outer = $from.node(depth - 2);
  if (nameOf(outer) === 'item' && itemDepth($from) === depth && !liftItem(tr)) return true;
  const rest = remainder(list, list.children.slice(0, -1));
  const line = isMixed(outer) ? createRun() : createElement('p');
  const pos = $from.before(depth - 1);
  if (!rest || !canReplaceNode(tr.doc, pos, [...rest, line])) return false;
  replaceNode(tr, pos, [...rest, line]);
  putCursorIn(tr, pos + (rest[0]?.nodeSize ?? 0));
  return true;
}

/** Moves the item at the cursor out of its list: into the list around that, or into a paragraph. */
export const liftItem: Edit = (tr) => {
  const { $from } = tr.selection;
  const depth = itemDepth($from);
  if (!depth) return NOTHING_TO_DO;
  const list = $from.node(depth - 1);
  const outer = $from.node(depth - 2);
  const index = $from.index(depth - 1);
  const item = keptForStaff(withoutLayout($from.node(depth)), list);
  const offset = $from.pos - $from.before(depth);
  const before = remainder(list, list.children.slice(0, index));
  const after = remainder(index ? withAttribute(list, 'id', undefined) : list, list.children.slice(index + 1));
  if (!before || !after) return NOTHING_TO_DO;

  if (nameOf(outer) === 'item' && nameOf($from.node(depth - 3)) === 'list') {
    const at = $from.index(depth - 2);
    const kept = withBlocks(outer, [...outer.children.slice(0, at), ...before]);
    const following = [...after, ...outer.children.slice(at + 1)];
    const lifted = keptForStaff(following.length ? withBlocks(item, [...asBlocks(item), ...following]) : item, outer);
    const pos = $from.before(depth - 2);
    replaceNode(tr, pos, [kept, lifted]);
    return putCursorNear(tr, pos + kept.nodeSize + offset + (item.inlineContent && !lifted.inlineContent ? 1 : 0));
  }
  const nodes = [...before, reshape(item, item.content, 'p'), ...after];
  const pos = $from.before(depth - 1);
  if (!canReplaceNode(tr.doc, pos, nodes)) return NOTHING_TO_DO;
  replaceNode(tr, pos, nodes);
  return putCursor(tr, pos + (before[0]?.nodeSize ?? 0) + offset);
};

/** Moves the item at the cursor into a list inside the item before it. */
export const sinkItem: Edit = (tr) => {
  const { $from } = tr.selection;
  const depth = itemDepth($from);
  const previous = depth && $from.node(depth - 1).maybeChild($from.index(depth - 1) - 1);
  if (!depth || !previous || nameOf(previous) !== 'item') return NOTHING_TO_DO;
  const item = withoutLayout($from.node(depth));
  const blocks = asBlocks(previous);
  const last = blocks.at(-1);
  const extended = last && nameOf(last) === 'list' && nameOf(last.lastChild ?? last) === 'item';
  const list = extended
    ? withContent(last, [...last.children, item])
    : withAttribute(createElement('list', [item]), 'type', attribute($from.node(depth - 1), 'type'));
  const parent = withBlocks(previous, [...(extended ? blocks.slice(0, -1) : blocks), list]);
  const start = $from.before(depth) - previous.nodeSize;
  replace(tr, start, $from.after(depth), parent);
  return putCursor(tr, start + parent.nodeSize - 2 - ($from.after(depth) - $from.pos));
};

/** Turns the selected paragraphs into the items of a list of `type`. */
export function makeList(type: string): Edit {
  return (tr) => {
    const { $from, $to } = tr.selection;
    const declined = { reason: 'Only paragraphs can be turned into a list.' };
    if (!$from.parent.inlineContent) return declined;
    const depth = lineDepth($from) - 1;
    if ($from.sharedDepth($to.pos) < depth) return declined;
    const first = $from.index(depth);
    const last = $to.index(depth) + 1;
    const paragraphs = $from.node(depth).children.slice(first, last);
    if (paragraphs.some((node) => nameOf(node) !== 'p')) return declined;
    const items = paragraphs.map((node) => withoutLayout(keptForStaff(reshape(node, node.content, 'item'), node)));
    const list = createElement('list', items, { attributes: { type } });
    if (!canReplace($from, depth, first, last, [list])) return { reason: 'A list is not allowed here.' };
    replace(tr, $from.before(depth + 1), $to.after(depth + 1), list);
    return putCursor(tr, $to.pos + 1);
  };
}
