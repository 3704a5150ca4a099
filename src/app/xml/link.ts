import type { EditorView } from '@codemirror/view';
import type { Node } from 'prosemirror-model';
import { alone } from '../../document/edit.ts';
import { fileOf } from '../../document/file-facts.ts';
import { setDocument } from '../../document/rebuild.ts';
import { loaderOf } from '../../xml/entities.ts';
import { Refusal } from '../../xml/refusal.ts';
import { recovering } from '../../xml/repair/recover.ts';
import { placeOf, reread, rereading, selectionAtOffset, withLineEnds } from '../../xml/source.ts';
import { locate, writeText } from '../../xml/write.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { notify, useScreen } from '../stores/screen.ts';
import { inSlices, waitFor } from '../stores/work.ts';
import { createCode, goToPlace, pauseFor, setCode, showMarks } from './code.ts';

const MOST_MARKS = 5000;

/** Keeps a view of XML and the draft in step, both ways. Text that is not well-formed waits in the view. */
export class XmlLink {
  readonly view: EditorView;
  /** The document that the view last agreed with, and its XML. */
  private doc: Node;
  private text: string;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reading: AbortController | undefined;
  private own = false;
  /** Where the draft's selection last put the caret. */
  private caret = -1;
  private readonly unsubscribe: () => void;

  constructor(place: HTMLElement) {
    const { key, state } = useDraft.getState();
    this.doc = state.doc;
    this.text = writeText(state.doc);
    this.view = createCode(place, this.text, () => {
      useScreen.setState({ unsettled: true });
      this.reading?.abort();
      this.later(() => void this.flushInSlices());
    });
    // Its own search takes the focus in the middle of an update, when it accepts no other.
    this.view.contentDOM.addEventListener('blur', () => queueMicrotask(() => this.flush()));
    this.unsubscribe = useDraft.subscribe((draft, before) => {
      if (draft.key !== key || this.own || (draft.state === before.state && draft.findings === before.findings)) return;
      if (draft.state.doc === this.doc) this.follow(draft.state !== before.state);
      else this.later(() => this.follow(true));
    });
    this.view.contentDOM.addEventListener(
      'focus',
      () => useDraft.getState().state.doc !== this.doc && this.follow(false),
    );
    useScreen.setState({ settle: () => this.settle() });
    this.follow(true);
    this.view.focus();
  }

  destroy(): void {
    this.reading?.abort();
    clearTimeout(this.timer);
    this.unsubscribe();
    useScreen.setState({ settle: null, unsettled: false, xmlFault: null });
    this.view.destroy();
  }

  /** Gives up the text that is waiting. */
  discard(): void {
    this.reading?.abort();
    useScreen.setState({ unsettled: false, xmlFault: null });
    setCode(this.view, this.text);
    this.follow(false);
  }

  async repair(): Promise<void> {
    const bytes = new TextEncoder().encode(this.view.state.doc.toString());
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
    this.flush();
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
  private flush(): boolean {
    if (!useScreen.getState().unsettled) return true;
    clearTimeout(this.timer);
    this.reading?.abort();
    const text = this.edited();
    return this.take(reread(this.doc, text), text);
  }

  /** As `flush`, while typing may go on. The next key cancels it. */
  private async flushInSlices(): Promise<void> {
    if (!useScreen.getState().unsettled) return;
    const { signal } = (this.reading = new AbortController());
    const text = this.edited();
    const doc = await inSlices(rereading(this.doc, text), { signal });
    if (doc && !signal.aborted) this.take(doc, text);
  }

  private edited(): string {
    return withLineEnds(this.view.state.doc.toString(), this.text, fileOf(this.doc).newline);
  }

  private take(doc: Node | Refusal, text: string): boolean {
    if (doc instanceof Refusal) {
      useScreen.setState({ xmlFault: doc });
      showMarks(this.view, [{ line: 1, column: 1, ...doc.place, severity: 'error', message: doc.message }]);
      return false;
    }
    if (useSaving.getState().readOnly) return (this.discard(), true);
    useScreen.setState({ unsettled: false, xmlFault: null });
    this.making(alone((tr) => setDocument(tr.setMeta('verbatim', true), doc)));
    [this.doc, this.text] = [useDraft.getState().state.doc, text];
    this.follow(false);
    return true;
  }

  /** Before the view is left: takes in its edits and its caret. */
  private settle(): boolean {
    if (!this.flush()) return false;
    const { doc, selection } = this.view.state;
    const moved = selection.main.head !== this.caret && useDraft.getState().state.doc === this.doc;
    const found = moved ? selectionAtOffset(this.doc, doc.toString(), selection.main.head) : undefined;
    if (found) this.making((tr) => void tr.setSelection(found));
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
    const shown = findings.all().slice(0, MOST_MARKS);
    const places = locate(
      state.doc,
      shown.map(({ pos }) => pos),
    );
    showMarks(
      this.view,
      shown.map(({ severity, message }, index) => ({ severity, message, ...places[index]! })),
    );
  }
}
