import type { Node } from 'prosemirror-model';
import { NodeSelection, type Selection, type Transaction } from 'prosemirror-state';
import { edgeOf, lineDepth, linesIn, putCursor, putCursorIn, type Direction } from '../cursor.ts';
import { childNamed, childrenOf, isBlank } from '../describe.ts';
import { createElement, isElement, nameOf, promptOf, spellingOf, withSpelling, type Placed } from '../element.ts';
import { canReplaceNode } from '../fit.ts';
import { pathTo, scopeOf } from '../scope.ts';
import { trailingDatesFrom, withoutTrailingSeparators } from '../title-dates.ts';
import { replace, type Edit } from './edit.ts';
import { liftItem, sinkItem } from './lists.ts';
import { addRow, cellAt, moveToCell } from './tables.ts';

/** A place that Tab stops at: a line, or a phrase in it that is filled in by itself. The cursor goes to `to`. */
interface Field {
  readonly node: Node;
  readonly from: number;
  readonly to: number;
}

/** Lines whose tagged phrases are separate facts, such as an extent and its dimensions. */
const LINES_OF_FACTS = /^(physdesc|langmaterial|origination)$/;

const DATES_PROMPT = 'Dates, such as 1901-1950';

const WAY_OUT = 'To leave the text, press Escape and then Tab.';

function phrasesToFill(line: Placed): Placed[] {
  const datesFrom = trailingDatesFrom(line.node) ?? Infinity;
  return childrenOf(line).filter(({ node }, index) => {
    if (!isElement(node) || !node.inlineContent) return false;
    const isFact = LINES_OF_FACTS.test(nameOf(line.node)) && nameOf(node) !== 'emph';
    return isFact || index >= datesFrom || isBlank(node) || spellingOf(node).prompt !== undefined;
  });
}

function fieldsIn(line: Placed): Field[] {
  const phrases = phrasesToFill(line);
  const [first] = phrases;
  const from = line.pos + 1;
  if (!first) return [{ node: line.node, from, to: edgeOf(line, 1) }];
  const fields = phrases.map((phrase) => ({ node: phrase.node, from: phrase.pos + 1, to: edgeOf(phrase, 1) }));
  const lead = line.node.cut(0, first.pos - from);
  if (isBlank(lead) && promptOf(line.node) === undefined) return fields;
  // Words go before the space or the comma that leads to the first phrase.
  const size = withoutTrailingSeparators(lead.children).reduce((sum, node) => sum + node.nodeSize, 0);
  return [{ node: line.node, from, to: from + size }, ...fields];
}

const isWrittenHeading = ({ node }: Field): boolean => nameOf(node) === 'head' && node.childCount > 0;

/** The field after or before the selection, on its page. A heading that is written already is passed over. */
export function fieldBeside(selection: Selection, direction: Direction): Field | undefined {
  const fields = linesIn(scopeOf(selection)).flatMap(fieldsIn);
  const isWanted = (field: Field): boolean => !isWrittenHeading(field);
  if (direction > 0) return fields.find((field) => field.from > selection.to && isWanted(field));
  const started = fields.filter((field) => field.from <= selection.from);
  const isInField = !(selection instanceof NodeSelection && selection.node.isBlock);
  return (isInField ? started.slice(0, -1) : started).findLast(isWanted);
}

/**
 * After a title that is the last field of its page, people go on to type the dates. This gives them a prompt for that,
 * which like any prompt stays out of the file until it is answered.
 */
function promptForDates(tr: Transaction): boolean {
  const [, overview, title] = pathTo(tr.selection);
  if (!overview || !title || nameOf(title.node) !== 'unittitle' || isBlank(title.node)) return false;
  if (childNamed(overview.node, 'unitdate') ?? childNamed(title.node, 'unitdate')) return false;
  const dates = withSpelling(createElement('unitdate'), { prompt: DATES_PROMPT });
  if (!canReplaceNode(tr.doc, title.pos, [title.node, dates])) return false;
  const end = title.pos + title.node.nodeSize;
  replace(tr, end, end, dates);
  putCursorIn(tr, end);
  return true;
}

/** Moves the cursor to the next or the previous field. At the ends of the page it stays, so typing never hits a button. */
export function moveToField(direction: Direction): Edit {
  return (tr) => {
    const field = fieldBeside(tr.selection, direction);
    if (field) return putCursor(tr, field.to);
    if (direction < 0)
      return { reason: 'This is the first field. To leave the text, press Escape and then Shift+Tab.' };
    if (promptForDates(tr)) return undefined;
    return { reason: `This is the last field. Type a space and / to add another. ${WAY_OUT}` };
  };
}

/** Whether nothing stands between the start of its line and the cursor. */
function isAtLineStart({ $from }: Selection): boolean {
  const depth = lineDepth($from);
  return $from.pos - $from.start(depth) === $from.depth - depth;
}

/**
 * What Tab (1) and Shift+Tab (-1) do. As in a word processor, they change the level of a list item only from its start,
 * and Tab in the last cell of a table adds a row.
 */
export function pressTab(direction: Direction): Edit {
  return (tr) => {
    const { $from } = tr.selection;
    if (!moveToCell(direction)(tr)) return undefined;
    const cell = direction > 0 ? cellAt($from) : undefined;
    if (cell && nameOf(cell.table.node) === 'tgroup' && !isBlank(cell.placedRow.node)) return addRow(tr);
    const levels = pathTo(tr.selection).filter(({ node }) => nameOf(node) === 'item').length;
    const changesLevel = isAtLineStart(tr.selection) && levels > (direction > 0 ? 0 : 1);
    if (changesLevel && !(direction > 0 ? sinkItem : liftItem)(tr)) return undefined;
    return moveToField(direction)(tr);
  };
}
