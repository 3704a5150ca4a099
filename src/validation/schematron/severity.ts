import type { Severity } from '../finding.ts';

/** Schematron leaves the words of `role` and `flag` to each author. These are the usual ones. */
const WORDS: readonly (readonly [Severity, RegExp])[] = [
  ['error', /^(fatal|error|err|critical|must|required|mandatory)$/i],
  ['warning', /^(warn|warning|caution|nonfatal|non-fatal|should|recommended)$/i],
  ['info', /^(info|information|informational|note|notice|hint|tip|may|optional)$/i],
];

/** Undefined for a word that says nothing of how grave a finding is. */
export const severityNamed = (word: string): Severity | undefined =>
  WORDS.find(([, words]) => words.test(word.trim()))?.[0];

/** By the first of `roles` that tells, or else by a message that starts like "Warning:". Anything else is an error. */
export function severityOf(roles: readonly string[], message: string): Severity {
  const heading = /^\s*\[?(warning|warn|info|information)\s*[:\]]/i.exec(message)?.[1] ?? '';
  return [...roles, heading].map(severityNamed).find(Boolean) ?? 'error';
}
