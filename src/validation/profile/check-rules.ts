import type { Node } from 'prosemirror-model';
import type { Reporter } from '../finding.ts';
import { RULE_KINDS } from './apply-rule.ts';
import { NAMED_FIXES } from './named-fixes.ts';
import type { Rule } from './profile.ts';
import { statementOf } from './statement.ts';
import type { Setting, Visit } from './visit.ts';

/** Applies the `rules` of the element at `pos`. */
export function checkRules(
  node: Node,
  pos: number,
  rules: readonly Rule[],
  { file, profile, fileName }: Setting,
  take: Reporter,
): void {
  for (const rule of rules) {
    const visit: Visit = {
      node,
      pos,
      rule,
      file,
      profile,
      fileName,
      report: (fault = {}) => {
        const at = fault.pos ?? pos;
        const fix = (rule.fix ? NAMED_FIXES[rule.fix]!(visit) : undefined) ?? fault.fix;
        take({
          severity: rule.severity,
          rule: rule.id,
          message: [fault.detail, rule.message ?? fault.message ?? statementOf(rule)].filter(Boolean).join(' '),
          source: rule.source,
          pos: at,
          attribute: fault.attribute,
          // Findings are cached with positions that move, so the target is kept as a distance.
          fix: fix?.target === undefined ? fix : { ...fix, target: fix.target - at },
        });
      },
    };
    RULE_KINDS[rule.kind](visit);
  }
}
