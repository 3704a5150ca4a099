import type { Node } from 'prosemirror-model';
import { questionAbout } from '../../../description/dates/unsettled-dates.ts';
import { selectionAt } from '../../../document/cursor.ts';
import { kindName } from '../../../document/describe.ts';
import { nameOf, placedAt, type Placed } from '../../../document/element.ts';
import { pathTo } from '../../../document/scope.ts';
import { GROUPS } from '../../../ead/element-table.ts';
import { TextView } from '../../../editor/text-view.ts';
import { menuPlace, partEntries, showMenu } from '../../commands/context-menu.ts';
import { Draft } from '../../draft/draft.ts';
import { selectQuietly } from '../../draft/editing.ts';
import type { Box } from '../../draft/screen.ts';

/** Whether `node` has a menu of its own. To a writer, italics are plain text, for which the browser offers spellings. */
function isTagged(node: Node): boolean {
  if (node.isInline) return !node.isText && !/^(emph|lb)$/.test(nameOf(node));
  return GROUPS.terms.has(nameOf(node)) || questionAbout(node) !== undefined;
}

function open(draft: Draft, event: MouseEvent | KeyboardEvent, tag: Placed, at: Box): void {
  showMenu(draft, event, { label: kindName(tag.node), at, groups: partEntries(draft, tag, at) });
}

/** Opens the menu of the tag at the cursor, and says whether there is one. */
function openAtCursor(draft: Draft, text: TextView, event: MouseEvent | KeyboardEvent): boolean {
  const tag = pathTo(draft.state.selection).findLast(({ node }) => isTagged(node));
  if (!tag) return false;
  const { left, top, bottom } = text.view.coordsAtPos(text.view.state.selection.head);
  open(draft, event, tag, { left, top, width: 0, height: bottom - top });
  return true;
}

/** The innermost tag that `target` is drawn in. */
function tagAround(draft: Draft, text: TextView, target: Element | null): Placed | undefined {
  const element = target?.closest('[data-shape]');
  const pos = element ? text.posOf(element) : undefined;
  if (!element || pos === undefined) return undefined;
  const part = placedAt(draft.doc, pos);
  if (isTagged(part.node)) return part;
  return part.node.isInline ? tagAround(draft, text, element.parentElement) : undefined;
}

/** Takes Shift+F10 in tagged words, which not every system turns into a request for a context menu. */
export function takeMenuKey(draft: Draft, text: TextView, event: KeyboardEvent): boolean {
  return event.key === 'F10' && event.shiftKey && openAtCursor(draft, text, event);
}

/** Gives tagged words their menu. The browser keeps its own for other text, for a longer selection, and with Shift. */
export function offerTagMenu(draft: Draft, text: TextView, event: MouseEvent): void {
  if (event.button !== 2 && !event.ctrlKey) {
    openAtCursor(draft, text, event);
    return;
  }
  const tag = event.target instanceof Element && !event.shiftKey ? tagAround(draft, text, event.target) : undefined;
  if (!tag) return;
  const { from, to } = draft.state.selection;
  const end = tag.pos + tag.node.nodeSize;
  const touches = from < end && to > tag.pos;
  if (touches && (from < tag.pos || to > end)) return;
  if (!touches) draft.perform(selectQuietly((doc) => selectionAt(doc, tag.pos)));
  open(draft, event, tag, menuPlace(event));
}
