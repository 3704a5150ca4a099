export type Vocabulary = 'lcnaf' | 'lcsh' | 'lcgft' | 'fast' | 'aat';

interface Facts {
  readonly name: string;
  readonly fullName: string;
  /** Where searches go. The page's content security policy allows these addresses and no others. */
  readonly service: string;
  /** What the address of each of its records starts with. */
  readonly records: string;
  /** How finding aids name it in `source`, in lower case and with `_` between words. */
  readonly spellings: RegExp;
}

export const VOCABULARIES: Readonly<Record<Vocabulary, Facts>> = {
  lcnaf: {
    name: 'LCNAF',
    fullName: 'Library of Congress names',
    service: 'https://id.loc.gov/authorities/names/suggest2',
    records: 'http://id.loc.gov/authorities/names/',
    spellings: /^(lcnaf|naf|lcna|library_of_congress_name_authority_file|naco_authority_file)$/,
  },
  lcsh: {
    name: 'LCSH',
    fullName: 'Library of Congress subject headings',
    service: 'https://id.loc.gov/authorities/subjects/suggest2',
    records: 'http://id.loc.gov/authorities/subjects/',
    spellings: /^(lcsh|library_of_congress_subject_headings)$/,
  },
  lcgft: {
    name: 'LCGFT',
    fullName: 'Library of Congress genres and forms',
    service: 'https://id.loc.gov/authorities/genreForms/suggest2',
    records: 'http://id.loc.gov/authorities/genreForms/',
    spellings: /^lcgft$/,
  },
  fast: {
    name: 'FAST',
    fullName: 'OCLC’s faceted subject headings',
    service: 'https://fast.oclc.org/fastsuggest',
    records: 'http://id.worldcat.org/fast/',
    spellings: /^fast$/,
  },
  aat: {
    name: 'AAT',
    fullName: 'Getty Art & Architecture Thesaurus',
    service: 'https://vocab.getty.edu/sparql.xml',
    records: 'http://vocab.getty.edu/aat/',
    spellings: /^(aat|getty_aat|art_(and_)?architecture_thesaurus)$/,
  },
};

export const ALL_VOCABULARIES = Object.keys(VOCABULARIES) as readonly Vocabulary[];

/** The vocabulary that a `source` names, if it is one of these. */
export function vocabularyNamed(source: string): Vocabulary | undefined {
  const spelling = (source.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('_');
  return ALL_VOCABULARIES.find((vocabulary) => VOCABULARIES[vocabulary].spellings.test(spelling));
}

/** Whether a heading is still of its vocabulary once a cataloger has added subdivisions to it. */
export const takesSubdivisions = (vocabulary: Vocabulary): boolean => vocabulary !== 'fast' && vocabulary !== 'lcgft';

/** Whether an authority number is the address of a record in one of these vocabularies. */
export function isRecordAddress(number: string): boolean {
  const address = number.replace(/^https:/, 'http:');
  return ALL_VOCABULARIES.some((vocabulary) => address.startsWith(VOCABULARIES[vocabulary].records));
}

const HOMES: Readonly<Record<string, readonly Vocabulary[] | undefined>> = {
  famname: ['lcsh', 'lcnaf', 'fast'],
  geogname: ['lcnaf', 'lcsh', 'fast'],
  subject: ['lcsh', 'fast', 'aat'],
  genreform: ['lcgft', 'aat', 'fast'],
  occupation: ['lcsh', 'aat', 'fast'],
  function: ['lcsh', 'aat', 'fast'],
};

/** The vocabularies that have headings for an element, the most usual first. */
export const vocabulariesFor = (element: string): readonly Vocabulary[] => HOMES[element] ?? ['lcnaf', 'fast'];
