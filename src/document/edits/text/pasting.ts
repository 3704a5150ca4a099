import type { Node, ResolvedPos } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import type { ElementRule } from '../../../ead/grammar.ts';
import { lineDepth, linesIn, putCursor, putCursorIn } from '../../cursor.ts';
import { isBlank } from '../../describe.ts';
import {
  attribute,
  isContainer,
  isElement,
  nameOf,
  ruleOf,
  textNodes,
  withAudience,
  withContent,
  withoutLayout,
} from '../../element.ts';
import { canReplace, canReplaceNode, faultsIn, ownerAt, placeFor } from '../../fit.ts';
import { withFreeIds } from '../../ids.ts';
import { itemAt } from '../../item-at.ts';
import { isElided, scopeOf } from '../../scope.ts';
import { replace, replaceNode, type Declined, type Edit } from '../edit.ts';
import { isMixed } from '../mixed.ts';
import { addNotice } from '../notice.ts';
import { setRoot } from '../rebuild.ts';
import { rewritten } from '../rewriting.ts';
import { anotherLike, halves, splitUnit, unitDepth } from './splitting.ts';
import { cellAt, fillCells } from '../tables.ts';
import { clearSelection, insertInline, toLineText, typeText } from './typing.ts';
import { hasStaffPart, isForStaff, isInStaffBlock, isInStaffPart } from '../../staff-marks.ts';

type Line = readonly Node[];

const sizeOf = (nodes: readonly Node[]): number => nodes.reduce((size, node) => size + node.nodeSize, 0);

const isAllowed = (node: Node, rule: ElementRule | undefined): boolean =>
  !isElement(node) || (rule?.holds === 'text' && rule.allows(nameOf(node)));

/** `nodes` with the tags taken off that `rule` does not allow. */
function adapted(nodes: Line, rule: ElementRule | undefined): Node[] {
  return nodes.flatMap((node) => {
    if (isAllowed(node, rule)) return node;
    return nameOf(node) === 'lb' ? textNodes(' ') : adapted(node.children, rule);
  });
}

/** The answer to a paste that would take the mark off words that are for staff only. */
export const WOULD_BE_PUBLIC: Declined = {
  reason:
    'Some of this text is for staff only, and cannot be marked so here. Put it in a paragraph, or take that mark off first.',
};

/** The notice for words that were taken out of a part for staff and put in a public one. */
export const NOW_PUBLIC = 'This text was for staff only. Where it is now, readers will see it.';

/** Whether `adapted` takes a tag for staff off `nodes`. */
function losesStaffMark(nodes: Line, rule: ElementRule | undefined): boolean {
  return nodes.some((node) => !isAllowed(node, rule) && (isForStaff(node) || losesStaffMark(node.children, rule)));
}

/** Pastes lines as paragraphs, items or terms where Enter would make those, and as one line anywhere else. */
export function pasteLines(lines: readonly Line[]): Edit {
  return (tr) => {
    const cleared = clearSelection(tr);
    if (cleared || !lines.length) return cleared;
    const insert = (line: Line): ReturnType<Edit> => {
      const { $from } = tr.selection;
      const rule = ruleOf(ownerAt($from));
      if (losesStaffMark(line, rule) && !isInStaffPart($from)) return WOULD_BE_PUBLIC;
      return insertInline(adapted(line, rule))(tr);
    };
    const [first, ...others] = lines as [Line, ...Line[]];
    const declined = insert(first);
    if (declined || !others.length) return declined;
    if (!splitUnit(tr)) return insert(others.flatMap((line) => [...textNodes(' '), ...line]));

    const { $from } = tr.selection;
    const depth = unitDepth($from);
    const model = $from.node(depth);
    const middle = others.slice(0, -1);
    if (losesStaffMark(middle.flat(), ruleOf(model)) && !isInStaffBlock($from)) return WOULD_BE_PUBLIC;
    const between = middle.map((line) => anotherLike(model, adapted(line, ruleOf(model))));
    replace(tr, $from.before(depth), $from.before(depth), between);
    return insert(itemAt(others, -1));
  };
}

export function pasteText(text: string): Edit {
  const lines = text.split(/\r\n?|\n/);
  const filled = lines.length > 1 ? lines.filter((line) => line.trim()) : lines;
  const asLines = pasteLines(filled.map((line) => textNodes(toLineText(line))));
  const asCells = fillCells(
    filled.map((line) => line.split('\t')),
    typeText,
  );
  return (tr) => (tr.selection.empty && /[\t\n]/.test(text) && cellAt(tr.selection.$from) ? asCells : asLines)(tr);
}

/** Puts blocks between the halves of the paragraph at the cursor, if any of its text comes after the cursor. */
function pasteIntoParagraph(tr: Transaction, blocks: readonly Node[]): boolean {
  const { $to } = tr.selection;
  const depth = lineDepth($to);
  const paragraph = $to.node(depth);
  if (nameOf(paragraph) !== 'p' || !paragraph.isTextblock || isMixed($to.node(depth - 1))) return false;
  const [first, second] = halves($to, depth);
  const before = [...(first.childCount ? [first] : []), ...blocks];
  const nodes = [...before, first.childCount ? second : paragraph];
  const pos = $to.before(depth);
  if (!second.childCount || !canReplaceNode(tr.doc, pos, nodes)) return false;
  replaceNode(tr, pos, nodes);
  putCursorIn(tr, pos + sizeOf(before.slice(0, -1)), 1);
  return true;
}

