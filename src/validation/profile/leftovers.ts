// What one profile has written into a finding aid, and what another would have written in its place.

import type { Node } from 'prosemirror-model';
import { effectOf } from '../../description/statements.ts';
import { OUTSIDE, type Surroundings, within } from '../../description/surroundings.ts';
import { isTellingLabel } from '../../description/labels.ts';
import { childrenOf, plainText, rootOf, valueIn } from '../../document/describe.ts';
import { withText } from '../../document/edits/adding.ts';
import { isElement, isRun, nameOf, withAttribute } from '../../document/element.ts';
import { isLarge } from '../../document/large/stretches.ts';
import type { Work } from '../../document/large/work.ts';
import { quote } from '../../ead/wording.ts';
import { type Finding, type Fix, proposal } from '../finding.ts';
import { headingFor, infer } from './infer.ts';
import type { Place } from './matcher.ts';
import type { Profile, Rule } from './profile.ts';

export const LEFTOVER_TITLES: Readonly<Record<string, string | undefined>> = {
  'profile/label': 'Labels',
  'profile/head': 'Headings',
  'profile/encodinganalog': 'Encoding analogs',
  'profile/relatedencoding': 'The standard that the analogs refer to',
};

const isWrittenBy = (rule: Rule, text: string): boolean =>
  [rule.default, ...rule.allowed, ...(rule.marc ?? [])].includes(text);

class Comparison {
  readonly findings: Finding[] = [];

  constructor(
    private readonly old: Profile,
    private readonly next: Profile,
  ) {}

  *visit(node: Node, pos: number, outer: readonly [Place, Place], around: Surroundings): Work<void> {
    const places = [this.old.matcher.enter(outer[0], node), this.next.matcher.enter(outer[1], node)] as const;
    for (const name of ['label', 'encodinganalog', 'relatedencoding'])
      this.add(pos, name, this.forAttribute(node, name, places[0].rules, places[1].rules, around));
    // The new profile's own standard is wanted, and not the one that the old profile's analogs have.
    const inside = { ...within(node, around), scheme: undefined };
    for (const child of childrenOf({ node, pos })) {
      if (nameOf(child.node) === 'head') this.add(child.pos, 'head', this.forHeading(node, child.node, places, around));
      else if (isElement(child.node) || isRun(child.node)) yield* this.visit(child.node, child.pos, places, inside);
      if (isLarge(node)) yield (child.pos - pos) / node.nodeSize;
    }
  }

  private add(pos: number, name: string, fix: Fix | undefined): void {
    if (fix) this.findings.push({ severity: 'info', rule: `profile/${name}`, message: fix.label, pos, fix });
  }

  private get reason(): string {
    return `${this.old.name} asks for what is there now, and ${this.next.name} for something else.`;
  }

  private forAttribute(
    node: Node,
    name: string,
    old: readonly Rule[],
    next: readonly Rule[],
    around: Surroundings,
  ): Fix | undefined {
    const value = valueIn(node, name);
    if (!value || !old.some((rule) => rule.attribute === name && isWrittenBy(rule, value))) return undefined;
    const rules = next.filter((rule) => rule.attribute === name);
    const asking = rules.find((rule) => rule.kind === 'attribute' && !rule.optional);
    const inferred = asking?.kind === 'attribute' ? infer(node, asking, this.next, around)?.value : undefined;
    const wanted = name === 'relatedencoding' ? asking?.default : inferred;
    if (wanted)
      return wanted === value
        ? undefined
        : proposal(`Set ${quote(wanted)}`, this.reason, (element) => withAttribute(element, name, wanted));
    const isUnwanted = rules.some(({ never }) => never);
    const canGo =
      isUnwanted && !isTellingLabel(node) && effectOf(node, name, undefined, around).verdict !== 'contradicts';
    return canGo ? proposal('Remove it', this.reason, (element) => withAttribute(element, name, undefined)) : undefined;
  }

  private forHeading(
    note: Node,
    head: Node,
    [old, next]: readonly [Place, Place],
    around: Surroundings,
  ): Fix | undefined {
    const prescribedAt = ({ rules }: Place): string | undefined => {
      const usual = rules.find((rule) => rule.needs === 'head')?.default;
      return usual && headingFor(note, usual, around).text;
    };
    const text = plainText(head);
    const wanted = prescribedAt(next);
    if (text !== prescribedAt(old) || text === wanted) return undefined;
    if (wanted) return proposal(`Write ${quote(wanted)}`, this.reason, (line) => withText(line, wanted));
    return this.next.matcher.enter(next, head).rules.some(({ never, attribute }) => never && !attribute)
      ? proposal('Delete it', this.reason, () => [])
      : undefined;
  }
}

/** A proposal for each label, heading and analog that is as `old` prescribes it, where `next` prescribes otherwise. */
export function* findingLeftovers(doc: Node, old: Profile, next: Profile): Work<Finding[]> {
  const comparison = new Comparison(old, next);
  yield* comparison.visit(rootOf(doc).node, 0, [old.matcher.outside, next.matcher.outside], OUTSIDE);
  return comparison.findings;
}
