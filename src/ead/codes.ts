import { iso15924 } from 'iso-15924';
import { iso31661 } from 'iso-3166/1.js';
import { iso6392 } from 'iso-639-2/2.js';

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

/** The tag by which a browser knows the language with this EAD code: `fre` gives `fr`. */
export function languageTag(langcode: string): string | undefined {
  const code = langcode.trim().toLowerCase();
  const language = iso6392.find((entry) => [entry.iso6392B, entry.iso6392T, entry.iso6391].includes(code));
  return language?.iso6391 ?? language?.iso6392B;
}
