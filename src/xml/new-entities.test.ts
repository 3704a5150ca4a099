import { expect, test } from 'vitest';
import { fileOf } from '../document/file-facts.ts';
import { bodyOf, findingAid, posOf, read, stateOf } from '../testing/documents.ts';
import { markupIn, withEntityAt, withNewEntity } from './new-entities.ts';
import { writeText } from './write.ts';

const entity = (text, more = {}) => ({ name: 'home', text, isInFile: false, ...more });

test.each([
  ['<odd><p>At |.</p></odd>', 'Hale & "Roe" 5%', '<odd><p>At &home;.</p></odd>'],
  ['<odd><p>A|</p></odd>', '<p>B</p>', '<odd><p>A</p>&home;</odd>'],
  ['<odd><p>A|</p></odd>', '<userestrict><p>B</p></userestrict>', '<odd><p>A</p></odd>&home;'],
])('at %s the text %s goes where it may stand', (body, text, expected) => {
  const { doc, selection } = stateOf(findingAid(body));
  const xml = writeText(withNewEntity(doc, entity(text), selection));
  expect(bodyOf(xml)).toBe(expected);
  expect(read(xml).textContent).toContain(text.replace(/<.*?>/g, ''));
});

test.each([
  ['<odd><p>At |R&amp;D <emph>Hall</emph>|.</p></odd>', '<odd><p>At &home;.</p></odd>'],
  ['<odd><p>A|a</p><p>B|b</p><p>C</p></odd>', '<odd>&home;<p>C</p></odd>'],
])('the selection in %s becomes a shared text, and reads as before', (body, expected) => {
  const { doc, selection } = stateOf(findingAid(body));
  const shared = withNewEntity(doc, entity(markupIn(doc, selection)), selection);
  expect(bodyOf(writeText(shared))).toBe(expected);
  expect(shared.textContent).toBe(doc.textContent);
});

test.each(['', '<!DOCTYPE ead SYSTEM "ead.dtd">', '<!DOCTYPE ead [\n<!ENTITY a "]>">\n]>'])(
  'a part goes into a file of its own after the prolog %j',
  (prolog) => {
    const doc = read(findingAid('<odd><p>Ours</p></odd>', { prolog }));
    const from = posOf(doc, 'odd');
    const range = { from, to: from + doc.nodeAt(from).nodeSize };
    const shared = withNewEntity(doc, entity(markupIn(doc, range), { isInFile: true }), range);
    expect(bodyOf(writeText(shared))).toBe('&home;');
    expect(writeText(shared)).toContain(
      '<!ENTITY home PUBLIC "-//Local//TEXT (home)//EN" "../shared/entities/home.xml">',
    );
    expect([...fileOf(shared).doctype.files.values()]).toEqual(['<odd><p>Ours</p></odd>']);
  },
);

test('a shared text that exists is inserted without replacing the selection', () => {
  const { doc, selection } = stateOf(findingAid('<odd><p>|At |</p></odd>'));
  const declared = withNewEntity(doc, entity('Hale'));
  expect(bodyOf(writeText(withEntityAt(declared, 'home', selection)))).toBe('<odd><p>At &home;</p></odd>');
});

test.each([
  [entity('A', { name: 'my home' }), {}, 'starts with a letter'],
  [entity('A', { name: 'amp' }), {}, 'already in use'],
  [entity(' '), {}, 'is empty'],
  [entity('A'), { namespaced: true }, 'with a namespace'],
  [entity('<eadid>A</eadid>'), {}, 'cannot stand here'],
])('%j is refused with a reason', (wanted, options, reason) => {
  const { doc, selection } = stateOf(findingAid('<odd><p>|</p></odd>', options));
  expect(withNewEntity(doc, wanted, selection).message).toContain(reason);
});
