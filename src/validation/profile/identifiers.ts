import type { Node } from 'prosemirror-model';
import { publicOverviewOf, shownHeaderOf } from '../../description/audience.ts';
import { titleText } from '../../description/captions.ts';
import { callNumberOf } from '../../description/identifiers.ts';
import { childNamed, plainText } from '../../document/describe.ts';
import type { Placed } from '../../document/element.ts';
import { select, textAt, valueAt } from '../../document/selector.ts';
import { squeezed } from '../../ead/wording.ts';

export function publicCollection({ node }: Placed): Node | undefined {
  const collection = childNamed(node, 'archdesc');
  return collection && publicOverviewOf(collection);
}

/** The title of the collection as readers see it, without the dates at its end. */
export function collectionTitle(root: Placed): string {
  const collection = publicCollection(root);
  return collection ? titleText(collection) : '';
}

export function collectionNumber(root: Placed): string {
  const collection = publicCollection(root);
  return collection ? plainText(callNumberOf(collection)) : '';
}

/** Only what a formal public identifier may hold. Accents are dropped, and "&" is spelled out. */
export function toPublicIdText(text: string): string {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘]/g, "'")
    .replace(/[\u2010-\u2015]/g, '-')
    .replaceAll('&', ' and ');
  return squeezed(plain.replace(/[^A-Za-z0-9 '()+,.:=?/-]/g, ' ').replace(/([/:])\1+/g, '$1'));
}

/** The formal public identifier that the finding aid's own facts make up, if it has them all. */
export function buildPublicId(root: Placed): string | undefined {
  const eadid = (name: string): string => valueAt(root, 'eadheader/eadid', name);
  const header = shownHeaderOf(root.node);
  const collection = publicCollection(root);
  const owner =
    (header && textAt(header, 'filedesc/publicationstmt/publisher')) ||
    (collection && textAt({ node: collection, pos: 0 }, 'did/repository/corpname'));
  const parts = [
    eadid('countrycode').toUpperCase(),
    eadid('mainagencycode'),
    collectionNumber(root),
    collectionTitle(root),
  ].map(toPublicIdText);
  if (!owner || !parts[0] || !parts[1] || !parts[3]) return undefined;
  // Catalogs separate a body from its unit with a period: "State University. Music Library".
  const units = owner
    .replace(/\.$/, '')
    .split(/(?<=\p{L}{4})\. /u)
    .map(toPublicIdText);
  return `-//${units.join('::')}//TEXT (${parts.join('::')})//EN`;
}

/** As `buildPublicId`, with the sign that divides the owner from its unit even where there is no unit. */
export function buildDividedPublicId(root: Placed): string | undefined {
  return buildPublicId(root)?.replace(/^(-\/\/(?:(?!::|\/\/).)+)(?=\/\/TEXT)/, '$1::');
}

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The collection's title as it sorts: "Ann M. Roe papers" by Roe, Ann gives "Roe (Ann M.) papers". */
export function proposeFilingTitle(root: Placed): string | undefined {
  let title = collectionTitle(root).replace(/^(the|a|an) /i, '');
  for (const { node } of select(root, 'archdesc/did/origination/persname')) {
    const [surname, forenames] = plainText(node).split(/,\s*/);
    const initial = /^\p{L}/u.exec(forenames ?? '')?.[0];
    if (!surname || !initial) continue;
    // The forenames are taken as the title has them, with "and" between those of a couple.
    const name = `(${initial}[\\p{L}.'-]*(?: (?:\\p{Lu}[\\p{L}.'-]*|and))*?) ${escaped(surname)}(?!\\p{L})`;
    const inverted = title.replace(
      new RegExp(`^(\\p{L}+) of ${name}$`, 'u'),
      (_, kind: string, first: string) => `${first} ${surname} ${kind.toLowerCase()}`,
    );
    title = inverted.replace(new RegExp(`(?<=^| and )${name}`, 'u'), (_, first: string) => `${surname} (${first})`);
  }
  return title || undefined;
}

/** The name that `template` gives the file, if the finding aid has the facts for it. */
export function fileNameFrom(template: string, root: Placed): string | undefined {
  const unitid = collectionNumber(root);
  const facts: Readonly<Record<string, string>> = {
    agency: valueAt(root, 'eadheader/eadid', 'mainagencycode')
      .replace(/^[A-Za-z]{2}-(?=.{2})/, '')
      .replace(/[^A-Za-z0-9]/g, ''),
    unitid: toPublicIdText(unitid)
      .replace(/ /g, '')
      .replace(/[^A-Za-z0-9]+/g, '_')
      .replace(/_$/, ''),
    number: unitid.match(/\d+/g)?.join('_') ?? '',
    eadid: textAt(root, 'eadheader/eadid')
      .replace(/\.xml$/i, '')
      .replace(/[^\w.-]+/g, '_'),
  };
  let known = true;
  const name = template.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    if (!facts[key]) known = false;
    return facts[key] ?? placeholder;
  });
  return known ? `${name}.xml` : undefined;
}
