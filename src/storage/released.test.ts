import { unzipSync } from 'fflate';
import { deleteDB } from 'idb';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { BACKUP, BROWSER, SAVED, DUMPED_AT, seed } from '../../e2e/released/fixtures.ts';
import { complete } from '../document/large/work.ts';
import { backUp, restore } from './backup.ts';
import { readingDraftBytes } from './draft-bytes.ts';
import { DraftWriter } from './draft-writer.ts';
import { listDrafts, readDraft } from './drafts.ts';
import '../testing/fake-browser.ts';
import { readSetting } from './settings.ts';
import { readingStored, writingOut } from './stored-text.ts';
import { listVersions, readVersion } from './versions.ts';

const RECORDS = BROWSER.stores.drafts.map(({ value }) => value);
const LIVE = RECORDS.filter(({ deleted }) => !deleted);
const MOULIN = RECORDS.find(({ fileName }) => fileName === 'moulin.xml').id as string;

async function upgrade() {
  vi.setSystemTime(DUMPED_AT);
  await deleteDB('fondly');
  await seed(BROWSER);
}

describe.each([
  ['browser storage', upgrade],
  ['backup', () => restore(BACKUP)],
])('from the first release’s %s', (_, arrive) => {
  beforeEach(async () => {
    await arrive();
  });

  test.each(LIVE)('$title has its record, and the bytes that it had', async ({ revision, ...stored }) => {
    const { record, text } = await readDraft(stored.id as string);
    expect(record).toMatchObject(stored);
    expect(Buffer.from(complete(readingDraftBytes(text)))).toEqual(Buffer.from(SAVED[record.fileName]));
  });

  test('a new backup has the same files ready, without the prompts of the template', async () => {
    const files = unzipSync(await backUp());
    for (const [name, bytes] of Object.entries(SAVED)) expect(files[`Finding aids/${name}`]).toEqual(bytes);
  });

  test('each version can be read, and the first has the bytes that were opened', async () => {
    const versions = await listVersions(MOULIN);
    expect(versions.map(({ kind }) => kind)).toEqual(['named', 'automatic', 'opened']);
    const [named, automatic, opened] = await Promise.all(versions.map(readVersion));
    expect(named.text.xml).toContain('<p>Kept by Zoë Weir</p>\r\n');
    expect(automatic.text.xml).toContain('<odd>Kept by Zoë Weir</odd>\r\n');
    expect(Buffer.from(complete(readingDraftBytes(opened.text)))).toEqual(Buffer.from(opened.original));
  });

  test.each(['repository', 'profiles', 'choices', 'grid'] as const)('the setting %s is read whole', (name) => {
    expect(readSetting(name)).toEqual(JSON.parse(BROWSER.localStorage[`fondly.${name}`]));
  });

  test('a draft can be written again', async () => {
    const { record, text } = await readDraft(MOULIN);
    const doc = complete(readingStored(text));
    const writer = new DraftWriter(MOULIN, record, doc);
    await writer.write({ facts: record, doc, unsettledXml: undefined }, complete(writingOut(doc)));
    expect((await readDraft(MOULIN)).text).toEqual(text);
  });

  test('restoring that backup adds nothing more', async () => {
    expect(await restore(BACKUP)).toBe(0);
    expect(await listVersions(MOULIN)).toHaveLength(3);
  });
});

test('all drafts of the first release are listed, also the deleted one', async () => {
  await upgrade();
  expect((await listDrafts()).map(({ record }) => record)).toEqual(expect.arrayContaining(RECORDS));
});
