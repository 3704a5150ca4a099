import type { Node } from 'prosemirror-model';
import {
  attributesOf,
  isElement,
  nameOf,
  promptOf,
  ruleOf,
  spellingOf,
  type Attribute,
  type Spelling,
} from '../document/element.ts';
import { fileOf, type FileFacts } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import { isLarge, stretchesOf, type Stretch } from '../document/large/stretches.ts';
import { complete, type Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import { toXmlText } from '../ead/values.ts';
import { encode, isUnicode } from './encoding.ts';
import { spacesIn, tailOf } from './layout.ts';
import { newTags, respell, spelledTags, staysCdata, textMarkup } from './markup.ts';
import { PROMPT } from './references.ts';
import { placesIn, type Place } from './refusal.ts';
import type { WrittenStretch } from './reader/skim.ts';
import { declaredIn, splitName, STANDARD_PREFIXES, type Namespaces } from './reader/start-tag.ts';

/** What an element's content inherits from it. */
interface Surroundings {
  readonly namespaces: Namespaces;
  /** The prefix of EAD's elements here. */
  readonly prefix: string;
}

/** The XML of a stretch that was written before, with what it depended on. */
interface Piece {
  readonly text: string;
  /** The prefix of EAD's elements, and the white space that was made up for its new nodes. */
  readonly habits: string;
  /** The namespaces in scope around the stretch, if its spelling depends on them. */
  readonly scope: string | undefined;
}

type Written = WeakMap<Stretch, Piece>;

export interface WrittenFile {
  /** The XML. The first piece has all of the prolog, and the last all of the epilog. */
  readonly pieces: readonly string[];
  /** The stretches that have no large node, by the offset at which their XML starts. Each is one piece. */
  readonly stretches: ReadonlyMap<number, WrittenStretch>;
}

const isLaidOut = remembered(({ nodes }: Stretch) => nodes.every((node) => spellingOf(node).before !== undefined));

/** Whether the file has no spelling for any part of an element's tags. The reader always sets `selfClosing`. */
function isNew({ selfClosing, inStartTag, inEndTag }: Spelling, attributes: readonly Attribute[]): boolean {
  if (selfClosing !== undefined || inStartTag || inEndTag) return false;
  return attributes.every(({ space, raw }) => space === undefined && raw === undefined);
}

/** The namespace of an XLink or XML Schema attribute. Undefined for any other. */
function standardNamespaceOf({ name, unbound }: Attribute): string | undefined {
  return !unbound && name.includes(':') ? STANDARD_PREFIXES.get(splitName(name)[0]) : undefined;
}

const hasStandardPrefix = (attribute: Attribute): boolean => standardNamespaceOf(attribute) !== undefined;

/**
 * `attributes` with a prefix that is in scope on each XLink or XML Schema attribute. A missing declaration is added.
 */
function withBoundPrefixes(attributes: readonly Attribute[], inScope: Namespaces): Attribute[] {
  const bound: Attribute[] = [];
  let namespaces = inScope;
  for (const attribute of attributes) {
    const namespace = standardNamespaceOf(attribute);
    if (!namespace || (attribute.written && namespaces.get(splitName(attribute.written)[0]) === namespace)) {
      bound.push(attribute);
      continue;
    }
    const [standard, local] = splitName(attribute.name);
    let prefix = [...namespaces].find(([key, value]) => key && value === namespace)?.[0];
    if (!prefix) {
      prefix = standard;
      while (namespaces.has(prefix)) prefix += '2';
      bound.push({ name: `xmlns:${prefix}`, value: namespace });
      namespaces = new Map(namespaces).set(prefix, namespace);
    }
    bound.push({ ...attribute, written: `${prefix}:${local}` });
  }
  return bound;
}

class Writer {
  /** The text so far. */
  readonly pieces: string[] = [];
  /** The offset in the text of each wanted position so far. */
  readonly offsets: number[] = [];
  readonly stretches = new Map<number, WrittenStretch>();
  /** The text written since the last piece ended. */
  private parts: string[] = [];
  private length = 0;
  /** Goes up at each tag whose spelling depends on the namespaces in scope. */
  private prefixed = 0;

  constructor(
    private readonly file: FileFacts,
    private readonly wanted: readonly number[] = [],
    private readonly written?: Written,
  ) {}

  put(text: string): void {
    this.parts.push(text);
    this.length += text.length;
  }

  /** Ends a piece, and returns it. */
  cut(): string {
    const piece = this.parts.join('');
    this.parts = [];
    if (piece) this.pieces.push(piece);
    return piece;
  }

  *document(doc: Node): Work<this> {
    for (const { raw } of this.file.prolog) this.put(raw);
    const before = this.file.indent === null ? '' : '\n';
    yield* this.large(doc.child(0), 0, before, { namespaces: new Map(), prefix: '' }, doc.nodeSize);
    for (const { raw } of this.file.epilog) this.put(raw);
    this.cut();
    return this;
  }

  /** As `node`, with a piece and a pause for each stretch. */
  private *large(node: Node, pos: number, own: string, outer: Surroundings, total: number): Work<void> {
    if (!isLarge(node) || !isElement(node) || node.inlineContent) return this.node(node, pos, own, outer);
    this.reach(pos);
    const { inner, endTag } = this.startTag(node, pos, outer)!;
    const scope = JSON.stringify([...inner.namespaces]);
    let spaces: readonly string[] | undefined;
    for (const { stretch, offset, index } of stretchesOf(node.content)) {
      const { nodes } = stretch;
      let madeUp: readonly string[] | undefined;
      if (!isLaidOut(stretch)) {
        spaces ??= spacesIn(this.file, node, own);
        madeUp = spaces.slice(index, index + nodes.length);
      }
      const habits = inner.prefix + (madeUp?.join('|') ?? '');
      this.cut();
      const known = this.written?.get(stretch);
      if (known?.habits === habits && (known.scope ?? scope) === scope) {
        this.stretches.set(this.length, { stretch, text: known.text });
        this.pieces.push(known.text);
        this.length += known.text.length;
        continue;
      }
      const { prefixed, length: start } = this;
      let at = pos + 1 + offset;
      for (const [place, child] of nodes.entries()) {
        const before = madeUp?.[place] ?? spellingOf(child).before!;
        this.put(before);
        if (isLarge(child)) yield* this.large(child, at, before, inner, total);
        else this.node(child, at, before, inner);
        at += child.nodeSize;
      }
      if (!isLarge(itemAt(nodes, 0))) {
        const text = this.cut();
        this.stretches.set(start, { stretch, text });
        this.written?.set(stretch, { text, habits, scope: this.prefixed > prefixed ? scope : undefined });
      }
      yield at / total;
    }
    this.put(tailOf(this.file, node, own, spaces?.at(-1) ?? spellingOf(node.lastChild!).before!) + endTag);
  }

  /** `before` is the white space that has just been written. */
  node(node: Node, pos: number, before: string, around: Surroundings): void {
    const kind = kindOf(node);
    this.reach(kind === 'entity' ? pos + node.nodeSize - 1 : pos);
    if (kind === 'element') this.element(node, pos, before, around);
    else if (kind === 'run') this.line(node, pos, around);
    else if (kind === 'comment') this.put(`<!--${node.attrs.text as string}-->`);
    else if (kind === 'instruction') this.put(`<?${node.attrs.text as string}?>`);
    else if (kind === 'entity') this.put(`&${node.attrs.name as string};`);
    else if (kind === 'cdata') this.put(node.attrs.raw as string);
    else throw new RangeError(`A ${node.type.name} node cannot be written`);
  }

  private reach(pos: number): void {
    const { offsets, wanted } = this;
    while (offsets.length < wanted.length && itemAt(wanted, offsets.length) <= pos) offsets.push(this.length);
  }

  private element(node: Node, pos: number, before: string, outer: Surroundings): void {
    const { skimmed } = spellingOf(node);
    if (skimmed) return this.put(skimmed.xml);
    const open = this.startTag(node, pos, outer);
    if (!open) return;
    if (node.inlineContent) {
      const { prompt, tail } = spellingOf(node);
      if (promptOf(node) !== undefined) this.put(`<?${PROMPT}${prompt}?>`);
      this.line(node, pos, open.inner);
      if (tail) this.put(tail);
    } else {
      this.blocks(node, pos, before, open.inner);
    }
    this.put(open.endTag);
  }

  /** Returns nothing if the tag closes itself. */
  private startTag(node: Node, pos: number, outer: Surroundings): { inner: Surroundings; endTag: string } | undefined {
    const spelling = spellingOf(node);
    const rule = ruleOf(node);
    const attributes = attributesOf(node);
    const declared = declaredIn(attributes, outer.namespaces);
    let prefix = (rule && spelling.prefix) ?? outer.prefix;
    if (prefix !== outer.prefix) this.prefixed++;
    // An element that has moved may have left the declaration of its prefix behind.
    if (pos > 0 && prefix !== outer.prefix && declared.get(prefix) !== outer.namespaces.get(outer.prefix)) {
      prefix = outer.prefix;
    }
    const tag = rule ? (prefix ? `${prefix}:${rule.name}` : rule.name) : nameOf(node).replace('{}', '');
    let namespaces = declared;
    let bound = attributes;
    if (attributes.some(hasStandardPrefix)) {
      this.prefixed++;
      bound = withBoundPrefixes(attributes, declared);
      namespaces = declaredIn(bound, declared);
    }
    const built = isNew(spelling, attributes) ? newTags(tag, bound) : undefined;
    const { opening, endTag } = built ?? spelledTags(tag, bound, spelling);
    this.put(opening);
    if (
      !node.childCount &&
      promptOf(node) === undefined &&
      !spelling.lead &&
      !spelling.tail &&
      (spelling.selfClosing ?? !node.inlineContent)
    ) {
      this.put('/>');
      return undefined;
    }
    this.put(spelling.lead ? `>${spelling.lead}` : '>');
    const inner = namespaces === outer.namespaces && prefix === outer.prefix ? outer : { namespaces, prefix };
    return { inner, endTag };
  }

  private line(node: Node, pos: number, around: Surroundings): void {
    const spelled = this.spelledTexts(node);
    let index = 0;
    let at = pos + 1;
    for (const child of node.children) {
      if (child.isText) this.put(spelled?.[index++] ?? textMarkup(child.textContent));
      else this.node(child, at, '', around);
      at += child.nodeSize;
    }
  }

  private spelledTexts(node: Node): string[] | undefined {
    const original = spellingOf(node).texts;
    if (!original) return undefined;
    const texts = node.children.filter((child) => child.isText).map((child) => child.textContent);
    const only = texts.length === 1 ? texts[0] : undefined;
    if (only !== undefined && staysCdata(only, original, isUnicode(this.file.encoding))) {
      return [`<![CDATA[${toXmlText(only)}]]>`];
    }
    return respell(texts, original, this.file.encoding.name === 'iso-8859-1');
  }

  private blocks(node: Node, pos: number, own: string, around: Surroundings): void {
    let spaces: readonly string[] | undefined;
    let before = '';
    let at = pos + 1;
    for (let index = 0; index < node.childCount; index++) {
      const child = node.child(index);
      const spelled = spellingOf(child).before;
      if (spelled === undefined) {
        spaces ??= spacesIn(this.file, node, own);
        before = itemAt(spaces, index);
      } else {
        before = spelled;
      }
      this.put(before);
      this.node(child, at, before, around);
      at += child.nodeSize;
    }
    this.put(tailOf(this.file, node, own, before));
  }
}

let kept: { readonly manner: string; readonly written: Written } | undefined;

/** The line ends, indentation and encoding of `doc` as one key. The XML of every stretch depends on them. */
function mannerOf(doc: Node): string {
  const { newline, indent, encoding } = fileOf(doc);
  return JSON.stringify([newline, indent, encoding.name]);
}

/** The XML of a document in pieces. A stretch that has not changed since the last call is the very same string. */
export function* writingPieces(doc: Node): Work<readonly string[]> {
  const manner = mannerOf(doc);
  if (kept?.manner !== manner) kept = { manner, written: new WeakMap() };
  return (yield* new Writer(fileOf(doc), [], kept.written).document(doc)).pieces;
}

/** The XML of a document. Whatever has not been edited comes out as it was read. */
export function* writingFile(doc: Node): Work<WrittenFile> {
  // Use the cache only if it suits this file. Replacing it would lose the pieces of the draft that is being edited.
  const written = kept?.manner === mannerOf(doc) ? kept.written : undefined;
  const { pieces, stretches } = yield* new Writer(fileOf(doc), [], written).document(doc);
  return { pieces, stretches };
}

export function* writingText(doc: Node): Work<string> {
  return (yield* writingFile(doc)).pieces.join('');
}

export const writeText = (doc: Node): string => complete(writingText(doc));

/** The file of a document, in the encoding that it was read in. */
export const writeBytes = (doc: Node): Uint8Array<ArrayBuffer> => encode(writeText(doc), fileOf(doc).encoding);

/** The XML of nodes outside any document, on one line. Each element declares the prefixes that it needs. */
export function writeNodes(nodes: readonly Node[], file: FileFacts): string {
  const writer = new Writer(file);
  for (const node of nodes) {
    if (node.isText) writer.put(textMarkup(node.textContent));
    else writer.node(node, 1, '', { namespaces: new Map(), prefix: '' });
  }
  return writer.cut();
}

/** Where the nodes at `positions`, which must ascend, stand in the written file. */
export function* locating(doc: Node, positions: readonly number[]): Work<Place[]> {
  if (!positions.length) return [];
  const { pieces, offsets } = yield* new Writer(fileOf(doc), positions).document(doc);
  const text = pieces.join('');
  return placesIn(
    text,
    positions.map((_, index) => offsets[index] ?? text.length),
  );
}

export const locate = (doc: Node, positions: readonly number[]): Place[] => complete(locating(doc, positions));
