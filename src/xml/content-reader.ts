import type { Fragment, Node, NodeType } from 'prosemirror-model';
import { compact, hasOwnWords, type EntityStatus, type Spelling } from '../document/element.ts';
import type { Work } from '../document/large/work.ts';
import { elementType, kindOf, nodeType, type Shape } from '../document/schema.ts';
import { GRAMMAR, isComponentName, type ElementRule } from '../ead/grammar.ts';
import type { Entities } from './entities.ts';
import { Frame, type Filling } from './frame.ts';
import { MAX_DEPTH, tooDeep } from './limits.ts';
import { BARE_AMPERSAND, characterFor, forbiddenCharacter, PROMPT, REFERENCE } from './references.ts';
import { placeIn } from './refusal.ts';
import type { Scanner } from './scanner.ts';
import { readStartTag, type Namespaces, type StartTag } from './start-tag.ts';

/** A start tag, with the nodes made from it so far. Elements that are spelled alike share their attributes object. */
interface KnownTag {
  readonly tag: StartTag;
  readonly name: string;
  readonly rule: ElementRule | undefined;
  readonly endTag: string;
  readonly templates: {
    readonly shape: Shape;
    readonly spelling: Spelling;
    readonly node: Node;
    readonly fields: Map<string, Node>;
  }[];
}

interface OpenElement {
  readonly start: number;
  readonly known: KnownTag;
  /** The white space before it. */
  readonly before: string;
  readonly frame: Frame;
}

/** The prompt that starts a line with no words of its own yet. */
function promptIn(content: Fragment): string | undefined {
  const first = content.firstChild;
  const text = first && kindOf(first) === 'instruction' ? (first.attrs.text as string) : '';
  return text.startsWith(PROMPT) && !hasOwnWords(content) ? text.slice(PROMPT.length) : undefined;
}

/** Siblings without end tags, as SGML allows, only seem to be nested, and can be repaired. */
function failAsTooDeep(scanner: Scanner, at: number): never {
  let unclosed = 0;
  for (const [tag] of scanner.text.matchAll(/<!--[^]*?-->|<\/?[\w:][^<>]*>/g))
    if (tag[1] !== '!' && !tag.endsWith('/>')) unclosed += tag[1] === '/' ? -1 : 1;
  if (unclosed <= 0) return scanner.fail(tooDeep, at, 'limit');
  return scanner.fail(`End tags are missing before this place, so that over ${MAX_DEPTH} elements are still open.`, at);
}

const MAX_KNOWN_TAGS = 5000;
const MAX_TEMPLATES = 24;
const LONGEST_SHARED = 16;
const CHARACTERS_BETWEEN_PAUSES = 50_000;
/**
 * Elements nested less deeply than this, such as container lists and indexes, may be long, and are read with pauses.
 */
const SHALLOW = 4;

/** Reads elements into nodes. Throws a `Refusal` at the first syntax error. */
export class ContentReader {
  private readonly known = new Map<Namespaces, Map<string, KnownTag>>();
  private depth = 0;
  private pauseAt = CHARACTERS_BETWEEN_PAUSES;

  constructor(
    private readonly entities: Entities,
    /** The namespace whose elements are EAD's: that of the root. */
    private readonly namespace: string | undefined,
    private readonly windows: boolean,
    /** Equal short fields share one node. That halves the memory of a long list, but edits need distinct nodes. */
    private readonly readOnly: boolean,
  ) {}

  /** At `<`: reads one element. */
  *root(scanner: Scanner): Work<Node> {
    const outside = new Frame(GRAMMAR.get('ead'), false, this.windows);
    const root = this.open(scanner, outside, new Map());
    if (!root.known.tag.selfClosing) yield* this.longContent(scanner, root);
    this.close(scanner, outside, root);
    return outside.finish().content.child(0);
  }

  /** As `content`, with pauses, for the elements that make a file long. */
  private *longContent(scanner: Scanner, { frame, known }: OpenElement): Work<void> {
    while (this.reachElement(scanner, frame, known.tag.namespaces)) {
      const element = this.open(scanner, frame, known.tag.namespaces);
      const { name, tag } = element.known;
      const long = this.depth < SHALLOW || isComponentName(name);
      if (!tag.selfClosing && long) yield* this.longContent(scanner, element);
      else if (!tag.selfClosing) this.content(scanner, element.frame, tag.namespaces);
      this.close(scanner, frame, element);
      if (scanner.at < this.pauseAt) continue;
      this.pauseAt = scanner.at + CHARACTERS_BETWEEN_PAUSES;
      yield scanner.at / scanner.text.length;
    }
  }

