import { FileDown, FileSpreadsheet, FileUp } from 'lucide-react';
import { csvOf, tableOf } from '../../boxlist/exporting.ts';
import { rowsOf } from '../../boxlist/rows.ts';
import { writeWorkbook } from '../../boxlist/sheets.ts';
import type { Action } from '../actions/action.ts';
import { download, pickFiles } from '../controls/files.ts';
import { useDraft } from '../stores/draft.ts';
import { importFile } from './importing.ts';

const nameWith = (extension: string): string => useDraft.getState().fileName.replace(/(\.\w+)?$/, `.${extension}`);
const rows = (): ReturnType<typeof rowsOf> => rowsOf(useDraft.getState().state.doc);

export const LIST_ACTIONS = {
  import: {
    label: 'Import a box list…',
    icon: FileUp,
    run: () => pickFiles({ accept: '.csv,.tsv,.txt,.xlsx,.xls' }, ([file]) => importFile(file!)),
  },
  xlsx: {
    label: 'Download the list for Excel',
    icon: FileSpreadsheet,
    run: () => void writeWorkbook(tableOf(rows())).then((file) => download(file, nameWith('xlsx'), file.type)),
  },
  csv: {
    label: 'Download the list as CSV',
    icon: FileDown,
    run: () => download(csvOf(rows()), nameWith('csv'), 'text/csv'),
  },
} satisfies Record<string, Action>;
