import 'fake-indexeddb/auto';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { comparing } from '../document/comparing.ts';
import { removeNode } from '../document/edits/arranging.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { isComponent, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { applyEdits, findingAid, read } from '../testing/documents.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { writeBytes, writeText } from '../xml/write.ts';
import { backUp, restore } from './backup.ts';
import { database } from './database.ts';
import { listDrafts, readDraft, Superseded, writeDraft } from './drafts.ts';
import FORMAT_1 from './format-1.fixture.json';
import { Journal, readingStored, storedText, writingOut } from './stored-text.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

const record = (id, revision) => ({ ...FORMAT_1.record, id, revision });
const TEXT = storedText(read(findingAid()));
function memory() {
  const values = new Map();
  return { getItem: (key) => values.get(key) ?? null, setItem: (key, value) => void values.set(key, value) };
}

test('a draft that was stored in format 1 opens whole', async () => {
  const db = await database();
  const { record: stored, text, journal } = FORMAT_1;
  await Promise.all([
    db.put('drafts', stored, stored.id),
    db.put('texts', text, stored.id),
    db.put('journal', journal, [stored.id, 2]),
  ]);
  const draft = await readDraft(stored.id);
  expect(draft.record).toEqual(stored);
  const doc = complete(readingStored(draft.text));
  expect(doc.textContent).toBe('Café Ω of the mill');
  expect(Buffer.from(writeBytes(doc)).toString('latin1')).toContain('Café &#937; of &a;');
});

test('a backup in format 1 is restored', async () => {
  const {
    record: stored,
    text: { xml, ...facts },
  } = FORMAT_1;
  const manifest = {
    format: 1,
    settings: { 'fondly.grid': '{"format":1,"hidden":[]}' },
    drafts: [{ record: { ...stored, id: 'b1' }, facts, versions: [] }],
  };
  const store = memory();
  await restore(zipSync({ 'backup.json': strToU8(JSON.stringify(manifest)), 'b1/draft.xml': strToU8(xml) }), store);
  expect([(await readDraft('b1')).text, store.getItem('fondly.grid')]).toEqual([
    FORMAT_1.text,
    manifest.settings['fondly.grid'],
  ]);
});

test('the journal gives the XML of the document after any edits', () => {
  forRandom(80, (random) => {
    let state = createState(read(randomFindingAid(random, { size: 150 })));
    const journal = new Journal();
    let xml = '';
    for (let step = 0; step < 8; step++) {
      const change = journal.next(complete(writingOut(state.doc)));
      if (change) xml = change.xml ?? xml.slice(0, change[0]) + change[2] + xml.slice(change[0] + change[1]);
      expect(xml).toBe(writeText(state.doc));
      const edits = [];
      state.doc.descendants(
        (node, pos) =>
          void (isComponent(node)
            ? edits.push(removeNode(pos))
            : /title/.test(nameOf(node)) && node.isTextblock && edits.push(setFieldText(pos, `n${step}`))),
      );
      const next = edits.length ? applyEdits(state, random.pick(edits)) : state;
      if (next.doc) state = next;
    }
  });
});

test('a tab that has missed a write cannot write over it', async () => {
  await writeDraft(record('two', 1), TEXT);
  await writeDraft(record('two', 2), [0, 0, '<!--mine-->']);
  await expect(writeDraft(record('two', 2), TEXT)).rejects.toBeInstanceOf(Superseded);
  expect((await readDraft('two')).text.xml).toBe(`<!--mine-->${TEXT.xml}`);
});

test('only the oldest automatic versions go', async () => {
  for (let made = 0; made < 20 + 5; made++)
    await keepVersion({ draft: 'v', kind: ['opened', 'named'][made] ?? 'automatic', label: '', made }, TEXT);
  const versions = await listVersions('v');
  expect([versions.length, ...versions.slice(-3).map(({ made }) => made)]).toEqual([20 + 2, 5, 1, 0]);
  expect((await readVersion(versions[0])).text.xml).toBe(TEXT.xml);
});

test('restoring adds what differs, and replaces nothing', async () => {
  await writeDraft({ ...record('r', 1), title: 'R' }, TEXT);
  const zip = await backUp(memory());
  await writeDraft({ ...record('r', 2), title: 'R' }, [0, 0, '<!--later-->']);
  expect(await restore(zip, memory())).toBe(1);
  expect((await readDraft('r')).text.xml).toContain('later');
  expect((await listDrafts()).map((draft) => draft.record.name)).toContain('R (restored)');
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
