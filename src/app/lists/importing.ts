import { create } from 'zustand';
import { ListError, readSheets, type Sheet } from '../../boxlist/sheets.ts';
import { showDialog, useShell } from '../stores/shell.ts';
import { readWorkbookAside } from './workbooks-aside.ts';

/** The box list that is waiting to be imported. */
export const useImport = create<{ readonly name: string; readonly sheets: readonly Sheet[] }>(() => ({
  name: '',
  sheets: [],
}));

export function offerImport(name: string, sheets: readonly Sheet[]): void {
  useImport.setState({ name, sheets });
  showDialog('import');
}

export async function importFile(file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const sheets = await readSheets(bytes, async () => (await readWorkbookAside(bytes)) ?? []);
    if (sheets.length) offerImport(file.name, sheets);
  } catch (error) {
    if (!(error instanceof ListError)) throw error;
    useShell.setState({ failure: { fileName: file.name, message: error.message } });
  }
}
