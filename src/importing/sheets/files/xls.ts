// hucre reads the values of an Excel 97-2003 file, but not what is hidden or how a cell looks. Those are added here from
// the file's records, which Microsoft describes in [MS-XLS].
import CFB from 'cfb';
import { type Cell, type CellStyle, readXls, type Sheet as StoredSheet } from 'hucre/xlsx';
import { itemAt } from '../../../document/item-at.ts';
import { latin1 } from '../../../xml/encoding.ts';
import { ImportError } from '../../import-error.ts';
import type { Sheet } from '../sheet.ts';
import { streamIn } from './compound-file.ts';
import { Room } from './sheet-builder.ts';
import { sheetFromExcel } from './xlsx.ts';

const RECORD = {
  start: 0x809,
  end: 0x0a,
  password: 0x2f,
  dateMode: 0x22,
  font: 0x31,
  format: 0x41e,
  style: 0xe0,
  sheet: 0x85,
  row: 0x208,
  columns: 0x7d,
  numbers: 0xbd,
};
/** The records of one cell. Each starts with its row, its column and its style. */
const CELL_RECORDS: ReadonlySet<number> = new Set([0x06, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yyyy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yyyy h:mm',
  45: 'mm:ss',
  46: '[h]:mm:ss',
};
const LAST_COLUMN = 255;

interface BinaryRecord {
  readonly id: number;
  readonly bytes: Uint8Array;
  /** The two-byte number at an offset. */
  readonly word: (at: number) => number;
}

/** The records of the workbook's head or of one sheet, without those of the charts in it. */
function* recordsFrom(stream: Uint8Array, start: number): Generator<BinaryRecord> {
  const wordIn = (bytes: Uint8Array, at: number): number => (bytes[at] ?? 0) + (bytes[at + 1] ?? 0) * 256;
  let depth = 0;
  for (let at = start; at + 4 <= stream.length; at += 4 + wordIn(stream, at + 2)) {
    const id = wordIn(stream, at);
    const bytes = stream.subarray(at + 4, at + 4 + wordIn(stream, at + 2));
    if (id === RECORD.start) depth++;
    if (id === RECORD.end) depth--;
    if (depth < 1) return;
    if (depth === 1) yield { id, bytes, word: (offset) => wordIn(bytes, offset) };
  }
}

interface Head {
  readonly is1904: boolean;
  readonly styles: readonly CellStyle[];
  readonly sheets: readonly { readonly start: number; readonly hidden: boolean }[];
}

function headOf(stream: Uint8Array): Head {
  const formats = { ...BUILT_IN_FORMATS };
  const fonts: CellStyle['font'][] = [];
  const styles: CellStyle[] = [];
  const sheets: Head['sheets'][number][] = [];
  let is1904 = false;
  for (const { id, bytes, word } of recordsFrom(stream, 0)) {
    if (id === RECORD.password) throw new ImportError(HAS_PASSWORD);
    if (id === RECORD.dateMode) is1904 = word(0) === 1;
    if (id === RECORD.sheet) sheets.push({ start: word(0) + word(2) * 0x10000, hidden: (word(4) & 3) !== 0 });
    if (id === RECORD.format)
      formats[word(0)] =
        word(4) & 1 ? new TextDecoder('utf-16le').decode(bytes.subarray(5)) : latin1(bytes.subarray(5));
    if (id === RECORD.font) {
      // No font has the number 4.
      if (fonts.length === 4) fonts.push(undefined);
      fonts.push({ italic: !!(word(2) & 2), strikethrough: !!(word(2) & 8), bold: word(6) >= 600 });
    }
    if (id === RECORD.style)
      styles.push({ font: fonts[word(0)], numFmt: formats[word(2)], alignment: { indent: word(8) & 15 } });
  }
  return { is1904, styles, sheets };
}

function withLooks(sheet: StoredSheet, records: Iterable<BinaryRecord>, styles: readonly CellStyle[]): StoredSheet {
  const cells = new Map<string, Cell>();
  const rowDefs: StoredSheet['rowDefs'] = new Map();
  const columns = Array.from({ length: LAST_COLUMN + 1 }, () => ({ hidden: false }));
  const style = (row: number, column: number, index: number): void => {
    cells.set(`${row},${column}`, { value: null, type: 'empty', style: styles[index] });
  };
  for (const { id, bytes, word } of records) {
    if (CELL_RECORDS.has(id)) style(word(0), word(2), word(4));
    if (id === RECORD.numbers)
      for (let index = 0; index < (bytes.length - 6) / 6; index++) style(word(0), word(2) + index, word(4 + index * 6));
    if (id === RECORD.row) rowDefs.set(word(0), { hidden: !!(word(12) & 0x20), outlineLevel: word(12) & 7 });
    if (id === RECORD.columns && (word(8) & 1 || !word(4))) columns.fill({ hidden: true }, word(0), word(2) + 1);
  }
  return { ...sheet, cells, rowDefs, columns };
}

const HAS_PASSWORD = 'This workbook has a password. Open it in Excel, remove the password, and save it as XLSX.';
const NOTICE =
  'Links, comments and italics within a cell are not read from an older Excel file. To keep them, save it as XLSX.';

/** hucre fills each sheet up to its last row and column. */
function checkRoom(stream: Uint8Array, { sheets }: Head): void {
  const room = new Room();
  for (const { start } of sheets) {
    let [rows, columns, records] = [0, 0, 0];
    for (const { id, bytes, word } of recordsFrom(stream, start)) {
      records++;
      if (!CELL_RECORDS.has(id) && id !== RECORD.numbers) continue;
      if (word(2) > LAST_COLUMN) throw new Error('A cell is past the last column.');
      rows = Math.max(rows, word(0) + 1);
      columns = Math.max(columns, word(2) + (id === RECORD.numbers ? bytes.length / 6 : 1));
    }
    room.take(rows, rows * columns + records);
  }
}

/** hucre takes only a whole file, so the stream is put into a new one that is sure to be undamaged. */
function containerOf(stream: Uint8Array): Uint8Array {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, 'Workbook', stream);
  return Uint8Array.from(CFB.write(container, { type: 'array' }) as ArrayLike<number>);
}

/** The sheets of a file in Microsoft's older container, which also holds newer workbooks that have a password. */
export async function readXlsSheets(bytes: Uint8Array): Promise<Sheet[]> {
  if (streamIn(bytes, 'EncryptedPackage')) throw new ImportError(HAS_PASSWORD);
  const stream = streamIn(bytes, 'Workbook');
  if (!stream)
    throw new ImportError(
      'This is not a workbook of Excel 97 or later. If it is a spreadsheet, save it as XLSX or CSV.',
    );
  const head = headOf(stream);
  checkRoom(stream, head);
  const { sheets } = await readXls(containerOf(stream));
  const room = new Room();
  return sheets.map((sheet, index) => {
    const { start, hidden } = itemAt(head.sheets, index);
    const stored = withLooks({ ...sheet, hidden }, recordsFrom(stream, start), head.styles);
    return { ...sheetFromExcel(stored, head.is1904, room), notice: NOTICE };
  });
}
