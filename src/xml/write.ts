import type { Node } from 'prosemirror-model';
import {
  attributesOf,
  isComponent,
  isRun,
  nameOf,
  promptOf,
  ruleOf,
  spellingOf,
  type Attribute,
} from '../document/element.ts';
import { fileOf, type FileFacts } from '../document/file-facts.ts';
import { kindOf } from '../document/schema.ts';
import { toXmlText } from '../ead/values.ts';
import { encode, isUnicode } from './encoding.ts';
import { respell, staysCdata, textMarkup, valueMarkup } from './markup.ts';
import { PROMPT } from './references.ts';
import { placesIn, type Place } from './refusal.ts';
import { declaredIn, splitName, STANDARD_PREFIXES, type Namespaces } from './start-tag.ts';

/** What an element's content inherits from it. */
interface Surroundings {
  readonly namespaces: Namespaces;
  /** The prefix of EAD's elements here. */
  readonly prefix: string;
}

/** The indentation that `space` ends in, or null if it starts no new line. */
function indentOf(space: string): string | null {
  const lineStart = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1;
  return lineStart ? space.slice(lineStart) : null;
}

/** The XML of components that were written before, with the white space that they stood after. */
type Written = WeakMap<Node, { readonly before: string; readonly text: string }>;

/** A component up to this size is written as one piece. */
const LARGEST_PIECE = 2000;

class Writer {
  text = '';
  /** With `written`: what came before `text`. */
  readonly pieces: string[] = [];
  /** The surroundings inside the root, which are those that `written` holds for. */
  private usual: Surroundings | undefined;
  /** The offset in `text` of each wanted position so far. */
  readonly offsets: number[] = [];

  constructor(
    private readonly file: FileFacts,
    private readonly wanted: readonly number[] = [],
    private written?: Written,
  ) {}

  document(doc: Node): this {
    for (const { raw } of this.file.prolog) this.text += raw;
    this.node(doc.firstChild!, 0, this.file.indent === null ? '' : '\n', { namespaces: new Map(), prefix: '' });
    for (const { raw } of this.file.epilog) this.text += raw;
    return this;
  }

  /** `before` is the white space that has just been written. */
  node(node: Node, pos: number, before: string, around: Surroundings): void {
    const kind = kindOf(node);
    this.reach(kind === 'entity' ? pos + node.nodeSize - 1 : pos);
    if (this.written && around === this.usual && isComponent(node) && node.nodeSize <= LARGEST_PIECE)
      this.piece(node, pos, before, around);
    else if (kind === 'element') this.element(node, pos, before, around);
    else if (kind === 'run') this.line(node, pos, around);
    else if (kind === 'comment') this.text += `<!--${node.attrs.text as string}-->`;
    else if (kind === 'instruction') this.text += `<?${node.attrs.text as string}?>`;
    else if (kind === 'entity') this.text += `&${node.attrs.name as string};`;
    else if (kind === 'cdata') this.text += node.attrs.raw as string;
    else throw new RangeError(`A ${node.type.name} node cannot be written`);
  }

  private piece(node: Node, pos: number, before: string, around: Surroundings): void {
    const written = this.written!;
    this.pieces.push(this.text);
    this.text = '';
    let known = written.get(node);
    if (known?.before !== before) {
      this.written = undefined;
      this.element(node, pos, before, around);
      this.written = written.set(node, (known = { before, text: this.text }));
      this.text = '';
    }
    this.pieces.push(known.text);
  }

  private reach(pos: number): void {
    const { offsets, wanted } = this;
    while (offsets.length < wanted.length && wanted[offsets.length]! <= pos) offsets.push(this.text.length);
  }

  private element(node: Node, pos: number, before: string, outer: Surroundings): void {
    const spelling = spellingOf(node);
    const rule = ruleOf(node);
    const attributes = attributesOf(node);
    let namespaces = declaredIn(attributes, outer.namespaces);
    let prefix = (rule && spelling.prefix) ?? outer.prefix;
    // An element that has moved may have left the declaration of its prefix behind.
    if (pos > 0 && prefix !== outer.prefix && namespaces.get(prefix) !== outer.namespaces.get(outer.prefix)) {
      prefix = outer.prefix;
    }
    const tag = rule ? (prefix ? `${prefix}:${rule.name}` : rule.name) : nameOf(node).replace('{}', '');
    this.text += `<${tag}`;
    for (const attribute of attributes) namespaces = this.attribute(attribute, namespaces);
    if (spelling.inStartTag) this.text += spelling.inStartTag;
    const prompt = promptOf(node) === undefined ? '' : `<?${PROMPT}${spelling.prompt}?>`;
    if (
      !node.childCount &&
      !prompt &&
      !spelling.lead &&
      !spelling.tail &&
      (spelling.selfClosing ?? !node.inlineContent)
    ) {
      this.text += '/>';
      return;
    }
    this.text += spelling.lead ? `>${spelling.lead}` : '>';
    const inner = namespaces === outer.namespaces && prefix === outer.prefix ? outer : { namespaces, prefix };
    if (!pos) this.usual = inner;
    if (node.inlineContent) {
      this.text += prompt;
      this.line(node, pos, inner);
      this.text += spelling.tail ?? '';
    } else {
      this.blocks(node, pos, before, inner);
    }
    this.text += `</${tag}${spelling.inEndTag ?? ''}>`;
  }

