import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { UsageError } from './exit.ts';
import { reasonFor, type Input } from './inputs.ts';

/** The path in `folder` for the result of the input `name`, with a `number` if that input has several. */
export function outputPath(
  folder: string,
  name: string,
  number: number | undefined,
  extension: string = 'xml',
): string {
  const { dir, name: base } = parse(name);
  return join(folder, dir, `${base}${number === undefined ? '' : `.${number}`}.${extension}`);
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

/** A function that throws if it is given the path of one of `inputs`. */
export function refuseOverwriting(inputs: readonly Pick<Input, 'path'>[]): (output: string) => void {
  const originals = new Map(inputs.map(({ path }) => [identity(path), path]));
  originals.delete(undefined);
  return (output) => {
    const original = originals.get(identity(output));
    if (original) throw new UsageError(`${output} would overwrite the input ${original}. Choose another place.`);
  };
}

/** Where results go: standard output, or a folder in which none replaces an input or another result. */
export class Outputs {
  /** The input for each output path. Paths are in lowercase, because many disks ignore letter case. */
  private readonly taken = new Map<string, string>();
  private readonly guard: (output: string) => void;

  /** Throws before anything is written, if that can be foreseen. */
  constructor(
    inputs: readonly Input[],
    private readonly folder: string | undefined,
    private readonly extension: string = 'xml',
  ) {
    if (folder === undefined && inputs.length > 1) throw new UsageError('Several files need --out and a folder.');
    this.guard = refuseOverwriting(inputs);
    for (const input of inputs) this.claim(input, 1);
  }

  /** The paths for the `count` finding aids of an input. Undefined stands for standard output. */
  claim({ path, name }: Input, count: number): (string | undefined)[] {
    const { folder } = this;
    if (folder === undefined && count > 1)
      throw new UsageError(`${path} holds ${count} finding aids, which need --out and a folder.`);
    if (folder === undefined) return [undefined];
    return Array.from({ length: count }, (_, index) => {
      const output = outputPath(folder, name, count > 1 ? index + 1 : undefined, this.extension);
      this.guard(output);
      const rival = this.taken.get(output.toLowerCase());
      if (rival !== undefined && rival !== path)
        throw new UsageError(`${rival} and ${path} would both be written to ${output}.`);
      this.taken.set(output.toLowerCase(), path);
      return output;
    });
  }
}

export function writeOutput(output: string | undefined, content: Uint8Array | string): void {
  if (output === undefined) {
    process.stdout.write(content);
    return;
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, content);
  } catch (error) {
    throw new UsageError(`${output} could not be written. ${reasonFor(error)}`);
  }
}
