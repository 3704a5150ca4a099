import { Redo2, Save, Search, Undo2, Upload } from 'lucide-react';
import { redoDepth, undoDepth } from 'prosemirror-history';
import { saveFile } from '../draft/storing/disk.ts';
import { dropUnusedRowForExport } from './list/adding.ts';
import type { Command } from './command.ts';

/** What can be done wherever the focus is. */
export const DRAFT_COMMANDS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod-z'],
    available: ({ state, pending }) => pending !== null || undoDepth(state) > 0,
    run: (draft) => draft.travel('undo'),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod-Shift-z', 'Mod-y'],
    available: ({ state }) => redoDepth(state) > 0,
    run: (draft) => draft.travel('redo'),
  },
  save: { label: 'Save to a file', icon: Save, keys: ['Mod-s'], run: (draft) => void saveFile(draft) },
  find: {
    label: 'Find and replace',
    icon: Search,
    keys: ['Mod-f', 'Mod-h'],
    run: (draft) =>
      draft.whenSettled(() => {
        draft.screen.setState({ finding: true });
        draft.elements<HTMLInputElement>('.find-bar input')[0]?.select();
      }),
  },
  export: {
    label: 'Export',
    icon: Upload,
    keys: ['Mod-Shift-e'],
    run: (draft) =>
      draft.whenSettled(() => {
        dropUnusedRowForExport(draft);
        draft.showDialog({ name: 'export' });
      }),
  },
} satisfies Record<string, Command>;
