import { expect, test } from 'vitest';
import { levelNamed } from './levels.ts';

test.each([
  ['Sub-Series', { level: 'subseries' }],
  ['Pièce', { level: 'item' }],
  ['Ｆｉｌｅ', { level: 'file' }],
  ['Album', { level: 'otherlevel', otherlevel: 'Album' }],
  [' ', {}],
])('the level called %j', (text, meant) => {
  expect(levelNamed(text)).toEqual(meant);
});
