// EAD cannot strike words out, and as plain text they would say what their author took back. So they are set apart.
import { squeezed } from '../../../ead/wording.ts';
import type { Footnote, Look, Piece } from './blocks.ts';
import { cleanText } from './spans.ts';

/** `pieces` with only the white space of those that are struck out. */
export const withoutStruck = (pieces: readonly Piece[]): Piece[] =>
  pieces.map((piece) => (piece.look.isStruck ? { ...piece, text: piece.text.replace(/\S+/g, '') } : piece));

/** The passages that are struck out. Only words that stand end one. */
export function struckIn(pieces: readonly Piece[]): string[] {
  const passages: string[] = [];
  let passage = '';
  for (const { text, look } of pieces) {
    if (look.isStruck || !text.trim()) passage += text;
    else if (passage) {
      passages.push(passage);
      passage = '';
    }
  }
  return [...passages, passage].map((text) => squeezed(cleanText(text.replace(/\s/g, ' ')))).filter(Boolean);
}

export const isAllStruck = (pieces: readonly Piece[]): boolean =>
  pieces.every(({ text, look }) => !!look.isStruck || !text.trim()) && struckIn(pieces).length > 0;

/** The footnote with the words in `pieces`. If the reference to it is struck out, all of it is. */
export function footnoteOf(pieces: readonly Piece[], reference: Look, at: number): Footnote {
  return { pieces: reference.isStruck ? pieces.map(({ text }) => ({ text, look: reference })) : pieces, at };
}
