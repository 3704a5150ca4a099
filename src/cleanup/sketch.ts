import diff from 'fast-diff';
import type { Node } from 'prosemirror-model';
import { attributesOf, isComponent, isContainer, isElement, nameOf, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { kindOf } from '../document/schema.ts';
import { attributeName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import type { Change } from './walk.ts';

/** A piece of a before-and-after view: taken out, the same, or put in. */
export type Piece = readonly [change: -1 | 0 | 1, text: string];

const MOST_CHILDREN = 500;
const CONTEXT = 50;
/** Attributes that mean nothing to an archivist, and are left out of the sketch. A change's notes mention them. */
const NAMESPACING = /^(xmlns|xsi:|xlink:type$|linktype$)/;
/** For the diff, each distinct word is encoded as one character from `FIRST_SIGN` to `LAST_SIGN`. */
const FIRST_SIGN = 0x100;
const LAST_SIGN = 0xd7ff;

/** An attribute and its value as a key, in which a link's attribute is the same with or without `xlink:`. */
const attributeKey = (key: string, value: string): string => `${key.replace(/^xlink:/, '')}=${value}`;

function attributeLabel(element: string, key: string): string {
  const name = attributeName(element, key);
  return name === key ? key : name.toLowerCase();
}

/** Nodes in plain words, with those of their attributes that are not in `usual`. */
function sketch(nodes: readonly Node[], usual: ReadonlySet<string>, depth: number = 0): string {
  const listed = depth
    ? nodes.filter((node, index) => !index || !isComponent(node) || !isComponent(itemAt(nodes, index - 1)))
    : nodes;
  const parts = listed.slice(0, MOST_CHILDREN).map((node) => {
    if (depth && isComponent(node)) return '[Components]';
    if (node.isText) return node.textContent;
    if (kindOf(node) === 'comment') return `[Comment:${node.attrs.text as string}]`;
    if (kindOf(node) === 'entity') return `[Shared text ${node.attrs.name as string}]`;
    if (!isElement(node)) return sketch(node.children, usual, depth);
    const name = nameOf(node);
    const attributes = depth
      ? []
      : attributesOf(node).filter(
          ({ name: key, value }) => !usual.has(attributeKey(key, value)) && !NAMESPACING.test(key),
        );
    const said = attributes.map(({ name: key, value }) => `${attributeLabel(name, key)}: ${value}`).join('; ');
    const label = plainName(name) + (said && ` (${said})`);
    const content = depth > 3 ? node.textContent.slice(0, CONTEXT) : sketch(node.children, usual, depth + 1);
    return depth || nodes.length > 1 ? `[${label}${content && `: ${content}`}]` : label + (content && `: ${content}`);
  });
  return parts.join(nodes[0]?.isInline ? '' : ' ');
}

/** Marks whole words, since single letters amid a word are hard to read. */
function wordDiff(before: string, after: string): Piece[] {
  const words: string[] = [];
  const signs = new Map<string, string>();
  const encode = (text: string): string =>
    text.replace(/[\p{L}\p{M}\p{N}]+|[^]/gu, (word) => {
      let sign = signs.get(word);
      if (sign === undefined) {
        sign = String.fromCodePoint(FIRST_SIGN + words.length);
        words.push(word);
        signs.set(word, sign);
      }
      return sign;
    });
  const old = encode(before);
  const fresh = encode(after);
  if (FIRST_SIGN + words.length > LAST_SIGN) return diff(before, after, undefined, true);
  return diff(old, fresh, undefined, true).map(([change, text]) => [
    change,
    Array.from(text, (sign) => words[sign.charCodeAt(0) - FIRST_SIGN]).join(''),
  ]);
}

const isComment = (node: Node): boolean => kindOf(node) === 'comment';

/** The nodes before and after a change, without their children if those are the same and would hide what differs. */
function reduced({ before, after }: Change): [Node, readonly Node[]] {
  const partsOf = (node: Node): Node[] => node.children.filter((child) => !isComment(child));
  const own = partsOf(before);
  const isAlike = (node: Node): boolean => {
    const parts = partsOf(node);
    return (
      isContainer(node) &&
      parts.length === own.length &&
      parts.every(
        (part, index) => part.content === itemAt(own, index).content && nameOf(part) === nameOf(itemAt(own, index)),
      )
    );
  };
  const bare = (node: Node): Node => withContent(node, node.children.filter(isComment));
  return own.length && isContainer(before) && after.some(isAlike)
    ? [bare(before), after.map((node) => (isAlike(node) ? bare(node) : node))]
    : [before, after];
}

/** A change as a difference between two short texts. */
export function beforeAndAfter(change: Change): Piece[] {
  const [before, after] = reduced(change);
  const attributeKeysOf = (node: Node): string[] =>
    attributesOf(node).map(({ name, value }) => attributeKey(name, value));
  const later = new Set(after.flatMap(attributeKeysOf));
  const usual = new Set(attributeKeysOf(before).filter((key) => later.has(key)));
  const pieces = wordDiff(sketch([before], usual), sketch(after, usual));
  return pieces.map(([kind, text], index): Piece => {
    if (kind || text.length < CONTEXT * 2.5) return [kind, text];
    const opening = text.slice(0, CONTEXT).replace(/(?<=\s)\S+$/, '');
    const closing = text.slice(-CONTEXT).replace(/^\S+(?=\s)/, '');
    const start = index ? opening : text.slice(0, text.indexOf(':') + 1).slice(0, CONTEXT);
    return [0, `${start.trimEnd()} … ${index < pieces.length - 1 ? closing.trimStart() : ''}`.toWellFormed()];
  });
}
