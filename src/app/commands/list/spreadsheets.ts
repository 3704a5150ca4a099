import { tabulating, writingCsv } from '../../../boxlist/exporting.ts';
import { rowsOf } from '../../../boxlist/rows.ts';
import type { Draft } from '../../draft/draft.ts';
import { download } from '../../ui/files.ts';
import { waitOn } from '../../ui/work/waiting.ts';
import { askWorker } from '../../ui/work/workers.ts';

/** Has a worker write a workbook. Gives undefined if that is canceled. */
function workbookOf(table: string[][], signal: AbortSignal): Promise<Blob | undefined> {
  const worker = new Worker(new URL('./workbook.worker.ts', import.meta.url), { type: 'module' });
  return waitOn('Making the workbook', (watching) => askWorker<Blob>(worker, table, watching.signal), { signal });
}

const nameWith = ({ fileName }: Draft, extension: string): string => fileName.replace(/(\.\w+)?$/, `.${extension}`);

export async function downloadWorkbook(draft: Draft): Promise<void> {
  if (!(await draft.settle())) return;
  const table = await draft.waitFor('Making the list', tabulating(rowsOf(draft.doc), draft.doc));
  const file = table && (await workbookOf(table, draft.signal));
  if (file) download(file, nameWith(draft, 'xlsx'), file.type);
}

export async function downloadCsv(draft: Draft): Promise<void> {
  if (!(await draft.settle())) return;
  const text = await draft.waitFor('Making the list', writingCsv(rowsOf(draft.doc), draft.doc));
  if (text) download(text, nameWith(draft, 'csv'), 'text/csv');
}
