import { basename } from 'node:path';
import { countOf } from '../ead/wording.ts';
import { validate } from '../validation/validator.ts';
import { Refusal } from '../xml/refusal.ts';
import { EXIT } from './exit.ts';
import { listInputs, openInput } from './inputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused, type ReportedFinding } from './report.ts';

export interface CheckOptions {
  readonly profile: string;
  readonly format: 'text' | 'json';
}

/** Prints the findings of each file, and returns the exit code. */
export function check(paths: readonly string[], { format, profile: name }: CheckOptions): number {
  const profile = loadProfile(name);
  const report: { file: string; findings: ReportedFinding[] }[] = [];
  let unusable = false;
  for (const input of listInputs(paths)) {
    const doc = openInput(input);
    unusable ||= doc instanceof Refusal && doc.kind !== 'malformed';
    const findings =
      doc instanceof Refusal ? [refused(doc)] : placed(doc, validate(doc, profile, basename(input.path)));
    report.push({ file: input.path, findings });
    if (format === 'text') process.stdout.write(asText(input.path, findings));
  }
  if (format === 'json') process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  const count = (severity: string): number =>
    report.reduce((sum, { findings }) => sum + findings.filter((finding) => finding.severity === severity).length, 0);
  if (format === 'text') {
    console.error(
      `${countOf(report.length, 'file')}: ${countOf(count('error'), 'error')}, ${countOf(count('warning'), 'warning')}.`,
    );
  }
  return unusable ? EXIT.unusable : count('error') ? EXIT.errors : EXIT.clean;
}
