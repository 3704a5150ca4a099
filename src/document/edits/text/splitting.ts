import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, type Transaction } from 'prosemirror-state';
import { lineDepth, putCursor, putCursorIn } from '../../cursor.ts';
import { createFilled } from '../../create.ts';
import { isBlank } from '../../describe.ts';
import { replace, replaceNode, type Declined, type Edit } from '../edit.ts';
import {
  attributesOf,
  createElement,
  isRun,
  nameOf,
  promptOf,
  reshape,
  ruleOf,
  withAttributes,
  withContent,
  withSpelling,
} from '../../element.ts';
import { flavourOf } from '../../file-facts.ts';
import { canReplace, canReplaceNode } from '../../fit.ts';
import { leaveList } from '../lists.ts';
import { isMixed, withBlocks } from '../mixed.ts';
import { isElided } from '../../scope.ts';
import { fieldBeside, moveToField } from '../next-field.ts';
import { leaveTable, moveDownInTable } from '../tables.ts';
import { clearSelection } from './typing.ts';
import { keptForStaff } from '../../staff-marks.ts';

/** Parents whose children are separate facts: Enter goes from one to the next. */
const FORMS = /^(did|titlestmt|listhead|chronitem|defitem|indexentry|profiledesc|eadheader)$/;
/** Parents of facts that may also hold paragraphs. */
const STATEMENTS = /^(publicationstmt|editionstmt|seriesstmt|titlepage)$/;
/** Entries of several parts: Enter in the last part starts another entry. */
const RECORDS = /^(chronitem|defitem|indexentry)$/;
/** The attributes that the second half of a split line keeps. Any other describes the words of the first half. */
const INHERITED = /^(audience|altrender|render|type|source|rules|encodinganalog|xlink:type)$/;

/** The second half of something split `depth` levels deep. A split link stays a link; an id is never doubled. */
function secondHalf(node: Node, depth: number): Node {
  const inner =
    depth > 0 ? withContent(node, node.content.replaceChild(0, secondHalf(node.child(0), depth - 1))) : node;
  if (isRun(node)) return inner;
  const required = ruleOf(node)?.linkType && node.childCount;
  const keeps = (name: string): boolean => (node.isInline || required ? name !== 'id' : INHERITED.test(name));
  const kept = attributesOf(node).filter(({ name }) => keeps(name));
  const href =
    ruleOf(node)?.linkType === 'locator' && !required
      ? attributesOf(node).filter(({ name }) => name === 'xlink:href')
      : [];
  return keptForStaff(withAttributes(inner, [...kept, ...href]), node);
}

/** Another line of the same kind as `line`, as Enter would make it, with `content`. */
export function anotherLike(line: Node, content: readonly Node[] = []): Node {
  const blank = withSpelling(secondHalf(withContent(line, []), 0), {
    before: undefined,
    texts: undefined,
    prompt: undefined,
  });
  return reshape(blank, content);
}

/** The nearest position at which a line can be cut without leaving an empty or broken tag on either side. */
function cutPoint($cursor: ResolvedPos): ResolvedPos {
  let $pos = $cursor;
  for (let depth = lineDepth($pos) + 1; depth <= $pos.depth; depth++) {
    if (ruleOf($pos.node(depth))?.holds !== 'text') $pos = $pos.doc.resolve($pos.after(depth));
  }
  while ($pos.parent.isInline && ($pos.pos === $pos.end() || $pos.pos === $pos.start())) {
    $pos = $pos.doc.resolve($pos.pos === $pos.end() ? $pos.pos + 1 : $pos.pos - 1);
  }
  return $pos;
}

/** The node at `depth` cut in two at the cursor. */
export function halves($cursor: ResolvedPos, depth: number): [Node, Node] {
  const $pos = cutPoint($cursor);
  const node = $pos.node(depth);
  const offset = $pos.pos - $pos.start(depth);
  const first = node.cut(0, offset);
  const second = withSpelling(secondHalf(node.cut(offset), $pos.depth - depth), { before: undefined });
  if (!isMixed(node)) return [first, second];
  // The second half keeps an empty run, for the cursor.
  const filled = first.children.filter((child) => !isRun(child) || child.childCount);
  return [withBlocks(first, filled), withBlocks(second, second.children)];
}

/** The depth of the element that Enter splits: the line, or the paragraph that a run belongs to. */
export function unitDepth($pos: ResolvedPos): number {
  const depth = lineDepth($pos);
  return isRun($pos.node(depth)) && isMixed($pos.node(depth - 1)) ? depth - 1 : depth;
}

