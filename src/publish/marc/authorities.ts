import type { Node } from 'prosemirror-model';
import { valueIn } from '../../document/describe.ts';
import { nameOf } from '../../document/element.ts';

/** The second indicator of the thesauri that have one of their own. */
const THESAURI: ReadonlyMap<string, string> = new Map(
  Object.entries({
    lcsh: '0',
    lcnaf: '0',
    naf: '0',
    lcna: '0',
    lc: '0',
    lcac: '1',
    mesh: '2',
    nal: '3',
    cash: '5',
    rvm: '6',
  }),
);
/** The codes for $2, from MARC's lists of sources, that finding aids use. */
const SOURCE_CODES: ReadonlySet<string> = new Set(
  'aat afset dot ericd fast ftamc gmgpc gnd gsafd homoit itoamc lcdgt lcgft lcmpt lctgm local marcgt mim migfg nmc radfg ram rbbin rbgenr rbmscv rbpap rbpri rbprov rbpub rbtyp sears tgn ukslc ulan unescot'.split(
    ' ',
  ),
);
const OTHER_SPELLINGS: Readonly<Record<string, string | undefined>> = {
  tgm: 'lctgm',
  rameau: 'ram',
  getty_aat: 'aat',
  art_architecture_thesaurus: 'aat',
  art_and_architecture_thesaurus: 'aat',
  library_of_congress_subject_headings: 'lcsh',
  library_of_congress_name_authority_file: 'lcnaf',
  naco_authority_file: 'lcnaf',
  medical_subject_headings: 'mesh',
};

function sourceOf(term: Node): string {
  const source = valueIn(term, 'source')?.toLowerCase() ?? '';
  return OTHER_SPELLINGS[source.replace(/\W+/g, '_')] ?? source;
}

/** The second indicator of a subject field, and its $2. A source that MARC has no code for is "not specified". */
export function thesaurusOf(term: Node, tag: string): [indicator: string, code: string] {
  const source = sourceOf(term);
  // Occupations and functions must name their source in $2.
  if (/^65[67]$/.test(tag)) return ['7', SOURCE_CODES.has(source) || source === 'lcsh' ? source : 'local'];
  return SOURCE_CODES.has(source) ? ['7', source] : [THESAURI.get(source) ?? '4', ''];
}

/** What goes before the numbers of each source: its MARC code in parentheses, or the start of its addresses. */
const PREFIXES: readonly (readonly [RegExp, string])[] = [
  [/^(lc\w*|naf|gmgpc)$/, '(DLC)'],
  [/^fast$/, '(OCoLC)'],
  [/^mesh$/, '(DNLM)'],
  [/^gnd$/, '(DE-588)'],
  [/^viaf$/, 'http://viaf.org/viaf/'],
  [/^aat$/, 'http://vocab.getty.edu/aat/'],
  [/^ulan$/, 'http://vocab.getty.edu/ulan/'],
  [/^tgn$/, 'http://vocab.getty.edu/tgn/'],
];

/** The $0 of a heading, or '' if nothing says whose number it is. */
export function authorityNumberOf(term: Node, isSubdivided: boolean): string {
  const number = valueIn(term, 'authfilenumber') ?? '';
  // The number of a name does not stand for that name with subdivisions.
  if (!number || (isSubdivided && nameOf(term) !== 'subject' && !/\bsh ?\d/.test(number))) return '';
  if (/^(https?:|\()/i.test(number)) return number;
  const prefix = PREFIXES.find(([sources]) => sources.test(sourceOf(term)))?.[1];
  return prefix ? prefix + number : '';
}
