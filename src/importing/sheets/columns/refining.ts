// What the cells of a column say about its role, where the header says nothing or misleads.
import { levelNamed, comparable } from '../../../boxlist/levels.ts';
import { itemAt } from '../../../document/item-at.ts';
import { readDate } from '../../../ead/dates/read-date.ts';
import { GROUP_ROLES, isContainerRole } from '../roles.ts';
import { cellsIn, type Sheet } from '../sheet.ts';
import { publishIn, statusIn } from './flags.ts';

const SAMPLE = 200;

const mostly = (cells: readonly string[], test: (cell: string) => unknown): boolean =>
  cells.length > 0 && cells.filter(test).length > cells.length * 0.7;
const isShortNumber = (cell: string): boolean => /^\d{1,3}[a-z]?(\s*[-–]\s*\d+)?$/i.test(cell);
const isWords = (cell: string): boolean => /\p{L}{3}/u.test(cell) && !/^\S*\s?\d+\w?$/.test(cell);
const isBarcode = (cell: string): boolean => /^\d{12,16}$/.test(cell);

/** The roles of columns that have no known headers. */
export function rolesByContent(sheet: Sheet, start: number, width: number): string[] {
  const open = ['container:box', 'container:folder'];
  let isDated = false;
  return Array.from({ length: width }, (_, column) => {
    const cells = cellsIn(sheet, start, column, SAMPLE);
    if (mostly(cells, (cell) => /^box \d/i.test(cell) && !/folder/i.test(cell))) return open.shift() ?? 'note';
    if (mostly(cells, (cell) => /^folders? \d/i.test(cell))) return 'container:folder';
    if (mostly(cells, isShortNumber)) return open.shift() ?? 'note';
    if (isDated || !mostly(cells, (cell) => readDate(cell).kind !== 'unclear')) return 'note';
    isDated = true;
    return 'unitdate';
  });
}

function roleByCells(role: string, header: string, cells: readonly string[], all: readonly string[]): string {
  const lacks = (other: string): boolean => !all.includes(other);
  if (role === 'level' && lacks('depth') && mostly(cells, (cell) => /^(c?\d\d?)$/i.test(cell))) return 'depth';
  if (role === 'depth' && lacks('level') && mostly(cells, (cell) => !/\d/.test(cell))) return 'level';
  if (role.startsWith('container:') && lacks('unittitle') && lacks('tier') && mostly(cells, isWords))
    return 'unittitle';
  if (role === 'container:item' && mostly(cells, isWords)) return 'unittitle';
  if (role === 'name' && lacks('unittitle')) return 'unittitle';
  if (role === 'tier' && all.indexOf(role) === all.lastIndexOf(role) && lacks('unittitle')) return 'unittitle';
  if (
    GROUP_ROLES.includes(role) &&
    all.indexOf(role) !== all.lastIndexOf(role) &&
    mostly(cells, (cell) => /^[\dIVX.]+$/.test(cell))
  )
    return `${role}:unitid`;
  if (role === 'unitdate' && !lacks('month') && lacks('begin') && /year|jahr|ann|año/i.test(header)) return 'begin';
  if (/^(begin|end)$/.test(role) && /^(from|to)$/i.test(header) && mostly(cells, (cell) => !/\d/.test(cell)))
    return 'note';
  if (
    role === 'staff' &&
    /staff|intern|office|archivist/i.test(header) &&
    mostly(cells, (cell) => publishIn(cell) === undefined)
  )
    return 'staff-note';
  if (
    role === 'publish' &&
    /^(published|audience)$/i.test(header) &&
    mostly(cells, (cell) => publishIn(cell) === undefined)
  )
    return 'note';
  if (role !== 'note') return role;
  if (mostly(cells, isBarcode)) return 'staff-note';
  if (
    /status|state|statut/i.test(header) &&
    mostly(cells, (cell) => statusIn(cell) !== undefined) &&
    cells.some((cell) => statusIn(cell) === false)
  )
    return 'publish';
  const isLevel = (cell: string): boolean => levelNamed(cell).level !== 'otherlevel';
  if (lacks('level') && cells.some((cell) => /^series$/i.test(cell)) && mostly(cells, isLevel)) return 'level';
  return role;
}

/** The roles with a title among them, if a column can serve as one. */
function withTitle(
  roles: readonly string[],
  headers: readonly string[],
  cells: (column: number) => string[],
): readonly string[] {
  const titles = roles.flatMap((role, column) => (role === 'unittitle' ? column : []));
  const item = titles.find((column) => /^item/i.test(itemAt(headers, column)));
  const isFolder = (role: string, column: number): boolean =>
    column !== item &&
    (role === 'unittitle' || (role === 'container:folder' && titles.length < 2 && mostly(cells(column), isWords)));
  const folder = roles.findIndex(isFolder);
  if (item !== undefined && folder >= 0) return roles.with(folder, 'file');
  if (titles.length || roles.includes('tier')) return roles;
  const described = roles.findIndex(
    (role, column) => role === 'scopecontent' && !/scope/.test(comparable(itemAt(headers, column))),
  );
  const isBare = roles.every((role) => /^(note|staff-note|skip|unitdate|unitid)$/.test(role) || isContainerRole(role));
  const worded = roles.findIndex(
    (role, column) =>
      role === 'note' &&
      (isBare || isUnnamed(itemAt(headers, column)) || /title/i.test(itemAt(headers, column))) &&
      mostly(cells(column), (cell) => /\p{L}/u.test(cell)),
  );
  const title = described >= 0 ? described : worded;
  return title < 0 ? roles : roles.with(title, 'unittitle');
}

/** The roles with one column for each level, if titles step to the right into columns that have no header. */
function withSteps(
  { rows }: Sheet,
  start: number,
  headers: readonly string[],
  roles: readonly string[],
): readonly string[] {
  const first = roles.indexOf('unittitle');
  const after = roles.findIndex(
    (role, column) => column > first && (role !== 'note' || !isUnnamed(itemAt(headers, column))),
  );
  const end = after < 0 ? roles.length : after;
  const filled = rows.slice(start, start + SAMPLE).map((row) => row.slice(first, end).map((cell) => cell.trim()));
  const isStepped =
    first >= 0 &&
    filled.some((cells) => cells.slice(1).some(Boolean)) &&
    filled.every((cells) => cells.filter(Boolean).length < 2);
  return isStepped ? roles.map((role, column) => (column >= first && column < end ? 'tier' : role)) : roles;
}

export const unnamedHeader = (column: number): string => `Column ${column + 1}`;
export const isUnnamed = (header: string): boolean => /^Column \d+$/.test(header);

/** Corrects what the headers suggest by what the columns hold, and finds a title if none is named. */
export function refined(
  sheet: Sheet,
  start: number,
  headers: readonly string[],
  guessed: readonly string[],
): readonly string[] {
  const cells = (column: number): string[] => cellsIn(sheet, start, column, SAMPLE);
  const roles = guessed.map((role, column) => {
    // "Folder", "To": the end of a range of folders, and not of dates.
    if (role === 'end' && isContainerRole(guessed[column - 1] ?? '') && mostly(cells(column), isShortNumber))
      return 'container-end';
    return roleByCells(role, itemAt(headers, column), cells(column), guessed);
  });
  return withSteps(sheet, start, headers, withTitle(roles, headers, cells));
}
