import {
  BookOpenCheck,
  CircleQuestionMark,
  FilePlus2,
  FolderCheck,
  FolderOpen,
  History,
  House,
  Keyboard,
  Landmark,
  LibraryBig,
  Repeat2,
  SaveAll,
  ScrollText,
  Table2,
  type LucideIcon,
} from 'lucide-react';
import { showDeskDialog, useDesk } from '../draft/desk.ts';
import { saveFile } from '../draft/storing/disk.ts';
import { showHelp } from '../draft/help.ts';
import type { PlainDialogName } from '../draft/screen.ts';
import { closeDraft } from '../draft/session.ts';
import { pickFiles } from '../ui/files.ts';
import type { Command } from './command.ts';
import { importInto } from './files/import.ts';
import { pickFindingAids, pickFolder } from './files/open.ts';

const showing = (label: string, icon: LucideIcon, name: PlainDialogName): Command => ({
  label,
  icon,
  run: (draft) => draft.whenSettled(() => draft.showDialog({ name })),
});

function showTableOfFiles(): void {
  const { folder } = useDesk.getState();
  if (folder) showDeskDialog({ name: 'folder', folder });
}

/** The Fondly menu. */
export const APP_COMMANDS = {
  open: { label: 'Open a file…', icon: FolderOpen, run: (draft) => void pickFindingAids(draft) },
  new: { label: 'New finding aid', icon: FilePlus2, run: () => showDeskDialog({ name: 'new' }) },
  saveAs: {
    label: 'Save as…',
    icon: SaveAll,
    keys: ['Mod-Shift-s'],
    run: (draft) => void saveFile(draft, { elsewhere: true }),
  },
  versions: showing('Versions…', History, 'versions'),
  folder: { label: 'Check and fix a folder…', icon: FolderCheck, run: () => pickFolder() },
  table: {
    label: 'Back to the table of files',
    icon: Table2,
    available: () => useDesk.getState().folder !== null,
    run: showTableOfFiles,
  },
  report: { ...showing('Opening report', ScrollText, 'report'), available: ({ origin }) => origin !== undefined },
  record: {
    label: 'Fill in from a catalog record…',
    icon: LibraryBig,
    run: (draft) => pickFiles({ accept: '.xml,.mrc,.mrk,.marc,.dat,.txt' }, ([file]) => importInto(draft, file)),
  },
  entities: showing('Shared texts…', Repeat2, 'entities'),
  lookUps: showing('Authority look-ups…', BookOpenCheck, 'look-ups'),
  repository: { label: 'My repository…', icon: Landmark, run: () => showDeskDialog({ name: 'repository' }) },
  help: { label: 'Help', icon: CircleQuestionMark, keys: ['F1'], run: () => showHelp() },
  shortcuts: showing('Keyboard shortcuts', Keyboard, 'shortcuts'),
  home: { label: 'Start page and drafts', icon: House, run: () => void closeDraft() },
} satisfies Record<string, Command>;
