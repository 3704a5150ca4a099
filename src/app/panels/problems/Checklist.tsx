import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import type { ChecklistItem } from '../../../validation/checklist.ts';
import type { Rule } from '../../../validation/profile/rule.ts';
import { statementOf, thingOf } from '../../../validation/profile/statement.ts';
import { fillIn } from '../../commands/fill-in.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import type { Box } from '../../draft/screen.ts';

/** What an item is called: the thing that is needed, or else the requirement without its advice. */
function labelOf(rule: Rule): string {
  if (rule.kind !== 'needs') return itemAt(statementOf(rule).split(/(?<=[a-z”]\.) (?=[A-Z])/), 0);
  const thing = thingOf(rule).replace(/^note on /, '');
  const label = rule.min ? `at least ${countOf(rule.min, thing)}` : thing;
  const isOfComponents = rule.place.every((path) => path.some(({ names }) => names.includes('c')));
  return label.charAt(0).toUpperCase() + label.slice(1) + (isOfComponents ? ' of a component' : '');
}

function OpenItem({ rule }: { rule: Rule }): ReactNode {
  const draft = useDraft();
  const count = useEditor(({ findings }) => findings.count((group) => group.rule === rule.id));
  const go = (at: Box): void => {
    const finding = draft.findings.nth(rule.id, 0);
    if (finding) fillIn(draft, finding, at);
  };
  return (
    <li>
      <button title={statementOf(rule)} onClick={({ currentTarget }) => go(currentTarget.getBoundingClientRect())}>
        <Circle role="img" aria-label="To do" />
        <span>
          {labelOf(rule)} {count > 1 && <span className="count">{countOf(count, 'place')}</span>}
        </span>
      </button>
      {rule.severity !== 'error' && (
        <button
          className="tool"
          aria-label={`Skip: ${labelOf(rule)}`}
          title="Leave this out of this finding aid"
          onClick={({ currentTarget }) => {
            currentTarget.closest<HTMLElement>('.checklist')?.focus();
            draft.setRules({ muted: [...draft.editor.getState().muted, rule.id] });
          }}
        >
          Skip
        </button>
      )}
    </li>
  );
}

/** What is still to be filled in, the required before the recommended, and then what is done. */
export function Checklist({ items }: { items: readonly ChecklistItem[] }): ReactNode {
  const open = (isRequired: boolean): ReactNode[] =>
    items
      .filter(({ rule, done }) => !done && (rule.severity === 'error') === isRequired)
      .map(({ rule }) => <OpenItem key={rule.id} rule={rule} />);
  const [required, recommended] = [open(true), open(false)];
  const done = items.filter((item) => item.done);
  return (
    <div className="checklist" role="group" aria-label="Checklist" tabIndex={0}>
      {required.length ? <ul aria-label="Required">{required}</ul> : <p>Everything that is required is filled in.</p>}
      {recommended.length > 0 && (
        <>
          <h3>Recommended</h3>
          <ul aria-label="Recommended">{recommended}</ul>
        </>
      )}
      {done.length > 0 && <h3>Done</h3>}
      <ul aria-label="Done">
        {done.map(({ rule }) => (
          <li key={rule.id} className="quiet">
            <CircleCheck role="img" aria-label="Done" className="severity is-fine" />
            {labelOf(rule)}
          </li>
        ))}
      </ul>
    </div>
  );
}
