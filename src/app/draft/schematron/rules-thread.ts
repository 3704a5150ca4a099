import { tooSlow } from '../../../validation/schematron/source.ts';
import type { Answer, Given, JobName, Reply } from './jobs.ts';

interface Asking {
  readonly signal: AbortSignal;
  readonly seconds: number;
  readonly onProgress?: (share: number) => void;
}

/**
 * A worker that runs rules, one job at a time. It is kept from job to job, and is ended in the middle of one that is
 * canceled or takes too long, since an XPath expression cannot be asked to stop.
 */
export class RulesThread {
  private worker: Worker | undefined;

  /** The answer, or undefined if `signal` came first. A failure's message ends the sentence "…, because MESSAGE". */
  ask<Name extends JobName>(
    name: Name,
    given: Given<Name>,
    { signal, seconds, onProgress }: Asking,
  ): Promise<Answer<Name> | undefined> {
    if (signal.aborted) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      this.worker ??= new Worker(new URL('./rules.worker.ts', import.meta.url), { type: 'module' });
      let reached: string | undefined;
      const stopWaiting = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', giveUp);
      };
      const giveUp = (cause: Event | string): void => {
        stopWaiting();
        this.end();
        if (typeof cause === 'string') reject(new Error(cause));
        else resolve(undefined);
      };
      const timer = setTimeout(() => giveUp(tooSlow(seconds, reached)), seconds * 1000);
      signal.addEventListener('abort', giveUp);
      this.worker.onerror = () => giveUp('part of Fondly could not be loaded. Reload the page and try again');
      this.worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => {
        if ('fault' in data) return giveUp(data.fault);
        if ('share' in data) {
          reached = data.where;
          return onProgress?.(data.share);
        }
        stopWaiting();
        resolve(data.answer);
      };
      this.worker.postMessage({ name, given });
    });
  }

  /** Frees the worker's memory. The next job starts another. */
  end(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
  }
}
