import { closeHistory } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { createStore, type StoreApi } from 'zustand';
import { alone, isDeclined, type Edit } from '../../document/edits/edit.ts';
import { ALONE, BULK, KEEP_SCROLL, VERBATIM } from '../../document/edits/marks.ts';
import { addNotice, noticeOf } from '../../document/edits/notice.ts';
import { setDocument } from '../../document/edits/rebuild.ts';
import { isLarge } from '../../document/large/stretches.ts';
import { complete, type Work } from '../../document/large/work.ts';
import { hasPrompt } from '../../document/prompts.ts';
import { fileNameFollowing, hasSameFacts } from '../../profiles/following.ts';
import { newId } from '../../storage/database.ts';
import { FindingIndex } from '../../validation/finding-index.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { Validator } from '../../validation/validator.ts';
import { afterMenus } from '../ui/focus.ts';
import type { Choice } from '../ui/search.ts';
import { EDIT_MS, waitFor } from '../ui/work/waiting.ts';
import { Autosave } from './storing/autosave.ts';
import { Checker } from './checker.ts';
import { following, openingState, runUnder, stepThroughHistory, type Travel } from './editing.ts';
import type { EditorPart } from './editor-part.ts';
import type { InputPart, PendingInput } from './input.ts';
import { ListCursor } from './list-cursor.ts';
import type { Origin } from './origin.ts';
import { NO_FILTER, type ProblemsPart } from './problems-part.ts';
import { UNSAVED, type SavingPart } from './storing/saving-part.ts';
import { LiveRules } from './schematron/live-rules.ts';
import { FIRST_SCREEN, type Box, type DraftDialog, type Notice, type ScreenPart } from './screen.ts';
import { choiceKey, rememberChoice } from './settings.ts';
import { VersionKeeper } from './storing/version-keeper.ts';

export interface DraftSetup {
  readonly id: string;
  readonly doc: Node;
  readonly fileName: string;
  readonly profile: Profile;
  readonly muted?: readonly string[];
  readonly suggested?: string;
  /** The position of the cursor. */
  readonly place?: number;
  readonly template?: string;
  readonly origin?: Origin;
}

export const READING_XML = 'Reading the XML';

/**
 * The open draft, and the one owner of all that belongs to it. It is made when a draft opens and ended when it closes.
 * Work that waits holds this object and its `signal`, so it can never reach a draft that was opened meanwhile. It needs
 * no page, and stores nothing until its `autosave` is started.
 */
export class Draft {
  readonly id: string;
  /** Differs each time that a draft is opened, so that each opening is drawn in a tree of its own. */
  readonly key: string = newId();
  /** The file that it was made from. Undefined if it was started from a template, or read back from storage. */
  readonly origin: Origin | undefined;
  /** The id of the template that it was begun from. Only then do its header and file name follow its overview. */
  readonly template: string | undefined;
  /** It is being written from a template, so what it lacks is still to do, and is not shown as wrong. */
  readonly isDrafting: boolean;
  private readonly life = new AbortController();
  /** Aborted when the draft is closed. */
  readonly signal: AbortSignal = this.life.signal;

  // The state is in several stores, so that a change to one does not draw what reads only the others.
  readonly editor: StoreApi<EditorPart>;
  readonly input = createStore<InputPart>(() => ({ pending: null, xmlFault: null }));
  readonly screen = createStore<ScreenPart>(() => FIRST_SCREEN);
  readonly problems: StoreApi<ProblemsPart>;
  readonly saving = createStore<SavingPart>(() => UNSAVED);

  readonly checker = new Checker(this.signal, (message) => this.notify(message));
  /** The findings under the grammar and the profile. The editor's have those of the Schematron `rules` too. */
  private checked: FindingIndex = FindingIndex.EMPTY;
  readonly rules: LiveRules = new LiveRules(this, () => this.showFindings());
  readonly autosave: Autosave = new Autosave(this);
  readonly versions: VersionKeeper = new VersionKeeper(this);
  readonly list: ListCursor = new ListCursor(this);

  constructor({ id, doc, fileName, profile, muted = [], suggested, place, template, origin }: DraftSetup) {
    this.id = id;
    this.origin = origin;
    this.template = template;
    this.isDrafting = template !== undefined || hasPrompt(doc);
    const tab = this.isDrafting ? 'checklist' : 'problems';
    this.problems = createStore<ProblemsPart>(() => ({ isOpen: true, tab, ...NO_FILTER, visited: null }));
    const validator = Validator.live(profile, this.isDrafting);
    const findings = this.check(doc, validator, muted);
    const state = openingState(doc, place);
    this.editor = createStore<EditorPart>(() => ({
      state,
      lastChange: null,
      profile,
      suggested,
      muted,
      validator,
      findings,
      fileName,
    }));
  }

