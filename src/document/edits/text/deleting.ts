import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, type Transaction } from 'prosemirror-state';
import { edgeOf, lineBeside, lineDepth, putCursor, type Direction } from '../../cursor.ts';
import { isBlank } from '../../describe.ts';
import { attribute, isElement, isRun, nameOf, ruleOf, withContent } from '../../element.ts';
import { canReplace, canReplaceNode, faultsIn, ownerAt } from '../../fit.ts';
import { itemAt } from '../../item-at.ts';
import { elidedRange, holdsScopes, isElided } from '../../scope.ts';
import { removeNode } from '../arranging.ts';
import { NOTHING_TO_DO, replace, type Declined, type Edit } from '../edit.ts';
import { liftItem } from '../lists.ts';
import { appendLine, takeOut } from '../mixed.ts';
import { isForStaff, isUndisplayed } from '../../staff-marks.ts';

/** The children of `node` without what lies between two offsets in its content. Required ones stay, emptied. */
function childrenWithout(node: Node, owner: Node, from: number, to: number): Node[] {
  const [hiddenFrom, hiddenTo] = elidedRange(node) ?? [0, 0];
  const emptied = (child: Node, start: number, end: number): Node =>
    child.isAtom ? child : withContent(child, childrenWithout(child, isRun(child) ? owner : child, start, end));
  const kept: { node: Node; covered: boolean }[] = [];
  node.forEach((child, start, index) => {
    const end = start + child.nodeSize;
    if (end <= from || start >= to || (index >= hiddenFrom && index < hiddenTo)) {
      kept.push({ node: child, covered: false });
    } else if (child.isText) {
      if (start < from) kept.push({ node: child.cut(0, from - start), covered: false });
      if (end > to) kept.push({ node: child.cut(to - start), covered: false });
    } else if (start >= from && end <= to && !holdsScopes(child) && nameOf(node) !== 'row') {
      kept.push({ node: child, covered: true });
    } else {
      kept.push({ node: emptied(child, from - start - 1, to - start - 1), covered: false });
    }
  });

  const rule = ruleOf(owner);
  const allowed = faultsIn(rule, node.children);
  const fits = (entries: typeof kept): boolean =>
    faultsIn(
      rule,
      entries.map((entry) => entry.node),
    ) <= allowed;
  const uncovered = kept.filter(({ covered }) => !covered);
  if (fits(uncovered)) return uncovered.map((entry) => entry.node);
  for (let index = kept.length - 1; index >= 0; index--) {
    if (itemAt(kept, index).covered && fits(kept.toSpliced(index, 1))) kept.splice(index, 1);
  }
  return kept.map((entry) => (entry.covered ? emptied(entry.node, 0, entry.node.content.size) : entry.node));
}

/** Joins the two lines that meet at `pos`, if they have the same tag and audience and are not fields or cells. */
function joinLines(tr: Transaction, pos: number): boolean {
  const $pos = tr.doc.resolve(pos);
  const { nodeBefore: first, nodeAfter: second } = $pos;
  if (!first?.isTextblock || !second?.isTextblock || nameOf(first) !== nameOf(second)) return false;
  if (attribute(first, 'audience') !== attribute(second, 'audience') || /^(row|did)$/.test(nameOf($pos.parent)))
    return false;
  if (isForStaff(first) !== isForStaff(second) || isUndisplayed(first) !== isUndisplayed(second)) return false;
  const joined = appendLine(first, second);
  if (!canReplace($pos, $pos.depth, $pos.index() - 1, $pos.index() + 1, [joined])) return false;
  replace(tr, pos - first.nodeSize, pos + second.nodeSize, joined);
  putCursor(tr, pos - 1);
  return true;
}

/** Whether `$pos` is directly in a tagged phrase that stands among text. */
export const isInPhrase = ($pos: ResolvedPos): boolean =>
  $pos.parent.isInline && ruleOf(ownerAt($pos, $pos.depth - 1))?.holds === 'text';

/** Deletes between two text positions and leaves the cursor there. Components in between are never deleted. */
function deleteRange(tr: Transaction, from: number, to: number): void {
  let $from = tr.doc.resolve(from);
  let $to = tr.doc.resolve(to);
  // A phrase goes with its tag if the range takes all of its text and reaches past it.
  while (isInPhrase($from) && $from.pos === $from.start() && $to.pos > $from.end())
    $from = tr.doc.resolve($from.pos - 1);
  while (isInPhrase($to) && $to.pos === $to.end() && $from.pos < $to.start()) $to = tr.doc.resolve($to.pos + 1);

  const depth = $from.sharedDepth($to.pos);
  const parent = $from.node(depth);
  const start = $from.start(depth);
  const { content } = withContent(
    parent,
    childrenWithout(parent, ownerAt($from, depth), $from.pos - start, $to.pos - start),
  );
  const first = depth < $from.depth ? $from.before(depth + 1) : $from.pos;
  const last = depth < $to.depth ? $to.after(depth + 1) : $to.pos;
  const removed = parent.content.size - content.size;
  if (removed) replace(tr, first, last, content.cut(first - start, last - start - removed));

  const $start = tr.doc.resolve($from.pos);
  const lineEnd = $start.after(lineDepth($start));
  const $end = tr.doc.resolve($to.pos - removed);
  if ($end.before(lineDepth($end)) === lineEnd) joinLines(tr, lineEnd);
  putCursor(tr, $from.pos);
}

