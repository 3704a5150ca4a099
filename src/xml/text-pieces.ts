import { asWindowsText } from './encoding.ts';
import { characterFor } from './references.ts';

/** A stretch of text and the way that the file spells it. */
export interface Piece {
  readonly text: string;
  readonly raw: string;
}

const BREAK = '[\\r\\n]|&#(?:0*1[03]|x0*[aAdD]);';
const SPACE = `(?:[ \\t]|${BREAK}|&#(?:0*(?:9|32)|x0*(?:9|20));)`;
const HAS_BREAK = new RegExp(BREAK);
const LEADING_SPACE = new RegExp(`^${SPACE}*`);
const TRAILING_SPACE = new RegExp(`(?<!${SPACE})${SPACE}*$`);
const PIECES = new RegExp(
  `<!\\[CDATA\\[([^]*?)\\]\\]>|(${SPACE}+)|&([^;]+);|[\\x80-\\x9F>]|[^<&>\\x80-\\x9F \\t\\r\\n]+`,
  'g',
);
const LINE_BREAK = /(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/g;
const NEEDS_SPELLING = /[&<>\r\n\x80-\x9F]/;

export const hasLineBreak = (raw: string): boolean => HAS_BREAK.test(raw);
export const leadingSpace = (raw: string): string => LEADING_SPACE.exec(raw)?.[0] ?? '';
export const needsSpelling = (raw: string): boolean => NEEDS_SPELLING.test(raw);

export function trailingSpace(raw: string): string {
  let start = raw.length;
  while (start > 0 && raw.charCodeAt(start - 1) <= 0x20) start--;
  // What ends in a semicolon may be a reference to a space.
  return raw[start - 1] === ';' ? (TRAILING_SPACE.exec(raw)?.[0] ?? '') : raw.slice(start);
}

/** Whether `raw` is white space that is written as such. */
export function isBlank(raw: string): boolean {
  for (let at = 0; at < raw.length; at++) if (raw.charCodeAt(at) > 0x20) return false;
  return true;
}

export function isSpace(raw: string): boolean {
  for (let at = 0; at < raw.length; at++) {
    if (raw.charCodeAt(at) > 0x20) return raw[at] === '&' && leadingSpace(raw).length === raw.length;
  }
  return true;
}

/** The character for a reference that the reader has accepted already. */
function checkedCharacter(reference: string): string {
  const character = characterFor(reference);
  if (character === undefined) throw new RangeError(`“&${reference};” stands for no character.`);
  return character;
}

/**
 * Splits well-formed character data into the pieces that people see. A line break with its indentation reads as one
 * space, so that hard-wrapped paragraphs flow. With `windows`, control codes read as Windows punctuation.
 */
export function piecesOf(raw: string, windows: boolean): Piece[] {
  return Array.from(raw.matchAll(PIECES), ([whole, cdata, space, reference]) => {
    if (reference) return { raw: whole, text: checkedCharacter(reference) };
    if (space) {
      const text = hasLineBreak(space) ? ' ' : space.replace(/&([^;]+);/g, (_, code: string) => checkedCharacter(code));
      return { raw: whole, text };
    }
    const text = cdata?.replace(/[ \t\r\n]+/g, (run) => (hasLineBreak(run) ? ' ' : run)) ?? whole;
    return { raw: whole, text: windows ? asWindowsText(text) : text };
  });
}

/** The text of all the pieces of `raw`. */
export function textOf(raw: string, windows: boolean): string {
  if (/&#|[<\x80-\x9F]/.test(raw))
    return piecesOf(raw, windows)
      .map((piece) => piece.text)
      .join('');
  const flowed = raw.replace(LINE_BREAK, ' ');
  return flowed.includes('&') ? flowed.replace(/&([^;]+);/g, (_, name: string) => checkedCharacter(name)) : flowed;
}
