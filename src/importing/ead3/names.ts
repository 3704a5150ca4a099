// Names and terms, whose parts become one text.

import { GROUPS } from '../../ead/grammar.ts';
import type { Conversion, Converter } from './conversion.ts';
import { isEmpty, textOf, trimmed, type Piece } from './made.ts';
import { isSource, type Source } from './source.ts';

type PartKind = 'subdivision' | 'subordinate' | 'fuller' | 'forename' | 'surname' | 'numeration' | 'title' | 'plain';

/** The `localtype` of a part, as MARC's subfield codes and in the words that encoders use. */
const PART_KINDS: readonly (readonly [PartKind, RegExp])[] = [
  ['subdivision', /^([vxyz]|topic(al)?|geographic|temporal|chronological|form|genre(form)?|\w*subdivision|subject)$/],
  ['subordinate', /^(b|secondary\w*|tertiary\w*|subordinate\w*|subarea|subunit|division|department)$/],
  ['fuller', /^(q|fuller\w*)$/],
  ['forename', /^((fore|first|given|middle)(name)?|restofname)$/],
  ['surname', /^(surname|last(name)?|familyname)$/],
  ['title', /^(t|uniformtitle)$/],
  ['plain', /^([acd]|primary\w*|\w*dates?|name)$/],
];

interface Part {
  readonly kind: PartKind | undefined;
  readonly text: string;
}

function kindOfPart(part: Source, element: string, isFirst: boolean): PartKind | undefined {
  const type = part
    .value('localtype')
    ?.toLowerCase()
    .replace(/[\s_$-]/g, '');
  const code = /\$([a-z])\s*$/.exec(part.value('encodinganalog') ?? '')?.[1];
  const kind = PART_KINDS.find(([, pattern]) => pattern.test(type ?? code ?? ''))?.[0];
  // The punctuation now says what the type said, but not that a whole term is a place or a genre.
  if (kind && !(isFirst && /^(geographic|temporal|chronological|form|genre)/.test(type ?? '')))
    part.takeValue('localtype');
  return kind === 'subordinate' && element === 'persname' ? 'numeration' : kind;
}

const NAMES = /^(pers|corp|fam|)name$/;

function separator(before: Part, next: Part, element: string, isInProse: boolean): string {
  if (/--$/.test(before.text) || /^--/.test(next.text)) return '';
  if (next.kind === 'subdivision') return '--';
  if (/[,;:]$/.test(before.text) || /^[([]/.test(next.text) || next.kind === 'fuller') return ' ';
  if (/^[,.;:)]/.test(next.text)) return '';
  if (next.kind === 'numeration' || (before.kind === 'forename' && /^(sur|fore)name$/.test(next.kind ?? '')))
    return ' ';
  const isBody = element === 'corpname';
  if (next.kind === 'title' || element === 'title' || (isBody && next.kind === 'subordinate'))
    return /[.?!]$/.test(before.text) ? ' ' : '. ';
  if (isBody && /\p{L}{4}\.$/u.test(before.text)) return ' ';
  return NAMES.test(element) || (element === 'geogname' && isInProse) ? ', ' : '--';
}

/** What a name's only part says of itself is said of the name. */
function takeOverAuthority(name: Source, part: Source): void {
  const keys = ['source', 'rules', 'identifier'];
  if (keys.some((key) => name.value(key) && part.value(key) && name.value(key) !== part.value(key))) return;
  for (const key of keys) {
    const value = part.takeValue(key);
    if (value) name.attributes.set(key, value);
  }
}

/** A date that has only a normalized form is given that as its words. */
function spellDates(part: Source, conversion: Conversion): Piece[] {
  const dates = part.words ? [] : part.take(part.all('date').filter((date) => date.value('normal')));
  return dates.flatMap((date) => {
    const normal = date.takeValue('normal') ?? '';
    return conversion.unwrap(date, 'name', [normal.replace('/', normal.includes('-') ? ' to ' : '-')]);
  });
}

function joinedParts(source: Source, conversion: Conversion, element: string, isInProse: boolean): Piece[] {
  const parts = source.takeAll('part');
  if (parts[0] && parts.length === 1) takeOverAuthority(source, parts[0]);
  let before: Part | undefined;
  const pieces = parts.flatMap((part) => {
    const kind = kindOfPart(part, source.name, !before);
    const own = trimmed(conversion.unwrap(part, element, spellDates(part, conversion)));
    if (isEmpty(own)) return own;
    const next = { kind, text: textOf(own) };
    const lead = before ? [separator(before, next, source.name, isInProse)] : [];
    before = next;
    return kind === 'fuller' && !next.text.startsWith('(') ? [...lead, '(', ...own, ')'] : [...lead, ...own];
  });
  if (parts.length > 1)
    conversion.notes.add('ead3/names', source.pos, 'The parts of a name or term became one text, with punctuation.');
  return pieces;
}

export function coordinates(source: Source, conversion: Conversion): Piece[] {
  const text = `coordinates ${source.words}`;
  source.takeRest();
  conversion.notes.add('ead3/kept', source.pos, 'The coordinates of a place are kept in a comment.');
  return conversion.unwrap(source, 'geogname', [{ kind: 'kept', text }]);
}

/** ArchivesSpace makes a part of each stretch of words around a tag in a title, and trims the spaces off them. */
function runningText(source: Source, conversion: Conversion, element: string): Piece[] {
  let before = '';
  return source.takeRest().flatMap((child) => {
    if (typeof child === 'string') return [];
    const own = trimmed(conversion.convert(child, element));
    const text = textOf(own);
    const isApart = !!before && !!text && !/[([“‘-]$/.test(before) && !/^[,.;:!?)\]”’'-]/.test(text);
    before = text || before;
    return isApart ? [' ', ...own] : own;
  });
}

const hasWordsAmongParts = (source: Source): boolean =>
  source.children.some((child) => isSource(child) && !/^(part|geographiccoordinates)$/.test(child.name) && child.words);

const LISTS_OF_TERMS = /^(controlaccess|indexentry|namegrp|origination|repository)$/;

export const term: Converter = (source, conversion, parent) => {
  // A repository may be a person or a family, which EAD 2002 has to call just a name.
  const element = parent === 'repository' && /^(pers|fam)name$/.test(source.name) ? 'name' : source.name;
  if (source.hasLooseWords) return conversion.make(element, source);
  if (hasWordsAmongParts(source)) return conversion.make(element, source, runningText(source, conversion, element));
  const parts = joinedParts(source, conversion, element, !LISTS_OF_TERMS.test(parent));
  return conversion.make(element, source, trimmed([...parts, ...conversion.content(source, element)]));
};

/** EAD 2002 would run the names of one `origination` together, so each gets one of its own. */
export const origination: Converter = (source, conversion) => {
  const names = source.hasLooseWords ? [] : source.takeAll(...GROUPS.terms);
  const [first, ...others] = names.map((name) => conversion.convert(name, 'origination'));
  const made = conversion.make('origination', source, first);
  const shared = Object.fromEntries([...made.attributes].filter(([key]) => key !== 'id'));
  const more = others.map((pieces) => conversion.create('origination', source.pos, pieces, shared));
  return conversion.unwrap(source, 'did', [made, ...more]);
};

export const repository: Converter = (source, conversion) => {
  const names = source.hasLooseWords ? [] : source.takeAll(...GROUPS.terms);
  const pieces = names.flatMap((name, index) => [index ? '; ' : '', ...conversion.convert(name, 'repository')]);
  return conversion.make('repository', source, pieces);
};
