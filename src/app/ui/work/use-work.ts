import { useEffect, useMemo, useState } from 'react';
import type { Work } from '../../../document/large/work.ts';
import { advance, inSlices } from './waiting.ts';

export interface Progress<T> {
  /** Undefined until it is done. */
  readonly result?: T;
  readonly share: number;
}

/** Work that ends within this time is there for the first render. */
const AT_ONCE_MS = 30;

const begun = new WeakMap<Work<unknown>, Progress<unknown>>();

/** React may render twice, and work can only begin once. */
function begin<T>(work: Work<T>, canWait: boolean): Progress<T> {
  if (!begun.has(work)) {
    const step = advance(work, canWait ? 0 : AT_ONCE_MS);
    begun.set(work, step.done ? { result: step.value, share: 1 } : { share: Math.min(step.value, 0.99) });
  }
  return begun.get(work) as Progress<T>;
}

/** Does `work`, which must be memoized, while the page stays live. Other work, or leaving the screen, cancels it. */
export function useWork<T>(work: Work<T> | undefined, { canWait = false } = {}): Progress<T> {
  const start = useMemo(() => (work ? begin(work, canWait) : { share: 1 }), [work, canWait]);
  const [state, setState] = useState<Progress<T> & { work: Work<T> }>();
  useEffect(() => {
    if (!work || start.share === 1) return;
    const control = new AbortController();
    const { signal } = control;
    inSlices(work, { signal, canWait, onProgress: (share) => setState({ work, share: Math.min(share, 0.99) }) }).then(
      (result) => result === undefined || setState({ work, result, share: 1 }),
      // Thrown while rendering, so that the panel's boundary shows it.
      (error: unknown) =>
        setState(() => {
          throw error;
        }),
    );
    return () => control.abort();
  }, [work, start, canWait]);
  return state && state.work === work ? state : start;
}
