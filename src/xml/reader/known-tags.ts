// What the reader remembers of a file's habits. A long list has the same tags, spaces and short texts over and over.

import { Fragment, type Node } from 'prosemirror-model';
import { nodeWith, type Spelling } from '../../document/element.ts';
import { elementType, schema, type Shape } from '../../document/schema.ts';
import { GRAMMAR, type ElementRule } from '../../ead/grammar.ts';
import type { Entities } from '../entities.ts';
import type { Filling } from './frame.ts';
import type { Scanner } from './scanner.ts';
import { readStartTag, type Namespaces, type StartTag } from './start-tag.ts';

/** White space and a start tag that came at some point before, and may well come there again. */
export interface Sequel {
  readonly raw: string;
  /** The white space. */
  readonly before: string;
  readonly known: KnownTag;
  /** The element that it stood in, and the namespaces there. */
  readonly parent: ElementRule | undefined;
  readonly namespaces: Namespaces;
}

/** A point in the markup, such as the end of a title, with the last two sequels that it had. */
export interface Cue {
  latest: Sequel | undefined;
  earlier: Sequel | undefined;
}

/** A start tag, with the nodes made from it so far. Elements that are spelled alike share their attributes object. */
export interface KnownTag {
  readonly tag: StartTag;
  /** As it is written. Undefined for a tag that will not come again, such as one with an id. */
  readonly raw: string | undefined;
  readonly name: string;
  readonly rule: ElementRule | undefined;
  readonly endTag: string;
  readonly atStart: Cue;
  readonly atEnd: Cue;
  readonly templates: { readonly shape: Shape; readonly spelling: Spelling; readonly node: Node }[];
}

type Element = Pick<KnownTag, 'name' | 'rule' | 'endTag' | 'atStart' | 'atEnd'>;

const MAX_KNOWN_TAGS = 5000;
const MAX_TEMPLATES = 24;
/** The most characters in a text that is shared: enough for a number or a range of years. */
const LONGEST_SHARED = 12;
const MOST_SHARED = 20_000;

const newCue = (): Cue => ({ latest: undefined, earlier: undefined });

export class KnownTags {
  private readonly tags = new Map<Namespaces, Map<string, KnownTag>>();
  private readonly elements = new Map<string, Element>();
  private readonly texts = new Map<string, readonly Node[]>();

  constructor(
    private readonly entities: Entities,
    /** The namespace whose elements are EAD's: that of the root. */
    private readonly namespace: string | undefined,
  ) {}

  /** At `<`: reads a start tag. */
  read(scanner: Scanner, namespaces: Namespaces): KnownTag {
    const start = scanner.at;
    const end = scanner.text.indexOf('>', start) + 1;
    const raw = scanner.text.slice(start, end);
    const seen = raw.includes(' id=') ? undefined : this.tagsIn(namespaces);
    const old = seen?.get(raw);
    if (old) {
      scanner.at = end;
      return old;
    }
    const tag = readStartTag(scanner, namespaces, this.entities);
    const { name, rule, endTag, atStart, atEnd } = this.elementOf(tag);
    if (!seen || scanner.at !== end || seen.size >= MAX_KNOWN_TAGS)
      return { tag, raw: undefined, name, rule, endTag, atStart, atEnd, templates: [] };
    const known = { tag, raw, name, rule, endTag, atStart: newCue(), atEnd: newCue(), templates: [] };
    seen.set(raw, known);
    return known;
  }

  /**
   * The content of an element that holds just `text`. Equal short fields share their text node. Each has a fragment of
   * its own, by which edits and fixes recognize it.
   */
  contentOf(text: string, inline: boolean): Fragment {
    if (!text) return Fragment.empty;
    if (inline || text.length > LONGEST_SHARED) return Fragment.from(schema.text(text));
    let nodes = this.texts.get(text);
    if (!nodes) {
      nodes = [schema.text(text)];
      if (this.texts.size < MOST_SHARED) this.texts.set(text, nodes);
    }
    return Fragment.fromArray(nodes);
  }

  private tagsIn(namespaces: Namespaces): Map<string, KnownTag> {
    let seen = this.tags.get(namespaces);
    if (!seen) {
      seen = new Map<string, KnownTag>();
      this.tags.set(namespaces, seen);
    }
    return seen;
  }

  private elementOf({ written, local, namespace }: StartTag): Element {
    const isOwn = namespace === this.namespace;
    const key = isOwn ? written : `{}${written}`;
    let element = this.elements.get(key);
    if (!element) {
      const rule = isOwn ? GRAMMAR.get(local) : undefined;
      const name = rule?.name ?? (GRAMMAR.has(written) ? `{}${written}` : written);
      element = { name, rule, endTag: `</${written}>`, atStart: newCue(), atEnd: newCue() };
      this.elements.set(key, element);
    }
    return element;
  }
}

/** What only few elements have: a spelling of their text or their end tag, or a prompt. */
type Rarities = Pick<Spelling, 'texts' | 'inEndTag' | 'prompt'>;

/** The node for an element of the file. */
export function nodeFor(
  known: KnownTag,
  shape: Shape,
  content: Filling['content'],
  before: string,
  lead: string,
  tail: string | undefined,
  rarities?: Rarities,
): Node {
  if (!rarities) {
    for (const { shape: other, spelling, node } of known.templates)
      if (other === shape && spelling.before === before && spelling.tail === tail && spelling.lead === lead)
        return nodeWith(node.type, node.attrs, content);
  }
  const { tag, name } = known;
  const { prefix, inStartTag, selfClosing, attributes } = tag;
  const { texts, inEndTag = '', prompt } = rarities ?? {};
  const spelling: Spelling = { before, lead, tail, prefix, inStartTag, inEndTag, selfClosing, texts, prompt };
  const node = nodeWith(elementType(name, shape), { name, attributes, spelling }, content);
  if (!rarities && known.raw && known.templates.length < MAX_TEMPLATES) known.templates.push({ shape, spelling, node });
  return node;
}
