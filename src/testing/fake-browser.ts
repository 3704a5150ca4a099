// For tests only. Importing this gives each test an empty database and an empty local storage.

import 'fake-indexeddb/auto';
import { afterEach, beforeEach, vi } from 'vitest';
import { database, STORES, type DraftRecord, type StoredText } from '../storage/database.ts';

export const DAY = 24 * 60 * 60 * 1000;

function memoryStore(items: Record<string, string> = {}): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  return {
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => {
      items[key] = value;
    },
    removeItem: (key) => {
      delete items[key];
    },
  };
}

/** As if the user had cleared the site's data, or gone to another browser. */
export async function clearBrowser(): Promise<void> {
  vi.stubGlobal('localStorage', memoryStore());
  for (const name of STORES) await (await database()).clear(name);
}

/** Makes the next write to the database fail as it does on a full disk. */
export function failNextWrite(): void {
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (this: IDBObjectStore) {
    this.transaction.abort();
    throw new DOMException('Full', 'QuotaExceededError');
  });
}

export function draftRecord(id: string, rest: Partial<DraftRecord> = {}): DraftRecord {
  const facts = { title: 'Papers', fileName: 'papers.xml', profile: 'ead', muted: [], place: 0, changed: 1 };
  return { format: 1, id, revision: 1, ...facts, ...rest };
}

export function someText(xml: string): StoredText {
  return { xml, encoding: { name: 'utf-8', byteOrderMark: false }, files: [] };
}

beforeEach(clearBrowser);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
