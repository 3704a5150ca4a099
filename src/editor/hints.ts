// What the text shows that depends on more than one node, or on reading its words. None of it is in the finding aid.

import type { Node } from 'prosemirror-model';
import type { EditorState } from 'prosemirror-state';
import { Decoration } from 'prosemirror-view';
import { isDateElement } from '../description/dates/dates.ts';
import { questionAbout, type DateQuestion } from '../description/dates/unsettled-dates.ts';
import { needsSpace } from '../description/wording.ts';
import { childrenOf, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { remembered } from '../document/large/remembered.ts';

/** A hint at the node that starts `offset` positions after the start of the node in which it was found. */
type Hint = { readonly offset: number; readonly size: number } & (
  | { readonly kind: 'space'; readonly side: number }
  | { readonly kind: 'date'; readonly question: DateQuestion }
  | { readonly kind: 'merged'; readonly columns: number }
);

/** A space wherever two neighbors would read as one word. It stands outside the marks at the edges of their tags. */
function spacesIn(line: Node): Hint[] {
  return childrenOf({ node: line, pos: 0 }).flatMap(({ node, pos }, index): Hint[] => {
    const before = line.maybeChild(index - 1);
    const isDateToCome = isDateElement(node) && !node.childCount && /[^\s([-]$/.test(before?.textContent ?? '');
    if (!before || !(isDateToCome || needsSpace(line, before, node))) return [];
    return [{ kind: 'space', offset: pos, size: 0, side: node.isText ? -2 : 2 }];
  });
}

function mergedCellsIn(group: Node): Hint[] {
  const names = group.children.filter((child) => nameOf(child) === 'colspec').map((spec) => valueIn(spec, 'colname'));
  const hints: Hint[] = [];
  group.descendants((node, pos) => {
    if (nameOf(node) !== 'entry') return !node.isAtom;
    const [first = -1, last = -1] = ['namest', 'nameend'].map((end) => names.indexOf(valueIn(node, end) ?? ''));
    if (first >= 0 && last > first)
      hints.push({ kind: 'merged', offset: pos + 1, size: node.nodeSize, columns: last - first + 1 });
    return false;
  });
  return hints;
}

const hintsIn: (node: Node) => readonly Hint[] = remembered((node: Node): readonly Hint[] => {
  const question = questionAbout(node);
  const own: Hint[] = question ? [{ kind: 'date', offset: 0, size: node.nodeSize, question }] : [];
  const inner = childrenOf({ node, pos: 0 }).flatMap(({ node: child, pos }) =>
    child.isAtom ? [] : hintsIn(child).map((hint) => ({ ...hint, offset: pos + hint.offset })),
  );
  const spaces = node.inlineContent ? spacesIn(node) : [];
  return [...own, ...inner, ...spaces, ...(nameOf(node) === 'tgroup' ? mergedCellsIn(node) : [])];
});

function drawSpace(): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: ' ' });
}

/** Spaces between titles and dates that have none, marks on dates that need settling, and the width of merged cells. */
export function hints({ doc, selection }: EditorState): Decoration[] {
  return hintsIn(doc.child(0)).flatMap((hint) => {
    const [from, to] = [hint.offset, hint.offset + hint.size];
    if (hint.kind === 'space') return Decoration.widget(from, drawSpace, { side: hint.side, key: 'space', marks: [] });
    if (hint.kind === 'merged') return Decoration.node(from, to, { colspan: String(hint.columns) });
    // Every date is unreadable while it is half typed.
    const isBeingTyped = !hint.question.meanings.length && selection.empty && selection.head === to - 1;
    return isBeingTyped ? [] : Decoration.node(from, to, { class: 'is-unsettled' });
  });
}
