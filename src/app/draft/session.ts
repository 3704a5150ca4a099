// The life of an open draft: how it is begun or resumed, takes the place of another, and is closed.

import type { Node } from 'prosemirror-model';
import type { Work } from '../../document/large/work.ts';
import { suggestProfile } from '../../profiles/suggest.ts';
import { newId, type DiskFile, type DraftRecord } from '../../storage/database.ts';
import { readDiskFile } from '../../storage/disk-files.ts';
import { readDraft, type StoredDraft } from '../../storage/drafts.ts';
import { DraftLock } from '../../storage/locks.ts';
import { readingStored } from '../../storage/stored-text.ts';
import { listVersions } from '../../storage/versions.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { Refusal } from '../../xml/refusal.ts';
import { waitFor } from '../ui/work/waiting.ts';
import { checkPersistence, showFailure, useDesk } from './desk.ts';
import { checkDisk, linkDisk } from './storing/disk.ts';
import { Draft, type DraftSetup } from './draft.ts';
import { takeTurn, useOpenDraft } from './open-draft.ts';
import type { Origin } from './origin.ts';
import { watchPage } from './page-events.ts';
import { choiceKey, findProfile, houseProfiles, recallChoice } from './settings.ts';
import { typedXml } from './typed-xml.ts';

/** Asks the user whether to give up changes. A later turn withdraws the question. */
function askToLeave(turn: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (leave: boolean): void => {
      if (useDesk.getState().askingToLeave === answer) useDesk.setState({ askingToLeave: null });
      resolve(leave);
    };
    turn.addEventListener('abort', () => answer(false));
    useDesk.setState({ askingToLeave: answer });
  });
}

/**
 * Stores and ends the open draft, and opens the one that `make` gives. If the open one cannot be stored, the user is
 * asked first. Returns whether it came to that.
 */
async function replaceOpenDraft(turn: AbortSignal, make: () => Draft | null): Promise<boolean> {
  const { draft: old } = useOpenDraft.getState();
  await old?.store();
  if (turn.aborted || (old?.isAtRisk && !(await askToLeave(turn)))) return false;
  old?.end();
  const draft = make();
  if (draft) watchPage(draft);
  useOpenDraft.setState({ draft });
  return true;
}

/** Lets `draft` answer for `lock`, and gives the lock up when the draft ends. */
function giveLock(draft: Draft, lock: DraftLock): void {
  lock.holder = {
    handOver: () => draft.store(),
    lost() {
      const { isStored } = draft.autosave;
      draft.saving.setState({ readOnly: true, fault: undefined });
      if (!isStored) return;
      // Unfinished XML has gone to the other tab with the rest.
      draft.release();
      draft.saving.setState({ stored: { doc: draft.doc, pending: null } });
    },
  };
  draft.signal.addEventListener('abort', () => lock.release());
}

interface Source {
  /** Without it, the profile is the one that was last used with this finding aid. */
  readonly profile?: Profile;
  readonly template?: string;
  /** The position of the cursor. */
  readonly place?: number;
  /** What the finding aid becomes at once, as a step that can be undone. */
  readonly firstStep?: { readonly doc: Node; readonly notice: string };
  readonly origin?: Origin;
  readonly disk?: DiskFile;
}

function rulesFor(doc: Node, fileName: string): Pick<DraftSetup, 'profile' | 'muted' | 'suggested'> {
  const known = recallChoice(choiceKey(doc, fileName));
  if (known) return { profile: findProfile(known.profile), muted: known.muted };
  const house = houseProfiles().map(({ data }) => data);
  return { profile: findProfile(), suggested: suggestProfile(doc, house)?.id };
}

function newDraft(doc: Node, fileName: string, { profile, template, place, firstStep, origin, disk }: Source): Draft {
  const rules = profile ? { profile } : rulesFor(doc, fileName);
  const draft = new Draft({ id: newId(), doc, fileName, template, place, origin, ...rules });
  if (firstStep) draft.replaceDocument(firstStep.doc, firstStep.notice, false);
  if (profile) draft.rememberRules();
  const lock = new DraftLock(draft.id);
  giveLock(draft, lock);
  void lock.acquire();
  draft.autosave.start();
  draft.versions.start();
  draft.rules.start();
  draft.versions.keepFirst(draft.doc, origin && (origin.file.original ?? origin.file.bytes));
  if (disk) void linkDisk(draft, disk, { doc, how: 'read' });
  void checkPersistence('persist');
  return draft;
}

