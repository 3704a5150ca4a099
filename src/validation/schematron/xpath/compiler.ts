import { itemAt } from '../../../document/item-at.ts';
import type { Namespaces } from '../../../xml/reader/start-tag.ts';
import { readTree } from '../tree.ts';
import { corrected } from './corrections.ts';
import { evaluate, namespaceOf } from './engine.ts';
import { reasonOf, XPathFault } from './fault.ts';
import { loosened, withLooseComparisons } from './loose.ts';
import { selectionOf } from './paths.ts';
import type { Index, Program, Query, Selection } from './program.ts';
import { regexOf } from './regex.ts';
import {
  allIn,
  axisOf,
  calledIn,
  calls,
  childNamed,
  fill,
  inParentheses,
  freeVariablesIn,
  givesNodes,
  ignoresPosition,
  isDescent,
  moduleOf,
  operandsOf,
  parse,
  partsOf,
  pathOf,
  prefixOf,
  stepOf,
  variableName,
  withoutPredicates,
  withPredicates,
  type Syntax,
} from './syntax.ts';

/** A variable as a rules file declares it. */
export interface Declaration {
  readonly name: string;
  /** Undefined if the value is markup, and not an expression. */
  readonly value: string | undefined;
  /** It is worked out at the top of the file, and not at each node that a rule matches. */
  readonly isGlobal: boolean;
  /** "line 12", for messages. */
  readonly where: string;
  /** The variables that its value can use. */
  readonly scope: Scope;
}

/** Finds the variable that a name stands for at some place. */
export type Scope = (name: string) => Declaration | undefined;

/** A variable under a name that no other has. */
interface Variable {
  readonly value: Syntax;
  readonly isGlobal: boolean;
}

const READING_FUNCTIONS =
  /^(doc|document|doc-available|collection|uri-collection|json-doc|unparsed-text(-lines|-available)?)$/;

/** The index of the flags among the arguments of each function whose second is a regular expression. */
const FLAGS_AT: Readonly<Record<string, number>> = { matches: 2, tokenize: 2, replace: 3 };

/** The variable that holds what `current()` gives. */
const CURRENT = 'fondly.current';

const { top: EMPTY_FILE } = readTree('<ead/>');

const constantText = (node: Syntax | undefined): string | undefined =>
  node?.localName === 'stringConstantExpr' ? (node.textContent ?? '') : undefined;

/** Whether an expression depends on nothing but the node at which it is asked. */
const isClosed = (node: Syntax): boolean => !freeVariablesIn(node).length && !calls(node, /^current$/);

/** Whether an expression starts from a variable or `current()`, and so says the same of every node that is tried. */
function isGiven(node: Syntax): boolean {
  if (!/^(pathExpr|stepExpr|filterExpr)$/.test(node.localName))
    return node.localName === 'varRef' || calledIn(node) === 'current';
  return !!node.firstElementChild && isGiven(node.firstElementChild);
}

/** The two sides of `=`, in both orders. Empty for any other expression. */
function sidesOf(node: Syntax): (readonly [Syntax, Syntax])[] {
  const [a, b] = node.localName === 'equalOp' ? operandsOf(node) : [];
  return a && b
    ? [
        [a, b],
        [b, a],
      ]
    : [];
}

/** Whether `node` is a path from the top of the file that gives the same nodes wherever it stands. */
const isFixed = (node: Syntax): boolean =>
  !!childNamed(node, 'rootExpr') && node.children.slice(1).every(axisOf) && isClosed(node);

/** Compiles the expressions of one rules file. Each method throws for what cannot be run; `reasonOf` says why. */
export class Compiler implements Program {
  readonly fixed: Selection[] = [];
  readonly indexes: Index[] = [];
  readonly keys = new Map<string, Index[]>();
  private readonly variables = new Map<string, Variable>();
  /** The name that each declaration was given. Undefined while its own value is being compiled. */
  private readonly names = new Map<Declaration, string | undefined>();

  constructor(
    readonly namespaces: Namespaces,
    /** The expressions are XPath 1.0. */
    readonly isLoose: boolean,
  ) {}

