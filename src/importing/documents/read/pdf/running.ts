// Running headers and footers are the rows that come again in the same place at the top or the foot of the pages.
import { isPageNumber, PAGE_FIELD, runningTextsOf } from '../page-numbers.ts';
import { standingTextOf, struckInRow, textOfPart, textOfRow, type PrintedPage, type Row } from './rows.ts';

type Edge = 'top' | 'foot';

interface Candidate {
  readonly row: Row;
  readonly page: PrintedPage;
  /** From the edge of the page. */
  readonly distance: number;
  readonly text: string;
}

const MOST_ROWS = 5;
/** In points. Nearer to the edge than this, a page has hardly any text but running text. */
const USUAL_MARGIN = 60;
/** The share of a page's height, at each end, where they can be. */
const ZONE = 0.17;
/** Such a row says where things are, however often it comes. */
const CONTAINER =
  /^(box(es)?|folders?|cartons?|reel|volume|vol\.|drawer|oversize|bo[iî]te|caja|caixa|doos|busta)\b\W{0,3}(no\W{1,2})?\d/i;
const COLUMN_NAME = /^(box|folders?|title|dates?|description|contents|item|container)(\b.{0,12})?$/i;

function candidatesOf(page: PrintedPage, edge: Edge): Candidate[] {
  const { top, bottom } = page.box;
  const rows = edge === 'top' ? page.rows.slice(0, MOST_ROWS) : page.rows.slice(-MOST_ROWS).reverse();
  return rows
    .map((row) => ({
      row,
      page,
      distance: edge === 'top' ? row.baseline - top : bottom - row.baseline,
      text: textOfRow(row),
    }))
    .filter(({ distance }) => distance < (bottom - top) * ZONE);
}

/** The ways to read a row: as it is, and with each number taken for the page's. Rows of one header share a reading. */
function readingsOf({ text, page }: Candidate): string[] {
  const numbers = [...text.matchAll(/\d+/g)].filter(([digits]) => digits.length <= 4).slice(-6);
  const counted = numbers.map(
    ({ 0: digits, index }) =>
      `${text.slice(0, index)}${PAGE_FIELD}${text.slice(index + digits.length)}\n${Number(digits) - page.number}`,
  );
  // Facing pages have the same parts in opposite order.
  const plain = isPageNumber(text) && /\d/.test(text) ? [] : [text];
  return [...plain, ...counted].map((reading) => reading.split(/\s/).sort().join(' '));
}

const isColumnHeader = ({ parts }: Row): boolean =>
  parts.filter((part) => COLUMN_NAME.test(textOfPart(part))).length > 1;

/** Whether a wider space than between the rows of the text sets the row apart from the next one inward. */
function isSetApart({ row, page }: Candidate, edge: Edge): boolean {
  const next = page.rows[page.rows.indexOf(row) + (edge === 'top' ? 1 : -1)];
  return !next || Math.abs(next.baseline - row.baseline) > 1.6 * Math.min(row.size, next.size);
}

/** A number by itself is the page's if it is called so, or if the document has come that far. */
function isLonePageNumber(candidate: Candidate, edge: Edge): boolean {
  const { text, page } = candidate;
  return isSetApart(candidate, edge) && (/\p{Ll}/u.test(text) || Number(/\d+/.exec(text)?.[0]) <= page.number);
}

/** The running rows at one edge, each with the other rows of its kind. */
function runningAt(pages: readonly PrintedPage[], edge: Edge): Map<Row, readonly Candidate[]> {
  const candidates = pages.map((page) => candidatesOf(page, edge));
  const byReading = new Map<string, Candidate[]>();
  for (const candidate of candidates.flat()) {
    for (const reading of new Set(readingsOf(candidate))) {
      const alike = byReading.get(reading) ?? [];
      alike.push(candidate);
      byReading.set(reading, alike);
    }
  }
  const twinsOf = (candidate: Candidate): Candidate[] =>
    readingsOf(candidate)
      .map((reading) =>
        (byReading.get(reading) ?? []).filter(
          ({ distance, row }) => Math.abs(distance - candidate.distance) < 4 && row.size === candidate.row.size,
        ),
      )
      .reduce((most, twins) => (twins.length > most.length ? twins : most), []);
  /** Whether the text of other pages reaches this place, so that it is not in the margin. */
  const isInBody = (candidate: Candidate, twins: readonly Candidate[]): boolean => {
    const own = new Set(twins.map(({ page }) => page));
    const others = candidates.filter(
      ([first]) => first && !own.has(first.page) && first.distance < candidate.distance + 4,
    );
    return others.length > twins.length;
  };

  const running = new Map<Row, readonly Candidate[]>();
  for (const onPage of candidates) {
    let pending: [Row, Candidate[]][] = [];
    for (const candidate of onPage) {
      const { row, text } = candidate;
      const twins = twinsOf(candidate);
      const isRepeated =
        twins.length >= 2 && (!isInBody(candidate, twins) || (twins.length >= 3 && candidate.distance < USUAL_MARGIN));
      const isNumber = isPageNumber(text) && (isRepeated || isLonePageNumber(candidate, edge));
      if (!isNumber && (!isRepeated || CONTAINER.test(text) || isColumnHeader(row))) break;
      pending.push([row, twins]);
      if (!isSetApart(candidate, edge) && !isNumber && !/\bpage \d/i.test(text)) continue;
      for (const [one, alike] of pending) running.set(one, alike);
      pending = [];
    }
  }
  // On some pages the text follows closely.
  for (const twins of new Set(running.values()))
    for (const { row } of twins) if (!running.has(row)) running.set(row, twins);
  return running;
}

/** The texts of a running row's parts, with a mark in place of the number that changes from page to page. */
function textsOf(row: Row, twins: readonly Candidate[]): string[] {
  const other = twins.find((twin) => twin.row !== row);
  const constant = new Set(other?.text.match(/\d+/g));
  return row.parts.map((part) =>
    standingTextOf(part).replace(/\d+/g, (digits) => (!other || constant.has(digits) ? digits : PAGE_FIELD)),
  );
}

export function withoutRunningRows(pages: readonly PrintedPage[]): {
  pages: PrintedPage[];
  runningTexts: string[];
  struck: string[];
} {
  const running = new Map([...runningAt(pages, 'top'), ...runningAt(pages, 'foot')]);
  return {
    pages: pages.map((page) => ({ ...page, rows: page.rows.filter((row) => !running.has(row)) })),
    runningTexts: runningTextsOf([...running].flatMap(([row, twins]) => textsOf(row, twins))),
    struck: [...running.keys()].flatMap(struckInRow),
  };
}
