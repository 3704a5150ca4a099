import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { isComponent, nameOf } from '../document/element.ts';
import { isLarge, stretchesOf } from '../document/large/stretches.ts';
import type { FindingIndex } from './finding-index.ts';
import type { Place } from './profile/matcher.ts';
import type { Profile } from './profile/profile.ts';
import type { Rule } from './profile/rule.ts';

export interface ChecklistItem {
  readonly rule: Rule;
  readonly done: boolean;
}

/** How many components of each list are looked at to see which rules have anything to apply to. */
const SAMPLE = 3;

/**
 * What the profile requires the archivist to write, done or not, and what else is marked as still to do. The
 * description comes first, since much of a new header and title page follows from it.
 */
export function checklist(doc: Node, profile: Profile, findings: FindingIndex): ChecklistItem[] {
  const applying = new Set<Rule>();
  const ofDescription = new Set<Rule>();
  (function visit(node: Node, outer: Place, depth: number, isInDescription: boolean): void {
    const place = profile.matcher.enter(outer, node);
    for (const rule of place.rules) {
      applying.add(rule);
      if (isInDescription) ofDescription.add(rule);
    }
    let components = 0;
    // In a long list, the first stretches have enough components.
    const children = isLarge(node)
      ? stretchesOf(node.content).flatMap(({ stretch }, index) =>
          stretch.component && index > SAMPLE ? [] : stretch.nodes,
        )
      : node.children;
    for (const child of children) {
      if (!child.isText && !(isComponent(child) && ++components > (depth > SAMPLE ? 1 : SAMPLE)))
        visit(child, place, depth + (isComponent(child) ? 1 : 0), isInDescription || nameOf(child) === 'archdesc');
    }
  })(rootOf(doc).node, profile.matcher.outside, 0, false);
  const open = new Set(findings.groups.map(({ rule }) => rule));
  const toDo = new Set(findings.only(({ isToDo }) => !!isToDo).groups.map(({ rule }) => rule));
  const isRequiredText = (rule: Rule): boolean =>
    rule.severity === 'error' && rule.kind === 'needs' && !rule.default && !rule.mayBeEmpty && applying.has(rule);
  return [...profile.rules.values()]
    .filter((rule) => toDo.has(rule.id) || isRequiredText(rule))
    .sort((one, other) => Number(ofDescription.has(other)) - Number(ofDescription.has(one)))
    .map((rule) => ({ rule, done: !open.has(rule.id) }));
}
