import { expect, test } from 'vitest';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { findAll, withReplaced } from './replacing.ts';

test.each([
  [{ text: 'mill' }, 'Mill, mills', '$&, $&s'],
  [{ text: 'mill', wholeWords: true, matchCase: true }, 'Mill mill mills', 'Mill $& mills'],
  [{ text: 'a b' }, 'x a <emph>b</emph> <emph>a  b y</emph>', 'x $& <emph>$& y</emph>'],
  [{ text: 'Roe', within: 'persname' }, 'Roe <persname>Roe</persname>', 'Roe <persname>$&</persname>'],
  [{ text: '(.)' }, 'a(.)(b)', 'a$&(b)'],
])('%j in %s', (search, given, expected) => {
  const doc = read(findingAid(`<odd><p>${given}</p></odd>`));
  expect(bodyOf(writeText(withReplaced(doc, findAll(doc, search), '$&')))).toBe(
    `<odd><p>${expected.replaceAll('&', '&amp;')}</p></odd>`,
  );
});
