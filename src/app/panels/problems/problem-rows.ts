import type { FindingGroup, FindingIndex } from '../../../validation/finding-index.ts';
import type { Finding, Severity } from '../../../validation/finding.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { titleOfRule } from '../../../validation/profile/statement.ts';

/** One finding, or all the findings of one rule. */
export interface ProblemRow {
  readonly group: FindingGroup;
  /** The finding, or the first of the group. */
  readonly finding: Finding;
  readonly text: string;
  /** Undefined unless it stands for a group. */
  readonly expanded?: boolean;
  readonly inGroup?: boolean;
}

export interface ProblemRows {
  readonly length: number;
  get(index: number): ProblemRow | undefined;
  /** The first row of a rule. */
  indexOf(rule: string): number;
}

const RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

/** Errors first, and within that in the order of the finding aid. A row is made when it is asked for. */
export function problemRows(findings: FindingIndex, profile: Profile, opened: ReadonlySet<string>): ProblemRows {
  const groups = findings.groups.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);
  const rowsIn = ({ rule, count }: FindingGroup): number => (count > 1 && opened.has(rule) ? 1 + count : 1);
  const rowOf = (group: FindingGroup, place: number): ProblemRow => {
    const finding = findings.nth(group.rule, Math.max(0, place - 1))!;
    if (place || group.count === 1) return { group, finding, text: finding.message, inGroup: place > 0 };
    const text = titleOfRule(group.rule, profile) ?? finding.title ?? finding.message;
    return { group, finding, text, expanded: opened.has(group.rule) };
  };
  return {
    length: groups.reduce((sum, group) => sum + rowsIn(group), 0),
    indexOf(id) {
      const place = groups.findIndex(({ rule }) => rule === id);
      return place < 0 ? -1 : groups.slice(0, place).reduce((sum, group) => sum + rowsIn(group), 0);
    },
    get(index) {
      for (const group of index < 0 ? [] : groups) {
        if (index < rowsIn(group)) return rowOf(group, index);
        index -= rowsIn(group);
      }
      return undefined;
    },
  };
}
