import { ChevronDown, ChevronUp } from 'lucide-react';
import { lettersOf } from '../../document/describe.ts';
import { countOf } from '../../ead/wording.ts';
import { FindingIndex, type FindingGroup } from '../../validation/finding-index.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { titleOfRule } from '../../validation/profile/statement.ts';
import { isDoubt } from '../../validation/schematron/source.ts';
import { Draft } from '../draft/draft.ts';
import type { ProblemsPart } from '../draft/problems-part.ts';
import type { Command } from './command.ts';
import { fix } from './fixes.ts';
import { goToFinding } from './places.ts';

/** The findings that are wrong, as against those that are only still to be filled in. */
export const problemsIn = (findings: FindingIndex): FindingIndex => findings.only(({ isToDo }) => !isToDo);

/** Whether some Schematron rules did not run or checked nothing, even if the warning of that is muted. */
export const hasDoubts = (findings: FindingIndex): boolean =>
  findings.muting([]).groups.some((group) => isDoubt(group));

/** The problems that pass the panel's filters. */
export function filteredProblems(
  findings: FindingIndex,
  profile: Profile,
  { kind, words }: Pick<ProblemsPart, 'kind' | 'words'>,
): FindingIndex {
  const problems = problemsIn(findings);
  const wanted = words.split(/\s+/).map(lettersOf).filter(Boolean);
  const isOfKind = ({ severity, fixes, proposals }: FindingGroup): boolean =>
    kind === 'all' || kind === severity || (kind === 'fixable' && fixes + proposals > 0);
  const hasWords = ({ rule }: FindingGroup): boolean => {
    const first = wanted.length ? problems.nth(rule, 0) : undefined;
    const text = first ? lettersOf([titleOfRule(rule, profile), first.message, first.source, rule].join(' ')) : '';
    return wanted.every((word) => text.includes(word));
  };
  const rules = new Set(problems.groups.filter((group) => isOfKind(group) && hasWords(group)).map(({ rule }) => rule));
  return problems.only(({ rule }) => rules.has(rule));
}

/** Goes to the nearest place with a problem, from the cursor on and then around the end, and says what it is. */
function stepToProblem(draft: Draft, direction: 1 | -1): void {
  const { visited, ...filter } = draft.problems.getState();
  const { selection, doc } = draft.state;
  const problems = filteredProblems(draft.findings, draft.profile, filter);
  const from = visited?.selection === selection ? visited.finding.pos : selection.from;
  const finding =
    problems.nearest(from, direction) ?? problems.nearest(direction > 0 ? -1 : doc.content.size, direction);
  if (!finding) {
    const isFiltered = problemsIn(draft.findings).count() > 0;
    return draft.notify(isFiltered ? 'No problem passes the filter in Problems.' : 'There are no problems.');
  }
  goToFinding(draft, finding);
  draft.problems.setState({ tab: 'problems', visited: { finding, selection: draft.state.selection } });
  const others = problems.at(finding.pos).length - 1;
  draft.notify(
    others ? `${finding.message} This place has ${countOf(others, 'other problem')}.` : finding.message,
    finding.fix?.kind === 'fix' ? { label: finding.fix.label, run: () => fix(draft, [finding]) } : undefined,
  );
}

export const PROBLEM_COMMANDS = {
  previous: {
    label: 'Previous problem',
    icon: ChevronUp,
    keys: ['Shift-F8'],
    run: (draft) => draft.whenSettled(() => stepToProblem(draft, -1)),
  },
  next: {
    label: 'Next problem',
    icon: ChevronDown,
    keys: ['F8'],
    run: (draft) => draft.whenSettled(() => stepToProblem(draft, 1)),
  },
} satisfies Record<string, Command>;
