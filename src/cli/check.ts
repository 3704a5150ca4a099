import { basename } from 'node:path';
import { notOpened, outcomeOf } from '../cleanup/folder-report.ts';
import { validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { entitiesFor } from './entity-folders.ts';
import { EXIT } from './exit.ts';
import { bytesOf, listInputs, type InputOptions } from './inputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused, type ReportedFinding } from './report.ts';
import { Tally } from './tally.ts';

export interface CheckOptions extends InputOptions {
  readonly profile: string;
  readonly destination?: string;
  readonly format: 'text' | 'json';
}

/** Prints the findings of each file, and returns the exit code. */
export function check(paths: readonly string[], options: CheckOptions): number {
  const profile = loadProfile(options.profile, options.destination);
  const inputs = listInputs(paths, options);
  const tally = new Tally(inputs, options.report);
  const report: { file: string; findings: ReportedFinding[] }[] = [];
  let unusable = false;
  for (const input of inputs) {
    tally.start(input);
    const bytes = bytesOf(input);
    const doc = bytes instanceof Refusal ? bytes : readBytes(bytes, entitiesFor(input.path, input.folders));
    const findings =
      doc instanceof Refusal
        ? [refused(doc, doc.recoverable)]
        : placed(doc, validate(doc, profile, basename(input.path)));
    const unread = doc instanceof Refusal && !doc.recoverable;
    unusable ||= unread;
    tally.outcomes.push(unread ? notOpened(input.path, doc.message) : outcomeOf(input.path, findings));
    if (options.format === 'text') process.stdout.write(asText(input.path, findings));
    else report.push({ file: input.path, findings });
  }
  if (options.format === 'json') process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  tally.finish();
  return unusable ? EXIT.unusable : tally.outcomes.some(({ errors }) => errors) ? EXIT.errors : EXIT.clean;
}
