import type { Node } from 'prosemirror-model';
import { passesTests, type Step } from '../../document/selector.ts';
import type { Matcher, Place } from '../profile/matcher.ts';
import type { Rule } from '../profile/rule.ts';
import { mayFault } from './may-fault.ts';
import { isSettledBySkeleton, type Skeleton } from './skeleton.ts';

/** How to check an element. */
export interface Plan {
  readonly place: Place;
  /** The rules of its place, or at least those that may find fault with it. */
  readonly rules: readonly Rule[];
}

/** The plans for one skeleton below one place. */
export interface Plans {
  readonly outer: Place;
  /** The steps whose tests the skeleton does not settle. */
  readonly open: readonly Step[];
  /** By which of those an element passes, with one bit for each. */
  readonly byOutcome: Map<number, Plan>;
}

export type PlannedSkeleton = Skeleton<Plans[]>;

/** The bits in a small integer. */
const MOST_OPEN = 30;

function plansFor(skeleton: PlannedSkeleton, node: Node, outer: Place, matcher: Matcher): Plans {
  skeleton.notes ??= [];
  for (const plans of skeleton.notes) if (plans.outer === outer) return plans;
  const open = matcher.stepsToTest(outer, node).filter((step) => !isSettledBySkeleton(step));
  const plans = { outer, open, byOutcome: new Map<number, Plan>() };
  skeleton.notes.push(plans);
  return plans;
}

/** The plan for `node`, which is a child of the element at `outer`. With a skeleton, it is made once for all alike. */
export function planFor(skeleton: PlannedSkeleton | undefined, node: Node, outer: Place, matcher: Matcher): Plan {
  const plans = skeleton && plansFor(skeleton, node, outer, matcher);
  if (!plans || plans.open.length > MOST_OPEN) {
    const place = matcher.enter(outer, node);
    return { place, rules: place.rules };
  }
  let outcome = 0;
  for (const step of plans.open) outcome = outcome * 2 + Number(passesTests(node, step));
  let plan = plans.byOutcome.get(outcome);
  if (!plan) {
    const place = matcher.enter(outer, node);
    plan = { place, rules: place.rules.filter((rule) => mayFault(rule, node)) };
    plans.byOutcome.set(outcome, plan);
  }
  return plan;
}
