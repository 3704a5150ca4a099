import type { Node } from 'prosemirror-model';
import { create } from 'xmlbuilder2';
import { accessPointsOf, isMaker, isName, type NamedAgent, originatorsOf } from '../description/agents.ts';
import { dublinCoreAnalogOf, marcAnalogOf } from '../description/analogs.ts';
import { isOfPapers } from '../description/dates/dates.ts';
import { amountsIn } from '../description/extents.ts';
import { addressOf, identifierKindOf } from '../description/identifiers.ts';
import { capitalized, isTellingLabel } from '../description/labels.ts';
import { languagesOf } from '../description/languages.ts';
import { titlesOf, wordsOfTitle } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { hasWordsIn, plainText, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { DUBLIN_CORE_ELEMENTS } from '../ead/analogs.ts';
import { XSI_NAMESPACE } from '../ead/flavour.ts';
import { forBuilder } from '../xml/markup.ts';
import { Collection } from './collection.ts';
import { paragraphsOf, spelledOut } from './plain-notes.ts';

const OAI_DC = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const DC = 'http://purl.org/dc/elements/1.1/';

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

type Value = readonly [element: string | undefined, text: string];

/** Simple Dublin Core has no element for a donor, who made nothing of the papers. */
function nameValue({ node, part, roles, looseDates }: NamedAgent, isOriginator: boolean): Value {
  const words = plainText(node).replace(/[\s,;:]+$/, '') || (valueIn(node, 'normal') ?? '');
  const name = looseDates ? `${words}, ${looseDates}` : words;
  if (nameOf(node) === 'title' && marcAnalogOf(node)?.tag.startsWith('7')) return ['relation', name];
  if (part === 'donor') {
    // Someone may have owned the papers, or lent or sold them, without being where the repository got them.
    const role = roles.find(({ term }) => term && !/^(donor|source)$/.test(term))?.term;
    return ['description', `${role ? capitalized(role) : 'Source of acquisition'}: ${name}`];
  }
  if (!isName(node) && !isOriginator) return [dublinCoreAnalogOf(node) ?? CROSSWALK[nameOf(node)] ?? 'subject', name];
  if (isMaker(part)) return [isOriginator || part === 'creator' ? 'creator' : 'contributor', name];
  return [part === 'contributor' ? 'contributor' : 'subject', name];
}

function formatsOf(physdesc: Node): string[] {
  const isOnlyAmounts = physdesc.children.every(
    (child) => nameOf(child) === 'extent' || !hasWordsIn(child.textContent),
  );
  return isOnlyAmounts && !isTellingLabel(physdesc) ? amountsIn(physdesc) : paragraphsOf(physdesc).map(spelledOut);
}

function identifierValue(unitid: Node): Value {
  const kind = identifierKindOf(unitid);
  const text = kind === 'link' ? (addressOf(unitid) ?? plainText(unitid)) : plainText(unitid);
  const label = kind === 'accession' ? 'Accession number: ' : kind === 'former' ? 'Former identifier: ' : '';
  return [kind === 'address' ? undefined : 'identifier', label + text];
}

function valuesOf(collection: Collection): Value[] {
  const { unit } = collection;
  const each = (element: string, texts: readonly string[]): Value[] => texts.map((text) => [element, text]);
  const languages = languagesOf(unit);
  return [
    ...each('title', [
      collection.title,
      ...titlesOf(unit)
        .slice(1)
        .flatMap(({ node, kind }) => (kind === 'sorting' ? [] : wordsOfTitle(node))),
    ]),
    ...originatorsOf(unit).map((agent) => nameValue(agent, true)),
    ...accessPointsOf(unit).map((agent) => nameValue(agent, false)),
    ...collection.notes.map((note): Value => [
      dublinCoreAnalogOf(note) ?? CROSSWALK[nameOf(note)],
      paragraphsOf(note).map(spelledOut).join('\n\n'),
    ]),
    ...each('description', collection.wordedOriginations),
    ...each(
      'publisher',
      collection.repositories.map(({ name, units }) => [name, ...units].filter(Boolean).join(', ')),
    ),
    ...collection.dates.map(({ node }): Value => [
      isOfPapers(node) ? 'date' : 'description',
      asRead(node).replace(/[,;]$/, ''),
    ]),
    ['type', collection.level === 'item' ? '' : 'Collection'],
    ...each('format', collection.fields('physdesc').flatMap(formatsOf)),
    ...collection.fields('unitid').map(identifierValue),
    ['identifier', collection.address ?? ''],
    ...each('language', languages.length ? languages : collection.fields('langmaterial').map(asRead)),
  ];
}

/** A Dublin Core record of the collection, as OAI-PMH carries it. */
export function dublinCore(doc: Node): string {
  const values = valuesOf(new Collection(doc));
  const record = create({ version: '1.0', encoding: 'UTF-8' })
    .ele(OAI_DC, 'oai_dc:dc', { 'xmlns:dc': DC })
    .att(XSI_NAMESPACE, 'xsi:schemaLocation', `${OAI_DC} http://www.openarchives.org/OAI/2.0/oai_dc.xsd`);
  for (const name of DUBLIN_CORE_ELEMENTS)
    for (const text of new Set(values.flatMap(([own, value]) => (own === name && value ? value : []))))
      record.ele(DC, `dc:${name}`).txt(forBuilder(text));
  return `${record.end({ prettyPrint: true })}\n`;
}
