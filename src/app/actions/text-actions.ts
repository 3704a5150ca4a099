import {
  Bold,
  Command,
  Crosshair,
  Italic,
  Link2,
  List,
  ListOrdered,
  Plus,
  Redo2,
  Save,
  Search,
  Tag,
  Underline,
  Undo2,
  Upload,
} from 'lucide-react';
import { redoDepth, undoDepth } from 'prosemirror-history';
import { TextSelection } from 'prosemirror-state';
import { alone, type Edit } from '../../document/edits/edit.ts';
import { insertionsAt } from '../../document/edits/inserting.ts';
import { linkSelection } from '../../document/edits/linking.ts';
import { makeList } from '../../document/edits/lists.ts';
import { tagSelection, tagsFor, toggleEmphasis } from '../../document/edits/tagging.ts';
import { saveFile } from '../saving/disk.ts';
import { perform, travel, useDraft } from '../stores/draft.ts';
import { ask, focusText, notify, useScreen, whenSettled } from '../stores/screen.ts';
import type { Action } from './action.ts';
import { askForTarget, elementChoices, insertionChoices } from './choices.ts';
import { performAndContinue } from './navigation.ts';

const inText = (edit: Edit) => (): void => {
  perform(alone(edit));
  focusText();
};

export function tagAs(name: string): void {
  performAndContinue(tagSelection(name));
}

/** What can be done at the selection. */
export const TEXT_ACTIONS = {
  insert: {
    label: 'Insert',
    icon: Plus,
    keys: ['Mod-/'],
    run: (_, at) =>
      ask('Insert', insertionChoices(insertionsAt(useDraft.getState().state.selection), performAndContinue), at),
  },
  tag: {
    label: 'Tag',
    icon: Tag,
    keys: ['Mod-e'],
    run: (_, at) => {
      const { selection } = useDraft.getState().state;
      const names = selection instanceof TextSelection ? tagsFor(selection) : [];
      if (names.length) ask('Tag as', elementChoices(names, tagAs), at);
      else
        notify(
          selection.empty
            ? 'Select some words first, then tag them.'
            : 'Select words within one paragraph or field that can take a tag.',
        );
    },
  },
  italic: { label: 'Italic', icon: Italic, keys: ['Mod-i'], run: inText(toggleEmphasis('italic')) },
  bold: { label: 'Bold', icon: Bold, keys: ['Mod-b'], run: inText(toggleEmphasis('bold')) },
  underline: { label: 'Underline', icon: Underline, keys: ['Mod-u'], run: inText(toggleEmphasis('underline')) },
  link: { label: 'Web link', icon: Link2, keys: ['Mod-k'], run: () => tagAs('extref') },
  crossLink: {
    label: 'Link to a part…',
    icon: Crosshair,
    keys: ['Mod-Shift-k'],
    run: (_, at) => askForTarget((target) => performAndContinue(linkSelection(target)), at),
  },
  bullets: { label: 'Turn into a bulleted list', icon: List, run: inText(makeList('marked')) },
  numbers: { label: 'Turn into a numbered list', icon: ListOrdered, run: inText(makeList('ordered')) },
} satisfies Record<string, Action>;

/** What can be done wherever the focus is. */
export const DRAFT_ACTIONS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod-z'],
    available: (state) => undoDepth(state) > 0,
    run: () => travel('undo'),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod-Shift-z', 'Mod-y'],
    available: (state) => redoDepth(state) > 0,
    run: () => travel('redo'),
  },
  save: { label: 'Save to a file', icon: Save, keys: ['Mod-s'], run: () => void saveFile() },
  find: {
    label: 'Find and replace',
    icon: Search,
    keys: ['Mod-f', 'Mod-h'],
    run: () =>
      whenSettled(() => {
        useScreen.setState({ finding: true });
        document.querySelector<HTMLInputElement>('.find-bar input')?.select();
      }),
  },
  palette: {
    label: 'All commands',
    icon: Command,
    keys: ['Mod-.'],
    run: () => void import('./palette.ts').then(({ showPalette }) => showPalette()),
  },
  export: {
    label: 'Export',
    icon: Upload,
    keys: ['Mod-Shift-e'],
    run: () => whenSettled(() => useScreen.setState({ exporting: true })),
  },
} satisfies Record<string, Action>;
