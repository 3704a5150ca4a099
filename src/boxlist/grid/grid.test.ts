import { describe, expect, test } from 'vitest';
import { fromNormal } from '../../ead/dates/span.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { forRandom } from '../../testing/random.ts';
import { columnsFor, shownText, TITLE } from '../columns.ts';
import { rowsOf } from '../rows.ts';
import { inOrder, orderAfterMove, shownColumns, USUAL_LAYOUT, widthsOf } from './column-layout.ts';
import { doubtOf, withDateSettled } from './date-doubts.ts';
import { amongFound } from './shown-rows.ts';

const unitOf = (did) => rowsOf(read(findingAid(`<dsc><c><did>${did}</did></c></dsc>`)))[0].node;

test('the rows that are shown are those of a plain list', () => {
  forRandom(30, (random) => {
    const found = Array.from({ length: 40 }, (_, index) => index).filter(() => random.below(2));
    const plain = found.filter((index) => index >= 5 && index < 30);
    const shown = amongFound([5, 30], found);
    expect(shown.between(0, 40)).toEqual(plain);
    expect(plain.map((index) => shown.rowAt(shown.lineOf(index)))).toEqual(plain);
    expect(shown.hiddenIn(5, 30)).toBe(25 - plain.length);
  });
});

describe('the columns', () => {
  const all = columnsFor([]);
  const ids = (columns) => columns.map(({ id }) => id);

  test.each([200, 640, 1200, 3000])('give the title the largest share of %i pixels', (room) => {
    const columns = shownColumns(all, USUAL_LAYOUT);
    const widths = widthsOf(columns, USUAL_LAYOUT, room);
    const title = widths[columns.indexOf(TITLE)];
    expect(widths.filter((width) => width >= title)).toEqual([title]);
    expect(widths.reduce((sum, width) => sum + width)).toBeGreaterThanOrEqual(room);
  });

  test('keep their order in a finding aid with another kind of container', () => {
    const order = orderAfterMove(all, USUAL_LAYOUT, 'unittitle', 'level');
    const withReels = columnsFor([{ node: unitOf('<container type="reel">1</container>') }]);
    expect(ids(inOrder(withReels, { ...USUAL_LAYOUT, order })).slice(0, 6)).toEqual([
      'unittitle',
      'level',
      'container:box',
      'container:folder',
      'container:reel',
      'unitdate',
    ]);
  });
});

test.each([
  ['Papers<unitdate>1898</unitdate>', 'Papers'],
  ['Papers<date>1898</date>', 'Papers 1898'],
  ['Papers<unitdate>1898</unitdate>Copies', 'Papers 1898 Copies'],
  ['H<emph render="sub">2</emph>O', 'H2O'],
])('the title %s is shown as %s', (title, expected) => {
  expect(shownText(unitOf(`<unittitle>${title}</unittitle>`), TITLE)).toBe(expected);
});

describe('a date in doubt', () => {
  test.each([
    '<unitdate>1901</unitdate>',
    '<unitdate>undated</unitdate>',
    '<unitdate normal="1923-03-04">3/4/1923</unitdate>',
  ])('is not %s', (did) => expect(doubtOf(unitOf(did))).toBeUndefined());

  test.each([
    ['<unitdate>1901</unitdate><unitdate>3/4/1923</unitdate>', 2],
    ['<unittitle>Letters, <unitdate>3/4/1923</unitdate></unittitle>', 2],
    ['<unittitle>Letters, ca. <unitdate>3/4/1923</unitdate></unittitle>', 2],
    ['<unitdate>The wet summer</unitdate>', 0],
  ])('is settled in %s, and keeps its words', (did, meanings) => {
    const unit = unitOf(did);
    expect(doubtOf(unit).meanings).toHaveLength(meanings);
    const settled = withDateSettled(unit, fromNormal('1923-03-04'));
    expect(doubtOf(settled)).toBeUndefined();
    expect(settled.textContent).toBe(unit.textContent);
  });
});
