import type { Node } from 'prosemirror-model';
import { create } from 'xmlbuilder2';
import { today } from '../cleanup/revisions.ts';
import { spanOf } from '../document/dating.ts';
import { plainText } from '../document/describe.ts';
import { attribute, nameOf, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { languageCodeFor } from '../ead/codes.ts';
import { cover } from '../ead/dates/span.ts';
import { forBuilder } from '../xml/markup.ts';
import { Collection, paragraphsOf, spaced } from './collection.ts';
import { analogOf, closed, heading, type Field, type Subfield } from './marc-headings.ts';

/** The usual field of each note, with its first indicator and its subfield. */
const CROSSWALK: Readonly<Record<string, string>> = {
  abstract: '5203a',
  scopecontent: '5202a',
  bioghist: '545 a',
  arrangement: '351 b',
  accessrestrict: '506 a',
  userestrict: '540 a',
  prefercite: '524 a',
  acqinfo: '541 a',
  custodhist: '561 a',
  processinfo: '583 a',
  appraisal: '583 a',
  accruals: '584 a',
  altformavail: '530 a',
  originalsloc: '5351a',
  phystech: '340 a',
  otherfindaid: '555 a',
  relatedmaterial: '5441n',
  separatedmaterial: '5440n',
  bibliography: '581 a',
  langmaterial: '546 a',
  materialspec: '500 a',
  fileplan: '500 a',
  odd: '500 a',
  note: '500 a',
};

/** The note fields that an analog may name: the first indicators that each allows, the usual one first, and its subfields for prose. */
const NOTE_FIELDS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  254: [' ', 'a'],
  255: [' ', 'a'],
  340: [' ', 'a'],
  351: [' ', 'abc'],
  500: [' ', 'a'],
  504: [' ', 'a'],
  505: ['0128', 'a'],
  506: [' 01', 'a'],
  510: ['30124', 'a'],
  518: [' ', 'a'],
  520: [' 012348', 'a'],
  524: [' 8', 'a'],
  530: [' ', 'a'],
  533: [' ', 'an'],
  535: ['12', 'a'],
  538: [' ', 'a'],
  540: [' ', 'a'],
  541: [' 01', 'a'],
  544: [' 01', 'nad'],
  545: [' 01', 'a'],
  546: [' ', 'a'],
  555: [' 08', 'a'],
  561: [' 01', 'a'],
  580: [' ', 'a'],
  581: [' 8', 'a'],
  583: [' 01', 'a'],
  584: [' ', 'a'],
  590: [' ', 'a'],
};

/** A field holds 9,999 bytes and a record 99,999. */
const LONGEST_TEXT = 2400;
const MOST_BYTES = 95_000;

function noteFields(note: Node, person: boolean | undefined): Field[] {
  const usual = CROSSWALK[nameOf(note)]!;
  const analog = analogOf(note);
  const named = analog && NOTE_FIELDS[analog.tag] ? analog : undefined;
  const tag = named?.tag ?? usual.slice(0, 3);
  const [indicators, codes] = NOTE_FIELDS[tag]!;
  const own = usual.startsWith(tag);
  const wanted = [
    named?.indicators[0],
    tag === '545' && person !== undefined ? String(Number(!person)) : undefined,
    own ? usual[3] : undefined,
  ];
  const first = wanted.find((indicator) => indicator && indicators.includes(indicator)) ?? indicators.charAt(0);
  const code =
    [named?.code, own ? usual[4] : undefined].find((candidate) => candidate && codes.includes(candidate)) ??
    codes.charAt(0);
  const pieces = paragraphsOf(note).flatMap(
    (text) => text.match(new RegExp(`\\S(?:.{0,${LONGEST_TEXT}}(?:$|(?= ))|.{${LONGEST_TEXT}})`, 'gu')) ?? [],
  );
  return pieces.map((text) => ({ tag, indicators: `${first} `, subfields: closed([[code, text]]) }));
}

