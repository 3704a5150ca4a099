// Before an attribute is set, changed or removed, this file tells whether the element would still say what it says now.

import type { Node } from 'prosemirror-model';
import { elementsIn, plainText, valueIn } from '../document/describe.ts';
import { attribute, createElement, nameOf, withAttribute } from '../document/element.ts';
import { dublinCoreIn, marcIn } from '../ead/analogs.ts';
import { languageCodeFor } from '../ead/codes.ts';
import {
  agentOf,
  agentsIn,
  entryInAnalog,
  groupOfOrigination,
  isMaker,
  type Part,
  partFor,
  rolesInLabel,
} from './agents.ts';
import { marcAnalogOf, type Scheme, schemeNamed, schemeOf, unusualFieldOf, USUAL_HEADING_FIELDS } from './analogs.ts';
import { isForStaff, isUndisplayed } from './audience.ts';
import { containerKindIn, containerOf } from './containers.ts';
import { dateFactsOf, doubtIn, eraIn, eventIn, kindInAnalog, kindInLabel, readingOf } from './dates/dates.ts';
import { isParallel, suppliedUnitOf, unitInText } from './extents.ts';
import { countryInCode, countryOf, identifierKindIn, identifierKindInAnalog, identifierKindOf } from './identifiers.ts';
import { capitalized, isTellingLabel } from './labels.ts';
import { codeInWords, isScript, languageCodeOf } from './languages.ts';
import { type Relator, relatorsIn } from './relators.ts';
import { asSeenBy, type Surroundings } from './surroundings.ts';

/** Facts by what they are about, in words for the user. An absent one is not stated. */
type Statements = Readonly<Record<string, string | undefined>>;

/** The value of a fact of which something is said, though it is not clear what. */
const UNCLEAR = '?';

/** How one kind of element states its facts. */
interface Reader {
  /** All that the element states, by its text, its attributes and its surroundings. */
  readonly stated: (node: Node, around: Surroundings) => Statements;
  /** What one attribute's value would state by itself. */
  readonly claimed: (name: string, value: string) => Statements;
  /** Values of an attribute that say again what is `stated`, the most telling first. */
  readonly spellings?: (name: string, stated: Statements, node: Node) => readonly (string | undefined)[];
}

const termsOf = (roles: readonly Relator[]): string | undefined =>
  roles.map(({ term, code }) => term ?? code).join(' and ') || undefined;
const OF_PAPERS = 'the papers';

const date: Reader = {
  stated(node) {
    const facts = dateFactsOf(node);
    const reading = readingOf(node);
    // Words that cannot be read may well name another calendar, as "1320 A.H." or "an XII" do.
    const isStrange = reading.kind === 'unclear' && /\p{L}/u.test(node.textContent) && !facts.span;
    const strange = isStrange ? UNCLEAR : undefined;
    return {
      'kind of date': facts.kind,
      event: facts.event,
      'dated thing': facts.isOfPapers ? undefined : 'something else',
      certainty: facts.doubt,
      era: facts.era ?? strange,
      calendar: valueIn(node, 'calendar')?.toLowerCase() ?? (facts.era === 'bce' ? UNCLEAR : strange),
    };
  },
  claimed(name, value) {
    if (name === 'certainty') return { certainty: doubtIn(value) };
    if (name === 'era') return { era: eraIn(value) };
    if (name === 'calendar') return { calendar: value.toLowerCase() };
    if (name === 'datechar')
      return { event: eventIn(value), 'dated thing': eventIn(value) === 'creation' ? OF_PAPERS : undefined };
    if (name === 'type') return { 'kind of date': kindInLabel(value) };
    if (name === 'label')
      return {
        'kind of date': kindInLabel(value),
        event: eventIn(value),
        'dated thing': kindInLabel(value) && OF_PAPERS,
      };
    const kind = name === 'encodinganalog' ? kindInAnalog(value) : undefined;
    return { 'kind of date': kind, 'dated thing': kind && OF_PAPERS };
  },
  spellings(name, stated) {
    const isBulk = stated['kind of date'] === 'bulk';
    const spellings: Statements = {
      type: stated['kind of date'],
      label: isBulk ? 'Bulk Dates' : stated.event && capitalized(stated.event),
      encodinganalog: isBulk ? '245$g' : undefined,
      datechar: stated.event,
      era: stated.era,
      certainty: stated.certainty,
    };
    return [spellings[name]];
  },
};

