import { expect, test } from 'vitest';
import { findingAid, read } from '../testing/documents.ts';
import { parseSelector, select } from './selector.ts';

test('a long list gives the same answers wherever it stands, and the start of a path gives its own', () => {
  const folder = (title) => `<c><did><unittitle>${title}</unittitle></did></c>`;
  const doc = read(findingAid(`<dsc>${folder('A').repeat(150)}${folder('B')}</dsc>`));
  const [list] = select({ node: doc.firstChild, pos: 0 }, 'archdesc/dsc');
  const [path] = parseSelector('c/did/unittitle[=B]');
  const [title] = select(list, [path]);
  expect(doc.nodeAt(title.pos).textContent).toBe('B');
  expect(select({ ...list, pos: list.pos + 7 }, [path])).toEqual([{ node: title.node, pos: title.pos + 7 }]);
  expect(select(list, [path.slice(0, 1)])).toHaveLength(151);
});
