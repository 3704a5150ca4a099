import { iso15924 } from 'iso-15924';
import { iso31661 } from 'iso-3166/1.js';
import { iso6392 } from 'iso-639-2/2.js';
import { onFirstUse } from './on-first-use.ts';

export interface Code {
  readonly code: string;
  readonly name: string;
}

const byName = (codes: Code[]): Code[] => codes.sort((a, b) => (a.name < b.name ? -1 : 1));

/** The code list behind each attribute that has one. */
export const CODE_LISTS: ReadonlyMap<string, readonly Code[]> = new Map([
  // The list's one range, `qaa-qtz`, is not a code.
  [
    'langcode',
    byName(iso6392.map(({ iso6392B: code, name }) => ({ code, name })).filter(({ code }) => code.length === 3)),
  ],
  ['countrycode', byName(iso31661.map(({ alpha2: code, name }) => ({ code, name })))],
  ['scriptcode', byName(iso15924.map(({ code, name }) => ({ code, name })))],
]);

export function codesOf(attribute: 'langcode' | 'countrycode' | 'scriptcode'): readonly Code[] {
  return CODE_LISTS.get(attribute) ?? [];
}

function languageWith(code: string): (typeof iso6392)[number] | undefined {
  const wanted = code.trim().toLowerCase();
  return iso6392.find((entry) => [entry.iso6392B, entry.iso6392T, entry.iso6391].includes(wanted));
}

/** The tag by which a browser knows the language with this EAD code: `fre` gives `fr`. */
export function languageTag(langcode: string): string | undefined {
  const language = languageWith(langcode);
  return language?.iso6391 ?? language?.iso6392B;
}

const byLowerCase = onFirstUse(
  () =>
    new Map(
      [...CODE_LISTS].map(([name, codes]) => [name, new Map(codes.map(({ code }) => [code.toLowerCase(), code]))]),
    ),
);

/** `value` as the code list of an attribute spells it, if it is on that list in any letter case. */
export function findCode(attribute: string, value: string): string | undefined {
  return byLowerCase().get(attribute)?.get(value.trim().toLowerCase());
}

/** The EAD code of the language that has `code` in another part of ISO 639: `en` gives `eng`, `fra` gives `fre`. */
export function languageCodeFor(code: string): string | undefined {
  return languageWith(code)?.iso6392B;
}
