import type { Node } from 'prosemirror-model';
import { isName } from '../description/agents.ts';
import { isUndisplayed, without } from '../description/audience.ts';
import { titleText } from '../description/captions.ts';
import { withoutHiddenTargets } from '../description/links.ts';
import { datesOf, type UnitDate } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, hasWordsIn, plainText, rootOf, valueIn } from '../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  mapTree,
  nameOf,
  textNodes,
  withAttribute,
  withContent,
} from '../document/element.ts';
import { select, valueOf } from '../document/selector.ts';
import { GROUPS } from '../ead/element-table.ts';
import { isWhole } from './audience.ts';
import { isLink, shownCaptionOf, shownTargetsIn, targetOf } from './page/shown.ts';
import { publicCopy } from './public-copy.ts';

interface Repository {
  /** Without its units and its address. */
  readonly name: string;
  readonly units: readonly string[];
  readonly address: string;
}

/** The public description of the collection, as catalog records need it. */
export class Collection {
  readonly doc: Node;
  /** The `archdesc`, without its components. */
  readonly unit: Node;

  private targets: Map<string, Node> | undefined;

  constructor(private readonly source: Node) {
    const shallow = (node: Node): Node =>
      /^(ead|archdesc|dsc)$/.test(nameOf(node))
        ? withContent(node, node.children.filter((child) => !isComponent(child)).map(shallow))
        : node;
    const root = mapTree(shallow(rootOf(source).node), withoutHiddenTargets);
    const copy = publicCopy(withContent(source, root));
    // A term that is not displayed is there to be searched for, which is what a record is for too.
    this.doc = without((node) => isUndisplayed(node) && !GROUPS.terms.has(nameOf(node)) && !isWhole(node), copy);
    this.unit = childNamed(rootOf(this.doc).node, 'archdesc') ?? createElement('archdesc');
  }

  /** The elements at a path from the root. */
  all(path: string): Node[] {
    return select(rootOf(this.doc), path).map(({ node }) => node);
  }

  /** The elements at a path from the overview that say anything. */
  fields(path: string): Node[] {
    return this.all(`archdesc/did/${path}`).filter(asRead);
  }

  get level(): string {
    return valueIn(this.unit, 'level') ?? '';
  }

  /** The collection's title, without the dates at its end. */
  get title(): string {
    const candidates = [titleText(this.unit), asRead(this.all('eadheader/filedesc/titlestmt/titleproper')[0])];
    return candidates.find(hasWordsIn) ?? 'Untitled';
  }

  get dates(): UnitDate[] {
    return datesOf(this.unit).filter(({ node }) => asRead(node));
  }

  /** The notes of the overview and of the collection, out of their groups. */
  get notes(): Node[] {
    const isNote = (node: Node): boolean =>
      GROUPS.notes.has(nameOf(node)) && !/^(controlaccess|index|note)$/.test(nameOf(node));
    const notes = [
      ...this.fields('abstract|note'),
      ...this.all('archdesc//*').filter(isNote),
      ...this.all('archdesc/note, archdesc/descgrp/note'),
    ];
    const parts = partsNamedIn(this.unit);
    return notes
      .map((note) => withAttribute(withHeadingKept(note, notes), PART_OF_COLLECTION, parts.get(note)))
      .flatMap((note) => mapTree(note, (node) => this.inPlainWords(node)));
  }

  /** The statements of who made the papers that say more than their names, as "Attributed to" does. */
  get wordedOriginations(): string[] {
    const saysMore = (child: Node): boolean =>
      child.isText && /\p{L}|\?/u.test(child.textContent.replace(/\band\b/g, ''));
    return this.fields('origination')
      .filter((node) => node.children.some(isName) && node.children.some(saysMore))
      .map((node) => asRead(node));
  }

  /** A pointer with words for what it points to, or a quoted phrase with its quotation marks. */
  private inPlainWords(node: Node): Node {
    if (!node.isInline || node.isText) return node;
    if (/quote/.test(valueIn(node, 'render') ?? '') && /^[^"“‘]/.test(node.textContent))
      return withContent(node, [...textNodes('“'), ...node.children, ...textNodes('”')]);
    if (!isLink(node) || node.textContent.trim()) return node;
    const target = targetOf(node);
    const href = valueOf(node, 'href')?.trim() ?? '';
    if (target) this.targets ??= shownTargetsIn(this.source);
    const part = target ? this.targets?.get(target) : undefined;
    const words = part ? shownCaptionOf(part) : isWebAddress(href) && (valueOf(node, 'title')?.trim() || href);
    return words ? createElement('extref', words, { inline: true, attributes: { href } }) : node;
  }

  /** Where the finding aid is on the web. */
  get address(): string | undefined {
    const [eadid] = this.all('eadheader/eadid');
    return [eadid && attribute(eadid, 'url'), plainText(eadid)]
      .find((address) => isWebAddress(address?.trim()))
      ?.trim();
  }

  get repositories(): Repository[] {
    return this.fields('repository').map((node) => {
      const textsOf = (name: string): string[] =>
        select({ node: createElement('did', [node]), pos: 0 }, `repository//${name}`).map((part) =>
          asRead(part.node).replace(/^[\s,]+|[\s,;]+$/g, ''),
        );
      const isApart = (part: Node): boolean =>
        /^(subarea|address|extptr)$/.test(nameOf(part)) || (isLink(part) && isWebAddress(plainText(part)));
      const name = asRead(without(isApart, node)).replace(/^[\s,.;]+|[\s,;]+$/g, '');
      return { name, units: textsOf('subarea'), address: textsOf('addressline').filter(Boolean).join(', ') };
    });
  }
}

/** The words of headings that only name a kind of note. */
const PLAIN_HEADING_WORDS =
  /\b(?:scope|contents?|notes?|biograph\w*|histor\w*|administrative|sketch|conditions|governing|restrictions?|access|use|arrangement|information|related|materials?|processing|collection|and|of|on|the)\b/gi;

/** A note with its heading as a label, if that tells it from others of its kind, as "Series 2" does. */
function withHeadingKept(note: Node, notes: readonly Node[]): Node {
  const headingOf = (node: Node): string => plainText(childNamed(node, 'head'));
  const heading = headingOf(note);
  const hasRival = notes.some((other) => nameOf(other) === nameOf(note) && headingOf(other) !== heading);
  return hasRival && hasWordsIn(heading.replace(PLAIN_HEADING_WORDS, ''))
    ? withAttribute(note, 'label', heading)
    : note;
}

/** The attribute, never written out, in which each of a collection's `notes` has the part that it is limited to. */
export const PART_OF_COLLECTION = 'part';

/** A heading that limits its notes to a part of the collection. */
const NAMES_A_PART = /\b(?:(?:[Ss]ub-?)?[Ss]eries|[Bb]ox(?:es)?|[Ff]olders?|[Aa]ccessions?) (?:\d|[A-Z]\b|[IVX]+\b)/;

/** For each element in `node`, the nearest heading on it or around it that names a part of the collection. */
function partsNamedIn(node: Node, around?: string, parts = new Map<Node, string>()): Map<Node, string> {
  const heading = plainText(childNamed(node, 'head'));
  const part = NAMES_A_PART.test(heading) ? heading : around;
  if (part) parts.set(node, part);
  if (!node.inlineContent) for (const child of node.children) partsNamedIn(child, part, parts);
  return parts;
}

export const isWebAddress = (address: string | undefined): boolean => /^https?:\/\/\S+$/i.test(address ?? '');
