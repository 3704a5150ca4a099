import { knownRelator } from '../description/relators.ts';
import { toXmlText } from '../ead/values.ts';
import { squeezed } from '../ead/wording.ts';
import type { Vocabulary } from './vocabularies.ts';

/** What a record says that its heading is. */
export interface HeadingKind {
  readonly element: string;
  /** The last two digits of its MARC field, which also tell a meeting from another body. */
  readonly field: string;
}

/** One record of a vocabulary. All its texts come from outside, and are only ever treated as text. */
export interface Heading {
  readonly vocabulary: Vocabulary;
  /** The authorized form. */
  readonly label: string;
  /** The address of the record, which serves as the authority number. */
  readonly address: string;
  /** Undefined if the reply does not say. */
  readonly kind: HeadingKind | undefined;
  /** Other forms that lead to this one. */
  readonly variants: readonly string[];
  /** What tells it from a namesake, such as years of life and occupations. */
  readonly details: readonly string[];
  /** The record stands for several people of one name. */
  readonly isUndifferentiated?: boolean;
}

const ELEMENTS: Readonly<Record<string, string | undefined>> = {
  '100': 'persname',
  '110': 'corpname',
  '111': 'corpname',
  '130': 'title',
  '147': 'subject',
  '148': 'subject',
  '150': 'subject',
  '151': 'geogname',
  '155': 'genreform',
};

/** The kind of the heading in a field of a MARC authority record. Undefined for one that is no heading by itself. */
export function kindOfField(tag: string, isFamily: boolean): HeadingKind | undefined {
  const element = tag === '100' && isFamily ? 'famname' : ELEMENTS[tag];
  return element ? { element, field: tag.slice(1) } : undefined;
}

/** Text from a reply, on one line and without characters that XML cannot hold. */
export const toHeadingText = (text: string): string => squeezed(toXmlText(text)).normalize('NFC');

/** The words of a term, taken apart. */
export interface Wording {
  readonly main: string;
  readonly subdivisions: readonly string[];
  /** The roles that follow a name, as in "Roe, Ann, collector". */
  readonly roles: readonly string[];
}

function withoutRoles(text: string): [name: string, roles: string[]] {
  const [, start, ending] = /^(.+?),?(?<=[,-]) ([a-z][a-z ]{3,})\.?$/.exec(text) ?? [];
  if (!start || !ending || !knownRelator(ending)) return [text, []];
  const [name, roles] = withoutRoles(start);
  return [name, [...roles, ending]];
}

export function wordingOf(text: string): Wording {
  const [heading, roles] = withoutRoles(text);
  // Of three hyphens, the first belongs to an open date, as in "1950---Archives". A dash between years is no divider.
  const [main = '', ...subdivisions] = heading.split(/\s*(?:--(?!-)|(?<!\d)—|—(?!\d)| – (?!\d))\s*/).filter(Boolean);
  return { main, subdivisions, roles };
}

/** A heading with its subdivisions, and without roles. */
export const headingIn = ({ main, subdivisions }: Wording): string => [main, ...subdivisions].join('--');

/**
 * What two spellings of one heading have in common. Case, commas, periods and spacing do not count. Accents, hyphens
 * and parentheses do: "1900-" and "-1900" are different people.
 */
export function keyOf(text: string): string {
  return squeezed(headingIn(wordingOf(squeezed(text))).replace(/[,.]/g, ' '))
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/ ?[-–—] ?/g, '-');
}
