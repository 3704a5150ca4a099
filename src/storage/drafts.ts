import * as v from 'valibot';
import { database, DraftRecord, newId, STORES, StoredText, within, type Splice } from './database.ts';

/** A draft in the list. Without a record, it is damaged or from a later Fondly. */
export interface Listed {
  readonly id: string;
  readonly record: DraftRecord | undefined;
}

/** Another tab has written the draft, or deleted it. */
export class Superseded extends Error {}

const DAY = 24 * 60 * 60 * 1000;
export const DAYS_DELETED = 7;

const checked = (value: unknown): DraftRecord | undefined => (v.is(DraftRecord, value) ? value : undefined);

/** All drafts, the latest first. Those that were deleted long enough ago go for good. */
export async function listDrafts(): Promise<Listed[]> {
  const store = (await database()).transaction('drafts').store;
  const [ids, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  const all = ids.map((id, index) => ({ id, record: checked(values[index]) }));
  const expired = all.filter(({ record }) => record?.deleted && record.deleted < Date.now() - DAYS_DELETED * DAY);
  for (const { id } of expired) await purgeDraft(id);
  return all
    .filter((draft) => !expired.includes(draft))
    .sort((a, b) => (b.record?.changed ?? 0) - (a.record?.changed ?? 0));
}

/** `xml` after `journal`. The text is kept in pieces meanwhile, so that it is not copied whole for each splice. */
function replayed(xml: string, journal: readonly Splice[]): string {
  let pieces = [xml];
  for (const [from, removed, added] of journal) {
    const [before, after]: [string[], string[]] = [[], []];
    let at = 0;
    for (const piece of pieces) {
      if (at < from) before.push(piece.slice(0, from - at));
      if (at + piece.length > from + removed) after.push(piece.slice(Math.max(0, from + removed - at)));
      at += piece.length;
    }
    pieces = [...before, added, ...after];
  }
  return pieces.join('');
}

/** Whatever can be read of a draft, with its journal played. */
export async function readDraft(id: string): Promise<{ record?: DraftRecord; text?: StoredText }> {
  const tx = (await database()).transaction(['drafts', 'texts', 'journal']);
  const [record, text, journal] = await Promise.all([
    tx.objectStore('drafts').get(id),
    tx.objectStore('texts').get(id),
    tx.objectStore('journal').getAll(within(id)),
  ]);
  if (!v.is(StoredText, text)) return { record: checked(record) };
  const sound = journal.findIndex((splice) => !v.is(v.tuple([v.number(), v.number(), v.string()]), splice));
  const xml = replayed(text.xml, journal.slice(0, sound < 0 ? undefined : sound));
  return { record: checked(record), text: { ...text, xml } };
}

/** Stores the revision after the one that is there: the whole text, one more edit of it, or only the record. */
export async function writeDraft(record: DraftRecord, change?: StoredText | Splice): Promise<void> {
  const { id, revision } = record;
  const tx = (await database()).transaction(['drafts', 'texts', 'journal'], 'readwrite');
  tx.done.catch(() => undefined);
  const old = await tx.objectStore('drafts').get(id);
  if (old && old.revision !== revision - 1) throw new Superseded();
  if (!old && !(change && 'xml' in change)) throw new Error('The draft is gone, and must be written whole.');
  await Promise.all([
    tx.objectStore('drafts').put({ ...record, name: old ? old.name : record.name }, id),
    ...(!change
      ? []
      : 'xml' in change
        ? [tx.objectStore('texts').put(change, id), tx.objectStore('journal').delete(within(id))]
        : [tx.objectStore('journal').put(change, [id, revision])]),
    tx.done,
  ]);
}

/** Renames a draft, deletes it or brings it back, without getting in the way of a tab that is writing it. */
export async function amendDraft(id: string, change: Pick<DraftRecord, 'name' | 'deleted'>): Promise<void> {
  const tx = (await database()).transaction('drafts', 'readwrite');
  const old = await tx.store.get(id);
  await Promise.all([old && tx.store.put({ ...old, ...change }, id), tx.done]);
}

export async function duplicateDraft(id: string): Promise<void> {
  const { record, text } = await readDraft(id);
  if (record && text)
    await writeDraft(
      { ...record, id: newId(), name: `Copy of ${record.name ?? record.title}`, changed: Date.now(), revision: 1 },
      text,
    );
}

async function purgeDraft(id: string): Promise<void> {
  const tx = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    ...STORES.map((name) => tx.objectStore(name).delete(/^(drafts|texts|disk)$/.test(name) ? id : within(id))),
    tx.done,
  ]);
}
