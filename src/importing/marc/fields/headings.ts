// Names and terms. EAD holds a heading as one text, with the punctuation that catalogs show it with.

import { partFor } from '../../../description/agents.ts';
import { USUAL_HEADING_FIELDS } from '../../../description/analogs.ts';
import { knownRelator, relatorsIn, type Relator } from '../../../description/relators.ts';
import { createElement } from '../../../document/element.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { append } from '../../long-lists.ts';
import { audienceOf } from '../../staff-marks.ts';
import type { Subfield } from '../record.ts';
import { authorityOf } from './authorities.ts';
import { given, partOf, tagged, type Entry, type Part } from './entry.ts';
import { isPrivate } from './privacy.ts';
import { bare, joined } from './punctuation.ts';

type Sign = Parameters<typeof joined>[1];

interface Kind {
  readonly element: string;
  /** The subfields of the heading itself. */
  readonly codes: string;
  /** The sign before a subfield, for a record without punctuation, where that is no period. */
  readonly signs?: Readonly<Record<string, Sign | undefined>>;
  /** The subfield for a role in words. */
  readonly role?: string;
}

const WORK = 'fklmnoprst';
const PERSON: Kind = {
  element: 'persname',
  codes: `abcdgjq${WORK}`,
  signs: { b: '', c: ',', d: ',', g: '', j: ',', q: '' },
  role: 'e',
};
const BODY: Kind = { element: 'corpname', codes: `abcdg${WORK}`, signs: { c: ',', d: ',', g: '', n: ',' }, role: 'e' };
const MEETING: Kind = { ...BODY, codes: `acdegq${WORK}`, role: 'j' };
const TITLE: Kind = { element: 'title', codes: `adg${WORK}`, signs: { d: '', g: '' } };
const TOPIC: Kind = { element: 'subject', codes: 'abcdg', signs: { c: ',', d: ',', g: '' } };
const PLACE: Kind = { element: 'geogname', codes: 'abg', signs: { g: '' }, role: 'e' };

const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/^([167]00|[67]96)$/, PERSON],
  [/^([167]10|[67]97)$/, BODY],
  [/^([167]11|[67]98)$/, MEETING],
  [/^([167]30|740|699)$/, TITLE],
  [/^(651|691)$/, PLACE],
  [/^(662|75[12])$/, { ...PLACE, codes: 'abcdfgh' }],
  [/^655$/, { element: 'genreform', codes: 'ab', signs: { a: '', b: '' } }],
  [/^654$/, { element: 'subject', codes: 'ab' }],
  [/^656$/, { element: 'occupation', codes: 'ak' }],
  [/^657$/, { element: 'function', codes: 'a' }],
  [/^720$/, { element: 'name', codes: 'a', role: 'e' }],
  [/^(64[78]|65[03]|69\d)$/, TOPIC],
];

/** The kind of an uncontrolled term (653), by its second indicator. */
const UNCONTROLLED: Readonly<Record<string, string | undefined>> = {
  1: 'persname',
  2: 'corpname',
  3: 'corpname',
  5: 'geogname',
  6: 'genreform',
};

const SUBDIVISIONS = 'vxyz';
/** Some programs leave subdivisions in the first subfield, as in "Aging |z United States". */
const WRITTEN_SUBDIVISION = / ?(?:[|‡ǂ]| \$)[vxyz] ?/;
/** The fields in which each subfield is a level, as in "United States--Ohio--Akron". */
const LEVELED = /^(654|662|752)$/;

function elementFor({ tag, first, second }: Entry, { element }: Kind): string {
  if (element === 'persname' && first === '3') return 'famname';
  if (tag === '720' && first === '1') return 'persname';
  return (tag === '653' && UNCONTROLLED[second]) || element;
}

/** A heading's main part and its subdivisions. */
function levelsOf(subfields: readonly Subfield[], kind: Kind, isLeveled: boolean): string[] {
  const levels: string[] = [];
  for (const [code, written] of subfields) {
    const [text = '', ...further] = written.split(WRITTEN_SUBDIVISION);
    const isFullerForm = kind === PERSON && code === 'q' && !text.startsWith('(');
    const words = isFullerForm ? `(${bare(text)})` : text;
    if (isLeveled || SUBDIVISIONS.includes(code)) levels.push(words);
    else levels.push(joinedInName(levels.pop() ?? '', kind.signs?.[code] ?? '.', words));
    append(levels, further);
  }
  return levels.map(bare).filter(Boolean);
}