/** Makes a new draft of a finding aid, and opens it. */
export function beginDraft(doc: Node, fileName: string, source: Source): Promise<void> {
  return takeTurn(async (turn) => {
    await replaceOpenDraft(turn, () => newDraft(doc, fileName, source));
  });
}

/** Runs `task`, which leads to a new draft. Back, or opening anything else, aborts its signal. */
export const asTurn = takeTurn;

/** Reads a file behind a dialog, as a turn: Back, or opening anything else, cancels it. Then `use` gets the result. */
export function readAsTurn<T>(
  label: string,
  work: Work<T>,
  use: (result: T, turn: AbortSignal) => Promise<void> | void,
): Promise<void> {
  return takeTurn(async (signal) => {
    const result = await waitFor(label, work, { signal });
    if (result !== undefined) await use(result, signal);
  });
}

/** A stored draft, read and ready to open. */
interface Resumable {
  readonly stored: StoredDraft;
  readonly record: DraftRecord;
  readonly doc: Node;
  readonly disk: DiskFile | undefined;
  readonly lastVersion: number | undefined;
}

/** Undefined if it was canceled, or cannot be read. Then the user is told why. */
async function readResumable(id: string, turn: AbortSignal): Promise<Resumable | undefined> {
  const [stored, disk, versions] = await Promise.all([
    readDraft(id).catch((): StoredDraft => ({})),
    readDiskFile(id),
    listVersions(id).catch(() => []),
  ]);
  const { record, text } = stored;
  if (turn.aborted) return undefined;
  if (record && text) {
    const doc = await waitFor(`Opening ${record.title}`, readingStored(text), { signal: turn });
    if (!(doc instanceof Refusal)) return doc && { stored, record, doc, disk, lastVersion: versions[0]?.made };
  }
  showFailure({
    fileName: record?.title ?? 'The draft',
    message:
      record || text
        ? 'What the browser stored of it is damaged. The start page lets you download what is left.'
        : 'This browser has no such draft. Drafts stay in the browser and at the address where they were made.',
  });
  return undefined;
}

function resumedDraft({ stored, record, doc, disk, lastVersion }: Resumable, lock: DraftLock): Draft {
  const { id, fileName, muted, place, template } = record;
  const draft = new Draft({ id, doc, fileName, muted, place, template, profile: findProfile(record.profile) });
  const { unsettledXml } = stored;
  draft.saving.setState({ readOnly: !lock.isHeld, disk });
  // A tab that only looks on would be stuck in the XML view, since it can neither settle nor discard that text.
  if (unsettledXml !== undefined && lock.isHeld) {
    draft.hold(typedXml(draft, () => unsettledXml));
    draft.screen.setState({ view: 'xml' });
  }
  giveLock(draft, lock);
  draft.autosave.start(stored);
  draft.versions.start(lastVersion);
  draft.rules.start();
  draft.rememberRules();
  void checkDisk(draft);
  void checkPersistence('persisted');
  return draft;
}

/** Opens a stored draft where it was left. If another tab has it, it is read-only, unless `takeOver`. */
async function resume(id: string, takeOver: boolean, turn: AbortSignal): Promise<void> {
  const lock = new DraftLock(id);
  let opened = false;
  const releaseUnused = (): void => {
    if (!opened) lock.release();
  };
  // The next turn may want the same draft, and must not find it locked by this one.
  turn.addEventListener('abort', releaseUnused);
  try {
    await lock.acquire(takeOver);
    const resumable = await readResumable(id, turn);
    if (!resumable) return;
    await replaceOpenDraft(turn, () => {
      opened = true;
      return resumedDraft(resumable, lock);
    });
  } finally {
    releaseUnused();
  }
}

/** Opens the stored draft `id`, or the start page for undefined, within a turn that has been taken. */
export async function goToDraft(id: string | undefined, turn: AbortSignal): Promise<void> {
  if (turn.aborted || id === useOpenDraft.getState().draft?.id) return;
  await (id === undefined ? replaceOpenDraft(turn, () => null) : resume(id, false, turn));
}

export function closeDraft(): Promise<void> {
  return takeTurn((turn) => goToDraft(undefined, turn));
}

/** Moves a draft here from the tab that has it, with that tab's last edits. */
export function takeOver({ id }: Draft): Promise<void> {
  return takeTurn((turn) => resume(id, true, turn));
}
