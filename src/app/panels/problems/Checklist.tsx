import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChecklistItem } from '../../../validation/checklist.ts';
import { statementOf } from '../../../validation/profile/statement.ts';
import { goToFinding } from '../../commands/places.ts';
import { useDraft } from '../../draft/context.ts';

/** What the profile requires, with what is left to do first. */
export function Checklist({ items }: { items: readonly ChecklistItem[] }): ReactNode {
  const draft = useDraft();
  const sorted = items.toSorted((a, b) => Number(a.done) - Number(b.done));
  return (
    <ul className="checklist" aria-label="Checklist" tabIndex={0}>
      {sorted.map(({ rule, done }) => {
        // Whatever follows the first sentence is advice, which only an open item needs.
        const [requirement] = statementOf(rule).split(/(?<=[a-z”]\.) (?=[A-Z])/);
        return (
          <li key={rule.id}>
            {!done ? (
              <Circle role="img" aria-label="To do" />
            ) : (
              <CircleCheck role="img" aria-label="Done" className="severity is-fine" />
            )}
            {!done ? (
              <button onClick={() => goToFinding(draft, draft.findings.nth(rule.id, 0)!)}>{requirement}</button>
            ) : (
              <span className="quiet">{requirement}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