  /** Writes an attribute, and declares its prefix if that is needed. Returns what is then in scope. */
  private attribute({ name, value, space, written, raw, unbound }: Attribute, namespaces: Namespaces): Namespaces {
    const namespace = !unbound && name.includes(':') ? STANDARD_PREFIXES.get(splitName(name)[0]) : undefined;
    if (namespace && !(written && namespaces.get(splitName(written)[0]) === namespace)) {
      const [standard, local] = splitName(name);
      let prefix = [...namespaces].find(([key, bound]) => key && bound === namespace)?.[0];
      if (!prefix) {
        for (prefix = standard; namespaces.has(prefix);) prefix += '2';
        this.text += ` xmlns:${prefix}="${namespace}"`;
        namespaces = new Map(namespaces).set(prefix, namespace);
      }
      written = `${prefix}:${local}`;
    }
    this.text += (space ?? ' ') + (written ?? name) + (raw ?? valueMarkup(value));
    return namespaces;
  }

  private line(node: Node, pos: number, around: Surroundings): void {
    const spelled = this.spelledTexts(node);
    let index = 0;
    let at = pos + 1;
    for (const child of node.children) {
      if (child.isText) this.text += spelled?.[index++] ?? textMarkup(child.text!);
      else this.node(child, at, '', around);
      at += child.nodeSize;
    }
  }

  private spelledTexts(node: Node): string[] | undefined {
    const original = spellingOf(node).texts;
    if (!original) return undefined;
    const texts = node.children.filter((child) => child.isText).map((child) => child.text!);
    if (texts.length === 1 && staysCdata(texts[0]!, original, isUnicode(this.file.encoding))) {
      return [`<![CDATA[${toXmlText(texts[0]!)}]]>`];
    }
    return respell(texts, original, this.file.encoding.name === 'iso-8859-1');
  }

  private blocks(node: Node, pos: number, own: string, around: Surroundings): void {
    let habit: string | undefined;
    let before = '';
    let at = pos + 1;
    node.children.forEach((child, index) => {
      const spelled = spellingOf(child).before;
      // Neighbours that are new as well need not be searched again.
      habit = spelled === undefined ? (habit ?? this.spaceLikeNeighbours(node, index, own)) : undefined;
      before = spelled ?? habit!;
      this.text += before;
      this.node(child, at, before, around);
      at += child.nodeSize;
    });
    const indent = indentOf(own);
    this.text +=
      spellingOf(node).tail ?? (indent === null || indentOf(before) === null ? '' : this.file.newline + indent);
  }

  /** The white space for a new child of `parent`, which itself comes after `own`. */
  private spaceLikeNeighbours(parent: Node, index: number, own: string): string {
    // Among words, white space would be content.
    if (ruleOf(parent)?.holds === 'text') return '';
    const spaceAt = (at: number): string | undefined => {
      const child = parent.maybeChild(at);
      return child && !isRun(child) ? spellingOf(child).before : undefined;
    };
    let next = index + 1;
    while (next < parent.childCount && spaceAt(next) === undefined) next++;
    // A first child often shares its parent's line, so it is the last choice.
    const neighbour = (index > 1 ? spaceAt(index - 1) : undefined) ?? spaceAt(next) ?? spaceAt(index - 1);
    const indent = indentOf(neighbour ?? own);
    if (indent === null) return neighbour ?? '';
    return this.file.newline + indent + (neighbour === undefined ? (this.file.indent ?? '') : '');
  }
}

/** The XML of a document. Whatever has not been edited comes out as it was read. */
export function writeText(doc: Node): string {
  return new Writer(fileOf(doc)).document(doc).text;
}

let cache: { readonly file: FileFacts; readonly root: object; readonly written: Written } | undefined;

/** The XML of a document in pieces. A component that has not changed since the last call is the very same string. */
export function writePieces(doc: Node): string[] {
  const [file, root] = [fileOf(doc), doc.firstChild!.attrs];
  if (cache?.file !== file || cache.root !== root) cache = { file, root, written: new WeakMap() };
  const { pieces, text } = new Writer(file, [], cache.written).document(doc);
  pieces.push(text);
  return pieces;
}

/** The file of a document, in the encoding that it was read in. */
export function writeBytes(doc: Node): Uint8Array<ArrayBuffer> {
  return encode(writeText(doc), fileOf(doc).encoding);
}

/** The XML of nodes outside any document, on one line. Each element declares the prefixes that it needs. */
export function writeNodes(nodes: readonly Node[], file: FileFacts): string {
  const writer = new Writer(file);
  for (const node of nodes) {
    if (node.isText) writer.text += textMarkup(node.text!);
    else writer.node(node, 1, '', { namespaces: new Map(), prefix: '' });
  }
  return writer.text;
}

/** Where the nodes at `positions`, which must ascend, stand in the written file. */
export function locate(doc: Node, positions: readonly number[]): Place[] {
  if (!positions.length) return [];
  const { text, offsets } = new Writer(fileOf(doc), positions).document(doc);
  return placesIn(
    text,
    positions.map((_, index) => offsets[index] ?? text.length),
  );
}
