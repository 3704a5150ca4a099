import * as v from 'valibot';
import { database, newId, StoredText, VersionRecord, within } from './database.ts';
import { pack, unpack } from './packing.ts';

/** What `keepVersion` keeps, in words for the user. */
export const VERSIONS_KEPT: string =
  'The first version and named ones always stay, and automatic ones thin out with age, keeping those before the largest changes.';

const AUTOMATIC_KEPT = 20;

/** A draft's versions, the latest first. */
export async function listVersions(draft: string): Promise<VersionRecord[]> {
  const all = await (await database()).getAll('versions', within(draft));
  return all.filter((version) => v.is(VersionRecord, version)).sort((a, b) => b.made - a.made);
}

/** Keeps a version, whose `content` may be packed already, and lets the oldest automatic ones go. */
export async function keepVersion(
  version: Omit<VersionRecord, 'id'>,
  content: StoredText | Uint8Array<ArrayBuffer>,
  original?: Uint8Array<ArrayBuffer>,
): Promise<void> {
  const text = 'xml' in content ? await pack(content) : content;
  const { draft, kind } = version;
  const id = newId();
  const surplus = (await listVersions(draft))
    .filter((old) => old.kind === 'automatic')
    .slice(AUTOMATIC_KEPT - Number(kind === 'automatic'));
  const tx = (await database()).transaction(['versions', 'contents'], 'readwrite');
  await Promise.all([
    tx.objectStore('versions').put({ ...version, id }, [draft, id]),
    tx.objectStore('contents').put({ text, original }, [draft, id]),
    ...surplus.flatMap((old) => [
      tx.objectStore('versions').delete([draft, old.id]),
      tx.objectStore('contents').delete([draft, old.id]),
    ]),
    tx.done,
  ]);
}

export async function readVersion({
  draft,
  id,
}: VersionRecord): Promise<{ text: StoredText; original?: Uint8Array<ArrayBuffer> }> {
  const { text, original } = (await (await database()).get('contents', [draft, id]))!;
  return { text: v.parse(StoredText, await unpack(text)), original };
}
