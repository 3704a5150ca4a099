// Glyphs become words, on a page that is turned so that most of its text is upright.
import type { Look } from '../blocks.ts';
import { cleanText } from '../spans.ts';
import type { Glyph } from './drawing.ts';
import { boxAround, type Box } from './geometry.ts';

/** A word, or the part of one that has one look. */
export interface Word {
  text: string;
  readonly left: number;
  right: number;
  readonly baseline: number;
  readonly size: number;
  readonly look: Look;
  /** Its place in the order of drawing. */
  readonly order: number;
  /** A space was drawn just before it. */
  readonly followsSpace: boolean;
}

export interface Link extends Box {
  readonly href: string;
}

/** The narrowest gap between two words, as a share of the type's size. */
export const WORD_GAP = 0.14;

const PLACES_ACROSS = 2048;

/** Some typesetters draw an accent and its letter apart. */
const ACCENTS = new Map(
  [...'´`ˆ˜¨˚ˇ¸˘¯˙˝˛'].map((accent, index) => [
    accent,
    '\u0301\u0300\u0302\u0303\u0308\u030A\u030C\u0327\u0306\u0304\u0307\u030B\u0328'.charAt(index),
  ]),
);

/** The matrix that makes text of this angle upright. */
function turning(angle: number): number[] {
  const cosine = Math.cos((angle * Math.PI) / 180);
  const sine = Math.sin((angle * Math.PI) / 180);
  return [cosine, -sine, sine, cosine, 0, 0];
}

export function turnBox({ left, top, right, bottom }: Box, angle: number): Box {
  return boxAround([left, top, right, bottom], turning(angle));
}

export function turnGlyph(glyph: Glyph, angle: number): Glyph {
  if (!angle) return glyph;
  const { left, top } = boxAround([glyph.x, glyph.y], turning(angle));
  return { ...glyph, x: left, y: top };
}

/** Whether the middle of an upright glyph is in the box. */
export function isIn({ x, y, width, size }: Glyph, { left, top, right, bottom }: Box): boolean {
  const across = x + width / 2;
  const down = y - size * 0.3;
  return across > left && across < right && down > top && down < bottom;
}

/** Text that is drawn again in nearly the same place, for a bold look or a shadow, counts once. */
function withoutDoubles(glyphs: readonly Glyph[]): Glyph[] {
  const kept: Glyph[] = [];
  const places = new Map<number, number>();
  for (const glyph of glyphs) {
    // One number for the letter and its place, to the nearest point.
    const place =
      ((glyph.text.charCodeAt(0) || 0) * PLACES_ACROSS + Math.round(glyph.y / 2)) * PLACES_ACROSS + Math.round(glyph.x);
    const index = places.get(place) ?? places.get(place - 1) ?? places.get(place + 1);
    const twin = index === undefined ? undefined : kept[index];
    if (index !== undefined && twin?.text === glyph.text && Math.abs(twin.x - glyph.x) < glyph.width * 0.3)
      kept[index] = { ...twin, look: { ...twin.look, isBold: true } };
    else {
      places.set(place, kept.length);
      kept.push(glyph);
    }
  }
  return kept;
}

function withAccents(glyphs: readonly Glyph[]): Glyph[] {
  const joined: Glyph[] = [];
  for (const glyph of glyphs) {
    const last = joined.at(-1);
    const overlaps =
      last &&
      Math.abs(last.x + last.width / 2 - glyph.x - glyph.width / 2) < glyph.size * 0.2 &&
      Math.abs(last.y - glyph.y) < glyph.size / 2;
    const [accent, letter] = overlaps && ACCENTS.has(last.text) ? [last, glyph] : [glyph, last];
    const combining = ACCENTS.get(accent.text);
    if (overlaps && combining && letter && /\p{L}/u.test(letter.text))
      joined[joined.length - 1] = { ...letter, text: letter.text.replace('ı', 'i') + combining };
    else joined.push(glyph);
  }
  return joined;
}

/** Whether a rule runs just under a glyph. The rules of a table are lower, below the descenders. */
function isUnderlined({ x, y, width, size }: Glyph, rules: readonly Box[]): boolean {
  const middle = x + width / 2;
  return rules.some(({ left, top, right }) => top > y && top < y + size * 0.17 && left < middle && right > middle);
}

/** `rules` are the page's horizontal ones. */
export function wordsOf(glyphs: readonly Glyph[], links: readonly Link[], rules: readonly Box[]): Word[] {
  const words: Word[] = [];
  let followsSpace = false;
  for (const glyph of withAccents(withoutDoubles(glyphs))) {
    const { x, y, width, size } = glyph;
    // A soft hyphen that is drawn is a hyphen.
    const text = /^[ -~]$/.test(glyph.text) ? glyph.text : cleanText(glyph.text.replace('\xAD', '-'));
    if (!text.trim()) {
      followsSpace = true;
      continue;
    }
    const href = links.find((link) => isIn(glyph, link))?.href;
    const last = words.at(-1);
    const touches =
      last &&
      !followsSpace &&
      Math.abs(last.baseline - y) < size * 0.1 &&
      x - last.right < size * WORD_GAP &&
      x - last.right > -size * 0.4;
    const { isBold, isItalic, isStruck } = glyph.look;
    const isAlike =
      last?.look.isBold === isBold && last?.look.isItalic === isItalic && last?.look.isStruck === isStruck;
    if (touches && isAlike && last.look.href === href) {
      last.text += text;
      last.right = Math.max(last.right, x + width);
    } else {
      const look = { isBold, isItalic, isStruck, size, href, isUnderlined: isUnderlined(glyph, rules) };
      words.push({ text, left: x, right: x + width, baseline: y, size, look, order: words.length, followsSpace });
    }
    followsSpace = false;
  }
  return words;
}
