import { expect, test } from 'vitest';
import { rowListOf, rowsOf } from '../../boxlist/rows.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { applyEdits, findingAid, longList, posOf, read } from '../../testing/documents.ts';
import { forRandom } from '../../testing/random.ts';
import { validate, Validator } from '../../validation/validator.ts';
import { findPath, rootOf } from '../describe.ts';
import { removeNode } from '../edits/arranging.ts';
import { setAttribute } from '../edits/attributes.ts';
import { addComponentAfter, indentComponent } from '../edits/components.ts';
import { attribute } from '../element.ts';
import { select } from '../selector.ts';
import { createState } from '../state.ts';
import { SHELF_LENGTH, shelvesOf, sifting } from './shelves.ts';
import { stretchesOf } from './stretches.ts';
import { complete } from './work.ts';

const COUNT = 12_000;
const DID = '<unittitle>Papers</unittitle><unitdate normal="1900/1949">1900-1949</unitdate>';
const start = createState(read(findingAid(longList(COUNT), { did: DID })));
const listIn = (doc) => findPath(rootOf(doc), ['archdesc', 'dsc']).node.content;
const shelvesIn = (doc) => shelvesOf(listIn(doc)).map(({ shelf }) => shelf);

test('an edit replaces one shelf of a long list, and keeps the others', () => {
  const before = shelvesIn(start.doc);
  expect(before.length).toBeGreaterThan(2);
  expect(before.flat()).toEqual(stretchesOf(listIn(start.doc)).map(({ stretch }) => stretch));
  const pos = posOf(start.doc, 'c01', COUNT / 2);
  for (const edit of [setAttribute(pos, 'id', 'a'), addComponentAfter(pos), removeNode(pos)]) {
    const after = shelvesIn(applyEdits(start, edit).doc);
    expect([after.length, after.filter((shelf) => !before.includes(shelf)).length]).toEqual([before.length, 1]);
  }
});

test('after an edit, a search asks only the stretches of the changed shelf', () => {
  const asked = new Set();
  const withIds = sifting((stretch) => asked.add(stretch) && stretch.nodes.some((node) => attribute(node, 'id')));
  expect([...withIds(listIn(start.doc))]).toEqual([]);
  asked.clear();
  const { doc } = applyEdits(start, setAttribute(posOf(start.doc, 'c01', COUNT / 2), 'id', 'a'));
  expect([...withIds(listIn(doc))]).toHaveLength(1);
  expect(asked.size).toBeLessThan(SHELF_LENGTH * 1.5);
});

test('after edits on any shelf, the rows, paths and findings are those of a fresh reading', () => {
  const profile = builtInProfile('uma');
  const rowFacts = ({ pos, depth, parent, end }) => [pos, depth, parent, end].join();
  const facts = ({ pos, rule, message }) => `${pos} ${rule} ${message}`;
  forRandom(2, (random) => {
    const validator = Validator.live(profile);
    let state = start;
    for (let round = 0; round < 2; round++) {
      complete(validator.checking(state.doc));
      const anywhere = (name, make) => ({ at: ({ doc }) => make(posOf(doc, name, 1 + random.below(COUNT - 10))) });
      state = applyEdits(
        state,
        anywhere('c01', removeNode),
        anywhere('c01', indentComponent),
        anywhere('c01', (pos) => setAttribute(pos, 'id', 'twice')),
        anywhere('c01', (pos) => setAttribute(pos, 'level', 'series')),
        anywhere('unitdate', (pos) => setAttribute(pos, 'normal', '1800')),
      );
      const { doc } = state;
      const rows = rowsOf(doc);
      const list = rowListOf(doc);
      expect(list.slice().map(rowFacts)).toEqual(rows.map(rowFacts));
      expect(rows.findIndex(({ pos }, index) => list.indexAt(pos) !== index)).toBe(-1);
      expect(select(rootOf(doc), 'archdesc/dsc/c[@level=series]').map(({ pos }) => pos)).toEqual(
        rows.filter(({ node, depth }) => !depth && attribute(node, 'level') === 'series').map(({ pos }) => pos),
      );

      const index = complete(validator.checking(doc));
      const fresh = validate(doc.type.schema.nodeFromJSON(doc.toJSON()), profile);
      expect(index.all().map(facts)).toEqual(fresh.map(facts));
      for (const { rule, count } of index.groups) {
        const number = random.below(count);
        expect(facts(index.nth(rule, number))).toBe(facts(fresh.filter((one) => one.rule === rule)[number]));
      }
    }
  });
});

test('a date outside the dates of the collection is found on any shelf', () => {
  const places = [1, COUNT / 2, COUNT].map((index) => posOf(start.doc, 'unitdate', index));
  const { doc } = applyEdits(start, ...places.map((pos) => setAttribute(pos, 'normal', '1800')));
  const outside = validate(doc, builtInProfile('dacs')).filter(({ rule }) => rule === 'dacs/dates-within-parent');
  expect(outside.map(({ pos }) => pos)).toEqual(places);
});
