import type { Node } from 'prosemirror-model';
import { indexesOf } from '../../../boxlist/arranging.ts';
import { BOX, shownText, withCell } from '../../../boxlist/columns.ts';
import { filled, withCells } from '../../../boxlist/filling.ts';
import { impliedBoxes, impliesBoxes } from '../../../boxlist/implied-boxes.ts';
import { guessLayout } from '../../../importing/sheets/layout.ts';
import type { Plan } from '../../../boxlist/reshaping.ts';
import { withOwnAudience } from '../../../boxlist/rows.ts';
import { parseTable, writeTable } from '../../../boxlist/sheets.ts';
import { attribute } from '../../../document/element.ts';
import { withFreeIds } from '../../../document/ids.ts';
import { itemAt, itemOf } from '../../../document/item-at.ts';
import { atOnce, complete, mapping, type Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { sheetOfRows } from '../../../importing/sheets/sheet.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Cell } from '../../draft/list-cursor.ts';
import { offerImport } from '../files/import.ts';
import { closeEmptyFilter, placeAfter, placeBefore } from './adding.ts';
import { clearCells, replacedIn, setCells } from './cells.ts';
import { carryOutAll, habitsIn, offerInNotice } from './edits.ts';
import { passedOver, sentences, wholeRows } from './hidden-rows.ts';
import { removeRows } from './rearranging.ts';

/**
 * Gives the component of each selected row. One that is copied without the row above it takes its implied box along.
 * Otherwise, once pasted, it would seem to be in the box of its new neighbor.
 */
function standingAlone(draft: Draft): (index: number) => Node {
  const { rows, from, to, shown } = draft.list.selected;
  const implied = impliesBoxes(rows) ? impliedBoxes(rows, from, to + 1) : [];
  return (index) => {
    const { node } = itemOf(rows, index);
    const box = index === from || !shown.has(index - 1) ? implied[index - from] : '';
    return box ? withCell(node, BOX, box, habitsIn(draft)) : node;
  };
}

const ROWS_BETWEEN_PAUSES = 200;

/** The selected cells that are shown, as text. Whole rows are also remembered, to be pasted with all that is in them. */
function* copying(draft: Draft): Work<{ text: string; isWhole: boolean; notice: string }> {
  const { list } = draft;
  const block = list.selected;
  const { columns } = block;
  const nodeOf = standingAlone(draft);
  const whole = columns.length > 1 && columns.length === list.columns.length ? wholeRows(draft) : undefined;
  const remark = whole ? whole.remark : passedOver(block);
  const indexes = indexesOf(block);
  const pieces: string[] = [];
  for (let from = 0; from < indexes.length; from += ROWS_BETWEEN_PAUSES) {
    const nodes = indexes.slice(from, from + ROWS_BETWEEN_PAUSES).map(nodeOf);
    const rows = nodes.map((node) => columns.map((column) => shownText(node, column)));
    pieces.push(writeTable(rows, '\t'));
    yield from / indexes.length;
  }
  const text = pieces.join('\r\n');
  const toPaste = (index: number): Node =>
    withOwnAudience(block.rows, { ...itemOf(block.rows, index), node: nodeOf(index) });
  list.copied = whole?.count ? { text, nodes: yield* mapping(whole.tops, toPaste), count: whole.count } : undefined;
  const notice = remark ? `Copied ${countOf(whole?.count ?? indexes.length, 'row')}. ${remark}` : '';
  return { text, isWhole: !!whole, notice };
}

function takeOut(draft: Draft, isWhole: boolean): void {
  if (isWhole) removeRows(draft, (components) => `Cut ${components}, to be pasted after another row.`);
  else clearCells(draft);
}

/** The selected cells that are shown, as text. With `cut`, they are emptied, and whole rows are taken out. */
export function copyCells(draft: Draft, cut: boolean): string {
  const { text, isWhole, notice } = complete(copying(draft));
  if (cut) takeOut(draft, isWhole);
  else if (notice) draft.notify(notice);
  return text;
}

/** Copying more rows than this at once would hold up the page. */
const MANY_ROWS = 5000;

/** As `copyCells` for a long selection, with progress. Returns false if it has to be copied at once. */
export function copyBehind(draft: Draft, cut: boolean): boolean {
  const { doc } = draft;
  const { from, to, left, columns } = draft.list.selected;
  const isStillSelected = (): boolean => {
    const now = draft.list.selected;
    const isSameRange = now.from === from && now.to === to && now.left === left;
    return draft.doc === doc && isSameRange && now.columns.length === columns.length;
  };
  if (to - from < MANY_ROWS || typeof ClipboardItem === 'undefined' || !isSecureContext) return false;
  const copied = draft.waitFor('Copying', copying(draft));
  const content = copied.then((done) => {
    if (!done) throw new Error('It was canceled.');
    return new Blob([done.text], { type: 'text/plain' });
  });
  navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]).then(
    async () => {
      const done = await copied;
      // Nothing is taken out before the clipboard has it.
      if (done && cut && isStillSelected()) takeOut(draft, done.isWhole);
      else draft.notify(done?.notice || 'The rows are on the clipboard.');
    },
    () => draft.notify('Nothing was copied. To take the whole list elsewhere, download it for Excel.'),
  );
  return true;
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
    (done) => done && draft.list.goTo({ row: start, column: draft.list.titleColumn }),
  );
}

