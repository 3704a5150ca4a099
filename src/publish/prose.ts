import type { Node } from 'prosemirror-model';
import { childNamed, childrenOf, plainText, titleOf } from '../document/describe.ts';
import { attribute, isComponent, isElement, isRun, nameOf, type Placed } from '../document/element.ts';
import { fileOf } from '../document/file-facts.ts';
import { idOf } from '../document/ids.ts';
import { kindOf } from '../document/schema.ts';
import { valueOf } from '../document/selector.ts';
import { plainName } from '../ead/element-names.ts';
import { GROUPS } from '../ead/element-table.ts';
import { isPrivate } from './audience.ts';
import { escaped, liveAddress, tag } from './html.ts';

const isHidden = (node: Node): boolean => isPrivate(node) || attribute(node, 'altrender')?.trim() === 'nodisplay';
const isLink = (node: Node): boolean => ['href', 'target', 'entityref'].some((name) => valueOf(node, name));

/** Whether a reader sees anything of `node`. A heading over nothing but hidden things is hidden too. */
export function isShown(node: Node): boolean {
  if (node.isText) return !!node.textContent.trim();
  if (isHidden(node)) return false;
  if (isComponent(node) || isLink(node) || nameOf(node) === 'lb') return true;
  const content = node.children.filter((child) => nameOf(child) !== 'head');
  return (
    content.some(isShown) || (content.length < node.childCount && !content.some(hides) && node.children.some(isShown))
  );
}
const hides = (node: Node): boolean => !node.isText && (isHidden(node) || node.children.some(hides));

/** The children that a reader sees, with those of entities in their place. */
export function shownIn(parent: Placed): Placed[] {
  return childrenOf(parent).flatMap((child) =>
    kindOf(child.node) === 'entity' ? shownIn(child) : isShown(child.node) ? child : [],
  );
}

/** The words of `node` that a reader sees. */
export function shownText(node: Node | undefined): string {
  const kept = (inner: Node): Node =>
    inner.isText
      ? inner
      : inner.type.create(inner.attrs, inner.children.filter((child) => child.isText || !isHidden(child)).map(kept));
  return node && !isHidden(node) ? plainText(kept(node)) : '';
}

/** The HTML element for each value of `render`. */
const RENDERINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ italic: 'i', underline: 'u', super: 'sup', sub: 'sub', nonproport: 'code' }),
);
/** The elements that only need another name to be HTML. */
const PLAIN: ReadonlyMap<string, string> = new Map(
  Object.entries({ blockquote: 'blockquote', thead: 'thead', tbody: 'tbody', row: 'tr', addressline: 'div' }),
);
const NUMERATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ upperalpha: 'A', loweralpha: 'a', upperroman: 'I', lowerroman: 'i' }),
);
const LISTED = /^(physdesc|origination|repository|langmaterial|corpname|imprint|bibref|archref|langusage|linkgrp)$/;

/** Whether two neighbors in a line would read as one word: a title and its date, or a pointer's address and any text. */
function runTogether(first: Node | undefined, second: Node): boolean {
  if (!first || !second.isInline) return false;
  const ends = /\p{L}$/u.test(first.textContent);
  const starts = /^[\p{L}\p{N}]/u.test(second.textContent);
  const isPointer = (node: Node): boolean => /ptr$/.test(nameOf(node));
  return (
    (ends && (isPointer(second) || (starts && /^(date|unitdate|num)$/.test(nameOf(second))))) ||
    (starts && isPointer(first))
  );
}

export const anchorOf = ({ node, pos }: Placed): string => (idOf(node) ? `id-${idOf(node)}` : `at-${pos}`);

/** Turns the running text and the notes of one finding aid into HTML. */
export class Prose {
  private targets: Map<string, Node> | undefined;

  /** With `placed`, each block says where it stands in the document. */
  constructor(
    private readonly doc: Node,
    private readonly placed: boolean,
  ) {}

  marks({ node, pos }: Placed): Record<string, string | number | undefined> {
    return { id: idOf(node) && `id-${idOf(node)}`, 'data-pos': this.placed ? pos : undefined };
  }

