import type { ReactNode } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { titleOfRule } from '../../../validation/profile/statement.ts';
import { fixAllSafe, reviewFixes } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { goOn, StepFrame } from './StepFrame.tsx';

export function FixesStep(): ReactNode {
  const draft = useDraft();
  const findings = useEditor((editor) => editor.findings);
  const profile = useEditor((editor) => editor.profile);
  const groups = findings.groups.filter(({ fixes }) => fixes);
  const total = groups.reduce((sum, { fixes }) => sum + fixes, 0);
  if (!total) return <StepFrame title="Fixes" lead="There is nothing that Fondly can fix by itself." />;
  const apply = async (): Promise<void> => {
    await fixAllSafe(draft);
    if (!draft.screen.getState().dialog) goOn(draft);
  };
  return (
    <StepFrame
      title="Fixes"
      lead="These change how the finding aid is encoded. Every word stays, and so does everything that it states."
      actions={
        <>
          <button className="button is-primary" onClick={() => void apply()}>
            Apply the fixes
          </button>
          <button className="button" onClick={() => void reviewFixes(draft)}>
            See them first
          </button>
        </>
      }
    >
      <ul className="step-body step-list" tabIndex={0} aria-label="Fixes">
        {groups.map((group) => (
          <li key={group.rule}>
            <SeverityIcon severity={group.severity} />
            <span>
              {titleOfRule(group.rule, profile) ?? findings.nth(group.rule, 0)?.message}
              <small>{[group.label, countOf(group.fixes, 'place')].filter(Boolean).join(' · ')}</small>
            </span>
          </li>
        ))}
      </ul>
    </StepFrame>
  );
}
