import type { Node } from 'prosemirror-model';
import { isInSkeleton } from '../../document/large/skeletons.ts';
import { parseSelector, select, type Step, valueOf } from '../../document/selector.ts';
import { checkNamed } from '../checks/index.ts';
import { hasAcceptedValue } from '../profile/rules/attribute-rule.ts';
import { isMet } from '../profile/rules/needs-rule.ts';
import { firstOutOfOrder } from '../profile/rules/ordering.ts';
import type { Rule } from '../profile/rule.ts';

/** Whether all elements of one skeleton pass the tests of `step`, or else none does. */
export const isSettledBySkeleton = ({ compared }: Step): boolean =>
  !compared.words && compared.attributes.every(isInSkeleton);

const isSettled = (selector: string): boolean =>
  parseSelector(selector).every((path) => path.every(isSettledBySkeleton));

/** Whether `rule` may find fault with some element that has the skeleton of `node`. */
export function mayFault(rule: Rule, node: Node): boolean {
  switch (rule.kind) {
    case 'needs':
      return !isSettled(rule.needs) || !isMet(rule, node);
    case 'once':
      return !isSettled(rule.once) || select({ node, pos: 0 }, rule.once).length > 1;
    case 'never':
      return !rule.attribute || valueOf(node, rule.attribute) !== undefined;
    case 'order':
      return !rule.order.every(isSettled) || !!firstOutOfOrder(node, rule.order);
    case 'attribute':
      return !isInSkeleton(rule.attribute) || !hasAcceptedValue(rule, node);
    case 'text':
      return true;
    case 'check':
      return checkNamed(rule.check)?.concerns?.(node) ?? true;
  }
}
