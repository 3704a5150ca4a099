// The engine speaks XPath 3.1, which refuses what XPath 1.0 converts. These are the conversions of 1.0, written out.

import { itemAt } from '../../../document/item-at.ts';
import {
  allIn,
  calledIn,
  fill,
  inParentheses,
  givesNodes,
  operandsOf,
  partsOf,
  prefixOf,
  type Syntax,
} from './syntax.ts';

const CONVERSIONS = {
  text: 'string(($_0)[1])',
  number: 'number(($_0)[1])',
  first: '($_0)[1]',
  numbers: '($_0) ! number(.)',
} as const;

type Conversion = keyof typeof CONVERSIONS;

const converting = (conversions: readonly Conversion[], names: string): [string, readonly Conversion[]][] =>
  names.split(' ').map((name) => [name, conversions]);

/** What each function makes of its arguments. The last conversion also serves any further ones. */
const ARGUMENTS = new Map([
  ...converting(['text'], 'concat contains starts-with ends-with substring-before substring-after string-length lang'),
  ...converting(['text'], 'normalize-space translate upper-case lower-case matches replace tokenize normalize-unicode'),
  ...converting(['text', 'number'], 'substring'),
  ...converting(['number'], 'floor ceiling abs'),
  ...converting(['number', 'first'], 'round'),
  ...converting(['first'], 'string number name local-name namespace-uri generate-id'),
  ...converting(['numbers'], 'sum'),
]);

const SIGNS: Readonly<Record<string, string>> = {
  equalOp: '=',
  notEqualOp: '!=',
  lessThanOp: '<',
  lessThanOrEqualOp: '<=',
  greaterThanOp: '>',
  greaterThanOrEqualOp: '>=',
};

const ARITHMETIC = /^(add|subtract|multiply|div|mod|unaryMinus)Op$/;

const isText = (node: Syntax): boolean => node.localName === 'stringConstantExpr';

function convert(node: Syntax, conversion: Conversion | undefined): void {
  if (conversion && !(conversion === 'text' && isText(node))) node.replaceWith(fill(CONVERSIONS[conversion], node));
}

const isConstant = (node: Syntax): boolean => node.localName.endsWith('ConstantExpr');

/**
 * The engine hands no attribute to one of Fondly's own functions, so nodes go as their texts. Beside what may be true or
 * false, each text goes in an array, since a node is true even if it is empty.
 */
function forComparison(operand: Syntax, other: Syntax): Syntax {
  if (isConstant(operand)) return operand;
  if (isConstant(other) || givesNodes(other)) return fill('data($_0)', operand);
  return fill('($_0) ! (if (. instance of node()) then [string(.)] else .)', operand);
}

/** `expression` with the conversions that XPath 1.0 would make of arguments and in arithmetic. */
export function loosened(expression: Syntax): Syntax {
  const whole = inParentheses(expression);
  for (const node of allIn(whole)) {
    const operands = operandsOf(node);
    const conversions = ARGUMENTS.get(calledIn(node) ?? '');
    if (conversions && node.firstElementChild && /^(fn)?$/.test(prefixOf(node.firstElementChild))) {
      partsOf(node, 'arguments').forEach((part, index) => convert(part, conversions[index] ?? conversions.at(-1)));
    } else if (ARITHMETIC.test(node.localName)) {
      // Dates and durations came after XPath 1.0, and are not made numbers.
      for (const operand of [...operands, ...partsOf(node, 'operand')])
        if (!/^(date|current-date)|Duration$/.test(calledIn(operand) ?? '')) convert(operand, 'number');
    }
  }
  return itemAt(whole.children, 0);
}

/** `expression` with its comparisons made as XPath 1.0 makes them. */
export function withLooseComparisons(expression: Syntax): Syntax {
  const whole = inParentheses(expression);
  for (const node of allIn(whole)) {
    const sign = SIGNS[node.localName];
    const operands = operandsOf(node);
    const isOfTexts = /^!?=$/.test(sign ?? '') && operands.every((operand) => isText(operand) || givesNodes(operand));
    if (!sign || isOfTexts) continue;
    const sides = operands.map((operand, index) => forComparison(operand, itemAt(operands, 1 - index)));
    node.replaceWith(fill(`fondly:compare-loosely($_0, '${sign}', $_1)`, ...sides));
  }
  return itemAt(whole.children, 0);
}

/** A value as the engine hands it to one of Fondly's own functions. */
export type Atom = string | number | boolean | Date;

/** One side of a comparison, as `forComparison` makes it. */
export type Side = readonly (Atom | [string])[];

const atomOf = (item: Side[number]): Atom => (Array.isArray(item) ? item[0] : item);

const NUMBER = /^[ \t\r\n]*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[ \t\r\n]*$/;

/** Beside a date, a text is read as a date. */
function numberOf(atom: Atom, other: Atom): number {
  if (typeof atom !== 'string') return Number(atom);
  if (other instanceof Date) return Date.parse(atom);
  return NUMBER.test(atom) ? Number(atom) : NaN;
}

function holds(left: Atom, sign: string, right: Atom): boolean {
  const isOfTexts = typeof left === 'string' && typeof right === 'string';
  if (isOfTexts && sign === '=') return left === right;
  if (isOfTexts && sign === '!=') return left !== right;
  const [a, b] = [numberOf(left, right), numberOf(right, left)];
  if (sign === '=') return a === b;
  if (sign === '!=') return a !== b;
  return (sign.endsWith('=') && a === b) || (sign.startsWith('<') ? a < b : a > b);
}

/** A comparison by the rules of XPath 1.0. */
export function compareLoosely(left: Side, sign: string, right: Side): boolean {
  const hasTruth = [left, right].some((side) => side.length === 1 && typeof side[0] === 'boolean');
  if (hasTruth) return holds(Boolean(left[0]), sign, Boolean(right[0]));
  const others = right.map(atomOf);
  return left.map(atomOf).some((atom) => others.some((other) => holds(atom, sign, other)));
}
