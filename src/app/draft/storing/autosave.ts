import { findingAidTitle } from '../../../description/captions.ts';
import { isDeclined } from '../../../document/edits/edit.ts';
import { storageFault } from '../../../storage/database.ts';
import { type DraftContent, DraftWriter } from '../../../storage/draft-writer.ts';
import { type StoredDraft, Superseded } from '../../../storage/drafts.ts';
import { removePartingNote } from '../../../storage/parting-notes.ts';
import { writingOut } from '../../../storage/stored-text.ts';
import { inSlices } from '../../ui/work/waiting.ts';
import { runUnder } from '../editing.ts';
import type { EditorPart } from '../editor-part.ts';
import { xmlOf } from '../input.ts';
import { type Snapshot, type Storable, timeToStore } from './saving-part.ts';
import { writeWholeAside } from './storing-aside.ts';

const RETRY_MS = 5000;

/** Keeps a draft in the browser's storage, from `start` until it is closed or another tab takes it. */
export class Autosave {
  private writer: DraftWriter | undefined;
  private writing: Promise<void> = Promise.resolve();
  /** Something has changed since the last write began. */
  private outdated = false;
  private scheduled = false;
  private changed = Date.now();

  constructor(private readonly draft: Storable) {}

  /** `from` is what the draft was read from, if it is stored already. */
  start(from?: StoredDraft): void {
    const { id, editor, input, saving, signal } = this.draft;
    this.writer = new DraftWriter(
      id,
      from?.record,
      from?.noted ? undefined : editor.getState().state.doc,
      writeWholeAside,
    );
    this.changed = from?.record?.changed ?? this.changed;
    const stopEditor = editor.subscribe(({ state }, before) => {
      if (state.doc !== before.state.doc) this.changed = Date.now();
      this.schedule();
    });
    const stopInput = input.subscribe(({ pending, xmlFault }, before) => {
      this.changed = Date.now();
      this.outdated = true;
      // Typed XML is a whole file, so it waits until a pause has shown that it cannot be settled.
      if (!pending || 'edit' in pending.stored || xmlFault !== before.xmlFault) this.schedule();
    });
    signal.addEventListener('abort', () => {
      stopEditor();
      stopInput();
    });
    if (from) saving.setState({ stored: this.snapshot(), storedRules: this.rules() });
    if (!from || from.noted) this.schedule();
  }

  /** Whether the browser has all that was typed. */
  get isStored(): boolean {
    const { stored } = this.draft.saving.getState();
    const { doc, pending } = this.snapshot();
    return stored?.doc === doc && stored.pending === pending;
  }

  /** Whether the browser has all that was typed, and the draft's choice of rules too. */
  get isUpToDate(): boolean {
    const { storedRules } = this.draft.saving.getState();
    const { profile, muted } = this.rules();
    return this.isStored && storedRules?.profile === profile && storedRules.muted === muted;
  }

  /** Stores what is waiting and whatever is typed meanwhile. Resolves when that is over, for better or worse. */
  async flush(): Promise<void> {
    do await this.writeNext();
    while (this.outdated && this.isRunning && !this.draft.saving.getState().fault);
  }

  /** Stores what is waiting at once, for a page that is closing. Returns false if that cannot be done. */
  leaveNote(): boolean {
    return this.isRunning && this.writer !== undefined && this.writer.leaveNote(this.content());
  }

  private get isRunning(): boolean {
    return this.writer !== undefined && !this.draft.signal.aborted && !this.draft.saving.getState().readOnly;
  }

  private snapshot(): Snapshot {
    return { doc: this.draft.editor.getState().state.doc, pending: this.draft.input.getState().pending };
  }

  private rules(): Pick<EditorPart, 'profile' | 'muted'> {
    const { profile, muted } = this.draft.editor.getState();
    return { profile, muted };
  }

  /** The draft as it is stored: a cell that is being typed counts as entered. */
  private content(): DraftContent {
    const { state, fileName, profile, muted } = this.draft.editor.getState();
    const { pending } = this.draft.input.getState();
    const entered = pending && 'edit' in pending.stored ? runUnder(profile, state, pending.stored.edit) : undefined;
    const { doc, selection } = entered && !isDeclined(entered) ? entered : state;
    return {
      doc,
      unsettledXml: xmlOf(pending),
      facts: {
        title: findingAidTitle(doc),
        fileName,
        profile: profile.id,
        muted: [...muted],
        ...(this.draft.template && { template: this.draft.template }),
        place: selection.head,
        changed: this.changed,
      },
    };
  }

  private schedule(): void {
    this.outdated = true;
    if (this.scheduled) return;
    this.scheduled = true;
    void timeToStore(this.draft).then(() => {
      this.scheduled = false;
      return this.writeNext();
    });
  }

  private writeNext(): Promise<void> {
    this.writing = this.writing.then(() => this.write());
    return this.writing;
  }

  private async write(): Promise<void> {
    if (!this.outdated || !this.isRunning) return;
    this.outdated = false;
    const { id, saving, signal } = this.draft;
    try {
      const stored = this.snapshot();
      const storedRules = this.rules();
      const content = this.content();
      const written = await inSlices(writingOut(content.doc), { signal });
      // A tab that has lost the draft meanwhile must not write under its new holder.
      if (!written || !this.isRunning) return;
      await this.writer?.write(content, written);
      if (!this.outdated && this.isRunning) removePartingNote(id);
      saving.setState({ stored, storedRules, fault: undefined });
    } catch (error) {
      if (error instanceof Superseded) return saving.setState({ readOnly: true, fault: undefined });
      this.outdated = true;
      if (!signal.aborted) setTimeout(() => void this.writeNext(), RETRY_MS);
      saving.setState({ fault: storageFault(error) });
    }
  }
}