  /** The HTML for the children of an element. `level` is the heading level to use among them. */
  content(parent: Placed, level: number, except?: Node): string {
    const { node } = parent;
    const children = childrenOf(parent).filter(
      (child) => child.node !== except && (child.node.isText || isShown(child.node) || nameOf(child.node) === 'entry'),
    );
    const separated = LISTED.test(nameOf(node));
    return children
      .map((child, index) => {
        const previous = children[index - 1]?.node;
        const next = children[index + 1]?.node;
        const html = this.html(child, level, node);
        const blank = (other: Node | undefined): boolean => !!other?.isText && !other.textContent.trim();
        const before = blank(previous) ? children[index - 2]?.node : previous;
        // Guidelines leave the punctuation between such parts to the display.
        const touching =
          separated &&
          before &&
          child.node.isInline &&
          isElement(child.node) &&
          !GROUPS.typography.has(nameOf(child.node)) &&
          !GROUPS.typography.has(nameOf(before)) &&
          (isElement(before) || (nameOf(child.node) === 'subarea' && before === previous));
        const gap = !touching
          ? runTogether(previous, child.node)
            ? ' '
            : ''
          : /[\p{L}\p{N})"]$/u.test(before.textContent) && !/^\s*[(,;:]/.test(child.node.textContent)
            ? nameOf(node) === 'physdesc' || nameOf(node) === 'origination'
              ? '; '
              : ', '
            : ' ';
        return blank(child.node) &&
          separated &&
          next &&
          previous &&
          isElement(previous) &&
          isElement(next) &&
          ![previous, next].some((other) => GROUPS.typography.has(nameOf(other)))
          ? ''
          : gap + html;
      })
      .join(node.inlineContent ? '' : '\n');
  }

  html(at: Placed, level: number, parent?: Node): string {
    const { node } = at;
    if (node.isText) return escaped(node.textContent);
    const name = nameOf(node);
    const marks = this.marks(at);
    const inner = (): string => this.content(at, level);
    if (!isElement(node)) return isRun(node) ? tag('div', inner(), marks) : inner();
    if (name === 'lb') return '<br>';
    if (name === 'head') return tag('p', tag('strong', inner()), marks);
    if (name === 'entry')
      return tag(
        this.doc.resolve(at.pos).node(-1).attrs.name === 'thead' ? 'th' : 'td',
        isHidden(node) ? '' : inner(),
        { ...marks, ...this.spans(at) },
      );
    if (GROUPS.notes.has(name) || /^(div|dsc|daodesc)$/.test(name)) return this.section(at, level, parent);
    if (name === 'list') return this.list(at, level);
    if (name === 'chronlist') return this.chronology(at, level);
    if (name === 'tgroup') return tag('table', inner(), marks);
    if (name === 'dao' || name === 'daoloc') return tag('div', this.link(at, '') + inner(), marks);
    if (name === 'indexentry') {
      const parts = shownIn(at).map((part) =>
        nameOf(part.node) === 'indexentry' ? this.html(part, level) : this.phrases(part, level),
      );
      return tag('div', parts.join(' '), { ...marks, class: 'entry' });
    }
    const plainTag = PLAIN.get(name);
    if (plainTag) return tag(plainTag, inner(), marks);
    if (!node.inlineContent && !node.isLeaf)
      return tag('div', inner(), { ...marks, class: name === 'p' ? 'paragraph' : undefined });
    const words = this.link(at, this.rendered(node, inner()));
    if (node.isInline) return marks.id ? tag('span', words, { id: marks.id }) : words;
    return tag(/<(div|[uod]l|table|p)\b/.test(words) ? 'div' : 'p', words, {
      ...marks,
      dir: 'auto',
      class: GROUPS.terms.has(name) ? 'term' : undefined,
    });
  }

  /** A line, or a group of lines, as words in a line. */
  phrases(at: Placed, level: number): string {
    if (at.node.inlineContent || at.node.isLeaf) return this.link(at, this.rendered(at.node, this.content(at, level)));
    return shownIn(at)
      .map((part) => this.phrases(part, level))
      .join(', ');
  }

  headingOf(at: Placed): string {
    return shownText(childNamed(at.node, 'head')) || plainName(nameOf(at.node));
  }

  private section(at: Placed, level: number, parent: Node | undefined): string {
    const head = shownIn(at).find(({ node }) => nameOf(node) === 'head');
    const name = nameOf(at.node);
    const silent = !head && (/^(descgrp|div|daodesc)$/.test(name) || (parent && nameOf(parent) === name));
    const heading = silent
      ? ''
      : tag(level > 6 ? 'p' : `h${level}`, head ? this.content(head, level) : escaped(plainName(name)), {
          class: level > 6 ? 'label' : undefined,
        });
    return tag('section', heading + this.content(at, silent ? level : level + 1, head?.node), {
      ...this.marks(at),
      id: anchorOf(at),
    });
  }

