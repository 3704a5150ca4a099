import * as v from 'valibot';
import { database, newId, StoredText, VersionRecord, within, type PackedVersion } from './database.ts';
import { pack, unpack } from './packing.ts';
import { surplusVersions } from './thinning.ts';

/** What `keepVersion` keeps, in words for the user. */
export const VERSIONS_KEPT: string =
  'Fondly keeps the first version, all named ones, the last 20 automatic ones and some older ones, especially from before large changes.';

const keyOf = ({ draft, id }: VersionRecord): [string, string] => [draft, id];

/** A draft's versions, the latest first. */
export async function listVersions(draft: string): Promise<VersionRecord[]> {
  const all = await (await database()).getAll('versions', within(draft));
  return all.filter((version) => v.is(VersionRecord, version)).sort((a, b) => b.made - a.made);
}

/** Keeps a version, whose `content` may be packed already, and thins out the earlier automatic ones. */
export async function keepVersion(
  version: Omit<VersionRecord, 'id'>,
  content: StoredText | Uint8Array<ArrayBuffer>,
  original?: Uint8Array<ArrayBuffer>,
): Promise<void> {
  const text = 'xml' in content ? await pack(content) : content;
  const record = { ...version, id: newId() };
  const all = [record, ...(await listVersions(record.draft))];
  // After the clock was set back, the new version may look like an old one.
  const surplus = surplusVersions(all, record.made).filter((other) => other !== record);
  await store(record, { text, original }, surplus);
}

/** Adds a version from a backup. All others stay. */
export async function restoreVersion(
  version: Omit<VersionRecord, 'id'>,
  content: StoredText,
  original?: Uint8Array<ArrayBuffer>,
): Promise<void> {
  await store({ ...version, id: newId() }, { text: await pack(content), original }, []);
}

/** In one transaction, so that nothing goes unless the new version is stored. */
async function store(record: VersionRecord, content: PackedVersion, surplus: readonly VersionRecord[]): Promise<void> {
  const tx = (await database()).transaction(['versions', 'contents'], 'readwrite');
  const versions = tx.objectStore('versions');
  const contents = tx.objectStore('contents');
  await Promise.all([
    ...surplus.flatMap((old) => [versions.delete(keyOf(old)), contents.delete(keyOf(old))]),
    versions.put(record, keyOf(record)),
    contents.put(content, keyOf(record)),
    tx.done,
  ]);
}

/** Throws if the version is gone or damaged. */
export async function readVersion(
  version: VersionRecord,
): Promise<{ text: StoredText; original?: Uint8Array<ArrayBuffer> }> {
  const content = await (await database()).get('contents', keyOf(version));
  if (!content) throw new Error('This version is no longer stored.');
  return { text: v.parse(StoredText, await unpack(content.text)), original: content.original };
}
