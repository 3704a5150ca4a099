import { comparable } from '../../../boxlist/levels.ts';
import { isOnlyStaffMark, NOT_FOR_READERS } from '../../staff-marks.ts';
import { forStaff, isStaffRole, ROLES } from '../roles.ts';

const NUMBER = '(?:e?s)?(?:no|nos|nr|num|number|numbers|id|range)?';
const TYPES = 'reel|volume|carton|drawer|item|frame|oversize|album|mapcase|folio|shelf|case|tube|disk|binder|envelope';
const BOX = 'box|bx|boite|caja|caixa|karton|kasten|doos|scatola|busta';
const FOLDER = 'folder|fldr|fld|fol|chemise|carpeta|mappe|map|fascicolo';
const FROM = 'start|begin|beginning|from|earliest|first';
const TO = 'end|ending|to|latest|last|through';

/** Patterns for headers in the form that `comparable` gives, each with its role. The first match decides. */
const HEADERS: readonly (readonly [pattern: string, role: string])[] = [
  ['(?:description|component|c)?level(?:ofdescription)?|niveau(?:dedescription)?|nivel|stufe|livello', 'level'],
  ['depth|hierarch(?:y|ical)(?:level|path|relationship)?|indent(?:level)?|nesting', 'depth'],
  ['(?:level|tier|heading|niveau|nivel|ebene)\\d(?:title|name)?|c0\\d(?:title)?', 'tier'],
  ['legacyid', 'key'],
  ['parent(?:id|key|ref|reference)?', 'parent'],
  ['((?:sub){0,2}series)(?:title|name|heading)?', '$1'],
  ['((?:sub){0,2}series)(?:no|nr|num|number|id)', '$1:unitid'],
  ['((?:sub){0,2}series)dates?', '$1:unitdate'],
  ['((?:sub){0,2}series)(?:scopecontent|scope|description|notes?)', '$1:scopecontent'],
  [`box(?:and)?folder${NUMBER}`, 'box-folder'],
  [`(?:${BOX}|${FOLDER}|${TYPES})${NUMBER}(?:${TO})|(?:${TO})(?:${BOX}|${FOLDER}|${TYPES})${NUMBER}`, 'container-end'],
  [`(?:${FROM})?(?:${BOX})${NUMBER}(?:${FROM})?`, 'container:box'],
  [`(?:${FROM})?(?:${FOLDER})${NUMBER}(?:${FROM})?|file(?:no|nr|num|number)?`, 'container:folder'],
  [`(?:${FROM})?(${TYPES})${NUMBER}(?:${FROM})?`, 'container:$1'],
  ['(?:(?:top|child|grandchild)?container\\d?type\\d?|type\\d{1,2})', 'container-type'],
  [`(?:top|child|grandchild)?container\\d?(?:${NUMBER}|indicator)\\d?|indicator\\d{1,2}`, 'container'],
  ['instancetype', 'instance'],
  [
    '(?:folder|file|item|unit|component)?(?:title|heading)s?|(?:folder|file)(?:name|label)|(?:title|name)of(?:folder|file|item)|titre|titel|titulo|titolo|tytuł|nazev|intitule|textvalue',
    'unittitle',
  ],
  [`bulk(?:dates?)?(?:${FROM})(?:date|year)?`, 'bulk-begin'],
  [`bulk(?:dates?)?(?:${TO})(?:date|year)?`, 'bulk-end'],
  ['bulk(?:dates?|years?)?|(?:dates?)bulk', 'bulk'],
  [
    '(?:folder|file|item|unit|inclusive|covering|event|creation|span)?(?:date|year)s?(?:range|span|expression|created|ofcreation|inclusive|covered)?|expression\\d?|dat(?:um|a|y|ering|ierung)|fechas?|datesextremes|laufzeit|jahr|annee|ano|period',
    'unitdate',
  ],
  [`(?:${FROM})?month(?:${FROM})?|mois|monat|mes|mm`, 'month'],
  [`(?:${FROM})?day(?:${FROM})?|jour|dia|dd`, 'day'],
  [`(?:${TO})month|month(?:${TO})`, 'end-month'],
  [`(?:${TO})day|day(?:${TO})`, 'end-day'],
  [
    `(?:event)?(?:${FROM})(?:date|year)?s?(?:originalvalue|formattedvalue|\\d)?|(?:date|year)s?(?:${FROM}|1)|yyyy`,
    'begin',
  ],
  [`(?:event)?(?:${TO})(?:date|year)?s?(?:originalvalue|formattedvalue|\\d)?|(?:date|year)s?(?:${TO}|2)`, 'end'],
  ['dates?type', 'date-type'],
  ['(?:date)?(?:certainty|qualifier)|circa', 'date-certainty'],
  [
    '(?:unit|file|item|component|local)?(?:id|identifier)|ref(?:erence)?(?:no|number|code)?|call(?:no|number)|no|nr|number|(?:identifiant)?cote|signatura?|segnatura|inventarisnummer|findingaidreference.*',
    'unitid',
  ],
  ['(?:former|old|previous|alt|alternat\\w+)(?:id|identifier|ref|reference)s?(?:no|number|code)?', 'former-id'],
  [
    'extent(?:andmedium|number)?|physdesc|physicaldescription|quantity|umfang|(?:linear|cubic|lin|cu)(?:feet|ft|meters|metres)|pages|(?:no|number)(?:of)?(?:items|pages|folders|volumes)',
    'physdesc',
  ],
  ['extent(?:type|unit)\\d?', 'unit'],
  [
    'scope(?:and)?(?:contents?)?(?:note)?|(?:folder|file|item)?(?:description|contents?)|beschreibung|descripcion|beschrijving|inhalt',
    'scopecontent',
  ],
  [
    '(?:access)?restrict(?:ions?|ed)?(?:notes?|until)?|closed(?:until)?|access(?:conditions|notes?)?|conditions(?:governing|of)?acc?ess?',
    'accessrestrict',
  ],
  ['userestrictions?|reproductionconditions|conditionsofuse|conditionsutilisation|rights|copyright', 'userestrict'],
  ['(?:general|public)?notes?\\d?|comments?|remarks?', 'odd'],
  ['creators?|author|origine|eventactors', 'origination'],
  ['(?:shelf|storage|stack)?location|shelfmark', 'physloc'],
  ['physicaldetails\\d?', 'physfacet'],
  ['dimensions\\d?|size', 'dimensions'],
  ['languages?|langue', 'langmaterial'],
  ['dao|url|link|hyperlink|digitalobject(?:link|uri|url)?|sourceimage', 'link'],
  ['digitalobjecttitle', 'link-title'],
  ['descriptivenote|daodesc', 'link-note'],
  ['publish(?:ed)?|public|publicationstatus|publishonline|visible|visibility|audience', 'publish'],
  ['subjects?(?:accesspoints|\\dterm)?|indexmatiere', 'subject'],
  ['places?(?:accesspoints)?|indexlieu', 'geogname'],
  ['genres?(?:accesspoints)?', 'genreform'],
  ['indexpersonne', 'persname'],
  ['indexcollectivite', 'corpname'],
  ['nameaccesspoints', 'name'],
  ['(?:\\w*name|subject\\d?|genreform)source', 'source'],
  ['archivalhistory', 'custodhist'],
  ['acquisition', 'acqinfo'],
  ['biography(?:orhistory)?', 'bioghist'],
  ['copiesavailable', 'altformavail'],
  ['locationoforiginals', 'originalsloc'],
  ['conditionandequipment', 'phystech'],
];
const PATTERNS = HEADERS.map(([pattern, role]) => [new RegExp(`^(?:${pattern})$`), role] as const);
const BY_NAME: ReadonlyMap<string, string> = new Map(
  [...ROLES]
    .filter(([id]) => !/^(skip|source|unit|key|tier|file|instance|relator|staff:.*)$/.test(id))
    .flatMap(([id, label]) => [id, label].map((name) => [comparable(name), id] as const)),
);