  private rendered(node: Node, html: string): string {
    const render = attribute(node, 'render')?.trim() ?? (/^(emph|title)$/.test(nameOf(node)) ? 'italic' : '');
    const style = render.replace(/^bold/, '');
    const styleTag = RENDERINGS.get(style);
    let shown = styleTag ? tag(styleTag, html) : style === 'smcaps' ? tag('span', html, { class: 'caps' }) : html;
    if (/quote/.test(style)) shown = style === 'singlequote' ? `‘${shown}’` : `“${shown}”`;
    return render.startsWith('bold') ? tag('b', shown) : shown;
  }

  private link({ node }: Placed, html: string): string {
    if (!isLink(node)) return html;
    const target = attribute(node, 'target')?.trim();
    const part = target === undefined ? undefined : this.target(target);
    const address =
      valueOf(node, 'href') ?? fileOf(this.doc).doctype?.entities.get(attribute(node, 'entityref') ?? '')?.systemId;
    const href = part ? `#id-${target}` : target ? undefined : liveAddress(address);
    const named =
      part &&
      (shownText(childNamed(childNamed(part, 'did'), 'unittitle')) ||
        (hides(part) ? plainName(nameOf(part)) : titleOf(part)));
    const words =
      html ||
      escaped(
        valueOf(node, 'title') ||
          named ||
          (/^dao/.test(nameOf(node)) && href ? 'Digital object' : target ? '' : (address ?? '')),
      );
    return href && !words.includes('<a ') ? tag('a', words, { href }) : words;
  }

  private target(id: string): Node | undefined {
    if (!this.targets) {
      const targets = new Map<string, Node>();
      this.targets = targets;
      this.doc.descendants((node) => {
        if (node.isText || isHidden(node)) return false;
        const own = idOf(node);
        if (own && isShown(node)) targets.set(own, node);
        return true;
      });
    }
    return this.targets.get(id);
  }

  private spans({ node, pos }: Placed): { colspan?: number; rowspan?: number } {
    const group = this.doc.resolve(pos).node(-2) as Node | undefined;
    const columns =
      group?.children.filter((child) => nameOf(child) === 'colspec').map((child) => attribute(child, 'colname')) ?? [];
    const [from = -1, to = -1] = ['namest', 'nameend'].map((name) =>
      attribute(node, name) ? columns.indexOf(attribute(node, name)) : -1,
    );
    return {
      colspan: from >= 0 && to > from ? to - from + 1 : undefined,
      rowspan: Number(attribute(node, 'morerows')) + 1 || undefined,
    };
  }

  private list(at: Placed, level: number): string {
    const parts = shownIn(at);
    const cells = (part: Placed): string =>
      // Each entry keeps both halves, or the term of one would stand over the text of the next.
      ['dt', 'dd']
        .map((half) => {
          const own = shownIn(part).filter(({ node }) => /^(label|head01)$/.test(nameOf(node)) === (half === 'dt'));
          return own.map((cell) => tag(half, this.content(cell, level), this.marks(cell))).join('') || tag(half, '—');
        })
        .join('');
    const isItem = ({ node }: Placed): boolean => /^(item|defitem|listhead)$/.test(nameOf(node));
    const items = parts
      .filter(isItem)
      .map((part) =>
        nameOf(part.node) === 'item' ? tag('li', this.content(part, level), this.marks(part)) : cells(part),
      );
    const type = attribute(at.node, 'type');
    const name = parts.some(({ node }) => nameOf(node) === 'defitem') ? 'dl' : type === 'ordered' ? 'ol' : 'ul';
    const numeration = name === 'ol' ? NUMERATIONS.get(attribute(at.node, 'numeration') ?? '') : undefined;
    return (
      parts
        .filter((part) => !isItem(part))
        .map((part) => this.html(part, level))
        .join('') +
      (items.length
        ? tag(name, items.join('\n'), {
            ...this.marks(at),
            type: numeration,
            class: type === 'simple' ? 'simple' : undefined,
          })
        : '')
    );
  }

  private chronology(at: Placed, level: number): string {
    const parts = shownIn(at);
    const isRow = ({ node }: Placed): boolean => /^(chronitem|listhead)$/.test(nameOf(node));
    const rows = parts.filter(isRow).map((row) => {
      const column = (first: boolean): string =>
        shownIn(row)
          .filter(({ node }) => /^(date|head01)$/.test(nameOf(node)) === first)
          .map((cell) => this.html(cell, level))
          .join('');
      const dates = column(true);
      const events = column(false);
      return tag('tr', tag(dates ? 'th' : 'td', dates, { scope: dates && 'row' }) + tag('td', events), this.marks(row));
    });
    return (
      parts
        .filter((part) => !isRow(part))
        .map((part) => this.html(part, level))
        .join('') + tag('table', tag('tbody', rows.join('\n')), { ...this.marks(at), class: 'chronology' })
    );
  }
}
