import type { Node, ResolvedPos } from 'prosemirror-model';
import { isComponentName, type ElementRule } from '../ead/grammar.ts';
import { isComponent, isElement, isRun, nameOf, ruleOf } from './element.ts';
import { kindOf } from './schema.ts';
import { condensed, isLarge, stretchAt } from './large/stretches.ts';

/** Stands for words in a list of names. No content model has it, so it counts as a fault among elements. */
const WORDS = '#text';

/** The names that a content model sees in `nodes`. Consecutive components with the same tag count as one. */
function namesOf(nodes: readonly Node[], names: string[] = []): string[] {
  for (const node of nodes) {
    if (isElement(node)) {
      if (!isComponent(node) || names.at(-1) !== nameOf(node)) names.push(nameOf(node));
    } else if (node.isText) {
      if (/[^ \t\r\n]/.test(node.textContent)) names.push(WORDS);
    } else if (isRun(node) || kindOf(node) === 'entity') {
      namesOf(node.children, names);
    }
  }
  return names;
}

/** How far `children` are from what `rule` asks for. An element that EAD does not know takes anything. */
export function faultsIn(rule: ElementRule | undefined, children: readonly Node[]): number {
  if (!rule) return 0;
  if (rule.holds === 'empty') return children.length;
  const names = namesOf(children);
  if (rule.holds === 'text') return names.filter((name) => name !== WORDS && !rule.allows(name)).length;
  return rule.model.mismatches(names).length;
}

/** The element whose content model governs the children of the node at `depth`: itself, or the parent of a run. */
export function ownerAt($pos: ResolvedPos, depth: number = $pos.depth): Node {
  return isRun($pos.node(depth)) ? $pos.node(depth - 1) : $pos.node(depth);
}

/** Whether children `from` to `to` of the node at `depth` can become `nodes` without adding a fault. */
export function canReplace(
  $pos: ResolvedPos,
  depth: number,
  from: number,
  to: number,
  nodes: readonly Node[],
): boolean {
  if (depth < 1) return false;
  const rule = ruleOf(ownerAt($pos, depth));
  const { children } = $pos.node(depth);
  return faultsIn(rule, [...children.slice(0, from), ...nodes, ...children.slice(to)]) <= faultsIn(rule, children);
}

/** Whether the node at `pos` can become `nodes`. */
export function canReplaceNode(doc: Node, pos: number, nodes: readonly Node[]): boolean {
  const $pos = doc.resolve(pos);
  return canReplace($pos, $pos.depth, $pos.index(), $pos.index() + 1, nodes);
}

/** Whether words may be typed here. Stray words that an invalid file has can be edited too. */
export function takesText($pos: ResolvedPos): boolean {
  if (!$pos.parent.inlineContent) return false;
  const holds = ruleOf(ownerAt($pos))?.holds ?? 'text';
  return holds === 'text' || (isRun($pos.parent) && namesOf($pos.parent.children).includes(WORDS));
}

interface Outline {
  readonly names: readonly string[];
  /** The index of the child that each name starts at, and then the number of children. */
  readonly starts: readonly number[];
}

const outlines = new WeakMap<Node, Outline>();

function outlineOf(parent: Node): Outline {
  let outline = outlines.get(parent);
  if (outline) return outline;
  const names: string[] = [];
  const starts: number[] = [];
  parent.children.forEach((child, index) => {
    namesOf([child], names);
    while (starts.length < names.length) starts.push(index);
  });
  outline = { names, starts: [...starts, parent.childCount] };
  outlines.set(parent, outline);
  return outline;
}

/** The index nearest to `near` at which `parent` has room for one more `name`. */
export function placeFor(parent: Node, name: string, near: number = parent.childCount): number | undefined {
  const rule = ruleOf(parent);
  if (!rule?.allows(name)) return undefined;
  const { names, starts } = outlineOf(parent);
  const faults = rule.model.mismatches(names).length;
  const fits = (slot: number): boolean => rule.model.mismatches(names.toSpliced(slot, 0, name)).length <= faults;
  const next = starts.findIndex((start) => start >= near);
  // `near` may lie within a row of components, where only another of them can go.
  const withinRow = isComponentName(names[next - 1] ?? '') && starts[next] !== near;
  if (fits(next) && (!withinRow || names[next - 1] === name)) return near;
  const slot = [...starts.keys()].sort((a, b) => Math.abs(a - next) - Math.abs(b - next)).find(fits);
  return slot === undefined ? undefined : starts[slot];
}

/** The position before child `index` of the node at `pos`. */
export function childPos(parent: Node, pos: number, index: number): number {
  const near = isLarge(parent) ? stretchAt(parent.content, 'index', index) : undefined;
  let at = pos + 1 + (near?.offset ?? 0);
  for (let before = near?.index ?? 0; before < index; before++) at += parent.child(before).nodeSize;
  return at;
}

/** Whether `after`, which is a version of the element `before`, is further from what EAD asks of its children. */
export function hasMoreFaults(after: Node, before: Node): boolean {
  return faultsIn(ruleOf(after), condensed(after)) > faultsIn(ruleOf(before), condensed(before));
}
