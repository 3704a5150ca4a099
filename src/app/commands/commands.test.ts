import { expect, test } from 'vitest';
import { isInternal, placedAt } from '../../document/element.ts';
import { bodyOf, longList, posOf } from '../../testing/documents.ts';
import { draftOf, retitle } from '../../testing/drafts.ts';
import { writeText } from '../../xml/write.ts';
import { DRAFT_COMMANDS } from './draft-commands.ts';
import { typeInCell } from './list/cells.ts';
import { ROW_COMMANDS } from './list/row-commands.ts';
import { COMMAND_TABLE, PALETTE_COMMAND } from './palette.ts';
import { partCommand } from './part-commands.ts';

const titlesIn = (draft) => [...writeText(draft.doc).matchAll(/<unittitle>(.*?)</g)].map(([, title]) => title).slice(1);

function listOf(count) {
  const draft = draftOf(longList(count));
  draft.list.refreshColumns();
  draft.list.moveTo({ row: 0, column: draft.list.titleColumn });
  return draft;
}

test('a command acts on the draft that it is given, and on no other', () => {
  const mine = draftOf('<odd><p>Note</p></odd>');
  const other = draftOf('<odd><p>Note</p></odd>');
  partCommand('hide').run(mine, placedAt(mine.doc, posOf(mine.doc, 'odd')));
  expect([mine, other].map(({ doc }) => bodyOf(writeText(doc)))).toEqual([
    '<odd audience="internal"><p>Note</p></odd>',
    '<odd><p>Note</p></odd>',
  ]);
});

test('a command on rows takes in the cell that is being typed first', async () => {
  const draft = listOf(2);
  typeInCell(draft, 'Diaries');
  ROW_COMMANDS.down.run(draft);
  await expect.poll(() => titlesIn(draft)).toEqual(['Letters, no. 2', 'Diaries']);
});

test('Undo takes back a cell that is being typed, and Redo brings it again', () => {
  const draft = listOf(1);
  expect(DRAFT_COMMANDS.undo.available(draft)).toBe(false);
  typeInCell(draft, 'Diaries');
  expect(DRAFT_COMMANDS.undo.available(draft)).toBe(true);
  DRAFT_COMMANDS.undo.run(draft);
  expect(titlesIn(draft)).toEqual(['Letters, no. 1']);
  DRAFT_COMMANDS.redo.run(draft);
  expect(titlesIn(draft)).toEqual(['Diaries']);
});

test('the palette offers only what can be done', () => {
  const draft = draftOf();
  const offered = () => {
    PALETTE_COMMAND.run(draft);
    return draft.screen.getState().question.choices.map(({ label }) => label);
  };
  expect(offered()).not.toContain('Undo');
  retitle(draft, 'Mill');
  expect(offered()).toContain('Undo');
});

test('no key stands for two commands in one place', () => {
  for (const place of ['In the text', 'In the list', 'On a paragraph, section or component']) {
    const keys = [...COMMAND_TABLE.Anywhere, ...COMMAND_TABLE[place]].flatMap((command) => command.keys ?? []);
    expect(keys).toEqual([...new Set(keys)]);
  }
});

test('a note that is for staff by its type does not lose its tag', () => {
  const body = '<odd><odd type="internal"><p>Note</p></odd></odd>';
  const draft = draftOf(body);
  partCommand('removeTag').run(draft, placedAt(draft.doc, posOf(draft.doc, 'odd') + 1));
  expect(draft.screen.getState().notice.text).toMatch(/for staff only/);
  expect(bodyOf(writeText(draft.doc))).toBe(body);
});

test('a row that is outdented from a staff-only series stays for staff, and the notice says so', async () => {
  const did = (title) => `<did><unittitle>${title}</unittitle></did>`;
  const draft = draftOf(`<dsc><c audience="internal">${did('Donors')}<c>${did('Gifts')}</c></c></dsc>`);
  draft.list.refreshColumns();
  draft.list.moveTo({ row: 1, column: draft.list.titleColumn });
  ROW_COMMANDS.outdent.run(draft);
  await expect.poll(() => draft.screen.getState().notice?.text).toMatch(/now marked for staff/);
  expect(draft.list.rows.slice().map(({ node, depth }) => [depth, isInternal(node)])).toEqual([
    [0, true],
    [0, true],
  ]);
});
