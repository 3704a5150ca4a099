// Which draft is open. Only the session and the shell may ask, and the linter holds that: all else is given its draft.

import { create } from 'zustand';
import type { Draft } from './draft.ts';

interface OpenDraft {
  readonly draft: Draft | null;
  /** Set while a draft is being opened or closed. */
  readonly turn: AbortController | null;
}

export const useOpenDraft = create<OpenDraft>(() => ({ draft: null, turn: null }));

/** Runs `task`, which opens or closes a draft. Only the latest wish counts, so the next turn aborts its signal. */
export async function takeTurn(task: (signal: AbortSignal) => Promise<void>): Promise<void> {
  useOpenDraft.getState().turn?.abort();
  const turn = new AbortController();
  useOpenDraft.setState({ turn });
  try {
    await task(turn.signal);
  } finally {
    if (useOpenDraft.getState().turn === turn) useOpenDraft.setState({ turn: null });
  }
}
