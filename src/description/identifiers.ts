import type { Node } from 'prosemirror-model';
import { elementsIn, fieldsOf, plainText, valueIn } from '../document/describe.ts';
import { attribute } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import { select, valueOf } from '../document/selector.ts';
import { marcIn } from '../ead/analogs.ts';
import { codesOf, findCode } from '../ead/codes.ts';
import { capitalized, isTellingLabel } from './labels.ts';

/**
 * What an identifier is for. A `call` number is what a reader asks for the papers by. An `address` is a database's key
 * to its own record, and a `link` is a lasting web address such as an ARK.
 */
type IdentifierKind = 'call' | 'accession' | 'former' | 'address' | 'link' | 'other';

const KIND_WORDS: readonly (readonly [IdentifierKind, RegExp])[] = [
  ['accession', /acc(ession|\b)|acqui|aanwinst|zugang/],
  ['former', /\b(old|former|previous|alte?|ancienne|obsolete|superseded|legacy|alternat\w+)\b|oude?\b/],
  ['link', /\b(ark|handle|doi|purl|urn|url|pid|persistent)\b/],
  [
    'address',
    /\b(uri|uuid|guid|aspace|internal|database|system|record id|bib ?id|mms|oclc|clio|voyager|alma|barcode|digirepo|structure)\b|archonid/,
  ],
  ['other', /\b(isbn|issn|lccn)\b/],
  [
    'call',
    /\bcall|collection (n|id)|refe?r?e?n?c?e? ?code|\breference\b|shelf ?mark|\bcotes?\b|signatur|\bmss?\b|main identifier/,
  ],
];

/** The kind that a `type` or a `label` names. */
export function identifierKindIn(words: string | undefined): IdentifierKind | undefined {
  const text = words?.toLowerCase().replace(/[_-]/g, ' ') ?? '';
  return text ? KIND_WORDS.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
}

export function identifierKindInAnalog(analog: string | undefined): IdentifierKind | undefined {
  const tag = marcIn(analog)?.tag ?? '';
  if (/^(0[589]\d|060|852)$/.test(tag)) return 'call';
  return tag === '541' ? 'accession' : /^(001|010|035)$/.test(tag) ? 'address' : undefined;
}

/** The web address that an identifier is, or that it links to. */
export function addressOf(unitid: Node): string | undefined {
  const link = elementsIn(unitid).find((child) => valueOf(child, 'href'));
  return (
    (link && valueOf(link, 'href')?.trim()) ?? /^(https?:\/\/|ark:|hdl:|doi:|urn:)\S+$/i.exec(plainText(unitid))?.[0]
  );
}

export function identifierKindOf(unitid: Node): IdentifierKind | undefined {
  const text = plainText(unitid);
  if (/^\/repositories\/\d+\/|^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text)) return 'address';
  const signs = [
    identifierKindIn(attribute(unitid, 'type')),
    identifierKindIn(attribute(unitid, 'label')),
    identifierKindInAnalog(attribute(unitid, 'encodinganalog')),
  ];
  // A call number may be a link to the catalog. Words without a digit are only a link's caption.
  const address = addressOf(unitid);
  if (address && (address === text || !/\d/.test(text))) return 'link';
  return signs.find((kind) => kind && kind !== 'call') ?? signs.find(Boolean);
}

/** Whether an identifier is for people to read, and not for software. */
export const isForPeople = (unitid: Node): boolean => !/^(address|link)$/.test(identifierKindOf(unitid) ?? '');

/**
 * The identifier that a collection or component is asked for by: the one called so, or else the first of no kind. One
 * that has no type comes before one of a type that is not known.
 */
export function callNumberOf(unit: Node): Node | undefined {
  const all = fieldsOf(unit, 'unitid').filter(plainText);
  const unknown = all.filter((node) => !identifierKindOf(node));
  const called = all.find((node) => identifierKindOf(node) === 'call');
  return called ?? unknown.find((node) => !valueIn(node, 'type')) ?? unknown[0];
}

/** What an identifier's label or type calls it, if that tells it from others: "Negative number", "ISBN". */
export function identifierNameOf(unitid: Node): string | undefined {
  const type = valueIn(unitid, 'type')?.replace(/^(unitid|identifier|id|blank)$/i, '');
  const name = isTellingLabel(unitid) ? valueIn(unitid, 'label')?.replace(/\s*:$/, '') : type?.replaceAll('_', ' ');
  return name ? capitalized(name).replace(/^(isbn|issn|lccn)$/i, (short) => short.toUpperCase()) : undefined;
}

/** The country before the hyphen of a repository's code. In "MH-H" that is no country, but a university. */
export function countryInCode(code: string | undefined): string | undefined {
  const prefix = /^\s*([A-Za-z]{2})-\S{2}/.exec(code ?? '')?.[1];
  return prefix && findCode('countrycode', prefix);
}

/** The country that an `eadid` or a `unitid` gives as its own, or by its repository's code. */
export function countryOf(identifier: Node): string | undefined {
  const code = attribute(identifier, 'repositorycode') ?? attribute(identifier, 'mainagencycode');
  return /^[a-z]{2,3}$/i.exec(valueIn(identifier, 'countrycode') ?? '')?.[0].toUpperCase() ?? countryInCode(code);
}

const OTHER_NAMES: Readonly<Record<string, string>> = {
  US: 'usa|united states',
  GB: 'uk|united kingdom|england|scotland|wales|northern ireland',
  CA: 'ontario|qu[ée]bec|british columbia|alberta|manitoba|saskatchewan|nova scotia|newfoundland',
  NL: 'the netherlands|nederland',
  DE: 'deutschland',
};

/** The country that an address ends in. Georgia and Jersey are taken for the states. */
function countryInAddress(lines: readonly string[]): string | undefined {
  if (lines.some((line) => /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/.test(line))) return 'CA';
  const ends = lines.map((line) => itemAt(line.split(','), -1).replaceAll('.', '').trim().toLowerCase());
  const named = codesOf('countrycode').find(({ code, name }) => {
    const others = OTHER_NAMES[code];
    const isOwn = (end: string): boolean =>
      end === name.toLowerCase() || (!!others && new RegExp(`^(${others})$`).test(end));
    return !/^(GE|JE)$/.test(code) && ends.some(isOwn);
  });
  return named?.code;
}

const countryAtAddress = remembered((address: Node) => countryInAddress(elementsIn(address).map(plainText)));

/** The country of the repository, as far as any of its codes or addresses says. */
export function repositoryCountryOf(root: Node): string | undefined {
  const find = (selector: string, read: (node: Node) => string | undefined): string | undefined =>
    select({ node: root, pos: 0 }, selector)
      .map(({ node }) => read(node))
      .find(Boolean);
  return (
    find('archdesc/did/unitid', countryOf) ??
    find('eadheader/eadid', countryOf) ??
    find('archdesc/did/repository/address, eadheader/filedesc/publicationstmt/address', countryAtAddress)
  );
}
