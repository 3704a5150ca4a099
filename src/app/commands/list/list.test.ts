import { afterEach, describe, expect, test, vi } from 'vitest';
import { BOX, TITLE } from '../../../boxlist/columns.ts';
import { draftOf } from '../../../testing/drafts.ts';
import { DRAFT_COMMANDS } from '../draft-commands.ts';
import { addRow, dropUnusedRow } from './adding.ts';
import { typeInCell } from './cells.ts';
import { copyCells, pasteCells } from './clipboard.ts';
import { COLUMN_COMMANDS } from './column-commands.ts';
import { filterRows } from './filter.ts';
import { ROW_COMMANDS } from './row-commands.ts';

const c = (title, box = '', inner = '') =>
  `<c level="${inner ? 'series' : 'file'}"><did>${box && `<container type="box">${box}</container>`}<unittitle>${title}</unittitle></did>${inner}</c>`;
const TWO_SERIES = c('S', '', c('ax') + c('b') + c('cx')) + c('T', '', c('d') + c('ex'));
const SPARSE = c('a', '1') + c('b') + c('c') + c('d', '2') + c('e') + c('f');

function listOf(body) {
  const draft = draftOf(`<dsc>${body}</dsc>`);
  draft.list.refreshColumns();
  select(draft, 0);
  return draft;
}

function select({ list }, from, to = from, column = list.titleColumn) {
  list.moveTo({ row: from, column }, { row: to, column });
}

const selectAll = ({ list }) => list.moveTo({ row: 0, column: 0 }, { row: 0, column: Infinity }, true);
const said = (rows) => rows.map(({ node }) => TITLE.read(node) + BOX.read(node)).join(' ');
const all = ({ list }) => said(list.rows.slice());
const inSight = ({ list }) => said(list.shown.between(0, Infinity).map((index) => list.rows.get(index)));
const notice = (draft) => draft.screen.getState().notice;
const done = () => new Promise((resolve) => setTimeout(resolve));
const BOX_COLUMN = 1;

afterEach(() => vi.unstubAllGlobals());

test('the setting of the first release opens, and keeps its hidden columns when more is stored', () => {
  const items = { 'fondly.grid': '{"format":1,"hidden":["level","odd"]}' };
  vi.stubGlobal('localStorage', {
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => Object.assign(items, { [key]: value }),
  });
  const draft = listOf(SPARSE);
  expect(draft.list.columns[0]).toMatchObject({ label: 'Box' });
  COLUMN_COMMANDS.left.run(draft);
  COLUMN_COMMANDS.wider.run(draft);
  const { list } = listOf(SPARSE);
  expect(list.titleColumn).toBe(1);
  expect(list.store.getState().layout).toMatchObject({ hidden: ['level', 'odd'], widths: { unittitle: 264 } });
});

describe('pasting', () => {
  test('over other rows says what it replaced, and offers new rows instead', async () => {
    const draft = listOf(TWO_SERIES);
    select(draft, 2);
    pasteCells(draft, 'm\nn\n');
    await done();
    expect(notice(draft).text).toBe('Pasted 2 rows. Replaced 2 cells in 2 rows, such as “b”.');
    notice(draft).action.run();
    await done();
    expect(all(draft)).toBe('S ax m n b cx T d ex');
    draft.travel('undo');
    expect(all(draft)).toBe('S ax b cx T d ex');
  });

  test('as new rows above a series puts them with the folders before it', async () => {
    const draft = listOf(TWO_SERIES);
    select(draft, 4);
    pasteCells(draft, 'm', true);
    await done();
    expect(draft.list.rows.get(4).parent).toBe(0);
    expect(all(draft)).toBe('S ax b cx m T d ex');
  });

  test.each([
    [false, 'a1 m9 c1 d2 e f'],
    [true, 'a1 m9 b1 c d2 e f'],
  ])('a row with a box leaves the others in their implied boxes', async (asNewRows, expected) => {
    const draft = listOf(SPARSE);
    select(draft, 1, 1, BOX_COLUMN);
    pasteCells(draft, '9\t\tm', asNewRows);
    await done();
    expect(all(draft)).toBe(expected);
  });
});

test('typing over words says what they were', () => {
  const draft = listOf(SPARSE);
  typeInCell(draft, 'Maps');
  draft.settleNow();
  expect(notice(draft)).toMatchObject({ text: 'Replaced “a”.', action: { label: 'Undo' } });
});