  /** Reads up to the next end tag, or the end of the text. */
  private content(scanner: Scanner, frame: Frame, namespaces: Namespaces): void {
    while (this.reachElement(scanner, frame, namespaces)) {
      const element = this.open(scanner, frame, namespaces);
      const { tag } = element.known;
      if (!tag.selfClosing) this.content(scanner, element.frame, tag.namespaces);
      this.close(scanner, frame, element);
    }
  }

  /** Reads up to the next tag, and says whether that is a start tag. */
  private reachElement(scanner: Scanner, frame: Frame, namespaces: Namespaces): boolean {
    const { text } = scanner;
    for (;;) {
      let next = text.indexOf('<', scanner.at);
      if (next < 0) next = text.length;
      if (next > scanner.at) this.characters(scanner, next, frame, namespaces);
      const sign = text[next + 1];
      if (next === text.length || sign === '/') return false;
      if (sign === '?') this.aside(frame, 'instruction', scanner.instruction());
      else if (sign !== '!') return true;
      else if (scanner.sees('<!--')) this.aside(frame, 'comment', scanner.comment());
      else if (scanner.eat('<![CDATA[')) frame.addText(`<![CDATA[${scanner.until(']]>', 'A CDATA section', next)}]]>`);
      else scanner.fail('“<!” here starts neither a comment nor a CDATA section.');
    }
  }

