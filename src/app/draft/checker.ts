import type { Node } from 'prosemirror-model';
import { createStore } from 'zustand';
import { isHuge } from '../../document/large/stretches.ts';
import type { Work } from '../../document/large/work.ts';
import { FindingIndex } from '../../validation/finding-index.ts';
import type { Validator } from '../../validation/validator.ts';
import { advance, inSlices } from '../ui/work/waiting.ts';

/** A check that takes longer goes on behind the user's work. */
const AT_ONCE_MS = 60;

const FRAME_MS = 16;
/** About how long it takes to draw a draft that has just been opened. */
const DRAWING_MS = 300;

/** Checks one draft after each change, without holding up the page. */
export class Checker {
  /** How far a check that goes on behind has come, or null. The draft has no findings until it ends. */
  readonly progress = createStore<{ readonly share: number | null }>(() => ({ share: null }));
  private behind: AbortController | undefined;
  private isFirst = true;

  constructor(
    private readonly signal: AbortSignal,
    private readonly onFailure: (message: string) => void,
  ) {
    signal.addEventListener('abort', () => this.behind?.abort());
  }

  /** The findings of `doc`. If they take a while, there are none for now, and `later` gets them. */
  check(doc: Node, validator: Validator, later: (findings: FindingIndex) => void): FindingIndex {
    const work = validator.checking(doc);
    // The first check of a huge draft never ends at once.
    const waitsForPage = this.isFirst && isHuge(doc);
    this.isFirst = false;
    const step = this.behind || waitsForPage ? undefined : advance(work, AT_ONCE_MS);
    this.behind?.abort();
    this.behind = undefined;
    if (step?.done) {
      this.show(null);
      return step.value;
    }
    this.behind = new AbortController();
    const { signal } = this.behind;
    this.show(this.progress.getState().share ?? 0);
    // The edit is drawn first.
    setTimeout(() => void this.finish(work, signal, later), waitsForPage ? DRAWING_MS : FRAME_MS);
    return FindingIndex.EMPTY;
  }

  /** Resolves when no check is going on behind and its findings have been drawn, or after `ms` at the latest. */
  idle(ms: number): Promise<void> {
    if (!this.behind || this.signal.aborted) return Promise.resolve();
    return new Promise((resume) => {
      const end = (): void => {
        clearTimeout(timer);
        unsubscribe();
        resume();
      };
      const timer = setTimeout(end, ms);
      const unsubscribe = this.progress.subscribe(({ share }) => {
        if (share === null) setTimeout(end, 3 * FRAME_MS);
      });
    });
  }

  private async finish(
    work: Work<FindingIndex>,
    signal: AbortSignal,
    later: (findings: FindingIndex) => void,
  ): Promise<void> {
    try {
      const findings = await inSlices(work, { signal, onProgress: (share) => this.show(share), canWait: true });
      if (!findings || signal.aborted) return;
      this.behind = undefined;
      later(findings);
      this.show(null);
    } catch (error) {
      // The panel goes on saying that the check has not ended, since "no problems" would be untrue.
      if (!signal.aborted) this.behind = undefined;
      this.onFailure(`The check could not be finished: ${(error as Error).message}`);
    }
  }

  private show(share: number | null): void {
    if (this.progress.getState().share !== share) this.progress.setState({ share });
  }
}
