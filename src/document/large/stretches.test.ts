import { describe, expect, test } from 'vitest';
import { rowListOf, rowsOf } from '../../boxlist/rows.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { Journal } from '../../storage/stored-text.ts';
import { applyEdits, findingAid, longList, posOf, read } from '../../testing/documents.ts';
import { forRandom } from '../../testing/random.ts';
import { validate, Validator } from '../../validation/validator.ts';
import { writeNodes, writeText, writingPieces } from '../../xml/write.ts';
import { childrenOf, findPath, rootOf } from '../describe.ts';
import { removeNode } from '../edits/arranging.ts';
import { setAttribute } from '../edits/attributes.ts';
import { addComponentAfter, indentComponent, outdentComponent } from '../edits/components.ts';
import { setFieldText } from '../edits/fields.ts';
import { isComponent, nameOf } from '../element.ts';
import { fileOf } from '../file-facts.ts';
import { idsIn } from '../ids.ts';
import { elidedParts } from '../scope.ts';
import { select } from '../selector.ts';
import { createState } from '../state.ts';
import { sharedEnds } from './shared-ends.ts';
import { LARGE, sharedChildren, stretchesOf } from './stretches.ts';
import { complete } from './work.ts';

const DID = '<unittitle>Papers</unittitle><unitdate normal="1900/1948">1900-1948</unitdate>';
const long = (count, perSeries = 0) => read(findingAid(longList(count, perSeries), { did: DID }));
const written = (doc) => ({ doc, pieces: complete(writingPieces(doc)) });
const listOf = (doc) => findPath(rootOf(doc), ['archdesc', 'dsc']);
const stretchesIn = (doc) => stretchesOf(listOf(doc).node.content).map(({ stretch }) => stretch);

function all(doc, test) {
  const found = [];
  doc.descendants((node, pos) => {
    if (test(node)) found.push(pos);
  });
  return found;
}

/** Gives `check` a long finding aid after each of some random edits. */
function afterEdits(runs, start) {
  forRandom(runs, (random) => {
    let state = createState(long(700, random.pick([0, 0, 20, 300])));
    const check = start(random);
    for (let step = 0; step < 6; step++) {
      check(state.doc);
      const pos = random.pick(all(state.doc, isComponent));
      const edit = random.pick([
        removeNode(pos),
        addComponentAfter(pos),
        indentComponent(pos),
        outdentComponent(pos),
        setAttribute(pos, 'id', random.pick(['a', 'b'])),
        setAttribute(pos, 'level', random.pick(['series', 'nonsense', undefined])),
        setFieldText(random.pick(all(state.doc, (node) => nameOf(node) === 'unittitle')), random.pick(['', 'Deeds'])),
      ]);
      const next = applyEdits(state, edit);
      if (next.doc) state = next;
    }
  });
}

test('an edit replaces one stretch of a long list, and keeps the others', () => {
  const state = createState(long(2000));
  const before = stretchesIn(state.doc);
  const pos = posOf(state.doc, 'c01', 1000);
  for (const edit of [setAttribute(pos, 'id', 'a'), addComponentAfter(pos), removeNode(pos)]) {
    const after = stretchesIn(applyEdits(state, edit).doc);
    expect([after.length, after.filter((stretch) => !before.includes(stretch)).length]).toEqual([before.length, 1]);
  }
  expect(Math.max(...before.map(({ size }) => size))).toBeLessThan(LARGE * 2);
});

