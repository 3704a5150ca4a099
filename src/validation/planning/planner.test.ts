import { readFileSync } from 'node:fs';
import { Fragment } from 'prosemirror-model';
import { describe, expect, it } from 'vitest';
import { OUTSIDE } from '../../description/surroundings.ts';
import { attributesOf, isComponent, textNodes, withAttributes } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { isInSkeleton, skeletonsIn } from '../../document/large/skeletons.ts';
import { BUILT_IN, builtInProfile, readHouseProfile } from '../../profiles/built-in.ts';
import { findingAid, posOf, read } from '../../testing/documents.ts';
import { randomDescription } from '../../testing/random-description.ts';
import { forRandom, randomFindingAid } from '../../testing/random.ts';
import { corpusFiles, sharedPath } from '../../testing/shared.ts';
import { readBytes } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { FileWatch } from '../file-watch.ts';
import { Found, NodeChecker } from '../node-checker.ts';
import { Planner } from './planner.ts';

const HOUSE = readHouseProfile(
  JSON.stringify({
    format: 1,
    id: 'house',
    name: 'House',
    rules: {
      'series-title': { at: 'c[did/unittitle[~^series]]/did', needs: 'unitid' },
      'dated-1901': { at: 'c/did', needs: 'unitdate[@normal=1901]' },
      'one-bulk': { at: 'c/did', once: 'unitdate[~bulk]' },
      'bulk-last': { at: 'c/did', order: ['unitdate[!~bulk]', 'unitdate[~bulk]'] },
      'plain-year': { at: 'unitdate', attribute: 'normal', pattern: '^\\d{4}$' },
      'no-label': { at: 'container', attribute: 'label', never: true },
    },
  }),
);
const PROFILES = [HOUSE, ...BUILT_IN.map(({ id }) => builtInProfile(id))];

const WORDS = ['bulk 1920-1930', 'Series 1.', 'LETTERS AND PAPERS', '1901', 'Box  2,', '?', ' undated'];
const VALUES = ['1901', '1950/1901', 'Folder', 'internal', 'a b', '#a'];

const skeletonOf = (node) => skeletonsIn({ nodes: [node], size: node.nodeSize, component: undefined })[0];

/** A node of the same skeleton, with other words and other particular values. */
function twinOf(node, random) {
  if (node.isText) return node.text.trim() ? textNodes(random.pick(WORDS))[0] : node;
  const twin = node.copy(Fragment.from(node.children.map((child) => twinOf(child, random))));
  const other = (old) => (isInSkeleton(old.name) || !old.value.trim() ? old : { ...old, value: random.pick(VALUES) });
  return attributesOf(node).length ? withAttributes(twin, attributesOf(node).map(other)) : twin;
}

function checkerFor(doc, profile) {
  const file = fileOf(doc);
  const context = { file, profile, fileName: undefined, live: false, isDrafting: false };
  const checker = new NodeChecker(context, new FileWatch(file));
  return (node, outer, skeleton) => {
    const found = new Found();
    checker.whole(node, 0, outer, OUTSIDE, found, skeleton);
    return found.findings.map(({ rule, pos, message }) => `${pos} ${rule} ${message}`).join('\n');
  };
}

/** One component of each skeleton in `doc`, with the position of its parent. */
function specimensOf(doc) {
  const specimens = new Map();
  doc.descendants((node, pos) => {
    const skeleton = isComponent(node) && skeletonOf(node);
    if (skeleton && !specimens.has(skeleton)) specimens.set(skeleton, { node, parent: doc.resolve(pos).before() });
  });
  return [...specimens.values()];
}

/** Each specimen and its twins take turns at being the first of their skeleton, from which the plan is made. */
function expectPlansToMissNothing(doc, specimens, random) {
  for (const profile of PROFILES) {
    const [planned, unplanned] = [checkerFor(doc, profile), checkerFor(doc, profile)];
    for (const { node, parent } of specimens) {
      const outer = profile.matcher.placeAt(doc, parent);
      const alike = [twinOf(node, random), twinOf(node, random)].toSpliced(random.below(3), 0, node);
      for (const one of alike) expect(planned(one, outer, skeletonOf(one))).toBe(unplanned(one, outer, undefined));
    }
  }
}

describe('a plan', () => {
  const rulesFor = (fields) => {
    const { matcher } = builtInProfile('uma');
    const doc = read(findingAid(`<dsc><c level="file"><did>${fields}</did></c></dsc>`));
    const component = doc.nodeAt(posOf(doc, 'c'));
    const outer = matcher.placeAt(doc, posOf(doc, 'c'));
    const plan = new Planner(matcher).planFor(component.child(0), skeletonOf(component).children[0], outer);
    return plan.rules.map(({ id }) => id);
  };
  const BOX = '<container type="box">1</container>';

  it('leaves out the rules that the markup satisfies', () => {
    expect(rulesFor(`${BOX}<unittitle>Deeds</unittitle><unitdate>1901</unitdate>`)).toEqual([]);
    expect(rulesFor(`<unittitle>Deeds</unittitle>${BOX}<unitdate> </unitdate>`)).toEqual(
      expect.arrayContaining(['uma/component-overview-order', 'uma/component-date', 'uma/no-empty']),
    );
  });

  it('misses nothing in random files', () => {
    forRandom(60, (random) => {
      for (const doc of [read(randomFindingAid(random)), read(randomDescription(random))])
        expectPlansToMissNothing(doc, specimensOf(doc), random);
    });
  });

  it.skipIf(!corpusFiles().length)('misses nothing in real files', { timeout: 120_000 }, () => {
    let count = 0;
    for (const name of corpusFiles()) {
      const doc = readBytes(readFileSync(sharedPath('corpus', name)));
      if (doc instanceof Refusal) continue;
      const specimens = specimensOf(doc).filter(({ node }) => node.nodeSize < 1000);
      forRandom(1, (random) => expectPlansToMissNothing(doc, specimens.slice(0, 25), random));
      count += specimens.length;
    }
    expect(count).toBeGreaterThan(0);
  });
});
