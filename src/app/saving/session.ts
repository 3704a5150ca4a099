import type { Node } from 'prosemirror-model';
import { Selection } from 'prosemirror-state';
import { database, newId, type DiskFile } from '../../storage/database.ts';
import { readDraft } from '../../storage/drafts.ts';
import { lockDraft, type Holder } from '../../storage/locks.ts';
import { readingStored } from '../../storage/stored-text.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { Refusal } from '../../xml/refusal.ts';
import type { Origin } from '../opening/origin.ts';
import { perform, startDraft, useDraft } from '../stores/draft.ts';
import { UNSAVED, useSaving } from '../stores/saving.ts';
import { findProfile } from '../stores/settings.ts';
import { draftInAddress, setAddress, useShell } from '../stores/shell.ts';
import { useWaiting, waitFor } from '../stores/work.ts';
import { Autosave } from './autosave.ts';
import { checkDisk, linkDisk } from './disk.ts';
import { confirmLeaving } from './leaving.ts';

let current: Autosave | undefined;

/** Counts the drafts that were asked for, so that only the last one opens. */
let resuming = 0;

export const autosave = (): Autosave | undefined => current;

function follow(saver: Autosave): void {
  current = saver;
  useSaving.setState({ flush: () => saver.flush() });
}

const holder = (saver: () => Autosave | undefined): Holder => ({
  handOver: async () => saver()?.flush(),
  lost: () => saver()?.giveUp(),
});

/** Makes a new draft of a finding aid, and opens it. */
export function beginDraft(
  doc: Node,
  fileName: string,
  source: { chosen?: Profile; origin?: Origin; disk?: DiskFile },
): void {
  confirmLeaving(() => {
    resuming++;
    const id = newId();
    current?.stop();
    useSaving.setState({ ...UNSAVED, id });
    startDraft(doc, fileName, source);
    setAddress(id);
    const saver = new Autosave(id, 0, Date.now());
    follow(saver);
    if (source.disk) linkDisk(source.disk, doc);
    const { file } = source.origin ?? {};
    // The page is drawn first.
    setTimeout(() => {
      const original = file && (file.original ?? file.bytes);
      void saver.keepAfter(saver.flush(), doc, 'opened', file ? 'As first opened' : 'As started', original);
    }, 100);
    void lockDraft(
      id,
      holder(() => saver),
    ).then((lock) => (current === saver ? (saver.lock = lock) : lock?.release()));
    void navigator.storage?.persist?.().catch(() => undefined);
  });
}

/** Stores what was edited since the open draft was `known`, and says whether that could be done. */
async function storedSince(known: Node | undefined): Promise<boolean> {
  for (let doc = useDraft.getState().state?.doc; doc !== known; doc = useDraft.getState().state.doc) {
    await current?.flush();
    if (useSaving.getState().stored !== doc && useDraft.getState().state.doc === doc) return false;
    known = doc;
  }
  return true;
}

/** Opens a stored draft where it was left. If another tab has it, it is read-only, unless `takeOver`. */
export async function resumeDraft(id: string, takeOver: boolean = false): Promise<void> {
  let saver: Autosave | undefined = undefined;
  let lost = false;
  const left = useDraft.getState().state?.doc;
  const wanted = ++resuming;
  const lock = await lockDraft(id, { ...holder(() => saver), lost: () => ((lost = true), saver?.giveUp()) }, takeOver);
  const { record, text } = await readDraft(id).catch(() => ({ record: undefined, text: undefined }));
  const doc = record && text && (await waitFor(`Opening ${record.title}`, readingStored(text)));
  const cancelled = record && text && !doc;
  if (!record || !doc || doc instanceof Refusal) {
    lock?.release();
    if (wanted !== resuming) return;
    setAddress(useShell.getState().draftKey === null ? undefined : useSaving.getState().id);
    if (cancelled) return;
    const message =
      record || text
        ? 'What the browser stored of it is damaged. The start page lets you download what is left.'
        : 'This browser has no such draft. Drafts stay in the browser and at the address where they were made.';
    return useShell.setState({ failure: { fileName: record?.title ?? 'The draft', message } });
  }
  // The open draft could be edited all this while.
  if (!(await storedSince(left))) {
    setAddress(useSaving.getState().id);
    return lock?.release();
  }
  if (wanted !== resuming) return lock?.release();
  current?.stop();
  current = undefined;
  useSaving.setState({ ...UNSAVED, id, stored: doc, readOnly: !lock || lost });
  startDraft(doc, record.fileName, { chosen: findProfile(record.profile), muted: record.muted });
  perform(
    (tr) =>
      void tr.setSelection(Selection.near(tr.doc.resolve(Math.max(0, Math.min(record.place, tr.doc.content.size))))),
  );
  setAddress(id);
  if (!lock || lost) return;
  follow((saver = Object.assign(new Autosave(id, record.revision, record.changed), { lock })));
  const disk = await (await database()).get('disk', id).catch(() => undefined);
  if (useSaving.getState().id === id) useSaving.setState({ disk });
  await checkDisk();
}

export function closeDraft(): void {
  confirmLeaving(() => {
    current?.stop();
    current = undefined;
    useSaving.setState(UNSAVED);
    useShell.setState({ draftKey: null, dialog: null });
    setAddress(undefined);
  });
}

/** Opens what the address names, after Back or Forward or at the start. */
export async function followAddress(): Promise<void> {
  const [id, open] = [draftInAddress(), useSaving.getState().id];
  resuming++;
  useWaiting.getState().waiting?.cancel();
  if ((id ?? '') === open) return;
  if (!id) return closeDraft();
  await new Promise<void>((done) => confirmLeaving(() => void resumeDraft(id).finally(done)));
}
