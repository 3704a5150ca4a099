import type { Watcher } from '../../../validation/schematron/run.ts';
import { JOBS, type JobName } from './jobs.ts';

async function answer(name: JobName, given: never): Promise<void> {
  const watch: Watcher = (share, where) => postMessage({ share, where });
  try {
    postMessage({ answer: await JOBS[name](given, watch) });
  } catch (error) {
    postMessage({ fault: (error as Error).message });
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<{ name: JobName; given: never }>) => void answer(data.name, data.given),
);
