import { expect, test } from 'vitest';
import { SHAPES } from '../../bench/generate-shapes.js';
import { builtInProfile } from '../profiles/built-in.ts';
import { hasShared } from '../testing/shared.ts';
import { libxml2Fault } from '../testing/libxml2.ts';
import { openBytes } from '../xml/open.ts';
import { readText } from '../xml/read.ts';
import { writeText } from '../xml/write.ts';
import { transform } from './pipeline.ts';

function fixed(xml) {
  const [{ doc }] = openBytes(new TextEncoder().encode(xml)).findingAids;
  return writeText(
    transform(doc, { profile: builtInProfile('ead2002'), fix: true, to: 'schema', apply: [] }, () => {}),
  );
}

const numbersIn = (xml) => xml.replace(/<[^>]*>/g, ' ').match(/\d+/g);

test.skipIf(!hasShared).each(Object.keys(SHAPES))(
  '%s: valid after the fixes, with the words in their order',
  (name) => {
    const source = SHAPES[name](300);
    const result = fixed(source);
    expect(libxml2Fault(result)).toBeUndefined();
    expect(numbersIn(result)).toEqual(numbersIn(source));
  },
);

test('more siblings without end tags than there may be levels stay siblings', () => {
  const source = SHAPES['Components without end tags'](300);
  expect(readText(source)).toMatchObject({ kind: 'malformed', message: expect.stringMatching(/End tags are missing/) });
  expect(fixed(source).match(/<\/did><\/c02>/g)).toHaveLength(300);
});
