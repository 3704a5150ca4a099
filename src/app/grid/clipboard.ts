import type { Node } from 'prosemirror-model';
import { endOf, removed } from '../../boxlist/arranging.ts';
import { BOX, withCell } from '../../boxlist/columns.ts';
import { filled, withCells } from '../../boxlist/filling.ts';
import { impliedBox, impliesBoxes } from '../../boxlist/implied-boxes.ts';
import { guessLayout } from '../../boxlist/layout.ts';
import type { Plan } from '../../boxlist/reshaping.ts';
import { outermost } from '../../boxlist/rows.ts';
import { parseTable, writeTable } from '../../boxlist/sheets.ts';
import { attribute } from '../../document/element.ts';
import { withFreeIds } from '../../document/ids.ts';
import { atOnce, mapping, type Work } from '../../document/large/work.ts';
import { countOf } from '../../ead/wording.ts';
import { offerImport } from '../lists/importing.ts';
import { useDraft } from '../stores/draft.ts';
import { arrange, carryOutAll, habits, placeAfter, setCells } from './edits.ts';
import { extent, hasRows, moveTo, selected, shownColumns, titleColumn } from './store.ts';

/** Whole rows that were copied in this draft. Pasted, they come with all that the columns do not show. */
let held:
  | { readonly draft: number; readonly text: string; readonly nodes: readonly Node[]; readonly count: number }
  | undefined;

/** The selected cells as text. With `cut`, they are emptied, and whole rows are taken out. */
export function copyCells(cut: boolean): string {
  const block = selected();
  const { rows, from, to, columns } = block;
  // Elsewhere, the first row would seem to be in the box of its new neighbour.
  const box = rows.get(from) && impliesBoxes(rows) ? impliedBox(rows, from) : '';
  const first = box ? withCell(rows.get(from)!.node, BOX, box, habits()) : undefined;
  const standingAlone = (index: number): Node => (index === from && first) || rows.get(index)!.node;
  const text = writeTable(
    Array.from({ length: to + 1 - from }, (_, offset) => standingAlone(from + offset)).map((node) =>
      columns.map(({ read }) => read(node)),
    ),
    '\t',
  );
  const whole = columns.length > 1 && columns.length === shownColumns().length;
  held = whole
    ? {
        draft: useDraft.getState().key,
        text,
        nodes: outermost(rows, from, to).map(standingAlone),
        count: endOf(block) - from,
      }
    : undefined;
  if (cut && whole)
    arrange(
      removed(block),
      `Cut ${countOf(endOf(block) - from, 'component')}. Paste puts them after the cursor’s row.`,
    );
  else if (cut) setCells(() => columns.map(() => ''));
  return text;
}

function pasteRows(nodes: readonly Node[], count: number): void {
  const { rows, to } = selected();
  const row = hasRows() ? rows.get(to) : undefined;
  const beside = row && attribute(row.node, 'level') === attribute(nodes[0]!, 'level');
  const { at, side, start } = beside ? { at: row.pos, side: 'after' as const, start: row.end } : placeAfter(to);
  const planning = atOnce(() => ({
    insert: { nodes: withFreeIds(nodes, useDraft.getState().state.doc), at, side },
    rearranges: true,
  }));
  void carryOutAll('Pasting', planning, `Pasted ${countOf(count, 'component')}.`).then(
    (done) => done && moveTo({ row: start, column: titleColumn() }),
  );
}

/** Pastes cells from the cursor on, with new rows for those past the end. A table with a header is imported. */
export function pasteCells(text: string): void {
  if (held?.draft === useDraft.getState().key && held.text.replace(/\s/g, '') === text.replace(/\s/g, ''))
    return pasteRows(held.nodes, held.count);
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
  function* planning(): Work<Plan> {
    const nodes = yield* mapping(table.slice(count), (texts) => withCells(blank, columns, texts, style));
    const { changes } = filled({ ...block, to: block.from + count - 1 }, columns, (offset) => table[offset]!, style);
    return { changes, insert: nodes.length ? { nodes, at, side } : undefined };
  }
  const corner = { row: block.from + table.length - 1, column: block.left + table[0]!.length - 1 };
  void carryOutAll('Pasting', planning(), `Pasted ${countOf(table.length, 'row')}.`).then(
    (done) => done && moveTo({ row: block.from, column: block.left }, corner),
  );
}
