import diff from 'fast-diff';
import { fragment } from 'xmlbuilder2';
import type { SpelledText } from '../document/element.ts';
import { toXmlText } from '../ead/values.ts';
import { piecesOf, type Piece } from './text-pieces.ts';

/** Text that stands for itself, in content and in a quoted value alike. */
const LITERAL = /^[ !#-%'-;=?-\uD7FF]*$/;

// xmlbuilder2 leaves anything like an entity unescaped, and lets control characters through.
export const forBuilder = (text: string): string => toXmlText(text).replaceAll('&', '&amp;');

export function textMarkup(text: string): string {
  return LITERAL.test(text) ? text : fragment().txt(forBuilder(text)).toString();
}

/** An attribute's markup from the equals sign on. */
export function valueMarkup(value: string): string {
  if (LITERAL.test(value)) return `="${value}"`;
  return fragment().ele('a').att('b', forBuilder(value)).toString().slice('<a b'.length, -'/>'.length);
}

/** XML cannot hold this character, so it can part one text node from the next. */
const DIVIDER = '\0';

/**
 * The markup of an element's text nodes. Whatever an edit has left of the `original` keeps its line breaks, its
 * references and its CDATA sections.
 */
export function respell(texts: readonly string[], original: readonly SpelledText[], windows: boolean): string[] {
  if (texts.length === original.length && texts.every((text, index) => text === original[index]?.text)) {
    return original.map(({ raw }) => raw);
  }
  const before = original.map(({ text }) => text).join(DIVIDER);
  const after = texts.join(DIVIDER);
  // A kept “>” must not end up behind two new brackets.
  if (after.includes(']]>')) return texts.map(textMarkup);

  const pieces = new Map<number, Piece>();
  let offset = 0;
  for (const { raw } of original) {
    for (const piece of piecesOf(raw, windows)) {
      if (piece.text && piece.raw !== piece.text) pieces.set(offset, piece);
      else if (piece.raw === '>') pieces.set(offset, piece);
      offset += piece.text.length;
    }
    offset++;
  }

  let markup = '';
  let fresh = '';
  const flush = (): void => {
    markup += fresh.split(DIVIDER).map(textMarkup).join(DIVIDER);
    fresh = '';
  };
  offset = 0;
  for (const [operation, stretch] of diff(before, after)) {
    if (operation === diff.INSERT) {
      fresh += stretch;
      continue;
    }
    const end = offset + stretch.length;
    while (operation === diff.EQUAL && offset < end) {
      const piece = pieces.get(offset);
      if (piece && offset + piece.text.length <= end) {
        flush();
        markup += piece.raw;
        offset += piece.text.length;
      } else {
        fresh += before[offset++];
      }
    }
    offset = end;
  }
  flush();
  return markup.split(DIVIDER);
}

/** Whether an edited text that was one CDATA section can be written as one again. */
export function staysCdata(text: string, original: readonly SpelledText[], unicode: boolean): boolean {
  const only = original.length === 1 ? original[0] : undefined;
  if (!only || !/^<!\[CDATA\[(?:(?!\]\]>)[^])*\]\]>$/.test(only.raw)) return false;
  return text !== only.text && !text.includes(']]>') && (unicode || /^[ -~]*$/.test(text));
}
