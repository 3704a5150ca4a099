import type { Node } from 'prosemirror-model';
import { plainText, rootOf } from '../document/describe.ts';
import { attribute, isComponent, isElement, nameOf, withContent } from '../document/element.ts';
import { select } from '../document/selector.ts';
import { CODE_LISTS, languageCodeFor } from '../ead/codes.ts';
import { GROUPS } from '../ead/element-table.ts';
import { liveAddress } from './html.ts';
import { publicCopy } from './public-copy.ts';

/** The public description of the collection, as catalog records need it. */
export class Collection {
  private readonly doc: Node;

  constructor(doc: Node) {
    const shallow = (node: Node): Node =>
      /^(ead|archdesc|dsc)$/.test(nameOf(node))
        ? withContent(node, node.children.filter((child) => !isComponent(child)).map(shallow))
        : node;
    this.doc = publicCopy(doc.type.create(doc.attrs, shallow(rootOf(doc).node)));
  }

  /** The elements at a path from the root. */
  all(path: string): Node[] {
    return select(rootOf(this.doc), path).map(({ node }) => node);
  }

  /** The elements at a path from the overview that have words. */
  fields(path: string): Node[] {
    return this.all(
      path
        .split(', ')
        .map((one) => `archdesc/did/${one}`)
        .join(', '),
    ).filter(plainText);
  }

  /** The collection's title, without the dates at its end. */
  get title(): string {
    const [title] = this.fields('unittitle');
    const last =
      title?.children.findLastIndex(
        (child) => nameOf(child) !== 'unitdate' && /[\p{L}\p{N}]/u.test(child.textContent),
      ) ?? -1;
    const words =
      title &&
      plainText(
        withContent(
          title,
          title.children.filter((child, index) => index <= last || (index === last + 1 && child.isText)),
        ),
      );
    const candidates = [words ?? '', plainText(this.all('eadheader/filedesc/titlestmt/titleproper')[0])];
    return candidates.map((text) => text.replace(/[\s,;:(]+$/, '')).find(Boolean) ?? 'Untitled';
  }

  get dates(): Node[] {
    return this.fields('unittitle/unitdate, unitdate');
  }

  /** Each name under a creator, or the creator's own text if none is tagged. */
  get creators(): Node[] {
    return this.fields('origination').flatMap((origination) => {
      const names = origination.children.filter((child) => GROUPS.terms.has(nameOf(child)) && plainText(child));
      return names.length ? names : origination;
    });
  }

  get terms(): Node[] {
    return this.all(`archdesc//controlaccess/${[...GROUPS.terms].join('|')}`).filter(plainText);
  }

  /** The notes, out of their groups. */
  get notes(): Node[] {
    return this.all('archdesc//*').filter(
      (node) => GROUPS.notes.has(nameOf(node)) && !/^(descgrp|controlaccess|index)$/.test(nameOf(node)),
    );
  }

  get languages(): string[] {
    const byName = (node: Node): string | undefined =>
      CODE_LISTS.get('langcode')!.find(({ name }) => name.split('; ').includes(plainText(node).replace(/\W+$/, '')))
        ?.code;
    return [
      ...new Set(
        this.all('archdesc/did/langmaterial/language').flatMap(
          (node) => languageCodeFor(attribute(node, 'langcode') ?? '') ?? byName(node) ?? [],
        ),
      ),
    ];
  }

  get address(): string | undefined {
    const [eadid] = this.all('eadheader/eadid');
    return [eadid && attribute(eadid, 'url'), plainText(eadid)]
      .map(liveAddress)
      .find((address) => /^https?:/i.test(address ?? ''));
  }
}

/** The paragraphs of a note, without its heading and the notes in it. A list is one paragraph. */
export function paragraphsOf(note: Node): string[] {
  if (note.inlineContent) return [spaced(note)].filter(Boolean);
  const own = note.children.filter((child) => nameOf(child) !== 'head' && !GROUPS.notes.has(nameOf(child)));
  const items = (list: Node): string =>
    list.children
      .filter((child) => nameOf(child) !== 'listhead')
      .map(plainText)
      .filter(Boolean)
      .join('; ');
  return own.map((child) => (/list$/.test(nameOf(child)) ? items(child) : plainText(child))).filter(Boolean);
}

/** The words of a line, with a space where two of its parts touch. */
export function spaced(line: Node): string {
  const parts = line.children.map((child) =>
    child.isText
      ? child.textContent
      : isElement(child) && !GROUPS.typography.has(nameOf(child))
        ? ` ${spaced(child)} `
        : nameOf(child) === 'lb'
          ? ' '
          : child.textContent,
  );
  return parts
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.;:)])|(?<=\() /g, '')
    .trim();
}
