import type { Node } from 'prosemirror-model';
import { valueName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import { GROUPS } from '../ead/element-table.ts';
import { squeezed } from '../ead/wording.ts';
import { attribute, isComponent, isElement, nameOf, ruleOf, type Placed } from './element.ts';
import { condensed, placedFrom } from './large/stretches.ts';
import { kindOf, type Kind } from './schema.ts';

export function childNamed(node: Node | undefined, name: string): Node | undefined {
  return node && condensed(node).find((child) => nameOf(child) === name);
}

export function childrenOf({ node, pos }: Placed): Placed[] {
  return placedFrom(pos + 1, node.children);
}

/** The first element at the end of `path` from `start`. */
export function findPath(start: Placed, path: readonly string[]): Placed | undefined {
  const [name, ...rest] = path;
  if (name === undefined) return start;
  let pos = start.pos + 1;
  for (const node of start.node.children) {
    const found = nameOf(node) === name ? findPath({ node, pos }, rest) : undefined;
    if (found) return found;
    pos += node.nodeSize;
  }
  return undefined;
}

export const rootOf = (doc: Node): Placed => ({ node: doc.child(0), pos: 0 });

/** The words of a node on one line. */
export function plainText(node: Node | undefined): string {
  const only = node?.childCount === 1 && nameOf(node) !== 'lb' ? node.child(0).text : undefined;
  if (only !== undefined && !/^ | $| {2}|[^\S ]/.test(only)) return only;
  const words = (inner: Node): string => {
    if (inner.isText) return inner.textContent;
    if (nameOf(inner) === 'lb') return ' ';
    const text = inner.children.map(words).join('');
    return inner.isBlock ? ` ${text} ` : text;
  };
  return node ? squeezed(words(node)) : '';
}

const KIND_NAMES: Partial<Record<Kind, string>> = {
  run: 'Text',
  comment: 'Comment',
  instruction: 'Instruction for software',
  entity: 'Shared text',
  cdata: 'Empty text',
};

/** What kind of thing a node is, in plain words. A component goes by its level. */
export function kindName(node: Node): string {
  if (!isElement(node)) return KIND_NAMES[kindOf(node)] ?? 'Text';
  const level = isComponent(node) ? attribute(node, 'level')?.trim() : undefined;
  if (!level) return plainName(nameOf(node).replace('{}', ' ')).replace('“ ', '“');
  return valueName(level === 'otherlevel' ? (attribute(node, 'otherlevel') ?? level) : level);
}

function fieldsOf(unit: Node, name: string): Node[] {
  return childNamed(unit, 'did')?.children.filter((child) => nameOf(child) === name) ?? [];
}

/** "Box 1, Folder 2" */
export function containersOf(unit: Node): string {
  const label = (container: Node): string =>
    `${valueName(attribute(container, 'type') ?? '')} ${plainText(container)}`.trim();
  return fieldsOf(unit, 'container').filter(plainText).map(label).join(', ');
}

/** The dates of a collection or component that are not part of its title. */
export function datesOf(unit: Node): string {
  return fieldsOf(unit, 'unitdate').map(plainText).filter(Boolean).join(', ');
}

export function unitTitle(unit: Node): string {
  return plainText(fieldsOf(unit, 'unittitle')[0]);
}

/** What to call a node in a list: the title of a component, or the heading of a section. */
export function titleOf(node: Node): string {
  const heading = plainText(childNamed(node, 'head'));
  if (!heading && nameOf(node) === 'controlaccess') {
    const [kind, ...others] = new Set(node.children.filter(isElement).map(nameOf));
    if (kind && !others.length && GROUPS.terms.has(kind))
      return `${plainName(kind)}: ${plainText(node.child(0)) || 'none yet'}`;
  }
  if (!isComponent(node) && nameOf(node) !== 'archdesc') {
    return heading || (ruleOf(node) || !isElement(node) ? '' : plainText(node).slice(0, 60)) || kindName(node);
  }
  return (
    unitTitle(node) ||
    datesOf(node) ||
    heading ||
    plainText(fieldsOf(node, 'unitid')[0]) ||
    containersOf(node) ||
    'Untitled'
  );
}

export function findingAidTitle(doc: Node): string {
  const collection = childNamed(doc.child(0), 'archdesc');
  const proper = findPath(rootOf(doc), ['eadheader', 'filedesc', 'titlestmt', 'titleproper']);
  return (collection && unitTitle(collection)) || plainText(proper?.node) || 'Untitled finding aid';
}

/** The code of the language that the finding aid is written in. */
export function languageOf(doc: Node): string | undefined {
  const language = findPath(rootOf(doc), ['eadheader', 'profiledesc', 'langusage', 'language']);
  return language && attribute(language.node, 'langcode');
}

const SAYING = ['href', 'xlink:href', 'target', 'entityref', 'normal', 'authfilenumber', 'langcode'];

/** Whether a node has nothing that anyone wrote: no text, no comment, no link. */
export function isBlank(node: Node): boolean {
  if (node.isText) return !node.textContent.trim();
  if (!isElement(node) && kindOf(node) !== 'run') return false;
  return !isComponent(node) && node.children.every(isBlank) && !SAYING.some((name) => attribute(node, name));
}
