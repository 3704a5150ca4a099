import { expect, test } from 'vitest';
import { removeNode, shiftNode } from '../document/edits/arranging.ts';
import { moveComponentInto } from '../document/edits/components.ts';
import { noticeOf } from '../document/edits/notice.ts';
import { createState } from '../document/state.ts';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { applyEdits, findingAid, read } from '../testing/documents.ts';
import { forRandom } from '../testing/random.ts';
import { moved, sorting } from './arranging.ts';
import { BOX, FOLDER, TITLE } from './columns.ts';
import { filled, renumbering } from './filling.ts';
import { habitsOf } from './habits.ts';
import { impliedBoxes, impliesBoxes } from './implied-boxes.ts';
import { keepBoxes, keepOtherBoxes } from './keeping-boxes.ts';
import { reshapeList } from './reshaping.ts';
import { rowListOf, rowsOf } from './rows.ts';

const impliedBox = (rows, index) => impliedBoxes(rows, index, index + 1)[0];

const PROFILE = builtInProfile('ead2002');
const c = (title, box = '', inner = '', level = 'file') =>
  `<c level="${level}"><did>${box && `<container type="box">${box}</container>`}<unittitle>${title}</unittitle></did>${inner}</c>`;
const list = (body) => read(findingAid(`<dsc>${body}</dsc>`));
const SPARSE = list(
  c('S', '1-2', c('e', '1') + c('d') + c('c', '2') + c('b') + c('a'), 'series') +
    c('T', '', c('z', '9') + c('y'), 'series'),
);

const at = (doc, title) => rowsOf(doc).find(({ node }) => TITLE.read(node) === title).pos;
const shown = (doc) =>
  rowsOf(doc)
    .map(({ node }) => TITLE.read(node) + BOX.read(node))
    .join(' ');
const after = (doc, edit) => applyEdits(createState(doc), (tr) => edit(tr) ?? keepBoxes(tr, PROFILE)).doc;
const planned = (doc, planning) => reshapeList(complete(planning), habitsOf(doc, PROFILE));

test.each([
  ['a move to another series', moveComponentInto(at(SPARSE, 'd'), at(SPARSE, 'T')), 'S1-2 e1 c2 b a T z9 y d1'],
  ['a move of the row that starts a box', shiftNode(at(SPARSE, 'c'), 1), 'S1-2 e1 d b2 c2 a T z9 y'],
  ['deleting that row', removeNode(at(SPARSE, 'c')), 'S1-2 e1 d b2 a T z9 y'],
  ['a move within a box', shiftNode(at(SPARSE, 'b'), 1), 'S1-2 e1 d c2 a b T z9 y'],
  [
    'sorting',
    planned(SPARSE, sorting({ rows: rowListOf(SPARSE), from: 0, to: 0 }, 'title')),
    'S1-2 a2 b c2 d1 e1 T z9 y',
  ],
])('every component stays in its box after %s', (_, edit, expected) => {
  expect(shown(after(SPARSE, edit))).toBe(expected);
});

test('where only a few components have a box, the others are given none', () => {
  const doc = list(c('a') + c('b', '7') + c('c') + c('d') + c('e'));
  expect(shown(after(doc, shiftNode(at(doc, 'c'), -1)))).toBe('a c b7 d e');
});

test('a row knows its implied box, and a heading has none', () => {
  expect([2, 3, 5, 6].map((index) => impliedBox(rowListOf(SPARSE), index))).toEqual(['1', '', '2', '']);
});

test('renumbering sees a box that starts at a parent row', () => {
  const doc = list(c('a', '4') + c('b') + c('P', '5', c('c') + c('d')) + c('e', '6'));
  const block = { rows: rowListOf(doc), from: 0, to: 5 };
  const numbering = renumbering(block, { firstBox: '1', firstFolder: '1', runOn: false }, habitsOf(doc, PROFILE));
  const rows = rowsOf(applyEdits(createState(doc), planned(doc, numbering)).doc);
  expect(rows.map(({ node }) => `${BOX.read(node)}/${FOLDER.read(node)}`).join(' ')).toBe('1/1 1/2 2/ 2/1 2/2 3/1');
});

test('sorting by date reads a date at the end of a title, and says so if there is none', () => {
  const byDate = (doc) => sorting({ rows: rowListOf(doc), from: 0, to: 0 }, 'date');
  const doc = list(c('1937, Feb.-Sept.') + c('Letters, 1920') + c('1936, Aug.-Nov.'));
  expect(shown(after(doc, planned(doc, byDate(doc))))).toBe('Letters, 1920 1936, Aug.-Nov. 1937, Feb.-Sept.');
  expect(complete(byDate(list(c('b') + c('a')))).reason).toBe('None of these rows has a date to sort by.');
});

