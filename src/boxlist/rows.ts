import type { Node } from 'prosemirror-model';
import { isForStaff } from '../description/audience.ts';
import { isComponent, nameOf, type Placed, withAudience } from '../document/element.ts';
import { itemOf } from '../document/item-at.ts';
import { LazyRows } from '../document/large/lazy-rows.ts';
import { remembered } from '../document/large/remembered.ts';
import { type Shelf, shelvesOf } from '../document/large/shelves.ts';
import { largeNodeOf, type Stretch } from '../document/large/stretches.ts';

/** A component as a line of the container list. */
export interface Row extends Placed {
  /** The number of components around this one. */
  readonly depth: number;
  /** The index of the parent component's row, or -1. */
  readonly parent: number;
  /** The index after its last descendant. */
  readonly end: number;
}

type Level = Pick<Row, 'depth' | 'parent'>;

export type RowList = LazyRows<Row>;

const HOLDERS: ReadonlySet<string> = new Set(['ead', 'archdesc', 'dsc']);
const holdsRows = (node: Node): boolean => isComponent(node) || HOLDERS.has(nameOf(node));

const countAmong = (nodes: readonly Node[]): number =>
  nodes.reduce((sum, node) => (holdsRows(node) ? sum + Number(isComponent(node)) + countAmong(node.children) : sum), 0);
const countIn = remembered(({ nodes }: Stretch): number => countAmong(nodes));

/**
 * The rows for the components in `nodes`. `start` is the position of the first node, and `first` the first row's index.
 */
function rowsAmong(nodes: readonly Node[], start: number, outer: Level, first: number): Row[] {
  const rows: Row[] = [];
  (function visit(children: readonly Node[], pos: number, depth: number, parent: number): void {
    for (const node of children) {
      if (isComponent(node)) {
        const row = { node, pos, depth, parent, end: 0 };
        visit(node.children, pos + 1, depth + 1, first + rows.push(row) - 1);
        row.end = first + rows.length;
      } else if (holdsRows(node)) {
        visit(node.children, pos + 1, depth, parent);
      }
      pos += node.nodeSize;
    }
  })(nodes, start, outer.depth, outer.parent);
  return rows;
}

/** Undefined for a shelf with a large node, whose rows are counted by its own shelves. */
const countOn = remembered((shelf: Shelf): number | undefined =>
  shelf.some(largeNodeOf) ? undefined : shelf.reduce((sum, stretch) => sum + countIn(stretch), 0),
);

/** Adds the rows inside `holder`, whose content begins at `start`. */
function addRowsIn(list: RowList, holder: Node, start: number, level: Level): void {
  for (const { shelf, offset, placed } of shelvesOf(holder.content)) {
    const fill = (part: RowList): void => {
      for (const one of placed) addRowsOf(part, one.stretch, start + one.offset, level);
    };
    const count = countOn(shelf);
    if (count === undefined) fill(list);
    else list.addLater(start + offset, count, fill);
  }
}

function addRowsOf(list: RowList, stretch: Stretch, pos: number, level: Level): void {
  const node = largeNodeOf(stretch);
  if (!node) {
    list.add(pos, countIn(stretch), (first) => rowsAmong(stretch.nodes, pos, level, first));
  } else if (isComponent(node)) {
    const row = { node, pos, ...level, end: 0 };
    const index = list.length;
    list.add(pos, 1, () => [row]);
    addRowsIn(list, node, pos + 1, { depth: level.depth + 1, parent: index });
    row.end = list.length;
  } else if (holdsRows(node)) {
    addRowsIn(list, node, pos + 1, level);
  }
}

/** The lists of the last two documents, since a change is often compared with what was before it. */
let recent: { doc: Node; list: RowList }[] = [];

/** All components, in the order of the finding aid, at a cost that hardly grows with their number. */
export function rowListOf(doc: Node): RowList {
  const known = recent.find((other) => other.doc === doc);
  if (known) return known.list;
  const list: RowList = new LazyRows();
  addRowsIn(list, doc, 0, { depth: 0, parent: -1 });
  recent = [{ doc, list }, ...recent.slice(0, 1)];
  return list;
}

/** All components as an array of rows, for work that reads every one. */
export function rowsOf(doc: Node): readonly Row[] {
  return rowsAmong(doc.children, 0, { depth: 0, parent: -1 }, 0);
}

/** Whether the row at `index` is for staff, by its own mark or by that of a row around it. */
export function isRowForStaff(rows: RowList, index: number): boolean {
  const row = rows.get(index);
  return row !== undefined && (isForStaff(row.node) || isRowForStaff(rows, row.parent));
}

/** The component of a row, with a mark of its own if only a row around it keeps it from readers. */
export function withOwnAudience(rows: RowList, { node, parent }: Row): Node {
  return !isForStaff(node) && isRowForStaff(rows, parent) ? withAudience(node, true) : node;
}

/** The indexes from `from` to `to` whose rows are not inside another of them. */
export function outermost(rows: RowList, from: number, to: number): number[] {
  const indexes: number[] = [];
  for (let index = from; index <= to && rows.get(index); index = itemOf(rows, index).end) indexes.push(index);
  return indexes;
}
