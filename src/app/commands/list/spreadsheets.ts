import { tabulating, writingCsv } from '../../../boxlist/exporting.ts';
import { rowsOf } from '../../../boxlist/rows.ts';
import { ImportError } from '../../../importing/import-error.ts';
import { readSheets } from '../../../importing/sheets/read-sheets.ts';
import type { Sheet } from '../../../importing/sheets/sheet.ts';
import { showFailure } from '../../draft/desk.ts';
import type { Draft } from '../../draft/draft.ts';
import { bytesOf, download } from '../../ui/files.ts';
import { waitOn } from '../../ui/waiting.ts';
import { askWorker } from '../../ui/workers.ts';

/** Has a worker read or write a workbook. Gives undefined if that is canceled. */
function askWorkbookWorker<T>(
  { signal }: Draft,
  label: string,
  content: Uint8Array | string[][],
): Promise<T | undefined> {
  const worker = new Worker(new URL('./workbook.worker.ts', import.meta.url), { type: 'module' });
  return waitOn(label, (watching) => askWorker<T>(worker, content, watching.signal), { signal });
}

export function offerImport(draft: Draft, source: string, sheets: readonly Sheet[]): void {
  draft.whenSettled(() => draft.showDialog({ name: 'import', source, sheets }));
}

export async function importFile(draft: Draft, file: File): Promise<void> {
  try {
    const bytes = await bytesOf(file);
    const { sheets } = await readSheets(bytes);
    if (sheets.length) offerImport(draft, file.name, sheets);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    showFailure({ fileName: file.name, message: error.message });
  }
}

const nameWith = ({ fileName }: Draft, extension: string): string => fileName.replace(/(\.\w+)?$/, `.${extension}`);

export async function downloadWorkbook(draft: Draft): Promise<void> {
  if (!(await draft.settle())) return;
  const table = await draft.waitFor('Making the list', tabulating(rowsOf(draft.doc)));
  const file = table && (await askWorkbookWorker<Blob>(draft, 'Making the workbook', table));
  if (file) download(file, nameWith(draft, 'xlsx'), file.type);
}

export async function downloadCsv(draft: Draft): Promise<void> {
  if (!(await draft.settle())) return;
  const text = await draft.waitFor('Making the list', writingCsv(rowsOf(draft.doc)));
  if (text) download(text, nameWith(draft, 'csv'), 'text/csv');
}
