import { Bold, Crosshair, Italic, Link2, List, ListOrdered, Plus, Tag, Underline } from 'lucide-react';
import { TextSelection } from 'prosemirror-state';
import { publicCaptionAt } from '../../description/captions.ts';
import { alone, type Edit } from '../../document/edits/edit.ts';
import { insertionsAt } from '../../document/edits/inserting.ts';
import { linkSelection } from '../../document/edits/text/linking.ts';
import { makeList } from '../../document/edits/lists.ts';
import { tagSelection, tagsFor, toggleEmphasis } from '../../document/edits/text/tagging.ts';
import type { Draft } from '../draft/draft.ts';
import { askForTarget, elementChoices, insertionChoices } from './choices.ts';
import type { Command } from './command.ts';
import { LOOK_UP_AT_CURSOR } from './look-up-commands.ts';
import { performAndContinue } from './navigation.ts';

const inText =
  (edit: Edit) =>
  (draft: Draft): void => {
    draft.perform(alone(edit));
    draft.focusText();
  };

export function tagAs(draft: Draft, name: string): void {
  performAndContinue(draft, tagSelection(name));
}

/** What can be done at the selection. */
export const TEXT_COMMANDS = {
  insert: {
    label: 'Insert',
    icon: Plus,
    keys: ['Mod-/'],
    run: (draft, _, at) =>
      draft.ask(
        'Insert',
        insertionChoices(insertionsAt(draft.state.selection), (edit) => performAndContinue(draft, edit)),
        at,
      ),
  },
  tag: {
    label: 'Tag',
    icon: Tag,
    keys: ['Mod-e'],
    run: (draft, _, at) => {
      const { selection } = draft.state;
      const names = selection instanceof TextSelection ? tagsFor(selection) : [];
      if (names.length)
        draft.ask(
          'Tag as',
          elementChoices(names, (name) => tagAs(draft, name)),
          at,
        );
      else
        draft.notify(
          selection.empty
            ? 'Select some words first, then tag them.'
            : 'Select words within one paragraph or field that can take a tag.',
        );
    },
  },
  italic: { label: 'Italic', icon: Italic, keys: ['Mod-i'], run: inText(toggleEmphasis('italic')) },
  bold: { label: 'Bold', icon: Bold, keys: ['Mod-b'], run: inText(toggleEmphasis('bold')) },
  underline: { label: 'Underline', icon: Underline, keys: ['Mod-u'], run: inText(toggleEmphasis('underline')) },
  link: { label: 'Web link', icon: Link2, keys: ['Mod-k'], run: (draft) => tagAs(draft, 'extref') },
  crossLink: {
    label: 'Link to a part…',
    icon: Crosshair,
    keys: ['Mod-Shift-k'],
    run: (draft, _, at) =>
      askForTarget(
        draft,
        (target) => performAndContinue(draft, linkSelection(target, publicCaptionAt(draft.doc, target))),
        at,
      ),
  },
  lookUp: LOOK_UP_AT_CURSOR,
  bullets: { label: 'Turn into a bulleted list', icon: List, run: inText(makeList('marked')) },
  numbers: { label: 'Turn into a numbered list', icon: ListOrdered, run: inText(makeList('ordered')) },
} satisfies Record<string, Command>;