/** A creator's own claim to come first or not. It decides the main entry together with those of the others. */
const RANK = 'order of the creators';

const sideOf = (part: Part | undefined): string | undefined => part && (isMaker(part) ? 'maker' : 'other');

const agent: Reader = {
  stated(node, { group, mainEntry }) {
    const { part, roles, entry } = agentOf(node, group);
    const unclear = group?.isUnclear ? UNCLEAR : undefined;
    const isOrigination = group?.isOrigination && entry !== 'subject';
    // A name of no known kind can be the main entry only by saying so, and then nothing else is.
    const own = isOrigination ? (node === mainEntry ? 'main' : ((mainEntry && 'added') ?? entry)) : entry;
    const isPlain = !part || (isOrigination && part === 'creator');
    const implied = part === 'contributor' && !isOrigination ? UNCLEAR : part;
    return {
      role: termsOf(roles) ?? (isPlain ? unclear : implied),
      [RANK]: isOrigination && isMaker(part) ? entry : undefined,
      'catalog entry': own ?? unclear,
      'part in the making': group?.isOrigination ? sideOf(part) : undefined,
      'being a creator': !group?.isOrigination && part === 'creator' ? 'true' : undefined,
      'being a subject': part ? String(part === 'subject') : unclear,
    };
  },
  claimed(name, value) {
    if (name === 'role') {
      const roles = relatorsIn(value);
      const isSubject = roles.some((role) => partFor(role, false) === 'subject');
      return { role: termsOf(roles), 'being a subject': isSubject ? 'true' : undefined };
    }
    if (name !== 'encodinganalog') return {};
    const element = dublinCoreIn(value);
    if (element === 'creator') return { 'part in the making': 'maker', 'being a subject': 'false' };
    return {
      'catalog entry': entryInAnalog(value),
      'part in the making': element === 'contributor' ? 'other' : undefined,
    };
  },
  spellings(name, stated, node) {
    if (name === 'role') return [stated.role];
    const entry = stated['catalog entry'];
    const hundred = { main: '1', subject: '6', added: '7' }[entry ?? ''];
    if (name !== 'encodinganalog' || !hundred) return [];
    const kind = unusualFieldOf(node)?.slice(1) ?? USUAL_HEADING_FIELDS[nameOf(node)] ?? '20';
    return [
      hundred + kind,
      entry === 'subject' ? 'subject' : stated['part in the making'] === 'maker' ? 'creator' : 'contributor',
    ];
  },
};

const origination: Reader = {
  stated(node) {
    const [part, ...others] = new Set(agentsIn(node).map((one) => one.part));
    const { roles, isUnclear } = groupOfOrigination(node);
    const own = termsOf(roles.filter(({ term }) => term !== part));
    return { part: others.length ? 'mixed' : part, role: own ?? (isUnclear ? UNCLEAR : undefined) };
  },
  claimed(name, value) {
    if (name === 'encodinganalog')
      return { part: entryInAnalog(value) === 'main' || dublinCoreIn(value) === 'creator' ? 'creator' : undefined };
    const [role] = name === 'label' ? rolesInLabel(value) : [];
    return { part: role && partFor(role, true) };
  },
  spellings: (name, { part }) => (name === 'label' && part && part !== 'mixed' ? [capitalized(part)] : []),
};

const IDENTIFIER_LABELS: Statements = { accession: 'Accession Number', former: 'Former Number' };

const identifier: Reader = {
  stated(node, { callNumber, country }) {
    const isFurther = nameOf(node) === 'unitid' && !!callNumber && node !== callNumber && plainText(node);
    const kind = nameOf(node) === 'unitid' ? identifierKindOf(node) : undefined;
    return { 'kind of identifier': kind ?? (isFurther ? 'other' : undefined), country: countryOf(node) ?? country };
  },
  claimed(name, value) {
    if (name === 'countrycode') return { country: value.toUpperCase() };
    if (name === 'repositorycode' || name === 'mainagencycode') return { country: countryInCode(value) };
    if (name === 'encodinganalog') return { 'kind of identifier': identifierKindInAnalog(value) };
    return name === 'label' || name === 'type' ? { 'kind of identifier': identifierKindIn(value) } : {};
  },
  spellings(name, stated) {
    const kind = stated['kind of identifier'] ?? '';
    const spellings: Statements = {
      countrycode: stated.country,
      label: IDENTIFIER_LABELS[kind],
      encodinganalog: kind === 'accession' ? '541$e' : undefined,
    };
    return [spellings[name]];
  },
};

