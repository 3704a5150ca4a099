import type { Node } from 'prosemirror-model';
import { itemAt } from '../item-at.ts';
import { sharedChildren } from './stretches.ts';

const holdsBlocks = (node: Node): boolean => !node.isTextblock && node.childCount > 0;

/** A text block is one line, and so is an element with nothing in it. */
function linesIn(node: Node): number {
  return holdsBlocks(node) ? node.children.reduce((sum, child) => sum + linesIn(child), 0) : 1;
}

const indexesOf = (nodes: readonly Node[]): Map<Node, number> => new Map(nodes.map((node, index) => [node, index]));

/** Walks both lists once. Nodes that only one list has are compared in pairs, as far as they stand at the same place. */
function sizeAmong(before: readonly Node[], after: readonly Node[]): number {
  const [only] = before;
  if (only && before.length === 1 && after.length === 1) return sizeOfChange(only, itemAt(after, 0));
  const indexBefore = indexesOf(before);
  const indexAfter = indexesOf(after);

  /** How far ahead of `from` the other list has `node`. Infinite if it does not come there any more. */
  function distance(node: Node, indexes: Map<Node, number>, from: number): number {
    const index = indexes.get(node) ?? -1;
    return index < from ? Infinity : index - from;
  }

  let size = 0;
  let atBefore = 0;
  let atAfter = 0;
  for (;;) {
    const old = before[atBefore];
    const fresh = after[atAfter];
    if (!old || !fresh) break;
    if (old === fresh || (!indexAfter.has(old) && !indexBefore.has(fresh))) {
      size += sizeOfChange(old, fresh);
      atBefore++;
      atAfter++;
      continue;
    }
    // The node that is farther from its other place is the one that went or came. Of two neighbors, the smaller moved.
    const gone = distance(old, indexAfter, atAfter);
    const come = distance(fresh, indexBefore, atBefore);
    if (gone === come ? old.nodeSize <= fresh.nodeSize : gone > come) {
      size += linesIn(old);
      atBefore++;
    } else {
      size += linesIn(fresh);
      atAfter++;
    }
  }
  const rest = before.slice(atBefore).concat(after.slice(atAfter));
  return rest.reduce((sum, node) => sum + linesIn(node), size);
}

/**
 * About how many lines differ between two states of a node: text blocks that were changed, added or removed, and
 * elements whose own attributes differ. As in a diff, what has moved counts where it left and again where it came.
 * Nodes that both states share are not looked into, so a small change in a large finding aid is measured quickly.
 */
export function sizeOfChange(before: Node, after: Node): number {
  if (before === after) return 0;
  if (!holdsBlocks(before) || !holdsBlocks(after)) {
    return before.eq(after) ? 0 : Math.max(linesIn(before), linesIn(after));
  }
  const [start, end] = sharedChildren(before, after);
  const changedIn = (node: Node): readonly Node[] => node.children.slice(start, node.childCount - end);
  const own = before.sameMarkup(after) ? 0 : 1;
  return own + sizeAmong(changedIn(before), changedIn(after));
}
