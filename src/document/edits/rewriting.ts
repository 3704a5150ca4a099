import type { Node } from 'prosemirror-model';
import { createElement, isElement, isRun, ruleOf, withContent } from '../element.ts';
import { faultsIn, hasMoreFaults } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { inSteps, isLarge } from '../large/stretches.ts';
import { complete, type Work } from '../large/work.ts';

/** What to make of the node at a position. It is given that node with the changes inside it already made. */
export interface Rewrite {
  readonly pos: number;
  readonly change: (node: Node) => Node | readonly Node[];
  /** Names of empty elements to leave in the node's place, if `change` removes it and its parent cannot do without. */
  readonly placeholders?: readonly string[];
}

const listOf = (result: Node | readonly Node[]): readonly Node[] =>
  Array.isArray(result) ? (result as readonly Node[]) : [result as Node];

/** The children of one node while they are rewritten in turn. */
class Siblings {
  /** What has become of the children so far. Undefined while that is just those children. */
  private made: Node[] | undefined;
  private index = 0;
  private faults: number | undefined;

  /** `owner` is the element whose rule holds among the children: `parent`, unless that is a run. */
  constructor(
    private readonly parent: Node,
    readonly owner: Node,
  ) {}

  /** Whether `nodes` could take the place of the next child without a new fault. */
  fit(nodes: readonly Node[]): boolean {
    const { children } = this.parent;
    const rule = ruleOf(this.owner);
    this.faults ??= faultsIn(rule, children);
    const before = this.made ?? children.slice(0, this.index);
    return faultsIn(rule, [...before, ...nodes, ...children.slice(this.index + 1)]) <= this.faults;
  }

  /** Puts `result` in the place of the next child. */
  take(result: Node | readonly Node[]): void {
    if (result !== this.parent.children[this.index]) this.made ??= this.parent.children.slice(0, this.index);
    if (Array.isArray(result)) this.made?.push(...(result as readonly Node[]));
    else this.made?.push(result as Node);
    this.index++;
  }

  finish(): Node {
    // An array that has grown by `push` holds spare capacity. Copying it saves that memory.
    return this.made ? withContent(this.parent, this.made.slice()) : this.parent;
  }
}

class Rewriter<R extends Rewrite> {
  private readonly sorted: readonly R[];
  private next = 0;

  constructor(
    rewrites: readonly R[],
    private readonly total: number,
    private readonly onMade?: (rewrite: R) => void,
  ) {
    this.sorted = rewrites.toSorted((a, b) => a.pos - b.pos);
  }

  *root(root: Node): Work<Node> {
    return itemAt(listOf(yield* this.large(root, 0, undefined)), 0);
  }

  /** The position of the next rewrite. */
  private get upcoming(): number {
    return this.sorted[this.next]?.pos ?? Infinity;
  }

  /** Passes the rewrites before `end`, and returns the index of the next. */
  private passTo(end: number): number {
    while (this.upcoming < end) this.next++;
    return this.next;
  }

  /** As `small`, with pauses. */
  private *large(node: Node, start: number, around: Siblings | undefined): Work<Node | readonly Node[]> {
    if (!isLarge(node) || node.isAtom) return this.small(node, start, around);
    const first = this.passTo(start);
    const last = this.passTo(start + 1);
    const siblings = new Siblings(node, (isRun(node) && around?.owner) || node);
    let pos = start + 1;
    for (const { nodes } of inSteps(node)) {
      const before = this.next;
      for (const child of nodes) {
        const end = pos + child.nodeSize;
        if (child.isText || this.upcoming >= end) siblings.take(child);
        else siblings.take(isLarge(child) ? yield* this.large(child, pos, siblings) : this.small(child, pos, siblings));
        pos = end;
      }
      if (this.next > before) yield pos / this.total;
    }
    this.passTo(start + node.nodeSize);
    return this.changed(siblings.finish(), first, last, around);
  }

  /** What becomes of the node at `start`, which stands among `around`. */
  private small(node: Node, start: number, around: Siblings | undefined): Node | readonly Node[] {
    const first = this.passTo(start);
    const last = this.passTo(start + 1);
    const end = start + node.nodeSize;
    let filled = node;
    if (!node.isAtom && this.upcoming < end) {
      const siblings = new Siblings(node, (isRun(node) && around?.owner) || node);
      let pos = start + 1;
      for (const child of node.children) {
        const after = pos + child.nodeSize;
        siblings.take(child.isText || this.upcoming >= after ? child : this.small(child, pos, siblings));
        pos = after;
      }
      filled = siblings.finish();
    }
    this.passTo(end);
    return this.changed(filled, first, last, around);
  }

  /** `node` after its own rewrites, which run from the index `first` up to `last`. */
  private changed(node: Node, first: number, last: number, around: Siblings | undefined): Node | readonly Node[] {
    let current = node;
    for (let index = first; index < last; index++) {
      const rewrite = itemAt(this.sorted, index);
      const made = resultOf(rewrite, current, around);
      if (!made) continue;
      this.onMade?.(rewrite);
      if (made.length !== 1) return made;
      current = itemAt(made, 0);
    }
    return current;
  }
}

/** What a rewrite makes of `node`. Undefined if that is `node` itself, or would break the grammar. */
function resultOf(rewrite: Rewrite, node: Node, around: Siblings | undefined): readonly Node[] | undefined {
  const changed = listOf(rewrite.change(node));
  const only = changed.length === 1 ? changed[0] : undefined;
  if (only === node) return undefined;
  const sameTag = only !== undefined && only.attrs.name === node.attrs.name;
  const worse = sameTag ? only.content !== node.content && hasMoreFaults(only, node) : !around?.fit(changed);
  if (!worse) return changed;
  if (changed.some(isElement)) return undefined;
  return (rewrite.placeholders ?? [])
    .map((name) => [...changed, createElement(name, [], { inline: node.isInline })])
    .find((nodes) => around?.fit(nodes));
}

/**
 * `root` with any number of rewrites, at the cost of one pass. A rewrite is skipped if it would break the grammar
 * or lies inside an entity. `onMade` is called for each rewrite that changed something.
 */
export function* rewriting<R extends Rewrite>(
  root: Node,
  rewrites: readonly R[],
  onMade?: (rewrite: R) => void,
): Work<Node> {
  return yield* new Rewriter(rewrites, root.nodeSize, onMade).root(root);
}

export function rewritten(root: Node, rewrites: readonly Rewrite[]): Node {
  return complete(rewriting(root, rewrites));
}
