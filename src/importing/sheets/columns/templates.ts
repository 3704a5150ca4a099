// The import templates of ArchivesSpace and AtoM, and the list that Fondly exports.
import { comparable } from '../../../boxlist/levels.ts';
import { forStaff, ROLES } from '../roles.ts';
import { roleOf } from './headers.ts';

/** A column's role, and the group of columns that it belongs with. */
export type TemplateColumn = readonly [role: string, group?: string];

/** ArchivesSpace's field codes. In a role or a group, `$1` and `$2` are parts of the code. */
const ARCHIVESSPACE: readonly (readonly [code: string, ...column: TemplateColumn])[] = [
  ['archivesspace.*|collection_id|ead|res_uri|portion(?:_\\d+)?|date_(?:era|calendar).*|l_langscript.*', 'skip'],
  ['(?:non)?rep_(?:use_statement|xlink_.*|file_(?:format|size).*|checksum.*)', 'skip'],
  [
    'ref_id|processing_note|barcode.*|.*_record_id.*|accession_uri.*|digital_object_id|t_accessrestrict.*',
    'staff-note',
  ],
  ['other_level', 'otherlevel'],
  ['restrictions_flag', 'accessrestrict', 'flag'],
  ['l_lang(?:_\\d+)?', 'langmaterial', 'languages'],
  ['n_physdesc(.*)', 'extent-note', 'note physdesc$1'],
  ['n_([a-z]+)(.*)', '$1', 'note $1$2'],
  ['p_(.*)', 'publish-note', 'note $1'],
  ['l_(.*)', 'note-label', 'note $1'],
  ['b_(.*)', 'note-begin', 'note $1'],
  ['e_(.*)', 'note-end', 'note $1'],
  ['dates_label(?:_1|(_\\d+))?', 'date-label', 'date$1'],
  ['date_(type|certainty)(?:_1|(_\\d+))?', 'date-$1', 'date$2'],
  ['(begin|end)(?:_1|(_\\d+))?', '$1', 'date$2'],
  ['expression(?:_1|(_\\d+))?', 'unitdate', 'date$1'],
  ['number(_\\d+)?', 'physdesc', 'extent$1'],
  ['extent_type(_\\d+)?', 'unit', 'extent$1'],
  ['container_summary(_\\d+)?', 'extent-note', 'extent$1'],
  ['physical_details(_\\d+)?', 'physfacet', 'extent$1'],
  ['dimensions(_\\d+)?', 'dimensions', 'extent$1'],
  ['cont_instance_type(_\\d+)?', 'instance', 'container_1$1'],
  ['type(_\\d+(?:_\\d+)?)', 'container-type', 'container$1'],
  ['indicator(_\\d+(?:_\\d+)?)', 'container', 'container$1'],
  ['digital_object_title', 'link-title', 'link'],
  ['digital_object_publish', 'publish-link', 'link'],
  ['digital_object_link|rep_file_uri', 'link', 'link'],
  ['rep_caption', 'link-note', 'link'],
  ['thumbnail|nonrep_file_uri', 'link', 'link/other'],
  ['nonrep_publish', 'publish-link', 'link/other'],
  ['nonrep_caption', 'link-note', 'link/other'],
  ['people_agent_header(.*)', 'persname', 'agent people$1'],
  ['families_agent_header(.*)', 'famname', 'agent families$1'],
  ['corporate_entities_agent_header(.*)', 'corpname', 'agent corporate_entities$1'],
  ['(.*)_agent_role(.*)', 'agent-role', 'agent $1$2'],
  ['(.*)_agent_relator(.*)', 'relator', 'agent $1$2'],
  ['(subject_\\d+)_term', 'subject', '$1'],
  ['(subject_\\d+)_type', 'term-type', '$1'],
  ['(subject_\\d+)_source', 'source', '$1'],
];
const CODES = ARCHIVESSPACE.map(([code, ...column]) => [new RegExp(`^(?:${code})$`), ...column] as const);

