import type { Node } from 'prosemirror-model';
import type { Placed } from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { remembered } from '../../document/large/remembered.ts';
import { sifting } from '../../document/large/shelves.ts';
import { isLarge, largeNodeOf, type Stretch } from '../../document/large/stretches.ts';

interface Keyed extends Placed {
  readonly key: string;
}

/**
 * Finds the elements at any depth in `parent` that have one of the `wanted` keys, or any key if none are named. In a long
 * list it stops once it has `enough`.
 */
type Search = (parent: Placed, wanted?: ReadonlySet<string>, enough?: number) => Keyed[];

/**
 * A search by the keys that `readKey` gives to those elements that `mayHaveKey`, which must go by their markup alone.
 * After an edit, it reads only the stretches that have changed.
 */
export function searchBy(
  mayHaveKey: (element: Node) => boolean,
  readKey: (element: Node) => string | undefined,
): Search {
  const hasCandidates = containingMarkup(mayHaveKey);
  const keyOf = (node: Node): string | undefined => (mayHaveKey(node) ? readKey(node) : undefined);

  function gather(nodes: readonly Node[], start: number, found: Keyed[]): Keyed[] {
    let pos = start;
    for (const node of nodes) {
      const key = node.isText ? undefined : keyOf(node);
      if (key) found.push({ node, pos, key });
      if (node.childCount) gather(node.children, pos + 1, found);
      pos += node.nodeSize;
    }
    return found;
  }

  const indexOf = remembered(({ nodes }: Stretch): ReadonlyMap<string, Keyed[]> => {
    const index = new Map<string, Keyed[]>();
    for (const one of gather(nodes, 0, [])) {
      const alike = index.get(one.key);
      if (alike) alike.push(one);
      else index.set(one.key, [one]);
    }
    return index;
  });

  const promising = sifting(
    (stretch) => !!largeNodeOf(stretch) || (hasCandidates.inStretch(stretch) && indexOf(stretch).size > 0),
  );

  return function search(parent, wanted, enough = Infinity): Keyed[] {
    const isWanted = (key: string): boolean => !wanted || wanted.has(key);
    if (!isLarge(parent.node))
      return gather(parent.node.children, parent.pos + 1, []).filter(({ key }) => isWanted(key));
    const inStretch = (stretch: Stretch, start: number): Keyed[] => {
      const node = largeNodeOf(stretch);
      if (node) {
        const key = keyOf(node);
        const own = key && isWanted(key) ? [{ node, pos: start, key }] : [];
        return [...own, ...search({ node, pos: start }, wanted, enough)];
      }
      const index = indexOf(stretch);
      const keys = wanted && wanted.size < index.size ? [...wanted] : [...index.keys()].filter(isWanted);
      return keys.flatMap((key) => index.get(key) ?? []).map((one) => ({ ...one, pos: start + one.pos }));
    };
    const found: Keyed[] = [];
    for (const { stretch, offset } of promising(parent.node.content)) {
      if (found.length >= enough) break;
      for (const one of inStretch(stretch, parent.pos + 1 + offset)) found.push(one);
    }
    return found;
  };
}
