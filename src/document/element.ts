import { Fragment, Mark, Node, type Attrs, type NodeType } from 'prosemirror-model';
import { GROUPS } from '../ead/element-table.ts';
import { GRAMMAR, type ElementRule } from '../ead/grammar.ts';
import { itemAt } from './item-at.ts';
import { elementType, kindOf, nodeType, schema, type Shape } from './schema.ts';

/** A node and the position before it. */
export interface Placed {
  readonly node: Node;
  readonly pos: number;
}

/** The node that starts at `pos`. Throws if none does; use `doc.nodeAt` where that is to be expected. */
export function nodeAt(doc: Node, pos: number): Node {
  const node = doc.nodeAt(pos);
  if (!node) throw new RangeError(`No node starts at position ${pos}.`);
  return node;
}

/** The node that starts at `pos`, with that position. Throws if none does. */
export function placedAt(doc: Node, pos: number): Placed {
  return { node: nodeAt(doc, pos), pos };
}

export interface Attribute {
  /** XLink and XML Schema attributes are always named `xlink:…` and `xsi:…`, whatever prefix the file uses. */
  readonly name: string;
  readonly value: string;
  /** The white space before the attribute in the file. */
  readonly space?: string;
  /** The name in the file, where it differs from `name`. */
  readonly written?: string;
  /** The file's text from the equals sign to the closing quote. Absent once the value has changed. */
  readonly raw?: string;
  /** The name starts with `xlink:` or `xsi:`, but the file does not bind that prefix to the standard namespace. */
  readonly unbound?: boolean;
  /** An entity in the value that nothing declares. */
  readonly unknownEntity?: string;
}

/** A text node's content beside the characters that the file used for it. */
export interface SpelledText {
  readonly text: string;
  readonly raw: string;
}

/** An id, or a reference to one, and the element that has it. */
export interface IdUse {
  readonly id: string;
  readonly pos: number;
  readonly attribute: string;
}

/** An element that was found faultless without being read into nodes. */
interface Skimmed {
  readonly xml: string;
  /** The ids and references anywhere in it. */
  readonly uses: readonly IdUse[];
}

/** How the file wrote a node. The writer makes up whatever is absent, following the node's neighbors. */
export interface Spelling {
  /** White space before a block. */
  readonly before?: string;
  /** White space after the start tag of a text block. */
  readonly lead?: string;
  /** White space before the end tag. */
  readonly tail?: string;
  readonly prefix?: string;
  /** White space before the closing bracket of the start tag and of the end tag. */
  readonly inStartTag?: string;
  readonly inEndTag?: string;
  readonly selfClosing?: boolean;
  /** Every text child in order, if any of them has line breaks, references or CDATA. */
  readonly texts?: readonly SpelledText[];
  /**
   * A template's hint of what to write. It is shown, and written as an instruction, only while the
   * element has no words.
   */
  readonly prompt?: string;
  /** The element has just been made, and the profile's defaults have yet to be applied to it. */
  readonly fresh?: boolean;
  /** The skimmed element for which this empty node stands in. No node of a draft has one. */
  readonly skimmed?: Skimmed;
}

export type EntityStatus = 'resolved' | 'missing' | 'undeclared';

export type Content = Fragment | Node | readonly Node[];

export const isElement = (node: Node): boolean => kindOf(node) === 'element';
export const isRun = (node: Node): boolean => kindOf(node) === 'run';

const componentType = elementType('c', 'container');
export const isComponent = (node: Node): boolean => node.type === componentType;

/** Whether `node` is an access point: a name, a subject, a form, a title or the like. */
export const isTerm = (node: Node): boolean => GROUPS.terms.has(nameOf(node));

/** Whether `node` holds blocks that can be edited. */
export const isContainer = (node: Node): boolean => !node.inlineContent && !node.isAtom;

/**
 * The tag of an element without its prefix, or '' for any other node.
 * A foreign element that looks like one of EAD's is named `{}p`.
 */
export function nameOf(node: Node): string {
  return isElement(node) ? (node.attrs.name as string) : '';
}

export function ruleOf(node: Node): ElementRule | undefined {
  return GRAMMAR.get(nameOf(node));
}

const NO_ATTRIBUTES: readonly Attribute[] = [];

