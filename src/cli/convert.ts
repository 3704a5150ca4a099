import { notOpened } from '../cleanup/folder-report.ts';
import { FORMATS } from '../publish/formats.ts';
import { convertTask, type ConvertOptions } from './convert-file.ts';
import { UsageError } from './exit.ts';
import { listInputs } from './inputs.ts';
import { Outputs, writeOutput } from './outputs.ts';
import { resultsOf } from './threads/pool.ts';
import { Tally } from './tally.ts';

/** Writes each file again, and returns the exit code. */
export async function convert(paths: readonly string[], options: ConvertOptions): Promise<number> {
  const task = convertTask(options);
  const inputs = listInputs(paths, options);
  const outputs = new Outputs(inputs, options.out, FORMATS[options.to ?? '']?.extension);
  const tally = new Tally(inputs, options.report);
  for await (const [input, { result, told }] of resultsOf(inputs, { job: 'convert', options }, task)) {
    try {
      const places = result.some(({ content }) => content !== undefined) ? outputs.claim(input, result.length) : [];
      for (const [index, { content }] of result.entries())
        if (content !== undefined) writeOutput(places[index], content);
      tally.note(input, told);
      tally.outcomes.push(...result.map(({ outcome }) => outcome));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      tally.note(input, `fondly: ${error.message}\n`);
      tally.outcomes.push(notOpened(input.path, error.message));
    }
  }
  return tally.finish();
}
