import type { Node } from 'prosemirror-model';
import { isContainer, nameOf, withContent, type Placed } from '../document/element.ts';
import { nodeType, schema } from '../document/schema.ts';
import { elidedRange } from '../document/scope.ts';

/** A range of the scope that one node stands for. Positions count from the node that it was found in. */
interface Gap {
  readonly from: number;
  readonly size: number;
}

interface Projected {
  readonly node: Node;
  readonly gaps: readonly Gap[];
}

const cache = new WeakMap<Node, Projected>();

function project(node: Node): Projected {
  if (!isContainer(node)) return { node, gaps: [] };
  let projected = cache.get(node);
  if (projected) return projected;
  const children: Node[] = [];
  const gaps: Gap[] = [];
  let pos = 1;
  const show = (child: Node): void => {
    const inner = project(child);
    children.push(inner.node);
    for (const gap of inner.gaps) gaps.push({ ...gap, from: pos + gap.from });
    pos += child.nodeSize;
  };
  const [from, to] = elidedRange(node) ?? [node.childCount, node.childCount];
  node.children.slice(0, from).forEach(show);
  const after = node.children.slice(to);
  if (from < to) {
    const end = after.reduce((at, child) => at - child.nodeSize, node.nodeSize - 1);
    children.push(
      nodeType('elision', 'blockLeaf').create({
        of: nameOf(node.child(from)) === 'archdesc' ? 'collection' : 'components',
      }),
    );
    gaps.push({ from: pos, size: end - pos });
    pos = end;
  }
  after.forEach(show);
  projected = { node: gaps.length ? withContent(node, children) : node, gaps };
  cache.set(node, projected);
  return projected;
}

/** One scope as a small document of its own, in which a single node stands for each row of inner scopes. */
export class Projection {
  readonly doc: Node;
  private readonly gaps: readonly Gap[];

  constructor(readonly scope: Placed) {
    const { node, gaps } = project(scope.node);
    this.doc = schema.topNodeType.create(null, node);
    this.gaps = gaps;
  }

  /** The position in the whole finding aid. */
  toWhole(pos: number): number {
    let at = pos;
    for (const { from, size } of this.gaps) if (at > from) at += size - 1;
    return this.scope.pos + at;
  }

  /** The position in the small document. One that is not shown goes to the nearest edge. */
  toView(pos: number): number {
    const at = Math.min(Math.max(pos - this.scope.pos, 0), this.scope.node.nodeSize);
    return this.gaps.reduce(
      (view, { from, size }) => (at >= from + size ? view - size + 1 : view - Math.max(at - from, 0)),
      at,
    );
  }

  /** The ranges of the whole finding aid that are in the small document. */
  shown(): [from: number, to: number][] {
    const { node, pos } = this.scope;
    const starts = [0, ...this.gaps.map(({ from, size }) => from + size)];
    return starts.map((start, index) => [pos + start, pos + (this.gaps[index]?.from ?? node.nodeSize)]);
  }

  /** Whether the node that starts at `pos` in the whole finding aid is in the small document. */
  shows(pos: number): boolean {
    const at = pos - this.scope.pos;
    return (
      at >= 0 && at < this.scope.node.nodeSize && !this.gaps.some(({ from, size }) => at >= from && at < from + size)
    );
  }
}
