import type { Node } from 'prosemirror-model';
import { attributesOf, isElement, nameOf } from '../../document/element.ts';
import { isLarge } from '../../document/large/stretches.ts';
import { passesTests, stepName, valueOf, type Step } from '../../document/selector.ts';
import type { Rule } from './rule.ts';

/** A step of some rule's path that is waiting for its element. */
interface Item {
  readonly id: number;
  readonly step: Step;
  readonly rule: Rule;
  readonly next: Item | undefined;
}

interface Transition {
  readonly candidates: readonly Item[];
  readonly tested: readonly Item[];
  readonly carried: readonly Item[];
  readonly outcomes: Outcome;
}

/** A tree with one level for each name. */
interface Way {
  transition: Transition | undefined;
  readonly further: Map<string, Way>;
}

const newWay = (): Way => ({ transition: undefined, further: new Map() });

function wayOn(from: Way, name: string): Way {
  let way = from.further.get(name);
  if (!way) {
    way = newWay();
    from.further.set(name, way);
  }
  return way;
}

/** A decision tree with one level for each tested step. Each leaf holds the place that those results lead to. */
interface Outcome {
  passed?: Outcome;
  failed?: Outcome;
  place?: Place;
}

const newOutcome = (): Outcome => ({ passed: undefined, failed: undefined, place: undefined });

/** Where an element stands, as far as the rules can tell. Equal places are the same object. */
export interface Place {
  /** The rules that apply to the element. */
  readonly rules: readonly Rule[];
  readonly waiting: readonly Item[];
  /** The ways on to a child's place, by the child's name and then by its attributes' names, which settle most tests. */
  readonly ways: Way;
}

/** Finds the rules of each element on the way down, with an automaton that is built as it is used. */
export class Matcher {
  readonly outside: Place;
  private readonly starts: readonly Item[];
  /** The place of each large node is cached, because a test on such a node may read all its children. */
  private readonly ofLarge = new WeakMap<Node, { readonly outer: Place; readonly place: Place }>();
  private readonly places = new Map<string, Place>();

  constructor(private readonly rules: readonly Rule[]) {
    let ids = 0;
    this.starts = rules.flatMap((rule) =>
      rule.place.flatMap(
        (path) =>
          path.reduceRight<Item | undefined>((next, step) => ({ id: ids++, step, rule, next }), undefined) ?? [],
      ),
    );
    this.outside = this.intern([], []);
  }

  /** The place of `node`, which is a child of the element at `outer`. */
  enter(outer: Place, node: Node): Place {
    if (!isElement(node)) return outer;
    if (!isLarge(node)) return this.step(outer, node);
    let known = this.ofLarge.get(node);
    if (known?.outer !== outer) {
      known = { outer, place: this.step(outer, node) };
      this.ofLarge.set(node, known);
    }
    return known.place;
  }

  /** The steps whose tests decide the place of `node`. */
  stepsToTest(outer: Place, node: Node): Step[] {
    return isElement(node) ? this.transition(outer, node).tested.map(({ step }) => step) : [];
  }

  private transition(outer: Place, node: Node): Transition {
    const name = stepName(node);
    // Most components hold only their overview, and need no test that matters only to components inside them.
    const isBare = name === 'c' && node.childCount === 1 && nameOf(node.child(0)) === 'did';
    const kind = isBare ? 'bare c' : name;
    let way = wayOn(outer.ways, kind);
    for (const attribute of attributesOf(node)) way = wayOn(way, attribute.name);
    let { transition } = way;
    if (!transition) {
      const candidates = [...this.starts, ...outer.waiting].filter(
        ({ step, next }) =>
          !(isBare && step.tests.length && next?.step.names.join() === 'c') &&
          (!step.names.length || step.names.includes(name)) &&
          step.required.every((wanted) => valueOf(node, wanted) !== undefined),
      );
      const tested = candidates.filter(({ step }) => step.tests.length);
      const carried = name === 'c' ? [] : outer.waiting.filter(({ step }) => step.deep);
      transition = { candidates, tested, carried, outcomes: newOutcome() };
      way.transition = transition;
    }
    return transition;
  }

  private step(outer: Place, node: Node): Place {
    const transition = this.transition(outer, node);
    const { candidates, tested, carried } = transition;
    let outcome = transition.outcomes;
    for (const { step } of tested) {
      if (passesTests(node, step)) {
        outcome.passed ??= newOutcome();
        outcome = outcome.passed;
      } else {
        outcome.failed ??= newOutcome();
        outcome = outcome.failed;
      }
    }
    if (!outcome.place) {
      const passed = candidates.filter(({ step }) => passesTests(node, step));
      const rules = this.rules.filter((rule) => passed.some((item) => item.rule === rule && !item.next));
      outcome.place = this.intern(rules, [...carried, ...passed.flatMap(({ next }) => next ?? [])]);
    }
    return outcome.place;
  }

  /** The place of the element at `pos`. */
  placeAt(doc: Node, pos: number): Place {
    const $pos = doc.resolve(pos);
    let place = this.outside;
    for (let depth = 1; depth <= $pos.depth; depth++) place = this.enter(place, $pos.node(depth));
    return this.enter(place, $pos.nodeAfter!);
  }

  private intern(rules: readonly Rule[], items: readonly Item[]): Place {
    const waiting = [...new Set(items)].sort((a, b) => a.id - b.id);
    const key = `${rules.map(({ id }) => id).join()} ${waiting.map(({ id }) => id).join()}`;
    let place = this.places.get(key);
    if (!place) {
      place = { rules, waiting, ways: newWay() };
      this.places.set(key, place);
    }
    return place;
  }
}
