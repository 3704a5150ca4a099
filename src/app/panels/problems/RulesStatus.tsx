import { FileCheck2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { hasDoubts } from '../../commands/problem-commands.ts';
import { useDraft, useEditor, useRulesProgress } from '../../draft/context.ts';
import { useRules } from '../../draft/schematron/library.ts';

/** Whether the findings of the Schematron rules are those of the finding aid as it is now. */
export function RulesStatus(): ReactNode {
  const draft = useDraft();
  const { stage, share } = useRulesProgress();
  const names = useRules((library) => library.inUse).map(({ name }) => name);
  const isDoubtful = useEditor(({ findings }) => hasDoubts(findings));
  if (stage === 'off') return null;
  const rules = names.length > 1 ? countOf(names.length, 'rules file') : names[0];
  const state = stage === 'due' ? 'Checking' : stage === 'halted' || isDoubtful ? 'Not fully checked' : 'Checked';
  return (
    <div className="rules-status" role="group" aria-label="Schematron rules">
      <FileCheck2 aria-hidden />
      <span title={names.join(', ')}>
        {state} under {rules}
        {stage === 'due' && '…'}
      </span>
      {share !== null && <progress aria-label="Progress of the rules" value={share} />}
      {stage !== 'done' && (
        <button className="tool" onClick={() => (stage === 'due' ? draft.rules.stop() : draft.rules.restart())}>
          {stage === 'due' ? 'Stop' : 'Run again'}
        </button>
      )}
    </div>
  );
}