  get state(): EditorState {
    return this.editor.getState().state;
  }

  get doc(): Node {
    return this.state.doc;
  }

  get profile(): Profile {
    return this.editor.getState().profile;
  }

  get findings(): FindingIndex {
    return this.editor.getState().findings;
  }

  get fileName(): string {
    return this.editor.getState().fileName;
  }

  /** Stops all its work and lets go of its lock. After this, nothing changes it. */
  end(): void {
    this.life.abort();
  }

  // Changing the finding aid

  /** Whether the draft may be changed. If another tab has it, the user is told. */
  mayEdit(): boolean {
    const { readOnly } = this.saving.getState();
    if (readOnly) this.notify('This draft was opened in another tab. Take it over to change it here.');
    return !readOnly;
  }

  /** Makes an edit, or tells the user why not. Returns whether it was made. */
  perform(edit: Edit): boolean {
    if (this.signal.aborted || !this.settleNow()) return false;
    const result = runUnder(this.profile, this.state, edit);
    const offering = (label: string, run: () => unknown): Notice['action'] => ({
      label,
      run: () => {
        run();
        this.focusText();
      },
    });
    if (isDeclined(result)) {
      const { reason, offer } = result;
      if (reason) this.notify(reason, offer && offering(offer.label, () => this.perform(offer.edit)));
      return false;
    }
    if (result.docChanged && !this.mayEdit()) return false;
    const { template, profile } = this;
    const isFollowed = template !== undefined && result.docChanged && !VERBATIM.of(result);
    const next = isFollowed ? following(this.state.apply(result), result, template, profile) : undefined;
    this.dispatch(result, !next && ALONE.of(result));
    if (next) this.dispatch(next, ALONE.of(result));
    const notice = noticeOf(result);
    if (notice)
      this.notify(
        notice,
        offering('Undo', () => this.travel('undo')),
      );
    return true;
  }

  /** Makes `doc` the finding aid, exactly and as one undo step. Before a `bulk` change, a version is kept. */
  replaceDocument(doc: Node, notice: string, bulk: boolean = true): void {
    this.perform(
      alone((tr) => {
        VERBATIM.set(tr, true);
        KEEP_SCROLL.set(tr, true);
        if (bulk) BULK.set(tr, notice);
        addNotice(tr, notice);
        return setDocument(tr, doc);
      }),
    );
  }

  travel(direction: Travel): void {
    // Typed XML is a whole file, which may take a while to read.
    if (this.pending && 'xml' in this.pending.stored && isLarge(this.doc))
      return this.whenSettled(() => this.travel(direction));
    if (this.signal.aborted || !this.mayEdit() || !this.settleNow()) return;
    const tr = stepThroughHistory(this.state, direction);
    if (tr) this.dispatch(tr);
  }

  /** Changes the rules that the draft is held to. */
  setRules(change: Partial<Pick<EditorPart, 'profile' | 'muted'>>): void {
    const { profile, muted, validator: old } = { ...this.editor.getState(), ...change };
    const validator = old.profile === profile ? old : Validator.live(profile, this.isDrafting);
    this.editor.setState({
      profile,
      muted,
      validator,
      suggested: undefined,
      findings: this.check(this.doc, validator, muted),
    });
    this.rememberRules();
  }

  /** Notes the draft's rules, for when a file of this name with this finding aid is opened again. */
  rememberRules(fileName: string = this.fileName): void {
    const { profile, muted } = this.editor.getState();
    rememberChoice({ key: choiceKey(this.doc, fileName), profile: profile.id, muted: [...muted] });
  }

  private dispatch(tr: Transaction, endsUndoStep: boolean = false): void {
    const { validator, findings, muted } = this.editor.getState();
    let state = this.state.apply(tr);
    if (endsUndoStep) state = state.apply(closeHistory(state.tr));
    // What a notice offers was meant for the document as it was.
    if (tr.docChanged && this.screen.getState().notice?.action) this.screen.setState({ notice: null });
    this.list.followChange(tr);
    this.rules.follow(tr);
    this.editor.setState({
      state,
      lastChange: tr,
      fileName: tr.docChanged ? this.fileNameAfter(tr) : this.fileName,
      findings: tr.docChanged ? this.check(state.doc, validator, muted) : findings,
    });
  }

  /** A new draft's name follows its facts until it has a file. */
  private fileNameAfter({ before, doc }: Transaction): string {
    const { template, profile, fileName } = this;
    const follows = template && !this.saving.getState().disk && !hasSameFacts(doc, before);
    return follows && fileName === fileNameFollowing(before, profile) ? fileNameFollowing(doc, profile) : fileName;
  }

