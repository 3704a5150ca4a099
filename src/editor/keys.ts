import { keydownHandler } from 'prosemirror-keymap';
import { type Command, type EditorState, NodeSelection, Selection, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { type Direction, edgeOf, linesIn } from '../document/cursor.ts';
import { deleteStep } from '../document/edits/text/deleting.ts';
import { type Edit, NOTHING_TO_DO } from '../document/edits/edit.ts';
import { pressTab } from '../document/edits/next-field.ts';
import { pressEnter } from '../document/edits/text/splitting.ts';
import { breakLine } from '../document/edits/text/typing.ts';
import { nameOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { scopeOf } from '../document/scope.ts';

type KeyHandler = (view: EditorView, event: KeyboardEvent) => boolean;

/** Selects the text of the field at the cursor, and the next time that of the whole page. */
const selectAll: Edit = (tr) => {
  const { $from, from, to } = tr.selection;
  const lines = linesIn(scopeOf(tr.selection));
  const line = lines.find(({ node, pos }) => pos < from && to < pos + node.nodeSize);
  const whole = line && from <= edgeOf(line, -1) && to >= edgeOf(line, 1);
  const [first, last] = line && !whole ? [line, line] : [lines[0], lines.at(-1)];
  if (!first || !last) return NOTHING_TO_DO;
  tr.setSelection(TextSelection.create($from.doc, edgeOf(first, -1), edgeOf(last, 1)));
  return undefined;
};

function isRightToLeft(view: EditorView): boolean {
  const { node } = view.domAtPos(view.state.selection.head);
  const element = node instanceof Element ? node : node.parentElement;
  return element !== null && getComputedStyle(element).direction === 'rtl';
}

/** Where an arrow key takes the cursor when a tag's edge is next: just across it. Text is left to the browser. */
function acrossEdge({ selection, doc }: EditorState, direction: Direction, extend: boolean): number | undefined {
  const { $head } = selection;
  if (selection instanceof NodeSelection)
    return selection.node.isInline ? (direction < 0 ? selection.from : selection.to) : undefined;
  if (!selection.empty && !extend) {
    // From the whole text of a tag, as after tagging it, the cursor leaves the tag.
    const { $from, $to, from, to } = selection;
    const whole = $from.parent.isInline && from === $from.start() && to === $to.end() && $from.sameParent($to);
    return (direction < 0 ? from : to) + (whole ? direction : 0);
  }
  let $pos = $head;
  for (;;) {
    const next = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
    if (next && (nameOf(next) === 'lb' || (extend && next.isAtom && !next.isText)))
      return $pos.pos + direction * next.nodeSize;
    if (next ? next.isAtom : !$pos.parent.isInline) {
      // A growing selection does not stop at edges: it takes the next character too.
      if (!next?.isText || $pos === $head) return $pos === $head ? undefined : $pos.pos;
      return $pos.pos + direction * itemAt([...next.textContent], direction < 0 ? -1 : 0).length;
    }
    $pos = doc.resolve($pos.pos + direction);
    if (!extend) return $pos.pos;
  }
}

/** From the end of a line, the near end of the next, outside any tag there. The browser would go inside it. */
function intoNextLine({ selection, doc }: EditorState, direction: Direction): number | undefined {
  const { $head } = selection;
  if (!(selection instanceof TextSelection) || !$head.parent.isTextblock) return undefined;
  if (direction < 0 ? $head.nodeBefore : $head.nodeAfter) return undefined;
  const next = Selection.findFrom(doc.resolve($head.pos + direction), direction);
  return next instanceof TextSelection ? next.head : undefined;
}

function arrow(visual: Direction, extend: boolean): Command {
  return (state, dispatch, view) => {
    const direction = (view && isRightToLeft(view) ? -visual : visual) as Direction;
    const head = acrossEdge(state, direction, extend) ?? intoNextLine(state, direction);
    if (head === undefined) return false;
    dispatch?.(
      state.tr
        .setSelection(TextSelection.create(state.doc, extend ? state.selection.anchor : head, head))
        .scrollIntoView(),
    );
    return true;
  };
}

/** The keys of the text itself. `perform` makes an edit in the whole finding aid, and says whether it did. */
export function createKeyHandler(perform: (edit: Edit) => boolean): KeyHandler {
  const always =
    (edit: Edit): Command =>
    () => {
      perform(edit);
      return true;
    };
  const bindings: Record<string, Command> = {
    Enter: always(pressEnter),
    'Shift-Enter': always(breakLine),
    Tab: always(pressTab(1)),
    'Shift-Tab': always(pressTab(-1)),
    'Mod-a': always(selectAll),
  };
  for (const [key, direction] of [
    ['Backspace', -1],
    ['Delete', 1],
  ] as const) {
    bindings[key] = always(deleteStep(direction));
    for (const modifier of ['Ctrl', 'Alt']) bindings[`${modifier}-${key}`] = always(deleteStep(direction, true));
  }
  bindings['Shift-Backspace'] = always(deleteStep(-1));
  for (const [key, direction] of [
    ['ArrowLeft', -1],
    ['ArrowRight', 1],
  ] as const) {
    bindings[key] = arrow(direction, false);
    bindings[`Shift-${key}`] = arrow(direction, true);
  }
  return withWayOut(keydownHandler(bindings));
}

/** Tab stays in the text. So that the keyboard is not trapped there, a Tab just after Escape is left to the browser. */
function withWayOut(handle: KeyHandler): KeyHandler {
  let isAfterEscape = false;
  return (view, event) => {
    const leaves = isAfterEscape && event.key === 'Tab';
    if (event.key !== 'Shift') isAfterEscape = event.key === 'Escape';
    if (event.key === 'Escape') {
      const forget = (): void => {
        isAfterEscape = false;
      };
      for (const type of ['blur', 'mousedown']) view.dom.addEventListener(type, forget, { once: true });
    }
    return !leaves && handle(view, event);
  };
}
