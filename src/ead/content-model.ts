/** One step of the shortest way from a list of children to a list that the model accepts. */
export type Mismatch =
  | { readonly kind: 'surplus'; readonly index: number }
  | { readonly kind: 'missing'; readonly index: number; readonly choices: readonly string[] };

export interface ModelState {
  readonly index: number;
  readonly accepting: boolean;
  readonly next: Map<string, ModelState>;
}

/** One place at which a name stands in the expression. */
interface Occurrence {
  readonly index: number;
  readonly name: string;
  /** The lists of occurrences that may come next. */
  readonly follow: { readonly id: number; readonly members: readonly Occurrence[] }[];
}

/** A sub-expression in Glushkov's construction, with the occurrences that it may start and end with. */
interface Term {
  optional: boolean;
  first: Occurrence[];
  last: Occurrence[];
}

/** The children that an element takes, and their order, as a deterministic automaton. */
export class ContentModel {
  readonly states: readonly ModelState[];
  readonly start: ModelState;
  /** Every child that is allowed somewhere, in the order of the expression. */
  readonly names: ReadonlySet<string>;

  /** `expression` uses names, `,` `|` `?` `*` `+` and brackets as a DTD does. The empty string takes no children. */
  constructor(expression: string) {
    const { occurrences, root } = occurrencesIn(expression);
    this.states = statesOf(root);
    this.start = this.states[0]!;
    this.names = new Set(occurrences.map(({ name }) => name));
  }

  accepts(children: readonly string[]): boolean {
    let state: ModelState | undefined = this.start;
    for (const child of children) {
      state = state.next.get(child);
      if (!state) return false;
    }
    return state.accepting;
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
      const child = children[index];
      const taken = child === undefined ? undefined : state.next.get(child);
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
      const child = children[index];
      for (const state of this.states) {
        if (child === undefined) {
          cost[row + state.index] = state.accepting ? 0 : width;
        } else {
          const taken = state.next.get(child);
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

/** The states of the automaton for a whole expression. The first is its start. */
function statesOf(root: Term): ModelState[] {
  const found = new Map<string, { state: ModelState; successors: readonly Occurrence[] }>();
  const stateBefore = (candidates: readonly Occurrence[], accepting: boolean): ModelState => {
    const successors = [...new Set(candidates)].sort((a, b) => a.index - b.index);
    const key = `${successors.map(({ index }) => index).join()}${accepting}`;
    const entry = found.get(key) ?? { state: { index: found.size, accepting, next: new Map() }, successors };
    found.set(key, entry);
    return entry.state;
  };
  // The names of one repeated choice all have the same lists after them, so their state is worked out only once.
  const byLists = new Map<string, ModelState>();
  const stateAfter = (occurrence: Occurrence): ModelState => {
    const { follow } = occurrence;
    const accepting = root.last.includes(occurrence);
    const key = `${follow.map(({ id }) => id).join()}${accepting}`;
    const state =
      byLists.get(key) ??
      stateBefore(
        follow.flatMap(({ members }) => members),
        accepting,
      );
    byLists.set(key, state);
    return state;
  };
  stateBefore(root.first, root.optional);
  // The loop also reaches the states that are found while it runs.
  for (const { state, successors } of found.values())
    for (const occurrence of successors) state.next.set(occurrence.name, stateAfter(occurrence));
  return Array.from(found.values(), ({ state }) => state);
}

function occurrencesIn(expression: string): { occurrences: Occurrence[]; root: Term } {
  const tokens = expression.match(/\w+|\S/g) ?? [];
  const occurrences: Occurrence[] = [];
  let at = 0;
  const eat = (token: string): boolean => {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  };
  let links = 0;
  const link = (from: Occurrence[], to: Occurrence[]): void => {
    const list = { id: links++, members: to };
    for (const { follow } of from) follow.push(list);
  };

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
      const name = tokens[at++];
      if (name === undefined) throw new SyntaxError(`A name is missing at the end of content model ${expression}`);
      const occurrence: Occurrence = { index: occurrences.length, name, follow: [] };
      occurrences.push(occurrence);
      term = { optional: false, first: [occurrence], last: [occurrence] };
    }
    const mark = ['?', '*', '+'].find(eat);
    if (mark === '*' || mark === '+') link(term.last, term.first);
    return { ...term, optional: term.optional || mark === '*' || mark === '?' };
  }

  return { occurrences, root: tokens.length ? choice() : { optional: true, first: [], last: [] } };
}
