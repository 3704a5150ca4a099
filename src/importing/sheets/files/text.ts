import { ListError, parseTable, SEPARATORS } from '../../../boxlist/sheets.ts';
import { decodedText } from '../../decoded-text.ts';
import { ImportError } from '../../import-error.ts';
import { MOST_ROWS_ABOVE, scoreOf } from '../columns/header-rows.ts';
import { encodingName } from '../encodings.ts';
import { sheetOfRows, type Workbook } from '../sheet.ts';

const NOT_A_LIST = 'This is not a spreadsheet. A box list is CSV, TSV, XLSX, XLS or ODS.';

/** The separator that splits one of the first lines into the most known headers, if any gives two. */
function separatorOfHeader(text: string): string | undefined {
  const lines = text.slice(0, 20_000).split(/[\r\n]+/, MOST_ROWS_ABOVE);
  const scores = SEPARATORS.map((separator) =>
    Math.max(...lines.map((line) => scoreOf(line.replaceAll('"', '').split(separator)))),
  );
  const best = Math.max(...scores);
  return best > 1 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

/** The one table of a CSV or TSV file. Throws an `ImportError`. */
export function readTextTable(bytes: Uint8Array, chosen: string | undefined): Workbook {
  const { text: whole, encoding } = decodedText(bytes, chosen);
  // DOS programs end a file with Ctrl+Z.
  const text = whole.replace(/^\uFEFF+/, '').replaceAll('\x1A', '');
  if (/^\s*<(!doctype html|html|table)|urn:schemas-microsoft-com:office:spreadsheet/i.test(text.slice(0, 1000)))
    throw new ImportError(
      'This is a web page or XML, whatever its name says. Open it in a spreadsheet program, and save it as XLSX.',
    );
  const zero = text.indexOf('\0');
  if (/^\s*(%PDF|\{\\rtf|<(\?xml|!doctype|ead))/i.test(text) || text.lastIndexOf('\0') > zero)
    throw new ImportError(NOT_A_LIST);
  if (zero >= 0)
    throw new ImportError(
      `Line ${text.slice(0, zero).split('\n').length} has a null character, so the file may be damaged. Save it again from a spreadsheet program.`,
    );
  const isGuess = !chosen && !encoding.startsWith('utf-');
  const notice = isGuess
    ? `The file was read as ${encodingName(encoding)}. If its letters look wrong, choose another encoding.`
    : undefined;
  try {
    return { sheets: [{ ...sheetOfRows('', parseTable(text, separatorOfHeader(text))), notice }], encoding };
  } catch (error) {
    throw error instanceof ListError ? new ImportError(error.message) : error;
  }
}
