import { type Cell, type CellValue, readXlsx, type ReadWarning, type Sheet as StoredSheet } from 'hucre/xlsx';
import { readZipEntries } from '../../zip.ts';
import type { CellDetails, Sheet } from '../sheet.ts';
import { serialOf, showNumber } from './number-formats.ts';
import { fromRuns, Room, SheetBuilder, type StyledRun } from './sheet-builder.ts';
import { checkedSheetPaths } from './xlsx-parts.ts';

/** A format with which a cell shows nothing of its text. */
const HIDES_TEXT = /^[^;]*;[^;]*;[^;]*;(""|\s)*$/;

/** The warnings by which hucre says that it has dropped the text or the link of a cell. */
const LOSSES: ReadonlySet<ReadWarning['code']> = new Set([
  'unresolved-shared-string',
  'malformed-cell-ref',
  'unresolved-hyperlink',
]);

function runsOf(text: string, cell: Partial<Cell>): StyledRun[] {
  const runs = cell.richText ?? [{ text, font: undefined }];
  return runs.map((run) => {
    const font = run.font ?? cell.style?.font;
    return { text: run.text, isBold: font?.bold, isItalic: font?.italic, isStruck: font?.strikethrough };
  });
}

function shown(
  value: CellValue,
  pattern: string | undefined,
  is1904: boolean,
): { text: string; details?: CellDetails } {
  if (value instanceof Date) return showNumber(serialOf(value, is1904), pattern ?? 'yyyy-mm-dd', is1904);
  if (typeof value === 'number') return showNumber(value, pattern, is1904);
  if (typeof value === 'boolean') return { text: String(value).toUpperCase() };
  if (value && HIDES_TEXT.test(pattern ?? '')) return { text: '', details: { withheld: value } };
  return { text: value ?? '' };
}

/** A sheet as hucre reads it from an Excel file, old or new. */
export function sheetFromExcel(stored: StoredSheet, is1904: boolean, room: Room): Sheet {
  const builder = new SheetBuilder(stored.name, !!(stored.hidden || stored.veryHidden), room);
  const take = (row: number, column: number, value: CellValue, cell: Partial<Cell>): void => {
    if (typeof value === 'string' && !cell.type) return builder.set(row, column, value);
    const { text, details } = shown(value, cell.style?.numFmt, is1904);
    const styled = fromRuns(text ? runsOf(text, cell) : []);
    builder.set(row, column, styled.text, {
      ...styled.details,
      ...details,
      indent: cell.style?.alignment?.indent,
      link: cell.hyperlink?.target || /^HYPERLINK\("([^"]+)"\s*[,;)]/i.exec(cell.formula ?? '')?.[1],
      comment: cell.comment?.text,
      lacksResult: cell.formula !== undefined && value === null,
    });
  };
  stored.rows.forEach((values, row) =>
    values.forEach((value, column) => {
      if (value !== null) take(row, column, value, stored.cells?.get(`${row},${column}`) ?? {});
    }),
  );
  for (const [key, cell] of stored.cells ?? []) {
    if (cell.value !== null || (!cell.comment && cell.formula === undefined)) continue;
    const [row = 0, column = 0] = key.split(',').map(Number);
    take(row, column, null, cell);
  }
  for (const [row, { hidden, height, outlineLevel }] of stored.rowDefs ?? []) {
    if (hidden || height === 0) builder.hiddenRows.push(row);
    if (outlineLevel) builder.outline[row] = outlineLevel;
  }
  stored.columns?.forEach(({ hidden, width }, column) => {
    if (hidden || width === 0) builder.hiddenColumns.push(column);
  });
  for (const merge of stored.merges ?? []) builder.merges.push(merge);
  return builder.finish();
}

/** hucre fills each sheet up to its last row and column, and limits only the size of one sheet. */
function checkRoom(zip: Uint8Array): void {
  const paths = checkedSheetPaths(zip);
  if (paths.size < 2) return;
  const room = new Room();
  for (const [, xml] of readZipEntries(zip, paths)) {
    let [rows, columns] = [0, 0];
    for (const [, letters = '', row] of new TextDecoder().decode(xml).matchAll(/\sr=["']([A-Z]{1,3})(\d+)["']/g)) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
    room.take(rows, rows * columns);
  }
}

export async function readXlsxSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkRoom(bytes);
  const damaged = new Set<string | undefined>();
  const onWarning = ({ code, sheet }: ReadWarning): void => {
    if (LOSSES.has(code)) damaged.add(sheet);
  };
  const { sheets, dateSystem } = await readXlsx(bytes, { readStyles: true, onWarning });
  const room = new Room();
  return sheets.map((sheet) => ({
    ...sheetFromExcel(sheet, dateSystem === '1904', room),
    notice: damaged.has(sheet.name)
      ? `Some cells or links in the sheet “${sheet.name}” are damaged, and could not be read. Compare the result with the sheet.`
      : undefined,
  }));
}
