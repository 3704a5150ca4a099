import type { Node } from 'prosemirror-model';
import { groupIn, groupOfOrigination, isName } from '../../description/agents.ts';
import { isDateElement } from '../../description/dates/dates.ts';
import { capitalized, isTellingLabel } from '../../description/labels.ts';
import { withoutHiddenTargets } from '../../description/links.ts';
import { runTogether } from '../../description/spacing.ts';
import { styleOfTitle } from '../../description/statements.ts';
import { needsParentheses, separatorIn, suppliedTo, withSupplied } from '../../description/wording.ts';
import { childNamed, childrenOf, rootOf, valueIn } from '../../document/describe.ts';
import { attribute, isElement, isRun, nameOf, type Placed } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { idOf } from '../../document/ids.ts';
import { select, valueOf } from '../../document/selector.ts';
import { languageTag } from '../../ead/codes.ts';
import { plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { escaped, type HtmlAttributes, liveAddress, tag } from '../html.ts';
import { isHidden, isLink, isShown, shownCaptionOf, shownIn, shownTargetsIn, shownText, targetOf } from './shown.ts';
import { tableHtml } from './tables.ts';

/** The HTML element for each value of `render`. */
const RENDERINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ italic: 'i', underline: 'u', super: 'sup', sub: 'sub', nonproport: 'code' }),
);
/** The elements that only need another name to be HTML. */
const PLAIN: ReadonlyMap<string, string> = new Map(Object.entries({ blockquote: 'blockquote', addressline: 'div' }));
const NUMERATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ upperalpha: 'A', loweralpha: 'a', upperroman: 'I', lowerroman: 'i' }),
);

const linked = (words: string, href: string | undefined): string =>
  href && !words.includes('<a ') ? tag('a', words, { href }) : words;

/** Turns the running text and the notes of one finding aid into HTML. */
export class Prose {
  private targets: Map<string, Node> | undefined;

  private starts: Map<number, number> | undefined;
  private readonly anchors = new Map<number, string>();
  /** The parts that the profile keeps off the page. */
  private readonly suppressed: ReadonlySet<Node>;

  /** With `placed`, each block says where it stands in the document. */
  constructor(
    readonly doc: Node,
    private readonly placed: boolean,
    readonly display: Profile['display'],
  ) {
    this.suppressed = new Set(display.hide ? select(rootOf(doc), display.hide).map(({ node }) => node) : []);
  }

  shows = ({ node }: Placed): boolean => !this.suppressed.has(node) && isShown(node);

  /** Parts without an id are counted. Their positions would tell how much has been left out before them. */
  anchorOf({ node, pos }: Placed): string {
    if (idOf(node)) return `id-${idOf(node)}`;
    const anchor = this.anchors.get(pos) ?? `at-${this.anchors.size + 1}`;
    this.anchors.set(pos, anchor);
    return anchor;
  }

  marks({ node, pos }: Placed): HtmlAttributes {
    const lang = nameOf(node) === 'abstract' ? languageTag(attribute(node, 'langcode') ?? '') : undefined;
    return { id: idOf(node) && `id-${idOf(node)}`, lang, 'data-pos': this.placed ? pos : undefined };
  }

  /**
   * The HTML for the children of an element. `level` is the heading level to use among them. `line` is the element
   * that the words belong to, if `parent` is a run of loose text between blocks.
   */
  content(parent: Placed, level: number, except?: Node, line: Node = parent.node): string {
    const node = withoutHiddenTargets(parent.node);
    const children = childrenOf({ node, pos: parent.pos }).filter(
      (child) => child.node !== except && (child.node.isText || this.shows(child)),
    );
    if (!node.inlineContent) return children.map((child) => this.html(child, level, node)).join('\n');
    let html = '';
    let last: Node | undefined;
    children.forEach((child, index) => {
      const own = this.html(child, level, node);
      const previous = children[index - 1]?.node;
      const isSpace = child.node.isText && !own.trim();
      const separator = last && !isSpace ? separatorIn(line, last, child.node) : undefined;
      if (separator) html = html.trimEnd() + separator;
      else if (previous && runTogether(previous, child.node)) html += ' ';
      html += needsParentheses(node, child.node) ? `(${own.trim()})` : own;
      if (!isSpace) last = child.node;
    });
    return html;
  }

  html(at: Placed, level: number, parent?: Node): string {
    const { node } = at;
    if (node.isText) return escaped(node.textContent);
    const name = nameOf(node);
    const marks = this.marks(at);
    const inner = (): string => this.content(at, level);
    if (!isElement(node)) return isRun(node) ? tag('div', this.content(at, level, undefined, parent), marks) : inner();
    if (name === 'lb') return '<br>';
    if (name === 'head') return tag('p', tag('strong', inner()), marks);
    if (GROUPS.notes.has(name) || /^(div|dsc|daodesc)$/.test(name)) return this.section(at, level, parent);
    if (name === 'note' && node.isBlock && isTellingLabel(node)) {
      const label = tag('p', escaped(capitalized(valueIn(node, 'label') ?? '')), { class: 'label' });
      return tag('div', label + inner(), marks);
    }
    if (name === 'list') return this.list(at, level);
    if (name === 'chronlist') return this.chronology(at, level);
    if (name === 'tgroup')
      return tag(
        'table',
        tableHtml(at, (cell) => ({
          html: isHidden(cell.node) ? '' : this.content(cell, level),
          marks: this.marks(cell),
        })),
        marks,
      );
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
    // A name or a date within a sentence is explained by that sentence.
    const isInSentence =
      node.isInline && (isName(node) || isDateElement(node)) && (!parent || nameOf(parent) !== 'origination');
    const words =
      isInSentence && node.childCount ? this.link(at, this.rendered(node, inner())) : this.field(at, level, parent);
    if (node.isInline) return marks.id ? tag('span', words, { id: marks.id }) : words;
    return tag(/<(div|[uod]l|table|p)\b/.test(words) ? 'div' : 'p', words, {
      ...marks,
      dir: 'auto',
      class: GROUPS.terms.has(name) ? 'term' : undefined,
    });
  }

