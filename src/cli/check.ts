import { basename } from 'node:path';
import type { Node } from 'prosemirror-model';
import { notOpened, outcomeOf } from '../cleanup/folder-report.ts';
import type { Finding } from '../validation/finding.ts';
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
  /** Rules files, each with `#phase` after it if only one phase is to be run. */
  readonly schematron: readonly string[];
  readonly format: 'text' | 'json';
}

/** The check under some Schematron files. The XPath engine is loaded only if there are any. */
async function schematronCheck(files: readonly string[]): Promise<(doc: Node, path: string) => Finding[]> {
  if (!files.length) return () => [];
  const { checkRules, loadRules } = await import('./schematron.ts');
  const sets = loadRules(files);
  return (doc, path) => checkRules(sets, doc, path);
}

/** Prints the findings of each file, and returns the exit code. */
export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const profile = loadProfile(options.profile, options.destination);
  const underRules = await schematronCheck(options.schematron);
  const findingsIn = (doc: Node, path: string): Finding[] =>
    [...validate(doc, profile, basename(path)), ...underRules(doc, path)].sort((a, b) => a.pos - b.pos);
  const inputs = listInputs(paths, options);
  const tally = new Tally(inputs, options.report);
  const report: { file: string; findings: ReportedFinding[] }[] = [];
  let unusable = false;
  for (const input of inputs) {
    tally.start(input);
    const bytes = bytesOf(input);
    const doc = bytes instanceof Refusal ? bytes : readBytes(bytes, entitiesFor(input.path, input.folders));
    const findings =
      doc instanceof Refusal ? [refused(doc, doc.recoverable)] : placed(doc, findingsIn(doc, input.path));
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
