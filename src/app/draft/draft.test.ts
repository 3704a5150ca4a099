import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { readDraft } from '../../storage/drafts.ts';
import { listVersions, readVersion } from '../../storage/versions.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { draftOf, retitle } from '../../testing/drafts.ts';
import { writeText } from '../../xml/write.ts';
import { typedXml } from './typed-xml.ts';

const MINUTE = 60_000;

afterEach(() => vi.useRealTimers());

async function versionsOf(draft) {
  await draft.versions.flush();
  const titleIn = async (version) => /<unittitle>(.*?)</.exec((await readVersion(version)).text.xml)[1];
  return Promise.all(
    (await listVersions(draft.id)).map(async (version) => `${version.label}: ${await titleIn(version)}`),
  );
}

test('the first change 15 minutes after the last version keeps the state before it', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const draft = draftOf();
  draft.versions.start();
  for (const [minutes, title] of [
    [14, 'One'],
    [2, 'Two'],
    [14, 'Three'],
    [2, 'Four'],
  ]) {
    vi.advanceTimersByTime(minutes * MINUTE);
    retitle(draft, title);
  }
  expect(await versionsOf(draft)).toEqual(['While you worked: Three', 'While you worked: One']);
});

test('a draft that is resumed a week later keeps a version at its first change', async () => {
  const draft = draftOf();
  draft.versions.start(Date.now() - 7 * 24 * 60 * MINUTE);
  retitle(draft, 'One');
  expect(await versionsOf(draft)).toEqual(['While you worked: Papers']);
});

test('the version before a bulk change knows the size of that change', async () => {
  const draft = draftOf();
  draft.versions.start();
  draft.replaceDocument(read(findingAid(`<odd>${'<p>a</p>'.repeat(40)}</odd>`)), 'Added.');
  await draft.versions.flush();
  const [version] = await listVersions(draft.id);
  expect([version.label, version.size >= 40]).toEqual(['Before: Added.', true]);
});

test('a draft that has ended takes no edit, and its long work gives no result', async () => {
  const draft = draftOf();
  const endless = draft.workOn('Waiting', function* () {
    for (;;) yield 0;
  });
  draft.end();
  expect([retitle(draft, 'Late'), await endless, writeText(draft.doc)]).toEqual([false, undefined, findingAid()]);
});

test('XML that cannot be settled blocks other edits, and is stored beside the draft', async () => {
  const draft = draftOf();
  draft.autosave.start();
  draft.hold(typedXml(draft, () => '<ead><oops'));
  expect(retitle(draft, 'Other')).toBe(false);
  expect(draft.isAtRisk).toBe(true);
  await draft.store();
  expect(draft.isAtRisk).toBe(false);
  expect(await readDraft(draft.id)).toMatchObject({ text: { xml: findingAid() }, unsettledXml: '<ead><oops' });
  draft.release();
  await draft.store();
  expect((await readDraft(draft.id)).unsettledXml).toBeUndefined();
});

test('a draft is not up to date until a change of its rules is stored', async () => {
  const draft = draftOf();
  draft.autosave.start();
  await draft.store();
  draft.setRules({ muted: ['dacs/extent'] });
  expect([draft.autosave.isUpToDate, draft.isAtRisk]).toEqual([false, false]);
  await draft.store();
  expect(draft.autosave.isUpToDate).toBe(true);
  expect((await readDraft(draft.id)).record.muted).toEqual(['dacs/extent']);
});

test('storing goes on until it has what was typed meanwhile', async () => {
  const draft = draftOf();
  draft.autosave.start();
  const stop = draft.saving.subscribe(() => {
    stop();
    retitle(draft, 'Late');
  });
  await draft.store();
  expect((await readDraft(draft.id)).text.xml).toContain('Late');
});
