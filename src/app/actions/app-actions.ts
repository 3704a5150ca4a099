import {
  Code2,
  FilePlus2,
  FolderCheck,
  FolderOpen,
  House,
  Keyboard,
  Landmark,
  PenLine,
  Repeat2,
  ScrollText,
  Sparkles,
  Table2,
  type LucideIcon,
} from 'lucide-react';
import { pickFiles } from '../controls/files.ts';
import { asPicked, pickFolder } from '../start/dropped.ts';
import { confirmLeaving, useDraft } from '../stores/draft.ts';
import { isSettled, showView, type View } from '../stores/screen.ts';
import { open, showDialog, useShell, type DialogName } from '../stores/shell.ts';
import type { Action } from './action.ts';

const showing = (label: string, icon: LucideIcon, dialog: DialogName, available?: () => boolean): Action => ({
  label,
  icon,
  available,
  run: () => void (isSettled() && showDialog(dialog)),
});
const viewing = (view: View, label: string, icon: LucideIcon, digit: number): Action => ({
  label,
  icon,
  keys: [`Alt-${digit}`],
  run: () => showView(view),
});

export const VIEW_ACTIONS: Readonly<Record<View, Action>> = {
  write: viewing('write', 'Write', PenLine, 1),
  list: viewing('list', 'List', Table2, 2),
  cleanup: viewing('cleanup', 'Clean up', Sparkles, 3),
  xml: viewing('xml', 'XML', Code2, 4),
};

/** The Fondly menu. */
export const APP_ACTIONS: Readonly<Record<string, Action>> = {
  open: {
    label: 'Open a file…',
    icon: FolderOpen,
    run: () => pickFiles({ multiple: true }, (files) => open(asPicked(files))),
  },
  new: showing('New finding aid', FilePlus2, 'new'),
  folder: { label: 'Check and fix a folder…', icon: FolderCheck, run: pickFolder },
  table: showing('Back to the table of files', Table2, 'folder', () => useShell.getState().hasFolder),
  report: showing('Opening report', ScrollText, 'report', () => useDraft.getState().origin !== undefined),
  entities: showing('Shared texts…', Repeat2, 'entities'),
  repository: showing('My repository…', Landmark, 'repository'),
  shortcuts: showing('Keyboard shortcuts', Keyboard, 'shortcuts'),
  home: { label: 'Start page', icon: House, run: () => confirmLeaving(() => useShell.setState({ draftKey: null })) },
};
