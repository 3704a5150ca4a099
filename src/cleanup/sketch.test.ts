import { expect, test } from 'vitest';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { withAttribute } from '../document/element.ts';
import { beforeAndAfter } from './sketch.ts';

const first = (name, body) => {
  const doc = read(findingAid(body));
  return doc.nodeAt(posOf(doc, name));
};
const shown = (before, after) =>
  beforeAndAfter({ before, after: [after] })
    .map(([change, text]) => (change ? `${change < 0 ? '-' : '+'}{${text}}` : text))
    .join('');

test('a changed word is marked as a whole', () => {
  const line = (text) => first('p', `<odd><p>${text}</p></odd>`);
  expect(shown(line('The mill 😀 of Hale'), line('The mills 😀 of Hale'))).toBe(
    'Paragraph: The -{mill}+{mills} 😀 of Hale',
  );
  expect(shown(line('Box 1'), line('1')).replaceAll(' ', '')).toBe('Paragraph:-{Box}1');
});

test('a changed attribute is shown without the parts that stay as they are', () => {
  const note = first('odd', '<odd id="a" ownKey="1"><p>Long</p><p>text</p></odd>');
  expect(shown(note, withAttribute(note, 'ownKey', undefined))).toBe('General note-{\n\u2003ownKey: 1}');
});

test('long text around a change is cut between words', () => {
  const line = (word) => first('p', `<odd><p>${'carding '.repeat(20)}${word}${' weaving'.repeat(20)}</p></odd>`);
  expect(shown(line('old'), line('new'))).toMatch(/^Paragraph: … (carding )+-\{old\}\+\{new\}( weaving)+ … $/);
});

test('a title and its date do not run together, and a code without a shape is seen', () => {
  const line = (mark) => first('p', `<odd><p>Hale${mark}s papers<date>1898</date></p></odd>`);
  expect(shown(line('\u0092'), line('’'))).toBe('Paragraph: Hale-{□}+{’}s papers 1898');
});
