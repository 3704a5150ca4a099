import type { Node } from 'prosemirror-model';
import { endOf, removed } from '../../../boxlist/arranging.ts';
import { BOX, withCell } from '../../../boxlist/columns.ts';
import { filled, withCells } from '../../../boxlist/filling.ts';
import { impliedBox, impliesBoxes } from '../../../boxlist/implied-boxes.ts';
import { guessLayout } from '../../../boxlist/layout.ts';
import type { Plan } from '../../../boxlist/reshaping.ts';
import { outermost } from '../../../boxlist/rows.ts';
import { parseTable, writeTable } from '../../../boxlist/sheets.ts';
import { attribute } from '../../../document/element.ts';
import { withFreeIds } from '../../../document/ids.ts';
import { itemAt, itemOf } from '../../../document/item-at.ts';
import { atOnce, mapping, type Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Draft } from '../../draft/draft.ts';
import { arrange, carryOutAll, habitsIn, placeAfter, setCells } from './edits.ts';
import { offerImport } from './spreadsheets.ts';

/** The selected cells as text. With `cut`, they are emptied, and whole rows are taken out. */
export function copyCells(draft: Draft, cut: boolean): string {
  const block = draft.list.selected;
  const { rows, from, to, columns } = block;
  // The first row takes its implied box along. Otherwise, once pasted, it would seem to be in the box of the row above.
  const box = rows.get(from) && impliesBoxes(rows) ? impliedBox(rows, from) : '';
  const first = box ? withCell(itemOf(rows, from).node, BOX, box, habitsIn(draft)) : undefined;
  const standingAlone = (index: number): Node => (index === from && first) || itemOf(rows, index).node;
  const text = writeTable(
    Array.from({ length: to + 1 - from }, (_, offset) => standingAlone(from + offset)).map((node) =>
      columns.map(({ read }) => read(node)),
    ),
    '\t',
  );
  const whole = columns.length > 1 && columns.length === draft.list.columns.length;
  draft.list.copied = whole
    ? {
        text,
        nodes: outermost(rows, from, to).map(standingAlone),
        count: endOf(block) - from,
      }
    : undefined;
  if (cut && whole)
    arrange(
      draft,
      removed(block),
      `Cut ${countOf(endOf(block) - from, 'component')}. Paste puts them after the cursor’s row.`,
    );
  else if (cut) setCells(draft, () => columns.map(() => ''));
  return text;
}

function pasteRows(draft: Draft, nodes: readonly Node[], count: number): void {
  const { rows, to } = draft.list.selected;
  const row = draft.list.hasRows ? rows.get(to) : undefined;
  const beside = row && attribute(row.node, 'level') === attribute(itemAt(nodes, 0), 'level');
  const { at, side, start } = beside ? { at: row.pos, side: 'after' as const, start: row.end } : placeAfter(draft, to);
  const planning = atOnce(() => ({
    insert: { nodes: withFreeIds(nodes, draft.doc), at, side },
    rearranges: true,
  }));
  void carryOutAll(draft, 'Pasting', planning, `Pasted ${countOf(count, 'component')}.`).then(
    (done) => done && draft.list.moveTo({ row: start, column: draft.list.titleColumn }),
  );
}

/** Pastes cells from the cursor on, with new rows for those past the end. A table with a header is imported. */
export function pasteCells(draft: Draft, text: string): void {
  const { copied } = draft.list;
  if (copied && copied.text.replace(/\s/g, '') === text.replace(/\s/g, ''))
    return pasteRows(draft, copied.nodes, copied.count);
  const table = parseTable(text, '\t');
  const block = draft.list.selected;
  const columns = draft.list.columns.slice(block.left);
  const sheet = { name: '', rows: table };
  const [firstRow] = table;
  if (!firstRow) return;
  if (
    table.some((row) => row.slice(columns.length).some(Boolean)) ||
    (table.length > 1 && guessLayout(sheet).known > 1)
  )
    return offerImport(draft, 'Pasted rows', [sheet]);
  if (table.length === 1 && firstRow.length === 1 && draft.list.hasRows)
    return setCells(draft, () => block.columns.flatMap(() => firstRow));
  const [, end] = draft.list.extent;
  const count = Math.min(table.length, Math.max(0, end - block.from));
  const style = habitsIn(draft);
  const { at, side, blank } = placeAfter(draft, end - 1);
  function* planning(): Work<Plan> {
    const nodes = yield* mapping(table.slice(count), (texts) => withCells(blank, columns, texts, style));
    const { changes } = filled(
      { ...block, to: block.from + count - 1 },
      columns,
      (offset) => itemAt(table, offset),
      style,
    );
    return { changes, insert: nodes.length ? { nodes, at, side } : undefined };
  }
  const corner = { row: block.from + table.length - 1, column: block.left + firstRow.length - 1 };
  void carryOutAll(draft, 'Pasting', planning(), `Pasted ${countOf(table.length, 'row')}.`).then(
    (done) => done && draft.list.moveTo({ row: block.from, column: block.left }, corner),
  );
}
