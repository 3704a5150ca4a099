import { expect, test } from 'vitest';
import { inOrderOnAll } from './lanes.ts';

const pause = () => new Promise((resume) => setTimeout(resume));

test('results come in order, and only so many are made while the first is slow', async () => {
  let release;
  const slow = new Promise((resume) => {
    release = resume;
  });
  const begun = [];
  const lane = async (item) => {
    begun.push(item);
    if (!item) await slow;
    return item * 2;
  };
  const items = Array.from({ length: 100 }, (_, index) => index);
  const all = (async () => {
    const results = [];
    for await (const [, result] of inOrderOnAll(items, [lane, lane])) results.push(result);
    return results;
  })();
  await pause();
  expect(begun).toHaveLength(16);
  release();
  expect(await all).toEqual(items.map((item) => item * 2));
});

test('a failure comes after the results before it', async () => {
  const lane = async (item) => {
    if (item === 'b') throw new Error('No b');
    await pause();
    return item;
  };
  const results = inOrderOnAll(['a', 'b', 'c'], [lane, lane]);
  expect((await results.next()).value).toEqual(['a', 'a']);
  await expect(results.next()).rejects.toThrow('No b');
});
