import type { Node } from 'prosemirror-model';
import { locationsText, titleOf } from '../../../description/captions.ts';
import { childrenOf, plainText, rootOf } from '../../../document/describe.ts';
import { isComponent, isContainer, isElement, nameOf, type Placed, ruleOf } from '../../../document/element.ts';
import { LazyRows } from '../../../document/large/lazy-rows.ts';
import { remembered } from '../../../document/large/remembered.ts';
import { isLarge, ownParts, placedFrom, type Stretch, stretchesOf } from '../../../document/large/stretches.ts';
import type { Work } from '../../../document/large/work.ts';
import { GROUPS } from '../../../ead/element-table.ts';
import { fold, hasAll, termsOf } from '../../ui/search.ts';

export interface Row extends Placed {
  readonly depth: number;
  /** Undefined for a row with nothing below it. */
  readonly expanded: boolean | undefined;
  /** The index of the row that it is under, or -1. */
  readonly parent: number;
  readonly place: number;
  readonly siblings: number;
}

type Level = Pick<Row, 'depth' | 'parent' | 'siblings'>;

/** Whether `node` has a row below that of `parent`. A component's own notes do not: they are on its page. */
function isListed(node: Node, parent: Node): boolean {
  if (isComponent(node) || nameOf(node) === 'dsc') return true;
  if (isComponent(parent) || !isContainer(node)) return false;
  return GROUPS.notes.has(nameOf(node)) || /^(div|titlepage)$/.test(nameOf(node)) || !ruleOf(node);
}

const listedIn = (parent: Placed): Placed[] => childrenOf(parent).filter(({ node }) => isListed(node, parent.node));

function topRows(doc: Node): Placed[] {
  return childrenOf(rootOf(doc))
    .flatMap((part) => (nameOf(part.node) === 'archdesc' && part.node.childCount ? childrenOf(part) : part))
    .filter(({ node }) => isElement(node));
}

export type OutlineRows = LazyRows<Row>;

/** The rows in sight. `toggled` has the positions of those that the user has opened or closed. */
export function outlineRows(doc: Node, toggled: ReadonlyMap<number, boolean>): OutlineRows {
  const rows: OutlineRows = new LazyRows();
  const opened = [...toggled.keys()].filter((pos) => toggled.get(pos)).sort((a, b) => a - b);
  let next = 0;
  const opensIn = (from: number, to: number): boolean => {
    while ((opened[next] ?? Infinity) < from) next++;
    return (opened[next] ?? Infinity) < to;
  };
  const rowOf = ({ node, pos }: Placed, level: Level, place: number): Row => {
    const hasRows = node.children.some((child) => isListed(child, node));
    return { ...level, node, pos, place, expanded: hasRows ? (toggled.get(pos) ?? nameOf(node) === 'dsc') : undefined };
  };

  function add(part: Placed, level: Level, place: number): void {
    const row = rowOf(part, level, place);
    const parent = rows.add(row.pos, 1, () => [row]).length - 1;
    if (!row.expanded) return;
    const stretches = stretchesOf(row.node.content);
    const listed = ({ nodes, component }: Stretch): number =>
      component ? nodes.length : nodes.filter((node) => isListed(node, row.node)).length;
    const siblings = stretches.reduce((sum, { stretch }) => sum + listed(stretch), 0);
    const inner = { depth: level.depth + 1, parent, siblings };
    let [count, closed] = [0, 0];
    /** The closed components that were passed over since the child at `closed`. */
    const addClosed = (to: number): void => {
      const before = count;
      rows.addChildren(row, closed, to, (one, index) => rowOf(one, inner, before + index + 1));
      count += to - closed;
    };
    for (const { stretch, offset, index } of stretches) {
      const pos = row.pos + 1 + offset;
      if (stretch.component && !opensIn(pos, pos + stretch.size)) continue;
      addClosed(index);
      for (const one of placedFrom(pos, stretch.nodes)) if (isListed(one.node, row.node)) add(one, inner, ++count);
      closed = index + stretch.nodes.length;
    }
    addClosed(row.node.childCount);
  }

  topRows(doc).forEach((part, index, all) => add(part, { depth: 0, parent: -1, siblings: all.length }, index + 1));
  return rows;
}

/** A listed part, at its offset from where the search began, with the text that a search reads of it. */
interface Entry extends Placed {
  readonly text: string;
}

function entryOf({ node, pos }: Placed): Entry {
  const own = node.inlineContent
    ? [node]
    : ownParts({ node, pos }).flatMap((part) => (isListed(part.node, node) ? [] : part.node));
  return {
    node,
    pos,
    text: fold([isComponent(node) ? locationsText(node) : titleOf(node), ...own.map(plainText)].join(' ')),
  };
}

const entriesFrom = (part: Placed): Entry[] => [entryOf(part), ...listedIn(part).flatMap(entriesFrom)];
const entriesIn = remembered(({ nodes }: Stretch) => placedFrom(0, nodes).flatMap(entriesFrom));

/** A flat list of the sections and components whose title or own text has every word of `query`. */
export function* searching(doc: Node, query: string): Work<OutlineRows> {
  const terms = termsOf(query);
  const found: Placed[] = [];
  const take = (entries: readonly Entry[], start: number = 0): void => {
    for (const { node, pos, text } of entries) if (hasAll(text, terms)) found.push({ node, pos: start + pos });
  };
  function* search(part: Placed): Work<void> {
    if (!isLarge(part.node)) return take(entriesFrom(part));
    take([entryOf(part)]);
    for (const { stretch, offset } of stretchesOf(part.node.content)) {
      const start = part.pos + 1 + offset;
      if (stretch.component && stretch.nodes.length > 1) take(entriesIn(stretch), start);
      else
        for (const inner of placedFrom(start, stretch.nodes)) if (isListed(inner.node, part.node)) yield* search(inner);
      yield start / doc.nodeSize;
    }
  }
  for (const part of topRows(doc)) yield* search(part);
  const level = { depth: 0, parent: -1, siblings: found.length, expanded: undefined };
  return new LazyRows<Row>().add(0, found.length, () =>
    found.map((part, index) => ({ ...level, ...part, place: index + 1 })),
  );
}

/** The index of the innermost row that holds `pos`, or -1. */
export function rowAt(rows: OutlineRows, pos: number): number {
  let index = rows.lastFrom(pos);
  for (let row = rows.get(index); row && pos >= row.pos + row.node.nodeSize; row = rows.get(index)) index = row.parent;
  return index;
}
