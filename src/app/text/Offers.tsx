import { useDeferredValue, type ReactNode } from 'react';
import { childNamed } from '../../document/describe.ts';
import { scopeOf } from '../../document/scope.ts';
import { UNIT_ACTIONS } from '../actions/unit-actions.ts';
import { useDraft } from '../stores/draft.ts';

const { terms, digitalObject, takeDates, arrangement } = UNIT_ACTIONS;

/** What could be added to the collection or component on the page. */
export function Offers(): ReactNode {
  const state = useDeferredValue(useDraft((draft) => draft.state));
  const unit = scopeOf(state.selection);
  const listed = childNamed(childNamed(unit.node, 'arrangement'), 'list');
  return [terms, digitalObject, takeDates, ...(listed ? [] : [arrangement])]
    .filter((action) => action.available(state, unit))
    .map((action) => (
      <button
        key={action.label}
        className="tool"
        onClick={() => action.run(scopeOf(useDraft.getState().state.selection))}
      >
        <action.icon aria-hidden /> {action.label}
      </button>
    ));
}
