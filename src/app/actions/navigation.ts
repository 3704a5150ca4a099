import { flushSync } from 'react-dom';
import { linesIn, putCaret, selectionAt, selectionIn } from '../../document/cursor.ts';
import { findPath } from '../../document/describe.ts';
import { alone, NOTHING_TO_DO, type Edit } from '../../document/edits/edit.ts';
import { KEEP_SCROLL } from '../../document/edits/marks.ts';
import { isComponent, nameOf, ruleOf, type Placed } from '../../document/element.ts';
import { kindOf } from '../../document/schema.ts';
import { pathTo, scopeOf } from '../../document/scope.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { afterMenus, focusText, useScreen } from '../stores/screen.ts';

/** Shows a section or a component, with the caret in its title or its first text below the heading. */
export function goTo(pos: number): void {
  perform((tr) => {
    const part = { node: tr.doc.nodeAt(pos)!, pos };
    const [first, second] = linesIn(part);
    const title =
      findPath(part, ['did', 'unittitle']) ??
      (first?.node.childCount && nameOf(first.node) === 'head' ? second : undefined);
    KEEP_SCROLL.set(tr.setSelection(selectionIn(tr.doc, title?.pos ?? pos)), true);
    return undefined;
  });
  useScreen.getState().text?.revealNode(pos, 'start');
}

/** Changes to Write if the view on screen cannot show the selection, or is not the place `toType` into it. */
export function bringIntoView(toType: boolean = false): void {
  const { view, text } = useScreen.getState();
  const inRow = isComponent(scopeOf(useDraft.getState().state.selection).node);
  const shows = view === 'preview' || (view === 'list' && inRow);
  if (view === 'write' || view === 'xml' || (shows && !toType)) return;
  flushSync(() => useScreen.setState({ view: 'write' }));
  text?.revealSelection();
}

/** Selects exactly the node at `pos`, and shows it. */
export function select(pos: number): void {
  perform((tr) => void KEEP_SCROLL.set(tr.setSelection(selectionAt(tr.doc, pos)), true));
  useScreen.getState().text?.revealNode(pos, 'center');
}

/** Opens the settings of the element at the caret, with the focus on one of them. */
export function showSettings(attribute?: string): void {
  useScreen.setState({ sidebarTab: 'caret', pane: 'details' });
  afterMenus(() => {
    const panel = document.querySelector('.caret-panel');
    const field = attribute ? panel?.querySelector(`[data-attribute="${CSS.escape(attribute)}"]`) : panel;
    field?.querySelector<HTMLElement>('.input')?.focus();
  });
}

/** Makes an edit that adds something, and goes to where the user will fill that in. */
export function performAndContinue(edit: Edit): void {
  const made = perform(alone(edit));
  focusText();
  const { node } = pathTo(useDraft.getState().state.selection).at(-1)!;
  if (!made) return;
  const rule = ruleOf(node);
  // A comment has its text, and a link its address, in the sidebar. Words of its own come first.
  if (kindOf(node) === 'comment') showSettings();
  else if (rule?.linkType && !/^(title|bibref|archref)$/.test(rule.name)) {
    if (node.inlineContent && !node.childCount) useScreen.setState({ sidebarTab: 'caret' });
    else showSettings();
  }
}

/** Makes an edit that adds a field, and puts the focus in its input in the form. */
export function addField(edit: Edit): void {
  if (!perform(alone(edit))) return;
  useScreen.setState({ sidebarTab: 'form' });
  afterMenus(() => [...document.querySelectorAll<HTMLElement>('.form [data-current] > .input')].at(-1)?.focus());
}

/** From the settings of a link, back to the text, with the caret after that link. */
export function backToText(): void {
  perform((tr) => {
    const { node, pos } = pathTo(tr.selection).at(-1)!;
    return node.isInline && (node.isLeaf || node.childCount) ? putCaret(tr, pos + node.nodeSize) : NOTHING_TO_DO;
  });
  useScreen.setState({ pane: 'text' });
  focusText();
}

/** The component whose page is open, or else the collection. */
export function currentUnit(): Placed {
  const { doc, selection } = useDraft.getState().state;
  const scope = scopeOf(selection);
  return scope.pos ? scope : (findPath(scope, ['archdesc']) ?? { node: doc.firstChild!, pos: 0 });
}
