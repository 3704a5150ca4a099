import diff from 'fast-diff';
import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { nameOf, nodeAt, textNodes, type Placed } from '../element.ts';
import { flavourOf } from '../file-facts.ts';
import { canReplaceNode, childPos, takesText } from '../fit.ts';
import type { Path } from '../selector.ts';
import { trailingDatesFrom } from '../title-dates.ts';
import { withPath } from './adding.ts';
import { replace, type Declined, type Edit } from './edit.ts';
import { setRoot } from './rebuild.ts';
import { rewritten } from './rewriting.ts';
import { toLineText } from './text/typing.ts';

interface Piece {
  readonly text: string;
  readonly pos: number;
  /** False for what a form shows but cannot change: a line break, or the text of an entity. */
  readonly editable: boolean;
}

function piecesOf({ node, pos }: Placed, pieces: Piece[] = []): Piece[] {
  node.forEach((child, offset) => {
    const at = pos + 1 + offset;
    if (child.isText) pieces.push({ text: child.textContent, pos: at, editable: true });
    else if (!child.isAtom) piecesOf({ node: child, pos: at }, pieces);
    else if (nameOf(child) === 'lb' || child.textContent)
      pieces.push({ text: child.textContent || ' ', pos: at, editable: false });
  });
  return pieces;
}

/** The part of a line that a form edits as one field: all but any dates at its end, and the space before them. */
export function ownPart(node: Node): Node {
  const index = trailingDatesFrom(node);
  if (index === undefined) return node;
  const end = childPos(node, -1, index);
  return node.cut(0, node.maybeChild(index - 1)?.text?.endsWith(' ') ? end - 1 : end);
}

/** The text of a line as a form shows it: all of its words, without the tags among them. */
export function fieldText(node: Node): string {
  return piecesOf({ node, pos: 0 })
    .map(({ text }) => text)
    .join('');
}

interface Hunk {
  readonly from: number;
  to: number;
  text: string;
}

/**
 * Where two texts differ, last place first. A `cursor` in the new text settles which of two equal letters was typed.
 */
function hunksOf(before: string, after: string, cursor: number | undefined): Hunk[] {
  const hunks: Hunk[] = [];
  const oldCursor = cursor === undefined ? undefined : cursor - Math.max(after.length - before.length, 0);
  let offset = 0;
  let open: Hunk | undefined;
  for (const [operation, text] of diff(before, after, oldCursor, true)) {
    if (operation === diff.EQUAL) open = undefined;
    else if (!open) {
      open = { from: offset, to: offset, text: '' };
      hunks.unshift(open);
    }
    if (operation !== diff.INSERT) offset += text.length;
    if (open) Object.assign(open, { to: offset, text: open.text + (operation === diff.INSERT ? text : '') });
  }
  return hunks;
}

function applyHunk(tr: Transaction, pos: number, { from, to, text }: Hunk): Declined | undefined {
  const line = nodeAt(tr.doc, pos);
  const node = ownPart(line);
  // The first words of a title that was only a date need a space before that date.
  if (trailingDatesFrom(line) === 0) replace(tr, pos + 1, pos + 1, textNodes(' '));
  const cuts: { from: number; to: number }[] = [];
  let landing: number | undefined;
  let offset = 0;
  for (const piece of piecesOf({ node, pos })) {
    const start = Math.max(from - offset, 0);
    const end = Math.min(to - offset, piece.text.length);
    const inside = end > 0 && start < piece.text.length;
    if (inside && !piece.editable && (start > 0 || end < piece.text.length)) {
      return { reason: 'That part is shared text, which cannot be changed here.' };
    }
    const size = piece.editable ? end : nodeAt(tr.doc, piece.pos).nodeSize;
    if (start < end) cuts.push({ from: piece.pos + start, to: piece.pos + size });
    // New text takes the place of the first thing that it replaces, or continues what is before it.
    // Punctuation or a space after a tagged phrase is not part of it.
    let $at = tr.doc.resolve(piece.pos + (piece.editable || !start ? start : size));
    const separates =
      start === piece.text.length && /^[,;:] /.test(text) && $at.pos === $at.end() && $at.before() > pos;
    if (start <= end && separates) $at = tr.doc.resolve($at.after());
    if (start <= end && takesText($at)) landing ??= $at.pos;
    offset += piece.text.length;
  }
  if (cuts[0] && takesText(tr.doc.resolve(cuts[0].from))) landing = cuts[0].from;
  const steps = tr.steps.length;
  for (const cut of cuts.toReversed()) replace(tr, cut.from, cut.to, []);
  const at = tr.mapping.slice(steps).map(landing ?? (from ? pos + node.nodeSize - 1 : pos + 1), -1);
  if (text) replace(tr, at, at, textNodes(text));

  // A tag whose words are all gone goes too.
  for (const cut of cuts.toReversed()) {
    const $cut = tr.doc.resolve(tr.mapping.slice(steps).map(cut.from));
    const emptied = $cut.parent.isInline && !$cut.parent.childCount && $cut.before() > pos;
    if (emptied && canReplaceNode(tr.doc, $cut.before(), [])) replace(tr, $cut.before(), $cut.after(), []);
  }
  return undefined;
}

/** Gives the line at `pos` the text of a form field. Only what differs is touched, so the tags in it survive. */
export function setFieldText(pos: number, value: string, cursor?: number): Edit {
  return (tr) => {
    for (const hunk of hunksOf(fieldText(ownPart(nodeAt(tr.doc, pos))), toLineText(value), cursor)) {
      const declined = applyHunk(tr, pos, hunk);
      if (declined) return declined;
    }
    return undefined;
  };
}

/** Adds a field below the element at `pos`, and the elements on the way to it that are not there yet. */
export function addField(pos: number, path: Path, text: string): Edit {
  return (tr) => {
    const change = (node: Node): Node => withPath(node, path, toLineText(text), flavourOf(tr.doc));
    const root = rewritten(tr.doc.child(0), [{ pos, change }]);
    return root === tr.doc.firstChild ? { reason: 'There is no room for that field here.' } : setRoot(tr, root);
  };
}
