import { columnsFor } from '../../boxlist/columns.ts';
import { capitalized } from '../../description/labels.ts';
import { plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';

export const TERM_ROLES = ['persname', 'corpname', 'famname', 'name', 'geogname', 'subject', 'genreform'];
export const GROUP_ROLES = ['series', 'subseries', 'subsubseries'];
export const NOTE_ROLES = [...GROUPS.notes].filter((name) => !/^(controlaccess|descgrp|index)$/.test(name));

const STAFF = 'staff:';
const GRID_ROLES = columnsFor([]).map(({ id, label }) => [id, label] as const);

/** The role of a column like one with `role`, but for staff only. */
export const forStaff = (role: string): string => STAFF + role;
/** A role without its mark for staff. */
export const plainRole = (role: string): string => (role.startsWith(STAFF) ? role.slice(STAFF.length) : role);
export const isStaffRole = (role: string): boolean => role === 'staff-note' || role.startsWith(STAFF);

export const isContainerRole = (role: string): boolean => /^(container(:.*)?|box-folder)$/.test(role);
export const isDateRole = (role: string): boolean => /^(unitdate|bulk|(bulk-)?(begin|end))$|:unitdate$/.test(role);
/** Whether a column names something that holds the row, as a column of series does. */
export const isGroupRole = (role: string): boolean => /^((sub){0,2}series(:.*)?|tier|file)$/.test(role);
/** Whether a column only says where a row belongs, or who may see it. */
export const isSteeringRole = (role: string): boolean =>
  /^(level|depth|key|parent|staff|publish(-note|-link)?)$/.test(role);

/** What a column of a spreadsheet can stand for, by id, with its label. `container:TYPE` is open-ended. */
export const ROLES: ReadonlyMap<string, string> = new Map([
  ['note', 'A note under its heading'],
  ['staff-note', 'A note for staff only'],
  ['skip', 'Leave it out'],
  ...[...NOTE_ROLES, ...TERM_ROLES, 'repository'].map((name) => [name, plainName(name)] as const),
  ...GRID_ROLES,
  ...GRID_ROLES.filter(([id]) => !isSteeringRole(id)).map(
    ([id, label]) => [forStaff(id), `${label} (staff only)`] as const,
  ),
  ...Object.entries({
    depth: 'Depth (1, 2, 3 or c01, c02)',
    key: 'Row key',
    parent: 'Key of the parent row',
    tier: 'Title, in one column for each level',
    file: 'Title of the folder that holds the item',
    otherlevel: 'Name of another level',
    begin: 'Start date or year',
    month: 'Month',
    day: 'Day',
    end: 'End date or year',
    'end-month': 'End month',
    'end-day': 'End day',
    bulk: 'Bulk dates',
    'bulk-begin': 'Start of the bulk dates',
    'bulk-end': 'End of the bulk dates',
    'date-type': 'Kind of dates (inclusive or bulk)',
    'date-label': 'Event of the date (creation, copyright)',
    'date-certainty': 'Certainty of the date',
    'box-folder': 'Box and folder together',
    container: 'Container',
    'container-type': 'Type of the container next to it',
    'container-end': 'Last number of the container before it',
    instance: 'Kind of material in the container',
    'former-id': 'Other identifier',
    unit: 'Unit of the extent',
    'extent-note': 'Physical description',
    physfacet: 'Physical details',
    dimensions: 'Dimensions',
    link: 'Address of a digital object',
    'link-title': 'Title of a digital object',
    'link-note': 'Description of a digital object',
    'publish-link': 'Publish the digital object (yes or no)',
    source: 'Source of the term before it',
    'term-type': 'Type of the term before it',
    'agent-role': 'Part of the name before it (creator, source, subject)',
    relator: 'Role of the name before it (photographer)',
    publish: 'Publish (yes or no)',
    'publish-note': 'Publish the note before it (yes or no)',
    'note-label': 'Heading of the note before it',
    'note-begin': 'Start of the restriction before it',
    'note-end': 'End of the restriction before it',
  }),
  ...GROUP_ROLES.flatMap((level) => {
    const name = capitalized(level);
    return Object.entries({
      [level]: `${name}: title`,
      [`${level}:unitid`]: `${name}: number`,
      [`${level}:unitdate`]: `${name}: dates`,
      [`${level}:scopecontent`]: `${name}: scope and content`,
    });
  }),
]);

export function nameOfRole(role: string): string {
  const name = plainRole(role).replace('container:', 'Container: ');
  return ROLES.get(role) ?? (isStaffRole(role) ? `${name} (staff only)` : name);
}
