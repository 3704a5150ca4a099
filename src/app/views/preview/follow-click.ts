import { TextSelection } from 'prosemirror-state';
import type { MouseEvent } from 'react';
import { nameOf, nodeAt, placedAt } from '../../../document/element.ts';
import { goTo } from '../../commands/navigation.ts';
import { showView } from '../../commands/views.ts';
import { Draft } from '../../draft/draft.ts';
import { selectQuietly } from '../../draft/editing.ts';
import { positionOfClick, type Click } from './clicked-word.ts';

/** The text node and offset under the pointer. Safari has only the older of the two ways to ask. */
function pointAt(x: number, y: number): { node: Node; offset: number } | undefined {
  const asked: Partial<Pick<Document, 'caretPositionFromPoint' | 'caretRangeFromPoint'>> = document;
  const position = asked.caretPositionFromPoint?.(x, y);
  if (position) return { node: position.offsetNode, offset: position.offset };
  const range = asked.caretRangeFromPoint?.(x, y);
  return range ? { node: range.startContainer, offset: range.startOffset } : undefined;
}

/** The text of `block`, with a space wherever a tag was, and how far into it the pointer is. */
function clickIn(block: Element, { clientX, clientY }: MouseEvent): Click | undefined {
  const point = pointAt(clientX, clientY);
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  let text = '';
  let offset: number | undefined;
  while (walker.nextNode()) {
    if (walker.currentNode === point?.node) offset = text.length + point.offset;
    text += `${walker.currentNode.textContent} `;
  }
  const isOnContainer = !!point?.node.parentElement?.closest('td.container');
  return offset === undefined ? undefined : { text, offset, isOnContainer };
}

/** Shows the part at `pos` in Write. What is in an entity cannot be edited, so the entity stands for it. */
export function editPart(draft: Draft, pos: number): void {
  showView(draft, 'write');
  goTo(draft, entityAround(draft, pos) ?? pos);
}

function entityAround({ doc }: Draft, pos: number): number | undefined {
  const $pos = doc.resolve(pos);
  for (let depth = 1; depth <= $pos.depth; depth++) if ($pos.node(depth).isAtom) return $pos.before(depth);
  return undefined;
}

/** Goes to Write, with the cursor at the letter that was clicked in `block`, the HTML of the part at `pos`. */
export function editClicked(draft: Draft, pos: number, block: Element, event: MouseEvent): void {
  const { doc } = draft;
  const $pos = doc.resolve(pos);
  // The page sets a title, its dates and its containers under the mark of the first of them.
  const isJoined = nameOf($pos.parent) === 'did' && /^(unittitle|unitdate|container)$/.test(nameOf(nodeAt(doc, pos)));
  const click = clickIn(block, event);
  const exact = click && positionOfClick(placedAt(doc, isJoined ? $pos.before() : pos), click);
  if (exact === undefined || entityAround(draft, exact) !== undefined) return editPart(draft, exact ?? pos);
  showView(draft, 'write');
  draft.perform(selectQuietly((current) => TextSelection.create(current, exact)));
  draft.screen.getState().text?.revealNode(exact, 'center');
}
