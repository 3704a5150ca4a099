import type { Node } from 'prosemirror-model';
import { create } from 'xmlbuilder2';
import { plainText } from '../document/describe.ts';
import { attribute, nameOf, withContent } from '../document/element.ts';
import { XSI_NAMESPACE } from '../ead/flavour.ts';
import { forBuilder } from '../xml/markup.ts';
import { Collection, paragraphsOf, spaced } from './collection.ts';
import { analogOf } from './marc-headings.ts';

const OAI_DC = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const DC = 'http://purl.org/dc/elements/1.1/';

const ELEMENTS =
  'title creator subject description publisher contributor date type format identifier source language relation coverage rights'.split(
    ' ',
  );

const CROSSWALK: Readonly<Record<string, string | undefined>> = {
  abstract: 'description',
  scopecontent: 'description',
  bioghist: 'description',
  accessrestrict: 'rights',
  userestrict: 'rights',
  relatedmaterial: 'relation',
  altformavail: 'relation',
  geogname: 'coverage',
  genreform: 'type',
};

/** The element that an encoding analog names, if that is Dublin Core's. */
const namedBy = (node: Node): string | undefined =>
  ELEMENTS.find(
    (name) =>
      name ===
      attribute(node, 'encodinganalog')
        ?.trim()
        .toLowerCase()
        .replace(/^dc[:.]/, '')
        .split('.')[0],
  );

/** A Dublin Core record of the collection, as OAI-PMH carries it. */
export function dublinCore(doc: Node): string {
  const collection = new Collection(doc);
  const each = (
    nodes: readonly Node[],
    usual: (node: Node) => string | undefined,
    text: (node: Node) => string = plainText,
  ): (readonly [string | undefined, string])[] => nodes.map((node) => [namedBy(node) ?? usual(node), text(node)]);
  const values = [
    ['title', collection.title],
    ...each(collection.creators, () => 'creator', spaced),
    ...each(
      collection.terms,
      (node) => CROSSWALK[nameOf(node)] ?? (analogOf(node)?.tag.startsWith('7') ? 'contributor' : 'subject'),
    ),
    ...each(
      [...collection.fields('abstract'), ...collection.notes],
      (node) => CROSSWALK[nameOf(node)],
      (node) => paragraphsOf(node).join('\n\n'),
    ),
    ...each(
      collection.fields('repository'),
      () => 'publisher',
      (node) =>
        spaced(
          node.children.find((child) => nameOf(child) === 'corpname') ??
            withContent(
              node,
              node.children.filter((child) => nameOf(child) !== 'address'),
            ),
        ),
    ),
    ...each(collection.dates, () => 'date'),
    ['type', 'Collection'],
    ...each(collection.fields('physdesc'), () => 'format', spaced),
    ...each(collection.fields('unitid'), () => 'identifier'),
    ['identifier', collection.address ?? ''],
    ...(collection.languages.length ? collection.languages : collection.fields('langmaterial').map(plainText)).map(
      (language) => ['language', language],
    ),
  ];
  const record = create({ version: '1.0', encoding: 'UTF-8' })
    .ele(OAI_DC, 'oai_dc:dc', { 'xmlns:dc': DC })
    .att(XSI_NAMESPACE, 'xsi:schemaLocation', `${OAI_DC} http://www.openarchives.org/OAI/2.0/oai_dc.xsd`);
  for (const name of ELEMENTS)
    for (const text of new Set(values.flatMap(([own, value]) => (own === name && value ? value : []))))
      record.ele(DC, `dc:${name}`).txt(forBuilder(text));
  return `${record.end({ prettyPrint: true })}\n`;
}
