import type { Node } from 'prosemirror-model';
import { endOf, removed, sorting, type Arrangement, type SORT_KEYS } from '../../boxlist/arranging.ts';
import { filled, following, inNextFolder, withCells } from '../../boxlist/filling.ts';
import { habitsOf, type Habits } from '../../boxlist/habits.ts';
import { guessLayout } from '../../boxlist/layout.ts';
import { newComponent, reshapeList, reshaping, type Plan } from '../../boxlist/reshaping.ts';
import { outermost } from '../../boxlist/rows.ts';
import { parseTable, writeTable } from '../../boxlist/sheets.ts';
import { alone, type Declined, type Edit } from '../../document/edit.ts';
import { attribute, withContent } from '../../document/element.ts';
import { withFreeIds } from '../../document/ids.ts';
import { addNotice } from '../../document/notice.ts';
import { setRoot } from '../../document/rebuild.ts';
import { atOnce, stage, type Work } from '../../document/work.ts';
import { countOf } from '../../ead/wording.ts';
import { finishing } from '../../validation/profile/finish-edit.ts';
import { offerImport } from '../lists/importing.ts';
import { perform, useDraft, workOnDraft } from '../stores/draft.ts';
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
} from './store.ts';

export const habits = (): Habits => habitsOf(useDraft.getState().state.doc, useDraft.getState().profile);

/** What the version that is kept before such a change is called. */
const MANY_ROWS = 'A change to many rows.';

/** Carries out a plan as one undo step. */
export function carryOut(plan: Plan, notice?: string): boolean {
  const edit = reshapeList(plan, habits());
  const bulk = notice ?? ((plan.changes?.size ?? 0) > 1 ? MANY_ROWS : undefined);
  return quietly(() =>
    perform(
      alone((tr) => (notice && addNotice(tr, notice), edit(tr.setMeta('keepScroll', true).setMeta('bulk', bulk)))),
    ),
  );
}

/** As `carryOut`, for a plan that may take in every row. It shows its progress, and can be cancelled. */
export async function carryOutAll(label: string, planning: Work<Plan | Declined>, notice?: string): Promise<boolean> {
  const { profile } = useDraft.getState();
  const root = await workOnDraft(label, function* (doc): Work<Node | Declined> {
    const plan = yield* stage(0, 0.3, planning);
    const changed = 'reason' in plan ? plan : yield* stage(0.3, 0.8, reshaping(doc.firstChild!, plan, habits()));
    return 'reason' in changed ? changed : yield* stage(0.8, 1, finishing(withContent(doc, changed), doc, profile));
  });
  if (!root) return false;
  const edit: Edit = (tr) => {
    if (notice) addNotice(tr, notice);
    return 'reason' in root ? root : setRoot(tr.setMeta('keepScroll', true).setMeta('bulk', notice ?? MANY_ROWS), root);
  };
  return quietly(() => perform(alone(edit)));
}

export function sortRows(by: keyof typeof SORT_KEYS): void {
  void carryOutAll('Sorting', sorting(selected(), by)).then(
    (done) => done && moveTo(useGrid.getState().active, useGrid.getState().corner),
  );
}