const container: Reader = {
  stated(node, { hasVagueContainers }) {
    const { kind, remark } = containerOf(node);
    // "2/3" may be a box and a folder at once.
    const isVague = remark || hasVagueContainers || /\d[/.:]\d/.test(node.textContent);
    return { 'kind of container': kind || (isVague ? UNCLEAR : undefined), remark };
  },
  claimed: (name, value) => ({
    'kind of container':
      name === 'type'
        ? (containerKindIn(value) ?? value.toLowerCase())
        : name === 'label'
          ? containerKindIn(value)
          : undefined,
  }),
  spellings: (name, stated) => (name === 'type' ? [stated['kind of container']] : []),
};

const extent: Reader = {
  stated(node) {
    const unit = (unitInText(plainText(node)) ?? suppliedUnitOf(node))?.toLowerCase();
    const mayNameUnit = valueIn(node, 'type') || isTellingLabel(node);
    return {
      unit: unit ?? (mayNameUnit ? UNCLEAR : undefined),
      'parallel statement': isParallel(node) ? 'yes' : undefined,
    };
  },
  claimed: (name, value) => (name === 'unit' ? { unit: value.toLowerCase() } : {}),
};

const LATIN_SCRIPT = /^(eng|fre|ger|spa|ita|por|dut|lat|dan|swe|nor)$/;

const language: Reader = {
  stated(node) {
    const code = codeInWords(node) ?? languageCodeOf(node);
    const unread = plainText(node) && !code ? UNCLEAR : undefined;
    const script =
      valueIn(node, 'scriptcode')?.toLowerCase() ?? (LATIN_SCRIPT.test(code ?? '') ? 'latn' : code && UNCLEAR);
    return { language: isScript(node) ? 'none' : (code ?? unread), script: script ?? unread };
  },
  claimed(name, value) {
    if (name === 'langcode') return { language: languageCodeFor(value) ?? value };
    return name === 'scriptcode' ? { script: value.toLowerCase() } : {};
  },
  spellings(name, stated) {
    if (name === 'langcode') return [stated.language === 'none' ? undefined : stated.language];
    return name === 'scriptcode' && stated.script ? [capitalized(stated.script)] : [];
  },
};

/** How a title is set, if anything says. */
export function styleOfTitle(title: Node): string | undefined {
  if (/^(normal|plain|roman|none)$/i.test(valueIn(title, 'altrender') ?? '')) return 'plain';
  return valueIn(title, 'render')?.toLowerCase();
}

