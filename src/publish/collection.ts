import type { Node } from 'prosemirror-model';
import { isUndisplayed, without } from '../description/audience.ts';
import { titleText } from '../description/captions.ts';
import { datesOf, type UnitDate } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, hasWordsIn, plainText, rootOf, valueIn } from '../document/describe.ts';
import { attribute, createElement, isComponent, nameOf, withContent } from '../document/element.ts';
import { select } from '../document/selector.ts';
import { GROUPS } from '../ead/element-table.ts';
import { isWhole } from './audience.ts';
import { publicCopy } from './public-copy.ts';

/** The public description of the collection, as catalog records need it. */
export class Collection {
  readonly doc: Node;
  /** The `archdesc`, without its components. */
  readonly unit: Node;

  constructor(doc: Node) {
    const shallow = (node: Node): Node =>
      /^(ead|archdesc|dsc)$/.test(nameOf(node))
        ? withContent(node, node.children.filter((child) => !isComponent(child)).map(shallow))
        : node;
    const copy = publicCopy(withContent(doc, shallow(rootOf(doc).node)));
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
      GROUPS.notes.has(nameOf(node)) && !/^(descgrp|controlaccess|index|note)$/.test(nameOf(node));
    return [
      ...this.fields('abstract|note'),
      ...this.all('archdesc//*').filter(isNote),
      ...this.all('archdesc/note, archdesc/descgrp/note'),
    ];
  }

  /** Where the finding aid is on the web. */
  get address(): string | undefined {
    const [eadid] = this.all('eadheader/eadid');
    return [eadid && attribute(eadid, 'url'), plainText(eadid)]
      .find((address) => isWebAddress(address?.trim()))
      ?.trim();
  }

  /** The repository's name without its units and its address. */
  get repositoryName(): string {
    const [repository] = this.fields('repository');
    const name = repository && without((node) => /^(subarea|address|extptr)$/.test(nameOf(node)), repository);
    return asRead(name).replace(/^[\s,.;]+|[\s,;]+$/g, '');
  }
}

export const isWebAddress = (address: string | undefined): boolean => /^https?:\/\/\S+$/i.test(address ?? '');