  private check(doc: Node, validator: Validator, muted: readonly string[]): FindingIndex {
    this.checked = this.checker.check(doc, validator, (findings) => {
      this.checked = findings;
      this.showFindings();
    });
    return this.allFindings(muted);
  }

  private allFindings(muted: readonly string[]): FindingIndex {
    return this.checked.with(this.rules.findings).muting(muted);
  }

  private showFindings(): void {
    this.editor.setState(({ muted }) => ({ findings: this.allFindings(muted) }));
  }

  // Input that is not in the document yet

  get pending(): PendingInput | null {
    return this.input.getState().pending;
  }

  /** Registers input, in place of what was typed there before. */
  hold(pending: PendingInput): void {
    this.input.setState({ pending });
  }

  /** Forgets the pending input, because it has been taken in or given up. The notice of its fault goes with it. */
  release(): void {
    const { pending, xmlFault } = this.input.getState();
    if (pending) this.input.setState({ pending: null, xmlFault: null });
    if (xmlFault) this.screen.setState({ notice: null });
  }

  /** Takes pending input in, with progress if that is long. Says whether the document has all that was typed. */
  async settle({ quietly = false }: { quietly?: boolean } = {}): Promise<boolean> {
    const settled = this.pending ? await this.waitFor(READING_XML, this.pending.settling(), EDIT_MS) : true;
    if (settled === false && !quietly) this.tellOfFault();
    return settled === true && !this.signal.aborted;
  }

  /** As `settle`, for what cannot wait. */
  settleNow(): boolean {
    const settled = !this.pending || complete(this.pending.settling());
    if (!settled) this.tellOfFault();
    return settled;
  }

  /** Calls `run` once the document has all that was typed. With nothing pending, that is at once. */
  whenSettled(run: () => void): void {
    if (this.pending) void this.settle().then((settled) => settled && run());
    else run();
  }

  private tellOfFault(): void {
    if (this.input.getState().xmlFault)
      this.notify('The XML has a fault. Fix it, have it repaired, or discard those edits first.');
  }

  // Long work

  /** Does `work` behind a dialog if it takes more than `ms`. Undefined if it was canceled or the draft was closed. */
  waitFor<T>(label: string, work: Work<T>, ms?: number): Promise<T | undefined> {
    return waitFor(label, work, { signal: this.signal, ms });
  }

  /** The result of long work on the document, or undefined if it was canceled or the document has changed meanwhile. */
  async workOn<T>(label: string, start: (doc: Node) => Work<T>): Promise<T | undefined> {
    if (this.pending && !(await this.settle())) return undefined;
    const { doc } = this;
    const result = await this.waitFor(label, start(doc), EDIT_MS);
    if (result === undefined) this.notify('Canceled. Nothing was changed.');
    return this.doc === doc ? result : undefined;
  }

  // Storing

  /** Settles what can be settled, and stores everything. Resolves when that is over, for better or worse. */
  async store(): Promise<void> {
    await this.settle({ quietly: true });
    await this.versions.flush();
    await this.autosave.flush();
  }

  /** Whether there is work that is neither in the browser's storage nor in a file. */
  get isAtRisk(): boolean {
    if (this.autosave.isStored) return false;
    return this.pending !== null || ![this.saving.getState().filed?.doc, this.origin?.doc].includes(this.doc);
  }

  // The screen

  notify(text: string, action?: Notice['action']): void {
    this.screen.setState({ notice: { text, action } });
  }

  /** Offers a searchable list of choices. */
  ask(title: string, choices: readonly Choice[], at?: Box): void {
    this.screen.setState({ question: { title, choices, at } });
  }

  showDialog(dialog: DraftDialog | null): void {
    this.screen.setState({ dialog });
  }

  /** Closes the dialog, and goes back to where typing goes. */
  closeDialog(): void {
    this.showDialog(null);
    this.afterMenus(() => this.focusText());
  }

  /** Runs `then` once menus have closed and given the focus back, if the draft is on screen by then. */
  afterMenus(then: () => void): void {
    if (this.screen.getState().root) afterMenus(() => this.signal.aborted || then());
  }

  /** The elements of this draft's screen that match `selector`. */
  elements<E extends HTMLElement>(selector: string): E[] {
    return [...(this.screen.getState().root?.querySelectorAll<E>(selector) ?? [])];
  }

  /** Puts the focus where typing goes in the view that is shown. */
  focusText(): void {
    const { view, text } = this.screen.getState();
    if (view === 'write') return text?.view.focus();
    const [place] = this.elements('.view :is(.cell-input, .cm-content, .preview-scroller)');
    // After a dialog, Chromium gives the focus back without a cursor, and typing goes nowhere.
    place?.blur();
    place?.focus({ preventScroll: true });
  }
}