  /** An expression with its variables found and, for XPath 1.0, its conversions written out. */
  read(text: string, scope: Scope): Syntax {
    const whole = inParentheses(parse(text));
    for (const node of allIn(whole)) this.inspect(node);
    for (const use of freeVariablesIn(whole)) {
      const name = variableName(itemAt(use.children, 0));
      const declaration = scope(name);
      if (!declaration) throw new XPathFault(`it uses the variable $${name}, which is not declared`);
      use.replaceWith(fill(`$${this.nameFor(declaration)}`));
    }
    const expression = itemAt(whole.children, 0);
    const result = this.isLoose ? loosened(expression) : expression;
    // The engine finds unknown functions and types before it runs anything.
    evaluate(
      moduleOf(fill('if (false()) then ($_0) else ()', this.forBatch(result))),
      EMPTY_FILE,
      this.namespaces,
      undefined,
    );
    return result;
  }

  /** A query that gives the results of `each` for every node of a batch. */
  query(each: Syntax): Query {
    return moduleOf(this.forBatch(this.withLookUps(each)));
  }

  selection(context: Syntax): Selection {
    return selectionOf(context, this.namespaces, (each) => this.query(each));
  }

  addKey(name: string, context: Syntax, use: Syntax): void {
    this.keys.set(name, [...(this.keys.get(name) ?? []), this.indexOf(this.selection(context), use)]);
  }

  private indexOf(selection: Selection, use: Syntax): Index {
    return { selection, values: this.query(fill('(., ($_0) ! string(.))', use)) };
  }

  /** Refuses a part of an expression that is sure to fail, and adapts the arguments of Fondly's own functions. */
  private inspect(node: Syntax): void {
    const isWildcard = node.localName === 'Wildcard' && node.firstElementChild?.localName === 'NCName';
    const prefix = isWildcard ? (node.textContent ?? '') : prefixOf(node);
    const isUnbound = prefix && !/^(name|varName)$/.test(node.localName) && !namespaceOf(prefix, this.namespaces);
    if (isUnbound) throw new XPathFault(`it uses the prefix “${prefix}”, which no <ns> declares`);
    const name = calledIn(node) ?? '';
    const given = partsOf(node, 'arguments');
    if (READING_FUNCTIONS.test(name))
      throw new XPathFault(`it uses ${name}(), and Fondly lets rules read no other file or address`);
    const key = name === 'key' ? constantText(given[0]) : undefined;
    if (key !== undefined && !this.keys.has(key))
      throw new XPathFault(`it uses the key “${key}”, which is not declared in a way that Fondly can run`);
    const pattern = Object.hasOwn(FLAGS_AT, name) ? constantText(given[1]) : undefined;
    const flags = given[FLAGS_AT[name] ?? 0];
    if (pattern !== undefined && (!flags || constantText(flags) !== undefined)) regexOf(pattern, constantText(flags));
    // The engine hands no attribute to one of Fondly's own functions.
    const sought = name === 'key' ? given[1] : name === 'id' && given.length === 1 ? given[0] : undefined;
    sought?.replaceWith(fill('data($_0)', sought));
    if (name === 'normalize-space' && !given.length) childNamed(node, 'arguments')?.append(fill('string(.)'));
  }

  private nameFor(declaration: Declaration): string {
    const known = this.names.get(declaration);
    if (known) return known;
    const { name, value, isGlobal, where, scope } = declaration;
    if (this.names.has(declaration)) throw new XPathFault('it depends on itself');
    this.names.set(declaration, undefined);
    try {
      if (value === undefined) throw new XPathFault('its value is markup, and not an expression');
      const own = this.declare(this.withLookUps(this.read(value, scope)), isGlobal);
      this.names.set(declaration, own);
      return own;
    } catch (error) {
      this.names.delete(declaration);
      throw new XPathFault(`it uses the variable $${name} from ${where}, and for that, ${reasonOf(error)}`);
    }
  }

  private declare(value: Syntax, isGlobal: boolean): string {
    const name = `fondly.${this.variables.size}`;
    this.variables.set(name, { value, isGlobal });
    return name;
  }

