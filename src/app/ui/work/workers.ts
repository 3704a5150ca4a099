// Work on another thread, for what cannot pause because a library or the browser does it.

type Reply<T> = { answer: T } | { fault: string } | { share: number };

/** A message with buffers that go over to the worker instead of being copied. */
export class Handover {
  constructor(
    readonly message: unknown,
    readonly buffers: ArrayBuffer[],
  ) {}
}

/** Gives `worker` a message, and resolves with its answer, or with undefined if `signal` ends it first. It lives on. */
export function askLasting<T>(
  worker: Worker,
  message: unknown,
  signal?: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<T | undefined> {
  const asked = new AbortController();
  return new Promise<T | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<T>>) => {
      if ('answer' in data) resolve(data.answer);
      else if ('fault' in data) reject(new Error(data.fault));
      else if ('share' in data) onProgress?.(data.share);
    };
    worker.onerror = () => reject(new Error('Part of Fondly could not be loaded. Reload the page and try again.'));
    if (signal?.aborted) resolve(undefined);
    signal?.addEventListener('abort', () => resolve(undefined), { signal: asked.signal });
    if (message instanceof Handover) worker.postMessage(message.message, message.buffers);
    else worker.postMessage(message);
  }).finally(() => asked.abort());
}

/** As `askLasting`, for a worker that has one thing to do. */
export function askWorker<T>(
  worker: Worker,
  message: unknown,
  signal?: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<T | undefined> {
  return askLasting<T>(worker, message, signal, onProgress).finally(() => worker.terminate());
}

/** The other side of `askWorker`. */
export function answerWith<Message>(
  compute: (message: Message, onProgress: (share: number) => void) => Promise<unknown>,
): void {
  addEventListener('message', ({ data }: MessageEvent<Message>) => {
    compute(data, (share) => postMessage({ share })).then(
      (answer) => postMessage({ answer }),
      (error: Error) => postMessage({ fault: error.message }),
    );
  });
}