describe('after any edits of a long list', () => {
  test('positions, paths and ids are those that counting finds', () => {
    afterEdits(6, () => (doc) => {
      const children = childrenOf(listOf(doc));
      for (const [index, { node, pos }] of children.entries())
        if (doc.resolve(pos).index() !== index || doc.resolve(pos + node.nodeSize - 1).parent !== node)
          throw new Error(`Child ${index} is not found at ${pos}`);
      expect(
        elidedParts(listOf(doc))
          .slice()
          .map(({ pos }) => pos),
      ).toEqual(children.map(({ pos }) => pos));
      expect(select(rootOf(doc), '//dsc/c[@level=file]').map(({ pos }) => pos)).toEqual(
        children
          .filter(({ node }) => node.attrs.attributes.some(({ value }) => value === 'file'))
          .map(({ pos }) => pos),
      );
      expect([...idsIn(doc)].sort()).toEqual([...new Set(writeText(doc).match(/(?<= id=")\w/g))].sort());
    });
  });

  test('the children that two versions share are those that comparing finds', () => {
    afterEdits(6, () => {
      const versions = [];
      return (doc) => {
        const { node } = listOf(doc);
        expect(
          stretchesIn(doc)
            .flatMap(({ nodes }) => nodes)
            .every((one, index) => one === node.child(index)),
        ).toBe(true);
        versions.push(node);
        for (const old of versions) expect(sharedChildren(old, node)).toEqual(sharedEnds(old.children, node.children));
      };
    });
  });

  test('the lazy rows are the rows', () => {
    const facts = ({ pos, depth, parent, end }) => [pos, depth, parent, end].join();
    afterEdits(6, (random) => (doc) => {
      const list = rowListOf(doc);
      const rows = rowsOf(doc);
      const index = random.below(rows.length);
      expect([list.indexAt(rows[index].pos), list.indexAt(rows[index].pos + 1), list.get(-1)]).toEqual([
        index,
        -1,
        undefined,
      ]);
      expect(list.slice().map(facts)).toEqual(rows.map(facts));
    });
  });

  test('what is written from kept pieces, and what the journal stores, is the XML of the document', () => {
    afterEdits(6, () => {
      const journal = new Journal();
      let xml = '';
      return (doc) => {
        const change = journal.next(written(doc));
        if (change === 'whole') xml = written(doc).pieces.join('');
        else if (change) xml = xml.slice(0, change[0]) + change[2] + xml.slice(change[0] + change[1]);
        expect(xml === writeNodes([doc.firstChild], fileOf(doc))).toBe(true);
      };
    });
  });

  test('the findings are those of a fresh check, however they are asked for', () => {
    const profile = builtInProfile('uma');
    const facts = ({ pos, rule, message }) => `${pos} ${rule} ${message}`;
    afterEdits(5, (random) => {
      const validator = Validator.live(profile);
      return (doc) => {
        // A check that is dropped half way must do no harm.
        validator.checking(doc).next();
        const index = complete(validator.checking(doc));
        const fresh = validate(doc.type.schema.nodeFromJSON(doc.toJSON()), profile);
        expect(index.all().map(facts)).toEqual(fresh.map(facts));
        const from = random.below(doc.nodeSize);
        const to = from + random.pick([1, 90, 9000]);
        const inside = fresh.filter(({ pos }) => pos >= from && pos < to);
        expect(index.within(from, to).map(facts)).toEqual(inside.map(facts));
        expect(index.worstIn(from, to)).toBe(
          ['error', 'warning'].find((worst) => inside.some(({ severity }) => severity === worst)),
        );
        for (const { rule, count } of index.groups) {
          const own = fresh.filter((finding) => finding.rule === rule);
          const number = random.below(count);
          expect([count, facts(index.nth(rule, number)), index.nth(rule, count)], rule).toEqual([
            own.length,
            facts(own[number]),
            undefined,
          ]);
        }
      };
    });
  });
});

test('a key stores only the letters that it changed', () => {
  const state = createState(long(2000));
  const journal = new Journal();
  journal.next(written(state.doc));
  const edited = applyEdits(state, setFieldText(posOf(state.doc, 'unittitle', 1000), 'Letters, no. 1000 x'));
  expect(journal.next(written(edited.doc)).slice(1)).toEqual([0, ' x']);
});

test('while typing, a wrong date marks its first thousand components and counts the rest; a report lists them all', () => {
  const doc = read(findingAid(longList(1200), { did: '<unitdate normal="1800">1800</unitdate>' }));
  const profile = builtInProfile('dacs');
  const outside = (findings) => findings.filter(({ rule }) => rule === 'dacs/dates-within-parent');
  const marked = outside(Validator.live(profile).check(doc));
  expect([marked.length, marked.at(-1).message]).toEqual([1000, expect.stringContaining('200 more after it')]);
  expect(outside(validate(doc, profile))).toHaveLength(1200);
});

test('a check of a long list pauses often, and its share only rises', () => {
  const shares = [...new Validator().checking(long(3000, 500))];
  expect(shares.length).toBeGreaterThan(20);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
