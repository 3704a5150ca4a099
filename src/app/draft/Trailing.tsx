import { type ReactNode, useEffect, useMemo } from 'react';
import { isTypingOutside, TrailingCalls } from '../ui/work/trailing.ts';
import { EditorContext, type EditorSource, useDraft } from './context.ts';

interface TrailingProps {
  /** The selector of the panel. What is typed in the panel itself is drawn at once. */
  readonly panel: string;
  readonly children: ReactNode;
}

/**
 * Draws a panel one frame late while the user types elsewhere, so that a key waits only for its own text. The panel
 * is only told late: whenever it is drawn, it reads the current state.
 */
export function Trailing({ panel, children }: TrailingProps): ReactNode {
  const { editor } = useDraft();
  const calls = useMemo(() => new TrailingCalls(() => isTypingOutside(panel)), [panel]);
  const source = useMemo(
    (): EditorSource => ({
      ...editor,
      subscribe: (listener) => editor.subscribe(calls.trailing(listener)),
    }),
    [editor, calls],
  );
  useEffect(() => calls.catchUpBeforeUse(), [calls]);
  return <EditorContext value={source}>{children}</EditorContext>;
}
