import type { Node } from 'prosemirror-model';
import { type Surroundings, within } from '../description/surroundings.ts';
import { type IdUse, isElement, ruleOf, spellingOf } from '../document/element.ts';
import type { Skeleton } from '../document/large/skeletons.ts';
import { kindOf } from '../document/schema.ts';
import { checkAttributes } from './check-attributes.ts';
import { checkContent } from './check-content.ts';
import { checkEntity, checkUnknownElement } from './check-file.ts';
import { FieldSet } from './field-set.ts';
import type { FileWatch } from './file-watch.ts';
import type { Finding, Reporter } from './finding.ts';
import { Planner } from './planning/planner.ts';
import { checkRules } from './profile/rules/check-rules.ts';
import type { Place } from './profile/matcher.ts';
import type { Rule } from './profile/rule.ts';
import type { CheckContext } from './profile/visit.ts';

/** What is found in some nodes, as it is gathered. */
export class Found {
  readonly findings: Finding[] = [];
  readonly uses: IdUse[] = [];
  readonly report: Reporter = (finding) => this.findings.push(finding);
}

/** Checks single nodes against the grammar and the profile. */
export class NodeChecker {
  /** The context that a profile's rules get, whose file is watched. */
  private readonly watched: CheckContext;
  private readonly faultless = new FieldSet();
  private readonly planner: Planner;

  constructor(
    private readonly context: CheckContext,
    private readonly watch: FileWatch,
  ) {
    this.watched = { ...context, file: watch.file };
    this.planner = new Planner(context.profile.matcher);
  }

  /** Checks a node, but not what its children hold. */
  itself(node: Node, pos: number, rules: readonly Rule[], around: Surroundings, { report, uses }: Found): void {
    const { file } = this.context;
    const rule = ruleOf(node);
    // Only an empty node can stand in for a skimmed element.
    const skimmed = node.childCount ? undefined : spellingOf(node).skimmed;
    if (skimmed) {
      for (const { id, attribute } of skimmed.uses) uses.push({ id, pos, attribute });
    } else if (rule) {
      checkAttributes(node, rule, pos, file, report, uses);
      checkContent(node, rule, pos, file.flavour, report);
      checkRules(node, pos, rules, around, this.watched, report);
    } else if (isElement(node)) {
      checkUnknownElement(node, pos, report);
    } else if (kindOf(node) === 'entity') {
      checkEntity(node, pos, file, report);
    }
  }

  /** Checks a node that is not large, with all that is in it. */
  whole(
    node: Node,
    pos: number,
    outer: Place,
    around: Surroundings,
    found: Found,
    skeleton: Skeleton | undefined,
  ): void {
    if (node.isText || this.faultless.has(node, outer, around)) return;
    const before = this.tally(found);
    const { place, rules } = this.planner.planFor(node, skeleton, outer);
    this.itself(node, pos, rules, around, found);
    if (node.childCount === 1 && node.child(0).isText) {
      if (this.tally(found) === before) this.faultless.add(node, outer, around);
      return;
    }
    const inside = within(node, around);
    let at = pos + 1;
    for (let index = 0; index < node.childCount; index++) {
      const child = node.child(index);
      this.whole(child, at, place, inside, found, skeleton?.children[index]);
      at += child.nodeSize;
    }
  }

  /** A number that rises with all that is found, and with each question about the file. */
  private tally({ findings, uses }: Found): number {
    return findings.length + uses.length + this.watch.count;
  }
}
