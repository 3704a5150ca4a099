import Papa from 'papaparse';
import { checkSourceSize, formatOf, startOfText } from './file-format.ts';
import { damagedFile } from './import-error.ts';
import { CATALOG_NAME, catalogFormatOf } from './marc/format.ts';

export type SourceKind = 'sheets' | 'document' | 'catalog';

const SEPARATORS = ['\t', ',', ';', '|'];
const SAMPLE_ROWS = 200;
const COLUMN_NAME =
  /^((folder|item|file|unit) ?)?(title|dates?|box|folder|level|description|container|series)\b.{0,8}$/i;

const isLabel = (cell: string): boolean => cell.length <= 40 && !/^\d|[.:]$/.test(cell) && cell.split(' ').length <= 5;

/** Whether the text starts with a row of column names, which the rows after it keep to. */
function isTable(text: string, delimiter: string): boolean {
  const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: 'greedy' });
  const [first = [], ...rows] = data;
  const header = first.map((cell) => cell.trim()).filter(Boolean);
  const shareOf = (test: (row: string[]) => boolean): number => rows.filter(test).length / (rows.length || 1);
  const known = header.filter((cell) => COLUMN_NAME.test(cell) && !/\d/.test(cell)).length;
  if (header.length === 1) return /^(folder )?title$/i.test(header.join('')) && first.length === 1;
  // Rows may leave out their last, empty cells.
  if (known >= 2) return !rows.length || shareOf((row) => row.length > 1) >= 0.5;
  return header.length > 1 && header.every(isLabel) && shareOf((row) => row.length === first.length) >= 0.9;
}

/**
 * Which importer a file is for, by its content first and its name second. Throws an `ImportError`, which says what to
 * do, if it is for none.
 */
export function kindOfSource(bytes: Uint8Array, fileName: string): SourceKind {
  checkSourceSize(bytes.length);
  const start = startOfText(bytes);
  if (catalogFormatOf(start) ?? (CATALOG_NAME.test(fileName) && /^\s*[^<\s]/.test(start))) return 'catalog';
  const format = formatOf(bytes);
  if (format === 'workbook') return 'sheets';
  if (format === 'html') return /\.(xlsx?|csv)$/i.test(fileName) ? 'sheets' : 'document';
  if (format !== 'text') return 'document';
  if (/\.(csv|tsv|tab)$/i.test(fileName)) return 'sheets';
  const text = start.replace(/\r\n?/g, '\n');
  if (/^"?sep=./.test(text) || SEPARATORS.some((separator) => isTable(text, separator))) return 'sheets';
  if (/\.(pdf|docx|odt|xlsx|ods)$/i.test(fileName)) throw damagedFile();
  return /\.xls$/i.test(fileName) ? 'sheets' : 'document';
}
