import type { Node } from 'prosemirror-model';
import { create } from 'xmlbuilder2';
import { today } from '../../cleanup/revisions.ts';
import {
  accessPointsOf,
  creatorKindOf,
  mainEntryOf,
  type NamedAgent,
  originatorsOf,
} from '../../description/agents.ts';
import { marcAnalogOf } from '../../description/analogs.ts';
import { amountsIn, hasNumber } from '../../description/extents.ts';
import { addressOf, callNumberOf, identifierKindOf, identifierNameOf } from '../../description/identifiers.ts';
import { isTellingLabel } from '../../description/labels.ts';
import { languageOf, languagesOf } from '../../description/languages.ts';
import { relatorsIn } from '../../description/relators.ts';
import { asRead } from '../../description/wording.ts';
import { elementsIn, fieldsOf, hasWordsIn, lettersOf, plainText, valueIn } from '../../document/describe.ts';
import { nameOf } from '../../document/element.ts';
import { valueOf } from '../../document/selector.ts';
import { forBuilder } from '../../xml/markup.ts';
import { Collection, isWebAddress } from '../collection.ts';
import { paragraphsOf, spelledOut } from '../plain-notes.ts';
import { closed, type Field, field, type Subfield } from './field.ts';
import { heading } from './headings.ts';
import { noteFields } from './notes.ts';
import { codedDates, dateNotes, titleFields } from './title-and-dates.ts';

/** A record holds 99,999 bytes. */
const MOST_BYTES = 95_000;

/** A 300 for each amount. Where details or loose words may speak of any of them, they share one. */
function extentFields(physdesc: Node): Field[] {
  const parts = (name: string): string =>
    elementsIn(physdesc)
      .filter((child) => nameOf(child) === name)
      .map((part) => asRead(part).replace(/^[\s,;:]+/, ''))
      .filter(Boolean)
      .join(', ');
  const amounts = amountsIn(physdesc);
  const isOnlyParts = physdesc.children.every(
    (child) => /^(extent|physfacet|dimensions)$/.test(nameOf(child)) || !hasWordsIn(child.textContent),
  );
  if (!amounts.length || !isOnlyParts) {
    const text = paragraphsOf(physdesc).map(spelledOut).join(' ');
    return [
      hasNumber(asRead(physdesc)) && (!isTellingLabel(physdesc) || marcAnalogOf(physdesc)?.tag === '300')
        ? field('300', '  ', ['a', text])
        : field('500', '  ', ...closed([['a', text]])),
    ];
  }
  const details = parts('physfacet');
  const sizes = parts('dimensions');
  const applies: Subfield = ['3', isTellingLabel(physdesc) ? (valueIn(physdesc, 'label') ?? '') : ''];
  if (!details && !sizes) return amounts.map((amount) => field('300', '  ', applies, ['a', amount]));
  const before = (text: string, next: string): string => (text && next ? text.replace(/[\s,;:]*$/, next) : text);
  const beforeSizes = sizes && ' ;';
  return [
    field(
      '300',
      '  ',
      applies,
      ['a', before(amounts.join(', '), details ? ' :' : beforeSizes)],
      ['b', before(details, beforeSizes)],
      ['c', sizes],
    ),
  ];
}

function identifierFields({ unit }: Collection): Field[] {
  const callNumber = callNumberOf(unit);
  return fieldsOf(unit, 'unitid').flatMap((node) => {
    const text = plainText(node);
    const kind = identifierKindOf(node);
    const address = addressOf(node);
    if (!text || kind === 'address') return [];
    if (node === callNumber) return field('099', '  ', ['a', text]);
    if (kind === 'link')
      return isWebAddress(address)
        ? field('856', '42', ['3', 'Permanent link'], ['u', address ?? ''])
        : field('024', '8 ', ['a', address ?? text]);
    if (kind === 'accession') return field('541', '  ', ...closed([['e', text]]));
    const name =
      kind === 'former' ? 'Former identifier' : (kind !== 'call' && identifierNameOf(node)) || 'Other identifier';
    return field('500', '  ', ...closed([['a', `${name}: ${text}`]]));
  });
}

/** An 852 for each repository. Where the papers are kept goes with the first. */
function holdingFields(collection: Collection): Field[] {
  const places = collection
    .fields('physloc')
    .flatMap(paragraphsOf)
    .map((place): Subfield => ['z', spelledOut(place)]);
  const holders = collection.repositories.map(({ name, units, address }): Subfield[] => [
    ['a', name],
    ...units.map((unit): Subfield => ['b', unit]),
    ['e', address],
  ]);
  const [first = [], ...others] = holders;
  return [[...first, ...places], ...others].map((subfields) => field('852', '  ', ...subfields));
}

function linkFields(collection: Collection): Field[] {
  const objects = collection.all('archdesc/did/dao, archdesc/dao, archdesc/did/daogrp/daoloc, archdesc/daogrp/daoloc');
  return [
    ...(collection.address ? [field('856', '42', ['3', 'Finding aid'], ['u', collection.address])] : []),
    ...objects.flatMap((object) => {
      const address = valueOf(object, 'href')?.trim() ?? '';
      return isWebAddress(address)
        ? field('856', '41', ['u', address], ['z', valueOf(object, 'title')?.trim() || plainText(object)])
        : [];
    }),
  ];
}

