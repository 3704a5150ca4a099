import { EditorState, NodeSelection, type Selection, TextSelection, type Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { EditorView } from 'prosemirror-view';
import { languageOf } from '../description/languages.ts';
import { deleteSelection } from '../document/edits/text/deleting.ts';
import { dragSelection } from '../document/edits/dragging.ts';
import { alone, type Edit, NOTHING_TO_DO } from '../document/edits/edit.ts';
import { KEEP_SCROLL } from '../document/edits/marks.ts';
import { setRoot } from '../document/edits/rebuild.ts';
import { pressEnter } from '../document/edits/text/splitting.ts';
import { clearSelection, replaceText, typeText } from '../document/edits/text/typing.ts';
import { isComponent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { complete } from '../document/large/work.ts';
import { pathTo, scopeOf } from '../document/scope.ts';
import { languageTag } from '../ead/codes.ts';
import type { FindingIndex } from '../validation/finding-index.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import type { Validator } from '../validation/validator.ts';
import { pasteFrom, writeClipboard } from './clipboard.ts';
import { decorate } from './decorations.ts';
import { createKeyHandler } from './keys.ts';
import { createNodeViews, type Slot } from './node-views.ts';
import { Projection } from './projection.ts';

/** What the text needs from the app around it. */
export interface TextHost {
  validator(): Validator;
  /** Makes an edit in the whole finding aid, calls `update` if it did, and says whether it did. */
  perform(edit: Edit): boolean;
  history(direction: 'undo' | 'redo'): void;
  /** Is offered each key before the text is, and returns true if it has handled the key. */
  handleKey(event: KeyboardEvent): boolean;
  typed(text: string): void;
  onSlots(slots: readonly Slot[]): void;
}

/**
 * Shows the scope that the selection is in, and no more, so that its cost does not grow with the finding aid.
 * The browser's own changes are never applied as they are: each is made again, as an edit of the whole state.
 */
export class TextView {
  readonly view: EditorView;
  projection: Projection;
  /** The view's state after a change that the browser has made already. */
  private pending: EditorState | undefined;
  /** The selection that is being dragged. */
  private dragged: Selection | undefined;
  /** Whether a press of the mouse is being handled, which places the cursor itself. */
  private isPressed = false;

  constructor(
    place: HTMLElement,
    private whole: EditorState,
    private findings: FindingIndex,
    private readonly host: TextHost,
  ) {
    this.projection = new Projection(scopeOf(whole.selection));
    const handleTextKey = createKeyHandler((edit) => host.perform(edit));
    this.view = new EditorView(place, {
      state: this.synchronized(EditorState.create({ doc: this.projection.doc }), false),
      nodeViews: createNodeViews((slots) => host.onSlots(slots)),
      attributes: () => ({
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': 'Text of the finding aid',
        'aria-description': 'Tab goes to the next field. To leave the text, press Escape and then Tab.',
        spellcheck: 'true',
        lang: languageTag(languageOf(this.whole.doc) ?? '') ?? navigator.language,
      }),
      scrollMargin: 80,
      scrollThreshold: 20,
      decorations: (state) => decorate(state, this.projection, this.findings, place.contains(document.activeElement)),
      dispatchTransaction: (tr) => this.fromBrowser(tr),
      handleKeyDown: (view, event) => host.handleKey(event) || handleTextKey(view, event),
      handleTextInput: (view, _from, _to, text) => this.replacesStructure() && !view.composing && this.type(text),
      handleClickOn: (_view, _pos, node, pos, _event, direct) =>
        direct && !node.inlineContent && !node.isText && !node.childCount && this.selectNode(pos),
      handleDOMEvents: {
        mousedown: (_view, event) => {
          this.noticePress();
          return this.mayStartDrag(event) || this.enterPlaceholder(event);
        },
        focus: () => this.restoreCursor(),
        beforeinput: (_view, event) => this.beforeInput(event),
        compositionstart: () => {
          if (this.replacesStructure()) host.perform(clearSelection);
        },
        copy: (_view, event) => this.copy(event),
        cut: (_view, event) => {
          const copied = this.copy(event);
          if (copied) host.perform(alone(deleteSelection));
          return copied;
        },
        paste: (_view, event) => this.paste(event, event.clipboardData),
        dragstart: (_view, event) => this.startDrag(event),
        dragend: () => {
          this.dragged = undefined;
        },
        // Left to itself, the browser shows a cursor where the text would be dropped.
        dragenter: () => true,
        dragover: () => true,
        drop: (_view, event) => this.drop(event),
      },
    });
  }

  update(whole: EditorState, findings: FindingIndex, scroll: boolean): void {
    this.whole = whole;
    this.findings = findings;
    this.projection = new Projection(scopeOf(whole.selection));
    const state = this.synchronized(this.pending ?? this.view.state, scroll && this.view.hasFocus());
    this.pending = undefined;
    this.view.updateState(state);
    if (scroll && !this.view.hasFocus()) this.revealNode(itemAt(pathTo(whole.selection), -1).pos, 'nearest');
  }

  revealSelection(): void {
    this.update(this.whole, this.findings, true);
  }

  /** Scrolls to the node at `pos` in the whole finding aid, whether or not the text has the focus. */
  revealNode(pos: number, block: ScrollLogicalPosition): void {
    const { view, projection } = this;
    const at = projection.toView(pos);
    const { node } = view.domAtPos(at);
    const element = [view.nodeDOM(at), node, node.parentElement].find((dom) => dom instanceof Element);
    // The first thing on a page is shown with what is above it.
    const target = at <= 1 ? view.dom.parentElement?.parentElement : element;
    target?.scrollIntoView({ block: at <= 1 || target.clientHeight > innerHeight / 2 ? 'start' : block });
  }

  /** The position, in the whole finding aid, of the node that `element` draws. */
  posOf(element: Element): number | undefined {
    const { view } = this;
    const inside = view.posAtDOM(element, 0);
    const pos = [inside - 1, inside].find((candidate) => candidate >= 0 && view.nodeDOM(candidate) === element);
    return pos === undefined ? undefined : this.projection.toWhole(pos);
  }

  destroy(): void {
    this.view.destroy();
  }

  /** `state` with the content and the selection of the whole state. */
  private synchronized(state: EditorState, scroll: boolean): EditorState {
    const { tr } = state;
    const { projection } = this;
    const { selection } = this.whole;
    if (!state.doc.eq(projection.doc)) tr.replaceWith(0, state.doc.content.size, projection.doc.content);
    const $at = (pos: number): Selection['$head'] => tr.doc.resolve(projection.toView(pos));
    tr.setSelection(
      selection instanceof NodeSelection
        ? new NodeSelection($at(selection.from))
        : TextSelection.between($at(selection.anchor), $at(selection.head)),
    );
    return state.apply(scroll ? tr.scrollIntoView() : tr);
  }

  private fromBrowser(viewTr: Transaction): void {
    const { projection } = this;
    const [step] = viewTr.steps;
    const { selection } = viewTr;
    const edit: Edit = (tr) => {
      if (!step) {
        const from = projection.toWhole(selection.from);
        if (selection instanceof NodeSelection) {
          if (!projection.shows(from)) return NOTHING_TO_DO;
          tr.setSelection(NodeSelection.create(tr.doc, from));
        } else {
          const { anchor, head } = TextSelection.between(selection.$anchor, selection.$head);
          const $anchor = tr.doc.resolve(projection.toWhole(anchor));
          if (!$anchor.parent.inlineContent) return NOTHING_TO_DO;
          tr.setSelection(new TextSelection($anchor, tr.doc.resolve(projection.toWhole(head))));
        }
        KEEP_SCROLL.set(tr, !viewTr.scrolledIntoView);
        return undefined;
      }
      if (viewTr.steps.length > 1 || !(step instanceof ReplaceStep)) return NOTHING_TO_DO;
      if ([step.from, step.to].some((pos) => !viewTr.before.resolve(pos).parent.inlineContent)) return NOTHING_TO_DO;
      const text = step.slice.content.textBetween(0, step.slice.content.size, ' ');
      const declined = replaceText(projection.toWhole(step.from), projection.toWhole(step.to), text)(tr);
      // An input method may leave the cursor inside what it has written.
      const shift = selection.head - (step.from + step.slice.size);
      const $head = tr.doc.resolve(Math.max(0, Math.min(tr.selection.head + shift, tr.doc.content.size)));
      if (!declined && shift && $head.sameParent(tr.selection.$head)) tr.setSelection(new TextSelection($head));
      tr.setMeta('composition', viewTr.getMeta('composition'));
      return declined;
    };
    this.pending = this.view.state.apply(viewTr);
    if (!this.host.perform(edit)) this.update(this.whole, this.findings, false);
    else if (step instanceof ReplaceStep && !this.view.composing)
      this.host.typed(step.slice.content.textBetween(0, step.slice.content.size));
  }

  /** Whether typing over the selection would have the browser take elements apart. */
  private replacesStructure(): boolean {
    const { $from, $to, empty } = this.view.state.selection;
    return (
      !empty && !($from.sameParent($to) && $from.nodeAfter?.isText && $from.nodeAfter.nodeSize > $to.pos - $from.pos)
    );
  }

  private type(text: string): true {
    if (this.host.perform(typeText(text))) this.host.typed(text);
    return true;
  }

  /** Ordinary typing is left to the browser, whose spell-check depends on seeing it. */
  private beforeInput(event: InputEvent): boolean {
    const { inputType, data } = event;
    if (inputType === 'historyUndo' || inputType === 'historyRedo')
      this.host.history(inputType === 'historyUndo' ? 'undo' : 'redo');
    else if (inputType === 'insertParagraph') this.host.perform(pressEnter);
    else if (inputType === 'insertText' && data && !event.isComposing && this.replacesStructure()) this.type(data);
    // Text that is dragged out of the page, as into a field of the form, is copied.
    else if (!inputType.startsWith('format') && inputType !== 'deleteByDrag') return false;
    event.preventDefault();
    return true;
  }

  private noticePress(): void {
    this.isPressed = true;
    setTimeout(() => {
      this.isPressed = false;
    });
  }

  /**
   * When a menu, a dialog or the Tab key gives the focus back, the browser puts the cursor at the first place that it
   * can. ProseMirror undoes that only where this is also its own first place, and so not if a tag starts the text.
   */
  private restoreCursor(): void {
    if (!this.isPressed && !this.view.composing) this.view.focus();
  }

  /** A placeholder is not text, so the browser would put the cursor beside its element and not in it. */
  private enterPlaceholder(event: MouseEvent): boolean {
    const { view } = this;
    const target = event.target as Element;
    const blankLine = target.matches('[data-shape="line"]:not([data-prompt])') && !target.textContent.trim();
    const empty = '[data-shape="phrase"][data-empty]';
    const place = blankLine ? target.querySelector(empty) : target.closest(`${empty}, .prompt`);
    if (!place || event.button || event.shiftKey) return false;
    event.preventDefault();
    view.focus();
    view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, view.posAtDOM(place, 0))));
    return true;
  }

  private selectNode(pos: number): true {
    this.view.dispatch(this.view.state.tr.setSelection(NodeSelection.create(this.view.state.doc, pos)));
    this.view.focus();
    return true;
  }

  private copy(event: ClipboardEvent): boolean {
    const { selection } = this.whole;
    event.preventDefault();
    if (selection.empty || !event.clipboardData || (selection instanceof NodeSelection && isComponent(selection.node)))
      return false;
    writeClipboard(this.whole, event.clipboardData);
    return true;
  }

  private paste(event: Event, data: DataTransfer | null): true {
    event.preventDefault();
    if (data?.types.some((type) => type !== 'Files'))
      this.host.perform(alone(pasteFrom(data, this.whole, this.host.validator())));
    return true;
  }

  /** A press on selected text is left to the browser. ProseMirror would take a quick drag for a new selection. */
  private mayStartDrag({ button, detail, shiftKey, clientX: x, clientY: y }: MouseEvent): boolean {
    const { selection } = this.view.state;
    const shown = getSelection();
    if (button || detail > 1 || shiftKey || !(selection instanceof TextSelection) || selection.empty) return false;
    const boxes = shown?.rangeCount && this.view.hasFocus() ? [...shown.getRangeAt(0).getClientRects()] : [];
    return boxes.some(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
  }

  private startDrag(event: DragEvent): true {
    const { selection } = this.whole;
    if (selection instanceof TextSelection && !selection.empty && event.dataTransfer) {
      writeClipboard(this.whole, event.dataTransfer);
      this.dragged = selection;
    } else event.preventDefault();
    return true;
  }

  private drop(event: DragEvent): true {
    const { view, dragged } = this;
    if (event.dataTransfer?.files.length) return true;
    event.preventDefault();
    this.dragged = undefined;
    const point = view.posAtCoords({ left: event.clientX, top: event.clientY });
    if (!point) return true;
    const $point = view.state.doc.resolve(point.pos);
    const cursor = TextSelection.between($point, $point);
    if (dragged?.$from.doc === this.whole.doc) {
      const { profile } = this.host.validator();
      const drag = dragSelection({
        target: this.projection.toWhole(cursor.head),
        copies: event.ctrlKey || event.altKey,
        // The normalized form of a date follows its words, at both places.
        follow: (tr, before) => setRoot(tr, complete(finishing(tr.doc, before, profile))),
      });
      this.host.perform(alone((tr) => drag(tr.setSelection(dragged))));
    } else {
      view.dispatch(view.state.tr.setSelection(cursor));
      this.paste(event, event.dataTransfer);
    }
    view.focus();
    return true;
  }
}
