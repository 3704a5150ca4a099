import { lazy, type ReactNode, Suspense, useContext, useEffect, useLayoutEffect, useRef } from 'react';
import { DraftContext } from '../draft/context.ts';
import { showHelp, useHelp } from '../draft/help.ts';
import { Boundary } from '../ui/Boundary.tsx';

const HelpSheet = lazy(() => import('../dialogs/help/HelpSheet.tsx'));

/** Loads Help when it is first asked for. F1 goes to it from anywhere, and from Help back to where the focus was. */
export function HelpShown(): ReactNode {
  const draft = useContext(DraftContext);
  const isOpen = useHelp((help) => help.isOpen);
  const work = useRef<HTMLElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const isWork = (target: EventTarget | null): target is HTMLElement =>
      target instanceof HTMLElement && !target.closest('.help');
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'F1' || !isWork(event.target)) return;
      event.preventDefault();
      showHelp();
    };
    const onFocus = ({ target }: FocusEvent): void => {
      if (isWork(target)) work.current = target;
    };
    addEventListener('keydown', onKey, { capture: true, signal: listening.signal });
    addEventListener('focusin', onFocus, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-help', isOpen);
  }, [isOpen]);
  const backToWork = (): void => {
    const last = work.current;
    // The text puts its own cursor back.
    if (last?.isConnected && !last.matches('.ProseMirror')) last.focus();
    else draft?.focusText();
  };
  return (
    isOpen && (
      <Suspense>
        <Boundary>
          <HelpSheet onLeave={backToWork} />
        </Boundary>
      </Suspense>
    )
  );
}
