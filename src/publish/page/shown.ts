import type { Node } from 'prosemirror-model';
import { isPrivate, isUndisplayed, without } from '../../description/audience.ts';
import { titleOf } from '../../description/captions.ts';
import { containerOf } from '../../description/containers.ts';
import { hidesTarget, withoutHiddenTargets } from '../../description/links.ts';
import { asRead, suppliedTo } from '../../description/wording.ts';
import { childrenOf, valueIn } from '../../document/describe.ts';
import { isComponent, nameOf, type Placed, withContent } from '../../document/element.ts';
import { idOf } from '../../document/ids.ts';
import { condensed } from '../../document/large/stretches.ts';
import { kindOf } from '../../document/schema.ts';
import { valueOf } from '../../document/selector.ts';

export const isHidden = (node: Node): boolean => isPrivate(node) || isUndisplayed(node);
/** Whether `node` leads readers anywhere. */
export const isLink = (node: Node): boolean =>
  ['href', 'target', 'entityref'].some((name) => valueOf(node, name)) && !hidesTarget(node);

/** Whether a reader sees anything of `node`. A heading over nothing but hidden things is hidden too. */
export function isShown(node: Node): boolean {
  if (node.isText) return !!node.textContent.trim();
  if (isHidden(node)) return false;
  if (isComponent(node) || isLink(node) || nameOf(node) === 'lb') return true;
  if (!node.childCount)
    return !!suppliedTo(node).instead || (nameOf(node) === 'container' && !!containerOf(node).remark);
  const content = withoutHiddenTargets(node).children.filter((child) => nameOf(child) !== 'head');
  return (
    content.some(isShown) ||
    !!suppliedTo(node).instead ||
    (content.length < node.childCount && !content.some(hides) && node.children.some(isShown))
  );
}
const hides = (node: Node): boolean => !node.isText && (isHidden(node) || node.children.some(hides));

/** The children that a reader sees, with those of entities in their place. */
export function shownIn(parent: Placed): Placed[] {
  return childrenOf(parent).flatMap((child) =>
    kindOf(child.node) === 'entity' ? shownIn(child) : isShown(child.node) ? child : [],
  );
}

/** The words of `node` that a reader sees. */
export function shownText(node: Node | undefined): string {
  return node && !isHidden(node) ? asRead(without(isHidden, node)) : '';
}

/** A collection or component with only its overview, as far as readers see that. */
export function shownOverviewOf(unit: Node): Node {
  return without(
    isHidden,
    withContent(
      unit,
      condensed(unit).filter((child) => nameOf(child) === 'did'),
    ),
  );
}

/** The parts that readers can be pointed to, by their ids. */
export function shownTargetsIn(doc: Node): Map<string, Node> {
  const targets = new Map<string, Node>();
  doc.descendants((node) => {
    if (node.isText || isHidden(node)) return false;
    const id = idOf(node);
    if (id && isShown(node)) targets.set(id, node);
    return true;
  });
  return targets;
}

/** The id that a link within the finding aid points to. */
export function targetOf(link: Node): string | undefined {
  return valueIn(link, 'target') ?? /^#(.+)/.exec(valueOf(link, 'href')?.trim() ?? '')?.[1];
}

/** What to call a part in a pointer to it. */
export const shownCaptionOf = (part: Node): string =>
  titleOf(isComponent(part) ? shownOverviewOf(part) : without(isHidden, part));
