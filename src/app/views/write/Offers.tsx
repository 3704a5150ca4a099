import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { readingSpans } from '../../../boxlist/offers.ts';
import { childNamed } from '../../../document/describe.ts';
import { scopeOf } from '../../../document/scope.ts';
import { UNIT_COMMANDS } from '../../commands/unit-commands.ts';
import { useChecking, useDraft, useEditor } from '../../draft/context.ts';
import { useWork } from '../../ui/work/use-work.ts';

const { terms, digitalObject, takeDates, arrangement } = UNIT_COMMANDS;

/** What could be added to the collection or component on the page. */
export function Offers(): ReactNode {
  const draft = useDraft();
  const state = useDeferredValue(useEditor((editor) => editor.state));
  const unit = scopeOf(state.selection);
  const isChecked = useChecking(({ share }) => share === null);
  const { result: knowsDates } = useWork(
    useMemo(() => (isChecked ? readingSpans(draft.doc) : undefined), [draft, isChecked]),
    { canWait: true },
  );
  const listed = childNamed(childNamed(unit.node, 'arrangement'), 'list');
  return [terms, digitalObject, ...(knowsDates ? [takeDates] : []), ...(listed ? [] : [arrangement])]
    .filter((command) => command.available(draft, unit))
    .map((command) => (
      <button key={command.label} className="tool" onClick={() => command.run(draft, scopeOf(draft.state.selection))}>
        <command.icon aria-hidden /> {command.label}
      </button>
    ));
}
