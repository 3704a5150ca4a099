import { expect, test } from 'vitest';
import { outcomesOf } from '../testing/any-source.ts';
import { faultsOf } from '../testing/damaged-sources.ts';
import { WIDE_SOURCES } from '../testing/wide-sources.ts';

const COUNT = 100 * Number(process.env.FONDLY_RUNS ?? 1);

test.each(Object.keys(WIDE_SOURCES))('many of one thing give a valid finding aid or a refusal: %s', async (name) => {
  expect(await faultsOf(name.split(' ')[0], await WIDE_SOURCES[name](COUNT))).toEqual([]);
});

test('in a long list of dates, each still finds its twin', async () => {
  const [{ xml }] = await outcomesOf('ead3', WIDE_SOURCES['ead3 twins'](200));
  expect(xml.match(/<unitdate/g)).toHaveLength(200);
});

test('many fields and sections keep their order', async () => {
  for (const name of ['mrk extents', 'txt sections']) {
    const [{ xml }] = await outcomesOf(name.split(' ')[0], WIDE_SOURCES[name](40));
    const numbers = xml.match(/\d+(?= boxes)|(?<=mill )\d+/g).map(Number);
    expect(numbers.length).toBeGreaterThan(19);
    expect(numbers).toEqual(numbers.toSorted((one, other) => one - other));
  }
});