export function attributesOf(node: Node): readonly Attribute[] {
  return (node.attrs.attributes as readonly Attribute[] | undefined) ?? NO_ATTRIBUTES;
}

export function attribute(node: Node, name: string): string | undefined {
  for (const candidate of attributesOf(node)) if (candidate.name === name) return candidate.value;
  return undefined;
}

/** The attribute that says who may see `node`. Exporters have written it with a prefix, and SGML in capitals. */
export function isAudience({ name }: Attribute): boolean {
  return (name.endsWith('ence') || name.endsWith('ENCE')) && /(^|:)audience$/i.test(name);
}

/** Whether `node` itself is marked for staff only. Any audience that is not plainly the public counts. */
export function isInternal(node: Node): boolean {
  for (const candidate of attributesOf(node))
    if (isAudience(candidate) && !/^\s*(external|public)?\s*$/i.test(candidate.value)) return true;
  return false;
}

/** `node` marked for staff only, or without any such mark, however it was spelled. */
export function withAudience(node: Node, isForStaff: boolean): Node {
  const others = attributesOf(node).filter((candidate) => !isAudience(candidate) || candidate.name === 'audience');
  return withAttributes(node, assign(others, 'audience', isForStaff ? 'internal' : undefined));
}

export function spellingOf(node: Node): Spelling {
  return (node.attrs.spelling as Spelling | undefined) ?? {};
}

const PlainNode = Node as unknown as new (
  type: NodeType,
  attrs: Attrs,
  content: Fragment,
  marks: readonly Mark[],
) => Node;

/**
 * A node with just this `attrs` object, which must have all the attributes of its type. `NodeType.create` would copy
 * them into a hash table, which is several times as large and as slow to read.
 */
export const nodeWith = (type: NodeType, attrs: Attrs, content: Fragment): Node =>
  new PlainNode(type, attrs, content, Mark.none);

const withAttrs = (node: Node, change: object): Node => nodeWith(node.type, { ...node.attrs, ...change }, node.content);

export function withSpelling(node: Node, change: Spelling): Node {
  return withAttrs(node, { spelling: { ...spellingOf(node), ...change } });
}

export function withAttributes(node: Node, attributes: readonly Attribute[]): Node {
  return withAttrs(node, { attributes });
}

/** `attributes` with one of them set, or removed if `value` is undefined. It keeps its place and its spacing. */
export function assign(
  attributes: readonly Attribute[],
  name: string,
  value: string | undefined,
): readonly Attribute[] {
  const old = attributes.find((candidate) => candidate.name === name);
  if (old?.value === value) return attributes;
  if (value === undefined) return attributes.filter((candidate) => candidate !== old);
  if (!old) return [...attributes, { name, value }];
  return attributes.map((other) => (other === old ? { name, value, space: old.space, written: old.written } : other));
}

/** The last change of an attribute. Elements that were spelled alike go on sharing `attrs` when all get the same one. */
let lastChange: { before: Attrs; name: string; value: string | undefined; after: Attrs } | undefined;

export function withAttribute(node: Node, name: string, value: string | undefined): Node {
  if (lastChange?.before === node.attrs && lastChange.name === name && lastChange.value === value)
    return nodeWith(node.type, lastChange.after, node.content);
  const attributes = assign(attributesOf(node), name, value);
  if (attributes === attributesOf(node)) return node;
  const changed = withAttributes(node, attributes);
  lastChange = { before: node.attrs, name, value, after: changed.attrs };
  return changed;
}

/** From this many children on, replacing the only changed child is faster than building a new fragment. */
const MANY = 200;

export function withContent(node: Node, content: Content): Node {
  if (node.childCount >= MANY && !node.inlineContent && Array.isArray(content) && content.length === node.childCount) {
    const old = node.children;
    const fresh = content as readonly Node[];
    let index = 0;
    let differing = 0;
    for (let at = 0; at < fresh.length && differing < 2; at++) {
      if (fresh[at] === old[at]) continue;
      differing++;
      index = at;
    }
    if (differing === 1) return node.copy(node.content.replaceChild(index, itemAt(fresh, index)));
  }
  return node.copy(Fragment.from(content));
}

