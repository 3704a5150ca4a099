import { checkTask, type CheckOptions } from './check-file.ts';
import { listInputs } from './inputs.ts';
import { resultsOf } from './threads/pool.ts';
import { Tally } from './tally.ts';

/** Prints the findings of each file, and returns the exit code. */
export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const task = await checkTask(options);
  const inputs = listInputs(paths, options);
  const tally = new Tally(inputs, options.report);
  const isJson = options.format === 'json';
  for await (const [input, { result, told }] of resultsOf(inputs, { job: 'check', options }, task)) {
    tally.note(input, told);
    const lead = isJson ? (tally.outcomes.length ? ',\n' : '[\n') : '';
    if (result.report) process.stdout.write(lead + result.report);
    tally.outcomes.push(result.outcome);
  }
  if (isJson) process.stdout.write('\n]\n');
  return tally.finish();
}
