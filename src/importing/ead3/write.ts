import { toCommentText } from '../../document/element.ts';
import type { Work } from '../../document/large/work.ts';
import { linkAttribute, XLINK_VALUES } from '../../ead/flavour.ts';
import { GRAMMAR, isComponentName } from '../../ead/grammar.ts';
import { toXmlText } from '../../ead/values.ts';
import { newTags, spelledTags, textMarkup } from '../../xml/markup.ts';
import { canHave, holdsElements, isMade, trimmed, type Made } from './made.ts';
import type { Aside } from './source.ts';

const INDENT = '  ';
const ELEMENTS_BETWEEN_PAUSES = 2000;

export const commentMarkup = (text: string): string => `<!--${toCommentText(toXmlText(text))}-->`;

const asideMarkup = ({ kind, text }: Aside): string => (kind === 'comment' ? `<!--${text}-->` : `<?${text}?>`);

/** Writes what a conversion has made as EAD with a namespace, one block to a line. */
export class MadeWriter {
  readonly parts: string[] = [];
  /** For each element in the order of the start tags, where in the EAD3 file it comes from. */
  readonly origins: number[] = [];
  private pauseAt = ELEMENTS_BETWEEN_PAUSES;

  /** `size` is that of the EAD3 document, by which progress is told. */
  constructor(
    private readonly aliases: ReadonlyMap<string, string>,
    private readonly size: number,
  ) {}

  /** Writes an element that starts a line, and pauses between the components in it. */
  *writing(made: Made, indent: string): Work<void> {
    if (!isComponentName(made.name) && !/^(ead|archdesc|dsc)$/.test(made.name)) return this.block(made, indent);
    const endTag = this.open(made);
    this.kept(made, indent + INDENT);
    for (const child of made.children) {
      if (isMade(child)) {
        this.startLine(child, indent + INDENT);
        yield* this.writing(child, indent + INDENT);
      } else {
        this.between(child, indent + INDENT);
      }
      if (this.origins.length < this.pauseAt) continue;
      this.pauseAt = this.origins.length + ELEMENTS_BETWEEN_PAUSES;
      yield (this.origins.at(-1) ?? 0) / this.size;
    }
    this.parts.push(`\n${indent}${endTag}`);
  }

  private startLine(made: Made, indent: string): void {
    if (!holdsElements(made.name)) this.kept(made, indent);
    this.parts.push(`\n${indent}`);
  }

  private kept({ kept }: Made, indent: string): void {
    if (kept.length) this.parts.push(`\n${indent}${commentMarkup(` From EAD3: ${kept.join('; ')} `)}`);
  }

  /** Writes what stands between blocks and is no element. */
  private between(child: Aside | string, indent: string): void {
    const markup = typeof child === 'string' ? textMarkup(child.trim()) : asideMarkup(child);
    if (markup) this.parts.push(`\n${indent}${markup}`);
  }

  private block(made: Made, indent: string): void {
    if (!holdsElements(made.name)) return this.line({ ...made, children: trimmed(made.children) }, indent);
    const endTag = this.open(made);
    const start = this.parts.length;
    this.kept(made, indent + INDENT);
    for (const child of made.children) {
      if (isMade(child)) {
        this.startLine(child, indent + INDENT);
        this.block(child, indent + INDENT);
      } else {
        this.between(child, indent + INDENT);
      }
    }
    this.parts.push(this.parts.length > start ? `\n${indent}${endTag}` : endTag);
  }

  private line(made: Made, indent: string): void {
    const endTag = this.open(made);
    let text = '';
    const flush = (): void => {
      this.parts.push(textMarkup(text.replace(/[ \t\r\n]+/g, ' ')));
      text = '';
    };
    for (const child of GRAMMAR.get(made.name)?.holds === 'empty' ? trimmed(made.children) : made.children) {
      if (typeof child === 'string') {
        text += child;
        continue;
      }
      flush();
      if (!isMade(child)) this.parts.push(asideMarkup(child));
      else if (holdsElements(child.name)) this.block(child, indent);
      else this.line(child, indent);
    }
    flush();
    this.parts.push(endTag);
  }

  /** Writes a start tag, and returns its end tag. */
  private open(made: Made): string {
    const linkType = GRAMMAR.get(made.name)?.linkType;
    const values = new Map(made.attributes);
    if (made.isInternal && canHave(made.name, 'audience')) values.set('audience', 'internal');
    if (linkType) values.set('linktype', linkType);
    const attributes = [...values].map(([name, value]) => ({
      name: linkType ? linkAttribute(name, 'schema') : name,
      value: this.valueOf(name, value, !!linkType),
    }));
    const { opening, endTag } = newTags(made.name, attributes) ?? spelledTags(made.name, attributes, {});
    this.parts.push(`${opening}>`);
    this.origins.push(made.pos);
    return endTag;
  }

  private valueOf(name: string, value: string, isLink: boolean): string {
    if (name === 'target') return this.finalId(value.trim());
    return isLink && /^(show|actuate)$/.test(name) ? (XLINK_VALUES.get(value) ?? value) : value;
  }

  /** The element that took over an id may have lost its own tag in turn. */
  private finalId(id: string): string {
    const seen = new Set<string>();
    let current = id;
    for (let next = this.aliases.get(id); next && !seen.has(next); next = this.aliases.get(next)) {
      seen.add(next);
      current = next;
    }
    return current;
  }
}
