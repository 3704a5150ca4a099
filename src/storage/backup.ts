import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { DraftRecord, newId, StoredText, VersionRecord } from './database.ts';
import { listDrafts, readDraft, writeDraft } from './drafts.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

const Facts = v.omit(StoredText, ['xml']);

/** `backup.json`. The XML of each draft and version is a file of its own beside it, in UTF-8. */
const Manifest = v.object({
  format: v.literal(1),
  settings: v.record(v.string(), v.string()),
  drafts: v.array(
    v.object({
      record: DraftRecord,
      facts: Facts,
      versions: v.array(v.object({ record: VersionRecord, facts: Facts })),
    }),
  ),
});
type Manifest = v.InferOutput<typeof Manifest>;

type Store = Pick<Storage, 'getItem' | 'setItem'>;

const SETTINGS = ['repository', 'profiles', 'choices', 'grid'].map((name) => `fondly.${name}`);

/** All drafts, their versions and the settings, as a zip. Of a damaged draft, it has whatever XML is left. */
export async function backUp(store: Store = localStorage): Promise<Uint8Array<ArrayBuffer>> {
  const files: Record<string, Uint8Array> = {};
  const put = (path: string, { xml, ...facts }: StoredText): Omit<StoredText, 'xml'> => (
    (files[path] = strToU8(xml)),
    facts
  );
  const manifest: Manifest = {
    format: 1,
    settings: Object.fromEntries(SETTINGS.flatMap((key) => (store.getItem(key) ? [[key, store.getItem(key)!]] : []))),
    drafts: [],
  };
  for (const { id } of await listDrafts()) {
    const { record, text } = await readDraft(id);
    if (!text || record?.deleted) continue;
    const facts = put(`${id}/draft.xml`, text);
    const versions: Manifest['drafts'][number]['versions'] = [];
    for (const version of await listVersions(id)) {
      const content = await readVersion(version).catch(() => undefined);
      if (content) versions.push({ record: version, facts: put(`${id}/${version.id}.xml`, content.text) });
      if (content?.original) files[`${id}/${version.id}.original`] = content.original;
    }
    if (record) manifest.drafts.push({ record, facts, versions });
  }
  return zipSync({ 'backup.json': strToU8(JSON.stringify(manifest, null, 2)), ...files }, { level: 3 });
}

function mergeSetting(key: string, theirs: string, store: Store): void {
  const own = store.getItem(key);
  if (own === null) return store.setItem(key, theirs);
  const [a, b] = [own, theirs].map((json) =>
    v.safeParse(
      v.pipe(v.string(), v.parseJson(), v.object({ format: v.literal(1), sources: v.array(v.string()) })),
      json,
    ),
  );
  if (a!.success && b!.success)
    store.setItem(
      key,
      JSON.stringify({ format: 1, sources: [...new Set([...a!.output.sources, ...b!.output.sources])] }),
    );
}

/** Adds what a backup has and this browser lacks. Nothing here is replaced. Returns the number of drafts added. */
export async function restore(zip: Uint8Array, store: Store = localStorage): Promise<number> {
  let files: Record<string, Uint8Array | undefined>;
  let manifest: Manifest;
  try {
    files = unzipSync(zip);
    manifest = v.parse(Manifest, JSON.parse(strFromU8(files['backup.json']!)));
  } catch {
    throw new Error('This is not a backup that this Fondly can read.');
  }
  const paths = manifest.drafts.flatMap(({ record: { id }, versions }) =>
    ['draft', ...versions.map(({ record }) => record.id)].map((name) => `${id}/${name}.xml`),
  );
  const missing = paths.find((path) => !files[path]);
  if (missing) throw new Error(`The backup lacks its file ${missing}. Nothing was restored.`);
  let added = 0;
  for (const { record, facts, versions } of manifest.drafts) {
    const xmlOf = (name: string): string => strFromU8(files[`${record.id}/${name}.xml`]!);
    const here = await readDraft(record.id);
    if (here.text?.xml === xmlOf('draft') && here.record && !here.record.deleted) continue;
    const id = here.record || here.text ? newId() : record.id;
    const name = here.record && !here.record.deleted ? `${record.name ?? record.title} (restored)` : record.name;
    await writeDraft({ ...record, id, name, revision: 1 }, { ...facts, xml: xmlOf('draft') });
    for (const version of versions)
      await keepVersion(
        { ...version.record, draft: id },
        { ...version.facts, xml: xmlOf(version.record.id) },
        files[`${record.id}/${version.record.id}.original`]?.slice(),
      );
    added++;
  }
  for (const key of SETTINGS) if (manifest.settings[key]) mergeSetting(key, manifest.settings[key], store);
  return added;
}