type Table = readonly (readonly string[])[];

/** Selects the cells of a table that was pasted from `first` on. */
function selectPasted({ list }: Draft, first: Cell, table: Table): void {
  list.reveal(first.row);
  const row = list.shown.rowAt(list.shown.lineOf(first.row) + table.length - 1) ?? first.row;
  list.moveTo(first, { row, column: first.column + itemAt(table, 0).length - 1 });
}

async function insertTable(draft: Draft, table: Table, { row, column }: Cell): Promise<void> {
  const columns = draft.list.columns.slice(column);
  const habits = habitsIn(draft);
  const { at, side, blank, start } = placeBefore(draft, row);
  function* planning(): Work<Plan> {
    const nodes = yield* mapping(table, (texts) => withCells(blank, columns, texts, habits));
    return { insert: { nodes, at, side } };
  }
  const done = await carryOutAll(draft, 'Pasting', planning(), `Inserted ${countOf(table.length, 'new row')}.`);
  if (done) selectPasted(draft, { row: start, column }, table);
}

/** Pastes over the rows that are shown from `first` on, with new rows for those past the end. */
async function pasteTable(draft: Draft, table: Table, first: Cell, text: string): Promise<void> {
  const { list } = draft;
  const { rows, shown } = list;
  const columns = list.columns.slice(first.column);
  const habits = habitsIn(draft);
  const [, end] = list.extent;
  const covered = shown.between(first.row, end, table.length);
  const block = { rows, shown, from: first.row, to: covered.at(-1) ?? first.row - 1 };
  const textsAt = (offset: number): readonly string[] => itemAt(table, offset);
  const { at, side, blank, start } = placeAfter(draft, end - 1);
  function* planning(): Work<Plan> {
    const nodes = yield* mapping(table.slice(covered.length), (texts) => withCells(blank, columns, texts, habits));
    return { ...filled(block, columns, textsAt, habits), insert: nodes.length ? { nodes, at, side } : undefined };
  }
  const replaced = replacedIn(block, columns, textsAt);
  const notice = sentences(`Pasted ${countOf(table.length, 'row')}.`, replaced, passedOver(block));
  if (!(await carryOutAll(draft, 'Pasting', planning(), notice))) return;
  if (table.length > covered.length) list.reveal(start);
  selectPasted(draft, first, table);
  if (!replaced) return;
  list.note({ pasted: { text, at: first } });
  offerInNotice(draft, 'Insert as new rows', () => pasteCells(draft, text, true));
}

/**
 * Pastes cells from the cursor on. A table with a header is imported. With `asNewRows`, they go above the cursor's row,
 * and if the same text has just been pasted over other cells, that is undone first.
 */
export function pasteCells(draft: Draft, text: string, asNewRows: boolean = false): void {
  const { list } = draft;
  closeEmptyFilter(draft);
  const { copied } = list;
  if (copied && copied.text.replace(/\s/g, '') === text.replace(/\s/g, ''))
    return pasteRows(draft, copied.nodes, copied.count);
  const table = parseTable(text, '\t');
  const [firstRow] = table;
  if (!firstRow) return;
  const pasted = list.aftermath?.pasted;
  if (asNewRows && pasted?.text === text) {
    list.quietly(() => draft.travel('undo'));
    return void insertTable(draft, table, pasted.at);
  }
  const block = list.selected;
  const first = { row: block.from, column: block.left };
  const sheet = sheetOfRows('', table);
  const isTooWide = table.some((row) => row.slice(list.columns.length - block.left).some(Boolean));
  if (isTooWide || (table.length > 1 && guessLayout(sheet).known > 1))
    offerImport(draft, { name: 'Pasted rows', source: { kind: 'sheets', workbook: { sheets: [sheet] } } });
  else if (asNewRows) void insertTable(draft, table, first);
  else if (table.length === 1 && firstRow.length === 1 && list.hasRows)
    setCells(draft, () => block.columns.flatMap(() => firstRow));
  else void pasteTable(draft, table, first, text);
}
