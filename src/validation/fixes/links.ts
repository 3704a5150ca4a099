import type { Node } from 'prosemirror-model';
import { isForStaff, isKeptFromReaders } from '../../description/audience.ts';
import { startingAttributes } from '../../document/create.ts';
import { elementsIn, plainText } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  createElement,
  isElement,
  nameOf,
  textNodes,
  withAttribute,
  withAttributes,
  withAudience,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { kindOf } from '../../document/schema.ts';
import { valueOf } from '../../document/selector.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { type Fix, proposal } from '../finding.ts';
import { withValue } from '../profile/link-attributes.ts';
import type { NamedFix } from '../profile/visit.ts';

const OPENING = /^(xlink:)?(href|show|actuate)$/;

/** The content of `link` and then its address. A space at its end still separates it from the next word. */
export function withAddressAfter(link: Node, address: string): Node[] {
  return [...link.children, ...textNodes(/\s$/.test(link.textContent) ? `(${address}) ` : ` (${address})`)];
}

/** A citation or a phrase that gives its address in words, and is no longer a link. */
function unlinking(link: Node): Fix | undefined {
  const address = valueOf(link, 'href')?.trim();
  if (!address || !link.inlineContent || !plainText(link)) return undefined;
  const losesTag = /^(extref|ref)$/.test(nameOf(link)) && !valueOf(link, 'target');
  if (losesTag && (!link.isInline || isKeptFromReaders(link) || attribute(link, 'id'))) return undefined;
  return proposal('Write out the address', 'The words and the address stay, as text that is not a link.', (old) => {
    const content = old.textContent.includes(address) ? old.children : withAddressAfter(old, address);
    if (losesTag) return content;
    const kept = attributesOf(old).filter(({ name }) => !OPENING.test(name));
    return withContent(withAttributes(old, kept), content);
  });
}

const named = (parent: Node, name: string): Node[] => elementsIn(parent).filter((child) => nameOf(child) === name);

/** One caption for several, with the heading of the first. What was for staff stays so. */
function joinedCaptions(captions: readonly Node[]): readonly Node[] {
  if (captions.length < 2) return captions;
  const parts = captions.flatMap((caption, index) =>
    caption.children
      .filter((part) => !index || nameOf(part) !== 'head')
      .map((part) => (isForStaff(caption) && isElement(part) ? withAudience(part, true) : part)),
  );
  return [createElement('daodesc', parts)];
}

/** Whether `group` has files, and the first has room for the group's ID. */
export function canBecomeObjects(group: Node): boolean {
  const [first] = named(group, 'daoloc');
  return !!first && !(attribute(group, 'id') && attribute(first, 'id'));
}

/** Each file of a group as a digital object of its own. The first takes the group's caption and its ID. */
export function asObjects(group: Node, flavour: Flavour): Node[] {
  return named(group, 'daoloc').map((file, index) => {
    const captions = [...(index ? [] : named(group, 'daodesc')), ...named(file, 'daodesc')];
    const asides = file.children.filter((child) => /^(comment|instruction)$/.test(kindOf(child)));
    const caption = [...joinedCaptions(captions), ...asides].map(withoutLayout);
    let dao = createElement('dao', caption, { inline: group.isInline, attributes: startingAttributes('dao', flavour) });
    const route = named(group, 'arc').find((arc) => valueOf(arc, 'to') === valueOf(file, 'label'));
    for (const name of ['href', 'entityref', 'xpointer', 'title', 'role', 'altrender', 'show', 'actuate']) {
      const value = valueOf(file, name) ?? valueOf(group, name) ?? (route && valueOf(route, name));
      if (value) dao = withValue(dao, name, value, flavour);
    }
    dao = withAttribute(dao, 'id', attribute(file, 'id') ?? (index ? undefined : attribute(group, 'id')));
    return withAudience(dao, isForStaff(group) || isForStaff(file));
  });
}

function ungrouping(group: Node, flavour: Flavour): Fix | undefined {
  const [first] = named(group, 'daoloc');
  const isKept = (child: Node): boolean =>
    /^(daodesc|daoloc)$/.test(nameOf(child)) ||
    (isElement(child) && /^(arc|resource)$/.test(nameOf(child)) && !plainText(child) && !isForStaff(child));
  if (!first || !canBecomeObjects(group) || !group.children.every(isKept)) return undefined;
  // One digital object has room for one caption and one audience.
  const hasCaption = named(group, 'daodesc').length > 0;
  if (hasCaption && (first.childCount > 0 || isForStaff(first))) return undefined;
  return proposal('Make each file a digital object', 'Each keeps its address and its caption.', (old) =>
    asObjects(old, flavour),
  );
}

/** For a rule at any link to the outside. */
export const replaceOutsideLink: NamedFix = ({ node, file }) =>
  nameOf(node) === 'daogrp' ? ungrouping(node, file.flavour) : unlinking(node);
