import type { Node } from 'prosemirror-model';
import { isName } from '../../../description/agents.ts';
import { isElement, nameOf, spellingOf, withContent, withSpelling } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { remembered } from '../../../document/large/remembered.ts';
import { condensed, isLarge } from '../../../document/large/stretches.ts';
import { matchesStep, parseSelector, stepName, takesComponents } from '../../../document/selector.ts';

/** For each entry of an order, the elements that it stands for. */
const stepsOf = remembered((order: readonly string[]) =>
  order.map((source) => parseSelector(source).map((path) => itemAt(path, 0))),
);

/** The place of `node` in an order, or -1. */
function rankIn(order: readonly string[], node: Node): number {
  const entries = stepsOf(order);
  for (let rank = 0; rank < entries.length; rank++)
    for (const step of itemAt(entries, rank)) if (matchesStep(node, step)) return rank;
  return -1;
}

const testsComponents = (source: string): boolean =>
  parseSelector(source).some(([step]) => step?.tests.length && takesComponents(step));

/** The index of the first child that belongs before an earlier one, and of that earlier one. */
export function firstOutOfOrder(parent: Node, order: readonly string[]): [late: number, early: number] | undefined {
  // A long list is read in full only if it is out of order, or if the order tells its components apart.
  const few = isLarge(parent) && order.some(testsComponents) ? parent.children : condensed(parent);
  const found = outOfOrder(few, order);
  return found && few !== parent.children ? outOfOrder(parent.children, order) : found;
}

function outOfOrder(children: readonly Node[], order: readonly string[]): [late: number, early: number] | undefined {
  const ranks = children.map((child) => rankIn(order, child));
  let highest = -1;
  for (const [index, rank] of ranks.entries()) {
    if (rank >= 0 && rank < highest) return [index, ranks.findIndex((other) => other > rank)];
    highest = Math.max(highest, rank);
  }
  return undefined;
}

/**
 * `parent` with its children in order. A comment stays before the element that follows it, and an element that `order`
 * does not list stays after the one before it.
 */
export function inOrder(parent: Node, order: readonly string[]): Node {
  if (parent.inlineContent || !firstOutOfOrder(parent, order)) return parent;
  const { children } = parent;
  const ranks = children.map((child) => rankIn(order, child));
  children.forEach((child, index) => {
    if (itemAt(ranks, index) < 0 && isElement(child))
      ranks[index] = ranks.slice(0, index).findLast((rank) => rank >= 0) ?? -1;
  });
  for (let index = children.length - 1; index >= 0; index--)
    if (!isElement(parent.child(index))) ranks[index] = ranks[index + 1] ?? order.length;
  const sorted = [...children.keys()].sort((a, b) => itemAt(ranks, a) - itemAt(ranks, b));
  // The white space stays where it is, so that the file keeps its layout.
  return withContent(
    parent,
    sorted.map((from, to) =>
      from === to
        ? parent.child(from)
        : withSpelling(parent.child(from), { before: spellingOf(parent.child(to)).before }),
    ),
  );
}

/** Parts that take their sense from what stands before them. */
const PROSE = /^(p|list|chronlist|table|blockquote|address|legalstatus|thead)$/;
/** Of several of these, the first is the main one, or holds the next. */
const RANKED = /^(container|unitid|unittitle|origination|physdesc|extent|langmaterial|language|c)$/;

/** Whether putting `parent` in order would make two children change places whose order says something. */
export function movesWhatReadsInOrder(parent: Node, order: readonly string[]): boolean {
  const partsOf = (node: Node): Node[] => node.children.filter((child) => isElement(child) && nameOf(child) !== 'head');
  const before = partsOf(parent);
  const after = partsOf(inOrder(parent, order));
  const isSame = (a: Node | undefined, b: Node | undefined): boolean =>
    a?.content === b?.content && a?.attrs.name === b?.attrs.name;
  if (
    before.some(
      (node, index) =>
        PROSE.test(nameOf(node)) && !(isSame(node, after[index]) && isSame(before[index + 1], after[index + 1])),
    )
  )
    return true;
  const ranked = (nodes: readonly Node[]): Node[] =>
    nodes
      .filter((node) => RANKED.test(stepName(node)) || (nameOf(parent) === 'origination' && isName(node)))
      .toSorted((a, b) => kindIn(a).localeCompare(kindIn(b)));
  const kindIn = (node: Node): string => (isName(node) ? 'name' : stepName(node));
  const later = ranked(after);
  return ranked(before).some((node, index) => !isSame(node, later[index]));
}
