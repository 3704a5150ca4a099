// Expressions as trees, in the XQueryX form that the engine reads and writes.

import fontoxpath from 'fontoxpath';
import { Document, type Element } from 'slimdom';
import { itemAt } from '../../../document/item-at.ts';

export type Syntax = Element;

const XQUERYX = 'http://www.w3.org/2005/XQueryX';
const factory = new Document();

export const childNamed = (node: Syntax, name: string): Syntax | undefined =>
  node.children.find((child) => child.localName === name);

/** The expressions in a part of `node`, such as its `arguments` or its `predicates`. */
export const partsOf = (node: Syntax, name: string): Syntax[] => childNamed(node, name)?.children ?? [];

export const copyOf = (node: Syntax): Syntax => node.cloneNode(true);

/** `node` and all that is in it, the innermost first. */
export const allIn = (node: Syntax): Syntax[] => [...node.children.flatMap(allIn), node];

export const prefixOf = (name: Syntax): string => name.getAttributeNS(XQUERYX, 'prefix') ?? '';

/** The namespace of a name that is written `Q{namespace}name`. */
export const writtenNamespaceOf = (name: Syntax): string | null => name.getAttributeNS(XQUERYX, 'URI');

/** A variable's name as it is written, without the dollar sign. */
export const variableName = (name: Syntax): string => [prefixOf(name), name.textContent].filter(Boolean).join(':');

/** The name of the function that `node` calls, without its prefix. Undefined if it is no call. */
export function calledIn(node: Syntax): string | undefined {
  return node.localName === 'functionCallExpr' ? (node.firstElementChild?.textContent ?? undefined) : undefined;
}

export const calls = (node: Syntax, names: RegExp): boolean =>
  allIn(node).some((inner) => names.test(calledIn(inner) ?? ''));

export const operandsOf = (node: Syntax): Syntax[] => [
  ...partsOf(node, 'firstOperand'),
  ...partsOf(node, 'secondOperand'),
];

export const axisOf = (step: Syntax): string | undefined => childNamed(step, 'xpathAxis')?.textContent ?? undefined;

/** Whether a step is the one that `//` stands for. */
export const isDescent = (step: Syntax): boolean =>
  axisOf(step) === 'descendant-or-self' && step.childElementCount === 2 && !!childNamed(step, 'anyKindTest');

/** The module that holds the expression `text`, and the expression in it. Throws if it is not XPath. */
function parsed(text: string): { module: Syntax; body: Syntax } {
  const options = { language: fontoxpath.Language.XPATH_3_1_LANGUAGE, annotateAst: false };
  const module = fontoxpath.parseScript<Syntax>(text, options, factory);
  return { module, body: itemAt(partsOf(itemAt(module.children, -1), 'queryBody'), 0) };
}

/** `text` with the spacing that the engine needs, where XPath allows any. What is in quotation marks stays. */
function respaced(text: string): string {
  const outsideQuotes = (part: string): string =>
    part
      .replace(/\s*::\s*/g, '::')
      .replace(/@\s+/g, '@')
      .replace(/\b(text|node|comment)\s*\(\s*\)/g, '$1()')
      .replace(/(?<=^|[\s)\]]|(?<![\w.-])\d+)(and|or)(?![\w.:-])/g, ' $1 ');
  return text.replace(/'[^']*'|"[^"]*"|[^'"]+/g, (part) => (/^['"]/.test(part) ? part : outsideQuotes(part)));
}

/** Throws if `text` is not XPath. */
export function parse(text: string): Syntax {
  try {
    return parsed(text).body;
  } catch {
    return parsed(respaced(text)).body;
  }
}

/** A copy of `node` with a parent, so that it can be replaced like any of its parts. */
export function inParentheses(node: Syntax): Syntax {
  const sequence = factory.createElementNS(XQUERYX, 'xqx:sequenceExpr');
  sequence.append(copyOf(node));
  return sequence;
}

