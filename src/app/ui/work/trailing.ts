import { isInBurst } from './typing.ts';
import { yieldToPage } from './waiting.ts';

/** Whether keys are going into some text that is not in the element with the selector `panel`. */
export function isTypingOutside(panel: string): boolean {
  const { activeElement } = document;
  return isInBurst() && !!activeElement?.matches('[contenteditable], textarea') && !activeElement.closest(panel);
}

/** Holds calls back until the next frame has been drawn, for as long as they `mayWait`. */
export class TrailingCalls {
  private held = new Set<() => void>();

  constructor(private readonly mayWait: () => boolean) {}

  /** A function that calls `listener` now or after the frame. Calls that wait together become one. */
  trailing(listener: () => void): () => void {
    return () => {
      if (!this.mayWait()) {
        this.catchUp();
        return listener();
      }
      if (!this.held.size) requestAnimationFrame(this.afterFrame);
      this.held.add(listener);
    };
  }

  /** Sees to it that a click or a key never meets a panel that is behind. Returns how to stop that. */
  catchUpBeforeUse(): () => void {
    const watch = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, this.catchUp, { capture: true, signal: watch.signal });
    return () => watch.abort();
  }

  private readonly afterFrame = (): void => {
    void yieldToPage().then(this.catchUp);
    // A busy page may draw again first, and `afterMenus` counts on panels that are current by then.
    const { held } = this;
    requestAnimationFrame(() => held === this.held && this.catchUp());
  };

  private readonly catchUp = (): void => {
    if (!this.held.size) return;
    const { held } = this;
    this.held = new Set();
    for (const listener of held) listener();
  };
}