/** Headers of a column that marks whole rows as not for readers. */
const STAFF_FLAG =
  /^(?:(?:staff|internal)(?:use)?(?:only)?|private|confidential|sensitive|suppress(?:ed)?|hide|hidden|draft|unpublished|donotpublish|not(?:for)?publi\w+)$/;
/** In a header, single words are enough, since it names what the column is for and not what the papers are about. */
const STAFF_MARK = new RegExp(
  String.raw`\b(?:${NOT_FOR_READERS}|(?:for )?(?:staff|internal|office)(?: use)?|private|confidential|sensitive|non ?public|unpublished|hidden|intern[eao]?s?|vertraulich|not (?:for |to be )?publi\w+|do not (?:display|show))\b`,
  'g',
);
/** What an archive notes for its own work. */
const STAFF_MATTER =
  /\b(?:archivists?|archivist s|processors?|processing|processed|catalogu?ers?|curators?|admin\w*|bar ?codes?|rfid|valuation|(?:monetary|estimated|appraised|market) value|insur\w+|price|cost|donors?|phone|telephone|e ?mail|contact|to ?do|actions?|checked|entered|initials|redact\w*|conservation|preservation|review(?:ed)?|pii|ssn)\b|^value$/;
/** Words that change nothing of what a header means. */
const FILLER =
  /\b(?:temp|temporary|approx|approximate|est|estimated|new|current|final|brief|short|full|main|supplied|assigned|archival|physical|of|the|materials?|records?|if|any|known|applicable|optional|required)\b/g;
const LONGEST = 120;

const wordsOf = (header: string): string =>
  header
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

function namedRole(text: string): string | undefined {
  const word = comparable(text);
  const found = PATTERNS.find(([pattern]) => pattern.test(word));
  return found ? word.replace(...found) : BY_NAME.get(word);
}

/** The role of a header that is for readers. It may have a remark, a word more, or an alternative after a slash. */
function publicRole(header: string): string | undefined {
  const bare = header.replace(/\(.*\)|\[.*\]/s, '');
  const [first = ''] = bare.split(/\s*(?:[/&,\n]|\bor\b|\band\b)\s*/i);
  const forms = [
    /\(bulk\)/i.test(header) ? header : bare,
    wordsOf(bare).replace(FILLER, ''),
    first,
    wordsOf(first).replace(FILLER, ''),
  ];
  return forms.map(namedRole).find(Boolean);
}

/** The role that a header plainly names. */
export function roleOf(header: string): string | undefined {
  if (!header || header.length > LONGEST) return undefined;
  const withoutChoices = header.replace(/\((y|x|t).*\)/i, '');
  if (STAFF_FLAG.test(comparable(withoutChoices)) || isOnlyStaffMark(withoutChoices)) return 'staff';
  const words = wordsOf(header);
  const rest = words.replace(STAFF_MARK, '');
  if (rest === words) return namedRole(header) ?? (STAFF_MATTER.test(words) ? 'staff-note' : publicRole(header));
  const role = publicRole(rest) ?? 'note';
  const isGeneral = role === 'odd' && !/general/.test(rest);
  return !isGeneral && (ROLES.has(forStaff(role)) || role.startsWith('container:')) ? forStaff(role) : 'staff-note';
}

/** Whether a header names a column whose cells are not for readers. */
export function isStaffHeader(header: string): boolean {
  const role = roleOf(header) ?? '';
  return role === 'staff' || isStaffRole(role);
}
