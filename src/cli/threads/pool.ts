import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { inOrderOnAll, type Lane } from '../../document/large/lanes.ts';
import type { FileTask, Input } from '../inputs.ts';
import type { Order } from './jobs.ts';
import { transcribed } from '../telling.ts';

interface Done<Result> {
  readonly result: Result;
  /** What the task had for standard error. */
  readonly told: string;
}

/** A thread takes about as long to start and warm up as this many bytes take to check. */
const BYTES_FOR_A_THREAD = 3_000_000;

function threadsFor(inputs: readonly Input[]): number {
  if (inputs.length < 2) return 1;
  const { availableParallelism } = process.getBuiltinModule('node:os');
  const most = Math.min(inputs.length, Number(process.env.FONDLY_THREADS) || availableParallelism());
  if (most < 2 || process.env.FONDLY_THREADS) return most;
  let bytes = 0;
  for (const { path } of inputs) {
    bytes += sizeOf(path);
    if (bytes >= most * BYTES_FOR_A_THREAD) return most;
  }
  return Math.floor(bytes / BYTES_FOR_A_THREAD);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

/** A thread that answers its files in the order in which it gets them. */
function laneOf<Result>(worker: Worker): Lane<Input, Done<Result>> {
  const waiting: PromiseWithResolvers<Done<Result>>[] = [];
  worker.on('message', (done: Done<Result>) => waiting.shift()?.resolve(done));
  worker.on('error', (error) => waiting.splice(0).forEach(({ reject }) => reject(error)));
  return (input) => {
    const answer = Promise.withResolvers<Done<Result>>();
    waiting.push(answer);
    worker.postMessage(input);
    return answer.promise;
  };
}

/** Does `order` for each of `inputs`, on all cores if that pays, and otherwise with `task`. The results come in order. */
export async function* resultsOf<Result>(
  inputs: readonly Input[],
  order: Order,
  task: FileTask<Result>,
): AsyncGenerator<[Input, Done<Result>], void, void> {
  const threads = threadsFor(inputs);
  if (threads < 2) {
    for (const input of inputs) yield [input, await transcribed(() => task(input))];
    return;
  }
  const { Worker } = await import('node:worker_threads');
  const options = { workerData: order, env: { ...process.env, FONDLY_IS_THREAD: '1' } };
  const workers = Array.from({ length: threads }, () => new Worker(join(__dirname, 'fondly.js'), options));
  const lanes = workers.map((worker) => laneOf<Result>(worker));
  try {
    // Each thread has its next file at hand, so that it never waits for this one.
    yield* inOrderOnAll(inputs, [...lanes, ...lanes]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
