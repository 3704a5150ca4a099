import type { Node } from 'prosemirror-model';
import { NodeSelection, type Selection } from 'prosemirror-state';
import { isComponent, isContainer, nameOf, type Placed } from './element.ts';
import { LazyRows } from './large/lazy-rows.ts';

/**
 * The children of `parent` that are not shown with it, as a range of indexes: its components with whatever stands
 * between them, or the root's description of the collection. Each of them is a scope of its own.
 */
export function elidedRange(parent: Node): readonly [from: number, to: number] | undefined {
  const { children } = parent;
  if (nameOf(parent) === 'ead') {
    const index = children.findIndex((child) => nameOf(child) === 'archdesc');
    if (index >= 0) return [index, index + 1];
  }
  const first = children.findIndex(isComponent);
  return first < 0 ? undefined : [first, children.findLastIndex(isComponent) + 1];
}

/** The children of `parent` in its `elidedRange`, with their positions. */
export function elidedParts(parent: Placed): LazyRows<Placed> {
  const [from, to] = elidedRange(parent.node) ?? [0, 0];
  return new LazyRows<Placed>().addChildren(parent, from, to, (child) => child);
}

export function isElided(parent: Node, index: number): boolean {
  const range = elidedRange(parent);
  return range !== undefined && index >= range[0] && index < range[1];
}

/** Whether there is another scope somewhere inside `node`. */
export function holdsScopes(node: Node): boolean {
  return isContainer(node) && (elidedRange(node) !== undefined || node.children.some(holdsScopes));
}

/** The part that is edited as one page and has the node at `pos`: the header, the collection or a component. */
export function scopeOfNode(doc: Node, pos: number): Placed {
  const $pos = doc.resolve(pos);
  if ($pos.nodeAfter && isElided($pos.parent, $pos.index())) return { node: $pos.nodeAfter, pos };
  for (let depth = $pos.depth; depth > 1; depth--) {
    if (isElided($pos.node(depth - 1), $pos.index(depth - 1)))
      return { node: $pos.node(depth), pos: $pos.before(depth) };
  }
  return { node: doc.child(0), pos: 0 };
}

export function scopeOf(selection: Selection): Placed {
  return scopeOfNode(selection.$from.doc, selection.from);
}

/** The nodes from the scope down to the selection, the selected node included. */
export function pathTo(selection: Selection): Placed[] {
  const { $from } = selection;
  const path: Placed[] = [];
  for (let depth = 1; depth <= $from.sharedDepth(selection.to); depth++) {
    path.push({ node: $from.node(depth), pos: $from.before(depth) });
  }
  if (selection instanceof NodeSelection) path.push({ node: selection.node, pos: selection.from });
  const scope = scopeOf(selection);
  return path.filter(({ pos }) => pos >= scope.pos);
}
