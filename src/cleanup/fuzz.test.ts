import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { GRAMMAR } from '../ead/grammar.ts';
import { VERSION_1_ELEMENTS } from '../ead/version-1.ts';
import { withGrammarFixes } from '../testing/at-once.ts';
import { findingAid, read } from '../testing/documents.ts';
import { fixedAll, toBytes } from '../testing/fixing.ts';
import { libxml2Fault, libxml2Text } from '../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { hasShared } from '../testing/shared.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';
import { CLEAN_UPS } from './clean-ups.ts';

const NAMES = [...GRAMMAR.keys(), ...VERSION_1_ELEMENTS.keys(), 'local', 'b', 'P', 'x:y'].filter(
  (name) => !/^(ead|archdesc|eadheader|c0[4-9]|c1\d)$/.test(name),
);
const COMMON = 'p p did unittitle c c01 c02 head emph list item odd scopecontent dsc note'.split(' ');
const ATTRIBUTES = [
  'id="a"',
  'id="1"',
  'target="a"',
  'target="z"',
  'level="Sub Series"',
  'type="a b"',
  'href="x y%"',
  'normal="1931-34"',
  'own="1"',
  'render="quoted"',
  'entityref="e"',
  'langmaterial="eng"',
  'xlink:href="a"',
  'cols=""',
];
const JUNK = [
  '&',
  '<',
  '>',
  '"',
  "'",
  '&amp',
  '&nope;',
  '&eacute;',
  '&#1;',
  '\x1A',
  ']]>',
  '<!--',
  '-->',
  '--',
  '<?',
  '<![CDATA[',
  '</>',
  '<p>',
  '</p>',
  '=',
  '/',
  '<ead>',
  '</ead>',
  '\r',
];

/** Each word of the text is a number of its own, so that a loss cannot hide. */
const wordsIn = (xml) => new Set(xml.match(/w\d+w/g));

/** Fails with the first place where two long texts differ. */
function expectSame(actual, expected, hint) {
  const at = Math.max(
    0,
    [...Array(expected.length).keys()].findIndex((index) => actual[index] !== expected[index]) - 200,
  );
  expect(
    actual === expected,
    `${hint}\n${expected.slice(at, at + 400)}\nbecame\n${String(actual).slice(at, at + 400)}`,
  ).toBe(true);
}

/** Random XML that is well-formed, but may break any rule of EAD. */
function tagSoup({ pick, chance, below }) {
  let count = 0;
  const content = (depth) =>
    Array.from({ length: below(depth > 3 ? 2 : 4) + (depth ? 0 : 1) }, () => {
      if (depth > 4 || chance(0.3)) return pick([` w${count++}w `, ` w${count++}w `, '\n', ', ', '<!--c-->']);
      const name = pick(chance(0.5) ? COMMON : NAMES);
      return `<${name}${chance(0.25) ? ` ${pick(ATTRIBUTES)}` : ''}>${content(depth + 1)}</${name}>`;
    }).join('');
  const place = pick([
    '<did>',
    '</did>',
    '</did>',
    '</did>',
    '<titlestmt>',
    '</filedesc>',
    '</eadheader>',
    '<unittitle>',
  ]);
  return findingAid('', { namespaced: chance(0.3) }).replace(place, place + content(0));
}

function damaged(xml, { pick, below }) {
  const tags = [...xml.matchAll(/<[^<>]+>/g)];
  const { 0: tag, index } = pick(tags);
  const put = (text) => xml.slice(0, index) + text + xml.slice(index + tag.length);
  const at = below(tag.length + 1);
  return pick([
    () => put(''),
    () => put(tag + tag),
    () => put(pick(tags)[0]),
    () => put(tag.toUpperCase()),
    () => put(tag.replace(/["']/g, '')),
    () => put(tag.slice(0, at) + tag.slice(at + 1)),
    () => put(tag.slice(0, at) + pick(JUNK) + tag.slice(at)),
    () => put(`${tag} ${pick(JUNK)} `),
    () => (index > xml.length / 2 ? xml.slice(0, index + at) : xml),
  ])();
}

test('any well-formed content becomes valid with its words kept as text, and fixing twice is fixing once', () => {
  forRandom(400, (random) => {
    const xml = tagSoup(random);
    const [result] = fixedAll(xml, { to: random.pick([undefined, 'dtd', 'schema']) });
    const doc = read(result);
    expect(
      validate(doc).map(({ message }) => message),
      `${xml}\n${result}`,
    ).toEqual([]);
    expect(wordsIn(result), xml).toEqual(wordsIn(xml));
    // Only a word or two in the root or the header count as a slip.
    if (!/<\/(filedesc|eadheader)>(?!<(\/eadheader|archdesc))/.test(xml))
      expect(wordsIn(doc.textContent), `${xml}\n${result}`).toEqual(wordsIn(xml));
    expectSame(fixedAll(result)[0], result, 'Fixed again');
  });
});

test.skipIf(!hasShared)('any well-formed content becomes EAD that libxml2 accepts', () => {
  forRandom(400, (random) => {
    const xml = tagSoup(random);
    const [result] = fixedAll(xml, { to: random.pick([undefined, 'dtd', 'schema']) });
    expect(libxml2Fault(result), `${xml}\n${result}`).toBeUndefined();
  });
});

test('a damaged file is repaired with every word kept, or refused at a place', () => {
  let runs = 0;
  let repaired = 0;
  forRandom(400, (random) => {
    let count = 0;
    let xml = randomFindingAid(random, { size: 30 }).replace(/(?<=<(p|unittitle|item|head)>)/g, () => ` w${count++}w `);
    for (let times = random.below(4); times >= 0; times--) xml = damaged(xml, random);
    const results = fixedAll(xml);
    runs++;
    if (results.some((result) => result instanceof Refusal)) return;
    repaired++;
    for (const result of results) {
      expect(libxml2Text(result), `${xml}\n${result}`).toBeDefined();
      expectSame(fixedAll(result)[0], result, 'Fixed again');
    }
    expect(wordsIn(results.join()), `${xml}\n${results}`).toEqual(wordsIn(xml));
  });
  expect(repaired / runs).toBeGreaterThan(0.85);
});

test('random bytes in a file never crash the reader', () => {
  forRandom(300, (random) => {
    const bytes = toBytes(randomFindingAid(random, { size: 20 }));
    for (let times = random.below(12); times >= 0; times--) bytes[random.below(bytes.length)] = random.below(256);
    for (const result of fixedAll(bytes))
      expect(result instanceof Refusal ? result.message : libxml2Text(result), result).toBeDefined();
  });
});

test('no clean-up makes a valid finding aid invalid, or has more to do a second time', () => {
  const profile = builtInProfile('ead2002');
  forRandom(60, (random) => {
    const doc = withGrammarFixes(read(randomFindingAid(random)));
    for (const [name, { run }] of Object.entries(CLEAN_UPS)) {
      const once = read(writeText(complete(run(doc, profile)).doc));
      expect(countErrors(validate(once)), `${name}\n${writeText(doc)}`).toBe(countErrors(validate(doc)));
      expectSame(writeText(complete(run(once, profile)).doc), writeText(once), name);
    }
  });
});
