// The rows of all pages become lines, measured against the margins that the pages have in common.
import type { Line } from '../../lines.ts';
import { spansOf } from '../spans.ts';
import { leftOf, median, piecesOf, rightOf, type PrintedPage, type Row } from './rows.ts';

interface Margins {
  readonly left: number;
  readonly right: number;
}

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
  const steps = pages.flatMap(({ rows }) =>
    rows.slice(1).map((row, index) => (row.baseline - (rows[index]?.baseline ?? 0)) / row.size),
  );
  const ascending = steps.filter((step) => step > 0.9).sort((one, other) => one - other);
  return median(ascending.slice(0, Math.ceil(ascending.length / 2))) ?? 1.2;
}

function firstWordWidth({ parts: [part] }: Row): number {
  if (!part) return 0;
  const next = piecesOf(part).findIndex(({ text }, index) => index > 0 && text.startsWith(' '));
  return (part.words[next - 1]?.right ?? part.right) - part.left;
}

export function linesOf(pages: readonly PrintedPage[]): Line[] {
  const widths = [...new Set(pages.map(widthOf))];
  const margins = new Map(
    widths.map((width) => [
      width,
      marginsOf(
        pages.filter((page) => widthOf(page) === width),
        width,
      ),
    ]),
  );
  const leading = leadingOf(pages);
  return pages.flatMap((page, pageIndex) => {
    const { rows, box } = page;
    const { left, right } = margins.get(widthOf(page)) ?? { left: 0, right: widthOf(page) };
    const middles = [(left + right) / 2, widthOf(page) / 2];
    const fromMargin = (position: number): number => Math.round(position - box.left - left);
    return rows.map((row, index): Line => {
      const before = rows[index - 1];
      const next = rows[index + 1] ?? pages[pageIndex + 1]?.rows[0];
      const middle = (leftOf(row) + rightOf(row)) / 2 - box.left;
      const sharesStart = [before, next].some(
        (other) => other && Math.abs(leftOf(other) - leftOf(row)) < 0.5 && Math.abs(rightOf(other) - rightOf(row)) > 2,
      );
      const isCentered =
        row.parts.length === 1 &&
        fromMargin(leftOf(row)) > 12 &&
        !sharesStart &&
        middles.some((one) => Math.abs(one - middle) < 5);
      const followsGap = before
        ? row.baseline - before.baseline > (leading + 0.4) * Math.max(row.size, before.size)
        : pageIndex > 0;
      const isFull = !!next && rightOf(row) - box.left + row.size * 0.3 + firstWordWidth(next) > right - 1;
      return {
        cells: row.parts.map((part) => ({
          spans: spansOf(piecesOf(part)),
          left: fromMargin(part.left),
          right: fromMargin(part.right),
        })),
        size: row.size,
        page: page.number,
        ...(isCentered && { isCentered }),
        ...(followsGap && { followsGap }),
        ...(isFull && { isFull }),
      };
    });
  });
}
