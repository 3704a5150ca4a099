import { Fragment, type Node } from 'prosemirror-model';
import { expect, test, vi } from 'vitest';
import { findingAid, read } from '../../testing/documents.ts';
import { measuringChange } from './change-size.ts';
import { complete } from './work.ts';

const sizeOfChange = (before: Node, after: Node): number => complete(measuringChange(before, after));

const row = (title: string, level: string = 'file'): string =>
  `<c level="${level}"><did><unittitle>${title}</unittitle></did></c>`;
const titles = (count: number): string[] => Array.from({ length: count }, (_, index) => `Row ${index}`);
const list = (rows: string[]): Node => read(findingAid(`<dsc>${rows.join('')}</dsc>`));
const DOC = list(titles(1000).map((title) => row(title)));

/** `node` with other rows in its container list. All else is shared, as after an edit. */
function withRows(node: Node, change: (rows: readonly Node[]) => readonly Node[]): Node {
  if (node.attrs.name === 'dsc') return node.copy(Fragment.from([...change(node.children)]));
  if (node.childCount === 0 || node.isTextblock) return node;
  return node.copy(Fragment.from(node.children.map((child) => withRows(child, change))));
}

function rowNode(xml: string): Node {
  const rows: Node[] = [];
  list([xml]).descendants((node) => void (node.attrs.name === 'c' && rows.push(node)));
  return rows[0]!;
}

const sizeAfter = (change: (rows: readonly Node[]) => readonly Node[]): number =>
  sizeOfChange(DOC, withRows(DOC, change));

test('equal documents do not differ, whether or not they share nodes', () => {
  expect(sizeOfChange(DOC, DOC)).toBe(0);
  expect(sizeOfChange(DOC, list(titles(1000).map((title) => row(title))))).toBe(0);
});

test('a changed text or attribute is one line', () => {
  expect(sizeAfter((rows) => rows.with(500, rowNode(row('Other'))))).toBe(1);
  expect(sizeAfter((rows) => rows.with(500, rowNode(row('Row 500', 'item'))))).toBe(1);
});

test('changes in 300 places are 300 lines', () => {
  const other = rowNode(row('Other'));
  expect(sizeAfter((rows) => rows.map((old, index) => (index < 900 && index % 3 === 0 ? other : old)))).toBe(300);
});

test('added and removed rows count with all their lines', () => {
  const series = rowNode(`<c><did><unittitle>S</unittitle></did>${row('a')}${row('b')}</c>`);
  expect(sizeAfter((rows) => rows.toSpliced(10, 0, series))).toBe(3);
  expect(sizeAfter((rows) => rows.toSpliced(10, 200))).toBe(200);
  expect(sizeAfter((rows) => rows.filter((_, index) => index % 5 > 0))).toBe(200);
});

test('sorting counts the rows that moved, and not those that they passed', () => {
  expect(sizeAfter((rows) => rows.slice(0, 200).reverse().concat(rows.slice(200)))).toBeGreaterThanOrEqual(200);
  expect(sizeAfter((rows) => rows.slice(1).concat(rows.slice(0, 1)))).toBe(2);
  expect(sizeAfter((rows) => rows.slice(-1).concat(rows.slice(0, -1)))).toBe(2);
});

test('rows that both states share are not looked into', () => {
  const other = rowNode(row('Other'));
  const after = withRows(DOC, (rows) => rows.with(1, other).with(998, other));
  const compared = vi.spyOn(Object.getPrototypeOf(DOC) as Node, 'sameMarkup');
  expect(sizeOfChange(DOC, after)).toBe(2);
  expect(compared.mock.calls.length).toBeLessThan(50);
  compared.mockRestore();
});
