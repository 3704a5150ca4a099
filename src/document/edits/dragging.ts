import { Fragment, type Node, type ResolvedPos } from 'prosemirror-model';
import { EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { GROUPS } from '../../ead/element-table.ts';
import { linesIn, putCursor } from '../cursor.ts';
import { isComponent, mapElements, nameOf, ruleOf, withAttribute } from '../element.ts';
import { faultsIn, ownerAt } from '../fit.ts';
import { idOf, idsIn } from '../ids.ts';
import { holdsScopes } from '../scope.ts';
import { deleteSelection, isInPhrase } from './text/deleting.ts';
import { type Declined, type Edit, NOTHING_TO_DO } from './edit.ts';
import { addNotice } from './notice.ts';
import { NOW_PUBLIC, WOULD_BE_PUBLIC, pasteLines, placeNodes } from './text/pasting.ts';
import { isInStaffBlock, isPrivate } from '../staff-marks.ts';

export interface Drag {
  /** The position in the text at which the selection was dropped. */
  readonly target: number;
  readonly copies: boolean;
  /** Is called after the change at each of the two places, with the document before it. It may change attributes. */
  readonly follow?: (tr: Transaction, before: Node) => void;
}

/** The blocks that stay what they are when they are dragged. Of any other, the lines go along. */
const PROSE = /^(p|item|list|chronlist|table|blockquote)$/;

/** A range with the tags whose text it covers. */
function withItsTags({ $from, $to }: TextSelection): [ResolvedPos, ResolvedPos] {
  const { doc } = $from;
  const startsTag = isInPhrase($from) && $from.pos === $from.start() && $to.pos >= $from.end();
  const endsTag = isInPhrase($to) && $to.pos === $to.end() && $from.pos <= $to.start();
  if (!startsTag && !endsTag) return [$from, $to];
  return withItsTags(TextSelection.create(doc, $from.pos - Number(startsTag), $to.pos + Number(endsTag)));
}

/** What lies in a range. Words out of an emphasis stay emphasized, unless `target` is within it. */
function contentBetween($from: ResolvedPos, $to: ResolvedPos, target: number): readonly Node[] {
  const depth = $from.sharedDepth($to.pos);
  const start = $from.start(depth);
  const part = $from.node(depth).cut($from.pos - start, $to.pos - start);
  const leavesEmphasis = part.isInline && nameOf(part) === 'emph' && $from.sharedDepth(target) < depth;
  return leavesEmphasis ? [part] : part.children;
}

const isSound = (node: Node): boolean => !faultsIn(ruleOf(node), node.children) && node.children.every(isSound);

/** A line without those tags that the selection has cut a required part from. Their words stay. */
function withoutBrokenTags(line: readonly Node[]): Node[] {
  return line.flatMap((node) => (isSound(node) ? node : withoutBrokenTags(node.children)));
}

const isWholePart = (node: Node): boolean =>
  node.isBlock && (GROUPS.notes.has(nameOf(node)) || nameOf(node) === 'did' || isComponent(node) || holdsScopes(node));

/** How many of the letters between two positions are for staff. */
function lettersForStaff(content: Fragment, from: number = 0, to: number = content.size): number {
  let count = 0;
  content.nodesBetween(from, to, (node, pos) => {
    if (!isPrivate(node)) return true;
    count += content.textBetween(Math.max(from, pos), Math.min(to, pos + node.nodeSize)).replace(/\s/g, '').length;
    return false;
  });
  return count;
}

function dropAt(target: number, nodes: readonly Node[]): Edit {
  return (tr) => {
    putCursor(tr, target);
    if (nodes.every((node) => PROSE.test(nameOf(node)) && node.isBlock && isSound(node))) return placeNodes(nodes)(tr);
    const lines = nodes.every((node) => node.isInline)
      ? [nodes]
      : nodes.flatMap((node) => linesIn({ node, pos: 0 })).map((line) => line.node.children);
    const { $from } = tr.selection;
    const kept = lines.map(withoutBrokenTags);
    const losesMark = lettersForStaff(Fragment.from(kept.flat())) < lettersForStaff(Fragment.from(nodes));
    if (losesMark && !isInStaffBlock($from)) return WOULD_BE_PUBLIC;
    const rule = ruleOf(ownerAt($from));
    if (lines.some((line) => faultsIn(rule, line))) addNotice(tr, 'The words lost the tags that are not allowed here.');
    return pasteLines(kept)(tr);
  };
}

/** `nodes` without the ids that `doc` still has. An id that leaves with its text goes along, and links to it hold. */
function withoutIdsOf(doc: Node, nodes: readonly Node[]): readonly Node[] {
  if (!nodes.some((node) => idsIn(node).size)) return nodes;
  const taken = idsIn(doc);
  const freed = (element: Node): Node =>
    taken.has(idOf(element) ?? '') ? withAttribute(element, 'id', undefined) : element;
  return nodes.map((node) => mapElements(node, freed));
}

function deleteBetween(from: number, to: number): Edit {
  return (tr) => deleteSelection(tr.setSelection(TextSelection.create(tr.doc, from, to)));
}

/** Moves or copies the selected text with its tags, and leaves it selected where it was dropped. */
export function dragSelection({ target, copies, follow }: Drag): Edit {
  return (tr) => {
    const { doc, selection } = tr;
    if (!(selection instanceof TextSelection) || selection.empty) return NOTHING_TO_DO;
    const [$from, $to] = withItsTags(selection);
    const isAtItself = copies ? target > $from.pos && target < $to.pos : target >= $from.pos && target <= $to.pos;
    if (isAtItself || !doc.resolve(target).parent.inlineContent) return NOTHING_TO_DO;
    const content = contentBetween($from, $to, target);
    if (content.some(isWholePart))
      return { reason: 'Drag text from one note at a time. To move a whole note, use the grip in its margin.' };

    const remove: Edit = copies ? () => undefined : deleteBetween($from.pos, $to.pos);
    const trial = EditorState.create({ doc }).tr;
    remove(trial);
    const drop = dropAt(target, withoutIdsOf(trial.doc, content));
    const make = (edit: Edit): Declined | undefined => {
      const before = tr.doc;
      const declined = edit(tr);
      if (!declined) follow?.(tr, before);
      return declined;
    };

    // The later place is changed first, so that the positions of the earlier one hold.
    const isForward = target >= $to.pos;
    const declined = isForward ? make(drop) : (make(remove) ?? make(drop));
    if (declined) return declined;
    const dropped = { end: tr.selection.to, size: tr.doc.content.size };
    if (isForward) make(remove);
    const shift = tr.doc.content.size - dropped.size;
    const [start, end] = [target + shift, dropped.end + shift];
    tr.setSelection(TextSelection.between(tr.doc.resolve(start), tr.doc.resolve(end)));
    if (lettersForStaff(tr.doc.content, start, end) < lettersForStaff(doc.content, $from.pos, $to.pos))
      addNotice(tr, NOW_PUBLIC);
    return undefined;
  };
}
