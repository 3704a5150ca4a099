import * as v from 'valibot';
import {
  database,
  DraftRecord,
  newId,
  Splice,
  StoredText,
  STORES,
  unsettledKey,
  UnsettledXml,
  within,
} from './database.ts';
import { readPartingNote, removePartingNote } from './parting-notes.ts';

/** A draft in the list. Without a record, it is damaged or from a later Fondly. */
export interface Listed {
  readonly id: string;
  readonly record: DraftRecord | undefined;
}

/** Another tab has written the draft. */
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

/** Whatever can be read of a draft. */
export interface StoredDraft {
  readonly record?: DraftRecord;
  readonly text?: StoredText;
  readonly unsettledXml?: string;
  /** Part of it comes from a parting note, and is not in the database yet. */
  readonly noted?: boolean;
}

/** A draft with its journal and its parting note played. */
export async function readDraft(id: string): Promise<StoredDraft> {
  const tx = (await database()).transaction(['drafts', 'texts', 'journal']);
  const [stored, text, unsettled, journal] = await Promise.all([
    tx.objectStore('drafts').get(id),
    tx.objectStore('texts').get(id),
    tx.objectStore('texts').get(unsettledKey(id)),
    tx.objectStore('journal').getAll(within(id)),
  ]);
  const record = checked(stored);
  if (!v.is(StoredText, text)) return { record };
  const unsettledXml = v.is(UnsettledXml, unsettled) ? unsettled.xml : undefined;
  const damaged = journal.findIndex((splice) => !v.is(Splice, splice));
  if (damaged >= 0)
    return { record, text: { ...text, xml: replayed(text.xml, journal.slice(0, damaged)) }, unsettledXml };
  const note = record && readPartingNote(record);
  if (!note) return { record, text: { ...text, xml: replayed(text.xml, journal) }, unsettledXml };
  return {
    record: { ...record, ...note.facts },
    text: { ...text, xml: replayed(text.xml, [...journal, note.splice]) },
    unsettledXml: note.unsettledXml,
    noted: true,
  };
}

/**
 * Stores the revision after the one that is there: the whole text, one more edit of it, or only the record. Unsettled
 * XML that is not given again is removed.
 */
export async function writeDraft(
  record: DraftRecord,
  change?: StoredText | Splice,
  unsettledXml?: string,
): Promise<void> {
  const { id, revision } = record;
  const tx = (await database()).transaction(['drafts', 'texts', 'journal'], 'readwrite');
  tx.done.catch(() => undefined);
  const old = await tx.objectStore('drafts').get(id);
  if (old && old.revision !== revision - 1) throw new Superseded();
  const isWhole = change !== undefined && 'xml' in change;
  if (!old && !isWhole) throw new Error('The draft is gone, and must be written whole.');
  const texts = tx.objectStore('texts');
  const journal = tx.objectStore('journal');
  const writes: Promise<unknown>[] = [
    tx.objectStore('drafts').put({ ...record, name: old ? old.name : record.name }, id),
    unsettledXml === undefined
      ? texts.delete(unsettledKey(id))
      : texts.put({ format: 1, xml: unsettledXml }, unsettledKey(id)),
  ];
  if (isWhole) writes.push(texts.put(change, id), journal.delete(within(id)));
  else if (change) writes.push(journal.put(change, [id, revision]));
  await Promise.all([...writes, tx.done]);
}

/** Renames a draft, deletes it or brings it back, without getting in the way of a tab that is writing it. */
export async function amendDraft(id: string, change: Pick<DraftRecord, 'name' | 'deleted'>): Promise<void> {
  const tx = (await database()).transaction('drafts', 'readwrite');
  const old = await tx.store.get(id);
  await Promise.all([old && tx.store.put({ ...old, ...change }, id), tx.done]);
}

export async function duplicateDraft(id: string): Promise<void> {
  const { record, text, unsettledXml } = await readDraft(id);
  if (record && text)
    await writeDraft(
      { ...record, id: newId(), name: `Copy of ${record.name ?? record.title}`, changed: Date.now(), revision: 1 },
      text,
      unsettledXml,
    );
}

async function purgeDraft(id: string): Promise<void> {
  const tx = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    ...STORES.map((name) => tx.objectStore(name).delete(/^(drafts|texts|disk)$/.test(name) ? id : within(id))),
    tx.objectStore('texts').delete(unsettledKey(id)),
    tx.done,
  ]);
  removePartingNote(id);
}
