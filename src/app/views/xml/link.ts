import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Node } from 'prosemirror-model';
import type { Selection } from 'prosemirror-state';
import { fileOf } from '../../../document/file-facts.ts';
import { itemAt } from '../../../document/item-at.ts';
import type { Work } from '../../../document/large/work.ts';
import type { Finding } from '../../../validation/finding.ts';
import { loaderOf } from '../../../xml/entities.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { recovering } from '../../../xml/repair/recover.ts';
import { findingSelection, placingSelection, withLineEnds } from '../../../xml/source.ts';
import { locating, writeText } from '../../../xml/write.ts';
import { READING_XML, type Draft } from '../../draft/draft.ts';
import type { EditorPart } from '../../draft/editor-part.ts';
import { xmlOf } from '../../draft/input.ts';
import { typedXml } from '../../draft/typed-xml.ts';
import { codeOf, createCode, goToPlace, pauseFor, setCode, showMarks } from '../../ui/code/code.ts';
import { advance, EDIT_MS, inSlices, useWaiting } from '../../ui/work/waiting.ts';

const MOST_MARKS = 5000;
const AT_ONCE_MS = 30;

/** Keeps a view of XML and its draft in step, both ways. Text that is not well-formed waits as the draft's pending input. */
export class XmlLink {
  readonly view: EditorView;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Stops what goes on behind: reading the text, or placing the marks. */
  private behind: AbortController | undefined;
  /** The draft is being changed from this view, which therefore need not follow. */
  private own = false;
  /** The view's text has edits that the agreed `text` lacks. */
  private differs = false;
  /** Where the draft's selection last put the cursor. */
  private cursor = -1;
  private readonly unsubscribes: readonly (() => void)[];

  /** `doc` is the document that the view last agreed with, and `text` its XML, which `lines` holds line by line. */
  constructor(
    private readonly draft: Draft,
    place: HTMLElement,
    private doc: Node,
    private text: string,
    lines: Text,
  ) {
    this.view = createCode(
      place,
      lines,
      () => this.edited(),
      () => draft.doc === this.doc && draft.mayEdit(),
    );
    // CodeMirror's search takes the focus in the middle of an update, when the view accepts no other.
    this.view.contentDOM.addEventListener('blur', ({ relatedTarget }) =>
      queueMicrotask(() => this.left(relatedTarget)),
    );
    for (const type of ['focusin', 'dragenter'])
      this.view.dom.addEventListener(type, () => draft.doc !== this.doc && this.follow(false));
    this.unsubscribes = [
      draft.editor.subscribe((now, before) => this.draftChanged(now, before)),
      draft.input.subscribe(({ pending, xmlFault }, before) => {
        if (xmlFault && xmlFault !== before.xmlFault) this.markFault(xmlFault);
        // If the text was taken in, `taken` has made it the agreed one by then. Otherwise it was given up.
        if (!pending) queueMicrotask(() => this.dropGivenUp());
      }),
    ];
    draft.screen.setState({ leavingView: () => this.takingCursor() });
    const waiting = xmlOf(draft.pending);
    if (waiting === undefined) this.follow(true);
    else void this.resume(waiting);
    this.view.focus();
  }

  destroy(): void {
    this.behind?.abort();
    clearTimeout(this.timer);
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    this.draft.screen.setState({ leavingView: null });
    this.view.destroy();
  }

  async repair(): Promise<void> {
    const bytes = new TextEncoder().encode(codeOf(this.view));
    const recovery = await this.draft.waitFor(
      'Repairing',
      recovering(bytes, { loader: loaderOf(this.doc), encoding: 'utf-8' }),
    );
    if (!recovery) return;
    const { findingAids } = recovery;
    const [only, ...others] = findingAids instanceof Refusal ? [{ doc: findingAids }] : findingAids;
    if (only.doc instanceof Refusal) return this.draft.notify(only.doc.message);
    if (others.length) return this.draft.notify('This holds more than one finding aid.');
    // Only the syntax is repaired here, so the file keeps its own declaration.
    const declaration = /^<\?xml\s[^>]*\?>/;
    setCode(
      this.view,
      writeText(only.doc).replace(declaration, () => declaration.exec(this.text)?.[0] ?? ''),
    );
    this.hold();
    await this.settleBehind();
  }

  /** Shows XML that was left unfinished in an earlier view or another tab, at its fault. */
  private async resume(waiting: string): Promise<void> {
    setCode(this.view, waiting);
    this.hold();
    await this.settleBehind();
    const { pending, xmlFault } = this.draft.input.getState();
    if (pending && xmlFault) goToPlace(this.view, xmlFault.place);
  }

