import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, TextSelection, type Selection, type Transaction } from 'prosemirror-state';
import { isContainer, isElement, nodeAt, placedAt, type Placed } from './element.ts';
import { childPos } from './fit.ts';
import { placedFrom } from './large/stretches.ts';
import { elidedRange, scopeOfNode } from './scope.ts';

export type Direction = -1 | 1;

/** The text blocks in a node, in order, without those of the scopes inside it. */
export function linesIn({ node, pos }: Placed, lines: Placed[] = []): Placed[] {
  if (node.inlineContent && !node.isAtom) lines.push({ node, pos });
  if (!isContainer(node)) return lines;
  const [from, to] = elidedRange(node) ?? [0, 0];
  const shown = [
    ...placedFrom(pos + 1, node.children.slice(0, from)),
    ...placedFrom(childPos(node, pos, to), node.children.slice(to)),
  ];
  for (const child of shown) linesIn(child, lines);
  return lines;
}

/** The start or end of a line. If the line is nothing but one tagged phrase, the cursor goes inside that. */
export function edgeOf({ node, pos }: Placed, side: Direction): number {
  const only = node.childCount === 1 ? node.child(0) : undefined;
  if (only && isElement(only) && only.inlineContent) return edgeOf({ node: only, pos: pos + 1 }, side);
  return side < 0 ? pos + 1 : pos + node.nodeSize - 1;
}

/** A cursor at the first or last text in the node at `pos`, or the node itself if it has no text. */
export function selectionIn(doc: Node, pos: number, side: Direction = -1): Selection {
  const line = linesIn(placedAt(doc, pos)).at(side < 0 ? 0 : -1);
  return line ? TextSelection.create(doc, edgeOf(line, side)) : NodeSelection.create(doc, pos);
}

export function putCursor(tr: Transaction, pos: number): undefined {
  tr.setSelection(TextSelection.create(tr.doc, pos));
}

export function putCursorIn(tr: Transaction, pos: number, side: Direction = -1): undefined {
  tr.setSelection(selectionIn(tr.doc, pos, side));
}

/** The depth of the text block around `$pos`, which is above any inline nodes. */
export function lineDepth($pos: ResolvedPos): number {
  let { depth } = $pos;
  while ($pos.node(depth).isInline) depth--;
  return depth;
}

/** The nearest text block that lies wholly before or after `pos`, in the scope around `pos`. */
export function lineBeside(doc: Node, pos: number, direction: Direction): Placed | undefined {
  const $pos = doc.resolve(pos);
  const lines = linesIn(scopeOfNode(doc, $pos.before(Math.max($pos.depth, 1))));
  return direction < 0
    ? lines.findLast((line) => line.pos + line.node.nodeSize <= pos)
    : lines.find((line) => line.pos >= pos);
}

/** Puts the cursor at the nearest text to `pos`, where something was removed, without leaving the scope. */
export function putCursorNear(tr: Transaction, pos: number, direction: Direction = -1): undefined {
  const $pos = tr.doc.resolve(pos);
  if ($pos.parent.inlineContent) return putCursor(tr, pos);
  for (const way of [direction, -direction as Direction]) {
    const line = lineBeside(tr.doc, pos, way);
    if (line) return putCursor(tr, edgeOf(line, -way as Direction));
  }
  tr.setSelection(NodeSelection.create(tr.doc, $pos.before()));
}

/** The selection that shows the node at `pos`. A node inside an entity is shown by selecting the entity's reference. */
export function selectionAt(doc: Node, pos: number): Selection {
  const $pos = doc.resolve(pos);
  for (let depth = 1; depth <= $pos.depth; depth++) {
    if ($pos.node(depth).isAtom) return NodeSelection.create(doc, $pos.before(depth));
  }
  const node = nodeAt(doc, pos);
  return node.inlineContent && !node.isAtom ? TextSelection.create(doc, pos + 1) : NodeSelection.create(doc, pos);
}
