import type { Node } from 'prosemirror-model';
import { attribute, isComponent, isRun, nameOf, type Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { elementHint, type Hint } from '../../../ead/hints.ts';

/** The hint for the tag `name` inside `parent`, on the page of `scope`. */
export function hintIn(scope: Node, name: string, parent: string = '', type: string = ''): Hint {
  return elementHint(name, [parent, isComponent(scope) ? 'component' : '', type]);
}

/** The hint for the last element of `path`, which leads to it from its component, collection or header. */
export function hintAtEndOf(path: readonly Placed[]): Hint {
  const nodes = path.map(({ node }) => node).filter((node) => !isRun(node));
  const parent = nodes.at(-2);
  const node = itemAt(nodes, -1);
  return hintIn(itemAt(nodes, 0), nameOf(node), parent && nameOf(parent), attribute(node, 'type'));
}
