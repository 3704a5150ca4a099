import type { Node } from 'prosemirror-model';
import { ruleOf, withAttribute } from '../../document/element.ts';
import { type Flavour, linkAttribute } from '../../ead/flavour.ts';

/** The name that an attribute has in this file. Rules use the DTD's names, and links differ in EAD with a namespace. */
export function attributeIn(node: Node, name: string, flavour: Flavour): string {
  return ruleOf(node)?.linkType ? linkAttribute(name, flavour) : name;
}

/** `node` with an attribute that is named and spelled as in the DTD. */
export function withValue(node: Node, name: string, value: string | undefined, flavour: Flavour): Node {
  const actual = attributeIn(node, name, flavour);
  const rule = ruleOf(node)?.attributes[flavour].get(actual);
  if (!rule) return node;
  return withAttribute(
    node,
    actual,
    rule.values?.find((choice) => choice.toLowerCase() === value?.toLowerCase()) ?? value,
  );
}
