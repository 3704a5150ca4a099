import type { Node } from 'prosemirror-model';
import { linkAttribute, XLINK_NAMES } from '../ead/flavour.ts';
import { GRAMMAR } from '../ead/grammar.ts';
import { plainText } from './describe.ts';
import { attribute, isComponent, isElement, nameOf, ruleOf, type Placed } from './element.ts';
import { itemAt } from './item-at.ts';
import { remembered } from './large/remembered.ts';
import { sifting } from './large/shelves.ts';
import { isLarge, type Stretch } from './large/stretches.ts';
import { eadStepName } from './schema.ts';

/** What tests compare with a value or a pattern. To ask whether something is blank is not to compare it. */
interface Compared {
  words: boolean;
  readonly attributes: string[];
}

/** One level of a path, such as `persname|famname[@role]`. */
export interface Step {
  /** Empty for `*`. Every component is `c`. */
  readonly names: readonly string[];
  /** The element may stand at any depth below the step before, but not inside a component. */
  readonly deep: boolean;
  readonly tests: readonly ((node: Node) => boolean)[];
  readonly compared: Readonly<Compared>;
  /** The attributes that an element must have to pass the tests. */
  readonly required: readonly string[];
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

/** The value of an attribute that is named as in the DTD, even if it has its XLink name. */
export function valueOf(node: Node, name: string): string | undefined {
  const value = attribute(node, name);
  if (value !== undefined || !XLINK_NAMES.has(name)) return value;
  return ruleOf(node)?.linkType ? attribute(node, linkAttribute(name, 'schema')) : undefined;
}

/** Whether `step` looks on inside `node`. Runs and entities are not levels of their own. */
const isPassedThrough = (node: Node, { deep }: Step): boolean =>
  isElement(node) ? deep && !isComponent(node) : !node.isText;

const pathTests = new Map<string, (node: Node) => boolean>();

/** A test of whether `selector` finds anything in a node. The last answer is kept, as several rules ask in turn. */
function leadsAnywhere(selector: Selector): (node: Node) => boolean {
  let last: Node | undefined;
  let answer = false;
  return (node) => {
    if (node === last) return answer;
    answer = selectFirst({ node, pos: 0 }, selector) !== undefined;
    // Remembering a large node would keep most of an old document in memory.
    last = isLarge(node) ? undefined : node;
    return answer;
  };
}

function parseTest(source: string, attributes: Record<string, string>, compared: Compared): (node: Node) => boolean {
  if (source.startsWith('!')) {
    const test = parseTest(source.slice(1), {}, compared);
    return (node) => !test(node);
  }
  const [, name, operator, operand = ''] = /^(?:@([\w:-]+))?(?:([=~])(.*))?$/s.exec(source) ?? [];
  if (!name && !operator) {
    const selector = parseSelector(source);
    for (const step of selector.flat()) {
      compared.words ||= step.compared.words;
      compared.attributes.push(...step.compared.attributes);
    }
    const test = pathTests.get(source) ?? leadsAnywhere(selector);
    pathTests.set(source, test);
    return test;
  }
  const read = (node: Node): string => (name ? (valueOf(node, name)?.trim() ?? '') : plainText(node));
  if (!operator || source === '~.') return (node) => read(node) !== '';
  if (name) compared.attributes.push(name);
  else compared.words = true;
  if (operator === '~') {
    const pattern = toPattern(operand);
    return (node) => pattern.test(read(node));
  }
  if (name) attributes[name] = operand.replace(/\|.*/s, '');
  const values = operand.toLowerCase().split('|');
  return (node) => values.includes(read(node).toLowerCase());
}

function parseStep(source: string, deep: boolean): Step {
  const [, list, rest = ''] = /^(\*|[\w|]+)(\[.*\])?$/s.exec(source) ?? [];
  if (!list) throw new SelectorError(`“${source}” is not the name of an element, with tests in square brackets.`);
  // Elements are named by the grammar's own string objects, so using those here makes comparisons fast.
  const names = list === '*' ? [] : list.split('|').map((name) => GRAMMAR.get(name)?.name ?? name);
  const unknown = names.find((name) => !GRAMMAR.has(name) || /^c\d/.test(name));
  if (unknown !== undefined) {
    throw new SelectorError(
      GRAMMAR.has(unknown) ? 'Write “c” for every component.' : `EAD 2002 has no element “${unknown}”.`,
    );
  }
  const attributes: Record<string, string> = {};
  const sources = splitOutside(rest.replaceAll('][', ']\0['), '\0')
    .filter(Boolean)
    .map((test) => test.slice(1, -1).replaceAll('\0', ''));
  const required = sources.flatMap((test) => /^@([\w:-]+)(=[^|]+(\|[^|]+)*)?$/.exec(test)?.[1] ?? []);
  const compared: Compared = { words: false, attributes: [] };
  const tests = sources.map((test) => parseTest(test, attributes, compared));
  return { names, deep, tests, compared, required, attributes };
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

export const stepName = (node: Node): string => eadStepName(node) || nameOf(node);

export function passesTests(node: Node, { tests }: Step): boolean {
  for (const test of tests) if (!test(node)) return false;
  return true;
}

export function matchesStep(node: Node, step: Step): boolean {
  const { names } = step;
  const name = eadStepName(node);
  const isNamed = names.length === 1 ? names[0] === name : names.length ? names.includes(name) : isElement(node);
  return isNamed && passesTests(node, step);
}

export const takesComponents = ({ names }: Step): boolean => !names.length || names.includes('c');

/** How a large node is searched with a path, from one of its steps on. */
interface LargeSearch {
  /** What is found in a stretch, with positions that count from its start. */
  readonly foundIn: (stretch: Stretch) => readonly Placed[];
  /** The stretches in which something may be found. */
  readonly promising: ReturnType<typeof sifting>;
}

/** What each search has found in a stretch. */
const findsIn = remembered<Stretch, WeakMap<LargeSearch['foundIn'], Placed[]>>(() => new WeakMap());

const largeSearches = remembered((path: Path): LargeSearch[] =>
  path.map((step, index) => {
    const foundIn = (stretch: Stretch): Placed[] => {
      const known = findsIn(stretch);
      let found = known.get(foundIn);
      if (!found) {
        found = [];
        search(stretch.nodes, 0, path, index, found, Infinity);
        known.set(foundIn, found);
      }
      return found;
    };
    const isPromising = (stretch: Stretch): boolean =>
      (!stretch.component || takesComponents(step)) && (stretch.nodes.length === 1 || foundIn(stretch).length > 0);
    return { foundIn, promising: sifting(isPromising) };
  }),
);

/** Adds to `found` what `path` finds in `parent` from its step `index` on. It may stop once there are `enough`. */
function follow(parent: Node, start: number, path: Path, index: number, found: Placed[], enough: number): void {
  if (!isLarge(parent)) return search(parent.children, start + 1, path, index, found, enough);
  if (found.length >= enough) return;
  const { foundIn, promising } = itemAt(largeSearches(path), index);
  for (const { stretch, offset } of promising(parent.content)) {
    const first = start + 1 + offset;
    if (stretch.nodes.length === 1) search(stretch.nodes, first, path, index, found, enough);
    else for (const { node, pos } of foundIn(stretch)) found.push({ node, pos: first + pos });
    if (found.length >= enough) return;
  }
}

function search(nodes: readonly Node[], pos: number, path: Path, index: number, found: Placed[], enough: number): void {
  const step = itemAt(path, index);
  for (const node of nodes) {
    if (found.length >= enough) return;
    if (matchesStep(node, step)) {
      if (index === path.length - 1) found.push({ node, pos });
      else follow(node, pos, path, index + 1, found, enough);
    }
    if (isPassedThrough(node, step)) follow(node, pos, path, index, found, enough);
    pos += node.nodeSize;
  }
}

function selectUpTo({ node, pos }: Placed, selector: Selector | string, enough: number): Placed[] {
  const found: Placed[] = [];
  for (const path of typeof selector === 'string' ? parseSelector(selector) : selector)
    follow(node, pos, path, 0, found, enough);
  return found;
}

/** The elements that `selector` leads to from the children of `start`, in document order. */
export function select(start: Placed, selector: Selector | string): Placed[] {
  const found = selectUpTo(start, selector, Infinity);
  if (found.length < 2 || found.every(({ pos }, index) => !index || pos > itemAt(found, index - 1).pos)) return found;
  return found.sort((a, b) => a.pos - b.pos).filter(({ pos }, index) => pos !== found[index - 1]?.pos);
}

/** The first element that a search for `selector` meets. */
export function selectFirst(start: Placed, selector: Selector | string): Placed | undefined {
  return selectUpTo(start, selector, 1)[0];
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
