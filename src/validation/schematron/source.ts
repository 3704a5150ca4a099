// What is known of a rules file without the XPath engine, which is loaded only when rules are read or run.

import type { Flavour } from '../../ead/flavour.ts';
import type { Finding } from '../finding.ts';

/** The phase in which every pattern runs, and the name that stands for a file's own default. */
export const ALL_PHASES = '#ALL';
export const DEFAULT_PHASE = '#DEFAULT';

/** A rules file with all that it includes. */
export interface RulesSource {
  /** The name of the rules file, which is also its path in `files`. */
  readonly name: string;
  /** The path and the text of each file. */
  readonly files: readonly (readonly [string, string])[];
  readonly phase: string;
}

/** Whether the rules may ask for the name of the file that they check. */
export const usesFileName = ({ files }: RulesSource): boolean =>
  files.some(([, text]) => /(base|document)-uri/.test(text));

/** The most characters that a rules file and its includes may have together. */
export const MOST_CHARACTERS = 2_000_000;

/** Why a rules file cannot be used at all, in whole sentences. */
export class RulesRefusal extends Error {}

/** How long the rules of one file may take on a finding aid of this size, in whole seconds. */
export const secondsAllowed = (characters: number): number => 20 + Math.round(characters / 100_000);

/** The start of the ids of all findings from the rules file `name`. */
export function familyOf(name: string): string {
  const stem = name.replace(/\.(sch|xml)$/i, '').replace(/[^\p{L}\p{N}._-]+/gu, '-');
  return `schematron/${stem}`;
}

/** What a finding can say about the rules themselves. These end its id, and no assertion's id has the sign before them. */
const DOUBTS = { notRun: '~not-run', notApplied: '~not-applied', otherNamespace: '~other-namespace' } as const;

type Ruled = Pick<Finding, 'rule'>;

export const doubtId = (id: string, doubt: keyof typeof DOUBTS): string => id + DOUBTS[doubt];

export const isSchematron = ({ rule }: Ruled): boolean => rule.startsWith('schematron/');

/** Whether a finding comes from the rules file `name`. */
export const isFrom = ({ rule }: Ruled, name: string): boolean =>
  ['/', '~'].some((sign) => rule.startsWith(familyOf(name) + sign));

/** Whether a finding says that rules did not do their work, and not that the finding aid breaks one. */
export function isDoubt(finding: Ruled, doubt?: keyof typeof DOUBTS): boolean {
  return isSchematron(finding) && (doubt ? finding.rule.endsWith(DOUBTS[doubt]) : finding.rule.includes('~'));
}

/** A finding at the element with this number. The root is 0, and the others follow in document order. */
export interface NumberedFinding extends Omit<Finding, 'pos' | 'fix'> {
  readonly element: number;
  /** If the rules miss the finding aid because they are for the other kind of EAD: that kind. */
  readonly wants?: Flavour;
}

/** The finding that the rules of the file `name` did not run to their end. `reason` ends the sentence. */
export function notRun(name: string, reason: string): NumberedFinding {
  const message = `The rules of ${name} were not checked, because ${reason}.`;
  return { severity: 'error', rule: doubtId(familyOf(name), 'notRun'), message, source: name, element: 0 };
}

/** `where` is the line of the rule that was running, if that is known. */
export function tooSlow(seconds: number, where: string | undefined): string {
  return `they took more than the limit of ${seconds} seconds${where ? `, and had come to ${where}` : ''}`;
}
