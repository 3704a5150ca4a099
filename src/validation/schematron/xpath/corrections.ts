// Where the engine departs from the standard, or is too slow for a long container list, it is given another expression.

import { itemAt } from '../../../document/item-at.ts';
import {
  allIn,
  axisOf,
  calledIn,
  childNamed,
  copyOf,
  fill,
  ignoresPosition,
  inParentheses,
  isDescent,
  operandsOf,
  partsOf,
  pathOf,
  prefixOf,
  stepOf,
  withoutPredicates,
  withPredicates,
  type Syntax,
} from './syntax.ts';

const DATE_TYPES = /^date(Time)?$/;

/** Whether a text that starts like a date names a day that its month has. */
export function isRealDay(text: string): boolean {
  const [, year, month, day] = (/^\s*(-?\d{4,})-(\d\d)-(\d\d)/.exec(text) ?? []).map(Number);
  if (year === undefined || month === undefined || day === undefined) return true;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (month === 2 ? 28 + Number(isLeap) : [4, 6, 9, 11].includes(month) ? 30 : 31);
}

/** The engine takes February 30 for a date. */
function correctDate(node: Syntax): void {
  const isCast = DATE_TYPES.test(childNamed(node, 'singleType')?.textContent ?? '');
  const isMade = DATE_TYPES.test(calledIn(node) ?? '') && /^xsd?$/.test(prefixOf(itemAt(node.children, 0)));
  const [value] = isCast ? partsOf(node, 'argExpr') : isMade ? partsOf(node, 'arguments') : [];
  if (!value) return;
  if (node.localName === 'castableExpr')
    node.replaceWith(fill('($_0) and fondly:is-real-day(string(($_1)[1]))', node, value));
  else value.replaceWith(fill('($_0)[fondly:require-real-day(string(.))]', value));
}

/** From an attribute, the engine's `following` misses what is in its element, and `self::*` takes it for an element. */
function correctAxis(step: Syntax): void {
  const axis = axisOf(step);
  if (axis !== 'following' && !(axis === 'self' && childNamed(step, 'Wildcard'))) return;
  const bare = pathOf([withoutPredicates(step)]);
  const ofAttribute =
    axis === 'self' ? fill('()') : fill('(.. ! $_0, .. ! $_1)', pathOf([onDescendants(withoutPredicates(step))]), bare);
  const nodes = fill('if (. instance of attribute()) then $_0 else $_1', ofAttribute, bare);
  step.replaceWith(stepOf(withPredicates(nodes, partsOf(step, 'predicates'))));
}

function onDescendants(step: Syntax): Syntax {
  const changed = copyOf(step);
  itemAt(changed.children, 0).textContent = 'descendant';
  return changed;
}

/** The steps of a path with each `//name` as one step, where that gives the same nodes. */
function withDescentsJoined(steps: readonly Syntax[]): Syntax[] {
  const joined: Syntax[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    const canJoin =
      last && isDescent(last) && axisOf(step) === 'child' && partsOf(step, 'predicates').every(ignoresPosition);
    if (canJoin) joined.splice(-1, 1, onDescendants(step));
    else joined.push(step);
  }
  return joined;
}

/** Whether a step is a plain `.`. */
const isHere = (step: Syntax): boolean =>
  step.childElementCount === 1 && partsOf(step, 'filterExpr')[0]?.localName === 'contextItemExpr';

/** The engine hands no attribute to one of Fondly's own functions, so each goes as its element and its name. */
const IN_ORDER = 'fondly:in-order(($_0) ! (if (. instance of attribute()) then (.., name(.)) else .))';

/** To sort two nodes, the engine looks through their siblings. So what may give many nodes is sorted by Fondly. */
function correctOrder(node: Syntax, givesMany: (node: Syntax) => boolean): void {
  const isWide = (): boolean =>
    allIn(node).some((inner) => givesMany(inner) || !!axisOf(inner)?.startsWith('descendant'));
  if (node.localName === 'unionOp' && isWide())
    node.replaceWith(fill(IN_ORDER, fill('($_0, $_1)', ...operandsOf(node))));
  if (node.localName !== 'pathExpr' || node.childElementCount < 2 || !axisOf(itemAt(node.children, -1)) || !isWide())
    return;
  const steps = withDescentsJoined(node.children).filter((step) => !isHere(step));
  // Only a step down to children or attributes cannot reach one node twice.
  const mapped = steps.slice(1).reduce(
    (nodes, step, index) => {
      const next = fill('($_0) ! $_1', nodes, pathOf([step]));
      return index < steps.length - 2 && /^(child|attribute)$/.test(axisOf(step) ?? '') ? next : fill(IN_ORDER, next);
    },
    pathOf(steps.slice(0, 1)),
  );
  node.replaceWith(mapped);
}

/** `expression` as the engine is to run it. `givesMany` tells the variables that may hold much of the file. */
export function corrected(expression: Syntax, givesMany: (node: Syntax) => boolean): Syntax {
  const whole = inParentheses(expression);
  for (const node of allIn(whole)) {
    correctDate(node);
    correctAxis(node);
    correctOrder(node, givesMany);
  }
  return itemAt(whole.children, 0);
}