test('any move in a long list leaves every component in its box', () => {
  const boxes = (doc) => {
    const rows = rowListOf(doc);
    const said = ({ node }, index) => `${TITLE.read(node)} ${BOX.read(node) || impliedBox(rows, index)}`;
    return rows.slice().map(said).sort();
  };
  const doc = list(Array.from({ length: 400 }, (_, n) => c(`t${n}`, n % 7 ? '' : `${1 + n / 7}`)).join(''));
  forRandom(30, (random) => {
    const rows = rowListOf(doc);
    const from = 1 + random.below(390);
    const plan = moved({ rows, from, to: from + random.below(9) }, random.below(400), 'after');
    if (!plan.reason) expect(boxes(after(doc, reshapeList(plan, habitsOf(doc, PROFILE))))).toEqual(boxes(doc));
  });
});

function typed(doc, title, column, text) {
  const rows = rowListOf(doc);
  const habits = habitsOf(doc, PROFILE);
  const { tr } = createState(doc);
  const from = rows.indexAt(at(doc, title));
  reshapeList(
    filled({ rows, from, to: from }, [column], () => [text], habits),
    habits,
  )(tr);
  return { tr, kept: keepOtherBoxes(tr, PROFILE) };
}

test.each([
  ['c', BOX, '', 'S1-2 e1 d c b2 a T z9 y', 2],
  ['c', BOX, '3', 'S1-2 e1 d c3 b2 a T z9 y', 2],
  ['b', BOX, '5', 'S1-2 e1 d c2 b5 a2 T z9 y', 1],
  ['b', BOX, '2', 'S1-2 e1 d c2 b2 a T z9 y', undefined],
  ['a', BOX, '5', 'S1-2 e1 d c2 b a5 T z9 y', undefined],
  ['c', TITLE, 'x', 'S1-2 e1 d x2 b a T z9 y', undefined],
])('a changed cell of row %s leaves the other rows in their boxes', (title, column, text, expected, count) => {
  const { tr, kept } = typed(SPARSE, title, column, text);
  expect(shown(tr.doc)).toBe(expected);
  expect(kept?.count).toBe(count);
});

test('the rows that were kept can follow after all', () => {
  const { tr, kept } = typed(SPARSE, 'c', BOX, '3');
  expect(noticeOf(tr)).toBe('The rows below stay in box 2, and the first of them now states it.');
  kept.release(tr);
  expect(shown(tr.doc)).toBe('S1-2 e1 d c3 b a T z9 y');
});

test('what is inside a row goes into its new box, and that is said', () => {
  const { tr } = typed(list(c('a', '1') + c('P', '', c('b') + c('c')) + c('d')), 'P', BOX, '7');
  expect(shown(tr.doc)).toBe('a1 P7 b c d1');
  expect(noticeOf(tr)).toContain('also holds the 2 rows inside');
});

test('a folder that goes on with the numbers of a moved one stays in its own box', () => {
  const folder = (title, number, box) =>
    c(title, box).replace('<unittitle>', `<container type="folder">${number}</container><unittitle>`);
  const doc = list(folder('a', 1, '1') + folder('b', 2) + c('c') + folder('d', 3) + folder('e', 4));
  expect(shown(typed(doc, 'b', BOX, '9').tr.doc)).toBe('a1 b9 c1 d1 e');
});

test('a short list still implies its boxes after one row is kept elsewhere', () => {
  const { tr } = typed(list(c('a', '1') + c('b') + c('c') + c('d')), 'b', BOX, '5');
  expect(impliesBoxes(rowListOf(tr.doc))).toBe(true);
});

test('giving any row of a long list its own box changes the box of no other', () => {
  const boxes = (doc) => rowsOf(doc).map(({ node }, index) => BOX.read(node) || impliedBox(rowListOf(doc), index));
  const doc = list(Array.from({ length: 300 }, (_, n) => c(`t${n}`, n % 7 ? '' : `${1 + n / 7}`)).join(''));
  forRandom(20, (random) => {
    const index = random.below(300);
    expect(boxes(typed(doc, `t${index}`, BOX, '99').tr.doc)).toEqual(boxes(doc).with(index, '99'));
  });
});
