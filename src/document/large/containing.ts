import type { Node } from 'prosemirror-model';
import { itemAt } from '../item-at.ts';
import { sifting } from './shelves.ts';
import { specimensIn } from './skeletons.ts';
import { isLarge, type Stretch, stretchesOf } from './stretches.ts';

interface Containing {
  (node: Node): boolean;
  readonly inStretch: (stretch: Stretch) => boolean;
  /** Records that nothing in `node` is wanted, for a caller who knows that without a search. */
  readonly noteNoneIn: (node: Node) => void;
}

function searchAmong(wanted: (node: Node) => boolean, toRead: (stretch: Stretch) => readonly Node[]): Containing {
  const known = new WeakMap<Stretch, boolean>();
  function inStretch(stretch: Stretch): boolean {
    if (!known.has(stretch)) known.set(stretch, toRead(stretch).some(contains));
    return known.get(stretch) === true;
  }
  const stretchesWithAny = sifting(inStretch);
  function contains(node: Node): boolean {
    if (node.isText) return false;
    if (wanted(node)) return true;
    if (isLarge(node)) return !stretchesWithAny(node.content).next().done;
    for (const child of node.children) if (contains(child)) return true;
    return false;
  }
  function noteNoneIn(node: Node): void {
    for (const { stretch } of isLarge(node) ? stretchesOf(node.content) : []) {
      known.set(stretch, false);
      noteNoneIn(itemAt(stretch.nodes, 0));
    }
  }
  return Object.assign(contains, { inStretch, noteNoneIn });
}

/** A test of whether a node has a `wanted` one in it at any depth. */
export const containing = (wanted: (node: Node) => boolean): Containing => searchAmong(wanted, ({ nodes }) => nodes);

/** As `containing`, but quicker, where `wanted` gives one answer for all the nodes of a skeleton. */
export const containingMarkup = (wanted: (node: Node) => boolean): Containing => searchAmong(wanted, specimensIn);
