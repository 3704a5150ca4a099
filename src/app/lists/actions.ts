import { FileDown, FileSpreadsheet, FileUp } from 'lucide-react';
import { tabulating, writingCsv } from '../../boxlist/exporting.ts';
import { rowsOf } from '../../boxlist/rows.ts';
import type { Action } from '../actions/action.ts';
import { download, pickFiles } from '../controls/files.ts';
import { useDraft } from '../stores/draft.ts';
import { notify } from '../stores/screen.ts';
import { waitFor } from '../stores/work.ts';
import { importFile } from './importing.ts';
import { writeWorkbookAside } from './workbooks-aside.ts';

const nameWith = (extension: string): string => useDraft.getState().fileName.replace(/(\.\w+)?$/, `.${extension}`);
const rows = (): ReturnType<typeof rowsOf> => rowsOf(useDraft.getState().state.doc);

async function downloadWorkbook(): Promise<void> {
  const table = await waitFor('Making the list', tabulating(rows()));
  const file = table && (await writeWorkbookAside(table));
  if (file) download(file, nameWith('xlsx'), file.type);
}

async function downloadCsv(): Promise<void> {
  const text = await waitFor('Making the list', writingCsv(rows()));
  if (text) download(text, nameWith('csv'), 'text/csv');
}

export const LIST_ACTIONS = {
  import: {
    label: 'Import a box list…',
    icon: FileUp,
    run: () => pickFiles({ accept: '.csv,.tsv,.txt,.xlsx,.xls' }, ([file]) => importFile(file!)),
  },
  xlsx: {
    label: 'Download the list for Excel',
    icon: FileSpreadsheet,
    run: () => void downloadWorkbook().catch(({ message }: Error) => notify(message)),
  },
  csv: {
    label: 'Download the list as CSV',
    icon: FileDown,
    run: () => void downloadCsv(),
  },
} satisfies Record<string, Action>;
