import type { Node } from 'prosemirror-model';
import { linkAttribute } from '../ead/flavour.ts';
import { GRAMMAR } from '../ead/grammar.ts';
import { plainText } from './describe.ts';
import type { Placed } from './edit.ts';
import { attribute, isComponent, isElement, nameOf, ruleOf } from './element.ts';

/** One level of a path, such as `persname|famname[@role]`. */
export interface Step {
  /** Empty for `*`. Every component is `c`. */
  readonly names: readonly string[];
  /** It may stand at any depth below the step before, but not inside a component. */
  readonly deep: boolean;
  readonly tests: readonly ((node: Node) => boolean)[];
  /** The attributes that a new element needs to pass the tests. */
  readonly attributes: Readonly<Record<string, string>>;
}

export type Path = readonly Step[];

/** Alternative paths. The syntax is in docs/house-profiles.md. */
export type Selector = readonly Path[];

export class SelectorError extends Error {}

/** Splits at each `separator` that is not inside square brackets. */
function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const sign of text) {
    depth += sign === '[' ? 1 : sign === ']' ? -1 : 0;
    if (sign === separator && !depth) parts.push('');
    else parts[parts.length - 1] += sign;
  }
  if (depth) throw new SelectorError(`The square brackets in “${text}” do not pair up.`);
  return parts;
}

export function toPattern(source: string): RegExp {
  try {
    return new RegExp(source, 'iu');
  } catch {
    throw new SelectorError(`“${source}” is not a regular expression.`);
  }
}

/** The value of an attribute that is named as in the DTD, whichever flavour the element is in. */
export function valueOf(node: Node, name: string): string | undefined {
  return attribute(node, name) ?? (ruleOf(node)?.linkType ? attribute(node, linkAttribute(name, 'schema')) : undefined);
}

function parseTest(source: string, attributes: Record<string, string>): (node: Node) => boolean {
  if (source.startsWith('!')) {
    const test = parseTest(source.slice(1), {});
    return (node) => !test(node);
  }
  const [, name, operator, operand = ''] = /^(?:@([\w:-]+))?(?:([=~])(.*))?$/s.exec(source) ?? [];
  if (!name && !operator) {
    const selector = parseSelector(source);
    return (node) => select({ node, pos: 0 }, selector).length > 0;
  }
  const read = (node: Node): string => (name ? (valueOf(node, name)?.trim() ?? '') : plainText(node));
  if (!operator) return (node) => read(node) !== '';
  if (operator === '~') {
    const pattern = toPattern(operand);
    return (node) => pattern.test(read(node));
  }
  if (name) attributes[name] = operand.split('|')[0]!;
  const values = operand.toLowerCase().split('|');
  return (node) => values.includes(read(node).toLowerCase());
}

function parseStep(source: string, deep: boolean): Step {
  const [, list, rest = ''] = /^(\*|[\w|]+)(\[.*\])?$/s.exec(source) ?? [];
  if (!list) throw new SelectorError(`“${source}” is not the name of an element, with tests in square brackets.`);
  const names = list === '*' ? [] : list.split('|');
  const unknown = names.find((name) => !GRAMMAR.has(name) || /^c\d/.test(name));
  if (unknown !== undefined) {
    throw new SelectorError(
      GRAMMAR.has(unknown) ? 'Write “c” for every component.' : `EAD 2002 has no element “${unknown}”.`,
    );
  }
  const attributes: Record<string, string> = {};
  const tests = splitOutside(rest.replaceAll('][', ']\0['), '\0')
    .filter(Boolean)
    .map((test) => parseTest(test.slice(1, -1).replaceAll('\0', ''), attributes));
  return { names, deep, tests, attributes };
}

const parsed = new Map<string, Selector>();

/** Throws a `SelectorError` that says what is wrong. */
export function parseSelector(source: string): Selector {
  let selector = parsed.get(source);
  if (selector) return selector;
  selector = splitOutside(source, ',').map((path) => {
    const parts = splitOutside(path.trim(), '/');
    if (!parts.at(-1)) throw new SelectorError(`“${source}” has a path that does not end in an element.`);
    return parts.flatMap((part, index) => (part ? parseStep(part, parts[index - 1] === '') : []));
  });
  parsed.set(source, selector);
  return selector;
}

export const stepName = (node: Node): string => (isComponent(node) ? 'c' : nameOf(node));

export function matchesStep(node: Node, { names, tests }: Step): boolean {
  return (names.length ? names.includes(stepName(node)) : isElement(node)) && tests.every((test) => test(node));
}

/** A node with this many children remembers what each path found in it, by step, so a long list is not searched at every key. */
const WIDE = 100;
const foundInWide = new WeakMap<Node, WeakMap<Path, Placed[][]>>();

function follow(start: Placed, path: Path, index: number, found: Placed[]): void {
  const { node } = start;
  if (node.childCount < WIDE) return search(start, path, index, found);
  const paths = foundInWide.get(node) ?? new WeakMap<Path, Placed[][]>();
  const steps = paths.get(path) ?? [];
  foundInWide.set(node, paths.set(path, steps));
  if (!steps[index]) search({ node, pos: 0 }, path, index, (steps[index] = []));
  for (const one of steps[index]) found.push({ node: one.node, pos: start.pos + one.pos });
}

function search({ node: parent, pos: start }: Placed, path: Path, index: number, found: Placed[]): void {
  const step = path[index]!;
  let pos = start + 1;
  for (const node of parent.children) {
    if (!node.isText) {
      if (matchesStep(node, step)) {
        if (index === path.length - 1) found.push({ node, pos });
        else follow({ node, pos }, path, index + 1, found);
      }
      // Runs and entities are not levels of their own.
      if (!isElement(node) || (step.deep && !isComponent(node))) follow({ node, pos }, path, index, found);
    }
    pos += node.nodeSize;
  }
}

/** The elements that `selector` leads to from the children of `start`, in document order. */
export function select(start: Placed, selector: Selector | string): Placed[] {
  const paths = typeof selector === 'string' ? parseSelector(selector) : selector;
  const found: Placed[] = [];
  for (const path of paths) follow(start, path, 0, found);
  if (found.length < 2) return found;
  return found.sort((a, b) => a.pos - b.pos).filter(({ pos }, index) => pos !== found[index - 1]?.pos);
}

/** The text of the first element at `selector` that has any. */
export function textAt(start: Placed, selector: string): string {
  return (
    select(start, selector)
      .map(({ node }) => plainText(node))
      .find(Boolean) ?? ''
  );
}

/** The first value that an element at `selector` has for an attribute. */
export function valueAt(start: Placed, selector: string, name: string): string {
  return (
    select(start, selector)
      .map(({ node }) => valueOf(node, name)?.trim())
      .find(Boolean) ?? ''
  );
}

/** A test of whether a node has a `wanted` one in it at any depth. Components remember their answer. */
export function containing(wanted: (node: Node) => boolean): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return function contains(node: Node): boolean {
    let found = known.get(node);
    if (found === undefined) {
      found = wanted(node) || node.children.some((child) => !child.isText && contains(child));
      if (isComponent(node)) known.set(node, found);
    }
    return found;
  };
}
