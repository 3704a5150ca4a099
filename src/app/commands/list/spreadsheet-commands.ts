import { FileDown, FileSpreadsheet, FileUp } from 'lucide-react';
import { pickFiles } from '../../ui/files.ts';
import type { Command } from '../command.ts';
import { importInto } from '../files/import.ts';
import { downloadCsv, downloadWorkbook } from './spreadsheets.ts';

export const SPREADSHEET_COMMANDS = {
  import: {
    label: 'Import a box list…',
    icon: FileUp,
    run: (draft) =>
      pickFiles({ accept: '.csv,.tsv,.txt,.xlsx,.xls,.ods,.docx,.odt,.pdf' }, ([file]) => importInto(draft, file)),
  },
  xlsx: {
    label: 'Download the list for Excel',
    icon: FileSpreadsheet,
    run: (draft) => void downloadWorkbook(draft).catch(({ message }: Error) => draft.notify(message)),
  },
  csv: {
    label: 'Download the list as CSV',
    icon: FileDown,
    run: (draft) => void downloadCsv(draft),
  },
} satisfies Record<string, Command>;
