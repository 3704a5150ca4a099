// The rows of all pages become lines, measured against the margins that the pages have in common.
import { itemAt } from '../../../../document/item-at.ts';
import { mostOf } from '../../../long-lists.ts';
import type { Line } from '../../lines.ts';
import { spansOf } from '../spans.ts';
import { withoutStruck } from '../struck.ts';
import type { Box } from './geometry.ts';
import {
  leftOf,
  median,
  piecesOf,
  rightOf,
  struckInRow,
  textOfPart,
  textOfRow,
  type Part,
  type PrintedPage,
  type Row,
} from './rows.ts';

interface Margins {
  readonly left: number;
  readonly right: number;
}

const NEARBY_ROWS = 8;
/** In points. */
const MOST_RIGHT_INDENT = 110;

const widthOf = ({ box }: PrintedPage): number => Math.round(box.right - box.left);

/** Where the text of pages starts and ends, from their left edge. A few rows that stick out do not count. */
function marginsOf(pages: readonly PrintedPage[], width: number): Margins {
  const ascending = (edgeOf: (row: Row) => number): number[] =>
    pages.flatMap(({ rows, box }) => rows.map((row) => edgeOf(row) - box.left)).sort((one, other) => one - other);
  const lefts = ascending(leftOf);
  const outliers = Math.floor(lefts.length * 0.02);
  const left = lefts[outliers] ?? 0;
  const right = ascending(rightOf).at(-1 - outliers) ?? width;
  // Where all rows are short, none shows the right margin.
  return { left, right: right < width * 0.75 ? Math.max(right, width - left) : right };
}

/** The usual distance between the rows of a paragraph, as a multiple of the type's size. */
function leadingOf(pages: readonly PrintedPage[]): number {
  const steps = pages
    .flatMap(({ rows }) =>
      rows.map((row, index) => ({ row, step: (row.baseline - (rows[index - 1]?.baseline ?? Infinity)) / row.size })),
    )
    .filter(({ step }) => step > 0.9)
    .sort((one, other) => one.step - other.step);
  const wrapped = steps.filter(({ row }) => row.parts.length === 1 && /^\p{Ll}/u.test(textOfRow(row)));
  const closest = wrapped.length >= 5 ? wrapped : steps.slice(0, Math.ceil(steps.length / 2));
  return median(closest.map(({ step }) => step)) ?? 1.2;
}

function firstWordWidth(part: Part | undefined): number {
  if (!part) return 0;
  const next = piecesOf(part).findIndex(({ text }, index) => index > 0 && text.startsWith(' '));
  const [first] = part.words;
  return (part.words[next - 1] ?? part.words.at(-1) ?? part).right - (first ?? part).left;
}

/**
 * Where the text around a row wraps. An indented passage or a table's last column can end short of the margin, which
 * shows where a line that nearly reaches it goes on in lower case.
 */
function wrappingEdge(rows: readonly Row[], index: number, margin: number): number {
  const near = rows.slice(Math.max(0, index - NEARBY_ROWS), index + NEARBY_ROWS + 1);
  const widest = mostOf(near.map(rightOf));
  const wraps = near.some((row, at) => {
    const below = near[at + 1]?.parts.at(-1);
    return below && /^\p{Ll}/u.test(textOfPart(below)) && rightOf(row) + row.size + firstWordWidth(below) > widest;
  });
  return wraps && widest > margin - MOST_RIGHT_INDENT ? Math.min(widest, margin) : margin;
}

function isCentered(rows: readonly Row[], row: Row, index: number, { left, right }: Margins, box: Box): boolean {
  const sharesStart = (other: Row | undefined): boolean =>
    !!other && Math.abs(leftOf(other) - leftOf(row)) < 0.5 && Math.abs(rightOf(other) - rightOf(row)) > 2;
  if (row.parts.length > 1 || leftOf(row) < left + 24 || [rows[index - 1], rows[index + 1]].some(sharesStart))
    return false;
  const isInMiddleOf = (start: number, end: number): boolean => Math.abs(leftOf(row) + rightOf(row) - start - end) < 10;
  return isInMiddleOf(left, row.columnEnd ?? right) || isInMiddleOf(box.left, box.right);
}

function linesOfPage(page: PrintedPage, nextPage: PrintedPage | undefined, margins: Margins, leading: number): Line[] {
  const { rows, box } = page;
  const fromMargin = (position: number): number => Math.round(position - margins.left);
  return rows.map((row, index): Line => {
    const before = rows[index - 1];
    const next = rows[index + 1] ?? nextPage?.rows[0];
    const step = before && row.baseline - (before.lastBaseline ?? before.baseline);
    const followsGap =
      step === undefined ? page.number > 1 : step > (leading + 0.4) * Math.max(row.size, before?.size ?? 0);
    const centered = isCentered(rows, row, index, margins, box);
    const edge = row.columnEnd ?? (centered ? margins.right : wrappingEdge(rows, index, margins.right));
    const isFull =
      next && !row.lastBaseline && rightOf(row) + row.size * 0.5 + firstWordWidth(next.parts[0]) > edge - 1;
    const cells = row.parts.map((part) => ({
      spans: spansOf(withoutStruck(piecesOf(part))),
      left: fromMargin(part.left),
    }));
    const standing = cells.filter(({ spans }) => spans.length);
    const struck = struckInRow(row);
    return {
      cells: standing.length ? standing : cells.slice(0, 1),
      size: row.size,
      page: page.number,
      ...(centered && { isCentered: true }),
      ...(followsGap && { followsGap }),
      ...(isFull && { isFull }),
      ...(struck.length > 0 && { struck }),
    };
  });
}

const isAllStruck = (line: Line): boolean => !!line.struck && !line.cells.some(({ spans }) => spans.length);

/** A paragraph that starts or ends in a line that is all struck out does so in the nearest line that stands. */
function withBreaksKept(lines: readonly Line[]): Line[] {
  const kept = [...lines];
  let above: number | undefined;
  let followsGap = false;
  for (const [index, line] of lines.entries()) {
    if (isAllStruck(line)) {
      followsGap ||= !!line.followsGap;
      if (above !== undefined && !line.isFull) kept[above] = { ...itemAt(kept, above), isFull: false };
      continue;
    }
    if (followsGap) kept[index] = { ...line, followsGap };
    followsGap = false;
    above = index;
  }
  return kept;
}

export function linesOf(pages: readonly PrintedPage[]): Line[] {
  const leading = leadingOf(pages);
  const marginsByWidth = new Map<number, Margins>();
  const lines = pages.flatMap((page, index) => {
    const width = widthOf(page);
    const shared =
      marginsByWidth.get(width) ??
      marginsOf(
        pages.filter((other) => widthOf(other) === width),
        width,
      );
    marginsByWidth.set(width, shared);
    const margins = { left: page.box.left + shared.left, right: page.box.left + shared.right };
    return linesOfPage(page, pages[index + 1], margins, leading);
  });
  return withBreaksKept(lines);
}
