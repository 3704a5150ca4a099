import type { Node } from 'prosemirror-model';
import { areAlike, OUTSIDE, type Surroundings, within } from '../description/surroundings.ts';
import { type IdUse, isElement, ruleOf, spellingOf } from '../document/element.ts';
import type { FileFacts } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { isLarge, type Stretch, stretchesOf } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import { checkAttributes } from './check-attributes.ts';
import { checkContent } from './check-content.ts';
import { checkEntity, checkUnknownElement } from './check-file.ts';
import { FieldSet } from './field-set.ts';
import { FileWatch, type Reliance, RELIES_ON } from './file-watch.ts';
import type { Finding, Reporter } from './finding.ts';
import { checkRules } from './profile/check-rules.ts';
import type { Place } from './profile/matcher.ts';
import type { CheckContext } from './profile/visit.ts';

/**
 * The result of checking a large node or a stretch. Positions count from the part's start, so the result stays true
 * when an edit moves the part.
 */
export interface CheckedPart {
  readonly size: number;
  /** In document order. */
  readonly findings: readonly Finding[];
  readonly uses: readonly IdUse[];
  readonly parts: readonly CheckedPart[];
  /** The position of each of `parts`. */
  readonly offsets: readonly number[];
  /** The number of id uses here and in all parts below. */
  readonly useCount: number;
}

export function partOf(
  size: number,
  findings: Finding[],
  uses: readonly IdUse[] = [],
  parts: readonly CheckedPart[] = [],
  offsets: readonly number[] = [],
): CheckedPart {
  const useCount = parts.reduce((sum, part) => sum + part.useCount, uses.length);
  return { size, findings: findings.sort((a, b) => a.pos - b.pos), uses, parts, offsets, useCount };
}

/** What was found in one node of a stretch, when it stood at `pos` in it. */
interface CheckedNode extends Pick<CheckedPart, 'findings' | 'uses'> {
  readonly pos: number;
  readonly reliance: Reliance;
}

/** The result for a stretch, with where it was checked. Elsewhere, other rules may apply or other facts hold. */
interface KnownPart {
  readonly place: Place;
  readonly around: Surroundings;
  readonly part: CheckedPart;
  readonly reliance: Reliance;
}

/** Checks documents that share one context, and remembers the result for each stretch. */
export class PartChecker {
  private readonly known = new WeakMap<Stretch, KnownPart>();
  private readonly watch: FileWatch;
  /** The context that a profile's rules get, whose file is watched. */
  private readonly watched: CheckContext;

  private readonly faultless = new FieldSet();

  /** The nodes of the stretch that was checked last. While the user types, all but one of them come again. */
  private recent: { outer: Place; around: Surroundings; nodes: ReadonlyMap<Node, CheckedNode> } | undefined;

  /** `lender` has checked another document under the same profile. The stretches that both share must be valid here. */
  constructor(
    readonly context: CheckContext,
    private readonly lender?: PartChecker,
  ) {
    this.watch = new FileWatch(context.file);
    this.watched = { ...context, file: this.watch.file };
  }

  checking(root: Node): Work<CheckedPart> {
    return this.large(root, this.context.profile.matcher.outside, OUTSIDE, 0, root.nodeSize);
  }

  /**
   * Checks a large node whose parent is at `outer`. `start` and `total` are its position and the root's size, for
   * progress.
   */
  private *large(node: Node, outer: Place, around: Surroundings, start: number, total: number): Work<CheckedPart> {
    const place = this.context.profile.matcher.enter(outer, node);
    const inside = within(node, around);
    const parts: CheckedPart[] = [];
    const offsets: number[] = [];
    for (const { stretch, offset } of stretchesOf(node.content)) {
      let known = this.known.get(stretch) ?? this.lender?.lend(stretch, this.context.file);
      if (known?.place !== place || !areAlike(known.around, inside)) {
        const first = itemAt(stretch.nodes, 0);
        const at = start + 1 + offset;
        const result = isLarge(first)
          ? { part: yield* this.large(first, place, inside, at, total), reliance: RELIES_ON.file }
          : this.small(stretch, place, inside);
        known = { place, around: inside, ...result };
        this.known.set(stretch, known);
        yield (at + stretch.size) / total;
      }
      parts.push(known.part);
      offsets.push(1 + offset);
    }
    const findings: Finding[] = [];
    const uses: IdUse[] = [];
    this.itself(node, 0, place, around, (finding) => findings.push(finding), uses);
    return partOf(node.nodeSize, findings, uses, parts, offsets);
  }

  /** Only for a stretch without a large node. */
  hasFoundValid(stretch: Stretch): boolean {
    return this.known.get(stretch)?.part.findings.every(({ source }) => source) ?? false;
  }

  /** The result for a stretch, if it holds in `file` too. Findings of the grammar are never lent. */
  private lend(stretch: Stretch, file: FileFacts): KnownPart | undefined {
    const known = this.known.get(stretch);
    return known && this.watch.holdsIn(file, known.reliance) && this.hasFoundValid(stretch) ? known : undefined;
  }

  private small(
    { nodes, size }: Stretch,
    outer: Place,
    surroundings: Surroundings,
  ): Pick<KnownPart, 'part' | 'reliance'> {
    const { watch } = this;
    watch.take();
    const findings: Finding[] = [];
    const uses: IdUse[] = [];
    const report: Reporter = (finding) => findings.push(finding);
    const visit = (children: readonly Node[], pos: number, from: Place, around: Surroundings): void => {
      for (const node of children) {
        if (!node.isText && !this.faultless.has(node, from)) {
          const before = findings.length + uses.length + watch.count;
          const place = this.context.profile.matcher.enter(from, node);
          this.itself(node, pos, place, around, report, uses);
          if (node.childCount > 1 || !node.firstChild?.isText)
            visit(node.children, pos + 1, place, within(node, around));
          if (findings.length + uses.length + watch.count === before && !around.isCited) this.faultless.add(node, from);
        }
        pos += node.nodeSize;
      }
    };
    if (!this.context.live || nodes.length === 1) {
      visit(nodes, 0, outer, surroundings);
      return { part: partOf(size, findings, uses), reliance: watch.take() };
    }
    const { recent } = this;
    const known = recent?.outer === outer && areAlike(recent.around, surroundings) ? recent.nodes : undefined;
    const checked = new Map<Node, CheckedNode>();
    let pos = 0;
    let reliance: Reliance = RELIES_ON.nothing;
    for (const node of nodes) {
      const [firstFinding, firstUse] = [findings.length, uses.length];
      const before = known?.get(node);
      if (before) {
        const shift = pos - before.pos;
        for (const finding of before.findings) findings.push({ ...finding, pos: finding.pos + shift });
        for (const use of before.uses) uses.push({ ...use, pos: use.pos + shift });
      } else {
        visit([node], pos, outer, surroundings);
      }
      const own = before?.reliance ?? watch.take();
      if (own > reliance) reliance = own;
      checked.set(node, { pos, findings: findings.slice(firstFinding), uses: uses.slice(firstUse), reliance: own });
      pos += node.nodeSize;
    }
    this.recent = { outer, around: surroundings, nodes: checked };
    return { part: partOf(size, findings, uses), reliance };
  }

  /** Checks a node, but not what its children hold. */
  private itself(
    node: Node,
    pos: number,
    { rules }: Place,
    around: Surroundings,
    report: Reporter,
    uses: IdUse[],
  ): void {
    const { file } = this.context;
    const rule = ruleOf(node);
    const { skimmed } = spellingOf(node);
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
}
