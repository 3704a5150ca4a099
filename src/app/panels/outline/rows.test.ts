import { expect, test } from 'vitest';
import { titleOf } from '../../../description/captions.ts';
import { complete } from '../../../document/large/work.ts';
import { findingAid, longList, posOf, read } from '../../../testing/documents.ts';
import { outlineRows, rowAt, searching } from './rows.ts';

const doc = read(findingAid(longList(3000, 1000)));
const second = posOf(doc, 'c01', 1);
const said = ({ node, depth, place, siblings }) => `${titleOf(node)}: level ${depth}, ${place} of ${siblings}`;

test('an opened series lists its components between its neighbors', () => {
  const rows = outlineRows(doc, new Map([[second, true]]));
  const first = rows.indexAt(second);
  expect([0, 1, 700, 1001].map((offset) => said(rows.get(first + offset)))).toEqual([
    'Series 2: level 1, 2 of 3',
    'Letters, no. 1001: level 2, 1 of 1000',
    'Letters, no. 1700: level 2, 700 of 1000',
    'Series 3: level 1, 3 of 3',
  ]);
});

test('an opened component in a long list leaves the places of its closed neighbors alone', () => {
  const list = read(findingAid(longList(3000, 2)));
  const rows = outlineRows(list, new Map([[posOf(list, 'c01', 700), true]]));
  const first = rows.indexAt(posOf(list, 'c01'));
  expect([699, 700, 702, 703, 1501].map((offset) => said(rows.get(first + offset)))).toEqual([
    'Series 700: level 1, 700 of 1500',
    'Series 701: level 1, 701 of 1500',
    'Letters, no. 1402: level 2, 2 of 2',
    'Series 702: level 1, 702 of 1500',
    'Series 1500: level 1, 1500 of 1500',
  ]);
  expect([rows.length - first, rows.lastFrom(list.nodeSize) - first]).toEqual([1502, 1501]);
  expect(rows.slice().every(({ pos }, index) => rows.indexAt(pos) === index)).toBe(true);
});

test('a place belongs to the innermost row in sight', () => {
  const pos = posOf(doc, 'c02', 1500) + 2;
  const titleAt = (rows) => titleOf(rows.get(rowAt(rows, pos)).node);
  expect(titleAt(outlineRows(doc, new Map()))).toBe('Series 2');
  expect(titleAt(outlineRows(doc, new Map([[second, true]])))).toBe('Letters, no. 1501');
});

test('a search finds components in closed series, at their places', () => {
  const [row, ...others] = complete(searching(doc, 'letters no. 2999')).slice();
  expect([row.pos, others.length]).toEqual([posOf(doc, 'c02', 2998), 0]);
});