  /** A line, or a group of lines, as words in a line. */
  phrases(at: Placed, level: number): string {
    if (at.node.inlineContent || at.node.isLeaf) return this.field(at, level);
    return shownIn(at)
      .map((part) => this.phrases(part, level))
      .join(', ');
  }

  headingOf(at: Placed): string {
    return shownText(this.headOf(at)?.node) || plainName(nameOf(at.node));
  }

  /** The heading of a part. Where the profile supplies its own, only one that says something of the part is kept. */
  headOf(at: Placed): Placed | undefined {
    const head = shownIn(at).find(({ node }) => nameOf(node) === 'head');
    const isTelling =
      /^(bioghist|odd|div|descgrp)$/.test(nameOf(at.node)) || groupIn(at.node, undefined)?.entry === 'added';
    return this.display.standardHeadings && !isTelling ? undefined : head;
  }

  /** A line with the words that its attributes supply. */
  private field(at: Placed, level: number, parent?: Node): string {
    const group = parent && nameOf(parent) === 'origination' ? { ...groupOfOrigination(parent), roles: [] } : undefined;
    const { before, instead, after, attributes } = suppliedTo(at.node, group);
    const own = this.link(at, this.rendered(at.node, this.content(at, level)));
    return withSupplied(own, { before: escaped(before), instead: escaped(instead), after: escaped(after), attributes });
  }

  private section(at: Placed, level: number, parent: Node | undefined): string {
    const head = this.headOf(at);
    const name = nameOf(at.node);
    const silent = !head && (/^(descgrp|div|daodesc)$/.test(name) || (parent && nameOf(parent) === name));
    const heading = silent
      ? ''
      : tag(level > 6 ? 'p' : `h${level}`, head ? this.content(head, level) : escaped(plainName(name)), {
          class: level > 6 ? 'label' : undefined,
        });
    return tag('section', heading + this.content(at, silent ? level : level + 1, childNamed(at.node, 'head')), {
      ...this.marks(at),
      id: this.anchorOf(at),
    });
  }

  private rendered(node: Node, html: string): string {
    const render =
      (nameOf(node) === 'title' ? styleOfTitle(node) : valueIn(node, 'render')) ??
      (/^(emph|title)$/.test(nameOf(node)) ? 'italic' : '');
    const style = render.replace(/^bold/, '');
    const styleTag = RENDERINGS.get(style);
    let shown = styleTag ? tag(styleTag, html) : style === 'smcaps' ? tag('span', html, { class: 'caps' }) : html;
    if (/quote/.test(style)) shown = style === 'singlequote' ? `‘${shown}’` : `“${shown}”`;
    return render.startsWith('bold') ? tag('b', shown) : shown;
  }

  private link({ node }: Placed, html: string): string {
    if (!isLink(node)) return html;
    const target = targetOf(node);
    if (target) {
      this.targets ??= shownTargetsIn(this.doc);
      const part = this.targets.get(target);
      // The caption of a pointer to a hidden part would tell what that part is.
      return part ? linked(html || escaped(valueOf(node, 'title') || shownCaptionOf(part)), `#id-${target}`) : html;
    }
    const address =
      valueOf(node, 'href') ?? fileOf(this.doc).doctype?.entities.get(attribute(node, 'entityref') ?? '')?.systemId;
    const href = liveAddress(address);
    const caption = valueOf(node, 'title') || (/^dao/.test(nameOf(node)) && href ? 'Digital object' : (address ?? ''));
    return linked(html || escaped(caption), href);
  }

  /** The number that an ordered list starts at, if it continues the one before it. */
  private startOf({ node, pos }: Placed): number | undefined {
    if (valueIn(node, 'continuation') !== 'continues') return undefined;
    if (!this.starts) {
      const starts = new Map<number, number>();
      let next = 1;
      this.starts = starts;
      this.doc.descendants((list, at) => {
        if (list.isText || isHidden(list)) return false;
        if (nameOf(list) !== 'list' || valueIn(list, 'type') !== 'ordered') return true;
        if (valueIn(list, 'continuation') !== 'continues') next = 1;
        starts.set(at, next);
        next += list.children.filter((item) => nameOf(item) === 'item' && isShown(item)).length;
        return false;
      });
    }
    return this.starts.get(pos);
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
            start: name === 'ol' ? this.startOf(at) : undefined,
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