function shapeFor(name: string, inline: boolean, content: Fragment): Shape {
  const holds = GRAMMAR.get(name)?.holds;
  if (holds === 'empty' && !content.size) return inline ? 'inlineLeaf' : 'blockLeaf';
  if (inline) return 'inline';
  return holds === 'elements' || content.firstChild?.isBlock ? 'container' : 'textblock';
}

const FRESH: Spelling = { fresh: true };

interface ElementOptions {
  readonly inline?: boolean;
  readonly attributes?: Readonly<Record<string, string>>;
}

/** A new element in the shape that its content calls for. A string is its text. */
export function createElement(name: string, content: Content | string = [], options: ElementOptions = {}): Node {
  const children = Fragment.from(typeof content === 'string' ? textNodes(content) : content);
  const attributes = Object.entries(options.attributes ?? {}).map(([key, value]) => ({ name: key, value }));
  return elementType(name, shapeFor(name, options.inline ?? false, children)).create(
    { name, attributes, spelling: FRESH },
    children,
  );
}

/** `node` with other content, name or placement, in whichever shape that takes. */
export function reshape(
  node: Node,
  content: Content,
  name: string = nameOf(node),
  inline: boolean = node.isInline,
): Node {
  const children = Fragment.from(content);
  return elementType(name, shapeFor(name, inline, children)).create({ ...node.attrs, name }, children);
}

export function createRun(content: Content = [], spelling: Spelling = {}): Node {
  return nodeType('run', 'textblock').create({ spelling }, content);
}

export function createComment(text: string, inline: boolean): Node {
  return nodeType('comment', inline ? 'inlineLeaf' : 'blockLeaf').create({ text: toCommentText(text) });
}

/** A comment cannot hold two hyphens in a row, nor end in one. */
export function toCommentText(text: string): string {
  return text.replace(/-(?=-|$)/g, '- ');
}

export function textNodes(text: string): Node[] {
  return text ? [schema.text(text)] : [];
}

/** `node` without its indentation, so that the writer lays it out afresh where it now stands. */
export function withoutLayout(node: Node): Node {
  if (node.isInline) return node;
  const { before, tail } = spellingOf(node);
  if (!isContainer(node) || ruleOf(node)?.holds !== 'elements')
    return before === undefined ? node : withSpelling(node, { before: undefined });
  const children = node.children.map((child) => (isRun(child) ? child : withoutLayout(child)));
  const isLaidOut = before !== undefined || tail !== undefined;
  return withContent(isLaidOut ? withSpelling(node, { before: undefined, tail: undefined }) : node, children);
}

/**
 * Rebuilds a subtree from the leaves up. Where `change` returns the nodes it was given, nothing is
 * copied. `node` is at `pos`.
 */
export function mapTree(
  node: Node,
  change: (node: Node, pos: number) => Node | readonly Node[],
  pos: number = 0,
): Node | readonly Node[] {
  let children: Node[] | undefined;
  for (let index = 0, at = pos + 1; index < node.childCount; index++) {
    const child = node.child(index);
    const mapped = child.isText ? child : mapTree(child, change, at);
    at += child.nodeSize;
    if (mapped === child && !children) continue;
    children ??= node.children.slice(0, index);
    if (Array.isArray(mapped)) children.push(...(mapped as readonly Node[]));
    else children.push(mapped as Node);
  }
  return change(children ? withContent(node, children) : node, pos);
}

/** `mapTree` for changes that give one node for one. */
export function mapElements(node: Node, change: (element: Node) => Node): Node {
  return mapTree(node, (inner) => (isElement(inner) ? change(inner) : inner)) as Node;
}

/** `root` without the prompts of a template. */
export function withoutPrompts(root: Node): Node {
  return mapElements(root, (node) =>
    spellingOf(node).prompt === undefined ? node : withSpelling(node, { prompt: undefined }),
  );
}

export function hasOwnWords(content: Fragment): boolean {
  return content.content.some((child) => child.isText && child.textContent.trim() !== '');
}

/** The prompt of an element, while that is still waiting for its words. */
export function promptOf(node: Node): string | undefined {
  const { prompt } = spellingOf(node);
  return prompt === undefined || hasOwnWords(node.content) ? undefined : prompt;
}
