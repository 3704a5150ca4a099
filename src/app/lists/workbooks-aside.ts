import type { Sheet } from '../../boxlist/sheets.ts';
import { askWorker } from '../stores/aside.ts';
import { waitOn } from '../stores/work.ts';

function ask<T>(label: string, content: unknown): Promise<T | undefined> {
  const worker = new Worker(new URL('./workbook.worker.ts', import.meta.url), { type: 'module' });
  return waitOn(label, ({ signal }) => askWorker<T>(worker, content, signal));
}

/** Both give undefined if the user cancels. */
export const readWorkbookAside = (bytes: Uint8Array): Promise<Sheet[] | undefined> =>
  ask('Reading the workbook', bytes);
export const writeWorkbookAside = (rows: string[][]): Promise<Blob | undefined> => ask('Making the workbook', rows);
