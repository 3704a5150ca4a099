import type { Node } from 'prosemirror-model';
import { isBlank, titleOf } from '../../document/describe.ts';
import { isComponent, nameOf } from '../../document/element.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Finding } from '../../validation/finding.ts';
import { bringIntoView, goTo, select } from '../actions/navigation.ts';
import { useDraft } from '../stores/draft.ts';
import { afterMenus, focusText, useScreen } from '../stores/screen.ts';

/** The last few sections and components on the way to a node. */
export function whereIs(doc: Node, pos: number): string {
  const $pos = doc.resolve(pos + (doc.nodeAt(pos)!.isLeaf ? 0 : 1));
  const nodes = Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));
  const named = nodes.filter(
    (node) => isComponent(node) || GROUPS.notes.has(nameOf(node)) || /^(eadheader|frontmatter)$/.test(nameOf(node)),
  );
  return named.slice(-3).map(titleOf).join(' › ') || (pos ? 'Collection' : 'The file as a whole');
}

/** Whether the place of a finding is waiting for its first words. */
export function isToFillIn(pos: number): boolean {
  const node = useDraft.getState().state.doc.nodeAt(pos)!;
  return !node.isAtom && node.children.every((child) => nameOf(child) === 'head' || isBlank(child));
}

/** Selects the place of a finding, and brings forward the tab of the sidebar that has its field. */
export function goToFinding({ pos, attribute }: Finding): void {
  if (isToFillIn(pos)) goTo(pos);
  else select(pos);
  bringIntoView();
  useScreen.setState({ sidebarTab: 'form' });
  const own = attribute ? `[data-attribute="${CSS.escape(attribute)}"][data-pos="${pos}"]` : '[data-current]';
  afterMenus(() => {
    const field = document.querySelector(`.form ${own}:has(.finding-notes)`);
    if (field) return field.scrollIntoView({ block: 'nearest' });
    useScreen.setState({ sidebarTab: 'caret' });
    afterMenus(() =>
      document
        .querySelector(`.caret-panel ${attribute ? own : '.finding-notes'}`)
        ?.scrollIntoView({ block: 'nearest' }),
    );
  });
}

/** Puts the focus at the selection, in the text. In a grid, typing would replace whichever cell is active. */
export function typeThere(): void {
  bringIntoView(true);
  focusText();
}
