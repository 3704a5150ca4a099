import type { Node } from 'prosemirror-model';
import type { Finding } from '../../../validation/finding.ts';
import type { FindingIndex } from '../../../validation/finding-index.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { withoutFollowers } from './followed.ts';

/** The errors that the Questions step lists, by rule. */
export function errorsToAsk(
  findings: FindingIndex,
  doc: Node,
  template: string | undefined,
): { rule: string; errors: Finding[] }[] {
  const byRule = findings.groups
    .filter(({ severity }) => severity === 'error')
    .map(({ rule }) => ({ rule, errors: findings.ofRule(rule) }));
  const all = byRule.flatMap(({ errors }) => errors);
  const toAsk = new Set(withoutFollowers(all, doc, template));
  return byRule
    .map(({ rule, errors }) => ({ rule, errors: errors.filter((finding) => toAsk.has(finding)) }))
    .filter(({ errors }) => errors.length);
}

/** How many questions are listed. With `isAhead`, how many will be left once the fixes and proposals are applied. */
export function countQuestions(
  findings: FindingIndex,
  doc: Node,
  template: string | undefined,
  isAhead: boolean,
): number {
  const groups = findings.groups.filter(({ severity }) => severity === 'error');
  const offered = groups.reduce((sum, { fixes, proposals }) => sum + fixes + proposals, 0);
  // Only a template has fields that follow, so the many errors of an old file need not be listed to be counted.
  const listed =
    template === undefined
      ? groups.reduce((sum, { count }) => sum + count, 0)
      : errorsToAsk(findings, doc, template).flatMap(({ errors }) => errors).length;
  return isAhead ? Math.max(0, listed - offered) : listed;
}

const BUILDS_PUBLIC_ID = /^build-(divided-)?public-id$/;

/** What to do about an error that no field answers, if Fondly can do the work. */
function offerFor({ rule, fix }: Finding, profile: Profile): string | undefined {
  if (fix?.kind === 'fix') return 'Fondly can do this for you. Go back to Fixes.';
  if (fix?.kind === 'proposal') return 'Fondly has a proposal for this. Go back to Proposals.';
  if (BUILDS_PUBLIC_ID.test(profile.rules.get(rule)?.fix ?? ''))
    return 'There is nothing to type here. Fondly builds the public identifier once you have entered the title, the repository, the country and the agency code.';
  return undefined;
}

/** What stands in place of a field. `heading` is that of the finding's group, and is not said again. */
export function adviceOn(finding: Finding, heading: string, profile: Profile): string {
  const offer = offerFor(finding, profile);
  if (finding.message === heading) return offer ?? 'Change this in the text.';
  return offer ? `${finding.message} ${offer}` : finding.message;
}

/** The accessible name of a field. One place can lack two things of one name, and two places can read alike. */
export function fieldName(label: string, place: string, title: string, index: number, count: number): string {
  const which = count > 1 ? ` (${index + 1} of ${count})` : '';
  return `${label}: ${place}${which}. ${title}`;
}

/** A template's prompt without its advice to delete the field, which is no way to answer a question. */
export function exampleIn(prompt: string | undefined): string | undefined {
  return prompt?.replace(/[;.] delete this\b.*/i, '');
}
