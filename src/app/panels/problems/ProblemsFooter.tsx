import { Eye, Lightbulb, Upload, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { FindingIndex } from '../../../validation/finding-index.ts';
import { findingsWith, fixAllSafe, reviewFindings, reviewFixes } from '../../commands/fixes.ts';
import { PREPARE_FOR_UPLOAD } from '../../commands/views.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

/** What can be done about many problems at once. */
export function ProblemsFooter({ problems }: { problems: FindingIndex }): ReactNode {
  const draft = useDraft();
  const muted = useEditor((editor) => editor.muted.length);
  const fixes = problems.groups.reduce((sum, group) => sum + group.fixes, 0);
  const proposals = problems.groups.reduce((sum, group) => sum + group.proposals, 0);
  const hasErrors = problems.groups.some(({ severity }) => severity === 'error');
  if (!muted && fixes < 2 && proposals < 2 && !hasErrors) return null;
  return (
    <footer>
      {muted > 0 && (
        <button
          className="tool"
          title={`Show the ${countOf(muted, 'muted warning')} again`}
          onClick={() => draft.setRules({ muted: [] })}
        >
          Unmute {muted}
        </button>
      )}
      {fixes > 1 && (
        <button
          className="tool"
          title="Apply every fix that changes no word and no stated fact"
          onClick={() => void fixAllSafe(draft)}
        >
          <WandSparkles aria-hidden /> Safe fixes
        </button>
      )}
      {fixes > 1 && (
        <button
          className="tool"
          aria-label="See the fixes first"
          title="See the fixes first"
          onClick={() => void reviewFixes(draft)}
        >
          <Eye aria-hidden />
        </button>
      )}
      {proposals > 1 && (
        <button className="tool" onClick={() => reviewFindings(draft, 'Proposals', findingsWith(draft, 'proposal'))}>
          <Lightbulb aria-hidden /> {countOf(proposals, 'proposal')}
        </button>
      )}
      {hasErrors && (
        <button className="tool" onClick={() => PREPARE_FOR_UPLOAD.run(draft)}>
          <Upload aria-hidden /> Prepare for upload
        </button>
      )}
    </footer>
  );
}
