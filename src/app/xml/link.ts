import type { EditorView } from '@codemirror/view';
import type { Node } from 'prosemirror-model';
import { alone } from '../../document/edits/edit.ts';
import { VERBATIM } from '../../document/edits/marks.ts';
import { setDocument } from '../../document/edits/rebuild.ts';
import { fileOf } from '../../document/file-facts.ts';
import { stage, type Work } from '../../document/large/work.ts';
import type { Finding } from '../../validation/finding.ts';
import { loaderOf } from '../../xml/entities.ts';
import { Refusal } from '../../xml/refusal.ts';
import { recovering } from '../../xml/repair/recover.ts';
import { findingSelection, placeOf, rereading, withLineEnds } from '../../xml/source.ts';
import { locating, writeText } from '../../xml/write.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { notify, READING_XML, useScreen } from '../stores/screen.ts';
import { EDIT_MS, inSlices, useWaiting, waitFor } from '../stores/work.ts';
import { codeOf, createCode, goToPlace, pauseFor, setCode, showMarks } from './code.ts';

const MOST_MARKS = 5000;

/** Keeps a view of XML and the draft in step, both ways. Text that is not well-formed waits in the view. */
export class XmlLink {
  readonly view: EditorView;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Stops what goes on behind: reading the text, or placing the marks. */
  private behind: AbortController | undefined;
  private own = false;
  /** Where the draft's selection last put the caret. */
  private caret = -1;
  private readonly unsubscribe: () => void;

  /** `doc` is the document that the view last agreed with, and `text` its XML. */
  constructor(
    place: HTMLElement,
    private doc: Node,
    private text: string,
  ) {
    const { key } = useDraft.getState();
    this.view = createCode(place, this.text, () => {
      useScreen.setState({ unsettled: true });
      this.behind?.abort();
      this.later(() => void this.flushBehind());
    });
    // Its own search takes the focus in the middle of an update, when it accepts no other.
    this.view.contentDOM.addEventListener('blur', ({ relatedTarget }) =>
      queueMicrotask(() => this.left(relatedTarget)),
    );
    this.unsubscribe = useDraft.subscribe((draft, before) => {
      if (draft.key !== key || this.own || (draft.state === before.state && draft.findings === before.findings)) return;
      if (draft.state.doc === this.doc) this.follow(draft.state !== before.state);
      else this.later(() => this.follow(true));
    });
    this.view.contentDOM.addEventListener(
      'focus',
      () => useDraft.getState().state.doc !== this.doc && this.follow(false),
    );
    useScreen.setState({ settling: () => this.settling() });
    this.follow(true);
    this.view.focus();
  }

  destroy(): void {
    this.behind?.abort();
    clearTimeout(this.timer);
    this.unsubscribe();
    useScreen.setState({ settling: null, unsettled: false, xmlFault: null });
    this.view.destroy();
  }

  /** Gives up the text that is waiting. */
  discard(): void {
    this.behind?.abort();
    this.clearFault();
    setCode(this.view, this.text);
    this.follow(false);
  }

  async repair(): Promise<void> {
    const bytes = new TextEncoder().encode(codeOf(this.view));
    const recovery = await waitFor('Repairing', recovering(bytes, { loader: loaderOf(this.doc), encoding: 'utf-8' }));
    if (!recovery) return;
    const { findingAids } = recovery;
    const [only, ...others] = findingAids instanceof Refusal ? [{ doc: findingAids }] : findingAids;
    if (only.doc instanceof Refusal || others.length)
      return notify(only.doc instanceof Refusal ? only.doc.message : 'This holds more than one finding aid.');
    // Only the syntax is repaired here, so the file keeps its own declaration.
    const declaration = /^<\?xml\s[^>]*\?>/;
    setCode(
      this.view,
      writeText(only.doc).replace(declaration, () => declaration.exec(this.text)?.[0] ?? ''),
    );
    await this.flushBehind();
  }

