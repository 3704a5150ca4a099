import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { bodyOf, findingAid, longList, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { findingAll, replacingAll } from './replacing.ts';

const replaced = (doc, search, text) => complete(replacingAll(doc, complete(findingAll(doc, search)), text));

test.each([
  [{ text: 'mill' }, 'Mill, mills', '$&, $&s'],
  [{ text: 'mill', wholeWords: true, matchCase: true }, 'Mill mill mills', 'Mill $& mills'],
  [{ text: 'a b' }, 'x a <emph>b</emph> <emph>a  b y</emph>', 'x $& <emph>$& y</emph>'],
  [{ text: 'Roe', within: 'persname' }, 'Roe <persname>Roe</persname>', 'Roe <persname>$&</persname>'],
  [{ text: '(.)' }, 'a(.)(b)', 'a$&(b)'],
])('%j in %s', (search, given, expected) => {
  const doc = read(findingAid(`<odd><p>${given}</p></odd>`));
  expect(bodyOf(writeText(replaced(doc, search, '$&')))).toBe(`<odd><p>${expected.replaceAll('&', '&amp;')}</p></odd>`);
});

test('a long list is searched with pauses, and only where the search is meant', () => {
  const xml = findingAid(longList(2000, 700));
  const search = { text: 'Letters', within: 'dsc' };
  expect([...findingAll(read(xml), search)].length).toBeGreaterThan(10);
  expect(writeText(replaced(read(xml), search, 'Deeds')) === xml.replaceAll('Letters', 'Deeds')).toBe(true);
  expect(complete(findingAll(read(xml), { ...search, within: 'container' }))).toEqual([]);
});
