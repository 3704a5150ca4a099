import type { ReactNode } from 'react';
import { alone } from '../../../document/edits/edit.ts';
import { setFieldText } from '../../../document/edits/fields.ts';
import type { Placed } from '../../../document/element.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

/** Offers the profile's list of wordings for an element, if it has one. */
export function TermPicker({ node, pos }: Placed): ReactNode {
  const draft = useDraft();
  const terms = useEditor(
    ({ profile, state }) =>
      profile.matcher.placeAt(state.doc, pos).rules.find(({ kind, allowed }) => kind === 'text' && allowed.length > 1)
        ?.allowed,
  );
  if (!terms || !node.inlineContent) return null;
  const choices = terms.map((label) => ({ label, run: () => void draft.perform(alone(setFieldText(pos, label))) }));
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