  /** `each` in a loop over the batch, with the variables that it needs: the global ones outside the loop. */
  private forBatch(each: Syntax): Syntax {
    const needed = new Map<string, Variable>();
    const gather = (expression: Syntax): void => {
      for (const { textContent } of freeVariablesIn(expression)) {
        const name = textContent ?? '';
        const variable = this.variables.get(name);
        if (!variable || needed.has(name)) continue;
        gather(variable.value);
        needed.set(name, variable);
      }
    };
    gather(each);
    const bound = (body: Syntax, isGlobal: boolean): Syntax =>
      [...needed]
        .filter(([, variable]) => variable.isGlobal === isGlobal)
        .reduceRight((inner, [name, { value }]) => fill(`let $${name} := ($_0) return ($_1)`, value, inner), body);
    const withCurrent = (body: Syntax): Syntax => {
      const whole = fill(`let $${CURRENT} := . return ($_0)`, body);
      const uses = allIn(whole).filter((node) => calledIn(node) === 'current' && !partsOf(node, 'arguments').length);
      for (const use of uses) use.replaceWith(fill(`$${CURRENT}`));
      return uses.length ? whole : body;
    };
    const loop = withCurrent(bound(fill('fondly:batch() ! ($_0)', withCurrent(bound(each, false))), true));
    const isGlobal = (node: Syntax): boolean =>
      node.localName === 'varRef' && !!needed.get(node.textContent ?? '')?.isGlobal;
    return corrected(this.isLoose ? withLooseComparisons(loop) : loop, isGlobal);
  }

  /** `expression` with its searches of the whole file made once, and not again for each node. */
  private withLookUps(expression: Syntax): Syntax {
    const whole = inParentheses(expression);
    const visit = (node: Syntax): void => {
      const [path, other] = sidesOf(node).find(([a, b]) => isFixed(a) && !isFixed(b)) ?? [];
      if (path && other) path.replaceWith(this.candidates(path, fill('.'), other));
      const found = childNamed(node, 'rootExpr') && this.lookedUp(node);
      if (found) node.replaceWith(found);
      (found || node).children.forEach(visit);
    };
    whole.children.forEach(visit);
    return whole;
  }

  /** An expression for those nodes of the fixed `path` whose `use` may equal `wanted`. */
  private candidates(path: Syntax, use: Syntax, wanted: Syntax): Syntax {
    const number = this.indexes.push(this.indexOf(this.fixedSelection(path), use)) - 1;
    return fill(`fondly:candidates(${number}, data($_0))`, wanted);
  }

  private fixedSelection(path: Syntax): Selection {
    // A path that only the engine can follow comes back whole, and must not be looked up again.
    return selectionOf(path, this.namespaces, (each) =>
      each === path ? moduleOf(this.forBatch(each)) : this.query(each),
    );
  }

  /** A path from the top with as much of its start as is fixed put in a variable. Undefined if none of it is. */
  private lookedUp(path: Syntax): Syntax | undefined {
    const steps = path.children;
    let count = 1;
    while (count < steps.length && axisOf(itemAt(steps, count)) && isClosed(itemAt(steps, count))) count++;
    const next = steps[count];
    const open = next && axisOf(next) ? partsOf(next, 'predicates') : [];
    const predicates = open.every(ignoresPosition) ? open : [];
    if (!predicates.length && isDescent(itemAt(steps, count - 1))) count--;
    const start = pathOf([...steps.slice(0, count), ...(next && predicates.length ? [withoutPredicates(next)] : [])]);
    if (start.childElementCount === 1) return undefined;
    const [use, wanted] =
      predicates.flatMap(sidesOf).find(([a, b]) => givesNodes(a) && isClosed(a) && isGiven(b)) ?? [];
    const nodes = use && wanted ? this.candidates(start, use, wanted) : this.inVariable(start);
    const filtered = withPredicates(nodes, predicates);
    const rest = steps.slice(start.childElementCount);
    return rest.length ? pathOf([stepOf(filtered), ...rest]) : inParentheses(filtered);
  }

  private inVariable(path: Syntax): Syntax {
    const number = this.fixed.push(this.fixedSelection(path)) - 1;
    return fill(`$${this.declare(fill(`fondly:fixed(${number})`), true)}`);
  }
}
