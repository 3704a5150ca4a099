// XML as XPath sees it. The editor's own tree folds line breaks and keeps entities whole, so it would give other answers.

import { readDoctype } from '../../xml/reader/doctype.ts';
import { Entities, type EntityLoader } from '../../xml/entities.ts';
import { MAX_DEPTH, tooDeep } from '../../xml/limits.ts';
import { BARE_AMPERSAND, characterFor, forbiddenCharacter, REFERENCE } from '../../xml/references.ts';
import { Scanner } from '../../xml/reader/scanner.ts';
import { readStartTag, splitName, type Namespaces, type StartTag } from '../../xml/reader/start-tag.ts';

/** The kinds of node, numbered as in the DOM. */
export const NODE = { element: 1, attribute: 2, text: 3, instruction: 7, comment: 8, document: 9 } as const;

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

interface Name {
  readonly written: string;
  readonly prefix: string | null;
  readonly local: string;
  readonly namespace: string | null;
}

const NO_NAME: Name = { written: '', prefix: null, local: '', namespace: null };
const NO_NODES: readonly TreeNode[] = [];

/** A node of any kind, with the properties of the DOM that the XPath engine reads. */
export class TreeNode {
  firstChild: TreeNode | null = null;
  lastChild: TreeNode | null = null;
  nextSibling: TreeNode | null = null;
  previousSibling: TreeNode | null = null;
  attributes: readonly TreeNode[] = NO_NODES;

  constructor(
    readonly nodeType: number,
    private readonly parts: Name,
    public value: string,
    readonly parent: TreeNode | null,
    /** Goes up in document order. */
    readonly order: number,
  ) {}

  get localName(): string {
    return this.parts.local;
  }

  get namespaceURI(): string | null {
    return this.parts.namespace;
  }

  get prefix(): string | null {
    return this.parts.prefix;
  }

  get nodeName(): string {
    return this.parts.written;
  }

  get name(): string {
    return this.parts.written;
  }

  get target(): string {
    return this.parts.written;
  }

  get children(): TreeNode[] {
    const children: TreeNode[] = [];
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }
}

/** The nodes of all `lists`, each once and in document order. */
export function united(lists: readonly (readonly TreeNode[])[]): TreeNode[] {
  return [...new Set(lists.flat())].sort((a, b) => a.order - b.order);
}

export interface Tree {
  readonly top: TreeNode;
  readonly root: TreeNode;
  /** Every node below `top`, attributes included, in document order. */
  readonly nodes: readonly TreeNode[];
  /** In document order. An element's index here is its number. */
  readonly elements: readonly TreeNode[];
}

interface TreeOptions {
  readonly loader?: EntityLoader;
  /** Is told of each element, with its tag and where that starts in the text. */
  readonly onElement?: (element: TreeNode, tag: StartTag, offset: number) => void;
  /** Gives the message with which to refuse an entity whose text is not at hand. Without it, such an entity is empty. */
  readonly refuseEntity?: (name: string) => string;
}

const withPlainBreaks = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

class TreeReader {
  private readonly top = new TreeNode(NODE.document, NO_NAME, '', null, -1);
  private readonly nodes: TreeNode[] = [];
  private readonly elements: TreeNode[] = [];
  private readonly names = new Map<string | null, Map<string, Name>>();
  private readonly entities: Entities;
  private depth = 0;

  constructor(
    private readonly file: Scanner,
    private readonly options: TreeOptions,
  ) {
    this.entities = new Entities(options.loader);
  }

  read(): Tree {
    const { file, top, entities, nodes, elements } = this;
    file.match(/\uFEFF?(<\?xml\s[^]*?\?>)?/y);
    this.asides();
    if (file.sees('<!DOCTYPE')) entities.doctype = readDoctype(file, entities);
    this.asides();
    if (!file.sees('<')) file.fail('This is not XML: a tag is expected here.');
    const root = this.element(file, top, new Map([['xml', XML_NAMESPACE]]));
    this.asides();
    if (!file.done) file.fail('The XML has ended, but the file goes on here.');
    return { top, root, nodes, elements };
  }

  private asides(): void {
    do this.file.space();
    while (this.aside(this.file, this.top));
  }

  /** Reads a comment or an instruction, and says whether there was one. */
  private aside(scanner: Scanner, parent: TreeNode): boolean {
    if (scanner.sees('<!--')) {
      this.append(parent, NODE.comment, NO_NAME, withPlainBreaks(scanner.comment()));
      return true;
    }
    if (!scanner.sees('<?')) return false;
    const [, target = '', data = ''] = /^(\S+)\s*([^]*)$/.exec(scanner.instruction()) ?? [];
    this.append(parent, NODE.instruction, this.nameOf(target, null), withPlainBreaks(data));
    return true;
  }

