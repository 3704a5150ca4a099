import type { ShownRows } from './grid/shown-rows.ts';
import type { Node } from 'prosemirror-model';
import { locationsText } from '../description/captions.ts';
import { unitSpan } from '../description/titles.ts';
import type { Declined } from '../document/edits/edit.ts';
import { attribute, spellingOf, withSpelling } from '../document/element.ts';
import { itemAt, itemOf } from '../document/item-at.ts';
import { mapping, type Work } from '../document/large/work.ts';
import { readDate } from '../ead/dates/read-date.ts';
import { earliest, latest, type Span } from '../ead/dates/span.ts';
import { TITLE } from './columns.ts';
import { newComponent, type Plan, type Side } from './reshaping.ts';
import { isRowForStaff, outermost, type Row, type RowList, withOwnAudience } from './rows.ts';

/** Some rows of a list, from one index to another, with everything in them. */
export interface Block {
  readonly rows: RowList;
  readonly from: number;
  readonly to: number;
  /** If it is given, only these rows have their cells read and changed. */
  readonly shown?: ShownRows;
}

/** The rows of a block that are not hidden. */
export function indexesOf({ from, to, shown }: Block): number[] {
  return shown?.between(from, to + 1) ?? Array.from({ length: to + 1 - from }, (_, offset) => from + offset);
}

/** A plan, the index at which the block starts after it, and whether it marks rows that leave a staff-only part. */
export type Arrangement = (Plan & { readonly start: number; readonly marksRows?: boolean }) | Declined;

const topsOf = ({ rows, from, to }: Block): Row[] => outermost(rows, from, to).map((index) => itemOf(rows, index));
const removal = (block: Block): Plan['changes'] => new Map(topsOf(block).map(({ pos }) => [pos, () => undefined]));

/** The index after a block's last descendant. */
export const endOf = (block: Block): number => itemAt(topsOf(block), -1).end;

/** Removes the rows at `tops`, with everything in them. */
export const removed = (rows: RowList, tops: readonly number[]): Arrangement => ({
  changes: new Map(tops.map((index) => [itemOf(rows, index).pos, () => undefined])),
  rearranges: true,
  start: tops[0] ?? 0,
});

export function moved(block: Block, target: number, side: Side): Arrangement {
  const { rows, from } = block;
  const end = endOf(block);
  if (target >= from && target < end) return { reason: 'Rows cannot be moved into themselves.' };
  const landing = side === 'before' ? target : itemOf(rows, target).end;
  const tops = topsOf(block);
  const staysHidden = isRowForStaff(rows, side === 'inside' ? target : itemOf(rows, target).parent);
  const nodes = tops.map((row) => (staysHidden ? row.node : withOwnAudience(rows, row)));
  return {
    changes: removal(block),
    rearranges: true,
    marksRows: tops.some(({ node }, index) => node !== nodes[index]),
    insert: { nodes, at: itemOf(rows, target).pos, side },
    start: landing <= from ? landing : Math.max(from, landing - (end - from)),
  };
}

function previousSibling({ rows, from }: Block): number {
  let index = from - 1;
  while (index >= 0 && itemOf(rows, index).depth > itemOf(rows, from).depth) index = itemOf(rows, index).parent;
  return rows.get(index)?.depth === itemOf(rows, from).depth ? index : -1;
}

/** Moves a block up or down past one sibling. At the edge of a series, it moves into the next series. */
export function shifted(block: Block, direction: -1 | 1): Arrangement {
  const { rows, from } = block;
  const { parent, depth } = itemOf(rows, from);
  const sibling = direction < 0 ? previousSibling(block) : endOf(block);
  if (rows.get(sibling)?.depth === depth) return moved(block, sibling, direction < 0 ? 'before' : 'after');
  const uncle = parent < 0 ? -1 : direction < 0 ? previousSibling({ rows, from: parent, to: parent }) : sibling;
  if (rows.get(uncle)?.depth !== depth - 1)
    return { reason: `This is the ${direction < 0 ? 'first' : 'last'} at its level.` };
  return direction > 0 && itemOf(rows, uncle).end > uncle + 1
    ? moved(block, uncle + 1, 'before')
    : moved(block, uncle, 'inside');
}

export function indented(block: Block): Arrangement {
  const above = previousSibling(block);
  return above < 0 ? { reason: 'There is no component above this one to go into.' } : moved(block, above, 'inside');
}

export function outdented(block: Block): Arrangement {
  const { parent } = itemOf(block.rows, block.from);
  return parent < 0 ? { reason: 'This is at the top level already.' } : moved(block, parent, 'after');
}

/** Puts a block in a new series, or in a new subseries if it is in a series already. */
export function grouped(block: Block): Arrangement {
  const { rows, from } = block;
  const above = rows.get(itemOf(rows, from).parent);
  const level = !above ? 'series' : /^(file|item)$/.test(attribute(above.node, 'level') ?? '') ? 'file' : 'subseries';
  const nodes = [
    newComponent(
      level,
      topsOf(block).map(({ node }) => node),
    ),
  ];
  return { changes: removal(block), insert: { nodes, at: itemOf(rows, from).pos, side: 'before' }, start: from };
}

const natural = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const FAR = 1e9;

/** The date that a title is, or ends in after a comma. */
function spanInTitle(title: string): Span | undefined {
  const parts = title.split(', ');
  for (let from = 0; from < parts.length; from++) {
    const reading = readDate(parts.slice(from).join(', '));
    if (reading.kind === 'date') return reading.span;
  }
  return undefined;
}

/** For each way to sort, a component's key in natural order. The key is '' if the component lacks that fact. */
export const SORT_KEYS = {
  title: (unit: Node): string => TITLE.read(unit).replace(/^[^\p{L}\p{N}]+/u, ''),
  date(unit: Node): string {
    const span = unitSpan(unit) ?? spanInTitle(TITLE.read(unit));
    return span ? `${FAR + earliest(span.start)} ${FAR + latest(span.end)}` : '';
  },
  container: locationsText,
} as const;

/**
 * Sorts a block, each row among its own siblings. A block of one row sorts that row's children, or its siblings if it
 * has no children.
 */
export function* sorting(block: Block, by: keyof typeof SORT_KEYS): Work<Arrangement> {
  const { rows, from, to } = block;
  const { parent, end } = itemOf(rows, from);
  const whole =
    to > from
      ? block
      : end > from + 1
        ? { rows, from: from + 1, to: end - 1 }
        : { rows, from: parent + 1, to: (rows.get(parent)?.end ?? rows.length) - 1 };
  const keyed = yield* mapping(topsOf(whole), (row) => ({ ...row, key: SORT_KEYS[by](row.node) }));
  if (!keyed.some(({ key }) => key)) return { reason: `None of these rows has a ${by} to sort by.` };
  const families = Map.groupBy(keyed, (row) => row.parent);
  const changes = new Map<number, () => Node>();
  for (const family of families.values()) {
    family
      .toSorted((a, b) => Number(!a.key) - Number(!b.key) || natural.compare(a.key, b.key))
      .forEach(({ node }, index) => {
        const slot = itemAt(family, index);
        if (node !== slot.node)
          changes.set(slot.pos, () => withSpelling(node, { before: spellingOf(slot.node).before }));
      });
  }
  return changes.size
    ? { changes, rearranges: true, start: from }
    : { reason: 'These rows are in that order already.' };
}
