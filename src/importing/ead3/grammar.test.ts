import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { publicCopy } from '../../publish/public-copy.ts';
import { converted, drawEad3, hasEad3Grammar, pathsIn, readEad3Grammar } from '../../testing/ead3.ts';
import { libxml2Fault, libxml2Text } from '../../testing/libxml2.ts';
import { dice, forRandom } from '../../testing/random.ts';
import { sharedPath } from '../../testing/shared.ts';
import { writeText } from '../../xml/write.ts';

/** The attributes whose value is not found again as it was, each with what says it instead. */
const RESTATED = [
  [/@audience=external$/, 'It goes without saying.'],
  [/@(daotype=unknown|approximate=false)$|^(agenttype|eventtype)@value=unknown$/, 'It says nothing.'],
  [/^quantity@approximate=true$/, 'The word “approximately”'],
  [/@(colsep|rowsep|pgwide)=/, '1 or 0'],
  [/@(actuate|numeration|listtype)=|^list@mark=none$|@dsctype=otherdsctype$/, 'The spelling of EAD 2002'],
  [/@physdescstructuredtype=other/, 'The other type'],
  [/^physdescset@parallel=true$/, 'Parentheses'],
  [/^relation@relationtype=(cpf|function|resource)relation$/, 'The element and its section'],
  [/^(eventtype|maintenancestatus|publicationstatus)@value=/, 'Words, or the element `creation`'],
];

function expectNothingLost({ xml, words, values }) {
  const result = converted(xml);
  expect(libxml2Fault(result.xml)).toBeUndefined();
  expect(result.repairs.filter(({ message }) => message.includes('is not part of EAD3'))).toEqual([]);
  expect(words.filter((word) => !result.xml.includes(word))).toEqual([]);
  const lost = values
    .filter(({ value }) => !result.xml.includes(value))
    .map(({ element, attribute, value }) => `${element}@${attribute}=${value}`)
    .filter((stated) => !RESTATED.some(([pattern]) => pattern.test(stated)));
  expect(lost).toEqual([]);
  return result;
}

describe.skipIf(!hasEad3Grammar)('the EAD3 grammar', () => {
  const grammar = hasEad3Grammar ? readEad3Grammar() : undefined;
  const paths = grammar ? pathsIn(grammar) : new Map();

  test('every element and every attribute arrives, in valid EAD 2002', () => {
    const tried = new Set();
    for (const [index, path] of [...paths.values()].entries()) {
      for (let round = 0; round < 3; round++) {
        const drawn = drawEad3(grammar, path, dice(index * 3 + round), { depth: 1 + round });
        expectNothingLost(drawn);
        for (const name of drawn.elements) tried.add(name);
        for (const { element, attribute } of drawn.values) tried.add(`${element}@${attribute}`);
      }
    }
    expect(grammar.elements.size).toBeGreaterThan(160);
    expect([...grammar.elements.keys(), ...grammar.attributes].filter((name) => !tried.has(name))).toEqual([]);
  });

  test('no word for staff reaches a public copy, whichever element was marked', () => {
    forRandom(250, (random) => {
      const drawn = drawEad3(grammar, random.pick([...paths.values()]), random, { depth: 3, internalShare: 0.12 });
      const shown = writeText(publicCopy(expectNothingLost(drawn).doc));
      expect(drawn.staffWords.filter((word) => shown.includes(word))).toEqual([]);
    });
  });

  test('real files come out valid, with every word', () => {
    const wordsOf = (text) => new Set(text.match(/[\p{L}\p{N}]+/gu));
    const files = ['ead3', 'corpus/ead3'].flatMap((folder) =>
      readdirSync(sharedPath(folder)).map((name) => sharedPath(folder, name)),
    );
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const source = readFileSync(file, 'utf8');
      const { xml } = converted(readFileSync(file));
      const kept = wordsOf(xml.replace(/<\/?\w+>/g, ' '));
      expect(libxml2Fault(xml), file).toBeUndefined();
      const words = wordsOf(libxml2Text(source.replace(/<\/\w+>/g, ' $& ').replace(/\s+$/, '')));
      expect(
        [...words].filter((word) => !kept.has(word) && !xml.includes(word)),
        file,
      ).toEqual([]);
    }
  });
});
