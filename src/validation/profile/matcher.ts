import type { Node } from 'prosemirror-model';
import { isElement } from '../../document/element.ts';
import { stepName, type Step } from '../../document/selector.ts';
import type { Rule } from './profile.ts';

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
  /** By the results of the tests, as a string of ones and zeros. */
  readonly places: Map<string, Place>;
}

/** Where an element stands, as far as the rules can tell. Equal places are the same object. */
export interface Place {
  /** The rules that apply to the element. */
  readonly rules: readonly Rule[];
  readonly waiting: readonly Item[];
  readonly transitions: Map<string, Transition>;
}

/** Finds the rules of each element on the way down, with an automaton that is built as it is used. */
export class Matcher {
  readonly outside: Place;
  private readonly starts: readonly Item[];
  private readonly places = new Map<string, Place>();

  constructor(private readonly rules: readonly Rule[]) {
    let ids = 0;
    this.starts = rules.flatMap((rule) =>
      rule.place.map((path) =>
        path.reduceRight<Item | undefined>((next, step) => ({ id: ids++, step, rule, next }), undefined)!,
      ),
    );
    this.outside = this.intern([], []);
  }

  /** The place of `node`, which is a child of the element at `outer`. */
  enter(outer: Place, node: Node): Place {
    if (!isElement(node)) return outer;
    const name = stepName(node);
    let transition = outer.transitions.get(name);
    if (!transition) {
      const candidates = [...this.starts, ...outer.waiting].filter(
        ({ step }) => !step.names.length || step.names.includes(name),
      );
      const tested = candidates.filter(({ step }) => step.tests.length);
      const carried = name === 'c' ? [] : outer.waiting.filter(({ step }) => step.deep);
      outer.transitions.set(name, (transition = { candidates, tested, carried, places: new Map() }));
    }
    const { candidates, tested, carried, places } = transition;
    let results = '';
    for (const { step } of tested) results += step.tests.every((test) => test(node)) ? '1' : '0';
    let place = places.get(results);
    if (!place) {
      const passed = candidates.filter((item) => results[tested.indexOf(item)] !== '0');
      const rules = this.rules.filter((rule) => passed.some((item) => item.rule === rule && !item.next));
      places.set(results, (place = this.intern(rules, [...carried, ...passed.flatMap(({ next }) => next ?? [])])));
    }
    return place;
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
    if (!place) this.places.set(key, (place = { rules, waiting, transitions: new Map() }));
    return place;
  }
}
