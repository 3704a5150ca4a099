// The usual names of the parts of a finding aid, in English and French, and the commonest in Spanish and German.
// Each is a pattern for a whole heading, in lowercase, without accents or punctuation, and without a last word such as
// "note" or "information".

const OF_IT = '(?: of(?: the)? (?:collections?|materials?|records|papers|fonds|series))?';

/** The elements of an overview. `bulk` is a date, and `author` and `sponsor` belong to the header. */
const FIELDS = {
  unittitle: '(?:collection )?title|collection name|intitule|titre|titulo|titel',
  unitdate: `(?:collection |inclusive |covering |span )?dates?(?: range| span| inclusive| of creation)?${OF_IT}|dates extremes|fechas|laufzeit`,
  bulk: 'bulk(?: dates?)?|dates? bulk|predominant dates',
  origination:
    'creators?|collectors?|created by|name of creators?|(?:noms? des? |nom du )?(?:principaux )?producteurs?|productor',
  unitid:
    '(?:collection|call|manuscript|mss?|record group|reference|catalog(?:ue)?) (?:number|no|id|code)|identifier|id|ref(?: no)?|reference|cotes?|signatur',
  physdesc: `(?:size|extent|quantity)${OF_IT}|volume|extent and medium|physical description|linear feet|importance materielle(?: et support)?|umfang`,
  langmaterial: `languages?${OF_IT}|langues?(?: des documents)?|idioma|sprache`,
  repository: 'repository|held (?:at|by)|institution responsable.*|lieu de conservation|service d archives',
  abstract: 'abstract|brief description|resume',
  physloc: `(?:stack |shelf |physical |storage )?locations?${OF_IT}|localisation(?: physique)?`,
  author:
    '(?:finding aid |inventory |guide )?(?:prepared|compiled|written|encoded) by|finding aid (?:author|by)|(?:etabli|redige) par',
  sponsor: 'sponsor|funding',
};

const NOTES = {
  bioghist:
    'biography|biographical(?: sketch| history)?|(?:biographical|biography|administrative)(?: and| or)? (?:historical|history|biographical)(?: sketch| history)?|(?:administrative|organizational|institutional|agency|corporate|company|family) history|history|historical(?: sketch| background)?|background|chronology|timeline|biographie|notice biographique|histoire administrative|historique(?: du producteur)?|presentation du producteur|chronologie|biografia',
  scopecontent: `(?:collection )?scope(?: and)? contents?${OF_IT}|scope|content description|collection description|description${OF_IT}|presentation du contenu|contenu|alcance y contenido`,
  arrangement: `(?:system of )?arrangement${OF_IT}|organi[sz]ation(?: and arrangement)?${OF_IT}|series (?:list|outline)|list of series(?: and subseries)?|(?:mode|plan) de classement|classement`,
  accessrestrict:
    'access(?: restrictions?| conditions)?|restrictions?(?: on access)?|conditions (?:governing|of) access|terms of access|conditions d acces|modalites d acces|communicabilite',
  userestrict:
    '(?:use|usage) restrictions?|restrictions on use|(?:conditions|terms) (?:governing|of) (?:use|reproduction)(?: and (?:use|reproduction))?|copyright(?: notice| status)?|(?:publication|literary|property) rights|rights|reproduction|photocopying|permission to publish|publication and photocopies|conditions d utilisation|conditions de reproduction',
  prefercite: '(?:preferred |suggested )?citation|cite as|how to cite.*|pour citer.*',
  acqinfo:
    '(?:immediate )?source of acquisition(?: or transfer)?|acquisitions?|donors?|accession(?: numbers?| no)?|modalites d entree',
  custodhist: 'provenance|(?:custodial|archival|ownership) history|historique de la conservation',
  processinfo: 'processing(?: history)?|processed by|archivist s|informations? sur le traitement',
  appraisal: 'appraisal(?: destruction and scheduling)?|evaluation tris? et eliminations?|tris? et eliminations?',
  accruals: 'accruals?|future additions|accroissements?',
  relatedmaterial:
    '(?:related|associated) (?:archival )?(?:materials?|collections?|records|resources|units of description)|see also|sources complementaires',
  separatedmaterial:
    '(?:separated|removed|transferred) materials?|materials? (?:separated|removed|transferred)|documents separes',
  altformavail:
    '(?:alternat(?:iv)?e|other) form(?:at)?s?(?: available)?|(?:existence and )?location of copies|existence et lieu de conservation de copies',
  originalsloc: '(?:existence and )?location of originals',
  otherfindaid: '(?:other|additional) finding aids?|autres? instruments? de recherche',
  phystech: 'physical characteristics(?: and technical requirements)?|technical requirements|physical condition',
  bibliography: '(?:selected )?bibliography|works cited|sources consulted|bibliographie',
  odd: 'notes?|general|remarks|remarques?|niveau de description|level of description|finding aid url',
};

