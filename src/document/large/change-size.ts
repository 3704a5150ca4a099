import type { Node } from 'prosemirror-model';
import { itemAt } from '../item-at.ts';
import { isLarge, sharedChildren } from './stretches.ts';
import { oneOf, type Work } from './work.ts';

const holdsBlocks = (node: Node): boolean => !node.isTextblock && node.childCount > 0;

/** A text block is one line, and so is an element with nothing in it. */
function linesIn(node: Node): number {
  return holdsBlocks(node) ? node.children.reduce((sum, child) => sum + linesIn(child), 0) : 1;
}

const indexesOf = (nodes: readonly Node[]): Map<Node, number> => new Map(nodes.map((node, index) => [node, index]));

/** A node in two states. A node that came or went has only one. */
type Pair = readonly [before: Node, after: Node] | readonly [only: Node];

/** Walks both lists once. Nodes that only one list has are paired, as far as they stand at the same place. */
function paired(before: readonly Node[], after: readonly Node[]): Pair[] {
  const [only] = before;
  if (only && before.length === 1 && after.length === 1) return [[only, itemAt(after, 0)]];
  const indexBefore = indexesOf(before);
  const indexAfter = indexesOf(after);

  /** How far ahead of `from` the other list has `node`. Infinite if it does not come there any more. */
  function distance(node: Node, indexes: Map<Node, number>, from: number): number {
    const index = indexes.get(node) ?? -1;
    return index < from ? Infinity : index - from;
  }

  const pairs: Pair[] = [];
  let atBefore = 0;
  let atAfter = 0;
  for (;;) {
    const old = before[atBefore];
    const fresh = after[atAfter];
    if (!old || !fresh) break;
    if (old === fresh || (!indexAfter.has(old) && !indexBefore.has(fresh))) {
      if (old !== fresh) pairs.push([old, fresh]);
      atBefore++;
      atAfter++;
      continue;
    }
    // The node that is farther from its other place is the one that went or came. Of two neighbors, the smaller moved.
    const gone = distance(old, indexAfter, atAfter);
    const come = distance(fresh, indexBefore, atBefore);
    if (gone === come ? old.nodeSize <= fresh.nodeSize : gone > come) {
      pairs.push([old]);
      atBefore++;
    } else {
      pairs.push([fresh]);
      atAfter++;
    }
  }
  for (const node of before.slice(atBefore).concat(after.slice(atAfter))) pairs.push([node]);
  return pairs;
}

function changedChildren(before: Node, after: Node): Pair[] {
  const [start, end] = sharedChildren(before, after);
  const changedIn = (node: Node): readonly Node[] => node.children.slice(start, node.childCount - end);
  return paired(changedIn(before), changedIn(after));
}

const ownSize = (before: Node, after: Node): number => (before.sameMarkup(after) ? 0 : 1);

function sizeOf([before, after]: Pair): number {
  if (!after) return linesIn(before);
  if (!holdsBlocks(before) || !holdsBlocks(after))
    return before.eq(after) ? 0 : Math.max(linesIn(before), linesIn(after));
  return changedChildren(before, after).reduce((sum, pair) => sum + sizeOf(pair), ownSize(before, after));
}

const PAIRS_BETWEEN_PAUSES = 200;

/**
 * About how many lines differ between two states of a node: text blocks that were changed, added or removed, and
 * elements whose own attributes differ. As in a diff, what has moved counts where it left and again where it came.
 * Nodes that both states share are not looked into, so a small change in a large finding aid is measured quickly.
 */
export function* measuringChange(before: Node, after: Node): Work<number> {
  if (!isLarge(before) || !holdsBlocks(before) || !holdsBlocks(after)) return sizeOf([before, after]);
  const pairs = changedChildren(before, after);
  let size = ownSize(before, after);
  for (const [index, pair] of pairs.entries()) {
    const [old, fresh] = pair;
    size += fresh && isLarge(old) ? yield* oneOf(index, pairs.length, measuringChange(old, fresh)) : sizeOf(pair);
    if (index % PAIRS_BETWEEN_PAUSES === 0) yield index / pairs.length;
  }
  return size;
}
