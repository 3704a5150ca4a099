// A thread that does one job for each file that it is sent.

import { parentPort, workerData } from 'node:worker_threads';
import type { Input } from '../inputs.ts';
import { taskFor, type Order } from './jobs.ts';
import { transcribed } from '../telling.ts';

// The main thread has said all that there is to say about the options.
const ready = transcribed(() => taskFor(workerData as Order));
let turn: Promise<unknown> = ready;

parentPort?.on('message', (input: Input) => {
  turn = turn.then(async () => {
    const { result: task } = await ready;
    parentPort?.postMessage(await transcribed(() => task(input)));
  });
});