  private element(scanner: Scanner, parent: TreeNode, outer: Namespaces): TreeNode {
    const start = scanner.at;
    const offset = this.file.at;
    const tag = readStartTag(scanner, outer, this.entities);
    const element = this.append(parent, NODE.element, this.nameOf(tag.written, tag.namespace || null), '');
    this.elements.push(element);
    this.options.onElement?.(element, tag, offset);
    if (tag.attributes.length) element.attributes = this.attributesOf(tag, element, scanner, start);
    if (tag.selfClosing) return element;
    if (++this.depth > MAX_DEPTH) scanner.fail(tooDeep, start, 'limit');
    this.content(scanner, element, tag.namespaces);
    this.depth--;
    const end = scanner.at;
    const isClosed = scanner.eat('</') && scanner.eat(tag.written) && scanner.match(/[ \t\r\n]*>/y);
    if (!isClosed) scanner.fail(`The end tag </${tag.written}> is expected here.`, end);
    return element;
  }

  private attributesOf(tag: StartTag, element: TreeNode, scanner: Scanner, start: number): TreeNode[] {
    const { refuseEntity } = this.options;
    const declared = tag.attributes.filter(({ name }) => name !== 'xmlns' && !name.startsWith('xmlns:'));
    return declared.map(({ name, written = name, value, unknownEntity }) => {
      if (unknownEntity && refuseEntity) scanner.fail(refuseEntity(unknownEntity), start, 'entity');
      const [prefix] = splitName(written);
      const namespace = (prefix && tag.namespaces.get(prefix)) || null;
      const attribute = new TreeNode(
        NODE.attribute,
        this.nameOf(written, namespace),
        value,
        element,
        this.nodes.length,
      );
      this.nodes.push(attribute);
      return attribute;
    });
  }

  /** Reads up to the next end tag, or the end of the text. */
  private content(scanner: Scanner, parent: TreeNode, namespaces: Namespaces): void {
    while (!scanner.done && !scanner.sees('</')) {
      const start = scanner.at;
      if (!scanner.sees('<')) this.characters(scanner, parent, namespaces);
      else if (scanner.eat('<![CDATA['))
        this.addText(parent, withPlainBreaks(scanner.until(']]>', 'A CDATA section', start)));
      else if (!this.aside(scanner, parent)) this.element(scanner, parent, namespaces);
    }
  }

  private characters(scanner: Scanner, parent: TreeNode, namespaces: Namespaces): void {
    const start = scanner.at;
    const next = scanner.text.indexOf('<', start);
    const raw = scanner.text.slice(start, next < 0 ? undefined : next);
    let taken = 0;
    for (const { 0: whole, 1: name, index } of raw.includes('&') ? raw.matchAll(REFERENCE) : []) {
      if (!name) return scanner.fail(BARE_AMPERSAND, start + index);
      const character = characterFor(name);
      this.addText(parent, withPlainBreaks(raw.slice(taken, index)) + (character ?? ''));
      if (!character) this.entity(scanner, name, start + index, parent, namespaces);
      taken = index + whole.length;
    }
    this.addText(parent, withPlainBreaks(raw.slice(taken)));
    scanner.at = start + raw.length;
  }

  private entity(scanner: Scanner, name: string, at: number, parent: TreeNode, namespaces: Namespaces): void {
    if (name.startsWith('#')) scanner.fail(forbiddenCharacter(name), at);
    const { refuseEntity } = this.options;
    const declaration = this.entities.find(name, scanner, at);
    const text = declaration && this.entities.textOf(declaration);
    if (text === undefined && refuseEntity) scanner.fail(refuseEntity(name), at, 'entity');
    this.entities.within(name, text ?? '', scanner, at, (inner) => {
      this.content(inner, parent, namespaces);
      if (!inner.done) inner.fail('An end tag has no start tag.');
    });
  }

  private addText(parent: TreeNode, text: string): void {
    if (parent.lastChild?.nodeType === NODE.text) parent.lastChild.value += text;
    else if (text) this.append(parent, NODE.text, NO_NAME, text);
  }

  private append(parent: TreeNode, type: number, name: Name, value: string): TreeNode {
    const node = new TreeNode(type, name, value, parent, this.nodes.length);
    this.nodes.push(node);
    node.previousSibling = parent.lastChild;
    if (parent.lastChild) parent.lastChild.nextSibling = node;
    else parent.firstChild = node;
    parent.lastChild = node;
    return node;
  }

  /** Nodes that are named alike share one object. */
  private nameOf(written: string, namespace: string | null): Name {
    const known = this.names.get(namespace) ?? new Map<string, Name>();
    let name = known.get(written);
    if (!name) {
      const [prefix, local] = splitName(written);
      name = { written, prefix: prefix || null, local, namespace };
      this.names.set(namespace, known.set(written, name));
    }
    return name;
  }
}

/** The tree of any XML. Throws a `Refusal` at the first syntax error. */
export function readTree(text: string, options: TreeOptions = {}): Tree {
  return new TreeReader(new Scanner(text), options).read();
}