/** Headings keep the space before a colon, as in "(3rd : 1921 : Paris)". */
function joinedInName(before: string, sign: Sign, after: string): string {
  return / [:;]$/.test(before) ? `${before} ${after}` : joined(before, sign, after);
}

/** The roles as older rules shortened them. */
const SHORT_ROLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    arr: 'arranger',
    comp: 'compiler',
    ed: 'editor',
    engr: 'engraver',
    illus: 'illustrator',
    tr: 'translator',
  }),
);

const spelledOut = (role: string): string =>
  role.replace(/\p{L}+\.?/gu, (word) => SHORT_ROLES.get(word.replace('.', '')) ?? word);

/** The roles of a name. A code that is not known here is left, since readers would be shown it as a word. */
function rolesOf(entry: Entry, { role }: Kind): Relator[] {
  if (!role) return [];
  const isKnown = (text: string): boolean => relatorsIn(text).every(({ term = '' }) => knownRelator(term));
  const roles = [...entry.texts(role).map(spelledOut).map(bare), ...entry.texts('4', isKnown)].flatMap(relatorsIn);
  return [...new Map(roles.map((one) => [one.term, one])).values()];
}

/** Whether a heading belongs in the overview: the main entry, and any other name that is called creator or collector. */
function isOriginator({ tag }: Entry, roles: readonly Relator[]): boolean {
  if (/^1[01]/.test(tag)) return true;
  return /^7[0-2]/.test(tag) && roles.some((role) => /^(creator|collector)$/.test(partFor(role, false)));
}

/** The analog of a heading, where its element, role and place do not tell its field. */
function analogFor({ tag }: Entry, element: string, roles: readonly Relator[]): string | undefined {
  if (tag === '130') return '730';
  if (/^(647|654|662|75[12])$/.test(tag)) return undefined;
  if (/^79/.test(tag)) return { 796: '700', 797: '710', 798: '711' }[tag];
  const isUsual = !tag.startsWith('7') && tag.slice(1) === USUAL_HEADING_FIELDS[element];
  const isSubjectWithRole = /^6[01]/.test(tag) && roles.length > 0;
  return isUsual && !isSubjectWithRole ? undefined : tag;
}

function headingsOf(entry: Entry, kind: Kind, isForStaff: boolean, flavour: Flavour): Part[] {
  const { tag } = entry;
  const subfields = entry.take(tag.startsWith('6') ? kind.codes + SUBDIVISIONS : kind.codes);
  // Each subfield of an uncontrolled field is a term of its own.
  const groups = tag === '653' ? subfields.map((subfield) => [subfield]) : [subfields];
  return groups.flatMap((group) => {
    const levels = levelsOf(group, kind, LEVELED.test(tag));
    if (!levels.length) return [];
    const element = elementFor(entry, kind);
    const roles = rolesOf(entry, kind);
    const isName = element.endsWith('name') && element !== 'geogname';
    const role = roles.map(({ term }) => term).join(', ') || (isName && tag.startsWith('6') && 'subject');
    const attributes = {
      ...authorityOf(entry, isName && element !== 'famname' && levels.length === 1, levels.length > 1, flavour),
      ...given({ role, encodinganalog: analogFor(entry, element, roles) }),
    };
    // An open date keeps a space before the dashes, as in "1931- --Archives".
    const text = levels.reduce((all, level) => `${all}${all.endsWith('-') ? ' ' : ''}--${level}`);
    const audience = audienceOf(isForStaff);
    if (!isOriginator(entry, roles))
      return partOf(createElement(element, text, { attributes: { ...attributes, ...audience } }), entry);
    const name = createElement(element, text, { inline: true, attributes });
    return partOf(createElement('origination', [name], { attributes: audience }), entry);
  });
}

/** The creators and the access points, with the main entry first. */
export function headingsIn(entries: readonly Entry[], flavour: Flavour): Part[] {
  return [...tagged(entries, /^1/), ...tagged(entries, /^[67]/)].flatMap((entry) => {
    const kind = KINDS.find(([tags]) => tags.test(entry.tag))?.[1];
    return kind ? headingsOf(entry, kind, isPrivate(entry, entries), flavour) : [];
  });
}
