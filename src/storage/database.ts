import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as v from 'valibot';

export const DRAFT_FORMAT = 1;

/** What is known of a draft without reading its XML. */
export const DraftRecord = v.object({
  format: v.literal(DRAFT_FORMAT),
  id: v.string(),
  /** The title of the finding aid, and the name that the user gave the draft, if any. */
  title: v.string(),
  name: v.optional(v.string()),
  fileName: v.string(),
  profile: v.string(),
  muted: v.array(v.string()),
  /** The id of the template that it was begun from, whose header then follows the overview. */
  template: v.optional(v.string()),
  /** The position of the cursor. */
  place: v.number(),
  changed: v.number(),
  /** Goes up with each write, so that a tab which has missed one cannot write over it. */
  revision: v.number(),
  /** Differs for each write, so that a parting note can name the one that it builds on. */
  stamp: v.optional(v.string()),
  /** When it was deleted. Until it is purged, that can be undone. */
  deleted: v.optional(v.number()),
});
export type DraftRecord = v.InferOutput<typeof DraftRecord>;

export const StoredText = v.object({
  xml: v.string(),
  /** The encoding that the XML is saved to a file in, with the lines that it cannot encode again exactly. */
  encoding: v.object({
    name: v.string(),
    byteOrderMark: v.boolean(),
    irregularLines: v.optional(v.array(v.tuple([v.string(), v.array(v.number())]))),
  }),
  /** The name and the text of each entity file. */
  files: v.array(v.tuple([v.string(), v.string()])),
});
export type StoredText = v.InferOutput<typeof StoredText>;

/** What was typed in the XML view and is not in the draft, because it is not well-formed or was not read yet. */
export const UnsettledXml = v.object({ format: v.literal(1), xml: v.string() });
type UnsettledXml = v.InferOutput<typeof UnsettledXml>;

export const unsettledKey = (id: string): string => `${id}/unsettled`;

/** One change to the XML: its offset, the number of characters that it removes, and the text that it puts there. */
export const Splice = v.tuple([v.number(), v.number(), v.string()]);
export type Splice = v.InferOutput<typeof Splice>;

export const VersionRecord = v.object({
  id: v.string(),
  draft: v.string(),
  kind: v.picklist(['opened', 'automatic', 'named']),
  label: v.string(),
  made: v.number(),
  /** For a version made before a bulk change: its size, by `measuringChange`. */
  size: v.optional(v.number()),
});
export type VersionRecord = v.InferOutput<typeof VersionRecord>;

export interface PackedVersion {
  /** A `StoredText` as gzipped JSON. */
  readonly text: Uint8Array<ArrayBuffer>;
  /** For the first version, the bytes of the file as it came. */
  readonly original?: Uint8Array<ArrayBuffer>;
}

/** The file on disk that a draft is saved to, as it was when Fondly last read or wrote it. */
export interface DiskFile {
  readonly handle: FileSystemFileHandle;
  readonly modified: number;
  readonly size: number;
}

interface Stores extends DBSchema {
  drafts: { key: string; value: DraftRecord };
  /** A draft's text under its id, and its unsettled XML under `unsettledKey`. */
  texts: { key: string; value: StoredText | UnsettledXml };
  /** The edits since the text was written, by draft and revision. */
  journal: { key: [string, number]; value: Splice };
  versions: { key: [string, string]; value: VersionRecord };
  contents: { key: [string, string]; value: PackedVersion };
  disk: { key: string; value: DiskFile };
}

export const STORES = ['drafts', 'texts', 'journal', 'versions', 'contents', 'disk'] as const;

let opened: Promise<IDBPDatabase<Stores>> | undefined;

function forget(): void {
  opened = undefined;
}

/** It is `async` so that a browser which denies storage by throwing gives a rejection too. */
async function connect(): Promise<IDBPDatabase<Stores>> {
  return openDB<Stores>('fondly', 1, {
    upgrade: (db) => STORES.forEach((name) => db.createObjectStore(name)),
    // A later Fondly in another tab must be able to upgrade it.
    blocking: (_from, _to, event) => {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
}

/** The one connection of this page. After a failure, the next call tries again. */
export function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= connect();
  opened.catch(forget);
  return opened;
}

/** All keys that start with a draft's id. */
export const within = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Why the browser would not store something, in words for the user. */
export function storageFault(error: unknown): string {
  return (error as Error | null)?.name === 'QuotaExceededError'
    ? 'The browser’s storage is full.'
    : 'The browser does not let Fondly store anything here.';
}
