import { groupByRule } from '../../validation/checklist.ts';
import { GRAMMAR_TITLES, type Finding, type Severity } from '../../validation/finding.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { statementOf } from '../../validation/profile/statement.ts';

/** One finding, or all the findings of one rule. */
export interface ProblemRow {
  readonly findings: readonly Finding[];
  readonly text: string;
  /** Undefined unless it is a group. */
  readonly expanded?: boolean;
  readonly inGroup?: boolean;
}

const RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

/** Errors first, and within that in the order of the finding aid. */
export function problemRows(findings: readonly Finding[], profile: Profile, opened: ReadonlySet<string>): ProblemRow[] {
  return [...groupByRule(findings)]
    .sort(([, a], [, b]) => RANK[a[0]!.severity] - RANK[b[0]!.severity])
    .flatMap(([id, group]): ProblemRow[] => {
      if (group.length === 1) return [{ findings: group, text: group[0]!.message }];
      const rule = profile.rules.get(id);
      const expanded = opened.has(id);
      const members = expanded
        ? group.map((finding) => ({ findings: [finding], text: finding.message, inGroup: true }))
        : [];
      return [{ findings: group, text: rule ? statementOf(rule) : GRAMMAR_TITLES[id]!, expanded }, ...members];
    });
}
