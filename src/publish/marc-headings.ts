import type { Node } from 'prosemirror-model';
import { plainText } from '../document/describe.ts';
import { attribute, nameOf, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { CODE_LISTS } from '../ead/codes.ts';

export type Subfield = readonly [code: string, text: string];

export interface Field {
  readonly tag: string;
  readonly indicators: string;
  readonly subfields: readonly Subfield[];
}

/** The MARC field that an element's encoding analog names, as in `650`, `245$a`, `5202_` or `3.1.2,245$a`. */
export function analogOf(node: Node): { tag: string; indicators: string; code: string | undefined } | undefined {
  const found = /(?:^|[,;]\s*)(?:MARC(?:21)?[ :]*)?(\d{3})(?![.\d]{3}|\.) ?([\d_#]{0,2}) ?\$?([a-z])?/i.exec(
    attribute(node, 'encodinganalog')?.trim() ?? '',
  );
  if (!found) return undefined;
  const [, tag = '', indicators = '', code] = found;
  return { tag, indicators: indicators.replace(/[_#]/g, ' '), code: code?.toLowerCase() };
}

/**
 * `text` with a closing period, unless it ends in punctuation already, or in a web address that a period would spoil.
 */
const withPeriod = (text: string): string =>
  /[.?!)\]-]["”’]?$|https?:\/\/\S+$/.test(text) ? text : `${text.replace(/[,;:\s]+$/, '')}.`;

/** Gives the last subfield of text its closing period. */
export function closed(subfields: readonly Subfield[]): Subfield[] {
  const last = subfields.findLastIndex(([code]) => /[a-z]/.test(code));
  return subfields.map(([code, text], index) => [code, index === last ? withPeriod(text) : text]);
}

const FORMS =
  /^(Archives|Autographs|Bibliography|Biography|Caricatures and cartoons|Catalogs|Correspondence|Designs and plans|Diaries|Drama|Fiction|Genealogy|Interviews|Juvenile literature|Manuscripts|Maps|Newspapers|Notebooks, sketchbooks, etc|Periodicals|Personal narratives.*|Photographs|Pictorial works|Poetry|Portraits|Records and correspondence|Registers|Scores|Sermons|Songs and music|Sources|Specimens|Statistics)$/i;
const REGIONS =
  'United States|Great Britain|England|Scotland|Wales|Soviet Union|Russia|Europe|Asia|Africa|Latin America|Southern States|New England|Washington|Alabama|Alaska|Arizona|Arkansas|California|Colorado|Connecticut|Delaware|Florida|Hawaii|Idaho|Illinois|Indiana|Iowa|Kansas|Kentucky|Louisiana|Maine|Maryland|Massachusetts|Michigan|Minnesota|Mississippi|Missouri|Montana|Nebraska|Nevada|New Hampshire|New Jersey|New Mexico|New York|North Carolina|North Dakota|Ohio|Oklahoma|Oregon|Pennsylvania|Rhode Island|South Carolina|South Dakota|Tennessee|Texas|Utah|Vermont|Virginia|West Virginia|Wisconsin|Wyoming';
const PLACES: ReadonlySet<string> = new Set([
  ...REGIONS.split('|'),
  ...CODE_LISTS.get('countrycode')!.map(({ name }) => itemAt(name.split(','), 0)),
]);
const TOPICS =
  /^(History|Politics|Social|Economic|Description|Foreign|Intellectual|Religio|Race|Population|Government|Study|Societies|Law|Civili|Ethnic|Emigration|Commerce|Church|Buildings|Officials|Employees)/;

/** EAD does not say what kind a subdivision is, so its wording has to. What is not recognized is general. */
function subdivisions(parts: readonly string[]): Subfield[] {
  let previous = '';
  return parts.map((part) => {
    const bare = part.replace(/\.$/, '');
    const place =
      PLACES.has(bare.replace(/ \(.*\)$/, '')) || (previous === 'z' && !TOPICS.test(bare) && !/ [a-z]{4}/.test(bare));
    previous = FORMS.test(bare) ? 'v' : /\d{4}|\d(st|nd|rd|th) century/.test(bare) ? 'y' : place ? 'z' : 'x';
    return [previous, part];
  });
}

function personalName(text: string): Subfield[] {
  const [, rest = text, dates] =
    /^(.*?,)\s*((?:(?:b|d|ca|fl)\. ?|approximately |active )?-?\d{3,4}\??(?:-.*)?\.?)$/.exec(text) ?? [];
  const [, name = rest, fuller] = /^(.*\.)\s+(\([^()]+\),?)$/.exec(rest) ?? [];
  return (
    [
      ['a', name],
      ['q', fuller],
      ['d', dates],
    ] as Subfield[]
  ).filter(([, part]) => part);
}

const KINDS: Readonly<Record<string, string>> = {
  persname: '00',
  famname: '00',
  corpname: '10',
  title: '30',
  subject: '50',
  geogname: '51',
  genreform: '55',
  occupation: '56',
  function: '57',
};
const THESAURI: ReadonlyMap<string, string> = new Map(
  Object.entries({ lcsh: '0', lcnaf: '0', naf: '0', lc: '0', mesh: '2', nal: '3', cash: '5', rvm: '6' }),
);
const HEADING_TAGS = /^(6(00|10|11|30|48|5[015-7]|9\d)|7(00|10|11|20|30|40))$/;

/** The field for a name or a term: as the main entry, as an added entry, or as what the collection is about. */
export function heading(node: Node, as: 'main' | 'added' | 'subject'): Field {
  const name = nameOf(node);
  const analog = analogOf(node)?.tag ?? '';
  const role = attribute(node, 'role')?.trim().toLowerCase() ?? '';
  const isName = /^(pers|fam|corp)name$/.test(name);
  const contributes =
    as !== 'subject' ||
    (isName &&
      (/^[17]/.test(analog) ||
        /^(contributor|creator)$/i.test(attribute(node, 'encodinganalog') ?? '') ||
        (!analog && !!role && role !== 'subject')));
  const kind = /^[167](00|10|11)$/.test(analog) ? analog.slice(1) : KINDS[name];
  const tag =
    as === 'subject' && HEADING_TAGS.test(analog)
      ? analog
      : contributes
        ? /^[01][01]$/.test(kind ?? '')
          ? `${as === 'main' ? 1 : 7}${kind}`
          : '720'
        : kind
          ? `6${kind}`
          : '653';

  const units = node.children.filter((child) => nameOf(child) === 'subarea');
  const text = plainText(
    withContent(
      node,
      node.children.filter(
        (child) =>
          !units.includes(child) &&
          (!units.length || node.children.indexOf(child) < node.children.indexOf(itemAt(units, 0))),
      ),
    ),
  );
  const [main = '', ...parts] =
    tag.startsWith('6') && tag !== '653' ? text.split(/\s*(?:--|—| – )\s*/).filter(Boolean) : [text];
  const person = tag.endsWith('00') && name !== 'famname' && !/\bfamily\b/i.test(main);
  // Catalogs separate a body from its units with a period. The period of a short abbreviation such as "Dept." does not
  // count.
  const [body = '', ...within] = tag.endsWith('10')
    ? main.split(/(?<=(?:\p{Ll}{4}|\)|Army|Navy)\.) (?=\p{Lu})/u)
    : [main];
  const own: Subfield[] = person
    ? personalName(main)
    : [
        ...[body, ...within].map((part, index): Subfield => [
          index ? 'b' : 'a',
          units.length ? withPeriod(part) : part,
        ]),
        ...units.map((unit): Subfield => [tag.endsWith('10') ? 'b' : 'g', withPeriod(plainText(unit))]),
      ];
  const related = /^[17](00|10|20)$/.test(tag) && role && role !== 'subject';
  if (related && role.length > 3) {
    const [code, words] = itemAt(own, -1);
    own.splice(-1, 1, [code, words.replace(/(?<![-,])(?:(?<!\b\p{Lu})\.)?$/u, ',')], ['e', role]);
  }

  const source = attribute(node, 'source')?.trim().toLowerCase();
  const listed = /^65[67]$/.test(tag) ? '7' : source ? (THESAURI.get(source) ?? '7') : '4';
  const subject = /^6(?!53|9)/.test(tag);
  const first = tag.endsWith('00')
    ? !person
      ? '3'
      : /^[^,]+,\s*\D/.test(main)
        ? '1'
        : '0'
    : /^[167]1[01]$/.test(tag)
      ? PLACES.has(body.replace(/(?: \(.*\))?\.?$/, ''))
        ? '1'
        : '2'
      : /^(630|730|740)$/.test(tag)
        ? '0'
        : ' ';
  const number =
    tag === '720' || tag === '653' || tag === '740' ? undefined : attribute(node, 'authfilenumber')?.trim();
  const codes: Subfield[] = [
    ['4', related && role.length <= 3 ? role : ''],
    ['2', subject && listed === '7' ? (source ?? 'local') : ''],
    ['0', number ?? ''],
  ];
  return {
    tag,
    indicators: first + (subject ? listed : ' '),
    subfields: [...closed([...own, ...subdivisions(parts)]), ...codes.filter(([, value]) => value)],
  };
}
