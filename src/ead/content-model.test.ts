import { expect, test } from 'vitest';
import { ContentModel } from './content-model.ts';

const model = new ContentModel('head?, did, (odd|note)*, (thead?, c+)*');

test.each([
  ['did odd c c thead c', []],
  ['odd', [{ kind: 'missing', index: 0, choices: ['did'] }]],
  ['did c odd c', [{ kind: 'surplus', index: 2 }]],
  ['did did', [{ kind: 'surplus', index: 1 }]],
  ['did thead', [{ kind: 'missing', index: 2, choices: ['c'] }]],
])('the fewest changes for %s', (children, changes) => {
  expect(model.mismatches(children.split(' '))).toEqual(changes);
});
