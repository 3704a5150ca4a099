// The EAD 2002 that a conversion makes, before it is written.

import { GRAMMAR } from '../../ead/grammar.ts';
import type { Aside } from './source.ts';

export interface Made {
  readonly kind: 'made';
  readonly name: string;
  /** Where in the EAD3 file it comes from. */
  readonly pos: number;
  /** By their names in the DTD. */
  readonly attributes: Map<string, string>;
  children: (Made | Aside | string)[];
  /** What EAD 2002 has no place for. It is written as a comment. */
  readonly kept: string[];
  /** Notes that cannot stand in it, and follow it in the nearest element where they can. */
  readonly moved: Made[];
  /** It is for staff only. If it cannot say so itself, the element around it must. */
  isInternal: boolean;
}

/** What is left of an element that has lost its tag, for the element around it to take over. */
export type Remnant =
  | { readonly kind: 'kept'; readonly text: string }
  | { readonly kind: 'id'; readonly id: string }
  | { readonly kind: 'moved'; readonly note: Made }
  | { readonly kind: 'staff'; readonly pos: number };

export type Piece = Made | Aside | Remnant | string;

export const isMade = (piece: Piece | undefined): piece is Made => typeof piece === 'object' && piece.kind === 'made';

export const holdsElements = (name: string): boolean => GRAMMAR.get(name)?.holds === 'elements';

export const canHave = (element: string, attribute: string): boolean =>
  GRAMMAR.get(element)?.attributes.dtd.has(attribute) ?? false;

export function markForStaff(made: Made): void {
  made.isInternal = true;
  made.moved.forEach(markForStaff);
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : isMade(piece) ? textOf(piece.children) : ''))
    .join('');
}

/** Whether `pieces` would show nothing: no words and no elements. */
export const isEmpty = (pieces: readonly Piece[]): boolean => !pieces.some(isMade) && !textOf(pieces).trim();

/** `pieces` without white space before the first word and after the last. */
export function trimmed<T extends Piece>(pieces: readonly T[]): (T | string)[] {
  const isShown = (piece: Piece): boolean => isMade(piece) || (typeof piece === 'string' && !!piece.trim());
  const first = pieces.findIndex(isShown);
  const last = pieces.findLastIndex(isShown);
  return pieces.flatMap((piece, index): T | string | [] => {
    if (typeof piece !== 'string') return piece;
    if (index < first || index > last) return [];
    const start = index === first ? piece.trimStart() : piece;
    return index === last ? start.trimEnd() : start;
  });
}

/** The `groups` in a row, with `separator` between those that show something. */
export function joined(groups: readonly (readonly Piece[])[], separator: string): Piece[] {
  let isStarted = false;
  return groups.flatMap((group) => {
    if (isEmpty(group)) return trimmed(group);
    const lead = isStarted ? [separator] : [];
    isStarted = true;
    return [...lead, ...trimmed(group)];
  });
}

/** The `groups` as one text, with a period between two that have no punctuation of their own there. */
export function sentences(groups: readonly (readonly Piece[])[]): Piece[] {
  let before = '';
  return groups.flatMap((group) => {
    const own = trimmed(group);
    if (isEmpty(own)) return own;
    const lead = before ? [/[.!?:;,]["'”’)]?$/.test(before) ? ' ' : '. '] : [];
    before = textOf(own) || before;
    return [...lead, ...own];
  });
}
