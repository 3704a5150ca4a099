import type { Node } from 'prosemirror-model';
import {
  attributesOf,
  isRun,
  spellingOf,
  withAttributes,
  withContent,
  withSpelling,
  type EntityStatus,
} from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import { PREDEFINED } from './references.ts';

const usesEntity = (raw: string | undefined): boolean =>
  raw !== undefined &&
  raw.includes('&') &&
  [...raw.matchAll(/&([^#;]+);/g)].some(([, name = '']) => !PREDEFINED.has(name));

/** `node` with the resolved references among its children and in its attributes replaced by what they stand for. */
export function expandEntitiesIn(node: Node, only?: string): Node {
  const isResolved = (child: Node): boolean =>
    kindOf(child) === 'entity' &&
    (child.attrs.status as EntityStatus) === 'resolved' &&
    (!only || child.attrs.name === only);
  const attributes = attributesOf(node);
  if (attributes.some(({ raw }) => (only ? raw?.includes(`&${only};`) : usesEntity(raw)))) {
    const spelledOut = attributes.map((old) =>
      old.unknownEntity || !usesEntity(old.raw) ? old : { ...old, raw: undefined },
    );
    node = withAttributes(node, spelledOut);
  }
  if (!node.children.some(isResolved)) return node;
  if (node.inlineContent) {
    return withContent(
      node,
      node.children.flatMap((child) => (isResolved(child) ? child.children : child)),
    );
  }

  // The white space around and inside a reference passes to the next block, where it may separate two words.
  const children: Node[] = [];
  let space = '';
  const add = (child: Node): void => {
    const own = spellingOf(child).before ?? '';
    children.push(
      space ? withSpelling(child, { before: /[\r\n]/.test(own) && !isRun(child) ? own : space + own }) : child,
    );
    space = '';
  };
  for (const child of node.children) {
    if (isResolved(child)) {
      space += spellingOf(child).before ?? '';
      child.children.forEach(add);
      space += spellingOf(child).tail ?? '';
    } else {
      add(child);
    }
  }
  return withContent(space && !spellingOf(node).tail ? withSpelling(node, { tail: space }) : node, children);
}
