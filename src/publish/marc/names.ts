// EAD holds a name as one text. Its subfields are told by the punctuation that catalogs give it.

import { endsInAbbreviation } from '../../description/closing-periods.ts';
import type { Subfield } from './field.ts';

const filled = (...subfields: (readonly [string, string | undefined])[]): Subfield[] =>
  subfields.flatMap(([code, text]) => (text ? [[code, text] as const] : []));

const DATES = /^(.*?,)\s*((?:(?:b|d|ca|fl)\. ?|approximately |active |born |died )?-?\d{3,4}\??(?:-.*)?[.,]?)$/;
const WORK = /^(.*\d{4}\.|.*\d-) (\p{Lu}.*)$/u;
/** It starts as the forename does. Other words in parentheses, such as an occupation, stay with the name. */
const FULLER_FORM = /^([^,]*, ?(\p{L}+)(?!\p{L}).*?)\s+(\(\2[^()]*\)[.,]?)$/u;
const TITLE =
  /^(.*?,) ((?:Jr|Sr|Mrs|Dr|Rev)\.?,?|(?:Sir|Dame|Lady|Lord|Saint|Pope)[.,]?|I{2,3}[.,]?|(?:King|Queen|Prince|Princess|Duke|Duchess|Earl|Emperor|Empress|Bishop) of .*)$/;
const NUMERATION = /^([^,]+) ([IVX]+[.,]?)$/;

/** The name, numeration, title, fuller form and dates of a person, and a work that follows them. */
export function personalName(text: string): Subfield[] {
  const [, person = text, work] = WORK.exec(text) ?? [];
  const [, undated = person, dates] = DATES.exec(person) ?? [];
  const [, titled = undated, , fuller] = FULLER_FORM.exec(undated) ?? [];
  const [, numbered = titled, title] = TITLE.exec(titled) ?? [];
  const [, name = numbered, numeration] = (title ? NUMERATION.exec(numbered) : null) ?? [];
  return filled(['a', name], ['b', numeration], ['c', title], ['q', fuller], ['d', dates], ['t', work]);
}

/** A body and its units, which catalogs separate with periods. */
export function levelsOfBody(text: string): string[] {
  const levels: string[] = [];
  for (const piece of text.split(/(?<=\.) (?=\p{Lu})/u)) {
    const last = levels.at(-1) ?? '';
    const goesOn = endsInAbbreviation(last) || !/(\p{L}{4}|\d|\))\.$/u.test(last) || /\([^)]*$/.test(last);
    levels.push(last && goesOn ? `${levels.pop()} ${piece}` : piece);
  }
  return levels;
}

/** The name of a meeting, with the number, year and place that follow it in parentheses. */
export function meetingName(text: string): Subfield[] {
  const [, name, number, year, place] = /^(.+?) (\(\d+\w\w :)? ?(\(?\d{4}[\d-]*(?: :|\)\.?$)) ?(.+)?$/.exec(text) ?? [];
  return number || year?.startsWith('(')
    ? filled(['a', name], ['n', number], ['d', year], ['c', place])
    : [['a', text]];
}