const title: Reader = {
  stated(node) {
    const hasOwnStyle =
      /^\s*["“‘«]/.test(node.textContent) || elementsIn(node).some((child) => nameOf(child) === 'emph');
    const isPart = /article|chapter|poem|song|episode/i.test(attribute(node, 'type') ?? '');
    return { style: styleOfTitle(node) ?? (hasOwnStyle || isPart ? UNCLEAR : undefined) };
  },
  claimed: (name, value) => (name === 'render' ? { style: value.toLowerCase() } : {}),
};

const SCHEME_NAMES: Readonly<Record<Scheme, string>> = { marc: 'MARC21', dc: 'dc' };

const described: Reader = {
  stated: (node) => ({ 'standard of the analogs': schemeOf(node) }),
  claimed: (name, value) => (name === 'relatedencoding' ? { 'standard of the analogs': schemeNamed(value) } : {}),
  spellings: (name, stated) =>
    name === 'relatedencoding' ? [SCHEME_NAMES[stated['standard of the analogs'] as Scheme]] : [],
};

/** Whether a history is a person's or a body's, by its analog or else by the collection's creators. */
export function historyKindOf(bioghist: Node, creators: Surroundings['creators']): Surroundings['creators'] {
  const analog = marcAnalogOf(bioghist);
  const said = analog?.tag === '545' ? ({ 0: 'person', 1: 'body' } as const)[analog.indicators.charAt(0)] : undefined;
  return said ?? creators;
}

const history: Reader = {
  stated: (node, { creators }) => ({ 'kind of history': historyKindOf(node, creators) }),
  claimed: (name, value) => ({
    'kind of history':
      name === 'encodinganalog'
        ? historyKindOf(createElement('bioghist', [], { attributes: { [name]: value } }), undefined)
        : undefined,
  }),
  spellings: (name, stated) =>
    name === 'encodinganalog' ? [{ person: '5450_', body: '5451_' }[stated['kind of history'] ?? '']] : [],
};

const OF_A_MAP = /\b(scale|projection|coordinates|latitude|longitude)\b|\b1 ?: ?\d{2}/i;

/** MARC 255 is for maps alone, but material details may also be of music or of sound. */
const details: Reader = {
  stated(node) {
    const words = [valueIn(node, 'label'), valueIn(node, 'type'), plainText(node)].join(' ');
    const isOfMap = OF_A_MAP.test(words) || marcAnalogOf(node)?.tag === '255';
    return { 'kind of material': isOfMap ? 'maps' : UNCLEAR };
  },
  claimed: (name, value) => ({
    'kind of material': name === 'encodinganalog' && marcIn(value)?.tag === '255' ? 'maps' : undefined,
  }),
};

const READERS: Readonly<Record<string, Reader | undefined>> = {
  unitdate: date,
  date,
  persname: agent,
  famname: agent,
  corpname: agent,
  name: agent,
  origination,
  unitid: identifier,
  eadid: identifier,
  container,
  extent,
  language,
  title,
  archdesc: described,
  eadheader: described,
  bioghist: history,
  materialspec: details,
};

export const AUDIENCE = 'audience';
const MARC_FIELD = 'MARC field';

/** Whether anything but its own attributes has a say in what `node` states. */
export const readsItsText = (node: Node): boolean => READERS[nameOf(node)] !== undefined;

/** All that one element states, apart from its words. */
function statedBy(node: Node, around: Surroundings): Statements {
  return {
    ...READERS[nameOf(node)]?.stated(node, around),
    [AUDIENCE]: around.isForStaff || isForStaff(node) ? 'staff only' : undefined,
    display: isUndisplayed(node) ? 'hidden' : undefined,
    [MARC_FIELD]: unusualFieldOf(node),
  };
}

/** What it does to the facts of an element to give one of its attributes a value. */
export interface Effect {
  /** `doubtful` means that the element says something on the matter that is not clear. */
  readonly verdict: 'restates' | 'fills' | 'doubtful' | 'contradicts';
  /** What is contradicted or in doubt. */
  readonly fact?: string;
}

/** The first fact that `before` states and `after`, a later form of the same element, does not. */
function factLost(before: Node, after: Node, around: Surroundings): string | undefined {
  const stated = statedBy(before, around);
  const later = statedBy(after, asSeenBy(after, before, around));
  return Object.keys(stated).find((fact) => stated[fact] !== undefined && stated[fact] !== later[fact]);
}

/** The effect of setting an attribute, or of removing it if `value` is undefined. */
export function effectOf(node: Node, name: string, value: string | undefined, around: Surroundings): Effect {
  const stated = statedBy(node, around);
  const own = value === undefined ? {} : READERS[nameOf(node)]?.claimed(name, value);
  const claimed: Statements =
    name === 'audience' && value ? { [AUDIENCE]: value === 'internal' ? 'staff only' : 'public' } : (own ?? {});
  const touched = Object.keys(claimed).filter((fact) => claimed[fact] !== undefined && stated[fact] !== undefined);
  const differing = touched.filter((fact) => claimed[fact] !== stated[fact]);
  const replaces = attribute(node, name) !== undefined;
  const lost = replaces ? factLost(node, withAttribute(node, name, value), around) : undefined;
  const faults = lost ? [...differing, lost] : differing;
  const contradicted = faults.find((fact) => stated[fact] !== UNCLEAR && fact !== MARC_FIELD && fact !== RANK);
  if (contradicted) return { verdict: 'contradicts', fact: contradicted };
  if (faults[0]) return { verdict: 'doubtful', fact: faults[0] };
  return { verdict: touched.length ? 'restates' : 'fills' };
}

/** Values for an attribute that would only say again what the element states in other ways. */
export function restatements(node: Node, name: string, around: Surroundings): string[] {
  const reader = READERS[nameOf(node)];
  const values = reader?.spellings?.(name, reader.stated(node, around), node) ?? [];
  return values.filter((value): value is string => !!value && value !== UNCLEAR);
}
