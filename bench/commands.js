import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const FONDLY = resolve('dist/cli/fondly.js');
export const SHARED = resolve(process.env.FONDLY_SHARED ?? '../shared');
const GRAMMARS = resolve(SHARED, 'schemas/ead2002');

/** The catalog lets xmllint find the XLink schema without the network. */
const ENVIRONMENT = { ...process.env, XML_CATALOG_FILES: resolve(SHARED, 'schemas/catalog.xml') };

/** The time and peak memory of a command, by GNU time. It may end with one of the codes `allowed`. */
function measuredOnce(command, allowed) {
  const start = performance.now();
  const run = spawnSync('time', ['-f', '%M', ...command], {
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 30,
    env: ENVIRONMENT,
  });
  const ms = performance.now() - start;
  if (run.error) throw new Error(`The benchmark needs GNU time: ${run.error.message}`);
  const lines = run.stderr.toString().trim().split('\n');
  if (!allowed.includes(run.status)) throw new Error(`${command.join(' ')} failed:\n${lines.slice(-5).join('\n')}`);
  return { ms, mb: Number(lines.at(-1)) / 1024 };
}

export const RUNS = 5;

const median = (runs) => runs.toSorted((a, b) => a.ms - b.ms)[runs.length >> 1];

const measured = (command, allowed) => median(Array.from({ length: RUNS }, () => measuredOnce(command, allowed)));

/** The medians of several commands, which take turns so that a change in the machine's speed meets them all alike. */
export function inTurns(count, ...commands) {
  const rounds = Array.from({ length: count }, () =>
    commands.map(([command, allowed]) => measuredOnce(command, allowed)),
  );
  return commands.map((_, index) => median(rounds.map((round) => round[index])));
}

export const hasNamespace = (file) => readFileSync(file).includes('urn:isbn:1-931666-22-9');

/** Each of these is a command with the exit codes that it may have. The `files` of xmllint must be of one kind. */
export const COMMANDS = {
  node: () => [[process.execPath, '-e', ''], [0]],
  xmllint(...files) {
    const grammar = hasNamespace(files[0])
      ? ['--schema', resolve(GRAMMARS, 'ead.xsd')]
      : ['--dtdvalid', resolve(GRAMMARS, 'ead.dtd')];
    return [
      ['xmllint', '--nonet', '--noout', '--huge', ...grammar, ...files],
      [0, 3],
    ];
  },
  fondly: (...args) => [
    [process.execPath, FONDLY, ...args],
    [0, 1],
  ],
};

export const importFile = (file) => measured(...COMMANDS.fondly('import', file));

export const timeXmllint = (file) => measuredOnce(...COMMANDS.xmllint(file)).ms;
