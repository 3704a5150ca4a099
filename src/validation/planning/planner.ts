import type { Node } from 'prosemirror-model';
import type { Skeleton } from '../../document/large/skeletons.ts';
import { passesTests, type Step } from '../../document/selector.ts';
import type { Matcher, Place } from '../profile/matcher.ts';
import type { Rule } from '../profile/rule.ts';
import { isSettledBySkeleton, mayFault } from './may-fault.ts';

/** How to check an element. */
export interface Plan {
  readonly place: Place;
  /** The rules of its place, or at least those that may find fault with it. */
  readonly rules: readonly Rule[];
}

/** The plans for one skeleton below one place. */
interface Plans {
  readonly outer: Place;
  /** The steps whose tests the skeleton does not settle. */
  readonly open: readonly Step[];
  /** By which of those an element passes, with one bit for each. */
  readonly byOutcome: Plan[];
}

/** An element with more open steps than this is not planned for. */
const MOST_OPEN = 8;

/** Finds the rules that an element must be checked by, once for all the elements of a skeleton. */
export class Planner {
  private readonly known = new WeakMap<Skeleton, Plans[]>();

  constructor(private readonly matcher: Matcher) {}

  /** The plan for `node`, which is a child of the element at `outer`. */
  planFor(node: Node, skeleton: Skeleton | undefined, outer: Place): Plan {
    const plans = skeleton && this.plansFor(node, skeleton, outer);
    if (!plans || plans.open.length > MOST_OPEN) {
      const place = this.matcher.enter(outer, node);
      return { place, rules: place.rules };
    }
    let outcome = 0;
    for (const step of plans.open) outcome = outcome * 2 + Number(passesTests(node, step));
    let plan = plans.byOutcome[outcome];
    if (!plan) {
      const place = this.matcher.enter(outer, node);
      plan = { place, rules: place.rules.filter((rule) => mayFault(rule, node)) };
      plans.byOutcome[outcome] = plan;
    }
    return plan;
  }

  private plansFor(node: Node, skeleton: Skeleton, outer: Place): Plans {
    const others = this.known.get(skeleton) ?? [];
    for (const plans of others) if (plans.outer === outer) return plans;
    const open = this.matcher.stepsToTest(outer, node).filter((step) => !isSettledBySkeleton(step));
    const plans = { outer, open, byOutcome: [] };
    this.known.set(skeleton, [...others, plans]);
    return plans;
  }
}
