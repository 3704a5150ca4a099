import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { CLEAN_UPS } from '../cleanup/clean-ups.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeBytes } from '../xml/write.ts';
import { EXIT, UsageError } from './exit.ts';
import { entitiesBeside, listInputs, openInput, reasonFor, type Input } from './inputs.ts';
import { transform, type Steps } from './pipeline.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused } from './report.ts';

export interface ConvertOptions extends Omit<Steps, 'profile'> {
  readonly profile: string;
  readonly out?: string;
}

/** Writes each file again, and returns the exit code. */
export function convert(paths: readonly string[], options: ConvertOptions): number {
  const steps = { ...options, profile: loadProfile(options.profile) };
  const unknown = options.apply.find((name) => !Object.hasOwn(CLEAN_UPS, name));
  if (unknown !== undefined)
    throw new UsageError(`“${unknown}” is not a clean-up. There are: ${Object.keys(CLEAN_UPS).join(', ')}.`);
  const inputs = listInputs(paths);
  if (options.out === undefined && inputs.length > 1) throw new UsageError('Several files need --out and a folder.');
  const outputs = options.out === undefined ? [] : planOutputs(inputs, options.out);
  return inputs.reduce<number>(
    (exit, input, index) => Math.max(exit, convertOne(input, outputs[index], steps)),
    EXIT.clean,
  );
}

/** What makes two paths the same file, through links too. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** The output of each input. Nothing is written if one would replace an input or another output. */
function planOutputs(inputs: readonly Input[], folder: string): string[] {
  const originals = new Map(inputs.map(({ path }) => [identity(path), path]));
  originals.delete(undefined);
  const taken = new Map<string, string>();
  return inputs.map(({ path, name }) => {
    const output = join(folder, parse(name).dir, `${parse(name).name}.xml`);
    const original = originals.get(identity(output));
    if (original) throw new UsageError(`${output} would overwrite the input ${original}. Choose another folder.`);
    // Many disks do not tell capitals from small letters.
    const rival = taken.get(output.toLowerCase());
    if (rival) throw new UsageError(`${rival} and ${path} would both be written to ${output}.`);
    taken.set(output.toLowerCase(), path);
    return output;
  });
}

function convertOne(input: Input, output: string | undefined, steps: Steps): number {
  const refuse = (refusal: Refusal): number => {
    process.stderr.write(asText(input.path, [refused(refusal)]));
    return EXIT.unusable;
  };
  const doc = openInput(input);
  if (doc instanceof Refusal) return refuse(doc);
  const result = transform(doc, steps, entitiesBeside(input.path), (before, done) =>
    process.stderr.write(asText(input.path, placed(before, done))),
  );
  if (result instanceof Refusal) return refuse(result);

  const bytes = writeBytes(result);
  if (output === undefined) {
    process.stdout.write(bytes);
  } else {
    try {
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, bytes);
    } catch (error) {
      console.error(`fondly: ${output} could not be written. ${reasonFor(error)}`);
      return EXIT.unusable;
    }
  }
  const findings = validate(result, steps.profile, output && basename(output));
  process.stderr.write(asText(output ?? (result === doc ? input.path : '(output)'), placed(result, findings)));
  return countErrors(findings) ? EXIT.errors : EXIT.clean;
}
