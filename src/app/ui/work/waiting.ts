import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Work } from '../../../document/large/work.ts';
import { endOfBurst, gapInTyping, isKeyWaiting } from './typing.ts';

/** Short enough that keys and frames come between two slices unnoticed. */
const SLICE_MS = 8;
const PROGRESS_EVERY_MS = 100;

/** Does `work` for about `ms`, or until it `mustPause`, and says how far it got. */
export function advance<T>(work: Work<T>, ms: number, mustPause?: () => boolean): IteratorResult<number, T> {
  const until = performance.now() + ms;
  let step = work.next();
  while (!step.done && performance.now() < until && !mustPause?.()) step = work.next();
  return step;
}

/** Lets the page take its turn. A timer would be slowed down in a hidden tab. */
export function yieldToPage(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

interface Watching {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

interface Slicing extends Watching {
  /** Nobody waits for the work, so it stands still during a burst of typing. */
  readonly canWait?: boolean;
}

/** Does `work` while the page stays live. Gives undefined if it was canceled. */
export async function inSlices<T>(
  work: Work<T>,
  { signal, onProgress, canWait }: Slicing = {},
): Promise<T | undefined> {
  let shownAt = performance.now();
  let shown = 0;
  for (;;) {
    if (canWait) await endOfBurst();
    if (signal?.aborted) return undefined;
    const step = advance(work, SLICE_MS, isKeyWaiting);
    if (step.done) return step.value;
    if (performance.now() - shownAt > PROGRESS_EVERY_MS) {
      shownAt = performance.now();
      shown = Math.max(shown, step.value);
      onProgress?.(shown);
    }
    await yieldToPage();
    if (!canWait) await gapInTyping();
  }
}

/** As `inSlices`, for work that nothing cancels. */
export async function toTheEnd<T>(work: Work<T>): Promise<T> {
  return (await inSlices(work)) as T;
}

interface Waiting {
  readonly label: string;
  /** Undefined if it is not known. */
  readonly share: number | undefined;
  /** The user has waited a while already, so the dialog does not fade in. */
  readonly overdue: boolean;
  readonly cancel: () => void;
}

/** The work that the user has to wait for. */
export const useWaiting = create<{ readonly waiting: Waiting | null }>(() => ({ waiting: null }));

/** Work that ends within this time needs no dialog. */
const UNNOTICED_MS = 120;

/** An edit holds up the page for longer: keys that are typed ahead wait for it, where a dialog would swallow them. */
export const EDIT_MS = 450;

interface WaitOptions {
  /** The signal of whatever the work is for. It cancels the work, as the user can. */
  readonly signal: AbortSignal;
  /** How long the work may hold up the page before the dialog comes. */
  readonly ms?: number;
}

/** Runs `task` behind a dialog with its progress and a way to cancel. */
export async function waitOn<T>(
  label: string,
  task: (watching: Required<Watching>) => Promise<T>,
  { signal, ms = 0 }: WaitOptions,
): Promise<T> {
  useWaiting.getState().waiting?.cancel();
  const control = new AbortController();
  const cancel = (): void => control.abort();
  const show = (share?: number): void =>
    useWaiting.setState({ waiting: { label, share, overdue: ms > UNNOTICED_MS, cancel } });
  show();
  try {
    await yieldToPage();
    return await task({ signal: AbortSignal.any([control.signal, signal]), onProgress: show });
  } finally {
    // The dialog gives the focus back before the result is acted on.
    if (useWaiting.getState().waiting?.cancel === cancel) flushSync(() => useWaiting.setState({ waiting: null }));
  }
}

/** Does `work`, behind that dialog if it is long. Gives undefined if it was canceled. */
export async function waitFor<T>(
  label: string,
  work: Work<T>,
  { signal, ms = UNNOTICED_MS }: WaitOptions,
): Promise<T | undefined> {
  if (signal.aborted) return undefined;
  useWaiting.getState().waiting?.cancel();
  const start = advance(work, ms);
  return start.done ? start.value : waitOn(label, (watching) => inSlices(work, watching), { signal, ms });
}
