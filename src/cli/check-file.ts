import { basename } from 'node:path';
import type { Node } from 'prosemirror-model';
import { type FileOutcome, notOpened, outcomeOf } from '../cleanup/folder-report.ts';
import type { Finding } from '../validation/finding.ts';
import { checkBytes, type CheckedBytes } from '../validation/skimming/quick-check.ts';
import { validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { entitiesFor } from './entity-folders.ts';
import { bytesOf, type FileTask, type Input, type InputOptions } from './inputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused } from './report.ts';

export interface CheckOptions extends InputOptions {
  readonly profile: string;
  readonly destination?: string;
  /** Rules files, each with `#phase` after it if only one phase is to be run. */
  readonly schematron: readonly string[];
  readonly format: 'text' | 'json';
}

export interface CheckedFile {
  /** Its findings as lines of text, or as its entry in the JSON report. */
  readonly report: string;
  readonly outcome: FileOutcome;
}

/** The check under some Schematron files. The XPath engine is loaded only if there are any. */
async function schematronCheck(
  files: readonly string[],
): Promise<((doc: Node, path: string) => Finding[]) | undefined> {
  if (!files.length) return undefined;
  const { checkRules, loadRules } = await import('./schematron.ts');
  const sets = loadRules(files);
  return (doc, path) => checkRules(sets, doc, path);
}

export async function checkTask(options: CheckOptions): Promise<FileTask<CheckedFile>> {
  const profile = loadProfile(options.profile, options.destination);
  const underRules = await schematronCheck(options.schematron);
  const check = (bytes: Uint8Array, { path, folders }: Input): CheckedBytes | Refusal => {
    const loader = entitiesFor(path, folders);
    if (!underRules) return checkBytes(bytes, profile, basename(path), loader);
    // Schematron's findings are placed by element, so they need the whole document, of which `checkBytes` skips parts.
    const doc = readBytes(bytes, loader);
    if (doc instanceof Refusal) return doc;
    const findings = [...validate(doc, profile, basename(path)), ...underRules(doc, path)];
    return { doc, findings: findings.sort((a, b) => a.pos - b.pos) };
  };
  return (input) => {
    const { path: file } = input;
    const bytes = bytesOf(input);
    const checked = bytes instanceof Refusal ? bytes : check(bytes, input);
    const isRefused = checked instanceof Refusal;
    const findings = isRefused ? [refused(checked, checked.recoverable)] : placed(checked.doc, checked.findings);
    return {
      report:
        options.format === 'text' ? asText(file, findings) : JSON.stringify([{ file, findings }], null, 2).slice(2, -2),
      outcome: isRefused && !checked.recoverable ? notOpened(file, checked.message) : outcomeOf(file, findings),
    };
  };
}
