/** One step of the shortest way from a list of children to a list that the model accepts. */
export type Mismatch =
  | { readonly kind: 'surplus'; readonly index: number }
  | { readonly kind: 'missing'; readonly index: number; readonly choices: readonly string[] };

export interface ModelState {
  readonly index: number;
  readonly accepting: boolean;
  readonly next: Map<string, ModelState>;
}

/** A sub-expression in Glushkov's construction. The numbers are occurrences of names in the expression. */
interface Term {
  optional: boolean;
  first: number[];
  last: number[];
}

/** The children that an element takes, and their order, as a deterministic automaton. */
export class ContentModel {
  readonly states: readonly ModelState[];
  readonly start: ModelState;
  /** Every child that is allowed somewhere, in the order of the expression. */
  readonly names: ReadonlySet<string>;

  /** `expression` uses names, `,` `|` `?` `*` `+` and brackets as a DTD does. The empty string takes no children. */
  constructor(expression: string) {
    const { symbols, follow, root } = positionsOf(expression);
    const states: ModelState[] = [];
    const known = new Map<string, ModelState>();
    const stateFor = (successors: readonly number[], accepting: boolean): ModelState => {
      const sorted = [...new Set(successors)].sort((a, b) => a - b);
      const key = `${sorted.join()}${accepting}`;
      let state = known.get(key);
      if (state) return state;
      state = { index: states.length, accepting, next: new Map() };
      states.push(state);
      known.set(key, state);
      for (const at of sorted) state.next.set(symbols[at]!, stateFor(follow[at]!, root.last.includes(at)));
      return state;
    };
    this.start = stateFor(root.first, root.optional);
    this.states = states;
    this.names = new Set(symbols);
  }

  accepts(children: readonly string[]): boolean {
    let state: ModelState | undefined = this.start;
    for (let i = 0; state && i < children.length; i++) state = state.next.get(children[i]!);
    return state?.accepting ?? false;
  }

  /** The fewest removals and additions that make `children` acceptable; empty if they already are. */
  mismatches(children: readonly string[]): Mismatch[] {
    if (this.accepts(children)) return [];
    const cost = this.costsToFinish(children);
    const width = this.states.length;
    const found: Mismatch[] = [];
    let state = this.start;
    for (let index = 0; cost[index * width + state.index]! > 0;) {
      const here = cost[index * width + state.index]!;
      const taken = index < children.length ? state.next.get(children[index]!) : undefined;
      if (taken && cost[(index + 1) * width + taken.index] === here) {
        state = taken;
        index++;
        continue;
      }
      const additions = [...state.next].filter(([, to]) => cost[index * width + to.index] === here - 1);
      if (additions[0]) {
        found.push({ kind: 'missing', index, choices: additions.map(([name]) => name) });
        state = additions[0][1];
      } else {
        found.push({ kind: 'surplus', index: index++ });
      }
    }
    return found;
  }

  /** For each child index and state, the number of changes that the rest of the list needs. */
  private costsToFinish(children: readonly string[]): Uint32Array {
    const width = this.states.length;
    const cost = new Uint32Array((children.length + 1) * width);
    const targets = this.states.map((state) => [...new Set(state.next.values())]);
    for (let index = children.length; index >= 0; index--) {
      const row = index * width;
      for (const state of this.states) {
        if (index === children.length) {
          cost[row + state.index] = state.accepting ? 0 : width;
        } else {
          const taken = state.next.get(children[index]!);
          const skipped = cost[row + width + state.index]! + 1;
          cost[row + state.index] = taken ? Math.min(skipped, cost[row + width + taken.index]!) : skipped;
        }
      }
      for (let improved = true; improved;) {
        improved = false;
        for (let from = width - 1; from >= 0; from--) {
          for (const to of targets[from]!) {
            if (cost[row + to.index]! + 1 >= cost[row + from]!) continue;
            cost[row + from] = cost[row + to.index]! + 1;
            improved = true;
          }
        }
      }
    }
    return cost;
  }
}

function positionsOf(expression: string): { symbols: string[]; follow: number[][]; root: Term } {
  const tokens = expression.match(/\w+|\S/g) ?? [];
  const symbols: string[] = [];
  const follow: number[][] = [];
  let at = 0;
  const eat = (token: string): boolean => tokens[at] === token && ++at > 0;
  const link = (from: number[], to: number[]): void => from.forEach((position) => follow[position]!.push(...to));

  function choice(): Term {
    const terms = [sequence()];
    while (eat('|')) terms.push(sequence());
    return {
      optional: terms.some((term) => term.optional),
      first: terms.flatMap((term) => term.first),
      last: terms.flatMap((term) => term.last),
    };
  }

  function sequence(): Term {
    let left = repeated();
    while (eat(',')) {
      const right = repeated();
      link(left.last, right.first);
      left = {
        optional: left.optional && right.optional,
        first: left.optional ? [...left.first, ...right.first] : left.first,
        last: right.optional ? [...left.last, ...right.last] : right.last,
      };
    }
    return left;
  }

  function repeated(): Term {
    let term: Term;
    if (eat('(')) {
      term = choice();
      if (!eat(')')) throw new SyntaxError(`Unclosed bracket in content model ${expression}`);
    } else {
      const position = symbols.push(tokens[at++]!) - 1;
      follow.push([]);
      term = { optional: false, first: [position], last: [position] };
    }
    const mark = ['?', '*', '+'].find(eat);
    if (mark === '*' || mark === '+') link(term.last, term.first);
    return { ...term, optional: term.optional || mark === '*' || mark === '?' };
  }

  return { symbols, follow, root: tokens.length ? choice() : { optional: true, first: [], last: [] } };
}
