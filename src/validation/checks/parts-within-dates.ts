import type { Node } from 'prosemirror-model';
import { isOfPapers, spanOf } from '../../description/dates/dates.ts';
import { UNIT_DATES, unitSpan } from '../../description/titles.ts';
import { isComponent, nameOf, type Placed } from '../../document/element.ts';
import { remembered } from '../../document/large/remembered.ts';
import { type Shelf, shelvesOf } from '../../document/large/shelves.ts';
import { condensed, isLarge, largeNodeOf, type Stretch } from '../../document/large/stretches.ts';
import { select } from '../../document/selector.ts';
import { earliest, inWords, latest, type Span } from '../../ead/dates/span.ts';
import { type Check, onlyWhere } from '../profile/visit.ts';

/**
 * While editing, at most this many components of one parent are reported. With more, it is the parent's own date that
 * is wrong, as when it is half typed.
 */
const MOST_REPORTED = 1000;

/**
 * A component's dates at their shortest: the latest day they can start, and the earliest they can end. So "1923" counts
 * as within "May 1923 to 1930".
 */
interface Bounds {
  readonly from: number;
  readonly to: number;
}

/** Whether the components in `node` are held to the dates of its parent, because it has none of its own. */
const passesOn = (node: Node): boolean => (isComponent(node) ? !unitSpan(node) : nameOf(node) === 'dsc');

function datedAmong(nodes: readonly Node[], start: number, dated: (Placed & Bounds)[] = []): (Placed & Bounds)[] {
  let pos = start;
  for (const node of nodes) {
    const span = isComponent(node) ? unitSpan(node) : undefined;
    if (span) dated.push({ node, pos, from: latest(span.start), to: earliest(span.end) });
    else if (isComponent(node) || nameOf(node) === 'dsc') datedAmong(node.children, pos + 1, dated);
    pos += node.nodeSize;
  }
  return dated;
}

const datedIn = remembered(({ nodes }: Stretch) => datedAmong(nodes, 0));

const covering = (all: readonly Bounds[]): Bounds => ({
  from: Math.min(...all.map(({ from }) => from)),
  to: Math.max(...all.map(({ to }) => to)),
});

/** The node of a stretch that is too large to read at once, and whose components are held to the dates around it. */
function nodeToEnter(stretch: Stretch): Node | undefined {
  const node = largeNodeOf(stretch);
  return node && passesOn(node) ? node : undefined;
}

const UNKNOWN: Bounds = { from: -Infinity, to: Infinity };
const boundsOf = remembered((stretch: Stretch) =>
  nodeToEnter(stretch) ? UNKNOWN : covering(datedAmong(stretch.nodes, 0)),
);
const boundsOn = remembered((shelf: Shelf) => covering(shelf.map(boundsOf)));

/** Gives `take` the components below `parent` whose dates are not within `outer`. */
function findOutside(parent: Placed, outer: Span, take: (node: Node, pos: number) => void): void {
  const first = earliest(outer.start);
  const last = latest(outer.end);
  const isOutside = ({ from, to }: Bounds): boolean => from < first || to > last;
  const search = (dated: readonly (Placed & Bounds)[], start: number): void => {
    for (const one of dated) if (isOutside(one)) take(one.node, start + one.pos);
  };
  if (!isLarge(parent.node)) return search(datedAmong(parent.node.children, 0), parent.pos + 1);
  for (const { shelf, placed } of shelvesOf(parent.node.content)) {
    if (!isOutside(boundsOn(shelf))) continue;
    for (const { stretch, offset } of placed) {
      const node = nodeToEnter(stretch);
      const pos = parent.pos + 1 + offset;
      if (node) findOutside({ node, pos }, outer, take);
      else if (isOutside(boundsOf(stretch))) search(datedIn(stretch), pos);
    }
  }
}

export const hasComponents = (unit: Node): boolean =>
  condensed(unit).some((child) => isComponent(child) || nameOf(child) === 'dsc');

export const partsWithinDates: Check = onlyWhere(hasComponents, (visit) => {
  const outer = unitSpan(visit.node);
  if (!outer) return;
  const outside: Placed[] = [];
  let unreported = 0;
  findOutside(visit, outer, (node, pos) => {
    if (!visit.live || outside.length < MOST_REPORTED) outside.push({ node, pos });
    else unreported++;
  });
  const around = inWords(outer);
  for (const child of outside) {
    const date = select(child, UNIT_DATES).find(({ node }) => spanOf(node) && isOfPapers(node)) ?? child;
    const more =
      unreported && child === outside.at(-1)
        ? ` ${unreported.toLocaleString('en')} more after it lie outside too.`
        : '';
    visit.report({
      pos: date.pos,
      detail: `This is dated ${inWords(unitSpan(child.node)!)}, but what it belongs to is dated ${around}.${more}`,
    });
  }
});
