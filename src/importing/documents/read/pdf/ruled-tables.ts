// In a table with rules, the lines between two of them are one row, however its cells wrap and are aligned.
import { leastOf, mostOf } from '../../../long-lists.ts';
import { rowOf, textOfPart, type Part, type PrintedPage, type Row, type Rules } from './rows.ts';

/** A space between rules that holds more lines is a frame around many entries. */
const MOST_LINES = 15;
const NUMBER = /^\d[\d./:-]{0,6}$/;

interface Band {
  /** Where the rules above and below it are. */
  readonly key: string;
  /** The rules between its cells, from left to right. */
  readonly dividers: readonly number[];
  readonly rows: Row[];
}

function bandOf(row: Row, { across, down }: Rules): Band {
  const height = row.baseline - row.size / 3;
  const dividers = down.filter(({ top, bottom }) => top < height && bottom > height).map(({ left }) => left);
  // A rule of the table meets an upright one. An underline does not.
  const levels = across
    .filter(({ left, right }) => dividers.some((divider) => divider > left - 2 && divider < right + 2))
    .map(({ top }) => top);
  const above = mostOf(levels.filter((level) => level < height));
  const below = leastOf(levels.filter((level) => level > height));
  const key = Number.isFinite(above + below) ? `${above} ${below}` : '';
  return { key, dividers: dividers.sort((one, other) => one - other), rows: [row] };
}

function joined({ rows, dividers }: Band): Row[] {
  const [first] = rows;
  if (!first || rows.length === 1 || rows.length > MOST_LINES) return rows;
  const cells = Map.groupBy(
    rows.flatMap(({ parts }) => parts),
    (part) => dividers.filter((divider) => divider < part.left + 1).length,
  );
  // Numbers under each other in one cell belong to separate entries, and so do lines with columns of their own.
  const holdsEntries = (parts: readonly Part[]): boolean =>
    parts.length > rows.length ||
    parts.filter((part) => NUMBER.test(textOfPart(part)) && !/^\d{4}|-$/.test(textOfPart(part))).length > 1;
  if (cells.size < 2 || [...cells.values()].some(holdsEntries)) return rows;
  const parts = [...cells.values()].map((lines) => ({
    words: lines.flatMap(({ words }) => words),
    left: leastOf(lines.map(({ left }) => left)),
    right: mostOf(lines.map(({ right }) => right)),
  }));
  const row = rowOf(parts.sort((one, other) => one.left - other.left));
  return [{ ...row, baseline: first.baseline, lastBaseline: rows.at(-1)?.baseline }];
}

export function withTableRowsJoined(page: PrintedPage): PrintedPage {
  const bands: Band[] = [];
  for (const row of page.rows) {
    const band = bandOf(row, page.rules);
    const last = bands.at(-1);
    if (band.key && last?.key === band.key) last.rows.push(row);
    else bands.push(band);
  }
  return { ...page, rows: bands.flatMap(joined) };
}
