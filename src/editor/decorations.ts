import { TextSelection, type EditorState } from 'prosemirror-state';
import { Decoration, DecorationSet } from 'prosemirror-view';
import { lineDepth } from '../document/cursor.ts';
import { isBlank } from '../document/describe.ts';
import { nameOf, promptOf } from '../document/element.ts';
import { GROUPS } from '../ead/element-table.ts';
import type { FindingIndex } from '../validation/finding-index.ts';
import { hints } from './hints.ts';
import type { Projection } from './projection.ts';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

function edge(): HTMLElement {
  return Object.assign(document.createElement('img'), { src: PIXEL, alt: '', className: 'edge' });
}

/**
 * A browser sees one cursor position at the edge of an inline element, where the document has two, and puts typed text
 * on whichever side it likes. An image on each side of each edge keeps the positions apart, for input methods too.
 */
function edgesOfLine({ selection: { $head } }: EditorState): Decoration[] {
  if (!$head.parent.inlineContent) return [];
  const depth = lineDepth($head);
  const start = $head.start(depth);
  const decorations: Decoration[] = [];
  $head.node(depth).descendants((node, offset) => {
    if (node.isAtom) return false;
    const from = start + offset;
    const to = start + offset + node.nodeSize;
    for (const [pos, side] of [
      [from, 1],
      [from + 1, -1],
      [to - 1, 1],
      [to, -1],
    ] as const) {
      decorations.push(Decoration.widget(pos, edge, { side, key: `edge${side}`, marks: [] }));
    }
    return true;
  });
  if ($head.parent.isInline) decorations.push(Decoration.node($head.before(), $head.after(), { class: 'has-cursor' }));
  decorations.push(Decoration.node($head.before(depth), $head.after(depth), { class: 'has-cursor' }));
  return decorations;
}

/**
 * The prompts of lines that hold only tagged phrases, such as a title with just a date. CSS shows those of empty lines.
 */
function promptsBesidePhrases({ doc }: EditorState): Decoration[] {
  const decorations: Decoration[] = [];
  doc.descendants((node, pos) => {
    const text = node.childCount ? promptOf(node) : undefined;
    const draw = (): HTMLElement =>
      Object.assign(document.createElement('span'), { className: 'prompt', textContent: text });
    if (text) decorations.push(Decoration.widget(pos + 1, draw, { side: 1, key: text }));
    return !node.isTextblock && !GROUPS.notes.has(nameOf(node));
  });
  return decorations;
}

/** The marks of the view: the findings in it, and the edges of the tags in the cursor's line. */
export function decorate(
  state: EditorState,
  projection: Projection,
  findings: FindingIndex,
  focused: boolean,
): DecorationSet {
  const decorations = [...edgesOfLine(state), ...promptsBesidePhrases(state), ...hints(state)];
  // The browser shows no selection while the focus is in the search.
  const { from, to, empty } = state.selection;
  if (!empty && !focused && state.selection instanceof TextSelection)
    decorations.push(Decoration.inline(from, to, { class: 'is-found' }));
  for (const { pos, severity, isToDo } of projection.shown().flatMap((range) => findings.within(...range))) {
    if (severity === 'info' || isToDo) continue;
    const from = projection.toView(pos);
    const node = state.doc.nodeAt(from);
    // A prompt says already that something is to be written.
    if (node && promptOf(node) === undefined && !(isBlank(node) && node.childCount))
      decorations.push(Decoration.node(from, from + node.nodeSize, { class: `has-${severity}` }));
  }
  return DecorationSet.create(state.doc, decorations);
}
