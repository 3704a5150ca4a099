// Work on another thread, for what cannot pause because a library or the browser does it.

/** Gives `worker` one message, and resolves with its one answer, or with undefined if `signal` ends it first. */
export function askWorker<T>(worker: Worker, message: unknown, signal?: AbortSignal): Promise<T | undefined> {
  return new Promise<T | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<{ answer: T } | { fault: string }>) =>
      'answer' in data ? resolve(data.answer) : reject(new Error(data.fault));
    worker.onerror = () => reject(new Error('Part of Fondly could not be loaded. Reload the page and try again.'));
    if (signal?.aborted) resolve(undefined);
    signal?.addEventListener('abort', () => resolve(undefined));
    worker.postMessage(message);
  }).finally(() => worker.terminate());
}

/** The other side of `askWorker`. */
export function answerWith<Message>(compute: (message: Message) => Promise<unknown>): void {
  addEventListener('message', ({ data }: MessageEvent<Message>) => {
    compute(data).then(
      (answer) => postMessage({ answer }),
      (error: Error) => postMessage({ fault: error.message }),
    );
  });
}
