import type { Node } from 'prosemirror-model';
import { type Arrangement, type SORT_KEYS, sorting } from '../../../boxlist/arranging.ts';
import { filled, following, inNextFolder } from '../../../boxlist/filling.ts';
import { type Habits, habitsOf } from '../../../boxlist/habits.ts';
import { tellOfBoxes } from '../../../boxlist/implied-boxes.ts';
import { newComponent, type Plan, reshapeList, reshaping } from '../../../boxlist/reshaping.ts';
import { reviewOfPlaces } from '../../../cleanup/review.ts';
import { alone, type Declined, type Edit, NOTHING_TO_DO } from '../../../document/edits/edit.ts';
import { BULK, KEEP_SCROLL, REARRANGED } from '../../../document/edits/marks.ts';
import { addNotice } from '../../../document/edits/notice.ts';
import { setRoot } from '../../../document/edits/rebuild.ts';
import { nodeAt, withContent } from '../../../document/element.ts';
import { atOnce, mapping, stage, type Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { finishing } from '../../../validation/profile/finish-edit.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Cell } from '../../draft/list-cursor.ts';
import { showReview } from '../fixes.ts';

export const habitsIn = ({ doc, profile }: Draft): Habits => habitsOf(doc, profile);

/** The label of the version that is kept before a change to several rows that has no notice of its own. */
const MANY_ROWS = 'A change to many rows.';

/** Makes `edit`, which carries out `plan`, as one undo step. */
function make(draft: Draft, edit: Edit, { changes, rearranges }: Plan, notice: string | undefined): boolean {
  const bulk = notice ?? ((changes?.size ?? 0) > 1 ? MANY_ROWS : undefined);
  return draft.list.quietly(() =>
    draft.perform(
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
const carryOut = (draft: Draft, plan: Plan): boolean =>
  make(draft, reshapeList(plan, habitsIn(draft)), plan, undefined);

/** Carries out a plan that may take in every row. It shows its progress, and can be cancelled. */
export async function carryOutAll(
  draft: Draft,
  label: string,
  planning: Work<Plan | Declined>,
  notice?: string,
): Promise<boolean> {
  const { profile } = draft;
  let plan: Plan = {};
  const root = await draft.workOn(label, function* (doc): Work<Node | Declined> {
    const planned = yield* stage(0, 0.3, planning);
    if ('reason' in planned) return planned;
    plan = planned;
    const changed = yield* stage(0.3, 0.8, reshaping(doc.child(0), plan, habitsIn(draft)));
    return 'reason' in changed ? changed : yield* stage(0.8, 1, finishing(withContent(doc, changed), doc, profile));
  });
  return !!root && make(draft, (tr) => ('reason' in root ? root : setRoot(tr, root)), plan, notice);
}

/** Shows the rows that a plan would change. `verb` starts the notice, as in "Renumbered 12 rows." */
export async function reviewPlan(draft: Draft, title: string, planning: Work<Plan>, verb: string): Promise<void> {
  const changes = await draft.workOn(title, function* (doc) {
    const all = [...((yield* stage(0, 0.5, planning)).changes ?? [])];
    const differs = yield* stage(
      0.5,
      1,
      mapping(all, ([pos, change]) => change(nodeAt(doc, pos)) !== nodeAt(doc, pos)),
    );
    return new Map(all.filter((_, index) => differs[index]));
  });
  if (!changes) return;
  const { doc, profile } = draft;
  const review = reviewOfPlaces(title, doc, changes, function* (chosen) {
    const plan = { changes: new Map([...changes].filter(([pos]) => chosen.has(pos))) };
    const root = yield* stage(0, 0.7, reshaping(doc.child(0), plan, habitsOf(doc, profile)));
    if ('reason' in root) return root;
    const finished = yield* stage(0.7, 1, finishing(withContent(doc, root), doc, profile));
    return { doc: withContent(doc, finished), notice: `${verb} ${countOf(chosen.size, 'row')}.` };
  });
  showReview(draft, review);
}

export function sortRows(draft: Draft, by: keyof typeof SORT_KEYS): void {
  void carryOutAll(draft, 'Sorting', sorting(draft.list.selected, by)).then(
    (done) => done && draft.list.moveTo(draft.list.store.getState().active, draft.list.store.getState().corner),
  );
}

/**
 * Rearranges the selected rows, and keeps them selected where they go. With `column`, the cursor goes to that cell of
 * the first.
 */
export function arrange(draft: Draft, arrangement: Arrangement, notice?: string, column?: number): void {
  if ('reason' in arrangement) return draft.notify(arrangement.reason);
  const { active, corner, root } = draft.list.store.getState();
  const { start, insert } = arrangement;
  const shifted = (cell: Cell): Cell => ({ ...cell, row: cell.row + start - Math.min(active.row, corner.row) });
  void carryOutAll(
    draft,
    'Rearranging',
    atOnce(() => arrangement),
    notice,
  ).then((done) => {
    if (!done) return;
    if (insert && (start <= root || start >= draft.list.extent[1])) draft.list.store.setState({ root: -1 });
    if (insert && column === undefined) draft.list.moveTo(shifted(active), shifted(corner));
    else draft.list.moveTo({ row: start, column: column ?? active.column });
  });
}

/** Shows `text` as being typed in the active cell. It goes into the document when the draft is settled. */
export function typeInCell(draft: Draft, text: string): void {
  const { rows, columns, store } = draft.list;
  const { active } = store.getState();
  const row = rows.get(active.row);
  const column = columns[active.column];
  if (!row || !column) return;
  const isChanged = column.read(row.node) !== text.trim();
  const planned = (): Plan =>
    filled({ rows, from: active.row, to: active.row }, [column], () => [text], habitsIn(draft));
  store.setState({ typed: text, corner: active });
  draft.hold({
    stored: { edit: (tr) => (isChanged ? reshapeList(planned(), habitsIn(draft))(tr) : NOTHING_TO_DO) },
    settling: () =>
      atOnce(() => {
        closeCell(draft);
        if (isChanged) carryOut(draft, planned());
        return true;
      }),
  });
}

/** Ends the typing in a cell, without taking its text in. */
export function closeCell(draft: Draft): void {
  if (draft.list.store.getState().typed === null) return;
  draft.list.store.setState({ typed: null });
  draft.release();
}

/** Where rows go that come after the row at `index`, or first if there are none. */
export function placeAfter(draft: Draft, index: number): Omit<ReturnType<typeof following>, 'at'> & { at?: number } {
  const { root } = draft.list.store.getState();
  return draft.list.hasRows
    ? following(draft.list.rows, index)
    : { at: draft.list.rows.get(root)?.pos, side: 'inside', blank: newComponent('file'), start: root + 1 };
}

/** Adds a row in the same box and the next folder. */
export function addRow(draft: Draft, after: number = draft.list.selected.to): void {
  const { at, side, blank, start } = placeAfter(draft, after);
  const node = inNextFolder(blank, draft.list.rows, start - 1, habitsIn(draft));
  const numbered = draft.list.columns.some(({ id, read }) => id.startsWith('container:') && read(node));
  const box = draft.list.columns.findIndex(({ id }) => id === 'container:box');
  if (!carryOut(draft, { insert: { nodes: [node], at, side } })) return;
  draft.list.moveTo({ row: start, column: numbered || box < 0 ? draft.list.titleColumn : box });
  draft.list.added = { doc: draft.doc, row: start };
}

/** Adds a series after the one that the cursor is in. */
export function addSeries(draft: Draft): void {
  const { added } = draft.list;
  // Enter after a series' last folder has added one more, which was not wanted after all.
  if (added?.doc === draft.doc && added.row === draft.list.store.getState().active.row) {
    draft.list.quietly(() => draft.travel('undo'));
    draft.list.moveTo({ row: added.row - 1, column: draft.list.titleColumn });
  }
  const rows = draft.list.rows;
  const { root, active } = draft.list.store.getState();
  let top = draft.list.hasRows ? rows.get(active.row) : undefined;
  while (top && top.parent !== root) top = rows.get(top.parent);
  const nodes = [newComponent(rows.get(root) ? 'subseries' : 'series')];
  if (
    carryOut(draft, {
      insert: top ? { nodes, at: top.pos, side: 'after' } : { nodes, at: rows.get(root)?.pos, side: 'inside' },
    })
  )
    draft.list.moveTo({ row: top?.end ?? root + 1, column: draft.list.titleColumn });
}

export function setCells(draft: Draft, textsAt: (offset: number) => readonly string[]): void {
  const block = draft.list.selected;
  const plan = filled(block, block.columns, textsAt, habitsIn(draft));
  if (block.to > block.from)
    void carryOutAll(
      draft,
      'Filling',
      atOnce(() => plan),
    );
  else carryOut(draft, plan);
}
