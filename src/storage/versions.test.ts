import { expect, test } from 'vitest';
import { comparing } from '../description/comparing.ts';
import { complete } from '../document/large/work.ts';
import { findingAid, read } from '../testing/documents.ts';
import { DAY, someText } from '../testing/fake-browser.ts';
import { database, type StoredText, type VersionRecord } from './database.ts';
import { pack } from './packing.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

const keep = (made: number, rest: Partial<VersionRecord> = {}) =>
  keepVersion({ draft: 'a', kind: 'automatic', label: '', made, ...rest }, someText(`at ${made}`));

test('a version has its text, packed beforehand or not, and the bytes that were opened', async () => {
  const first: StoredText = { ...someText('first'), files: [['a.txt', 'mill']] };
  const original = Uint8Array.of(1, 2);
  await keepVersion({ draft: 'a', kind: 'opened', label: '', made: 1 }, await pack(first), original);
  await keep(2);
  expect(await Promise.all((await listVersions('a')).map(readVersion))).toEqual([
    { text: someText('at 2') },
    { text: first, original },
  ]);
});

test('after 22 single replacements the version before a bulk change is there, and what went takes no room', async () => {
  await keep(0, { draft: 'other' });
  await keep(1, { kind: 'opened' });
  await keep(2, { kind: 'named' });
  await keep(3, { size: 300 });
  for (let made = 10; made < 32; made++) await keep(made, { size: 1 });
  expect((await listVersions('a')).map(({ made }) => made).slice(19)).toEqual([12, 3, 2, 1]);
  expect(await (await database()).count('contents')).toBe(24);
});

test('a version is kept after the clock was set back', async () => {
  await keep(0, { size: 5 });
  for (let made = DAY; made < DAY + 20; made++) await keep(made);
  await keep(1);
  expect((await listVersions('a')).map(({ made }) => made)).toContain(1);
});

test('a damaged record is not listed, and a version without content is refused', async () => {
  await keep(1);
  const db = await database();
  await db.put('versions', 7 as never, ['a', 'damaged']);
  await db.clear('contents');
  const versions = await listVersions('a');
  expect(versions).toHaveLength(1);
  await expect(readVersion(versions[0])).rejects.toThrow('no longer stored');
});

test('two versions are compared by sections and components', () => {
  const c = (title, inner = '') => `<c><did><unittitle>${title}</unittitle></did>${inner}</c>`;
  const [before, after] = [
    `<odd><p>a</p></odd><dsc>${c('A', c('x') + c('y'))}${c('B')}</dsc>`,
    `<odd><p>b</p></odd>\n<dsc>${c('A')}${c('B', c('x') + c('z'))}</dsc>`,
  ];
  expect(
    complete(comparing(read(findingAid(before)), read(findingAid(after)))).map(({ kind, title }) => `${kind} ${title}`),
  ).toEqual(['changed General note', 'moved x', 'added z', 'removed y']);
});
