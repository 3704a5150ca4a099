import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { findingAid } from '../testing/documents.ts';
import { clearBrowser, draftRecord, someText } from '../testing/fake-browser.ts';
import { readBytes } from '../xml/read.ts';
import { backUp, restore } from './backup.ts';
import { database } from './database.ts';
import { amendDraft, listDrafts, readDraft, writeDraft } from './drafts.ts';
import { stampOf, writePartingNote } from './parting-notes.ts';
import { storedText } from './stored-text.ts';
import { keepVersion, listVersions, readVersion, restoreVersion } from './versions.ts';

const TEXT = someText(findingAid());
const names = async () => (await listDrafts()).map(({ record }) => record && (record.name ?? record.title)).sort();
const versionsOf = async (id: string) =>
  Promise.all(
    (await listVersions(id)).map(async (version) => ({ ...version, id: '', ...(await readVersion(version)) })),
  );

async function backUpOneDraft() {
  await writeDraft(draftRecord('a'), TEXT);
  await keepVersion({ draft: 'a', kind: 'opened', label: 'First', made: 1 }, someText('first'), Uint8Array.of(1, 2));
  return backUp();
}

test('another browser gets the drafts with their unsettled XML, all their versions and the settings', async () => {
  await backUpOneDraft();
  await writeDraft(draftRecord('a', { revision: 2, muted: ['x'] }), [0, 0, '<!--é-->'], '<half');
  for (let made = 2; made < 40; made++)
    await restoreVersion({ draft: 'a', kind: 'automatic', label: '', made, size: 2 }, someText(`at ${made}`));
  localStorage.setItem('fondly.grid', '{"format":1,"hidden":["level"]}');
  const [draft, versions, zip] = [await readDraft('a'), await versionsOf('a'), await backUp()];
  await clearBrowser();
  expect(await restore(zip)).toBe(1);
  expect(await readDraft('a')).toEqual({
    ...draft,
    record: { ...draft.record, revision: 1, stamp: expect.any(String) },
  });
  expect(versions).toHaveLength(39);
  expect(await versionsOf('a')).toEqual(versions);
  expect(localStorage.getItem('fondly.grid')).toContain('level');
});

test('each draft is in the zip as the file that Save writes, under a name of its own', async () => {
  const prolog = '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n';
  const bytes = Buffer.from(findingAid('<odd><p>café</p></odd>', { prolog }), 'latin1');
  await writeDraft(draftRecord('a', { changed: 2 }), storedText(readBytes(bytes)));
  await writeDraft(draftRecord('b'), TEXT);
  await writeDraft(draftRecord('c', { deleted: Date.now() }), TEXT);
  const files = unzipSync(await backUp());
  const ready = Object.keys(files).filter((path) => path.startsWith('Finding aids/'));
  expect(ready).toEqual(['Finding aids/papers.xml', 'Finding aids/papers (2).xml']);
  expect(Buffer.from(files['Finding aids/papers.xml'])).toEqual(bytes);
});

test('the long work goes through the runner, which can cancel it', async () => {
  await backUpOneDraft();
  const results: unknown[] = [];
  const zip = await backUp(localStorage, async (work) => {
    const result = complete(work);
    results.push(result);
    return result;
  });
  expect(results).toContainEqual(unzipSync(zip)['Finding aids/papers.xml']);
  await expect(backUp(localStorage, () => Promise.reject(new Error('Canceled')))).rejects.toThrow('Canceled');
});

test('what is left of damaged drafts and versions is backed up', async () => {
  await backUpOneDraft();
  const db = await database();
  const [first] = await listVersions('a');
  await db.delete('texts', 'a');
  await writeDraft(draftRecord('b', { format: 2 as never }), TEXT);
  await db.put('versions', { ...first, draft: 'b' }, ['b', first.id]);
  const files = unzipSync(await backUp());
  expect(strFromU8(files[`a/${first.id}.xml`])).toBe('first');
  expect(strFromU8(files['Finding aids/finding-aid.xml'])).toBe(TEXT.xml);
});

test('a draft that has changed since is restored beside it, and only once', async () => {
  const zip = await backUpOneDraft();
  expect(await restore(zip)).toBe(0);
  await writeDraft(draftRecord('a', { revision: 2, changed: 2 }), [0, 0, '<!--later-->']);
  expect([await restore(zip), await restore(zip)]).toEqual([1, 0]);
  expect(await names()).toEqual(['Papers', 'Papers (restored)']);
  expect((await readDraft('a')).text?.xml).toContain('later');
  for (const { id } of await listDrafts()) expect(await listVersions(id)).toHaveLength(1);
});

test('a draft that has lost its unsettled XML is restored beside it', async () => {
  await writeDraft(draftRecord('a'), TEXT, '<half');
  const zip = await backUp();
  await writeDraft(draftRecord('a', { revision: 2 }));
  expect([await restore(zip), await restore(zip)]).toEqual([1, 0]);
});

test('a draft that is here gets the versions that it lacks', async () => {
  const zip = await backUpOneDraft();
  await (await database()).clear('versions');
  await keepVersion({ draft: 'a', kind: 'named', label: 'Of the same moment', made: 1 }, TEXT);
  expect(await restore(zip)).toBe(0);
  expect((await versionsOf('a')).map(({ label }) => label).sort()).toEqual(['First', 'Of the same moment']);
});

test('a deleted draft is restored under its own name, and only once', async () => {
  const zip = await backUpOneDraft();
  await amendDraft('a', { name: 'Deleted', deleted: Date.now() });
  expect([await restore(zip), await restore(zip)]).toEqual([1, 0]);
  expect(await names()).toEqual(['Deleted', 'Papers']);
});

test('a draft of which only a damaged record is left is restored beside that', async () => {
  const zip = await backUpOneDraft();
  await clearBrowser();
  await (await database()).put('drafts', 7 as never, 'a');
  expect(await restore(zip)).toBe(1);
  expect(await names()).toEqual(['Papers', undefined]);
});

test.each(['s', undefined])('an old parting note is not played again on a draft with the stamp %s', async (stamp) => {
  const record = draftRecord('a', { stamp });
  await writeDraft(record, someText('abc'));
  writePartingNote('a', { facts: record, splices: { [stampOf(record)]: [0, 0, '+'] } });
  const zip = await backUp();
  await (await database()).clear('drafts');
  await restore(zip);
  expect((await readDraft('a')).text?.xml).toBe('+abc');
});

test('a zip that is no backup, or not a whole one, is refused before anything is restored', async () => {
  await backUpOneDraft();
  await writeDraft(draftRecord('b', { changed: 0 }), TEXT, '<half');
  const files = unzipSync(await backUp());
  const [version] = await listVersions('a');
  await clearBrowser();
  await expect(restore(Uint8Array.of(1, 2, 3))).rejects.toThrow('not a backup');
  await expect(restore(zipSync({}))).rejects.toThrow('not a backup');
  for (const path of ['b/draft.xml', 'b/unsettled.xml', `a/${version.id}.xml`]) {
    const { [path]: missing, ...rest } = files;
    await expect(restore(zipSync(rest))).rejects.toThrow(`lacks its file ${path}`);
  }
  expect(await names()).toEqual([]);
});
