import type { Fragment, Node } from 'prosemirror-model';
import { hasOwnWords, type EntityStatus } from '../../document/element.ts';
import type { Work } from '../../document/large/work.ts';
import { kindOf, nodeType, type Shape } from '../../document/schema.ts';
import { GRAMMAR, isComponentName } from '../../ead/grammar.ts';
import type { Entities } from '../entities.ts';
import { Frame, type Filling } from './frame.ts';
import { KnownTags, nodeFor, type Cue, type KnownTag, type Sequel } from './known-tags.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import { BARE_AMPERSAND, characterFor, forbiddenCharacter, PROMPT, REFERENCE } from '../references.ts';
import { placeIn } from '../refusal.ts';
import type { Scanner } from './scanner.ts';
import type { Skimmer } from './skim.ts';
import type { Namespaces, StartTag } from './start-tag.ts';
import { isBlank, needsSpelling } from '../text-pieces.ts';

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

const CHARACTERS_BETWEEN_PAUSES = 50_000;
/**
 * Elements nested less deeply than this, such as container lists and indexes, may be long, and are read with pauses.
 */
const SHALLOW = 4;

/** Reads elements into nodes. Throws a `Refusal` at the first syntax error. */
export class ContentReader {
  private readonly tags: KnownTags;
  private depth = 0;
  private pauseAt = CHARACTERS_BETWEEN_PAUSES;
  /** The last tag that was read, as a hint of what comes next. */
  private cue: Cue = { latest: undefined, earlier: undefined };

  constructor(
    private readonly entities: Entities,
    /** The namespace whose elements are EAD's: that of the root. */
    namespace: string | undefined,
    private readonly windows: boolean,
    private readonly skimmer?: Skimmer,
  ) {
    this.tags = new KnownTags(entities, namespace);
  }

  /** At `<`: reads one element. */
  *root(scanner: Scanner): Work<Node> {
    const outside = new Frame(GRAMMAR.get('ead'), false, this.windows);
    const start = scanner.at;
    const root = this.open(scanner, start, this.tags.read(scanner, new Map()), '', false);
    if (!root.known.tag.selfClosing) yield* this.longContent(scanner, root, this.skimmer);
    this.close(scanner, outside, root);
    return outside.finish().content.child(0);
  }

  /** As `content`, with pauses, for the elements that make a file long. */
  private *longContent(scanner: Scanner, { frame, known }: OpenElement, outer: Skimmer | undefined): Work<void> {
    // What holds text is read whole, since checks read its words.
    const skimmer = frame.rule?.holds === 'elements' ? outer : undefined;
    for (;;) {
      if (scanner.at >= this.pauseAt) {
        this.pauseAt = scanner.at + CHARACTERS_BETWEEN_PAUSES;
        yield scanner.at / scanner.text.length;
      }
      if (skimmer && this.skim(skimmer, scanner, frame, known.tag)) continue;
      const element = this.nextOpen(scanner, frame, known.tag.namespaces);
      if (!element) return;
      const { name, tag } = element.known;
      const long = this.depth < SHALLOW || isComponentName(name);
      if (!tag.selfClosing && long) yield* this.longContent(scanner, element, skimmer);
      else if (!tag.selfClosing) this.content(scanner, element.frame, tag.namespaces);
      this.close(scanner, frame, element);
    }
  }

  /** Takes the next blocks from `skimmer`, if it has them. */
  private skim(skimmer: Skimmer, scanner: Scanner, frame: Frame, parentTag: StartTag): boolean {
    if (!frame.rule || !frame.isBetweenBlocks) return false;
    const skimmed = skimmer({ offset: scanner.at, parent: frame.rule, parentTag, depth: this.depth });
    if (!skimmed) return false;
    for (const node of skimmed.nodes) frame.addBlock(node);
    scanner.at = skimmed.end;
    return true;
  }

  /** Reads up to the next end tag, or the end of the text. */
  private content(scanner: Scanner, frame: Frame, namespaces: Namespaces): void {
    for (;;) {
      const element = this.nextOpen(scanner, frame, namespaces);
      if (!element) return;
      const { tag } = element.known;
      if (!tag.selfClosing) this.content(scanner, element.frame, tag.namespaces);
      this.close(scanner, frame, element);
    }
  }

