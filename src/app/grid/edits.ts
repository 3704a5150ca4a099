import type { Node } from 'prosemirror-model';
import { sorting, type Arrangement, type SORT_KEYS } from '../../boxlist/arranging.ts';
import { filled, following, inNextFolder } from '../../boxlist/filling.ts';
import { habitsOf, type Habits } from '../../boxlist/habits.ts';
import { tellOfBoxes } from '../../boxlist/implied-boxes.ts';
import { newComponent, reshapeList, reshaping, type Plan } from '../../boxlist/reshaping.ts';
import { alone, type Declined, type Edit } from '../../document/edits/edit.ts';
import { BULK, KEEP_SCROLL, REARRANGED } from '../../document/edits/marks.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { setRoot } from '../../document/edits/rebuild.ts';
import { withContent } from '../../document/element.ts';
import { atOnce, stage, type Work } from '../../document/large/work.ts';
import { finishing } from '../../validation/profile/finish-edit.ts';
import { perform, travel, useDraft, workOnDraft } from '../stores/draft.ts';
import { notify } from '../stores/screen.ts';
import {
  currentRows,
  extent,
  hasRows,
  moveTo,
  quietly,
  selected,
  shownColumns,
  titleColumn,
  useGrid,
  type Cell,
} from './store.ts';

export const habits = (): Habits => habitsOf(useDraft.getState().state.doc, useDraft.getState().profile);

/** What the version that is kept before such a change is called. */
const MANY_ROWS = 'A change to many rows.';

/** Makes `edit`, which carries out `plan`, as one undo step. */
function make(edit: Edit, { changes, rearranges }: Plan, notice: string | undefined): boolean {
  const bulk = notice ?? ((changes?.size ?? 0) > 1 ? MANY_ROWS : undefined);
  return quietly(() =>
    perform(
      alone((tr) => {
        if (notice) addNotice(tr, notice);
        KEEP_SCROLL.set(tr, true);
        if (bulk) BULK.set(tr, bulk);
        REARRANGED.set(tr, !!rearranges);
        return edit(tr) ?? (changes && !rearranges ? tellOfBoxes(tr) : undefined);
      }),
    ),
  );
}

/** Carries out a plan for a row or two, at once. */
const carryOut = (plan: Plan): boolean => make(reshapeList(plan, habits()), plan, undefined);

/** Carries out a plan that may take in every row. It shows its progress, and can be cancelled. */
export async function carryOutAll(label: string, planning: Work<Plan | Declined>, notice?: string): Promise<boolean> {
  const { profile } = useDraft.getState();
  let plan: Plan = {};
  const root = await workOnDraft(label, function* (doc): Work<Node | Declined> {
    const planned = yield* stage(0, 0.3, planning);
    if ('reason' in planned) return planned;
    const changed = yield* stage(0.3, 0.8, reshaping(doc.firstChild!, (plan = planned), habits()));
    return 'reason' in changed ? changed : yield* stage(0.8, 1, finishing(withContent(doc, changed), doc, profile));
  });
  return !!root && make((tr) => ('reason' in root ? root : setRoot(tr, root)), plan, notice);
}

export function sortRows(by: keyof typeof SORT_KEYS): void {
  void carryOutAll('Sorting', sorting(selected(), by)).then(
    (done) => done && moveTo(useGrid.getState().active, useGrid.getState().corner),
  );
}

/**
 * Rearranges the selected rows, and keeps them selected where they go. With `column`, the cursor goes to that cell of
 * the first.
 */
export function arrange(arrangement: Arrangement, notice?: string, column?: number): void {
  if ('reason' in arrangement) return notify(arrangement.reason);
  const { active, corner, root } = useGrid.getState();
  const { start, insert } = arrangement;
  const shifted = (cell: Cell): Cell => ({ ...cell, row: cell.row + start - Math.min(active.row, corner.row) });
  void carryOutAll(
    'Rearranging',
    atOnce(() => arrangement),
    notice,
  ).then((done) => {
    if (!done) return;
    if (insert && (start <= root || start >= extent()[1])) useGrid.setState({ root: -1 });
    if (insert && column === undefined) moveTo(shifted(active), shifted(corner));
    else moveTo({ row: start, column: column ?? active.column });
  });
}

/** Takes what was typed into the active cell. */
export function commit(): void {
  const { typed, active } = useGrid.getState();
  if (typed === null) return;
  useGrid.setState({ typed: null });
  const [rows, column] = [currentRows(), shownColumns()[active.column]!];
  if (rows.get(active.row) && column.read(rows.get(active.row)!.node) !== typed.trim())
    carryOut(filled({ rows, from: active.row, to: active.row }, [column], () => [typed], habits()));
}

/** Where rows go that come after the row at `index`, or first if there are none. */
export function placeAfter(
  index: number,
): ReturnType<typeof following> | (Omit<ReturnType<typeof following>, 'at'> & { at?: number }) {
  const { root } = useGrid.getState();
  return hasRows()
    ? following(currentRows(), index)
    : { at: currentRows().get(root)?.pos, side: 'inside', blank: newComponent('file'), start: root + 1 };
}

/** The row that was added last, and the document just after that. */
let untouched: { readonly doc: Node; readonly row: number } | undefined;

/** Adds a row in the same box and the next folder. */
export function addRow(after: number = selected().to): void {
  const { at, side, blank, start } = placeAfter(after);
  const node = inNextFolder(blank, currentRows(), start - 1, habits());
  const numbered = shownColumns().some(({ id, read }) => id.startsWith('container:') && read(node));
  const box = shownColumns().findIndex(({ id }) => id === 'container:box');
  if (!carryOut({ insert: { nodes: [node], at, side } })) return;
  moveTo({ row: start, column: numbered || box < 0 ? titleColumn() : box });
  untouched = { doc: useDraft.getState().state.doc, row: start };
}

/** Adds a series after the one that the cursor is in. */
export function addSeries(): void {
  // Enter after a series' last folder has added one more, which was not wanted after all.
  if (untouched?.doc === useDraft.getState().state.doc && untouched.row === useGrid.getState().active.row) {
    quietly(() => travel('undo'));
    moveTo({ row: untouched.row - 1, column: titleColumn() });
  }
  const rows = currentRows();
  const { root, active } = useGrid.getState();
  let top = hasRows() ? rows.get(active.row) : undefined;
  while (top && top.parent !== root) top = rows.get(top.parent);
  const nodes = [newComponent(rows.get(root) ? 'subseries' : 'series')];
  if (
    carryOut({
      insert: top ? { nodes, at: top.pos, side: 'after' } : { nodes, at: rows.get(root)?.pos, side: 'inside' },
    })
  )
    moveTo({ row: top?.end ?? root + 1, column: titleColumn() });
}

export function setCells(textsAt: (offset: number) => readonly string[]): void {
  const block = selected();
  const plan = filled(block, block.columns, textsAt, habits());
  if (block.to > block.from)
    void carryOutAll(
      'Filling',
      atOnce(() => plan),
    );
  else carryOut(plan);
}
