import type { Node } from 'prosemirror-model';
import type { Surroundings } from '../../../description/surroundings.ts';
import { waitsForWords } from '../../../document/prompts.ts';
import type { Reporter } from '../../finding.ts';
import { NAMED_FIXES } from '../../fixes/index.ts';
import { applyRule } from './apply-rule.ts';
import type { Rule } from '../rule.ts';
import { statementOf } from '../statement.ts';
import type { CheckContext, Visit } from '../visit.ts';

/** Applies the `rules` of the element at `pos`. */
export function checkRules(
  node: Node,
  pos: number,
  rules: readonly Rule[],
  around: Surroundings,
  { file, profile, fileName, live, isDrafting }: CheckContext,
  take: Reporter,
): void {
  const first = rules[0];
  if (!first) return;
  // One visit object serves all the rules in turn, since a large file would otherwise need millions of objects.
  const visit: Visit & { rule: Rule } = {
    node,
    pos,
    rule: first,
    around,
    file,
    profile,
    fileName,
    live,
    isDrafting,
    report: (fault = {}) => {
      const { rule } = visit;
      const at = fault.pos ?? pos;
      const fix = (rule.fix ? NAMED_FIXES[rule.fix]!(visit, at) : undefined) ?? fault.fix;
      const message = rule.message ?? fault.message ?? statementOf(rule);
      const isToDo =
        isDrafting && !!(fault.isLack || rule.lack || waitsForWords(at === pos ? node : node.nodeAt(at - pos - 1)));
      take({
        severity: rule.severity,
        rule: rule.id,
        message: fault.detail ? `${fault.detail} ${message}` : message,
        source: rule.source,
        pos: at,
        attribute: fault.attribute,
        // Findings are cached with positions that move, so the target is kept as a distance.
        fix: fix?.target === undefined ? fix : { ...fix, target: fix.target - at },
        isToDo: isToDo || undefined,
      });
    },
  };
  for (const rule of rules) {
    visit.rule = rule;
    applyRule(visit);
  }
}
