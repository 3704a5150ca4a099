import type { Node } from 'prosemirror-model';
import type { Placed } from '../document/edit.ts';
import { isComponent, nameOf } from '../document/element.ts';

/** A component as a line of the container list. */
export interface Row extends Placed {
  /** 0 at the top. */
  readonly depth: number;
  /** The index of the row that it is in, or -1. */
  readonly parent: number;
  /** The index after its last descendant. */
  readonly end: number;
}

let last: { doc: Node; rows: readonly Row[] } | undefined;

/** All components, in the order of the finding aid. */
export function rowsOf(doc: Node): readonly Row[] {
  if (last?.doc === doc) return last.rows;
  const rows: Row[] = [];
  (function visit(outer: Node, start: number, depth: number, parent: number): void {
    let pos = start;
    for (const node of outer.children) {
      if (isComponent(node)) {
        const row = { node, pos, depth, parent, end: 0 };
        visit(node, pos + 1, depth + 1, rows.push(row) - 1);
        row.end = rows.length;
      } else if (node.childCount && /^(ead|archdesc|dsc)$/.test(nameOf(node))) {
        visit(node, pos + 1, depth, parent);
      }
      pos += node.nodeSize;
    }
  })(doc, 0, 0, -1);
  last = { doc, rows };
  return rows;
}

/** The indexes from `from` to `to` whose rows are not inside another of them. */
export function outermost(rows: readonly Row[], from: number, to: number): number[] {
  const indexes: number[] = [];
  for (let index = from; index <= to && rows[index]; index = rows[index]!.end) indexes.push(index);
  return indexes;
}
