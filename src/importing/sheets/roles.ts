import { plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { columnsFor } from '../../boxlist/columns.ts';
import { squeezed } from '../../boxlist/levels.ts';

export const TERM_ROLES = ['persname', 'corpname', 'famname', 'name', 'geogname', 'subject', 'genreform'];
export const GROUP_ROLES = ['series', 'subseries', 'subsubseries'];
const NOTE_ROLES = [...GROUPS.notes].filter((name) => !/^(controlaccess|descgrp|index)$/.test(name));

/** What a column of a spreadsheet can stand for, by id, with its label. `container:TYPE` is open-ended. */
export const ROLES: ReadonlyMap<string, string> = new Map([
  ['note', 'A note under its heading'],
  ['skip', 'Leave it out'],
  ...[...NOTE_ROLES, ...TERM_ROLES].map((name) => [name, plainName(name)] as const),
  ...columnsFor([]).map(({ id, label }) => [id, label] as const),
  ...Object.entries({
    depth: 'Depth (1, 2, 3 or c01, c02)',
    key: 'Row key',
    parent: 'Key of the parent row',
    begin: 'Start date',
    end: 'End date',
    'box-folder': 'Box and folder together',
    unit: 'Unit of the extent',
    physfacet: 'Physical details',
    dimensions: 'Dimensions',
    langmaterial: 'Language',
    link: 'Address of a digital object',
    'link-title': 'Title of a digital object',
    source: 'Source of the term before it',
    publish: 'Publish (yes or no)',
    'publish-note': 'Publish the note before it (yes or no)',
    'staff-note': 'A note for staff only',
    'container-type': 'Type of the container after it',
    container: 'Container',
  }),
  ...GROUP_ROLES.flatMap((level) => {
    const name = level.charAt(0).toUpperCase() + level.slice(1);
    return Object.entries({
      [level]: `${name}: title`,
      [`${level}:unitid`]: `${name}: number`,
      [`${level}:unitdate`]: `${name}: dates`,
      [`${level}:scopecontent`]: `${name}: scope and content`,
    });
  }),
]);

const NUMBER = '(?:e?s)?(?:no|nos|nr|num|number|numbers|id|range)?';
const TYPES = 'reel|volume|carton|drawer|item|frame|oversize|album|mapcase|folio|shelf|case|tube|disk';

/** Patterns for headers in the form that `squeezed` gives, each with its role. The first match decides. */
const HEADERS: readonly (readonly [pattern: string, role: string])[] = [
  ['(?:description|component|c)?level(?:ofdescription)?|niveau|nivel|stufe', 'level'],
  ['depth|hierarch(?:y|ical)(?:level|path|relationship)?|indent(?:level)?|nesting', 'depth'],
  ['legacyid', 'key'],
  ['parent(?:id)?', 'parent'],
  ['((?:sub){0,2}series)(?:title|name)?', '$1'],
  ['((?:sub){0,2}series)(?:no|nr|num|number|id)', '$1:unitid'],
  ['((?:sub){0,2}series)dates?', '$1:unitdate'],
  ['((?:sub){0,2}series)(?:scopecontent|scope|description|notes?)', '$1:scopecontent'],
  [`box(?:and)?folder${NUMBER}`, 'box-folder'],
  [`(?:box|bx|boite|caja|karton|doos)${NUMBER}`, 'container:box'],
  [`(?:folder|fldr|fol|chemise|carpeta|mappe|map)${NUMBER}`, 'container:folder'],
  [`(${TYPES})${NUMBER}`, 'container:$1'],
  ['(?:container\\d?type\\d?|type\\d{1,2})', 'container-type'],
  [`container\\d?${NUMBER}\\d?|indicator\\d{1,2}`, 'container'],
  [
    '(?:folder|file|item|unit|component)?(?:title|heading)s?|(?:folder|file)(?:name|label)|titre|titel|titulo|intitule|textvalue',
    'unittitle',
  ],
  [
    '(?:folder|file|item|unit|inclusive|covering|event|creation)?(?:date|year)s?(?:range|span|expression|created|ofcreation)?|expression\\d?|datum|fechas?|datesextremes|laufzeit',
    'unitdate',
  ],
  [
    '(?:event)?(?:start|begin|from|earliest|first)(?:date|year)?s?(?:originalvalue|\\d)?|(?:date|year)(?:start|begin|from|1)',
    'begin',
  ],
  ['(?:event)?(?:end|to|latest|last)(?:date|year)?s?(?:originalvalue|\\d)?|(?:date|year)(?:end|to|2)', 'end'],
  [
    '(?:unit|file|item|component|local)?(?:id|identifier)|ref(?:erence)?(?:no|number|code)?|callnumber|(?:identifiant)?cote|signatur|findingaidreference.*',
    'unitid',
  ],
  ['extent(?:andmedium|number)?|physdesc|physicaldescription|quantity|umfang', 'physdesc'],
  ['extent(?:type|unit)\\d?', 'unit'],
  ['scope(?:and)?(?:contents?)?(?:note)?|(?:folder|item)?description|contents?|beschreibung', 'scopecontent'],
  ['(?:access)?restrict(?:ions?|ed)?|access(?:conditions)?|conditions(?:governing|of)?acc?ess?', 'accessrestrict'],
  ['userestrictions?|reproductionconditions|conditionsofuse|conditionsutilisation|rights', 'userestrict'],
  ['(?:general)?notes?\\d?|comments?|remarks?', 'odd'],
  ['creators?|author|origine|eventactors', 'origination'],
  ['location|shelfmark', 'physloc'],
  ['physicaldetails\\d?', 'physfacet'],
  ['dimensions\\d?|size', 'dimensions'],
  ['languages?|langue', 'langmaterial'],
  ['dao|url|link|digitalobject(?:link|uri|url)?|(?:non)?repfileuri|sourceimage', 'link'],
  ['digitalobjecttitle', 'link-title'],
  ['staff(?:only)?|internal(?:only)?', 'staff'],
  ['publish|public', 'publish'],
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
  ['archivistnote', 'staff-note'],
];
const PATTERNS = HEADERS.map(([pattern, role]) => [new RegExp(`^(?:${pattern})$`), role] as const);

/** The role that a header plainly names. */
export function roleOf(header: string): string | undefined {
  const word = squeezed(header.replace(/\(.*\)/, ''));
  const found = PATTERNS.find(([pattern]) => pattern.test(word));
  return found
    ? word.replace(...found)
    : [...ROLES].find(
        ([id, label]) =>
          id !== 'skip' && id !== 'source' && id !== 'unit' && word && [squeezed(id), squeezed(label)].includes(word),
      )?.[0];
}

/** The role of one of the field codes in ArchivesSpace's template. What only that system needs is left out. */
export function archivesSpaceRole(code: string): string {
  if (
    /^(ArchivesSpace|collection_id|ead$|res_uri|dates_label|date_(type|era|calendar)|portion|cont_instance_type|other_level$|digital_object_publish|nonrep_publish|.*_record_id|subject_\d_type|l_langscript)/.test(
      code,
    )
  )
    return 'skip';
  const note = /^n_([a-z]+)/.exec(code)?.[1];
  if (note) return ROLES.has(note) ? note : 'note';
  if (code.startsWith('p_')) return 'publish-note';
  if (/^number(_\d)?$/.test(code)) return 'physdesc';
  if (/_agent_header/.test(code))
    return code.startsWith('people') ? 'persname' : code.startsWith('fam') ? 'famname' : 'corpname';
  if (/^l_lang(_\d)?$/.test(code)) return 'langmaterial';
  return code === 'processing_note'
    ? 'staff-note'
    : code === 'restrictions_flag'
      ? 'accessrestrict'
      : code === 'ref_id'
        ? 'note'
        : (roleOf(code) ?? 'note');
}

export const nameOfRole = (role: string): string => ROLES.get(role) ?? role.replace('container:', 'Container: ');
