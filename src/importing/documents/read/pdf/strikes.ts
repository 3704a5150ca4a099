// A PDF has no struck-out type. It has a line that is drawn through words, or a reviewer's mark over them.
import { leastOf, mostOf } from '../../../long-lists.ts';
import type { Glyph } from './drawing.ts';
import type { Box } from './geometry.ts';
import { isIn } from './words.ts';

/** How far above the baseline a line through the letters runs, as shares of the type's size. */
const LOWEST = 0.14;
const HIGHEST = 0.48;

/**
 * The glyphs that `rule` strikes out. Such a line starts and ends with its words. One that runs on is a border or an
 * ornament that they happen to lie on.
 */
function struckBy({ left, top, right, bottom }: Box, glyphs: readonly Glyph[]): Glyph[] {
  const level = (top + bottom) / 2;
  const crossed = glyphs.filter(
    ({ x, y, width, size }) =>
      y - level > size * LOWEST && y - level < size * HIGHEST && x + width / 2 > left && x + width / 2 < right,
  );
  const slack = mostOf(crossed.map(({ size }) => size));
  const start = leastOf(crossed.map(({ x }) => x));
  const end = mostOf(crossed.map(({ x, width }) => x + width));
  return start - left < slack && right - end < slack ? crossed : [];
}

/** Upright `glyphs`, of which those under one of the horizontal `rules` or in one of the `marks` look struck out. */
export function withStrikes(glyphs: readonly Glyph[], rules: readonly Box[], marks: readonly Box[]): Glyph[] {
  const struck = new Set(rules.flatMap((rule) => struckBy(rule, glyphs)));
  return glyphs.map((glyph) =>
    struck.has(glyph) || marks.some((mark) => isIn(glyph, mark))
      ? { ...glyph, look: { ...glyph.look, isStruck: true } }
      : glyph,
  );
}
