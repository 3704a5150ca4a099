import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const FONDLY = resolve('dist/cli/fondly.js');
const GRAMMARS = resolve(process.env.FONDLY_SHARED ?? '../shared', 'schemas/ead2002');

/** The time and peak memory of a command, by GNU time. It may end with one of the codes `allowed`. */
function measuredOnce(command, allowed) {
  const start = performance.now();
  const run = spawnSync('time', ['-f', '%M', ...command], { stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (run.error) throw new Error(`The benchmark needs GNU time: ${run.error.message}`);
  const lines = run.stderr.toString().trim().split('\n');
  if (!allowed.includes(run.status)) throw new Error(`${command.join(' ')} failed:\n${lines.slice(-5).join('\n')}`);
  return { ms, mb: Number(lines.at(-1)) / 1024 };
}

const RUNS = 5;

/** The run with the median time. */
function measured(command, allowed) {
  return Array.from({ length: RUNS }, () => measuredOnce(command, allowed)).sort((a, b) => a.ms - b.ms)[RUNS >> 1];
}

export function xmllint(file) {
  const grammar = readFileSync(file).includes('urn:isbn:1-931666-22-9')
    ? ['--relaxng', resolve(GRAMMARS, 'ead.rng')]
    : ['--dtdvalid', resolve(GRAMMARS, 'ead.dtd')];
  return measured(['xmllint', '--nonet', '--noout', '--huge', ...grammar, file], [0, 3]);
}

export const check = (file) => measured([process.execPath, FONDLY, 'check', file], [0, 1]);

export const importFile = (file) => measured([process.execPath, FONDLY, 'import', file], [0, 1]);
