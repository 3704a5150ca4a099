import { expect, it } from 'vitest';
import { utf8 } from './encoding.ts';

it.each([
  ['nothing', ['']],
  ['one wide character', ['𝄞']],
  ['a long text that takes three times its length', ['手紙'.repeat(40_000), 'é']],
  ['pairs that stand at even places', ['𝄞'.repeat(40_000)]],
  ['pairs that stand at odd places', [`a${'𝄞'.repeat(40_000)}`, 'b']],
])('encodes %s in UTF-8', (_, texts) => {
  expect(Buffer.from(utf8(...texts)).equals(Buffer.from(texts.join('')))).toBe(true);
});