const templates = new Map<string, Syntax>();

/** The expression `template`, with a copy of each of `parts` in the place of `$_0`, `$_1` and so on. */
export function fill(template: string, ...parts: readonly Syntax[]): Syntax {
  const known = templates.get(template) ?? parse(template);
  templates.set(template, known);
  const filled = inParentheses(known);
  for (const node of allIn(filled)) {
    const number = node.localName === 'varRef' ? /^_(\d+)$/.exec(node.textContent ?? '')?.[1] : undefined;
    if (number !== undefined) node.replaceWith(copyOf(itemAt(parts, Number(number))));
  }
  return itemAt(filled.children, 0);
}

/** An expression in the wrapping in which the engine takes it. */
export function moduleOf(expression: Syntax): Syntax {
  const { module, body } = parsed('0');
  body.replaceWith(copyOf(expression));
  return module;
}

/** The path that consists of copies of `steps`. */
export function pathOf(steps: readonly Syntax[]): Syntax {
  const path = factory.createElementNS(XQUERYX, 'xqx:pathExpr');
  path.append(...steps.map(copyOf));
  return path;
}

/** `expression` as one step of a path. */
export const stepOf = (expression: Syntax): Syntax => itemAt(fill('($_0)/.', expression).children, 0);

export const withPredicates = (expression: Syntax, predicates: readonly Syntax[]): Syntax =>
  predicates.reduce((all, one) => fill('($_0)[$_1]', all, one), expression);

/** A copy of a step without its predicates. */
export function withoutPredicates(step: Syntax): Syntax {
  const bare = copyOf(step);
  childNamed(bare, 'predicates')?.remove();
  return bare;
}

/** Whether `node` is sure to give nodes and nothing else. */
export function givesNodes(node: Syntax): boolean {
  if (node.localName === 'unionOp') return true;
  const last = node.localName === 'pathExpr' ? node.lastElementChild : null;
  return !!last && (last.localName === 'rootExpr' || axisOf(last) !== undefined);
}

const TRUTH_OPERATORS =
  /^(and|or|equal|notEqual|(less|greater)Than(OrEqual)?|eq|ne|lt|le|gt|ge|is)Op$|^quantifiedExpr$/;
const TRUTH_FUNCTIONS = /^(not|boolean|exists|empty|contains|starts-with|ends-with|matches|normalize-space|string)$/;

/** Whether a predicate is sure to say the same of a node wherever that stands among the others. */
export function ignoresPosition(predicate: Syntax): boolean {
  const isNoNumber =
    givesNodes(predicate) ||
    TRUTH_OPERATORS.test(predicate.localName) ||
    TRUTH_FUNCTIONS.test(calledIn(predicate) ?? '');
  return isNoNumber && !calls(predicate, /^(position|last)$/);
}

/** The names that a clause of `for`, `let`, `some`, `every` or `function` binds for what follows it. */
function boundBy(clause: Syntax): string[] {
  if (clause.localName === 'varName') return [variableName(clause)];
  const binds = /^((for|let)Clause(Item)?|quantifiedExprInClause|typedVariableBinding|param(List)?)$/.test(
    clause.localName,
  );
  return binds ? clause.children.flatMap(boundBy) : [];
}

/** The uses of variables that `expression` does not bind itself. */
export function freeVariablesIn(expression: Syntax): Syntax[] {
  const free: Syntax[] = [];
  function visit(node: Syntax, bound: readonly string[]): void {
    if (node.localName === 'varRef' && !bound.includes(variableName(itemAt(node.children, 0)))) free.push(node);
    let inScope = bound;
    for (const child of node.children) {
      visit(child, inScope);
      // The value of a variable cannot use that variable.
      if (child.localName !== 'typedVariableBinding') inScope = [...inScope, ...boundBy(child)];
    }
  }
  visit(expression, []);
  return free;
}
