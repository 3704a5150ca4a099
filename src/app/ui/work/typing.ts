// Keeps long work out of the way of typing.

/** About how long a key takes to be handled and drawn. */
const KEY_MS = 35;
/** Even a fast typist's next key seldom comes sooner than this. */
const SOONEST_KEY_MS = 50;
/** Keys that follow each other within this time are a burst of typing. */
const BURST_MS = 120;
/** A key that is held down leaves no gap, and must not stop all work. */
const LONGEST_REST_MS = 200;
const TYPING_PAUSE_MS = 700;

let lastKeyAt = -Infinity;

function noteKey(): void {
  lastKeyAt = performance.now();
}

if (typeof addEventListener === 'function') addEventListener('keydown', noteKey, { capture: true, passive: true });

/** Only Chromium can tell. */
export const isKeyWaiting = (): boolean =>
  (
    globalThis.navigator as { scheduling?: { isInputPending: () => boolean } } | undefined
  )?.scheduling?.isInputPending() ?? false;

/** Resolves when `timeLeft`, which is given the time since the last key, has none left, or after `ms` at the latest. */
async function waitOutKeys(timeLeft: (sinceKey: number) => number, ms: number): Promise<void> {
  const latest = performance.now() + ms;
  const left = (): number => Math.min(timeLeft(performance.now() - lastKeyAt), latest - performance.now());
  while (left() > 0) await new Promise((resume) => setTimeout(resume, left()));
}

/** Resolves once no key has been pressed for a moment, or after `ms` at the latest. */
export const pauseInTyping = (ms: number): Promise<void> => waitOutKeys((since) => TYPING_PAUSE_MS - since, ms);

export const isInBurst = (): boolean => performance.now() - lastKeyAt < BURST_MS;

export const endOfBurst = (): Promise<void> => waitOutKeys((since) => BURST_MS - since, Infinity);

function timeToGap(sinceKey: number): number {
  if (sinceKey < SOONEST_KEY_MS) return KEY_MS - sinceKey;
  // The next key may come at any moment, and would open a gap of its own.
  return Math.min(BURST_MS - sinceKey, KEY_MS);
}

/** Resolves when work is least in the way: after a key has been drawn and before the next is due, or after a burst. */
export const gapInTyping = (): Promise<void> => waitOutKeys(timeToGap, LONGEST_REST_MS);
