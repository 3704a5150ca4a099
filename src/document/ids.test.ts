import { expect, test } from 'vitest';
import { applyEdits, bodyOf, findingAid, posOf, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { removeNode } from './edits/arranging.ts';
import { replace } from './edits/edit.ts';
import { setFieldText } from './edits/fields.ts';
import { createState } from './state.ts';

const BOX = (id) => `<container id="${id}">1</container>`;
const did = (boxes, parents) => `${boxes}<container${parents && ` parent="${parents}"`}>2</container>`;
const putBack = (node, pos) => (tr) => {
  replace(tr, pos, pos, node);
};

test('a link loses its target with what is cut, and has it again when that is pasted', () => {
  const doc = read(findingAid('<odd><p><ref target="a">See</ref></p></odd><bioghist id="a"><p>Life</p></bioghist>'));
  const cut = applyEdits(createState(doc), removeNode(posOf(doc, 'bioghist')), setFieldText(posOf(doc, 'ref'), 'Seen'));
  expect(bodyOf(writeText(cut.doc))).toBe('<odd><p><ref>Seen</ref></p></odd>');
  const pasted = applyEdits(cut, putBack(doc.nodeAt(posOf(doc, 'bioghist')), posOf(doc, 'odd')));
  expect(bodyOf(writeText(pasted.doc))).toContain('<ref target="a">Seen</ref>');
});

test('of several references, each comes back with its own id', () => {
  const doc = read(findingAid('', { did: did(BOX('a') + BOX('b'), 'a b') }));
  const first = posOf(doc, 'container');
  const [a, b] = [0, 1].map((index) => doc.nodeAt(posOf(doc, 'container', index)));
  let state = applyEdits(createState(doc), removeNode(first), removeNode(first));
  expect(writeText(state.doc)).toContain(did('', ''));
  state = applyEdits(state, putBack(b, first));
  expect(writeText(state.doc)).toContain(did(BOX('b'), 'b'));
  state = applyEdits(state, putBack(a, first));
  expect(writeText(state.doc)).toContain(did(BOX('a') + BOX('b'), 'a b'));
});
