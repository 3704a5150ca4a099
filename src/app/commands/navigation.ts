import { flushSync } from 'react-dom';
import { linesIn, putCursor, selectionAt, selectionIn } from '../../document/cursor.ts';
import { findPath, rootOf } from '../../document/describe.ts';
import { alone, NOTHING_TO_DO, type Edit } from '../../document/edits/edit.ts';
import { KEEP_SCROLL } from '../../document/edits/marks.ts';
import { isComponent, nameOf, placedAt, ruleOf, type Placed } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { kindOf } from '../../document/schema.ts';
import { pathTo, scopeOf } from '../../document/scope.ts';
import type { Draft } from '../draft/draft.ts';
import { selectQuietly } from '../draft/editing.ts';
import { revealPane } from '../draft/layout.ts';

/** Shows a section or a component, with the cursor in its title or its first text below the heading. */
export function goTo(draft: Draft, pos: number): void {
  draft.perform((tr) => {
    const part = placedAt(tr.doc, pos);
    const [first, second] = linesIn(part);
    const title =
      findPath(part, ['did', 'unittitle']) ??
      (first?.node.childCount && nameOf(first.node) === 'head' ? second : undefined);
    KEEP_SCROLL.set(tr.setSelection(selectionIn(tr.doc, title?.pos ?? pos)), true);
    return undefined;
  });
  draft.screen.getState().text?.revealNode(pos, 'start');
}

/** Changes to Write if the view on screen cannot show the selection. With `toType`, only Write and XML will do. */
export function bringIntoView(draft: Draft, toType: boolean = false): void {
  const { view, text } = draft.screen.getState();
  const inRow = isComponent(scopeOf(draft.state.selection).node);
  const shows = view === 'preview' || (view === 'list' && inRow);
  if (view === 'write' || view === 'xml' || (shows && !toType)) return;
  flushSync(() => draft.screen.setState({ view: 'write' }));
  text?.revealSelection();
}

/** Selects exactly the node at `pos`, and shows it. */
export function selectNode(draft: Draft, pos: number): void {
  draft.perform(selectQuietly((doc) => selectionAt(doc, pos)));
  draft.screen.getState().text?.revealNode(pos, 'center');
}

/** Opens the attributes of the element at the cursor, with the focus on one of them. */
export function showAttributes(draft: Draft, attribute?: string): void {
  draft.screen.setState({ sidebarTab: 'cursor', pane: 'details' });
  revealPane('details');
  draft.afterMenus(() => {
    const panel = draft.elements('.cursor-panel')[0];
    const field = attribute ? panel?.querySelector(`[data-attribute="${CSS.escape(attribute)}"]`) : panel;
    field?.querySelector<HTMLElement>('.input')?.focus();
  });
}

/** Makes an edit that adds something, and goes to where the user will fill that in. */
export function performAndContinue(draft: Draft, edit: Edit): void {
  const made = draft.perform(alone(edit));
  draft.focusText();
  const { node } = itemAt(pathTo(draft.state.selection), -1);
  if (!made) return;
  const rule = ruleOf(node);
  // A comment has its text, and a link its address, in the sidebar. Words of its own come first.
  if (kindOf(node) === 'comment') showAttributes(draft);
  else if (rule?.linkType && !/^(title|bibref|archref)$/.test(rule.name)) {
    if (node.inlineContent && !node.childCount) draft.screen.setState({ sidebarTab: 'cursor' });
    else showAttributes(draft);
  }
}

/** Makes an edit that adds a field, and puts the focus in its input in the form. */
export function performAndFillIn(draft: Draft, edit: Edit): void {
  if (!draft.perform(alone(edit))) return;
  draft.screen.setState({ sidebarTab: 'form' });
  revealPane('details');
  draft.afterMenus(() => draft.elements('.form [data-current] > .input').at(-1)?.focus());
}

/** From the attributes of a link, back to the text, with the cursor after that link. */
export function backToText(draft: Draft): void {
  draft.perform((tr) => {
    const { node, pos } = itemAt(pathTo(tr.selection), -1);
    return node.isInline && (node.isLeaf || node.childCount) ? putCursor(tr, pos + node.nodeSize) : NOTHING_TO_DO;
  });
  draft.screen.setState({ pane: 'text' });
  draft.focusText();
}

/** The component whose page is open, or else the collection. */
export function currentUnit(draft: Draft): Placed {
  const { doc, selection } = draft.state;
  const scope = scopeOf(selection);
  return scope.pos ? scope : (findPath(scope, ['archdesc']) ?? rootOf(doc));
}