test('a new row takes a box of its own, and moving the rest is an offer', () => {
  const draft = listOf(SPARSE);
  addRow(draft, BOX_COLUMN);
  typeInCell(draft, '9');
  draft.settleNow();
  expect(all(draft)).toBe('a1 9 b1 c d2 e f');
  expect(notice(draft).action.label).toBe('Move those 2 rows too');
  ROW_COMMANDS.moveKept.run(draft);
  expect(all(draft)).toBe('a1 9 b c d2 e f');
});

describe('a fold', () => {
  function folded() {
    const draft = listOf(TWO_SERIES);
    ROW_COMMANDS.fold.run(draft);
    return draft;
  }

  test('stays with its series when that is moved, renamed or put back', async () => {
    const draft = folded();
    ROW_COMMANDS.down.run(draft);
    await done();
    expect(inSight(draft)).toBe('T d ex S');
    expect(notice(draft).text).toBe('3 rows hidden in a fold went along.');
    typeInCell(draft, 'R');
    draft.settleNow();
    expect(inSight(draft)).toBe('T d ex R');
    draft.travel('undo');
    draft.travel('undo');
    expect(inSight(draft)).toBe('S T d ex');
  });

  test('keeps its rows from being filled, pasted over or copied as cells', async () => {
    const draft = folded();
    select(draft, 0, 5);
    expect(copyCells(draft, false).split(/\s+/).filter(Boolean)).toEqual(['S', 'T', 'd']);
    expect(notice(draft).text).toBe('Copied 3 rows. 3 hidden rows were left out.');
    ROW_COMMANDS.fillDown.run(draft);
    await done();
    expect(all(draft)).toBe('S ax b cx S S ex');
    pasteCells(draft, 'm\nn');
    await done();
    expect(all(draft)).toBe('m ax b cx n S ex');
    expect(notice(draft).text).toContain('3 hidden rows were left out.');
  });

  test('is deleted with its series, which is said', async () => {
    const draft = folded();
    ROW_COMMANDS.delete.run(draft);
    await done();
    expect(notice(draft).text).toBe('Deleted 4 components. That includes 3 rows hidden in a fold.');
    expect(inSight(draft)).toBe('T d ex');
  });

  test('opens for a row that is added to it', () => {
    const draft = folded();
    addRow(draft);
    dropUnusedRow(draft);
    expect(inSight(draft)).toBe('S ax b cx T d ex');
  });
});

test('Export takes back a new row that was never used, wherever the cursor is', () => {
  const draft = listOf(c('a', '1') + c('b', '1'));
  select(draft, 1);
  addRow(draft);
  select(draft, 0);
  DRAFT_COMMANDS.export.run(draft);
  expect(all(draft)).toBe('a1 b1');
});

describe('the filter', () => {
  async function filtered(query, body = TWO_SERIES) {
    const draft = listOf(body);
    await filterRows(draft, query);
    return draft;
  }

  test('finds a box by its number, implied or not', async () => {
    expect(inSight(await filtered('Box 2', SPARSE))).toBe('d2 e f');
  });

  test('goes on showing a row that is changed or added', async () => {
    const draft = await filtered('x');
    typeInCell(draft, 'a');
    ROW_COMMANDS.addRow.run(draft);
    typeInCell(draft, '7');
    draft.settleNow();
    expect(inSight(draft)).toBe('a 7 cx ex');
  });

  test('lets only its rows be deleted or restricted', async () => {
    const draft = await filtered('x');
    selectAll(draft);
    ROW_COMMANDS.restrict.run(draft);
    expect(draft.screen.getState().dialog.units).toHaveLength(3);
    ROW_COMMANDS.delete.run(draft);
    await done();
    expect(all(draft)).toBe('S b T d');
    expect(notice(draft).text).toBe('Deleted 3 components. 3 hidden rows were left out.');
  });

  test('keeps a series whose rows it hides from being deleted or moved', async () => {
    const draft = await filtered('series');
    ROW_COMMANDS.delete.run(draft);
    expect(notice(draft).text).toBe('1 row with hidden rows inside was not taken.');
    ROW_COMMANDS.down.run(draft);
    await done();
    expect(notice(draft).action.label).toBe('Clear the filter');
    expect(all(draft)).toBe('S ax b cx T d ex');
  });
});

test('a series is added at the top level, and a subseries within it, whatever part is shown', () => {
  const draft = listOf(TWO_SERIES);
  draft.list.store.setState({ root: 0 });
  select(draft, 1);
  ROW_COMMANDS.addSeries.run(draft);
  ROW_COMMANDS.addSubseries.run(draft);
  expect(draft.list.rows.slice(4, 7).map(({ depth }) => depth)).toEqual([0, 1, 0]);
  expect(draft.list.store.getState()).toMatchObject({ root: -1, active: { row: 5 } });
});
