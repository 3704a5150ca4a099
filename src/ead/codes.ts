import { iso15924 } from 'iso-15924';
import { iso31661 } from 'iso-3166/1.js';
import { iso6392 } from 'iso-639-2/2.js';
import { onFirstUse } from './on-first-use.ts';

export interface Code {
  readonly code: string;
  readonly name: string;
}

type CodeList = () => ReadonlyMap<string, Code>;

const listOf = (codes: () => readonly Code[]): CodeList =>
  onFirstUse(() => new Map(codes().map((entry) => [entry.code.toLowerCase(), entry])));

// The list's one range, `qaa-qtz`, is not a code.
const languages = (): Code[] =>
  iso6392.map(({ iso6392B: code, name }) => ({ code, name })).filter(({ code }) => code.length === 3);

/** The code list behind each attribute that has one, by its codes in lowercase. */
const CODE_LISTS: ReadonlyMap<string, CodeList> = new Map([
  ['langcode', listOf(languages)],
  ['countrycode', listOf(() => iso31661.map(({ alpha2: code, name }) => ({ code, name })))],
  ['scriptcode', listOf(() => iso15924)],
]);

export const hasCodeList = (attribute: string): boolean => CODE_LISTS.has(attribute);

const byName = new Map<string, readonly Code[]>();

/** The codes of an attribute, in the order of their names. Empty if it has no code list. */
export function codesOf(attribute: string): readonly Code[] {
  let codes = byName.get(attribute);
  if (!codes) {
    codes = [...(CODE_LISTS.get(attribute)?.().values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    byName.set(attribute, codes);
  }
  return codes;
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

/** The entry for `value` on the code list of an attribute, in any letter case. */
export function codeEntry(attribute: string, value: string | undefined): Code | undefined {
  return CODE_LISTS.get(attribute)?.().get(value?.trim().toLowerCase() ?? '');
}

/** `value` as the code list of an attribute spells it, if it is on that list in any letter case. */
export function findCode(attribute: string, value: string): string | undefined {
  return codeEntry(attribute, value)?.code;
}

/** The EAD code of the language that has `code` in another part of ISO 639: `en` gives `eng`, `fra` gives `fre`. */
export function languageCodeFor(code: string): string | undefined {
  return languageWith(code)?.iso6392B;
}