/** The column for one of the field codes in ArchivesSpace's template. What only that system needs is left out. */
export function archivesSpaceColumn(given: string): TemplateColumn {
  const code = given.trim().toLowerCase();
  const found = CODES.find(([pattern]) => pattern.test(code));
  if (!found) return [roleOf(code) ?? 'staff-note'];
  const [pattern, role, group] = found;
  const named = code.replace(pattern, role);
  return [ROLES.has(named) ? named : 'note', group && code.replace(pattern, group)];
}

const ATOM: ReadonlyMap<string, TemplateColumn> = new Map(
  Object.entries<TemplateColumn>({
    legacyid: ['key'],
    parentid: ['parent'],
    languagenote: ['langmaterial'],
    physicalcharacteristics: ['phystech'],
    findingaids: ['otherfindaid'],
    locationofcopies: ['altformavail'],
    relatedunitsofdescription: ['relatedmaterial'],
    publicationnote: ['bibliography'],
    physicalobjectname: ['container', 'storage'],
    physicalobjecttype: ['container-type', 'storage'],
    // AtoM shows where a box stands only to those who are signed in.
    physicalobjectlocation: [forStaff('physloc')],
    alternativeidentifiers: ['former-id', 'identifier'],
    alternativeidentifierlabels: ['note-label', 'identifier'],
    eventdates: ['unitdate', 'event'],
    eventtypes: ['date-label', 'event'],
    eventstartdates: ['begin', 'event'],
    eventenddates: ['end', 'event'],
    eventactors: ['origination', 'event'],
    eventactorhistories: ['bioghist'],
    eventplaces: ['geogname'],
    eventdescriptions: ['note'],
    creators: ['origination'],
    creatorhistories: ['bioghist'],
    creationdates: ['unitdate', 'creation'],
    creationdatesstart: ['begin', 'creation'],
    creationdatesend: ['end', 'creation'],
    radgeneralmaterialdesignation: ['genreform'],
    radnoteconservation: ['staff-note'],
  }),
);
const ATOM_OWN =
  /^(qubitparentslug|slug|culture|script|scriptofdescription|languageofdescription|digitalobjectchecksum)$/;
const ATOM_CONTROL =
  /^(accessionnumber|digitalobjectpath|(description|institution)identifier|rules|descriptionstatus|levelofdetail|revisionhistory|sources)$/;

export function isAtomHeader(headers: readonly string[]): boolean {
  const own =
    /^(legacyid|qubitparentslug|levelofdescription|publicationstatus|eventactors|eventdates|physicalobjectname)$/;
  return headers.filter((header) => own.test(header.trim().toLowerCase())).length > 1;
}

export function atomColumn(header: string): TemplateColumn {
  const word = comparable(header);
  if (ATOM_OWN.test(word)) return ['skip'];
  if (ATOM_CONTROL.test(word)) return ['staff-note'];
  return ATOM.get(word) ?? [roleOf(header) ?? 'note'];
}

/** Whether AtoM takes a bar in a column with this role to separate several values. */
export const hasAtomValues = (role: string): boolean =>
  !/^(unittitle|unitid|scopecontent|level|key|parent|publish|link)$/.test(role);

export const isFondlyHeader = (headers: readonly string[]): boolean =>
  headers.slice(0, 3).join() === 'Depth,Level,Box' && ['Folder', 'Identifier'].every((name) => headers.includes(name));

/** In a list that Fondly wrote, every column between the level and the identifier is a container. */
export function fondlyColumn(header: string, column: number, headers: readonly string[]): TemplateColumn {
  const label = header.replace(/ \(staff only\)$/, '');
  const isContainer = column > 1 && column < headers.indexOf('Identifier');
  const role = isContainer ? `container:${label.toLowerCase().replace(/\s+/g, '_')}` : (roleOf(label) ?? 'note');
  return [label === header ? role : forStaff(role)];
}