function sourceField(collection: Collection): Field[] {
  const [eadid] = collection.all('eadheader/eadid');
  const agency = eadid && valueIn(eadid, 'mainagencycode')?.replace(/^US-/i, '');
  return agency ? [field('040', '  ', ['a', agency], ['b', languageOf(collection.doc) ?? ''], ['c', agency])] : [];
}

/** Two mentions of one name as one, with the roles of both. */
function merged(first: NamedAgent, second: NamedAgent): NamedAgent {
  const isVague = first.entry !== 'main' && /^(name|origination)$/.test(nameOf(first.node));
  const kept = isVague || second.entry === 'main' ? second : first;
  if (!first.roles.length && !second.roles.length) return kept;
  // Beside another role, that of a creator no longer goes without saying.
  const all = [first, second].flatMap(({ roles, part }) =>
    !roles.length && part === 'creator' ? relatorsIn(part) : roles,
  );
  return { ...kept, roles: [...new Map(all.map((role) => [role.term ?? role.code, role])).values()] };
}

/** The fields of the names and terms. Someone who is named twice, other than as a subject, has one with all roles. */
function headingFields({ unit }: Collection): Field[] {
  const mainEntry = mainEntryOf(unit);
  const agents = [
    ...originatorsOf(unit).map((agent): NamedAgent => ({
      ...agent,
      entry: agent.node === mainEntry ? 'main' : agent.entry === 'subject' ? 'subject' : 'added',
    })),
    ...accessPointsOf(unit),
  ];
  const isSubject = ({ entry = 'subject' }: NamedAgent): boolean => entry === 'subject';
  const byName = new Map<string, NamedAgent>();
  for (const agent of agents.filter((one) => !isSubject(one))) {
    const name = lettersOf((plainText(agent.node) || asRead(agent.node)) + (agent.looseDates ?? ''));
    const twin = byName.get(name);
    byName.set(name, twin ? merged(twin, agent) : agent);
  }
  return [...byName.values(), ...agents.filter(isSubject)].map((agent) => heading(agent, agent.entry ?? 'subject'));
}

function dataFields(collection: Collection): Field[] {
  const { unit } = collection;
  const languages = languagesOf(unit);
  const creators = creatorKindOf(unit);
  const fields: Field[] = [
    ...sourceField(collection),
    field('041', '  ', ...(languages.length > 1 ? languages : []).map((code): Subfield => ['a', code])),
    ...identifierFields(collection),
    ...titleFields(collection, mainEntryOf(unit) !== undefined),
    ...headingFields(collection),
    ...collection.fields('physdesc').flatMap(extentFields),
    ...dateNotes(collection),
    ...collection.wordedOriginations.map((text) => field('500', '  ', ...closed([['a', text]]))),
    ...holdingFields(collection),
    ...linkFields(collection),
    ...[...collection.fields('langmaterial|materialspec'), ...collection.notes].flatMap((note) =>
      noteFields(note, creators),
    ),
  ];
  const seen = new Set<string>();
  let bytes = 0;
  return fields
    .map((one) => ({ ...one, subfields: one.subfields.filter(([, text]) => text) }))
    .filter((one) => {
      const key = JSON.stringify(one);
      if (!one.subfields.length || seen.has(key)) return false;
      seen.add(key);
      bytes += new TextEncoder().encode(key).length;
      return bytes < MOST_BYTES;
    })
    .sort((a, b) => Number(a.tag) - Number(b.tag));
}

/** The 40 characters of field 008 for mixed materials. */
function fixedField(collection: Collection, day: string): string {
  const [language = 'und'] = languagesOf(collection.unit);
  return `${day.replaceAll('-', '').slice(2)}${codedDates(collection)}xx ${' '.repeat(17)}${language} d`;
}

/** A MARC 21 record of the collection. */
export function marcXml(doc: Node, day: string = today()): string {
  const collection = new Collection(doc);
  const { level } = collection;
  const record = create({ version: '1.0', encoding: 'UTF-8' })
    .ele('http://www.loc.gov/MARC21/slim', 'collection')
    .ele('record');
  const isSubunit = /series|file|subgrp|subfonds/.test(level) || valueIn(collection.unit, 'otherlevel') === 'subunit';
  const bibliographicLevel = level === 'item' ? 'm' : isSubunit ? 'd' : 'c';
  record.ele('leader').txt(`00000np${bibliographicLevel}aa2200000ui 4500`);
  record.ele('controlfield', { tag: '008' }).txt(fixedField(collection, day));
  for (const { tag, indicators, subfields } of dataFields(collection)) {
    const element = record.ele('datafield', { tag, ind1: indicators[0], ind2: indicators[1] });
    for (const [code, text] of subfields) element.ele('subfield', { code }).txt(forBuilder(text));
  }
  return `${record.end({ prettyPrint: true })}\n`;
}
