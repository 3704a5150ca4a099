import type { Node } from 'prosemirror-model';
import { type Entry, isName, type NamedAgent } from '../../description/agents.ts';
import { marcAnalogOf, USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import { without } from '../../description/audience.ts';
import { elementsIn, plainText, valueIn } from '../../document/describe.ts';
import { nameOf } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { authorityNumberOf, thesaurusOf } from './authorities.ts';
import { closed, type Field, field, type Subfield, withPeriod } from './field.ts';
import { isPlace, subdivisions } from './subdivisions.ts';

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

/** The fields other than those of names that an analog may send a term to. */
const TERM_TAGS = /^(6(00|10|11|30|48|5[015-7]|9\d)|7(30|40))$/;

function tagFor(node: Node, entry: Entry): string {
  const analog = marcAnalogOf(node)?.tag ?? '';
  const kind = /^[167](00|10|11)$/.test(analog) ? analog.slice(1) : USUAL_HEADING_FIELDS[nameOf(node)];
  const isNameKind = /^(00|10|11)$/.test(kind ?? '');
  if (entry !== 'subject' && (isName(node) || nameOf(node) === 'origination'))
    return isNameKind ? `${entry === 'main' ? 1 : 7}${kind}` : '720';
  if (TERM_TAGS.test(analog)) return analog;
  return kind ? `6${kind}` : '653';
}

/** Catalogs separate a body from its units with a period. That of a short abbreviation such as "Dept." does not count. */
const BEFORE_UNIT = /(?<=(?:\p{Ll}{4}|\)|Army|Navy)\.) (?=\p{Lu})/u;

function firstIndicator(tag: string, name: string, isPerson: boolean): string {
  if (tag.endsWith('00')) return !isPerson ? '3' : /^[^,]+,\s*\D/.test(name) ? '1' : '0';
  if (/^[167]10$/.test(tag)) return isPlace(itemAt(name.split(BEFORE_UNIT), 0)) ? '1' : '2';
  if (/^[167]11$/.test(tag)) return '2';
  return /^(630|730|740)$/.test(tag) ? '0' : ' ';
}

/** The subfields of a name followed by its roles, with a comma before each. */
function withRoles(name: readonly Subfield[], terms: readonly string[], code: string): Subfield[] {
  const all = [...name, ...terms.map((term): Subfield => [code, term])];
  return all.map(([own, words], index) => {
    const isBeforeRole = index >= name.length - 1 && index < all.length - 1;
    return [own, isBeforeRole ? words.replace(/(?<![-,])(?:(?<=\p{Ll}{4}|\d|\))\.)?$/u, ',') : words];
  });
}

/** The field for a name or a term: as the main entry, as an added entry, or as what the collection is about. */
export function heading({ node, roles }: NamedAgent, entry: Entry): Field {
  const tag = tagFor(node, entry);
  const isSubject = /^6(?!53|9)/.test(tag);
  const units = elementsIn(node).filter((child) => nameOf(child) === 'subarea');
  const whole = plainText(without((child) => units.includes(child), node)) || (valueIn(node, 'normal') ?? '');
  const text = whole.replace(/^[\s,;]+|[\s,;:]+$/g, '');
  const [main = '', ...parts] = /^6(?!53)/.test(tag) ? text.split(/\s*(?:--|—| – )\s*/).filter(Boolean) : [text];
  const isPerson = tag.endsWith('00') && nameOf(node) !== 'famname' && !/\bfamily\b/i.test(main);
  const levels = [...(tag.endsWith('10') ? main.split(BEFORE_UNIT) : [main]), ...units.map(plainText)].filter(Boolean);
  const name = isPerson
    ? personalName(main)
    : levels.map((level, index): Subfield => [
        !index ? 'a' : tag.endsWith('10') ? 'b' : 'g',
        index < levels.length - 1 ? withPeriod(level) : level,
      ]);
  const takesRoles = /^[167](00|10|11)$|^720$/.test(tag);
  const own = takesRoles ? roles.filter(({ term }) => term !== 'subject') : [];
  const terms = own.flatMap(({ term }) => (term && !main.toLowerCase().includes(term) ? term : []));
  const [thesaurus, source] = isSubject ? thesaurusOf(node, tag) : [' ', ''];
  return field(
    tag,
    firstIndicator(tag, main, isPerson) + thesaurus,
    ...closed(withRoles([...name, ...subdivisions(parts)], terms, tag.endsWith('11') ? 'j' : 'e')),
    ...own.map(({ code }): Subfield => ['4', code ?? '']),
    ['2', source],
    ['0', /^(720|653|740)$/.test(tag) ? '' : authorityNumberOf(node, parts.length > 0)],
  );
}
