import { Transform } from 'prosemirror-transform';
import { expect, test } from 'vitest';
import { attribute, createElement, isElement, withAttribute } from '../../document/element.ts';
import { complete } from '../../document/large/work.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { forRandom } from '../../testing/random.ts';
import { FindingIndex } from '../finding-index.ts';
import { gathering, movedThrough } from './moving.ts';
import { pack, unpacked } from './packed.ts';

const components = Array.from(
  { length: 700 },
  (_, n) => `<c id="c${n}"><did><unittitle id="t${n}">Folder</unittitle></did></c>`,
);
const DOC = read(findingAid(`<dsc>${components.join('')}</dsc>`));

/** Two findings for each element that has an id, which is their message. */
function findingsIn(doc) {
  const findings = [];
  doc.descendants((node, pos) => {
    const message = isElement(node) && attribute(node, 'id');
    if (message) for (const rule of ['a', 'b']) findings.push({ severity: 'error', rule, message, pos, source: 's' });
  });
  return findings;
}

test('through any edits, each finding stays at its element or goes with it', () => {
  forRandom(5, (dice) => {
    let doc = DOC;
    let part = complete(gathering(findingsIn(doc)));
    for (let round = 0; round < 12; round++) {
      const tr = new Transform(doc);
      for (let step = 0; step < 3; step++) {
        const { pos, message } = dice.pick(findingsIn(tr.doc));
        const node = tr.doc.nodeAt(pos);
        const edits = message.startsWith('t')
          ? [
              () => tr.insert(pos + 1, doc.type.schema.text('more ')),
              () => tr.replaceWith(pos, pos + node.nodeSize, withAttribute(node, 'label', 'x')),
            ]
          : [
              () => tr.delete(pos, pos + node.nodeSize),
              () => tr.insert(pos, createElement('c')),
              () => tr.setNodeMarkup(pos, null, withAttribute(node, 'level', 'file').attrs),
            ];
        dice.pick(edits)();
      }
      doc = tr.doc;
      part = movedThrough(part, tr);
      const index = FindingIndex.EMPTY.with(part);
      const expected = findingsIn(doc);
      const one = dice.pick(expected.filter(({ rule }) => rule === 'b'));
      expect(index.all()).toEqual(expected);
      expect(index.at(one.pos)).toHaveLength(2);
      expect(index.nth('b', (expected.indexOf(one) - 1) / 2)).toEqual(one);
    }
  });
});

test('a key leaves all but one branch of each level as it was', () => {
  const findings = findingsIn(DOC);
  const part = complete(gathering(findings));
  const moved = movedThrough(part, new Transform(DOC).insert(findings[6].pos + 1, DOC.type.schema.text('x')));
  const leaves = (tree) => (tree.parts.length ? tree.parts.flatMap(leaves) : [tree]);
  expect(leaves(moved).filter((leaf) => !leaves(part).includes(leaf))).toHaveLength(1);
});

test('findings come out of their packing as they went in', () => {
  const finding = { severity: 'warning', rule: 'a', source: 's', message: 'One', element: 1 };
  const findings = [
    finding,
    { ...finding, rule: 'b', message: 'Two' },
    { ...finding, attribute: 'id' },
    { ...finding, element: 9 },
  ];
  expect([...unpacked(pack(findings))]).toEqual(findings);
});
