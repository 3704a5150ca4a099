// Words on one baseline make a row, which wide gaps and the rules of a table divide into parts.
import { squeezed } from '../../../../ead/wording.ts';
import { textOfPieces, type Piece } from '../blocks.ts';
import { mainSize } from '../spans.ts';
import { struckIn, withoutStruck } from '../struck.ts';
import type { Box } from './geometry.ts';
import { WORD_GAP, type Word } from './words.ts';

export interface Part {
  readonly words: readonly Word[];
  readonly left: number;
  readonly right: number;
}

export interface Row {
  /** At least one. */
  readonly parts: readonly Part[];
  readonly baseline: number;
  /** The last baseline, where the wrapped lines of a table's cells have been joined. */
  readonly lastBaseline?: number;
  /** Where its column of text ends, on a page that has several. */
  readonly columnEnd?: number;
  readonly size: number;
}

/** The thin lines on a page. */
export interface Rules {
  readonly across: readonly Box[];
  readonly down: readonly Box[];
}

export interface PrintedPage {
  readonly number: number;
  readonly box: Box;
  readonly rows: readonly Row[];
  readonly rules: Rules;
}

const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((one, other) => one - other)[Math.floor((values.length - 1) / 2)];
}

function isSpaced(word: Word, before: Word | undefined): boolean {
  if (!before) return false;
  // A word that is broken after a hyphen goes on in the next line.
  if (word.baseline - before.baseline > word.size * 0.8) return !/\S[-–]$/.test(before.text);
  const gap = word.left - before.right;
  return (
    gap >= Math.min(word.size, before.size) * WORD_GAP ||
    (word.followsSpace && gap > word.size * 0.03) ||
    gap < -word.size
  );
}

/** Hebrew and Arabic are drawn from left to right like all else, so each stretch of them is turned around. */
function inReadingOrder(pieces: readonly Piece[]): Piece[] {
  const ordered: Piece[] = [];
  let start: number | undefined;
  for (const piece of pieces) {
    if (RIGHT_TO_LEFT.test(piece.text)) {
      const letters = piece.text.trim().match(/\d+|\P{M}\p{M}*/gu) ?? [];
      start ??= ordered.length;
      ordered.splice(start, 0, { ...piece, text: ` ${letters.reverse().join('').normalize('NFKC')} ` });
    } else {
      start = undefined;
      ordered.push(piece);
    }
  }
  return ordered;
}

export function piecesOf({ words }: Part): Piece[] {
  return inReadingOrder(
    words.map((word, index) => ({ text: (isSpaced(word, words[index - 1]) ? ' ' : '') + word.text, look: word.look })),
  );
}

export const textOfPart = (part: Part): string =>
  piecesOf(part)
    .map(({ text }) => text)
    .join('');
export const textOfRow = ({ parts }: Row): string => parts.map(textOfPart).join(' ');
/** The text of a part without the words that are struck out. */
export const standingTextOf = (part: Part): string => squeezed(textOfPieces(withoutStruck(piecesOf(part))));
export const struckInRow = ({ parts }: Row): string[] =>
  struckIn(parts.flatMap((part) => [...piecesOf(part), { text: ' ', look: {} }]));
export const leftOf = ({ parts }: Row): number => parts[0]?.left ?? 0;
export const rightOf = ({ parts }: Row): number => parts.at(-1)?.right ?? 0;

export function rowOf(parts: readonly Part[]): Row {
  const words = parts.flatMap((part) => part.words);
  const size = mainSize(words);
  return {
    parts,
    size,
    baseline:
      median(words.filter((word) => word.size > size * 0.8).map((word) => word.baseline)) ?? words[0]?.baseline ?? 0,
  };
}

/** Raised and lowered type, such as the "th" of "4th", stays on its line. */
function groupByBaseline(words: readonly Word[]): Word[][] {
  const groups: { largest: Word; words: Word[] }[] = [];
  for (const word of words.toSorted((one, other) => one.baseline - other.baseline)) {
    const group = groups.at(-1);
    const smaller = Math.min(word.size, group?.largest.size ?? 0);
    const reach = smaller * (smaller < 0.85 * Math.max(word.size, group?.largest.size ?? 0) ? 0.75 : 0.4);
    if (group && word.baseline - group.largest.baseline < reach) {
      group.words.push(word);
      if (word.size > group.largest.size * 1.1) group.largest = word;
    } else groups.push({ largest: word, words: [word] });
  }
  return groups.map((group) => group.words.sort((one, other) => one.left - other.left));
}

/** The width of a space. In typewriter type, where all letters are equally wide, it is that of a letter. */
function spaceWidthIn(words: readonly Word[]): number {
  const size = mainSize(words);
  const widths = words.map(({ left, right, text }) => (right - left) / text.length);
  const [first = 0] = widths;
  const isTyped =
    words.filter(({ text }) => /\p{Ll}/u.test(text)).length > 1 &&
    widths.every((width) => Math.abs(width - first) < 0.02 * size);
  return isTyped ? first : size * 0.28;
}

function split(words: readonly Word[], startsPart: (word: Word, before: Word) => boolean): Part[] {
  const parts: { words: Word[]; left: number; right: number }[] = [];
  for (const [index, word] of words.entries()) {
    const part = parts.at(-1);
    const before = words[index - 1];
    if (!part || !before || startsPart(word, before)) parts.push({ words: [word], left: word.left, right: word.right });
    else {
      part.words.push(word);
      part.right = Math.max(part.right, word.right);
    }
  }
  return parts;
}

/** Tells by how many ordinary spaces a word follows the one before. In a justified line those are wider. */
function gapMeasure(words: readonly Word[]): (word: Word, before: Word) => number {
  const space = spaceWidthIn(words);
  const gaps = words
    .slice(1)
    .map((word, index) => word.left - (words[index]?.right ?? 0))
    .filter((gap) => gap > space / 2);
  const usual = median(gaps) ?? 0;
  const isJustified =
    gaps.length >= 4 &&
    usual < space * 6 &&
    gaps.filter((gap) => Math.abs(gap - usual) < 0.6).length >= gaps.length * 0.75;
  const unit = isJustified ? Math.max(space, usual) : space;
  const isTyped = space > mainSize(words) * 0.4;
  return (word, before) => ((word.left - before.right) / unit) * (isTyped ? 1.25 : 1);
}

/** `rules` are the page's vertical ones. */
export function rowsOf(words: readonly Word[], rules: readonly Box[]): Row[] {
  const lines = groupByBaseline(words).map((line) => ({ words: line, spacesBefore: gapMeasure(line) }));
  const isRuled = (word: Word, before: Word): boolean =>
    rules.some(
      ({ left, top, bottom }) =>
        left > before.right - 1 &&
        left < word.left + 1 &&
        top < word.baseline - word.size / 3 &&
        bottom > word.baseline - word.size / 3,
    );
  const clear = lines.map((line) => split(line.words, (word, before) => line.spacesBefore(word, before) > 3.5));
  return lines.map((line, index) => {
    // A narrow gap is a tab too, if the rows nearby have a column that starts there.
    const nearby = clear.slice(Math.max(0, index - 6), index + 7);
    const isColumn = (word: Word): boolean =>
      nearby.some((parts) => parts.some((part, at) => at > 0 && Math.abs(part.left - word.left) < 0.4));
    const startsPart = (word: Word, before: Word): boolean => {
      const spaces = line.spacesBefore(word, before);
      return spaces > 3.5 || (spaces > 1.3 && isColumn(word)) || (spaces > 0.5 && isRuled(word, before));
    };
    return rowOf(split(line.words, startsPart));
  });
}
