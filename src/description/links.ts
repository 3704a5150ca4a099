import type { Node } from 'prosemirror-model';
import { attributesOf, nameOf, ruleOf, withAttributes, withContent } from '../document/element.ts';
import { valueOf } from '../document/selector.ts';

const TARGET_ATTRIBUTES = /^((xlink:)?href|target|entityref)$/;

/**
 * Whether a link or a route says that what it leads to is not to be shown. XLink leaves the meaning of "none" open, and
 * some repositories use it to keep a scan from readers, so in doubt they do not get the address.
 */
export const hidesTarget = (link: Node): boolean => /^\s*(show)?none\s*$/i.test(valueOf(link, 'show') ?? '');

/** Whether `member` of a group of links is reached only by routes that hide it. */
function isHiddenByRoutes(member: Node, routes: readonly Node[]): boolean {
  const label = valueOf(member, 'label');
  const own = label ? routes.filter((route) => valueOf(route, 'to') === label) : [];
  return own.length > 0 && own.every(hidesTarget);
}

/** The members of a group of links whose targets its routes hide. Any other element has none. */
function hiddenMembersOf(group: Node): Node[] {
  if (ruleOf(group)?.linkType !== 'extended') return [];
  const routes = group.children.filter((child) => nameOf(child) === 'arc');
  return group.children.filter((member) => isHiddenByRoutes(member, routes));
}

const withoutTarget = (link: Node): Node =>
  withAttributes(
    link,
    attributesOf(link).filter(({ name }) => !TARGET_ATTRIBUTES.test(name)),
  );

/** A link, or a group of them, without the addresses that readers do not get. Its words stay. */
export function withoutHiddenTargets(node: Node): Node {
  if (hidesTarget(node)) return withoutTarget(node);
  const hidden = hiddenMembersOf(node);
  if (!hidden.length) return node;
  return withContent(
    node,
    node.children.map((member) => (hidden.includes(member) ? withoutTarget(member) : member)),
  );
}
