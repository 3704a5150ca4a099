// What commit 67a30cb, the first release, stored. Its build was driven in Chromium with invented content. Then
// IndexedDB and local storage were dumped (browser.json), all was backed up (backup.zip), and each draft was saved
// with Ctrl+S (saved.json). Never write these again with a later Fondly: add new ones beside them.

import { readFileSync } from 'node:fs';

interface Dump {
  version: number;
  stores: Record<string, { key: string | (string | number)[]; value: Record<string, unknown> }[]>;
  localStorage: Record<string, string>;
}

const bytesOf = (name: string): Buffer => readFileSync(new URL(name, import.meta.url));

/** Bytes are in the JSON as `{ "base64": … }`. */
function jsonOf<T>(name: string): T {
  return JSON.parse(bytesOf(name).toString(), (_, value: { base64?: string } | null) =>
    value?.base64 === undefined ? value : new Uint8Array(Buffer.from(value.base64, 'base64')),
  ) as T;
}

export const BROWSER: Dump = jsonOf('browser.json');
export const BACKUP: Buffer = bytesOf('backup.zip');
export const SAVED: Record<string, Uint8Array> = jsonOf('saved.json');

/** A moment after the dump was taken. Seven days later its deleted draft is purged. */
export const DUMPED_AT: number = 1_797_848_560_000;

/** Puts `dump` into an empty browser, without any of today's code. It uses nothing around it, so a page can run it. */
export async function seed(dump: Dump): Promise<void> {
  for (const [key, value] of Object.entries(dump.localStorage)) localStorage.setItem(key, value);
  const opening = indexedDB.open('fondly', dump.version);
  opening.onupgradeneeded = () => {
    for (const [name, entries] of Object.entries(dump.stores)) {
      const store = opening.result.createObjectStore(name);
      for (const { key, value } of entries) store.put(value, key);
    }
  };
  await new Promise((resolve, reject) => {
    opening.onsuccess = resolve;
    opening.onerror = reject;
  });
  opening.result.close();
}
