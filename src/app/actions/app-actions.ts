import {
  BookOpen,
  Code2,
  FilePlus2,
  FolderCheck,
  FolderOpen,
  History,
  House,
  Keyboard,
  Landmark,
  PenLine,
  Repeat2,
  SaveAll,
  ScrollText,
  Sparkles,
  Table2,
  type LucideIcon,
} from 'lucide-react';
import { pickFiles } from '../controls/files.ts';
import { pickers, saveFile } from '../saving/disk.ts';
import { closeDraft } from '../saving/session.ts';
import { asPicked, pickFolder } from '../start/dropped.ts';
import { useDraft } from '../stores/draft.ts';
import { showView, type View, whenSettled } from '../stores/screen.ts';
import { open, showDialog, useShell, type DialogName } from '../stores/shell.ts';
import type { Action } from './action.ts';

const showing = (label: string, icon: LucideIcon, dialog: DialogName, available?: () => boolean): Action => ({
  label,
  icon,
  available,
  run: () => whenSettled(() => showDialog(dialog)),
});
const viewing = (view: View, label: string, icon: LucideIcon, digit: number): Action => ({
  label,
  icon,
  keys: [`Alt-${digit}`],
  run: () => showView(view),
});

/** A file from the browser's own picker can be saved back to. */
function pickFindingAid(): void {
  if (!pickers.showOpenFilePicker) return pickFiles({ multiple: true }, (files) => open(asPicked(files)));
  pickers
    .showOpenFilePicker({ multiple: true })
    .then((handles) =>
      Promise.all(handles.map(async (handle) => ({ file: await handle.getFile(), path: handle.name, handle }))),
    )
    .then(open, () => undefined);
}

export const VIEW_ACTIONS: Readonly<Record<View, Action>> = {
  write: viewing('write', 'Write', PenLine, 1),
  list: viewing('list', 'List', Table2, 2),
  preview: viewing('preview', 'Preview', BookOpen, 3),
  cleanup: viewing('cleanup', 'Clean up', Sparkles, 4),
  xml: viewing('xml', 'XML', Code2, 5),
};

/** The Fondly menu. */
export const APP_ACTIONS: Readonly<Record<string, Action>> = {
  open: {
    label: 'Open a file…',
    icon: FolderOpen,
    run: pickFindingAid,
  },
  new: showing('New finding aid', FilePlus2, 'new'),
  saveAs: { label: 'Save as…', icon: SaveAll, keys: ['Mod-Shift-s'], run: () => void saveFile({ elsewhere: true }) },
  versions: showing('Versions…', History, 'versions'),
  folder: { label: 'Check and fix a folder…', icon: FolderCheck, run: pickFolder },
  table: showing('Back to the table of files', Table2, 'folder', () => useShell.getState().hasFolder),
  report: showing('Opening report', ScrollText, 'report', () => useDraft.getState().origin !== undefined),
  entities: showing('Shared texts…', Repeat2, 'entities'),
  repository: showing('My repository…', Landmark, 'repository'),
  shortcuts: showing('Keyboard shortcuts', Keyboard, 'shortcuts'),
  home: { label: 'Start page and drafts', icon: House, run: closeDraft },
};
