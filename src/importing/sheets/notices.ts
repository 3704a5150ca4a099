import { quote } from '../../ead/wording.ts';
import { isStaffRole, isSteeringRole } from './roles.ts';
import { isStaffSheetName } from './sheet-names.ts';
import { cellsIn, type Layout, type Sheet } from './sheet.ts';

const MOST_NAMES = 8;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map(quote).join(', ');
  return names.length > MOST_NAMES ? `${shown} and ${names.length - MOST_NAMES} more` : shown;
}

/** What is to be said of the sheets that are not imported. */
export const noticesOfUnused = (sheets: readonly Sheet[]): string[] =>
  sheets
    .filter(({ name, rows }) => name && rows.some((cells) => cells.some(Boolean)))
    .map(({ name, isHidden }) => `The ${isHidden ? 'hidden ' : ''}sheet “${name}” is left out.`);

/** What is to be said of a sheet as a whole, and of its columns that are left out, kept for staff or not understood. */
export function noticesOfSheet(sheet: Sheet, { roles, headers, start, template }: Layout): string[] {
  const isFilled = (column: number): boolean => cellsIn(sheet, start, column, 1).length > 0;
  const about = (test: (role: string, column: number) => boolean, one: string, several: string): string[] => {
    const names = roles.flatMap((role, column) =>
      test(role, column) && isFilled(column) ? (headers[column] ?? '') : [],
    );
    if (!names.length) return [];
    return [names.length > 1 ? `The columns ${listed(names)} ${several}.` : `The column ${listed(names)} ${one}.`];
  };
  const isHidden = (column: number): boolean => !!sheet.hiddenColumns?.includes(column);
  const isPublic = (role: string): boolean => !isStaffRole(role) && !isSteeringRole(role) && role !== 'skip';
  const publish = roles.indexOf('publish');
  return [
    sheet.notice ?? [],
    sheet.isHidden ? `The sheet “${sheet.name}” is hidden, so its rows are for staff only.` : [],
    !sheet.isHidden && isStaffSheetName(sheet.name)
      ? `By its name, the sheet “${sheet.name}” is not for readers, so its rows are for staff only.`
      : [],
    template && publish >= 0 && !isFilled(publish)
      ? `No row says whether it is published in ${template}. Here, all are public.`
      : [],
    roles.some((role, column) => /^(unittitle|tier|file)$/.test(role) && isFilled(column))
      ? []
      : `No column ${sheet.name && `of “${sheet.name}” `}has titles.`,
    about((role) => role === 'skip', 'is left out', 'are left out'),
    about(
      (role, column) => isStaffRole(role) && isHidden(column),
      'is hidden, and so is kept for staff only',
      'are hidden, and so are kept for staff only',
    ),
    about(
      (role, column) => isStaffRole(role) && !isHidden(column),
      'is kept for staff only',
      'are kept for staff only',
    ),
    about(
      (role, column) => isPublic(role) && isHidden(column),
      'is hidden in the sheet, but will be public',
      'are hidden in the sheet, but will be public',
    ),
    about((role) => role === 'note', 'becomes a note that readers see', 'become notes that readers see'),
  ].flat();
}
