import type { Node } from 'prosemirror-model';
import { isComponent } from '../document/element.ts';
import type { Finding } from './finding.ts';
import type { Place } from './profile/matcher.ts';
import type { Profile, Rule } from './profile/profile.ts';

export interface ChecklistItem {
  readonly rule: Rule;
  /** What is left to do. */
  readonly findings: readonly Finding[];
}

/** How many components of each list are looked at to see which rules have anything to apply to. */
const SAMPLE = 3;

/** What the profile requires of this finding aid, done or not. */
export function checklist(doc: Node, profile: Profile, findings: readonly Finding[]): ChecklistItem[] {
  const applying = new Set<Rule>();
  (function visit(node: Node, outer: Place, depth: number): void {
    const place = profile.matcher.enter(outer, node);
    for (const rule of place.rules) applying.add(rule);
    let components = 0;
    for (const child of node.children) {
      if (!child.isText && !(isComponent(child) && ++components > (depth > SAMPLE ? 1 : SAMPLE)))
        visit(child, place, depth + (isComponent(child) ? 1 : 0));
    }
  })(doc.firstChild!, profile.matcher.outside, 0);
  const open = groupByRule(findings);
  return [...profile.rules.values()]
    .filter(
      (rule) =>
        rule.severity === 'error' &&
        (open.has(rule.id) || (applying.has(rule) && /^(needs|attribute|check)$/.test(rule.kind) && !rule.optional)),
    )
    .map((rule) => ({ rule, findings: open.get(rule.id) ?? [] }));
}

export function groupByRule(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const group = groups.get(finding.rule);
    if (group) group.push(finding);
    else groups.set(finding.rule, [finding]);
  }
  return groups;
}
