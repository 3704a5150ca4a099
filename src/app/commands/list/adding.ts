import { BOX } from '../../../boxlist/columns.ts';
import { blankLike, following, inNextFolder } from '../../../boxlist/filling.ts';
import { newComponent } from '../../../boxlist/reshaping.ts';
import { isHeading } from '../../../description/locator.ts';
import type { Row } from '../../../boxlist/rows.ts';
import type { Draft } from '../../draft/draft.ts';
import { carryOut, habitsIn } from './edits.ts';
import { closeFilter } from './filter.ts';

/** A place for new rows, with a blank component of the right level and the index that the first will have. */
export type Place = Omit<ReturnType<typeof following>, 'at'> & { readonly at?: number };

/** Where rows go that come after the row at `index`, or first if there are none. */
export function placeAfter({ list }: Draft, index: number): Place {
  const { root } = list.store.getState();
  return list.hasRows
    ? following(list.rows, index)
    : { at: list.rows.get(root)?.pos, side: 'inside', blank: newComponent('file'), start: root + 1 };
}

/** Where rows go that push the row at `index` down. Above a series, they join the folders that come before it. */
export function placeBefore(draft: Draft, index: number): Place {
  const { rows, hasRows, extent } = draft.list;
  const row = rows.get(index);
  if (!hasRows || !row) return placeAfter(draft, index);
  const above = index > extent[0] ? rows.get(index - 1) : undefined;
  if (isHeading(row.node) && above && !isHeading(above.node)) return following(rows, index - 1);
  return { at: row.pos, side: 'before', blank: blankLike(row.node), start: index };
}

/** A filter that has found nothing leaves no row to add others beside. */
export function closeEmptyFilter(draft: Draft): void {
  if (draft.list.isFiltered && !draft.list.hasRows) closeFilter(draft);
}

/** Adds a row in the same box and the next folder. The cursor goes to `column`, or else to the first cell to fill in. */
export function addRow(draft: Draft, column?: number): void {
  closeEmptyFilter(draft);
  const { list } = draft;
  const { at, side, blank, start } = placeAfter(draft, list.selected.to);
  const node = inNextFolder(blank, list.rows, start - 1, habitsIn(draft));
  const numbered = list.columns.some(({ id, read }) => id.startsWith('container:') && read(node));
  const box = list.columns.findIndex(({ id }) => id === BOX.id);
  if (!carryOut(draft, { insert: { nodes: [node], at, side } })) return;
  const first = numbered || box < 0 ? list.titleColumn : Math.min(box, list.titleColumn);
  list.goTo({ row: start, column: column ?? first });
  list.newRow = start;
  list.note({ added: start });
}

/** Whether the cursor is in a row that was just added, and that nothing has been typed into. */
export function isInUnusedRow({ list }: Draft): boolean {
  return list.aftermath?.added === list.store.getState().active.row;
}

/** Takes back that row. Enter after the last folder adds one more, which is often not wanted. */
export function dropUnusedRow(draft: Draft): void {
  if (isInUnusedRow(draft)) takeBackRow(draft, draft.list.store.getState().active.row);
}

/** Undoes the last change, which added `row`, and puts the cursor in the row above. */
function takeBackRow(draft: Draft, row: number): void {
  const { list } = draft;
  const { column } = list.store.getState().active;
  list.quietly(() => draft.travel('undo'));
  list.moveTo({ row: row - 1, column });
}

/** Takes back a row that was just added and never used, so that an export states no folder that nobody listed. */
export function dropUnusedRowForExport(draft: Draft): void {
  const row = draft.list.aftermath?.added;
  if (row === undefined) return;
  takeBackRow(draft, row);
  draft.notify('The new row was still empty, so it was taken back.');
}

/** The rows that the cursor is in, from the top level down. */
function pathToCursor({ list }: Draft): Row[] {
  const { root, active } = list.store.getState();
  const path: Row[] = [];
  for (let row = list.rows.get(list.hasRows ? active.row : root); row; row = list.rows.get(row.parent))
    path.unshift(row);
  return path;
}

/** Adds a series after the one that the cursor is in, or a subseries within that one. */
export function addSeries(draft: Draft, level: 'series' | 'subseries'): void {
  closeEmptyFilter(draft);
  dropUnusedRow(draft);
  const { list } = draft;
  const [top, second] = pathToCursor(draft);
  if (level === 'subseries' && !(top && isHeading(top.node)))
    return draft.notify('A subseries goes in a series. Put the cursor in one first.');
  const neighbor = level === 'series' ? top : second;
  const anchor = neighbor ?? top;
  const row = anchor?.end ?? 0;
  const insert = { nodes: [newComponent(level)], at: anchor?.pos, side: neighbor ? 'after' : 'inside' } as const;
  if (!carryOut(draft, { insert })) return;
  if (row >= list.extent[1]) list.store.setState({ root: -1 });
  list.goTo({ row, column: list.titleColumn });
}