  private edited(): void {
    this.hold();
    this.behind?.abort();
    this.afterPause(() => void this.settleBehind());
  }

  /** Makes the view's text the draft's pending input. */
  private hold(): void {
    const { state } = this.view;
    const { text, doc } = this;
    const typed = (): string => withLineEnds(codeOf({ state }), text, fileOf(doc).newline);
    this.draft.hold(typedXml(this.draft, typed, (xml, take) => this.taken(xml, take)));
    this.differs = true;
  }

  private taken(xml: string, take: () => void): void {
    this.asOwn(take);
    this.doc = this.draft.doc;
    this.text = xml;
    this.differs = false;
    this.follow(false);
  }

  private dropGivenUp(): void {
    if (!this.differs || this.draft.pending) return;
    this.differs = false;
    setCode(this.view, this.text);
    this.follow(false);
  }

  private asOwn(change: () => unknown): void {
    this.own = true;
    change();
    this.own = false;
  }

  private draftChanged(now: EditorPart, before: EditorPart): void {
    if (this.own || (now.state === before.state && now.findings === before.findings)) return;
    // With the focus here, the next key must find the new text. Otherwise a long file is written once typing pauses.
    const hasFocus = this.view.dom.contains(document.activeElement);
    if (now.state.doc === this.doc || hasFocus) this.follow(now.state !== before.state);
    else this.afterPause(() => this.follow(true));
  }

  private afterPause(action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, pauseFor(this.view));
  }

  private restart(): AbortSignal {
    this.behind?.abort();
    this.behind = new AbortController();
    return this.behind.signal;
  }

  /** Settles the text while typing may go on. The next key cancels it. */
  private async settleBehind(): Promise<void> {
    const { pending } = this.draft;
    if (pending) await inSlices(pending.settling(), { signal: this.restart() });
  }

  /** The panels at the sides act on positions in the draft, so they must wait until it has the edits. */
  private left(to: EventTarget | null): void {
    const { pending } = this.draft;
    if (!pending || useWaiting.getState().waiting) return;
    if (!document.hasFocus()) void this.settleBehind();
    else if (to instanceof Element && to.closest('header, dialog, .xml-view'))
      this.afterPause(() => void this.settleBehind());
    else
      void this.draft
        .waitFor(READING_XML, pending.settling(), EDIT_MS)
        .then((done) => done === undefined && this.view.focus());
  }

  /** Moves the draft's selection to where the cursor is in the XML. */
  private *takingCursor(): Work<void> {
    const { head } = this.view.state.selection.main;
    if (head === this.cursor || this.draft.doc !== this.doc) return;
    const shown = this.differs || this.text.includes('\r') ? codeOf(this.view) : this.text;
    const found = yield* findingSelection(this.doc, shown, head);
    if (found?.$head.doc !== this.draft.doc) return;
    this.cursor = head;
    this.asOwn(() => this.draft.perform((tr) => void tr.setSelection(found)));
  }

  private follow(withCursor: boolean): void {
    if (this.draft.pending) return;
    const { doc, state, findings } = this.draft;
    if (doc !== this.doc) {
      this.doc = doc;
      this.text = writeText(doc);
      setCode(this.view, this.text);
    }
    const signal = this.restart();
    const going = withCursor ? this.goTo(state.selection, signal) : Promise.resolve();
    void going.then(() => this.mark(doc, findings.first(MOST_MARKS), signal));
  }

  /** Puts the cursor where `selection` is. If finding that takes a while, a cursor that the user has moved since stays. */
  private async goTo(selection: Selection, signal: AbortSignal): Promise<void> {
    const { head } = this.view.state.selection.main;
    this.cursor = head;
    const work = placingSelection(selection);
    const start = advance(work, AT_ONCE_MS);
    const place = start.done ? start.value : await inSlices(work, { signal });
    if (!place || signal.aborted || this.view.state.selection.main.head !== head) return;
    goToPlace(this.view, place);
    this.cursor = this.view.state.selection.main.head;
  }

  private markFault({ place, message }: Refusal): void {
    showMarks(this.view, [{ line: 1, column: 1, ...place, severity: 'error', message }]);
  }

  private async mark(doc: Node, findings: readonly Finding[], signal: AbortSignal): Promise<void> {
    const positions = findings.map(({ pos }) => pos);
    const places = await inSlices(locating(doc, positions), { signal });
    if (places && !signal.aborted)
      showMarks(
        this.view,
        findings.map(({ severity, message }, index) => ({ severity, message, ...itemAt(places, index) })),
      );
  }
}
