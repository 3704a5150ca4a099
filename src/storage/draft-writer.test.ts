import { expect, test, vi } from 'vitest';
import { setFieldText } from '../document/edits/fields.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { applyEdits, findingAid, posOf, read } from '../testing/documents.ts';
import { draftRecord, failNextWrite } from '../testing/fake-browser.ts';
import { DraftWriter, type DraftContent } from './draft-writer.ts';
import { readDraft, Superseded, writeDraft } from './drafts.ts';
import { storedText, writingOut } from './stored-text.ts';

const START = createState(read(findingAid()));

function titled(title: string, unsettledXml?: string): DraftContent {
  const { doc } = applyEdits(START, setFieldText(posOf(START.doc, 'unittitle'), title));
  return { doc, unsettledXml, facts: { title, fileName: 'a.xml', profile: 'ead', muted: [], place: 0, changed: 1 } };
}

const write = (writer: DraftWriter, content: DraftContent) => writer.write(content, complete(writingOut(content.doc)));

async function expectStored(title: string) {
  const { record, text } = await readDraft('a');
  expect([record?.title, text?.xml]).toEqual([title, findingAid('', { did: `<unittitle>${title}</unittitle>` })]);
}

test('each write follows the last, also in a tab that opens the draft later', async () => {
  const writer = new DraftWriter('a');
  await write(writer, titled('One'));
  await write(writer, titled('One two', '<half'));
  await expectStored('One two');
  const { record, unsettledXml } = await readDraft('a');
  expect(unsettledXml).toBe('<half');
  await write(new DraftWriter('a', record), titled('Three'));
  await expect(write(writer, titled('Late'))).rejects.toBeInstanceOf(Superseded);
  await expectStored('Three');
});

test('the edits of a write that failed are in the next', async () => {
  const writer = new DraftWriter('a');
  await write(writer, titled('One'));
  failNextWrite();
  await expect(write(writer, titled('One two'))).rejects.toThrow('Full');
  await write(writer, titled('One two three'));
  await expectStored('One two three');
});

test('a parting note has the last edits, until the next write', async () => {
  const writer = new DraftWriter('a');
  await write(writer, titled('One', '<old'));
  expect(writer.leaveNote(titled('One two', '<new'))).toBe(true);
  await expectStored('One two');
  expect(await readDraft('a')).toMatchObject({ noted: true, unsettledXml: '<new' });
  await write(writer, titled('Other'));
  await expectStored('Other');
  expect((await readDraft('a')).noted).toBeUndefined();
});

test.each(['arrives', 'is lost'])('a parting note holds if the write that is under way %s', async (fate) => {
  const writer = new DraftWriter('a');
  await write(writer, titled('One'));
  if (fate === 'is lost') failNextWrite();
  const underWay = write(writer, titled('One two')).catch(() => undefined);
  writer.leaveNote(titled('One two three'));
  await underWay;
  await expectStored('One two three');
});

test('a parting note can follow a record without a stamp', async () => {
  const { doc } = titled('One');
  await writeDraft(draftRecord('a'), storedText(doc));
  expect(new DraftWriter('a', draftRecord('a'), doc).leaveNote(titled('One two'))).toBe(true);
  await expectStored('One two');
});

test('no note is left without a write to follow, for a change too large, or in a full store', async () => {
  const writer = new DraftWriter('a');
  expect(writer.leaveNote(titled('One'))).toBe(false);
  await write(writer, titled('One'));
  expect(writer.leaveNote(titled('x'.repeat(600_000)))).toBe(false);
  vi.spyOn(localStorage, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  expect(writer.leaveNote(titled('Two'))).toBe(false);
  await expectStored('One');
});
