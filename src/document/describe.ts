import type { Node } from 'prosemirror-model';
import { valueName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import { squeezed } from '../ead/wording.ts';
import { attribute, isComponent, isElement, nameOf, type Placed } from './element.ts';
import { condensed, placedFrom } from './large/stretches.ts';
import { type Kind, kindOf } from './schema.ts';

export function childNamed(node: Node | undefined, name: string): Node | undefined {
  if (node) for (const child of condensed(node)) if (nameOf(child) === name) return child;
  return undefined;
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

/** As `node.textContent`, but quicker for a field that holds nothing else. */
export const textIn = (node: Node): string =>
  (node.childCount === 1 ? node.child(0).text : undefined) ?? node.textContent;

const SPACE = 0x20;
const TILDE = 0x7e;

/** Whether `text` has single plain spaces, and only between its words. A loop is the quickest way through ASCII. */
function isSqueezed(text: string): boolean {
  let previous = SPACE;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > TILDE) return !/^ | $| {2}|[^\S ]/.test(text);
    if (code < SPACE || (code === SPACE && previous === SPACE)) return false;
    previous = code;
  }
  return previous !== SPACE;
}

/** The words of a node on one line. */
export function plainText(node: Node | undefined): string {
  const only = node?.childCount === 1 && nameOf(node) !== 'lb' ? node.child(0).text : undefined;
  if (only !== undefined && isSqueezed(only)) return only;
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

/** The fields of one name in the overview of a collection or component. */
export function fieldsOf(unit: Node, name: string): Node[] {
  const did = childNamed(unit, 'did');
  return did ? elementsIn(did).filter((child) => nameOf(child) === name) : [];
}

/** The elements directly in `parent`, with those of its entities and loose lines in their place. */
export function elementsIn(parent: Node): readonly Node[] {
  const { children } = parent;
  if (children.every(isElement)) return children;
  return children.flatMap((child) => (isElement(child) ? child : elementsIn(child)));
}

/** The trimmed value of an attribute. Undefined if it is absent or blank. */
export function valueIn(node: Node, name: string): string | undefined {
  return attribute(node, name)?.trim() || undefined;
}

export const hasWordsIn = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Wording without its punctuation, case and spacing. */
export const lettersOf = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '');

const SAYING = ['href', 'xlink:href', 'target', 'entityref', 'normal', 'authfilenumber', 'langcode'];

/** Whether a node has nothing that anyone wrote: no text, no comment, no link. */
export function isBlank(node: Node): boolean {
  if (node.isText) return !node.textContent.trim();
  if (!isElement(node) && kindOf(node) !== 'run') return false;
  return !isComponent(node) && node.children.every(isBlank) && !SAYING.some((name) => attribute(node, name));
}
