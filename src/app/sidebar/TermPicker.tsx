import type { ReactNode } from 'react';
import { alone } from '../../document/edits/edit.ts';
import { setFieldText } from '../../document/edits/fields.ts';
import type { Placed } from '../../document/element.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { ask } from '../stores/screen.ts';

/** Offers the profile's list of wordings for an element, if it has one. */
export function TermPicker({ node, pos }: Placed): ReactNode {
  const terms = useDraft(
    ({ profile, state }) =>
      profile.matcher.placeAt(state.doc, pos).rules.find(({ kind, allowed }) => kind === 'text' && allowed.length > 1)
        ?.allowed,
  );
  if (!terms || !node.inlineContent) return null;
  const choices = terms.map((label) => ({ label, run: () => void perform(alone(setFieldText(pos, label))) }));
  return (
    <div className="chips">
      <button
        className="button"
        onClick={({ currentTarget }) => ask('Pick a term', choices, currentTarget.getBoundingClientRect())}
      >
        Pick from the list…
      </button>
    </div>
  );
}
