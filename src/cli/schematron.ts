import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Node } from 'prosemirror-model';
import { complete } from '../document/large/work.ts';
import type { Finding } from '../validation/finding.ts';
import { MissingInclude, type RulesLoader } from '../validation/schematron/parts.ts';
import { placing } from '../validation/schematron/placing.ts';
import { readRules } from '../validation/schematron/read-rules.ts';
import type { RuleSet } from '../validation/schematron/rule-set.ts';
import { runRules } from '../validation/schematron/run.ts';
import {
  ALL_PHASES,
  DEFAULT_PHASE,
  familyOf,
  isDoubt,
  notRun,
  RulesRefusal,
  secondsAllowed,
  tooSlow,
  type NumberedFinding,
} from '../validation/schematron/source.ts';
import { readTree, type Tree } from '../validation/schematron/tree.ts';
import { loaderOf } from '../xml/entities.ts';
import { textOfFile } from '../xml/open.ts';
import { refuseSize } from '../xml/read.ts';
import { writeText } from '../xml/write.ts';
import { UsageError } from './exit.ts';
import { reasonFor } from './inputs.ts';
import { tell } from './telling.ts';

/** What `compute` gives, or undefined if it had to be stopped. This stops even a regular expression that runs away. */
function within<T>(seconds: number, compute: () => T): T | undefined {
  try {
    return runInNewContext('compute()', { compute }, { timeout: seconds * 1000 }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

function textAt(path: string): string {
  const stats = statSync(path);
  const refusal = stats.isFile() ? refuseSize(stats.size) : new Error('It is not a file.');
  if (refusal) throw refusal;
  return textOfFile(readFileSync(path));
}

/** Reads the files in and below `folder`, and no others, wherever a link may lead. */
function loaderFor(folder: string): RulesLoader {
  return (path) => {
    try {
      const file = realpathSync(resolve(folder, path));
      return file.startsWith(join(realpathSync(folder), sep)) ? textAt(file) : undefined;
    } catch {
      return undefined;
    }
  };
}

/** The path and the phase in `rules.sch` or `rules.sch#phase`. */
function parseOption(option: string): { path: string; phase: string | undefined } {
  const [, path, phase] = /^(.+)#([^#/\\]+)$/.exec(option) ?? [];
  if (!path || !phase || statSync(option, { throwIfNoEntry: false })) return { path: option, phase: undefined };
  return { path, phase: [ALL_PHASES, DEFAULT_PHASE].includes(`#${phase}`) ? `#${phase}` : phase };
}

function loadOne(option: string): RuleSet {
  const { path, phase } = parseOption(option);
  const name = basename(path);
  let text: string;
  try {
    text = textAt(path);
  } catch (error) {
    throw new UsageError(`${path}: ${reasonFor(error)}`);
  }
  const beside = loaderFor(dirname(path));
  try {
    const rules = within(secondsAllowed(0), () =>
      readRules(name, (wanted) => (wanted === name ? text : beside(wanted)), phase ?? ALL_PHASES),
    );
    if (!rules) throw new RulesRefusal(`Reading it took more than the limit of ${secondsAllowed(0)} seconds.`);
    for (const remark of rules.remarks) tell(`fondly: ${path}: ${remark}\n`);
    if (rules.defaultPhase && !phase)
      tell(
        `fondly: ${path}: All of its patterns are run. For its default phase alone, write “${path}#${rules.defaultPhase}”.\n`,
      );
    return rules;
  } catch (error) {
    if (!(error instanceof RulesRefusal)) throw error;
    const advice =
      error instanceof MissingInclude ? ' An include must be a file in or below the folder of the rules file.' : '';
    throw new UsageError(`${path}: ${error.message}${advice}`);
  }
}

/** The rules that each `--schematron` names. Any fault is thrown as a `UsageError` that names the file. */
export function loadRules(options: readonly string[]): RuleSet[] {
  const sets = [...new Set(options)].map(loadOne);
  const families = sets.map(({ source }) => familyOf(source.name));
  const twin = sets.find((_, index) => families.indexOf(families[index] ?? '') < index);
  if (twin)
    throw new UsageError(
      `Two rules files are named ${twin.source.name}, so their findings could not be told apart. Give one at a time, or rename one.`,
    );
  return sets;
}

function runInTime(rules: RuleSet, tree: Tree, fileName: string, seconds: number): NumberedFinding[] {
  let reached: string | undefined;
  const watch = (_: number, where: string): void => {
    reached = where;
  };
  return (
    within(seconds, () => runRules(rules, tree, fileName, watch)) ?? [
      notRun(rules.source.name, tooSlow(seconds, reached)),
    ]
  );
}

/** The findings of `sets` in the file at `path`, which was read as `doc`. Each set gets `seconds`, or what suits the size. */
export function checkRules(sets: readonly RuleSet[], doc: Node, path: string, seconds?: number): Finding[] {
  const text = writeText(doc);
  const tree = readTree(text, { loader: loaderOf(doc) });
  const found = sets.flatMap((rules) => runInTime(rules, tree, basename(path), seconds ?? secondsAllowed(text.length)));
  // Where some rules did apply, the report has exactly the findings of the assertions, as other processors give them.
  const isAside = (finding: NumberedFinding): boolean => isDoubt(finding, 'otherNamespace');
  for (const { message } of found.filter(isAside)) tell(`fondly: ${path}: ${message}\n`);
  const reported = found.filter((finding) => !isAside(finding)).sort((a, b) => a.element - b.element);
  return complete(placing(doc, reported));
}
