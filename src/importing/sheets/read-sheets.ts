import { ImportError } from '../import-error.ts';
import type { Sheet, Workbook } from './sheet.ts';

const DAMAGED =
  'This workbook is damaged, and cannot be read. If a spreadsheet program still opens it, save it again as XLSX or CSV.';

/** What `read` gives. Whatever a library throws at a damaged file becomes an `ImportError`. */
async function orDamaged<T>(read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ImportError ? error : new ImportError(DAMAGED, { cause: error });
  }
}

async function sheetsInZip(bytes: Uint8Array): Promise<Sheet[]> {
  const { checkZip, readZipEntry, zipNames } = await import('../zip.ts');
  const textOf = (name: string): string => new TextDecoder().decode(readZipEntry(bytes, name));
  checkZip(bytes);
  if (textOf('mimetype').includes('opendocument.spreadsheet')) {
    if (textOf('META-INF/manifest.xml').includes('encryption-data'))
      throw new ImportError('This spreadsheet has a password. Open it, and save it again without one.');
    const { readOdsSheets } = await import('./files/ods.ts');
    return orDamaged(() => readOdsSheets(textOf('styles.xml'), textOf('content.xml')));
  }
  if (!zipNames(bytes).some((name) => /workbook[^/]*\.xml$/i.test(name)))
    throw new ImportError(
      'This is not a workbook that Fondly can read. If it is a spreadsheet, save it as XLSX or CSV.',
    );
  const { readXlsxSheets } = await import('./files/xlsx.ts');
  return orDamaged(() => readXlsxSheets(bytes));
}

/** The sheets of a workbook, or the one table of a text file. Throws an `ImportError`. */
export async function readSheets(bytes: Uint8Array, options: { encoding?: string } = {}): Promise<Workbook> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return { sheets: await sheetsInZip(bytes) };
  if (start === '\xD0\xCF\x11\xE0') {
    const { readXlsSheets } = await import('./files/xls.ts');
    return { sheets: await orDamaged(() => readXlsSheets(bytes)) };
  }
  const { readTextTable } = await import('./files/text.ts');
  return readTextTable(bytes, options.encoding);
}
