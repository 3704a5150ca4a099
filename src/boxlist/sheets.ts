import Papa from 'papaparse';
import { itemAt } from '../document/item-at.ts';

/** Why a box list cannot be imported. */
export class ListError extends Error {}

const FORMULA = /^'*[=+\-@\t\r]/;

/** A cell that no spreadsheet takes for a formula. */
const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
const unguarded = (text: string): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);

export const SEPARATORS = ['\t', ';', ',', '|'];

/** The separator that splits the most lines into the same, largest number of cells. */
function separatorIn(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview: 50, skipEmptyLines: true });
    const tally = new Map<number, number>();
    for (const { length } of data) if (length > 1) tally.set(length, (tally.get(length) ?? 0) + 1);
    const best = Math.max(0, ...[...tally].map(([width, lines]) => lines + width / 1000));
    // A list of one column may have commas in it, but then not in its header.
    return data.slice(0, 2).every(({ length }) => length > 1) ||
      best > data.length / 2 + (data[0]?.length === 1 ? 1 : 0)
      ? best / (errors.length ? 2 : 1)
      : 0;
  });
  return itemAt(SEPARATORS, scores.indexOf(Math.max(...scores)));
}

/** The cells of CSV, TSV or copied rows. Throws a `ListError`. */
export function parseTable(source: string, separator?: string): string[][] {
  const hint = /^"?sep=(.)"?\r?\n/.exec(source);
  const text = source.slice(hint ? hint[0].length - 1 : 0).replace(/\r\n?/g, '\n');
  const delimiter = hint?.[1] ?? separator ?? separatorIn(text);
  let { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // Between tabs, quotation marks are often just text.
  if (errors.length && delimiter === '\t') {
    data = text.split('\n').map((line) => line.split('\t'));
    errors = [];
  }
  if (errors[0])
    throw new ListError(
      `Row ${(errors[0].row ?? 0) + 1} has a cell that starts with a quotation mark and does not end with one. Save the list from a spreadsheet program, or as XLSX.`,
    );
  if (data.at(-1)?.join('') === '' && itemAt(data, -1).length === 1) data.pop();
  return data.map((row) => row.map(unguarded));
}

export const writeTable = (rows: readonly (readonly string[])[], delimiter: string): string =>
  Papa.unparse(
    rows.map((row) => row.map(guarded)),
    { delimiter },
  );
