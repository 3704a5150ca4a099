import { type ReactNode, useMemo } from 'react';
import { reviewOfFindings, thenFixed } from '../../../cleanup/review.ts';
import { PlaceList } from '../../commands/controls/PlaceList.tsx';
import { applyLabel, usePlaceChoice } from '../../commands/controls/use-place-choice.ts';
import { applyReview } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { goOn, StepFrame } from './StepFrame.tsx';

export function ProposalsStep(): ReactNode {
  const draft = useDraft();
  const findings = useEditor((editor) => editor.findings);
  const profile = useEditor((editor) => editor.profile);
  const muted = useEditor((editor) => editor.muted);
  const doc = useEditor(({ state }) => state.doc);
  const review = useMemo(() => {
    const proposals = findings.all().filter(({ fix }) => fix?.kind === 'proposal');
    return thenFixed(reviewOfFindings('Proposals', doc, proposals, profile), profile, muted);
  }, [findings, doc, profile, muted]);
  const choice = usePlaceChoice(review);
  if (!choice.total) return <StepFrame title="Proposals" lead="Fondly has nothing to propose." />;
  const apply = async (): Promise<void> => {
    const isMade = await applyReview(draft, review, choice.skipped);
    // One change can uncover another, which is then shown too.
    if (isMade && draft.findings.groups.reduce((sum, { proposals }) => sum + proposals, 0) <= choice.skipped.size)
      goOn(draft);
  };
  return (
    <StepFrame
      title="Proposals"
      lead="Each has good evidence, but rewords something or could be wrong. Uncheck a group or a place to leave it as it is."
      actions={
        <button className="button is-primary" disabled={!choice.chosen} onClick={() => void apply()}>
          {applyLabel(choice)}
        </button>
      }
    >
      <PlaceList review={review} choice={choice} isHeaded />
    </StepFrame>
  );
}
