import type { ReactNode } from 'react';
import { useDraft } from '../../draft/context.ts';
import { Draft } from '../../draft/draft.ts';
import type { Upload } from '../../draft/screen.ts';
import { stepAfter } from './order.ts';

export function updateUpload(draft: Draft, change: Partial<Upload>): void {
  draft.screen.setState(({ upload }) => ({ upload: { step: 0, ...upload, ...change } }));
}

/** Goes to the next step that has something to show. While findings are still to come, that is simply the next. */
export function goOn(draft: Draft): void {
  const current = draft.screen.getState().upload?.step ?? 0;
  const isChecked = draft.checker.progress.getState().share === null && draft.rules.progress.getState().stage !== 'due';
  updateUpload(draft, { step: isChecked ? stepAfter(current, draft.findings.groups) : current + 1 });
}

interface StepFrameProps {
  readonly title: string;
  readonly lead: string;
  /** The buttons of the step. Without any, going on is the main one. */
  readonly actions?: ReactNode;
  readonly isLast?: boolean;
  readonly children?: ReactNode;
}

export function StepFrame({ title, lead, actions, isLast = false, children }: StepFrameProps): ReactNode {
  const draft = useDraft();
  return (
    <>
      <header>
        <h2>{title}</h2>
        <p className="quiet">{lead}</p>
      </header>
      {children}
      <footer>
        {actions}
        {!isLast && (
          <button className={actions ? 'button' : 'button is-primary'} onClick={() => goOn(draft)}>
            {actions ? 'Skip this step' : 'Next'}
          </button>
        )}
      </footer>
    </>
  );
}
