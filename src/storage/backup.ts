import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { complete, type Work } from '../document/large/work.ts';
import { DraftRecord, newId, StoredText, VersionRecord } from './database.ts';
import { readingDraftBytes } from './draft-bytes.ts';
import { listDrafts, readDraft, writeDraft } from './drafts.ts';
import { FileNames } from './file-names.ts';
import { restoreRules, rulesForBackup } from './schematron.ts';
import { restoreSettings, storedSettings, type SettingsStore } from './settings.ts';
import { listVersions, readVersion, restoreVersion } from './versions.ts';
import { ZipReader, ZipWriter } from './zip.ts';

const Facts = v.omit(StoredText, ['xml']);

const DraftEntry = v.object({
  record: DraftRecord,
  facts: Facts,
  hasUnsettledXml: v.optional(v.boolean()),
  versions: v.array(v.object({ record: VersionRecord, facts: Facts })),
});
type DraftEntry = v.InferOutput<typeof DraftEntry>;

/** `backup.json`. The XML of each draft and version is a file of its own beside it, in UTF-8. */
const Manifest = v.object({
  format: v.literal(1),
  settings: v.record(v.string(), v.string()),
  drafts: v.array(DraftEntry),
});
type Manifest = v.InferOutput<typeof Manifest>;

const MANIFEST_PATH = 'backup.json';
/** Each draft as Save would write it, for a person to take out. Restoring does not read these. */
const READY_FOLDER = 'Finding aids';

const draftPath = (draft: string): string => `${draft}/draft.xml`;
const unsettledPath = (draft: string): string => `${draft}/unsettled.xml`;
const versionPath = (draft: string, version: VersionRecord): string => `${draft}/${version.id}.xml`;
const originalPath = (draft: string, version: VersionRecord): string => `${draft}/${version.id}.original`;

type Runner = <T>(work: Work<T>) => Promise<T>;
type AddFile = (path: string, content: string | Uint8Array) => Promise<void>;

/** A version that cannot be read is left out. */
async function backUpVersions(draft: string, add: AddFile): Promise<DraftEntry['versions']> {
  const entries: DraftEntry['versions'] = [];
  for (const record of await listVersions(draft)) {
    const content = await readVersion(record).catch(() => undefined);
    if (!content) continue;
    const { xml, ...facts } = content.text;
    await add(versionPath(draft, record), xml);
    if (content.original) await add(originalPath(draft, record), content.original);
    entries.push({ record, facts });
  }
  return entries;
}

/**
 * All drafts that are not deleted, their versions and the settings, as a zip. Of a damaged draft, it has whatever XML
 * is left. `run` is given each piece of long work, several for each draft.
 */
export async function backUp(
  store: SettingsStore = localStorage,
  run: Runner = (work) => Promise.resolve(complete(work)),
): Promise<Uint8Array<ArrayBuffer>> {
  const zip = new ZipWriter();
  const add: AddFile = (path, content) =>
    run(zip.adding(path, typeof content === 'string' ? strToU8(content) : content));
  const names = new FileNames();
  const manifest: Manifest = {
    format: 1,
    settings: { ...storedSettings(store), ...rulesForBackup(store) },
    drafts: [],
  };
  for (const { id } of await listDrafts()) {
    const { record, text, unsettledXml } = await readDraft(id);
    if (record?.deleted) continue;
    const versions = await backUpVersions(id, add);
    if (!text) continue;
    const { xml, ...facts } = text;
    await add(draftPath(id), xml);
    await add(`${READY_FOLDER}/${names.claim(record?.fileName ?? '')}`, await run(readingDraftBytes(text)));
    if (unsettledXml !== undefined) await add(unsettledPath(id), unsettledXml);
    if (record) manifest.drafts.push({ record, facts, hasUnsettledXml: unsettledXml !== undefined, versions });
  }
  await add(MANIFEST_PATH, JSON.stringify(manifest, null, 2));
  return zip.finish();
}

function openBackup(bytes: Uint8Array): { zip: ZipReader; manifest: Manifest } {
  try {
    const zip = new ZipReader(bytes);
    return { zip, manifest: v.parse(Manifest, JSON.parse(strFromU8(zip.read(MANIFEST_PATH)))) };
  } catch {
    throw new Error('This is not a backup that this Fondly can read.');
  }
}

function neededPaths({ record: { id }, hasUnsettledXml, versions }: DraftEntry): string[] {
  const own = hasUnsettledXml ? [draftPath(id), unsettledPath(id)] : [draftPath(id)];
  return [...own, ...versions.map(({ record }) => versionPath(id, record))];
}

/**
 * Finds the draft of `entry` here, or adds it. If its id is taken by something else, it gets that id with a number
 * after it. Those ids are always tried in the same order, so restoring again finds the copy and makes no other.
 */
async function restoreDraft(entry: DraftEntry, zip: ZipReader): Promise<{ id: string; isNew: boolean }> {
  const { record, facts } = entry;
  const xml = strFromU8(zip.read(draftPath(record.id)));
  const unsettledXml = entry.hasUnsettledXml ? strFromU8(zip.read(unsettledPath(record.id))) : undefined;
  const taken = new Set((await listDrafts()).map(({ id }) => id));
  let { id, name } = record;
  for (let copy = 1; taken.has(id); copy++) {
    const here = await readDraft(id);
    if (here.record && !here.record.deleted) {
      const hasAll = here.text?.xml === xml && (unsettledXml === undefined || here.unsettledXml === unsettledXml);
      if (hasAll) return { id, isNew: false };
      name = `${record.name ?? record.title} (restored)`;
    }
    id = `${record.id}${copy}`;
  }
  // With its old stamp, or none, a parting note that was left for another write could be played on this one.
  await writeDraft({ ...record, id, name, revision: 1, stamp: newId() }, { ...facts, xml }, unsettledXml);
  return { id, isNew: true };
}

/** Gives `draft` those versions of `entry` that it lacks. */
async function restoreVersions(entry: DraftEntry, draft: string, zip: ZipReader): Promise<void> {
  const here = await listVersions(draft);
  for (const { record, facts } of entry.versions) {
    // A restored version has a new id, so it is known by the rest.
    if (here.some(({ made, label }) => made === record.made && label === record.label)) continue;
    const xml = strFromU8(zip.read(versionPath(entry.record.id, record)));
    const path = originalPath(entry.record.id, record);
    await restoreVersion({ ...record, draft }, { ...facts, xml }, zip.has(path) ? zip.read(path) : undefined);
  }
}

/** Adds what a backup has and this browser lacks. Nothing here is replaced. Returns the number of drafts added. */
export async function restore(bytes: Uint8Array, store: SettingsStore = localStorage): Promise<number> {
  const { zip, manifest } = openBackup(bytes);
  const missing = manifest.drafts.flatMap(neededPaths).find((path) => !zip.has(path));
  if (missing) throw new Error(`The backup lacks its file ${missing}. Nothing was restored.`);
  let added = 0;
  for (const entry of manifest.drafts) {
    const { id, isNew } = await restoreDraft(entry, zip);
    await restoreVersions(entry, id, zip);
    if (isNew) added++;
  }
  restoreSettings(manifest.settings, store);
  restoreRules(manifest.settings, store);
  return added;
}
