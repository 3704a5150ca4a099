import type { Node } from 'prosemirror-model';
import { spanOf, UNIT_DATES, unitSpan } from '../../document/dating.ts';
import { isComponent, nameOf, type Placed } from '../../document/element.ts';
import { remembered } from '../../document/large/remembered.ts';
import { condensed, isLarge, placedFrom, stretchesOf, type Stretch } from '../../document/large/stretches.ts';
import { select } from '../../document/selector.ts';
import { earliest, inWords, latest, type Span } from '../../ead/dates/span.ts';
import { itemAt } from '../list-items.ts';
import type { Check } from '../profile/visit.ts';

/** Past this many in one part, it is the part's own date that is wrong, as it is while that is being typed. */
const MOST_REPORTED = 1000;

/** A whole year lies within "May 1923 to 1930", for all that anyone knows, so a span counts at its shortest. */
interface Bounds {
  readonly from: number;
  readonly to: number;
}

/** An undated component passes its parent's dates on. */
const passesOn = (node: Node): boolean => (isComponent(node) ? !unitSpan(node) : nameOf(node) === 'dsc');

function datedAmong(nodes: readonly Node[], start: number): (Placed & Bounds)[] {
  return placedFrom(start, nodes).flatMap(({ node, pos }) => {
    const span = isComponent(node) ? unitSpan(node) : undefined;
    if (span) return { node, pos, from: latest(span.start), to: earliest(span.end) };
    return isComponent(node) || nameOf(node) === 'dsc' ? datedAmong(node.children, pos + 1) : [];
  });
}

const datedIn = remembered(({ nodes }: Stretch) => datedAmong(nodes, 0));
const boundsOf = remembered((stretch: Stretch): Bounds => {
  const dated = datedIn(stretch);
  return { from: Math.min(...dated.map(({ from }) => from)), to: Math.max(...dated.map(({ to }) => to)) };
});

/** Gives `take` the components below `parent` whose dates are not within `outer`. */
function findOutside(parent: Placed, outer: Span, take: (node: Node, pos: number) => void): void {
  const first = earliest(outer.start);
  const last = latest(outer.end);
  const isOutside = ({ from, to }: Bounds): boolean => from < first || to > last;
  const search = (dated: readonly (Placed & Bounds)[], start: number): void => {
    for (const one of dated) if (isOutside(one)) take(one.node, start + one.pos);
  };
  if (!isLarge(parent.node)) return search(datedAmong(parent.node.children, 0), parent.pos + 1);
  for (const { stretch, offset } of stretchesOf(parent.node.content)) {
    const node = itemAt(stretch.nodes, 0);
    const pos = parent.pos + 1 + offset;
    if (stretch.nodes.length === 1 && passesOn(node)) findOutside({ node, pos }, outer, take);
    else if (isOutside(boundsOf(stretch))) search(datedIn(stretch), pos);
  }
}

export const partsWithinDates: Check = (visit) => {
  const hasParts = condensed(visit.node).some((child) => isComponent(child) || nameOf(child) === 'dsc');
  const outer = hasParts ? unitSpan(visit.node) : undefined;
  if (!outer) return;
  const outside: Placed[] = [];
  let unreported = 0;
  findOutside(visit, outer, (node, pos) => {
    if (!visit.live || outside.length < MOST_REPORTED) outside.push({ node, pos });
    else unreported++;
  });
  const around = inWords(outer);
  for (const child of outside) {
    const date = select(child, UNIT_DATES).find(({ node }) => spanOf(node))!;
    const more =
      unreported && child === outside.at(-1)
        ? ` ${unreported.toLocaleString('en')} more after it lie outside too.`
        : '';
    visit.report({
      pos: date.pos,
      detail: `This is dated ${inWords(unitSpan(child.node)!)}, but what it belongs to is dated ${around}.${more}`,
    });
  }
};
