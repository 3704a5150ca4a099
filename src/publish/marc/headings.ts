import type { Node } from 'prosemirror-model';
import { type Entry, isName, type NamedAgent } from '../../description/agents.ts';
import { marcAnalogOf, USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import { without } from '../../description/audience.ts';
import { withoutPeriod } from '../../description/closing-periods.ts';
import { knownRelator, type Relator } from '../../description/relators.ts';
import { elementsIn, plainText, valueIn } from '../../document/describe.ts';
import { nameOf } from '../../document/element.ts';
import { authorityNumberOf, thesaurusOf } from './authorities.ts';
import { closed, type Field, field, type Subfield, withPeriod } from './field.ts';
import { levelsOfBody, meetingName, personalName } from './names.ts';
import { isPlace, subdivisions } from './subdivisions.ts';

/** The fields other than those of names that an analog may send a term to. */
const TERM_TAGS = /^(6(00|10|11|30|48|5[0135-7]|9\d)|7(30|40))$/;

function tagFor(node: Node, entry: Entry): string {
  const analog = marcAnalogOf(node)?.tag ?? '';
  const kind = /^[167](00|10|11)$/.test(analog) ? analog.slice(1) : USUAL_HEADING_FIELDS[nameOf(node)];
  const isNameKind = /^(00|10|11)$/.test(kind ?? '');
  if (entry !== 'subject' && (isName(node) || nameOf(node) === 'origination'))
    return isNameKind ? `${entry === 'main' ? 1 : 7}${kind}` : '720';
  if (TERM_TAGS.test(analog)) return analog;
  return kind ? `6${kind}` : '653';
}

function firstIndicator(tag: string, name: string, isPerson: boolean): string {
  if (tag.endsWith('00')) return !isPerson ? '3' : /^[^,]+,\s*[^\s\d]/.test(name) ? '1' : '0';
  if (/^[167]10$/.test(tag)) return isPlace(name) ? '1' : '2';
  if (/^[167]11$/.test(tag)) return '2';
  return /^(630|730|740)$/.test(tag) ? String(/^(the|an?) /i.exec(name)?.[0].length ?? 0) : ' ';
}

/** A name without the role that its own words end in, as in "Roe, Ann, collector", and that role. */
function roleAtEnd(text: string): [name: string, roles: Relator[]] {
  const [, name = text, words = ''] = /^(.*?),?(?<=[,-]) ([a-z][a-z ]{3,})\.?$/.exec(text) ?? [];
  const role = knownRelator(words);
  return role ? [name, [role]] : [text, []];
}

/** The subfields of a name followed by its roles, with a comma before each. */
function withRoles(name: readonly Subfield[], terms: readonly string[], code: string): Subfield[] {
  const all = [...name, ...terms.map((term): Subfield => [code, term])];
  return all.map(([own, words], index) => {
    const isBeforeRole = index >= name.length - 1 && index < all.length - 1;
    return [own, isBeforeRole && !/[-,]$/.test(words) ? `${withoutPeriod(words)},` : words];
  });
}

/** The field for a name or a term: as the main entry, as an added entry, or as what the collection is about. */
export function heading({ node, roles, looseDates }: NamedAgent, entry: Entry): Field {
  const tag = tagFor(node, entry);
  const isSubject = /^6(?!53|9)/.test(tag);
  const units = elementsIn(node).filter((child) => nameOf(child) === 'subarea');
  const whole = plainText(without((child) => units.includes(child), node)) || (valueIn(node, 'normal') ?? '');
  const trimmed = whole.replace(/^[\s,;]+|[\s,;:]+$/g, '') + (looseDates ? `, ${looseDates}` : '');
  const takesRoles = /^[167](00|10|11)$|^720$/.test(tag);
  const [text, written] = takesRoles ? roleAtEnd(trimmed) : [trimmed, []];
  const [main = '', ...parts] = /^6(?!53)/.test(tag) ? text.split(/\s*(?:--|—| – )\s*/).filter(Boolean) : [text];
  const isPerson = tag.endsWith('00') && nameOf(node) !== 'famname' && !/\bfamily\b/i.test(main);
  const levels = [...(tag.endsWith('10') ? levelsOfBody(main) : [main]), ...units.map(plainText)].filter(Boolean);
  const name = isPerson
    ? personalName(main)
    : tag.endsWith('11') && !units.length
      ? meetingName(main)
      : levels.map((level, index): Subfield => [
          !index ? 'a' : tag.endsWith('10') ? 'b' : 'g',
          index < levels.length - 1 ? withPeriod(level) : level,
        ]);
  const all = [...written, ...roles.filter(({ term }) => term !== written[0]?.term)];
  const own = takesRoles ? all.filter(({ term }) => term !== 'subject') : [];
  const terms = own.flatMap(({ term }) => (term && !main.toLowerCase().includes(term) ? term : []));
  const [thesaurus, source] = isSubject ? thesaurusOf(node, tag) : [' ', ''];
  return field(
    tag,
    firstIndicator(tag, name[0]?.[1] ?? '', isPerson) + thesaurus,
    ...closed(withRoles([...name, ...subdivisions(parts)], terms, tag.endsWith('11') ? 'j' : 'e')),
    ...own.map(({ code }): Subfield => ['4', code ?? '']),
    ['2', source],
    ['0', /^(720|653|740)$/.test(tag) ? '' : authorityNumberOf(node, parts.length > 0)],
  );
}
