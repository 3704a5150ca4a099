import type { Fragment, Node } from 'prosemirror-model';
import { isComponent, nameOf, type Placed } from '../element.ts';
import { itemAt } from '../item-at.ts';
import { lastPassing } from './last-passing.ts';
import { remembered } from './remembered.ts';
import { sharedEnds } from './shared-ends.ts';

/**
 * Some consecutive children of a large node. A stretch stays the same object for as long as edits leave those children
 * alone, so it serves as the key of caches. A child that is large itself has a stretch of its own.
 */
export interface Stretch {
  readonly nodes: readonly Node[];
  readonly size: number;
  /** The tag of its nodes, if all are components with the same one. */
  readonly component: string | undefined;
}

/** A stretch, with the offset and the index in its parent at which it starts. */
export interface PlacedStretch {
  readonly stretch: Stretch;
  readonly offset: number;
  readonly index: number;
}

/** The node size of about fifty short components. A stretch is about this large, and a larger node has stretches. */
export const LARGE = 4000;

export const isLarge = (node: Node): boolean => node.content.size > LARGE;

/** The node of a stretch that has only one, if that is large itself. */
export function largeNodeOf({ nodes }: Stretch): Node | undefined {
  const first = itemAt(nodes, 0);
  return isLarge(first) ? first : undefined;
}

/** The node size of about ten thousand components. */
const HUGE = 800_000;

export const isHuge = (node: Node): boolean => node.content.size > HUGE;

const startingWith = new WeakMap<Node, Stretch>();
const divided = new WeakMap<Fragment, readonly PlacedStretch[]>();

function knownAt(children: readonly Node[], index: number): Stretch | undefined {
  const known = startingWith.get(itemAt(children, index));
  for (let at = 1; known && at < known.nodes.length; at++) if (known.nodes[at] !== children[index + at]) return;
  return known;
}

function cutAt(children: readonly Node[], from: number): Stretch {
  const first = itemAt(children, from);
  let end = from + 1;
  let usualEnd = 0;
  let size = first.nodeSize;
  // A stretch may grow by half to reach the start of a known stretch, so that edits leave no tiny stretches behind.
  for (; !isLarge(first); end++) {
    const next = children[end];
    if (!next || isLarge(next) || knownAt(children, end)) break;
    if (size >= LARGE) usualEnd ||= end;
    if (size >= LARGE * 1.5) {
      end = usualEnd;
      break;
    }
    size += next.nodeSize;
  }
  const nodes = children.slice(from, end);
  const alike = nodes.every((node) => isComponent(node) && nameOf(node) === nameOf(first));
  const stretch = {
    nodes,
    size: nodes.reduce((sum, node) => sum + node.nodeSize, 0),
    component: alike ? nameOf(first) : undefined,
  };
  startingWith.set(first, stretch);
  return stretch;
}

function divide(children: readonly Node[], start: Omit<PlacedStretch, 'stretch'>): PlacedStretch[] {
  const stretches: PlacedStretch[] = [];
  for (let at = 0, { offset } = start; at < children.length;) {
    const stretch = knownAt(children, at) ?? cutAt(children, at);
    stretches.push({ stretch, offset, index: start.index + at });
    at += stretch.nodes.length;
    offset += stretch.size;
  }
  return stretches;
}

/** The stretches that make up `content`, in order. */
export function stretchesOf(content: Fragment): readonly PlacedStretch[] {
  let stretches = divided.get(content);
  if (!stretches) {
    stretches = divide(content.content, { offset: 0, index: 0 });
    divided.set(content, stretches);
  }
  return stretches;
}

/** The last stretch of `content` that starts at or before an offset or an index. */
export function stretchAt(content: Fragment, by: 'offset' | 'index', at: number): PlacedStretch {
  const stretches = stretchesOf(content);
  return itemAt(
    stretches,
    Math.max(
      lastPassing(stretches, (placed) => placed[by] <= at),
      0,
    ),
  );
}

/**
 * Records that `after` is `before` with another child at `index`, so that the other stretches need not be found again.
 */
export function inheritStretches(before: Fragment, after: Fragment, index: number): void {
  const old = divided.get(before);
  if (!old || after === before) return;
  const at = lastPassing(old, (placed) => placed.index <= index);
  const changed = itemAt(old, at);
  const growth = after.size - before.size;
  divided.set(
    after,
    old.slice(0, at).concat(
      divide(changed.stretch.nodes.with(index - changed.index, after.child(index)), changed),
      old
        .slice(at + 1)
        .map(({ stretch, offset, index: first }) => ({ stretch, offset: offset + growth, index: first })),
    ),
  );
}

const bare = remembered((placed: readonly PlacedStretch[]): Stretch[] => placed.map(({ stretch }) => stretch));

/** How many children two versions of a node share at their start, and then at their end. */
export function sharedChildren(a: Node, b: Node): [start: number, end: number] {
  const first = divided.get(a.content);
  const second = divided.get(b.content);
  if (!first || !second) return sharedEnds(a.children, b.children);
  const [start, end] = sharedEnds(bare(first), bare(second));
  const indexOf = (at: number): number => first[at]?.index ?? a.childCount;
  return sharedEnds(a.children, b.children, [indexOf(start), a.childCount - indexOf(first.length - end)]);
}

/**
 * The children of any node, for a pass that skips or pauses: by stretches if it is large, and otherwise all at once.
 */
export function inSteps({ content }: Node): readonly Pick<Stretch, 'nodes' | 'size'>[] {
  return content.size > LARGE
    ? stretchesOf(content).map(({ stretch }) => stretch)
    : [{ nodes: content.content, size: content.size }];
}

/** `nodes` with their positions, if the first is at `pos`. */
export function placedFrom(pos: number, nodes: readonly Node[]): Placed[] {
  let next = pos;
  return nodes.map((node) => {
    const placed = { node, pos: next };
    next += node.nodeSize;
    return placed;
  });
}

/** The children of a node that are not components. */
export function ownParts({ node, pos }: Placed): Placed[] {
  const placed = isLarge(node)
    ? stretchesOf(node.content).flatMap(({ stretch, offset }) =>
        stretch.component ? [] : placedFrom(pos + 1 + offset, stretch.nodes),
      )
    : placedFrom(pos + 1, node.children);
  return placed.filter((child) => !isComponent(child.node));
}

/** The children of a node, where a row of components with one tag may be cut down to its first. */
export function condensed(node: Node): readonly Node[] {
  if (!isLarge(node)) return node.children;
  const nodes: Node[] = [];
  let previous: string | undefined;
  for (const { stretch } of stretchesOf(node.content)) {
    if (!stretch.component) nodes.push(...stretch.nodes);
    else if (stretch.component !== previous) nodes.push(itemAt(stretch.nodes, 0));
    previous = stretch.component;
  }
  return nodes;
}
