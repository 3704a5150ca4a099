import { expect, test } from 'vitest';
import { ISO, schemaOf } from '../../testing/schematron.ts';
import { readPicked } from './picked.ts';

const PART = ['part.sch', `<pattern xmlns="${ISO}"/>`];
const including = (...hrefs) => ['main.sch', schemaOf(hrefs.map((href) => `<include href="${href}"/>`).join(''))];

test('of the picked files, those that no other includes are the rules', () => {
  const sets = readPicked([PART, including('../lib/part.sch'), ['other.sch', schemaOf('')]]);
  expect(sets.map(({ source }) => source.files.map(([path]) => path))).toEqual([
    ['main.sch', '../lib/part.sch'],
    ['other.sch'],
  ]);
});

test.each([
  [[PART, including('gone.sch', 'part.sch')], 'main.sch', 'pick that file together with them'],
  [[PART, including('a/part.sch', 'b/part.sch')], 'main.sch', 'both “a/part.sch” and “b/part.sch”'],
  [[PART], 'part.sch', 'only a part'],
])('a refusal names the file at fault: %#', (picked, name, words) => {
  expect(readPicked(picked)).toEqual({ name, message: expect.stringContaining(words) });
});
