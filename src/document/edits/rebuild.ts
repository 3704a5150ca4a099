import type { Node } from 'prosemirror-model';
import { NodeSelection, type Selection, TextSelection, type Transaction } from 'prosemirror-state';
import { selectionIn } from '../cursor.ts';
import { createElement, isElement, isRun, nodeAt, ruleOf, withContent } from '../element.ts';
import { fileOf } from '../file-facts.ts';
import { childPos, faultsIn, hasMoreFaults } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { inSteps, isLarge, sharedChildren } from '../large/stretches.ts';
import { complete, type Work } from '../large/work.ts';
import { stepName } from '../selector.ts';
import { replace } from './edit.ts';

/** What to make of the node at a position. It is given that node with the changes inside it already made. */
export interface Rewrite {
  readonly pos: number;
  readonly change: (node: Node) => Node | readonly Node[];
  /** Names of empty elements to leave in the node's place, if `change` removes it and its parent cannot do without. */
  readonly placeholders?: readonly string[];
}

const listOf = (result: Node | readonly Node[]): readonly Node[] =>
  Array.isArray(result) ? (result as readonly Node[]) : [result as Node];

/**
 * `root` with any number of rewrites, at the cost of one pass. A rewrite is skipped if it would break the grammar
 * or lies inside an entity. `onMade` is called for each rewrite that changed something.
 */
export function* rewriting<R extends Rewrite>(
  root: Node,
  rewrites: readonly R[],
  onMade?: (rewrite: R) => void,
): Work<Node> {
  const sorted = rewrites.toSorted((a, b) => a.pos - b.pos);
  let next = 0;
  const upcoming = (): number => sorted[next]?.pos ?? Infinity;

  function* visit(
    node: Node,
    pos: number,
    owner: Node,
    fits: (nodes: readonly Node[]) => boolean,
  ): Work<readonly Node[]> {
    const own: R[] = [];
    while (upcoming() === pos) own.push(itemAt(sorted, next++));
    const end = pos + node.nodeSize;
    let result: readonly Node[] = [
      node.isAtom || upcoming() >= end ? node : yield* withChildren(node, pos, isRun(node) ? owner : node),
    ];
    while (upcoming() < end) next++;
    for (const rewrite of own) {
      const [current, ...others] = result;
      if (!current || others.length) break;
      const changed = listOf(rewrite.change(current));
      const only = changed.length === 1 ? changed[0] : undefined;
      if (only === current) continue;
      const sameTag = only !== undefined && only.attrs.name === current.attrs.name;
      const worse = sameTag ? only.content !== current.content && hasMoreFaults(only, current) : !fits(changed);
      const standIns =
        worse && !changed.some(isElement)
          ? (rewrite.placeholders ?? []).map((name) => [
              ...changed,
              createElement(name, [], { inline: current.isInline }),
            ])
          : [];
      const made = worse ? standIns.find(fits) : changed;
      if (!made) continue;
      result = made;
      onMade?.(rewrite);
    }
    return result;
  }

  function* withChildren(parent: Node, start: number, owner: Node): Work<Node> {
    const children: Node[] = [];
    const rule = ruleOf(owner);
    let index = 0;
    let changed = false;
    let faults: number | undefined;
    const fits = (nodes: readonly Node[]): boolean => {
      faults ??= faultsIn(rule, parent.children);
      return faultsIn(rule, [...children, ...nodes, ...parent.children.slice(index + 1)]) <= faults;
    };
    let pos = start + 1;
    for (const { nodes, size } of inSteps(parent)) {
      if (upcoming() >= pos + size) {
        children.push(...nodes);
        index += nodes.length;
        pos += size;
        continue;
      }
      for (const child of nodes) {
        const made =
          !child.isText && upcoming() < pos + child.nodeSize ? yield* visit(child, pos, owner, fits) : [child];
        changed ||= made.length !== 1 || made[0] !== child;
        children.push(...made);
        pos += child.nodeSize;
        index++;
      }
      if (isLarge(parent)) yield pos / root.nodeSize;
    }
    return changed ? withContent(parent, children) : parent;
  }

  return itemAt(yield* visit(root, 0, root, () => false), 0);
}

export function rewritten<R extends Rewrite>(root: Node, rewrites: readonly R[]): Node {
  return complete(rewriting(root, rewrites));
}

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