/** Lists of access points, by the element that their terms are. Those under `controlaccess` may be of any kind. */
const TERMS = {
  controlaccess:
    '(?:selected |online catalog )?(?:index|search|indexing) terms|controlled access(?: headings| terms)?|access (?:points|terms)|names and subjects?(?: terms)?|subject (?:terms|headings)|key ?words|names|mots cles|indexation|termes d indexation',
  persname: '(?:subjects? )?(?:personal names?|persons|people)|(?:noms de )?personnes',
  corpname: '(?:subjects? )?(?:corporate (?:names?|bodies)|organi[sz]ations)|organismes|collectivites',
  famname: 'family names?|families',
  geogname: '(?:subjects? )?(?:places|place names|geographic(?:al)? (?:names?|terms|locations?))|(?:noms de )?lieux',
  subject: 'subjects?|(?:subjects? )?topics|topical (?:terms|subjects)|matieres|sujets',
  genreform:
    'genres?(?: and)?(?: forms?)?(?: terms)?|forms?(?: and)? genres?(?: terms)?|document types|types of materials?',
  occupation: 'occupations',
};

/** Headings that only group others, or say what follows. */
const DIVISIONS = {
  summary: `(?:collection |descriptive )?(?:summary|overview)${OF_IT}`,
  group:
    'administrative|access and use|using the collection|information for (?:researchers|users)|collection details|identification',
  inventory:
    '(?:collection description and |detailed |preliminary |collection )?(?:container|box|folder|box and folder|box folder|file|item|contents?) (?:list|listing|inventory)|(?:collection |preliminary |detailed )?inventory|(?:detailed description|contents)(?: of(?: the)? collection)?|collection contents|series descriptions?(?: and (?:container|folder|box) list)?|description of(?: the)? series|catalog(?:ue)|inventaire(?: detaille)?|repertoire(?: numerique)?(?: detaille)?|description detaillee',
};

export interface Meaning {
  readonly kind: 'field' | 'note' | 'terms' | 'division';
  readonly name: string;
}

const patternsOf = (kind: Meaning['kind'], names: Record<string, string>): (readonly [RegExp, Meaning])[] =>
  Object.entries(names).map(([name, pattern]) => [new RegExp(`^(?:${pattern})$`), { kind, name }]);

const PATTERNS = [
  ...patternsOf('field', FIELDS),
  ...patternsOf('note', NOTES),
  ...patternsOf('terms', TERMS),
  ...patternsOf('division', DIVISIONS),
];

/** `heading` as the patterns expect it. */
export function folded(heading: string): string {
  const bare = heading.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  return bare
    .replaceAll('(s)', '')
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** What a heading stands for, if it has one of the usual names. */
export function meaningOf(heading: string): Meaning | undefined {
  const name = folded(heading);
  const short = name.replace(/ (?:notes?|information|statement)$/, '');
  return PATTERNS.find(([pattern]) => pattern.test(name) || pattern.test(short))?.[1];
}
