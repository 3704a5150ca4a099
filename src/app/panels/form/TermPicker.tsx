import type { ReactNode } from 'react';
import type { Placed } from '../../../document/element.ts';
import { termChoices } from '../../commands/fill-in.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

/** Offers the profile's list of wordings for an element, if it has one. */
export function TermPicker({ node, pos }: Placed): ReactNode {
  const draft = useDraft();
  useEditor(({ profile }) => profile);
  const choices = node.inlineContent ? termChoices(draft, pos) : [];
  if (!choices.length) return null;
  return (
    <div className="chips">
      <button
        className="button"
        onClick={({ currentTarget }) => draft.ask('Pick a term', choices, currentTarget.getBoundingClientRect())}
      >
        Pick from the list…
      </button>
    </div>
  );
}
