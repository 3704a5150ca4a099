import { itemAt } from '../../document/item-at.ts';
import { headerOf, MOST_ROWS_ABOVE } from './columns/header-rows.ts';
import { roleOf } from './columns/headers.ts';
import { readingsOf } from './columns/readings.ts';
import { refined, rolesByContent, unnamedHeader } from './columns/refining.ts';
import {
  archivesSpaceColumn,
  atomColumn,
  fondlyColumn,
  isAtomHeader,
  isFondlyHeader,
  type TemplateColumn,
} from './columns/templates.ts';
import { isSteeringRole } from './roles.ts';
import { boxNamedBy, isStaffSheetName } from './sheet-names.ts';
import { cellsIn, type Layout, type Question, type Sheet } from './sheet.ts';

export type { Layout } from './sheet.ts';

type Columns = Omit<Layout, 'questions' | 'answers'>;

const widthOf = (row: readonly string[]): number => row.findLastIndex((cell) => cell.trim()) + 1;
const spread = (texts: readonly string[] | undefined, width: number): string[] =>
  Array.from({ length: width }, (_, column) => texts?.[column]?.trim() || unnamedHeader(column));
const fromTemplate = (columns: readonly TemplateColumn[]): Pick<Layout, 'roles' | 'groups'> => ({
  roles: columns.map(([role]) => role),
  groups: columns.map(([, group]) => group),
});

function archivesSpaceColumns({ rows }: Sheet, width: number): Columns | undefined {
  const startsWith = (row: readonly string[] | undefined, words: RegExp): boolean =>
    words.test(row?.find((cell) => cell.trim()) ?? '');
  const isCodes = (row: readonly string[]): boolean =>
    startsWith(row, /^\s*ArchivesSpace field code/i) ||
    (row.includes('hierarchy') && row.some((cell) => /^(res_uri|indicator_1|restrictions_flag)$/.test(cell)));
  const codes = rows.slice(0, MOST_ROWS_ABOVE).findIndex(isCodes);
  if (codes < 0) return undefined;
  const last = startsWith(rows[codes + 1], /^\s*Field name/i) ? codes + 1 : codes;
  return {
    ...fromTemplate(spread(rows[codes], width).map(archivesSpaceColumn)),
    start: last + 1,
    headers: spread(rows[last], width),
    headerRows: Array.from({ length: last + 1 }, (_, index) => index),
    known: width,
    template: 'ArchivesSpace',
  };
}

function columnsByHeader(sheet: Sheet, width: number): Columns {
  const header = headerOf(sheet, width);
  const headers = spread(header?.texts, width);
  const start = (header?.rows.at(-1) ?? -1) + 1;
  const found = {
    start,
    headers,
    headerRows: header?.rows ?? [],
    known: header?.known ?? 0,
    headerWidth: header && widthOf(header.texts),
  };
  if (isAtomHeader(headers)) return { ...found, ...fromTemplate(headers.map(atomColumn)), template: 'AtoM' };
  if (isFondlyHeader(headers)) return { ...found, ...fromTemplate(headers.map(fondlyColumn)), template: 'Fondly' };
  const named = headers.map((text) => roleOf(text));
  const byContent = found.known > 1 ? [] : rolesByContent(sheet, start, width);
  const roles = named.map((role, column) => {
    const other = byContent[column] ?? 'note';
    return role ?? (named.includes(other) ? 'note' : other);
  });
  // A hidden column must not be taken for the title of a list that names none.
  return {
    ...found,
    roles: refined(
      sheet,
      start,
      headers,
      roles.map((role, column) => (role === 'note' ? asHidden(sheet, role, column) : role)),
    ),
  };
}

/** A hidden column is for staff, unless it only steers the rows. */
const asHidden = ({ hiddenColumns }: Sheet, role: string, column: number): string =>
  hiddenColumns?.includes(column) && role !== 'skip' && !isSteeringRole(role) ? 'staff-note' : role;

function columnsOf(sheet: Sheet): Columns {
  const width = sheet.rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const columns = archivesSpaceColumns(sheet, width) ?? columnsByHeader(sheet, width);
  return { ...columns, roles: columns.roles.map((role, column) => asHidden(sheet, role, column)) };
}

/** What a person has to answer about the columns. It follows their roles, so ask again when one has changed. */
export const questionsIn = (sheet: Sheet, layout: Layout): Question[] =>
  readingsOf(sheet, layout).flatMap((reading) => reading?.questions ?? []);

/** Finds the header among the first rows of a sheet, and guesses what each column stands for. */
export function guessLayout(sheet: Sheet): Layout {
  const layout = { ...columnsOf(sheet), questions: [], answers: {} };
  return { ...layout, questions: questionsIn(sheet, layout) };
}

/** The sheets that look like box lists, or else the first that has anything in it. A hidden sheet is never one. */
export function likelySheets(sheets: readonly Sheet[]): Sheet[] {
  const filled = sheets.filter(({ rows, isHidden }) => !isHidden && rows.some(widthOf));
  const open = filled.filter(({ name }) => !isStaffSheetName(name));
  const candidates = open.length ? open : filled;
  const known = candidates.map((sheet) => columnsOf(sheet).known);
  const most = Math.max(0, ...known);
  const lists = candidates.filter(
    ({ name }, index) => boxNamedBy(name) || (itemAt(known, index) > 1 && itemAt(known, index) * 2 > most),
  );
  return lists.length ? lists : candidates.slice(0, 1);
}

/** A sample text for each column, or undefined for one that is empty. */
export const examplesIn = (sheet: Sheet, { start, roles }: Layout): (string | undefined)[] =>
  roles.map((_, column) => cellsIn(sheet, start, column, 1)[0]);