/** Rearranges the selected rows, and keeps them selected where they go. */
export function arrange(arrangement: Arrangement, notice?: string): void {
  if ('reason' in arrangement) return notify(arrangement.reason);
  const { active, corner, root } = useGrid.getState();
  const shift = arrangement.start - selected().from;
  if (!carryOut(arrangement, notice)) return;
  if (arrangement.insert && (arrangement.start <= root || arrangement.start >= extent()[1]))
    useGrid.setState({ root: -1 });
  const moved = { ...active, row: active.row + shift };
  moveTo(
    arrangement.insert || notice === undefined ? moved : { ...active, row: arrangement.start },
    arrangement.insert || notice === undefined ? { ...corner, row: corner.row + shift } : undefined,
  );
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
function placeAfter(
  index: number,
): ReturnType<typeof following> | (Omit<ReturnType<typeof following>, 'at'> & { at?: number }) {
  const { root } = useGrid.getState();
  return hasRows()
    ? following(currentRows(), index)
    : { at: currentRows().get(root)?.pos, side: 'inside', blank: newComponent('file'), start: root + 1 };
}

/** Adds a row in the same box and the next folder. */
export function addRow(after: number = selected().to): void {
  const { at, side, blank, start } = placeAfter(after);
  const node = inNextFolder(blank, currentRows(), start - 1, habits());
  const numbered = shownColumns().some(({ id, read }) => id.startsWith('container:') && read(node));
  const box = shownColumns().findIndex(({ id }) => id === 'container:box');
  if (carryOut({ insert: { nodes: [node], at, side } }))
    moveTo({ row: start, column: numbered || box < 0 ? titleColumn() : box });
}

/** Adds a series after the one that the cursor is in. */
export function addSeries(): void {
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

/** Whole rows that were copied in this draft. Pasted, they come with all that the columns do not show. */
let held: { readonly draft: number; readonly text: string; readonly nodes: readonly Node[] } | undefined;

/** The selected cells as text. With `cut`, they are emptied, and whole rows are taken out. */
export function copyCells(cut: boolean): string {
  const block = selected();
  const { rows, from, to, columns } = block;
  const text = writeTable(
    rows.slice(from, to + 1).map(({ node }) => columns.map(({ read }) => read(node))),
    '\t',
  );
  const whole = columns.length > 1 && columns.length === shownColumns().length;
  held = whole
    ? { draft: useDraft.getState().key, text, nodes: outermost(rows, from, to).map((index) => rows.get(index)!.node) }
    : undefined;
  if (cut && whole)
    arrange(
      removed(block),
      `Cut ${countOf(endOf(block) - from, 'component')}. Paste puts them after the cursor’s row.`,
    );
  else if (cut) setCells(() => columns.map(() => ''));
  return text;
}

function pasteRows(nodes: readonly Node[]): void {
  const { rows, to } = selected();
  const row = hasRows() ? rows.get(to) : undefined;
  const beside = row && attribute(row.node, 'level') === attribute(nodes[0]!, 'level');
  const { at, side, start } = beside ? { at: row.pos, side: 'after' as const, start: row.end } : placeAfter(to);
  if (
    carryOut(
      { insert: { nodes: withFreeIds(nodes, useDraft.getState().state.doc), at, side } },
      `Pasted ${countOf(nodes.length, 'component')}.`,
    )
  )
    moveTo({ row: start, column: titleColumn() });
}

/** Pastes cells from the cursor on, with new rows for those past the end. A table with a header is imported. */
export function pasteCells(text: string): void {
  if (held?.draft === useDraft.getState().key && held.text.replace(/\s/g, '') === text.replace(/\s/g, ''))
    return pasteRows(held.nodes);
  const table = parseTable(text, '\t');
  const block = selected();
  const columns = shownColumns().slice(block.left);
  const sheet = { name: '', rows: table };
  if (!table.length) return;
  if (
    table.some((row) => row.slice(columns.length).some(Boolean)) ||
    (table.length > 1 && guessLayout(sheet).known > 1)
  )
    return offerImport('Pasted rows', [sheet]);
  if (table.length === 1 && table[0]!.length === 1 && hasRows())
    return setCells(() => block.columns.map(() => table[0]![0]!));
  const [, end] = extent();
  const count = Math.min(table.length, Math.max(0, end - block.from));
  const style = habits();
  const { at, side, blank } = placeAfter(end - 1);
  const nodes = table.slice(count).map((texts) => withCells(blank, columns, texts, style));
  const { changes } = filled({ ...block, to: block.from + count - 1 }, columns, (offset) => table[offset]!, style);
  if (
    !carryOut(
      { changes, insert: nodes.length ? { nodes, at, side } : undefined },
      `Pasted ${countOf(table.length, 'row')}.`,
    )
  )
    return;
  moveTo(
    { row: block.from, column: block.left },
    { row: block.from + table.length - 1, column: block.left + table[0]!.length - 1 },
  );
}