  /**
   * Reads up to and with the start tag of the next child that holds more than plain text, and opens that. Undefined at
   * the end of the parent.
   */
  private nextOpen(scanner: Scanner, parent: Frame, namespaces: Namespaces): OpenElement | undefined {
    for (;;) {
      const expected = parent.isBetweenBlocks ? this.takeSequel(scanner, parent, namespaces) : undefined;
      const from = scanner.at;
      if (!expected && !this.reachElement(scanner, parent, namespaces)) return undefined;
      const start = expected ? from - expected.raw.length + expected.before.length : scanner.at;
      const known = expected?.known ?? this.tags.read(scanner, namespaces);
      const inline = !expected && parent.takesInline(known.name);
      const before = expected?.before ?? (inline ? '' : parent.startBlock());
      if (!expected && !inline && before.length === start - from)
        this.noteSequel(scanner.text.slice(from, scanner.at), before, known, parent, namespaces);
      if (!this.readPlain(scanner, parent, known, before, inline))
        return this.open(scanner, start, known, before, inline);
    }
  }

  /** Takes the white space and the start tag that came after the last tag before, if they come here too. */
  private takeSequel(scanner: Scanner, parent: Frame, namespaces: Namespaces): Sequel | undefined {
    const { latest, earlier } = this.cue;
    if (comes(latest, scanner, parent, namespaces)) return latest;
    return comes(earlier, scanner, parent, namespaces) ? earlier : undefined;
  }

  private noteSequel(raw: string, before: string, known: KnownTag, { rule }: Frame, namespaces: Namespaces): void {
    // Only for these does the grammar alone decide that the child is a block.
    if (!known.raw || rule?.holds !== 'elements' || !rule.allows(known.name)) return;
    this.cue.earlier = this.cue.latest;
    this.cue.latest = { raw, before, known, parent: rule, namespaces };
  }

  /** After its start tag: reads an element if it holds only text that is spelled as it reads, as most do. */
  private readPlain(scanner: Scanner, parent: Frame, known: KnownTag, before: string, inline: boolean): boolean {
    if (known.rule?.holds !== 'text' || known.tag.selfClosing || this.depth >= MAX_DEPTH) return false;
    const { text, at } = scanner;
    const end = text.indexOf('<', at);
    if (end < 0 || text.slice(end, end + known.endTag.length) !== known.endTag) return false;
    const raw = text.slice(at, end);
    if (needsSpelling(raw)) return false;
    scanner.at = end + known.endTag.length;
    this.cue = known.atEnd;
    const node = nodeFor(
      known,
      inline ? 'inline' : 'textblock',
      this.tags.contentOf(raw, inline),
      before,
      '',
      raw ? '' : undefined,
    );
    if (inline) parent.addInline(node);
    else parent.addBlock(node);
    return true;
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
    if (!isBlank(raw) && /[&\]]/.test(raw)) {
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

  private open(scanner: Scanner, start: number, known: KnownTag, before: string, inline: boolean): OpenElement {
    if (!known.tag.selfClosing && ++this.depth > MAX_DEPTH) failAsTooDeep(scanner, start);
    this.cue = known.atStart;
    return { start, known, before, frame: new Frame(known.rule, inline, this.windows) };
  }

  private close(scanner: Scanner, parent: Frame, { start, known, before, frame }: OpenElement): void {
    let inEndTag = '';
    if (!known.tag.selfClosing) {
      if (!scanner.eat(known.endTag)) inEndTag = this.endTag(scanner, known.tag, start);
      this.depth--;
    }
    this.cue = known.atEnd;
    const node = build(known, frame.finish(), frame.inline, before, inEndTag);
    if (frame.inline) parent.addInline(node);
    else parent.addBlock(node);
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
}

/** Takes `sequel` if it stands at the scanner's place. */
function comes(sequel: Sequel | undefined, scanner: Scanner, parent: Frame, namespaces: Namespaces): boolean {
  return !!sequel && sequel.parent === parent.rule && sequel.namespaces === namespaces && scanner.eat(sequel.raw);
}

function build(known: KnownTag, filling: Filling, inline: boolean, before: string, inEndTag: string): Node {
  const { lead, texts } = filling;
  const prompt = filling.blocks ? undefined : promptIn(filling.content);
  const content = prompt === undefined ? filling.content : filling.content.cut(1);
  // An empty element keeps no spelling for the space before its end tag, so the writer can indent
  // it once it is filled.
  const tail = filling.tail || (content.size ? '' : undefined);
  const leaf = known.rule?.holds === 'empty' && !filling.content.size && !lead;
  const blockShape: Shape = leaf ? 'blockLeaf' : filling.blocks ? 'container' : 'textblock';
  const shape: Shape = inline ? (leaf ? 'inlineLeaf' : 'inline') : blockShape;
  const isUsual = !texts && !inEndTag && prompt === undefined;
  return nodeFor(known, shape, content, before, lead, tail, isUsual ? undefined : { texts, inEndTag, prompt });
}
