import type { Node } from 'prosemirror-model';
import { isComponent, isElement, ruleOf } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import { checkAttributes, type IdUse } from './check-attributes.ts';
import { checkContent } from './check-content.ts';
import { checkEntity, checkUnknownElement } from './check-file.ts';
import type { Finding } from './finding.ts';
import { checkRules } from './profile/check-rules.ts';
import { type Place } from './profile/matcher.ts';
import { type Setting } from './profile/visit.ts';

/**
 * What is known about a component, or about another large node. Positions count from the node's own, so the result
 * holds wherever the node moves. Smaller nodes are checked along with the part that they are in.
 */
export interface CheckedPart {
  /** Where it stood when it was checked. Elsewhere, other rules of the profile may apply. */
  readonly place: Place;
  readonly findings: readonly Finding[];
  readonly uses: readonly IdUse[];
  readonly parts: readonly CheckedPart[];
  /** The position of each of `parts`. */
  readonly offsets: readonly number[];
  /** The numbers of findings and of id uses here and in all parts below. */
  readonly findingCount: number;
  readonly useCount: number;
}

export type PartCache = WeakMap<Node, CheckedPart>;

/** A node of this size is worth remembering. */
const LARGE = 2000;
const NONE: readonly never[] = [];

/** Checks `node`, whose parent is at `outer`. */
export function checkPart(node: Node, outer: Place, setting: Setting, cache: PartCache): CheckedPart {
  let checked = cache.get(node);
  if (checked?.place === outer) return checked;
  const { file, profile } = setting;
  const findings: Finding[] = [];
  const uses: IdUse[] = [];
  const parts: CheckedPart[] = [];
  const offsets: number[] = [];
  let findingCount = 0;
  let useCount = 0;
  const report = (finding: Finding): void => void findings.push(finding);

  (function visit(current: Node, pos: number, around: Place): void {
    const rule = ruleOf(current);
    const place = profile.matcher.enter(around, current);
    if (rule) {
      checkAttributes(current, rule, pos, file, report, uses);
      checkContent(current, rule, pos, file.flavour, report);
      checkRules(current, pos, place.rules, setting, report);
    } else if (isElement(current)) {
      checkUnknownElement(current, pos, report);
    } else if (kindOf(current) === 'entity') {
      checkEntity(current, pos, file, report);
    }
    let at = pos + 1;
    for (const child of current.children) {
      const size = child.nodeSize;
      if (isComponent(child) || (size > LARGE && !child.isText)) {
        const part = checkPart(child, place, setting, cache);
        parts.push(part);
        offsets.push(at);
        findingCount += part.findingCount;
        useCount += part.useCount;
      } else if (!child.isText) {
        visit(child, at, place);
      }
      at += size;
    }
  })(node, 0, outer);

  checked = {
    place: outer,
    findings: findings.length ? findings : NONE,
    uses: uses.length ? uses : NONE,
    parts: parts.length ? parts : NONE,
    offsets: parts.length ? offsets : NONE,
    findingCount: findingCount + findings.length,
    useCount: useCount + uses.length,
  };
  cache.set(node, checked);
  return checked;
}
