// Where a heading comes from.

import { lettersOf } from '../../../document/describe.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { toToken } from '../../../ead/values.ts';
import { given, type Entry } from './entry.ts';
import { bare } from './punctuation.ts';

/** By the second indicator of a subject field. */
const THESAURI: Readonly<Record<string, string | undefined>> = {
  0: 'lcsh',
  1: 'lcac',
  2: 'mesh',
  3: 'nal',
  5: 'cash',
  6: 'rvm',
};

/** Some programs write the name of a source where its code belongs. */
const CODES: Readonly<Record<string, string | undefined>> = {
  naf: 'lcnaf',
  nacoauthorityfile: 'lcnaf',
  libraryofcongressnameauthorityfile: 'lcnaf',
  libraryofcongresssubjectheadings: 'lcsh',
  artarchitecturethesaurus: 'aat',
  artandarchitecturethesaurus: 'aat',
  gettythesaurusofgeographicnames: 'tgn',
  medicalsubjectheadings: 'mesh',
  thesaurusforgraphicmaterials: 'lctgm',
  unionlistofartistnames: 'ulan',
  localsources: 'local',
};

const NAME_AUTHORITY = /^\(DLC\) ?n|id\.loc\.gov\/authorities\/names\//;

function sourceOf(entry: Entry, isPlainName: boolean, flavour: Flavour): string | undefined {
  const byIndicator = /^6(?!53|9)/.test(entry.tag) ? THESAURI[entry.second] : undefined;
  // The indicator of the Library of Congress stands for its names as well as for its subjects.
  if (byIndicator) return byIndicator === 'lcsh' && isPlainName ? 'lcnaf' : byIndicator;
  const [named] = entry.texts('2', (text) => text === entry.peek('2')).map((text) => bare(text.replace(/\/.*/, '')));
  if (named) return CODES[lettersOf(named)] ?? toToken(named, flavour);
  if (NAME_AUTHORITY.test(entry.peek('0'))) return 'lcnaf';
  return entry.tag.startsWith('69') ? 'local' : undefined;
}

/** Whether the numbers are those of a heading's parts: one stands before a subdivision, or one file gives several. */
function numbersParts({ field }: Entry): boolean {
  const files = field.subfields.flatMap(([code, text]) => (code === '0' ? text.replace(/[\d\s.-]+X?\s*$/, '') : []));
  return /a.*0.*[vxyz]/.test(field.subfields.map(([code]) => code).join('')) || new Set(files).size < files.length;
}

/** The `source` and `authfilenumber` of a heading. `isPlainName` is for a person or body without subdivisions. */
export function authorityOf(
  entry: Entry,
  isPlainName: boolean,
  isSubdivided: boolean,
  flavour: Flavour,
): Record<string, string> {
  const number = isSubdivided && numbersParts(entry) ? '' : entry.peek('0') || entry.peek('1');
  entry.take('01', (text) => text === number);
  return given({
    source: sourceOf(entry, isPlainName, flavour),
    authfilenumber: number.replace(/^\(uri\) ?|\.$/g, ''),
  });
}