export const deleteSelection: Edit = (tr) => {
  const { selection } = tr;
  if (selection instanceof NodeSelection) return removeNode(selection.from)(tr);
  if (!selection.empty) deleteRange(tr, selection.from, selection.to);
  return undefined;
};

const graphemes = new Intl.Segmenter();

function stepLength(text: string, direction: Direction, word: boolean): number {
  if (word) {
    const pattern =
      direction < 0
        ? /(?:[\p{L}\p{N}\p{M}]+|[^\p{L}\p{N}\p{M}\s]+)?\s*$/u
        : /^\s*(?:[\p{L}\p{N}\p{M}]+|[^\p{L}\p{N}\p{M}\s]+)?/u;
    return pattern.exec(text)?.[0].length ?? 0;
  }
  return graphemes.segment(text).containing(direction < 0 ? text.length - 1 : 0)!.segment.length;
}

/** Backspace (-1) or Delete (1). The edges of tags are passed over, as if the line were plain text. */
export function deleteStep(direction: Direction, word: boolean = false): Edit {
  return (tr) => {
    if (!tr.selection.empty) return deleteSelection(tr);
    for (let $pos = tr.selection.$from; ; $pos = tr.doc.resolve($pos.pos + direction)) {
      const next = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
      if (next?.isText) {
        const other = $pos.pos + direction * stepLength(next.textContent, direction, word);
        replace(tr, Math.min(other, $pos.pos), Math.max(other, $pos.pos), []);
        return putCursor(tr, Math.min(other, $pos.pos));
      }
      if (next?.isAtom) return removeNode(direction < 0 ? $pos.pos - next.nodeSize : $pos.pos)(tr);
      if (next) continue;
      if (!$pos.parent.isInline) return deleteAtEdge(tr, $pos, direction);
      if (!$pos.parent.childCount && canReplaceNode(tr.doc, $pos.before(), [])) return removeNode($pos.before())(tr);
    }
  };
}

function deleteAtEdge(tr: Transaction, $pos: ResolvedPos, direction: Direction): Declined | undefined {
  const edge = direction < 0 ? $pos.before() : $pos.after();
  if (!isElided($pos.node(-1), $pos.index(-1))) {
    if (isBlank($pos.parent) && removeBlank(tr, $pos, direction)) return undefined;
    if (joinLines(tr, edge)) return undefined;
    if (direction < 0 && nameOf($pos.parent) === 'item' && !liftItem(tr)) return undefined;
  }
  const line = lineBeside(tr.doc, edge, direction);
  if (!line) return NOTHING_TO_DO;
  const adjacent = direction < 0 ? line.pos + line.node.nodeSize === edge : line.pos === edge;
  if (adjacent && nameOf($pos.node(-1)) !== 'row' && isBlank(line.node) && canReplaceNode(tr.doc, line.pos, [])) {
    const cursor = direction < 0 ? $pos.pos - line.node.nodeSize : $pos.pos;
    replace(tr, line.pos, line.pos + line.node.nodeSize, []);
    return putCursor(tr, cursor);
  }
  // The cursor leaves only a blank field. Otherwise a key that is held down would go on to delete the next field too.
  return isBlank($pos.parent) ? putCursor(tr, edgeOf(line, -direction as Direction)) : NOTHING_TO_DO;
}

/** Removes a blank line, or the smallest blank thing around it that can go: a row, a list, a note. */
function removeBlank(tr: Transaction, $pos: ResolvedPos, direction: Direction): boolean {
  for (let { depth } = $pos; depth > 1 && isBlank($pos.node(depth)); depth--) {
    const parent = $pos.node(depth - 1);
    const index = $pos.index(depth - 1);
    if (isElided(parent, index)) return false;
    // Cells and the halves of a pair are removed only with their row or pair, and by Backspace only from the first one.
    if (/^(row|chronitem|defitem)$/.test(nameOf(parent)) && isElement($pos.node(depth))) {
      if (direction < 0 && index > 0) return false;
    } else if (canReplace($pos, depth - 1, index, index + 1, [])) {
      const pos = $pos.before(depth);
      takeOut(tr, pos);
      const next = direction > 0 && ruleOf(parent)?.holds !== 'text' ? lineBeside(tr.doc, pos, 1) : undefined;
      if (next) putCursor(tr, edgeOf(next, -1));
      return true;
    }
  }
  return false;
}
