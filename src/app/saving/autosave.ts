import type { Node } from 'prosemirror-model';
import { findingAidTitle } from '../../document/describe.ts';
import { BULK } from '../../document/edits/marks.ts';
import { DRAFT_FORMAT, storageFault, type DraftRecord, type VersionRecord } from '../../storage/database.ts';
import { Superseded, writeDraft } from '../../storage/drafts.ts';
import type { Lock } from '../../storage/locks.ts';
import { Journal, storedText } from '../../storage/stored-text.ts';
import { keepVersion } from '../../storage/versions.ts';
import { writingText } from '../../xml/write.ts';
import { afterChecking } from '../stores/checking.ts';
import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { inSlices } from '../stores/work.ts';
import { packAside } from './pack-aside.ts';

const DELAY = 300;
const RETRY = 5000;
const MINUTES_BETWEEN_VERSIONS = 15;

/** Storing a large change would slow down its check, so it lets that go first, but never for long. */
const LONGEST_WAIT = 3000;

const soon = (store: () => void): ReturnType<typeof setTimeout> =>
  setTimeout(() => void afterChecking(LONGEST_WAIT).then(store), DELAY);

/** Keeps the open draft in the browser's storage, and its versions, until it is stopped. */
export class Autosave {
  lock: Lock | undefined;
  private readonly journal = new Journal();
  private readonly listening = new AbortController();
  private readonly unsubscribe: () => void;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing: Promise<void> = Promise.resolve();
  private waiting = true;
  private superseded = false;
  private versioned = Date.now();

  constructor(
    readonly id: string,
    private revision: number,
    private changed: number,
  ) {
    const { key } = useDraft.getState();
    this.unsubscribe = useDraft.subscribe((draft, before) => {
      if (draft.key !== key) return this.stop();
      if (draft.state.doc !== before.state.doc) {
        this.changed = Date.now();
        const bulk = BULK.of(draft.lastChange);
        const due = this.changed - this.versioned > MINUTES_BETWEEN_VERSIONS * 60_000;
        if (bulk || due) {
          this.versioned = this.changed;
          const label = bulk ? `Before: ${bulk}` : 'While you worked';
          void this.keepAfter(new Promise<void>(soon), before.state.doc, 'automatic', label);
        }
      }
      this.waiting = true;
      this.timer ??= soon(() => void this.flush());
    });
    for (const type of ['visibilitychange', 'pagehide', 'beforeunload'])
      addEventListener(type, () => void this.flush(), this.listening);
  }

  async keep(doc: Node, kind: VersionRecord['kind'], label: string, original?: Uint8Array<ArrayBuffer>): Promise<void> {
    const version = { draft: this.id, kind, label, made: Date.now() };
    await keepVersion(version, await packAside(storedText(doc, await inSlices(writingText(doc)))), original);
  }

  /** Keeps a version once `turn` has come. Until it is kept, the draft does not count as saved. */
  async keepAfter(turn: Promise<void>, ...version: Parameters<Autosave['keep']>): Promise<void> {
    const count = (step: number): void =>
      useSaving.setState(({ id, keeping }) => ({ keeping: id === this.id ? Math.max(0, keeping + step) : keeping }));
    count(1);
    await turn.then(() => this.keep(...version)).catch(() => undefined);
    count(-1);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writing = this.writing.then(() => this.write()));
  }

  stop(): void {
    clearTimeout(this.timer);
    this.unsubscribe();
    this.listening.abort();
    this.lock?.release();
  }

  /** Another tab has taken the draft. */
  giveUp(): void {
    this.superseded = true;
    if (!this.listening.signal.aborted) useSaving.setState({ readOnly: true, fault: undefined });
    this.stop();
  }

  private async write(): Promise<void> {
    if (!this.waiting || this.listening.signal.aborted) return;
    this.waiting = false;
    const { state, fileName, profile, muted } = useDraft.getState();
    const { id, changed, revision } = this;
    const record: DraftRecord = {
      format: DRAFT_FORMAT,
      id,
      title: findingAidTitle(state.doc),
      fileName,
      profile: profile.id,
      muted: [...muted],
      place: state.selection.head,
      changed,
      revision: revision + 1,
    };
    const say = (change: { stored?: Node; fault: string | undefined }): void =>
      void (this.listening.signal.aborted || useSaving.setState(change));
    try {
      const change = await inSlices(this.journal.next(state.doc));
      // A tab that has lost the draft meanwhile must not write under its new holder.
      if (this.superseded) return;
      await writeDraft(record, change);
      this.revision++;
      say({ stored: state.doc, fault: undefined });
    } catch (error) {
      if (error instanceof Superseded) return this.giveUp();
      this.journal.reset();
      this.waiting = true;
      this.timer ??= setTimeout(() => void this.flush(), RETRY);
      say({ fault: storageFault(error) });
    }
  }
}