/** `blocks` as they go in among the children of the node at `depth`. What is pasted in text for staff is for staff. */
function readyAt($pos: ResolvedPos, depth: number, blocks: readonly Node[]): Node[] {
  const passed = Array.from({ length: $pos.depth - depth }, (_, index) => $pos.node(depth + 1 + index));
  const needsMark = passed.some(isForStaff);
  return blocks.map((block) => withoutLayout(needsMark && ruleOf(block) ? withAudience(block, true) : block));
}

/** Puts blocks at the cursor, or after the nearest thing around it whose parent takes them all. */
function pasteBlocks(tr: Transaction, blocks: readonly Node[]): boolean {
  const { $to } = tr.selection;
  if ($to.parent.inlineContent && pasteIntoParagraph(tr, readyAt($to, lineDepth($to) - 1, blocks))) return true;
  for (let depth = $to.parent.inlineContent ? lineDepth($to) - 1 : $to.depth; depth > 0; depth--) {
    const index = $to.indexAfter(depth);
    const parent = $to.node(depth);
    if (isElided(parent, index - 1)) return false;
    if (ruleOf(parent)?.holds !== 'elements' || !canReplace($to, depth, index, index, blocks)) continue;
    const end = $to.posAtIndex(index, depth);
    const line = parent.child(index - 1);
    const replaced = line.isTextblock && !line.childCount && canReplace($to, depth, index - 1, index, blocks);
    const start = replaced ? end - line.nodeSize : end;
    replace(tr, start, end, readyAt($to, depth, blocks));
    putCursorIn(tr, start + sizeOf(blocks.slice(0, -1)), 1);
    return true;
  }
  return false;
}

/** `parent` with `blocks` after child `index`. A block that may occur only once is merged into the existing one. */
function merged(parent: Node, index: number, blocks: readonly Node[]): Node | undefined {
  let children = [...parent.children];
  let next = index + 1;
  for (const block of blocks) {
    const twin = children.findIndex((child) => nameOf(child) === nameOf(block));
    const old = children[twin];
    const at = isElement(block) ? placeFor(withContent(parent, children), nameOf(block), next) : next;
    if (old && isBlank(old) && old.isTextblock) children[twin] = withoutLayout(block);
    else if (at !== undefined) children = children.toSpliced(at, 0, withoutLayout(block));
    else {
      const canJoin = old && isContainer(old) && isContainer(block) && (isForStaff(old) || !isForStaff(block));
      const joined = canJoin ? merged(old, old.childCount - 1, block.children) : undefined;
      if (!joined) return undefined;
      children[twin] = joined;
    }
    next = Math.max(next, children.length > parent.childCount ? (at ?? twin) + 1 : twin + 1);
  }
  // A cut leaves required elements behind, empty. Drop each of those if an element with its tag was pasted.
  const isShell = (child: Node): boolean =>
    isBlank(child) && parent.children.includes(child) && blocks.some((block) => nameOf(block) === nameOf(child));
  const kept = children.filter((child) => !isShell(child));
  return withContent(parent, faultsIn(ruleOf(parent), kept) ? children : kept);
}

/** Pastes a whole page, overview and all, into the page at the cursor. */
function pastePage(tr: Transaction, blocks: readonly Node[]): boolean {
  const { node, pos } = scopeOf(tr.selection);
  const page = blocks.some((block) => nameOf(block) === 'did')
    ? merged(node, tr.selection.$from.index(tr.doc.resolve(pos).depth + 1), blocks)
    : undefined;
  if (page) setRoot(tr, rewritten(tr.doc.child(0), [{ pos, change: () => page }]));
  return page !== undefined;
}

/** Pastes what was copied from a finding aid, with as much of its structure as the place allows. */
export function pasteNodes(copied: readonly Node[]): Edit {
  return (tr) => {
    if (tr.selection.$from.parent.inlineContent) clearSelection(tr);
    return placeNodes(withFreeIds(copied, tr.doc))(tr);
  };
}

/** As `pasteNodes`, at a cursor or after a selected block, for nodes whose ids need no changing. */
export function placeNodes(nodes: readonly Node[]): Edit {
  return (tr) => {
    if (nodes.every((node) => node.isInline)) return pasteLines([nodes])(tr);
    // Paragraphs and items run on from the cursor. Anything else keeps its kind if it can.
    const flowing = nodes.every(
      (node) =>
        node.isTextblock && /^(p|item|)$/.test(nameOf(node)) && !attribute(node, 'audience') && !isForStaff(node),
    );
    if ((!flowing || !tr.selection.empty) && (pasteBlocks(tr, nodes) || pastePage(tr, nodes))) return undefined;
    if (!flowing && nodes.some(hasStaffPart) && !isInStaffBlock(tr.selection.$to)) return WOULD_BE_PUBLIC;
    if (!flowing) addNotice(tr, 'What was copied has no place here, so only its text was pasted.');
    if (tr.selection.$from.parent.inlineContent) putCursor(tr, tr.selection.to);
    return pasteLines(nodes.flatMap((node) => linesIn({ node, pos: 0 })).map((line) => line.node.children))(tr);
  };
}