  private characters(scanner: Scanner, end: number, frame: Frame, namespaces: Namespaces): void {
    const start = scanner.at;
    const raw = scanner.text.slice(start, end);
    let taken = 0;
    if (/[&\]]/.test(raw)) {
      if (raw.includes(']]>')) scanner.fail('In XML, “]]>” must be written “]]&gt;”.', start + raw.indexOf(']]>'));
      for (const { 0: whole, 1: name, index } of raw.matchAll(REFERENCE)) {
        if (!name) scanner.fail(BARE_AMPERSAND, start + index);
        if (characterFor(name)) continue;
        if (name[0] === '#') scanner.fail(forbiddenCharacter(name), start + index);
        frame.addText(raw.slice(taken, index));
        this.entity(scanner, name, start + index, frame, namespaces);
        taken = index + whole.length;
      }
    }
    frame.addText(taken ? raw.slice(taken) : raw);
    scanner.at = end;
  }

  private aside(frame: Frame, kind: 'comment' | 'instruction', text: string): void {
    if (frame.takesInline(undefined)) return frame.addInline(nodeType(kind, 'inlineLeaf').create({ text }));
    const before = frame.startBlock();
    frame.addBlock(nodeType(kind, 'blockLeaf').create({ text, spelling: { before } }));
  }

  private entity(scanner: Scanner, name: string, at: number, frame: Frame, namespaces: Namespaces): void {
    const declaration = this.entities.find(name, scanner, at);
    if (declaration?.notation) scanner.fail(`The entity “${name}” is a linked file, and cannot stand in text.`, at);
    const text = declaration && this.entities.textOf(declaration);
    const status: EntityStatus = !declaration ? 'undeclared' : text === undefined ? 'missing' : 'resolved';
    const read = (inline: boolean): Filling => {
      const inner = new Frame(frame.rule, inline, this.windows);
      this.entities.within(name, text ?? '', scanner, at, (source) => {
        this.content(source, inner, namespaces);
        if (!source.done) source.fail('An end tag has no start tag.');
      });
      return inner.finish();
    };
    const markup = text?.includes('<') ?? false;
    const asBlocks = (markup ? !frame.inline : !frame.takesInline(undefined)) ? read(false) : undefined;
    if (asBlocks?.blocks) {
      const spelling = { before: frame.startBlock(), tail: asBlocks.tail };
      frame.addBlock(nodeType('entity', 'container').create({ name, status, spelling }, asBlocks.content));
    } else {
      const { content, texts } = read(true);
      frame.addInline(nodeType('entity', 'inline').create({ name, status, spelling: { texts } }, content));
    }
  }

  private open(scanner: Scanner, parent: Frame, namespaces: Namespaces): OpenElement {
    const start = scanner.at;
    const known = this.startTag(scanner, namespaces);
    const inline = parent.takesInline(known.name);
    const before = inline ? '' : parent.startBlock();
    if (!known.tag.selfClosing && ++this.depth > MAX_DEPTH) failAsTooDeep(scanner, start);
    return { start, known, before, frame: new Frame(known.rule, inline, this.windows) };
  }

  private close(scanner: Scanner, parent: Frame, { start, known, before, frame }: OpenElement): void {
    let inEndTag = '';
    if (!known.tag.selfClosing) {
      if (!scanner.eat(known.endTag)) inEndTag = this.endTag(scanner, known.tag, start);
      this.depth--;
    }
    const node = this.build(known, frame.finish(), frame.inline, before, inEndTag);
    if (frame.inline) parent.addInline(node);
    else parent.addBlock(node);
  }

  private startTag(scanner: Scanner, namespaces: Namespaces): KnownTag {
    let seen = this.known.get(namespaces);
    if (!seen) {
      seen = new Map<string, KnownTag>();
      this.known.set(namespaces, seen);
    }
    const start = scanner.at;
    const end = scanner.text.indexOf('>', start) + 1;
    const raw = scanner.text.slice(start, end);
    let known = seen.get(raw);
    if (known) {
      scanner.at = end;
      return known;
    }
    const tag = readStartTag(scanner, namespaces, this.entities);
    const rule = tag.namespace === this.namespace ? GRAMMAR.get(tag.local) : undefined;
    const name = rule?.name ?? (GRAMMAR.has(tag.written) ? `{}${tag.written}` : tag.written);
    known = { tag, name, rule, endTag: `</${tag.written}>`, templates: [] };
    if (scanner.at === end && seen.size < MAX_KNOWN_TAGS && !raw.includes(' id=')) seen.set(raw, known);
    return known;
  }

  /** Reads an end tag that is not spelled the usual way, and returns the white space in it. */
  private endTag(scanner: Scanner, { written }: StartTag, opened: number): string {
    const start = scanner.at;
    const fail = (what: string): never =>
      scanner.fail(`${what}, but <${written}> from line ${placeIn(scanner.text, opened).line} is still open.`, start);
    if (!scanner.eat('</')) fail('The text ends here');
    const name = scanner.name() ?? '';
    if (name !== written) fail(`The end tag </${name}> stands here`);
    const space = scanner.space();
    if (!scanner.eat('>')) scanner.fail(`The end tag </${name}> lacks its “>”.`);
    return space;
  }

  private build(known: KnownTag, filling: Filling, inline: boolean, before: string, inEndTag: string): Node {
    const { lead, texts } = filling;
    const prompt = filling.blocks ? undefined : promptIn(filling.content);
    const content = prompt === undefined ? filling.content : filling.content.cut(1);
    // An empty element keeps no spelling for the space before its end tag, so the writer can indent
    // it once it is filled.
    const tail = filling.tail || (content.size ? '' : undefined);
    const leaf = known.rule?.holds === 'empty' && !filling.content.size && !lead;
    const blockShape: Shape = leaf ? 'blockLeaf' : filling.blocks ? 'container' : 'textblock';
    const shape: Shape = inline ? (leaf ? 'inlineLeaf' : 'inline') : blockShape;
    const shareable = !texts && !inEndTag && prompt === undefined;
    if (shareable) {
      for (const { shape: other, spelling, node, fields } of known.templates) {
        if (other === shape && spelling.before === before && spelling.tail === tail && spelling.lead === lead) {
          const text = this.readOnly && content.childCount === 1 ? content.child(0).text : undefined;
          if (text === undefined || text.length > LONGEST_SHARED) return node.copy(content);
          let field = fields.get(text);
          if (!field) {
            field = node.copy(content);
            fields.set(text, field);
          }
          return field;
        }
      }
    }
    const { tag, name } = known;
    const { prefix, inStartTag, selfClosing, attributes } = tag;
    const spelling: Spelling = { before, lead, tail, prefix, inStartTag, inEndTag, selfClosing, texts, prompt };
    const type: NodeType = elementType(name, shape);
    const node = compact(type.create({ name, attributes, spelling }, content));
    if (shareable && known.templates.length < MAX_TEMPLATES)
      known.templates.push({ shape, spelling, node, fields: new Map() });
    return node;
  }
}
