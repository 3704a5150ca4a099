// How people look for a language, a country or a script, which is seldom by the name in the standard.

import { iso31661 } from 'iso-3166/1.js';
import { iso6392 } from 'iso-639-2/2.js';
import type { Code } from './codes.ts';

/** The codes that finding aids use most, the commonest first. */
export const COMMON_CODES: Readonly<Record<string, readonly string[]>> = {
  countrycode: ['US', 'GB', 'CA', 'AU', 'FR', 'DE', 'NL'],
  langcode: ['eng', 'spa', 'fre', 'ger', 'ita', 'dut', 'por', 'lat', 'rus', 'chi', 'jpn', 'ara', 'heb'],
  scriptcode: ['Latn', 'Cyrl', 'Arab', 'Hebr', 'Grek', 'Hani', 'Jpan'],
};

/** Everyday names that neither the standard nor the browser has, by code. */
const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  US: ['U.S.', 'U.S.A.', 'America'],
  GB: ['UK', 'Great Britain', 'Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  NL: ['Holland'],
  CZ: ['Czech Republic'],
  TR: ['Turkey'],
  CI: ['Ivory Coast'],
  MM: ['Burma'],
  per: ['Farsi'],
  chi: ['Mandarin'],
  Latn: ['Roman'],
  Hani: ['Chinese'],
};

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });
const LONG_COUNTRY_CODES = new Map(iso31661.map(({ alpha2, alpha3 }) => [alpha2, alpha3]));
const OTHER_LANGUAGE_CODES = new Map(iso6392.map(({ iso6392B, iso6392T, iso6391 }) => [iso6392B, [iso6392T, iso6391]]));

/** All that an entry of the code list of `attribute` goes by: its code, each of its names, and its other codes. */
export function aliasesOf(attribute: string, { code, name }: Code): string[] {
  const names = name.split('; ');
  // "Greek, Modern (1453-)" and "Han (Hanzi, Kanji, Hanja)" go by their first words. "English, Old" does not.
  const short = /^(gre|Hani)$/.test(code) ? name.replace(/[ ,].*/, '') : undefined;
  const others =
    attribute === 'countrycode'
      ? [COUNTRY_NAMES.of(code), LONG_COUNTRY_CODES.get(code)]
      : OTHER_LANGUAGE_CODES.get(code);
  return [code, ...names, short, ...(others ?? []), ...(NICKNAMES[code] ?? [])].filter((alias) => alias !== undefined);
}
