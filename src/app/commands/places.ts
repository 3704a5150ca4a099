import type { Node } from 'prosemirror-model';
import { titleOf } from '../../description/captions.ts';
import { isBlank } from '../../document/describe.ts';
import { isComponent, nameOf, nodeAt } from '../../document/element.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Finding } from '../../validation/finding.ts';
import type { Draft } from '../draft/draft.ts';
import { bringIntoView, goTo, selectNode } from './navigation.ts';

/** The last few sections and components on the way to a node. */
export function whereIs(doc: Node, pos: number): string {
  const $pos = doc.resolve(pos + (nodeAt(doc, pos).isLeaf ? 0 : 1));
  const nodes = Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));
  const named = nodes.filter(
    (node) => isComponent(node) || GROUPS.notes.has(nameOf(node)) || /^(eadheader|frontmatter)$/.test(nameOf(node)),
  );
  return named.slice(-3).map(titleOf).join(' › ') || (pos ? 'Collection' : 'The file as a whole');
}

/** Whether the place of a finding is waiting for its first words. */
export function isToFillIn(draft: Draft, pos: number): boolean {
  const node = nodeAt(draft.doc, pos);
  return !node.isAtom && node.children.every((child) => nameOf(child) === 'head' || isBlank(child));
}

/** Selects the place of a finding, and brings forward the tab of the sidebar that has its field. */
export function goToFinding(draft: Draft, { pos, attribute }: Finding): void {
  if (isToFillIn(draft, pos)) goTo(draft, pos);
  else selectNode(draft, pos);
  bringIntoView(draft);
  draft.screen.setState({ sidebarTab: 'form' });
  const own = attribute ? `[data-attribute="${CSS.escape(attribute)}"][data-pos="${pos}"]` : '[data-current]';
  draft.afterMenus(() => {
    const field = draft.elements(`.form ${own}:has(.finding-notes)`)[0];
    if (field) return field.scrollIntoView({ block: 'nearest' });
    draft.screen.setState({ sidebarTab: 'cursor' });
    draft.afterMenus(() =>
      draft.elements(`.cursor-panel ${attribute ? own : '.finding-notes'}`)[0]?.scrollIntoView({ block: 'nearest' }),
    );
  });
}

/** Puts the focus at the selection, in the text. In a grid, typing would replace whichever cell is active. */
export function typeThere(draft: Draft): void {
  bringIntoView(draft, true);
  draft.focusText();
}