/** Splits the paragraph, item or term at the cursor in two, if its parent takes another. */
export function splitUnit(tr: Transaction): boolean {
  const { $from } = tr.selection;
  const depth = unitDepth($from);
  const parent = $from.node(depth - 1);
  if (isRun($from.node(depth)) || FORMS.test(nameOf(parent)) || nameOf(parent) === 'row') return false;
  let [first, second] = halves($from, depth);
  // Enter at the very start makes room above, and the text keeps its id and its other attributes.
  if (!first.childCount && second.childCount) {
    first = anotherLike(first);
    second = $from.node(depth);
  }
  const pos = $from.before(depth);
  if (!canReplaceNode(tr.doc, pos, [first, second])) return false;
  replaceNode(tr, pos, [first, second]);
  if (second.inlineContent) putCursor(tr, pos + first.nodeSize + 1);
  else putCursorIn(tr, pos + first.nodeSize);
  return true;
}

function insertAfter(tr: Transaction, $pos: ResolvedPos, depth: number, node: Node): boolean {
  const index = $pos.index(depth - 1) + 1;
  if (isElided($pos.node(depth - 1), index - 1) || !canReplace($pos, depth - 1, index, index, [node])) return false;
  replace(tr, $pos.after(depth), $pos.after(depth), node);
  putCursorIn(tr, $pos.after(depth));
  return true;
}

/** In the middle of a heading, Enter turns the rest of it into a paragraph. */
function splitHeading(tr: Transaction, $pos: ResolvedPos, depth: number): boolean {
  const [heading, rest] = halves($pos, depth);
  const next = $pos.node(depth - 1).maybeChild($pos.index(depth - 1) + 1);
  if (!heading.childCount || (!rest.childCount && next && isBlank(next))) return false;
  const paragraph = rest.childCount ? keptForStaff(createElement('p', rest.content), heading) : createElement('p');
  if (!canReplaceNode(tr.doc, $pos.before(depth), [heading, paragraph])) return false;
  replaceNode(tr, $pos.before(depth), [heading, paragraph]);
  putCursor(tr, $pos.before(depth) + heading.nodeSize + 1);
  return true;
}

function enterOnBlock(tr: Transaction, { $from, node }: NodeSelection): Declined | undefined {
  const index = $from.index() + 1;
  const paragraph = createElement('p');
  if (
    !node.childCount &&
    !isElided($from.parent, index - 1) &&
    canReplace($from, $from.depth, index, index, [paragraph])
  ) {
    replace(tr, $from.pos + node.nodeSize, $from.pos + node.nodeSize, paragraph);
    return putCursorIn(tr, $from.pos + node.nodeSize);
  }
  return putCursorIn(tr, $from.pos, 1);
}

/** Whether Enter goes on to the next field, though the grammar may allow another line like the one at the cursor. */
function goesOn({ selection }: Transaction, unit: Node, parent: Node): boolean {
  if (promptOf(unit) !== undefined && isBlank(unit)) return true;
  if (STATEMENTS.test(nameOf(parent))) return nameOf(unit) !== 'p';
  const { $from } = selection;
  const next = nameOf(unit) === 'addressline' && $from.pos === $from.end() && fieldBeside(selection, 1);
  return !!next && promptOf(next.node) !== undefined;
}

/** What the Enter key does: another paragraph, item, entry or row, or on to the next field. */
export const pressEnter: Edit = (tr) => {
  if (tr.selection instanceof NodeSelection && tr.selection.node.isBlock) return enterOnBlock(tr, tr.selection);
  const declined = clearSelection(tr);
  if (declined) return declined;
  const { $from } = tr.selection;
  const depth = unitDepth($from);
  const unit = $from.node(depth);
  const parent = $from.node(depth - 1);
  const isLast = (at: number): boolean => $from.index(at - 1) === $from.node(at - 1).childCount - 1;

  if (goesOn(tr, unit, parent)) return moveToField(1)(tr);
  if (nameOf(parent) === 'row') return leaveTable(tr) ? undefined : moveDownInTable(tr);
  if (RECORDS.test(nameOf(parent)) && isBlank(parent) && isLast(depth - 1) && leaveList(tr, depth - 1))
    return undefined;
  if (RECORDS.test(nameOf(parent)) && isLast(depth)) {
    const flavour = flavourOf(tr.doc);
    const parts = parent.children.filter(ruleOf).map((part) => createFilled(nameOf(part), { flavour }));
    if (insertAfter(tr, $from, depth - 1, createElement(nameOf(parent), parts))) return undefined;
  }
  if (/^(list|address|blockquote)$/.test(nameOf(parent)) && isBlank(unit) && isLast(depth) && leaveList(tr, depth))
    return undefined;
  if (nameOf(unit) === 'head' ? splitHeading(tr, $from, depth) : splitUnit(tr)) return undefined;
  return moveToField(1)(tr);
};
