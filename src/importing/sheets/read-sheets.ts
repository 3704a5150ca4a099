import { ListError, parseTable } from '../../boxlist/sheets.ts';
import { textOfFile } from '../../xml/open.ts';
import { refuseSize } from '../../xml/read.ts';
import { ImportError } from '../import-error.ts';
import { sheetOfRows, type Workbook } from './sheet.ts';

export { sheetOfRows, type Sheet, type Workbook } from './sheet.ts';

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return typeof value === 'string' ? value : typeof value === 'boolean' ? String(value).toUpperCase() : '';
}

/** The sheets of a workbook, or the one table of a text file. Throws an `ImportError`. */
export async function readSheets(bytes: Uint8Array, options: { encoding?: string } = {}): Promise<Workbook> {
  const tooLarge = refuseSize(bytes.length);
  if (tooLarge) throw new ImportError(tooLarge.message);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\xD0\xCF\x11\xE0')
    throw new ImportError('This is an older Excel file, or one with a password. Save it as XLSX or CSV first.');
  if (start === 'PK\x03\x04') {
    const { default: read } = await import('read-excel-file/universal');
    const sheets = await read(new Blob([new Uint8Array(bytes)])).catch(() => {
      throw new ImportError('This is not an Excel workbook that can be read. Save it as XLSX or CSV.');
    });
    return {
      sheets: sheets.map(({ sheet, data }) =>
        sheetOfRows(
          sheet,
          data.map((row) => row.map(cellText)),
        ),
      ),
    };
  }
  const wide = bytes.length > 3 && (bytes[0] === 0) !== (bytes[1] === 0) && (bytes[2] === 0) !== (bytes[3] === 0);
  const encoding = options.encoding ?? (wide ? (bytes[0] ? 'utf-16le' : 'utf-16be') : undefined);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : textOfFile(bytes);
  if (start === '%PDF' || text.includes('\0') || /^\s*<(\?xml|!doctype|html|ead)/i.test(text))
    throw new ImportError('This is not a spreadsheet. A box list is CSV, TSV or XLSX.');
  try {
    return { sheets: [sheetOfRows('', parseTable(text))], encoding: encoding ?? 'utf-8' };
  } catch (error) {
    throw error instanceof ListError ? new ImportError(error.message) : error;
  }
}
