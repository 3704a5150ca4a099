import { expect, test, vi } from 'vitest';
import { DAY, draftRecord, failNextWrite, someText } from '../testing/fake-browser.ts';
import { forRandom } from '../testing/random.ts';
import { database, storageFault, STORES, type Splice } from './database.ts';
import { writeDiskFile } from './disk-files.ts';
import { amendDraft, duplicateDraft, listDrafts, readDraft, Superseded, writeDraft } from './drafts.ts';
import { writePartingNote } from './parting-notes.ts';
import { keepVersion } from './versions.ts';

const TEXT = someText('abc');
const listed = async () => (await listDrafts()).map(({ id }) => id);
const xmlOf = async (id: string) => (await readDraft(id)).text?.xml;

test('a draft is its text after all the splices of its journal', async () => {
  const journals: { splices: Splice[]; xml: string }[] = [];
  forRandom(15, (random) => {
    let xml = TEXT.xml;
    const splices = Array.from({ length: 15 }, (_, step): Splice => {
      const from = random.below(xml.length + 1);
      const removed = random.below(Math.min(6, xml.length - from + 1));
      const added = random.pick(['', `<${step}>`, `[[${step}]]`]);
      xml = xml.slice(0, from) + added + xml.slice(from + removed);
      return [from, removed, added];
    });
    journals.push({ splices, xml });
  });
  for (const [number, { splices, xml }] of journals.entries()) {
    const id = String(number);
    await writeDraft(draftRecord(id), TEXT);
    for (const [index, splice] of splices.entries()) await writeDraft(draftRecord(id, { revision: index + 2 }), splice);
    expect(await xmlOf(id)).toBe(xml);
  }
});

test('a whole text ends the journal, and a record alone leaves it', async () => {
  await writeDraft(draftRecord('a'), TEXT);
  await writeDraft(draftRecord('a', { revision: 2 }), [0, 0, '+']);
  await writeDraft(draftRecord('a', { revision: 3, place: 9 }));
  expect(await readDraft('a')).toMatchObject({ record: { place: 9 }, text: { xml: '+abc' } });
  await writeDraft(draftRecord('a', { revision: 4 }), someText('new'));
  expect(await xmlOf('a')).toBe('new');
});

test('a tab that has missed a write cannot write over it', async () => {
  await writeDraft(draftRecord('a'), TEXT);
  await writeDraft(draftRecord('a', { revision: 2 }), [0, 0, '+']);
  await expect(writeDraft(draftRecord('a', { revision: 2 }), TEXT)).rejects.toBeInstanceOf(Superseded);
  expect(await xmlOf('a')).toBe('+abc');
});

test('a splice is not stored for a draft that is gone', async () => {
  await expect(writeDraft(draftRecord('a', { revision: 5 }), [0, 0, '+'])).rejects.toThrow('gone');
  expect(await listed()).toEqual([]);
});

test('a full disk is told apart from a browser that denies storage', async () => {
  failNextWrite();
  expect(await writeDraft(draftRecord('a'), TEXT).catch(storageFault)).toContain('full');
  expect(storageFault(new DOMException('No', 'SecurityError'))).toContain('does not let');
});

test('unsettled XML stays until a write comes without it', async () => {
  await writeDraft(draftRecord('a'), TEXT, '<half');
  expect((await readDraft('a')).unsettledXml).toBe('<half');
  await writeDraft(draftRecord('a', { revision: 2 }));
  expect((await readDraft('a')).unsettledXml).toBeUndefined();
});

test('a new name outlasts the writes of the tab that has the draft open', async () => {
  await writeDraft(draftRecord('a'), TEXT);
  await amendDraft('a', { name: 'Mill' });
  await writeDraft(draftRecord('a', { revision: 2 }));
  expect((await readDraft('a')).record?.name).toBe('Mill');
});

test('a duplicate has the edits and the unsettled XML, and is listed first', async () => {
  await writeDraft(draftRecord('a', { name: 'Mill' }), TEXT);
  await writeDraft(draftRecord('a', { revision: 2 }), [0, 0, '+'], '<half');
  await duplicateDraft('a');
  const [copy, original] = await listed();
  expect(original).toBe('a');
  expect(await readDraft(copy)).toMatchObject({
    record: { name: 'Copy of Mill' },
    text: { xml: '+abc' },
    unsettledXml: '<half',
  });
});

test('a deleted draft can be brought back for 7 days', async () => {
  await writeDraft(draftRecord('a'), TEXT);
  await amendDraft('a', { deleted: Date.now() - 7 * DAY + 60_000 });
  expect(await listed()).toEqual(['a']);
  await amendDraft('a', { deleted: undefined });
  vi.setSystemTime(Date.now() + 100 * DAY);
  expect(await listed()).toEqual(['a']);
  expect(await xmlOf('a')).toBe('abc');
});

test('after 7 days nothing is left of a deleted draft, and all of its neighbor', async () => {
  for (const id of ['a', 'a1']) {
    await writeDraft(draftRecord(id), TEXT);
    await writeDraft(draftRecord(id, { revision: 2 }), [0, 0, '+'], '<half');
    await keepVersion({ draft: id, kind: 'named', label: '', made: 1 }, TEXT);
    await writeDiskFile(id, { handle: {} as FileSystemFileHandle, modified: 1, size: 1 });
    writePartingNote(id, { facts: draftRecord(id), splices: {} });
  }
  await amendDraft('a', { deleted: Date.now() - 7 * DAY - 60_000 });
  expect(await listed()).toEqual(['a1']);
  const db = await database();
  const left = await Promise.all(STORES.map((name) => db.count(name)));
  expect(left).toEqual(STORES.map((name) => (name === 'texts' ? 2 : 1)));
  expect(localStorage.getItem('fondly.parting.a')).toBeNull();
  expect(await xmlOf('a1')).toBe('+abc');
});

test('a damaged journal is played up to the damage', async () => {
  await writeDraft(draftRecord('a'), TEXT);
  for (const revision of [2, 3, 4]) await writeDraft(draftRecord('a', { revision }), [0, 0, String(revision)]);
  await (await database()).put('journal', 'nonsense' as never, ['a', 3]);
  expect(await xmlOf('a')).toBe('2abc');
});

test('a draft with a record of a later format is listed, and its text can be read', async () => {
  await writeDraft(draftRecord('a', { format: 2 as never }), TEXT);
  expect(await listDrafts()).toEqual([{ id: 'a', record: undefined }]);
  expect(await xmlOf('a')).toBe('abc');
});

test('a damaged text is not taken for one', async () => {
  await writeDraft(draftRecord('a'), { xml: 7 as never, encoding: TEXT.encoding, files: [] });
  expect(await readDraft('a')).toEqual({ record: draftRecord('a') });
});
