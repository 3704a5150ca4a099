import type { Node } from 'prosemirror-model';
import { valueIn } from '../document/describe.ts';
import { isComponent, mapElements, withAttribute, withContent } from '../document/element.ts';
import { idsIn, REFERRING } from '../document/ids.ts';
import type { NodeChange } from './finding.ts';

/** Whether no line in `node` holds a block, and no block a loose phrase. It does not look inside components. */
function isWellShaped(node: Node): boolean {
  return node.children.every(
    (child) => child.isInline === node.inlineContent && (isComponent(child) || isWellShaped(child)),
  );
}

/**
 * `change`, but leaving a node alone where the result could not be written.
 * A proposal reshapes real files in ways that no test has seen, and must not break one.
 */
export function guarded(change: NodeChange): NodeChange {
  return (node) => {
    const result = [change(node)].flat();
    return result.every((part) => part.isInline === node.isInline && isWellShaped(part)) ? result : node;
  };
}

/** `root`, a later form of the root of `doc`, without the links to parts that have gone. The words of each link stay. */
export function withoutLostTargets(doc: Node, root: Node): Node {
  const before = idsIn(doc);
  if (!before.size) return root;
  const after = idsIn(withContent(doc, root));
  const isLost = (id: string | undefined): boolean => !!id && before.has(id) && !after.has(id);
  if (![...before].some(isLost)) return root;
  return mapElements(root, (node) =>
    REFERRING.reduce((link, name) => (isLost(valueIn(link, name)) ? withAttribute(link, name, undefined) : link), node),
  );
}
