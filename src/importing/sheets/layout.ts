import { itemAt } from '../../document/item-at.ts';
import { readDate } from '../../ead/dates/read-date.ts';
import { squeezed } from '../../boxlist/levels.ts';
import { archivesSpaceRole, roleOf } from './roles.ts';
import type { Sheet } from './sheet.ts';

/** Something about a whole column that only a person knows. */
export interface Question {
  readonly id: string;
  readonly text: string;
  readonly choices: readonly { readonly id: string; readonly label: string }[];
}

/** How a sheet is to be read. */
export interface Layout {
  /** The index of the sheet's first row of data. */
  readonly start: number;
  /** For each column, what it is called and what it stands for. */
  readonly headers: readonly string[];
  readonly roles: readonly string[];
  /** How many headers were recognized. */
  readonly known: number;
  /** How many columns the header row has, if there is one. */
  readonly headerWidth?: number;
  readonly template?: 'ArchivesSpace' | 'AtoM';
  readonly questions: readonly Question[];
  /** The id of the chosen answer, by the id of the question. Without one, the cells stay as they are shown. */
  readonly answers: Readonly<Record<string, string>>;
}

const MOST_ROWS_ABOVE = 30;

export const cellsIn = ({ rows }: Sheet, start: number, column: number): string[] =>
  rows
    .slice(start)
    .map((row) => row[column]?.trim() ?? '')
    .filter(Boolean);

const mostly = (cells: readonly string[], test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.slice(0, 200).filter(test).length > Math.min(cells.length, 200) * 0.7;
const isShortNumber = (cell: string): boolean => /^\d{1,3}[a-z]?(\s*[-–]\s*\d+)?$/i.test(cell);

function rolesByContent(sheet: Sheet, start: number, width: number): string[] {
  const open = ['container:box', 'container:folder'];
  let dated = false;
  return Array.from({ length: width }, (_, column) => {
    const cells = cellsIn(sheet, start, column);
    if (mostly(cells, isShortNumber)) return open.shift() ?? 'note';
    if (dated || !mostly(cells, (cell) => readDate(cell).kind !== 'unclear')) return 'note';
    dated = true;
    return 'unitdate';
  });
}

/** Corrects what the headers suggest by what the columns hold, and finds a title if none is named. */
function refined(sheet: Sheet, start: number, headers: readonly string[], guessed: readonly string[]): string[] {
  const cells = (column: number): string[] => cellsIn(sheet, start, column);
  const roles = guessed.map((role, column) => {
    if (role === 'level' && !guessed.includes('depth') && mostly(cells(column), (cell) => /^(c?\d\d?)$/i.test(cell)))
      return 'depth';
    if (role === 'depth' && !guessed.includes('level') && mostly(cells(column), (cell) => !/\d/.test(cell)))
      return 'level';
    if (
      /^container:/.test(role) &&
      !guessed.includes('unittitle') &&
      mostly(cells(column), (cell) => /\p{L}{3}/u.test(cell) && !/\d/.test(cell))
    )
      return 'unittitle';
    if (role === 'name' && !guessed.includes('unittitle')) return 'unittitle';
    if (
      /series$/.test(role) &&
      guessed.indexOf(role) !== guessed.lastIndexOf(role) &&
      mostly(cells(column), (cell) => /^[\dIVX.]+$/.test(cell))
    )
      return `${role}:unitid`;
    // In a list that Fondly wrote, every column between the level and the identifier is a container.
    const between =
      guessed[0] === 'depth' && headers[2] === 'Box' && column > 3 && column < headers.indexOf('Identifier');
    return between ? `container:${itemAt(headers, column).toLowerCase().replace(/\s+/g, '_')}` : role;
  });
  if (roles.includes('unittitle')) return roles;
  const described = roles.indexOf('scopecontent');
  const named = described >= 0 && !/scope/.test(squeezed(itemAt(headers, described)));
  const title = named
    ? described
    : roles.findIndex(
        (role, column) =>
          role === 'note' &&
          mostly(cells(column), (cell) => /\p{L}/u.test(cell)) &&
          (/^Column \d/.test(itemAt(headers, column)) ||
            !roles.some((other) => other !== 'note' && !other.startsWith('container:') && other !== 'unitdate')),
      );
  return title < 0 ? roles : roles.with(title, 'unittitle');
}

/** Finds the header among the first rows of a sheet, and guesses what each column stands for. */
export function guessLayout(sheet: Sheet): Layout {
  const top = sheet.rows.slice(0, MOST_ROWS_ABOVE);
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell.trim()) + 1), 0);
  const spread = (row: readonly string[] = []): string[] =>
    Array.from({ length: width }, (_, column) => row[column]?.trim() || `Column ${column + 1}`);
  const codes = top.findIndex((row) => /^ArchivesSpace field code/i.test(row[0] ?? ''));
  if (codes >= 0) {
    const labeled = /^Field name/i.test(top[codes + 1]?.[0] ?? '');
    const roles = spread(top[codes]).map(archivesSpaceRole);
    return {
      start: codes + (labeled ? 2 : 1),
      headers: spread(top[codes + Number(labeled)]),
      roles,
      known: width,
      questions: [],
      answers: {},
      template: 'ArchivesSpace',
    };
  }
  const scores = top.map(
    (row) =>
      new Set(
        row.flatMap((cell) =>
          /\d{2}|^\D+\s\d$/.test(cell) && !/container|note|date/i.test(cell) ? [] : (roleOf(cell) ?? []),
        ),
      ).size,
  );
  const known = Math.max(0, ...scores);
  const filled = (row: readonly string[]): number => row.filter((cell) => cell.trim()).length;
  const first = Math.max(
    0,
    top.findIndex((row) => filled(row) >= Math.min(width, 2)),
  );
  let at =
    known > 1
      ? scores.findIndex((score) => score > 1 && score * 2 >= known)
      : known && scores[first] && !/\d/.test(itemAt(top, first).join(''))
        ? first
        : -1;
  const named = at >= 0;
  // Headers in a language that is not known here still have no digits, where the rows below them do.
  if (!named && width > 1 && !/\d/.test(top[first]?.join('') ?? '0') && /\d/.test(top[first + 1]?.join('') ?? ''))
    at = first;
  const headers = spread(top[at]);
  const start = at >= 0 ? at + 1 : 0;
  const roles = named ? headers.map((header) => roleOf(header) ?? 'note') : rolesByContent(sheet, start, width);
  return {
    start,
    headers,
    roles: refined(sheet, start, headers, roles),
    questions: [],
    answers: {},
    known: named ? known : 0,
    headerWidth: at < 0 ? undefined : itemAt(top, at).findLastIndex((cell) => cell.trim()) + 1,
  };
}

/** The sheets that look like box lists, or else the first that has anything in it. */
export function likelySheets(sheets: readonly Sheet[]): Sheet[] {
  const known = sheets.map((sheet) => guessLayout(sheet).known);
  const lists = sheets.filter((_, index) => itemAt(known, index) > 1 && itemAt(known, index) * 2 > Math.max(...known));
  return lists.length ? lists : sheets.filter(({ rows }) => rows.some((row) => row.some(Boolean))).slice(0, 1);
}

/** A sample text for each column, or undefined for one that is empty. */
export const examplesIn = (sheet: Sheet, { start, roles }: Layout): (string | undefined)[] =>
  roles.map((_, column) => cellsIn(sheet, start, column)[0]);
