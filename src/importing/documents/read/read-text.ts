import type { Line, SourceDocument } from '../lines.ts';
import type { Paragraph } from './blocks.ts';
import { layOut, type Spacing } from './lay-out.ts';
import { isPageNumber } from './page-numbers.ts';
import { cleanText } from './spans.ts';

/** A character is 6 points wide, and a tab stop comes after every eight. */
const TYPEWRITER: Spacing = { letter: 0.5, space: 0.5, tab: 48 };
const NARROWEST_PAGE = 55;
const WIDEST_PAGE = 135;
const LEAST_CENTERED_INDENT = 10;

/** The width in characters at which the typist began new lines, or undefined if each line is a whole paragraph. */
function wrappingWidth(rows: readonly string[]): number | undefined {
  const lengths = rows
    .map(({ length }) => length)
    .filter(Boolean)
    .sort((one, other) => one - other);
  const width = lengths[Math.ceil(lengths.length * 0.98) - 1] ?? 0;
  if (width < NARROWEST_PAGE || width > WIDEST_PAGE) return undefined;
  const goesOn = (row: string, index: number): boolean =>
    row.length > width * 0.75 && /^\s*\p{Ll}/u.test(rows[index + 1] ?? '');
  return rows.some(goesOn) ? width : undefined;
}

/** The rows of a page, without a page number at its top or foot. */
function withoutPageNumber(rows: readonly string[]): string[] {
  const ends = [rows.findIndex(Boolean), rows.findLastIndex(Boolean)];
  return rows.filter((row, index) => !ends.includes(index) || !isPageNumber(row.trim()));
}

export function readText(text: string): SourceDocument {
  const pages = text
    .split('\f')
    .map((page) => page.split(/\r\n|[\r\n\v\u2028\u2029]/).map((row) => cleanText(row).trimEnd()));
  const rows = pages.flatMap((page) => (pages.length > 1 ? [...withoutPageNumber(page), ''] : page));
  const width = wrappingWidth(rows);
  const paragraphs = rows.map((row): Paragraph => {
    const indent = row.length - row.trimStart().length;
    const isCentered =
      !!width && indent >= LEAST_CENTERED_INDENT && Math.abs(width - row.length - indent) <= 4 && !/\S {3}/.test(row);
    return { pieces: [{ text: row, look: {} }], isCentered };
  });
  const isFull = rows.flatMap((row, index) => {
    const nextWord = /\S+/.exec(rows[index + 1] ?? '')?.[0];
    return row ? [!!width && !!nextWord && row.length + 1 + nextWord.length > width - 3] : [];
  });
  const lines = layOut(paragraphs, TYPEWRITER).map((line, index): Line =>
    isFull[index] ? { ...line, isFull: true } : line,
  );
  return { lines, isWrapped: !!width, runningTexts: [], notices: [] };
}
