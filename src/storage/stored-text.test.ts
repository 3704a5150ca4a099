import { expect, test } from 'vitest';
import { removeNode } from '../document/edits/arranging.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { isComponent, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { applyEdits, findingAid, posOf, read } from '../testing/documents.ts';
import { draftRecord } from '../testing/fake-browser.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { readBytes } from '../xml/read.ts';
import { writeBytes, writeText } from '../xml/write.ts';
import { readDraft, writeDraft } from './drafts.ts';
import { Journal, readingStored, storedText, writingOut } from './stored-text.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const latin1 = (text: string) => Buffer.from(text, 'latin1');

const FILES = {
  // Shift JIS has two codes for the sign "≒", and by itself Fondly writes only one of them.
  'a line that its encoding could write otherwise': latin1(
    findingAid('\n<odd><p>\x87\x90</p></odd>\n<odd><p>a\x81\xE0</p></odd>\n', { prolog: declared('Shift_JIS') }),
  ),
  'mixed line ends': latin1(
    findingAid('\r\n<odd>\r<p>caf\xE9\r\nand\rmill\n</p>\n</odd>\r', { prolog: declared('ISO-8859-1') }),
  ),
  'a byte order mark': Buffer.from(`\uFEFF${findingAid()}`, 'utf16le'),
};

test.each(Object.entries(FILES))('a file with %s has the same bytes as a draft and as a version', async (_, bytes) => {
  const text = storedText(readBytes(bytes));
  await writeDraft(draftRecord('a'), text);
  await keepVersion({ draft: 'a', kind: 'named', label: '', made: 1 }, text);
  const [version] = await listVersions('a');
  for (const stored of [await readDraft('a'), await readVersion(version)])
    expect(Buffer.from(writeBytes(complete(readingStored(stored.text))))).toEqual(bytes);
});

test('the files of entities are stored with the text', () => {
  const prolog = '<!DOCTYPE ead [<!ENTITY a SYSTEM "a.txt"><!ENTITY b SYSTEM "b.txt">]>';
  const xml = findingAid('<odd><p>&a; &b;</p></odd>', { prolog });
  const text = { ...storedText(read(findingAid())), xml, files: Object.entries({ 'a.txt': 'mill', 'b.txt': 'weir' }) };
  const again = storedText(complete(readingStored(text)));
  expect(complete(readingStored(again)).textContent).toContain('mill weir');
});

test('the journal gives the XML of the document after any edits', () => {
  forRandom(80, (random) => {
    let state = createState(read(randomFindingAid(random, { size: 150 })));
    const journal = new Journal();
    let xml = '';
    for (let step = 0; step < 8; step++) {
      const change = journal.next(complete(writingOut(state.doc)));
      if (change === 'whole') xml = writeText(state.doc);
      else if (change) xml = xml.slice(0, change[0]) + change[2] + xml.slice(change[0] + change[1]);
      expect(xml).toBe(writeText(state.doc));
      const edits = [];
      state.doc.descendants((node, pos) => {
        if (isComponent(node)) edits.push(removeNode(pos));
        else if (/title/.test(nameOf(node)) && node.isTextblock) edits.push(setFieldText(pos, `n${step}`));
      });
      const next = edits.length ? applyEdits(state, random.pick(edits)) : state;
      if (next.doc) state = next;
    }
  });
});

/** What a journal stores for a finding aid that gets each of `titles` in turn. */
function changesFor(titles: string[]) {
  const state = createState(read(findingAid()));
  const pos = posOf(state.doc, 'unittitle');
  const journal = new Journal();
  return titles.map((title) => journal.next(complete(writingOut(applyEdits(state, setFieldText(pos, title)).doc))));
}

const wholeAt = (changes) => changes.flatMap((change, index) => (change === 'whole' ? [index] : []));

test('a keystroke stores its letter, and no change stores nothing', () => {
  expect(changesFor(['Mill', 'Mills'])[1]).toEqual([expect.any(Number), 0, 's']);
  const journal = new Journal();
  const written = complete(writingOut(read(findingAid())));
  journal.next(written);
  expect(journal.next(written)).toBeUndefined();
});

test('the text is stored whole again before its journal gets long', () => {
  expect(wholeAt(changesFor(Array.from({ length: 2005 }, (_, index) => `n${index}`)))).toEqual([0, 2001]);
  expect(wholeAt(changesFor([...'abcde'].map((letter) => letter.repeat(200_000))))).toEqual([0, 3]);
});

test('a document from another file is stored whole', () => {
  const journal = new Journal();
  journal.next(complete(writingOut(read(findingAid()))));
  const change = journal.next(complete(writingOut(readBytes(FILES['mixed line ends']))));
  expect(change).toBe('whole');
});