const isBulk = (date: Node): boolean => attribute(date, 'type') === 'bulk' || analogOf(date)?.code === 'g';
const ARTICLE = /^\W*(?:(?:the|an?|le|la|les|der|die|das|el|los|las|het|de) |l['’])/i;

function titleField(collection: Collection, hasMainEntry: boolean): Field {
  const { title, dates, languages } = collection;
  const datesText = (wanted: boolean): string =>
    dates
      .filter((date) => isBulk(date) === wanted)
      .map((date) => plainText(date).replace(/^\(|\)?[,;]?$/g, ''))
      .filter((text) => !title.includes(text))
      .join(', ');
  const spans = datesText(false);
  const bulk = datesText(true);
  const subfields: Subfield[] = [
    ['a', spans ? `${title.replace(/(?<=[a-z]{4}|\))\.$/, '')},` : title],
    ['f', spans],
    ['g', !bulk ? '' : `(${/bulk/i.test(bulk) ? '' : 'bulk '}${bulk})`],
  ];
  const article = ARTICLE.exec(title)?.[0] ?? '';
  const skipped: number =
    /^\W*(the|an?) $/i.test(article) || languages.some((code) => code !== 'eng') ? Math.min(9, article.length) : 0;
  const filled = subfields.filter(([, text]) => text);
  const [lastCode, lastText] = itemAt(filled, -1);
  return {
    tag: '245',
    indicators: `${Number(hasMainEntry)}${skipped}`,
    subfields: filled.with(-1, [lastCode, lastText.replace(/[.,]?$/, '.')]),
  };
}

function extentFields(description: Node): Field[] {
  const parts = (name: string): string[] =>
    description.children
      .filter((child) => nameOf(child) === name)
      .map((child) =>
        [plainText(child), attribute(child, 'unit')]
          .filter((text, index) => text && !(index && /\p{L}/u.test(plainText(child))))
          .join(' '),
      )
      .filter(Boolean);
  const loose = description.children.some((child) => child.isText && /[\p{L}\p{N}]/u.test(child.textContent));
  const extents = parts('extent');
  const facets = parts('physfacet').join(', ');
  const sizes = parts('dimensions').join(', ');
  const subfields: Subfield[] =
    loose || !extents.length
      ? [['a', spaced(description)]]
      : [...extents.map((text): Subfield => ['a', text]), ['b', facets], ['c', sizes]];
  const filled = subfields.filter(([, text]) => text);
  return [
    {
      tag: '300',
      indicators: '  ',
      subfields: filled.map(([code, text], index) => [
        code,
        text + ({ b: ' :', c: ' ;' }[filled[index + 1]?.[0] ?? ''] ?? ''),
      ]),
    },
  ];
}

function holdingField(collection: Collection): Field[] {
  const [repository] = collection.fields('repository');
  if (!repository) return [];
  const apart = /^(subarea|address)$/;
  const bare = (node: Node): Node =>
    node.isText ? node : withContent(node, node.children.filter((child) => !apart.test(nameOf(child))).map(bare));
  const subfields: Subfield[] = [
    ['a', plainText(bare(repository)).replace(/^[\s,.;]+|[\s,;]+$/g, '')],
    ...collection.fields('repository//subarea').map((node): Subfield => ['b', plainText(node)]),
    ['e', collection.fields('repository//addressline').map(plainText).join(', ')],
    ...collection.fields('physloc').map((node): Subfield => ['z', plainText(node)]),
  ];
  return [{ tag: '852', indicators: '  ', subfields }];
}

/** The 40 characters of field 008 for mixed materials. */
function fixedField({ dates, languages }: Collection, day: string): string {
  const spansOf = (bulk: boolean): NonNullable<ReturnType<typeof spanOf>>[] =>
    dates
      .filter((date) => isBulk(date) === bulk)
      .flatMap((date) => spanOf(date) ?? [])
      .filter(({ start }) => start.year >= 0);
  const [type, spans] = spansOf(false).length ? ['i', spansOf(false)] : ['k', spansOf(true)];
  const years = spans.length
    ? [cover(spans).start, cover(spans).end].map(({ year }) => String(year).padStart(4, '0')).join('')
    : undefined;
  return `${day.replaceAll('-', '').slice(2)}${years ? type + years : 'nuuuuuuuu'}xx ${' '.repeat(17)}${languages[0] ?? 'und'} d`;
}

function fieldsOf(collection: Collection): Field[] {
  const { creators, languages, address } = collection;
  const agency =
    collection.all('eadheader/eadid').map((node) => attribute(node, 'mainagencycode')?.replace(/^US-/i, ''))[0] ?? '';
  const language =
    collection
      .all('eadheader/profiledesc/langusage/language')
      .map((node) => languageCodeFor(attribute(node, 'langcode') ?? ''))[0] ?? '';
  const isName = (node: Node): boolean =>
    /^(pers|fam|corp)name$/.test(nameOf(node)) || /^1[01]/.test(analogOf(node)?.tag ?? '');
  const main =
    creators.find((node) => analogOf(node)?.tag.startsWith('1') && isName(node)) ??
    creators.find((node) => isName(node) && !analogOf(node)?.tag.startsWith('7'));
  const person = main && (nameOf(main) === 'persname' ? true : nameOf(main) === 'corpname' ? false : undefined);
  const fields: Field[] = [
    {
      tag: '040',
      indicators: '  ',
      subfields: agency
        ? [
            ['a', agency],
            ['b', language],
            ['c', agency],
          ]
        : [],
    },
    { tag: '041', indicators: '  ', subfields: languages.length > 1 ? languages.map((code) => ['a', code]) : [] },
    ...collection
      .fields('unitid')
      .slice(0, 1)
      .map((node): Field => ({ tag: '099', indicators: '  ', subfields: [['a', plainText(node)]] })),
    ...creators.map((node) => heading(node, node === main ? 'main' : 'added')),
    titleField(collection, !!main),
    ...collection.fields('physdesc').flatMap(extentFields),
    ...collection.terms.map((node) => heading(node, 'subject')),
    ...holdingField(collection),
    {
      tag: '856',
      indicators: '42',
      subfields: address
        ? [
            ['3', 'Finding aid'],
            ['u', address],
          ]
        : [],
    },
    ...[
      ...collection.fields('abstract|langmaterial|materialspec|note'),
      ...collection.notes,
      ...collection.all('archdesc/note'),
    ].flatMap((note) => noteFields(note, person)),
  ];
  const nameIn = ({ subfields }: Field): string =>
    subfields.flatMap(([code, text]) => (/[a-dq]/.test(code) ? text.replace(/[.,]$/, '') : [])).join();
  const mainName = main && nameIn(heading(main, 'main'));
  const seen = new Set<string>();
  let bytes = 0;
  return fields
    .filter((field) => !field.tag.startsWith('7') || nameIn(field) !== mainName)
    .map((field) => ({ ...field, subfields: field.subfields.filter(([, text]) => text) }))
    .filter((field) => {
      const key = JSON.stringify(field);
      if (!field.subfields.length || seen.has(key)) return false;
      seen.add(key);
      bytes += new TextEncoder().encode(key).length;
      return bytes < MOST_BYTES;
    })
    .sort((a, b) => Number(a.tag) - Number(b.tag));
}

/** A MARC 21 record of the collection. */
export function marcXml(doc: Node, day: string = today()): string {
  const collection = new Collection(doc);
  const level = attribute(collection.all('archdesc')[0] ?? doc, 'level');
  const record = create({ version: '1.0', encoding: 'UTF-8' })
    .ele('http://www.loc.gov/MARC21/slim', 'collection')
    .ele('record');
  record
    .ele('leader')
    .txt(
      `00000np${level === 'item' ? 'm' : /series|file|subgrp|subfonds/.test(level ?? '') ? 'd' : 'c'}aa2200000ui 4500`,
    );
  record.ele('controlfield', { tag: '008' }).txt(fixedField(collection, day));
  for (const { tag, indicators, subfields } of fieldsOf(collection)) {
    const field = record.ele('datafield', { tag, ind1: indicators[0], ind2: indicators[1] });
    for (const [code, text] of subfields) field.ele('subfield', { code }).txt(forBuilder(text));
  }
  return `${record.end({ prettyPrint: true })}\n`;
}
