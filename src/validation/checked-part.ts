import type { Node } from 'prosemirror-model';
import { isElement, ruleOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { isLarge, stretchesOf, type Stretch } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import { checkAttributes, type IdUse } from './check-attributes.ts';
import { checkContent } from './check-content.ts';
import { checkEntity, checkUnknownElement } from './check-file.ts';
import { FieldSet } from './field-set.ts';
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

/** Checks documents that share one context, and remembers the result for each stretch. */
export class PartChecker {
  /** The result for each stretch, with the place it was checked at. At another place, other rules may apply. */
  private readonly known = new WeakMap<Stretch, { readonly place: Place; readonly part: CheckedPart }>();

  private readonly faultless = new FieldSet();

  constructor(readonly context: CheckContext) {}

  checking(root: Node): Work<CheckedPart> {
    return this.large(root, this.context.profile.matcher.outside, 0, root.nodeSize);
  }

  /**
   * Checks a large node whose parent is at `outer`. `start` and `total` are its position and the root's size, for
   * progress.
   */
  private *large(node: Node, outer: Place, start: number, total: number): Work<CheckedPart> {
    const place = this.context.profile.matcher.enter(outer, node);
    const parts: CheckedPart[] = [];
    const offsets: number[] = [];
    for (const { stretch, offset } of stretchesOf(node.content)) {
      let known = this.known.get(stretch);
      if (known?.place !== place) {
        const first = itemAt(stretch.nodes, 0);
        const at = start + 1 + offset;
        const part = isLarge(first) ? yield* this.large(first, place, at, total) : this.small(stretch, place);
        known = { place, part };
        this.known.set(stretch, known);
        yield (at + stretch.size) / total;
      }
      parts.push(known.part);
      offsets.push(1 + offset);
    }
    const findings: Finding[] = [];
    const uses: IdUse[] = [];
    this.itself(node, 0, place, (finding) => findings.push(finding), uses);
    return partOf(node.nodeSize, findings, uses, parts, offsets);
  }

  private small({ nodes, size }: Stretch, outer: Place): CheckedPart {
    const findings: Finding[] = [];
    const uses: IdUse[] = [];
    const report: Reporter = (finding) => findings.push(finding);
    const visit = (children: readonly Node[], pos: number, around: Place): void => {
      for (const node of children) {
        if (!node.isText && !this.faultless.has(node, around)) {
          const before = findings.length + uses.length;
          const place = this.context.profile.matcher.enter(around, node);
          this.itself(node, pos, place, report, uses);
          visit(node.children, pos + 1, place);
          if (findings.length + uses.length === before) this.faultless.add(node, around);
        }
        pos += node.nodeSize;
      }
    };
    visit(nodes, 0, outer);
    return partOf(size, findings, uses);
  }

  /** Checks a node, but not what its children hold. */
  private itself(node: Node, pos: number, { rules }: Place, report: Reporter, uses: IdUse[]): void {
    const { file } = this.context;
    const rule = ruleOf(node);
    if (rule) {
      checkAttributes(node, rule, pos, file, report, uses);
      checkContent(node, rule, pos, file.flavour, report);
      checkRules(node, pos, rules, this.context, report);
    } else if (isElement(node)) {
      checkUnknownElement(node, pos, report);
    } else if (kindOf(node) === 'entity') {
      checkEntity(node, pos, file, report);
    }
  }
}