  /** The notice that told of a fault goes with it. */
  private clearFault(): void {
    useScreen.setState(({ xmlFault, notice }) => ({
      unsettled: false,
      xmlFault: null,
      notice: xmlFault ? null : notice,
    }));
  }

  private later(action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, pauseFor(this.view));
  }

  private making(edit: Parameters<typeof perform>[0]): void {
    this.own = true;
    perform(edit);
    this.own = false;
  }

  /** Takes the view's edits into the draft. Says whether none is left waiting. */
  private *flushing(): Work<boolean> {
    if (!useScreen.getState().unsettled) return true;
    const text = this.edited();
    return this.take(yield* rereading(this.doc, text), text);
  }

  private restart(): AbortSignal {
    this.behind?.abort();
    return (this.behind = new AbortController()).signal;
  }

  /** While typing may go on. The next key cancels it. */
  private async flushBehind(): Promise<void> {
    if (useScreen.getState().unsettled) await inSlices(this.flushing(), { signal: this.restart() });
  }

  /** The panels at the sides act on positions in the draft, so they must wait until it has the edits. */
  private left(to: EventTarget | null): void {
    if (!useScreen.getState().unsettled || useWaiting.getState().waiting) return;
    if (!document.hasFocus()) return void this.flushBehind();
    if (to instanceof Element && to.closest('header, dialog, .xml-view'))
      return this.later(() => void this.flushBehind());
    void waitFor(READING_XML, this.settling(false), EDIT_MS).then((done) => done === undefined && this.view.focus());
  }

  private edited(): string {
    return withLineEnds(codeOf(this.view), this.text, fileOf(this.doc).newline);
  }

  private take(doc: Node | Refusal, text: string): boolean {
    if (doc instanceof Refusal) {
      useScreen.setState({ xmlFault: doc });
      showMarks(this.view, [{ line: 1, column: 1, ...doc.place, severity: 'error', message: doc.message }]);
      return false;
    }
    if (useSaving.getState().readOnly) return (this.discard(), true);
    this.clearFault();
    this.making(alone((tr) => setDocument(VERBATIM.set(tr, true), doc)));
    [this.doc, this.text] = [useDraft.getState().state.doc, text];
    this.follow(false);
    return true;
  }

  /** Before the view is left: takes in its edits and its caret. */
  private *settling(caret: boolean = true): Work<boolean> {
    if (useScreen.getState().unsettled) {
      clearTimeout(this.timer);
      this.behind?.abort();
    }
    if (!(yield* stage(0, 0.5, this.flushing()))) return false;
    const { head } = this.view.state.selection.main;
    if (!caret || head === this.caret || useDraft.getState().state.doc !== this.doc) return true;
    const found = yield* stage(0.5, 1, findingSelection(this.doc, codeOf(this.view), head));
    if (found?.$head.doc !== useDraft.getState().state.doc) return true;
    this.caret = head;
    this.making((tr) => void tr.setSelection(found));
    return true;
  }

  private follow(caret: boolean): void {
    if (useScreen.getState().unsettled) return;
    const { state, findings } = useDraft.getState();
    if (state.doc !== this.doc) setCode(this.view, (this.text = writeText((this.doc = state.doc))));
    if (caret) {
      goToPlace(this.view, placeOf(state.selection));
      this.caret = this.view.state.selection.main.head;
    }
    void this.mark(state.doc, findings.all().slice(0, MOST_MARKS));
  }

  private async mark(doc: Node, findings: readonly Finding[]): Promise<void> {
    const signal = this.restart();
    const places = await inSlices(
      locating(
        doc,
        findings.map(({ pos }) => pos),
      ),
      { signal },
    );
    if (places && !signal.aborted)
      showMarks(
        this.view,
        findings.map(({ severity, message }, index) => ({ severity, message, ...places[index]! })),
      );
  }
}
