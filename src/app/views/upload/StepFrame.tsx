import type { ReactNode } from 'react';
import { useDraft } from '../../draft/context.ts';
import { Draft } from '../../draft/draft.ts';
import type { Upload } from '../../draft/screen.ts';

export function updateUpload(draft: Draft, change: Partial<Upload>): void {
  draft.screen.setState(({ upload }) => ({ upload: { step: 0, ...upload, ...change } }));
}

export function goOn(draft: Draft): void {
  updateUpload(draft, { step: (draft.screen.getState().upload?.step ?? 0) + 1 });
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
