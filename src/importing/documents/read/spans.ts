import type { Span } from '../lines.ts';
import { DEFAULT_SIZE, type Look, type Piece } from './blocks.ts';

/** Soft hyphens, marks without width, and whatever XML cannot hold. */
const UNSEEN = /[\0-\x08\x0B\x0C\x0E-\x1F\x7F-\x9F\xAD\u200B\uFEFF\uFFFC\uFFFE\uFFFF\p{Surrogate}]/gu;
/** Symbol fonts have their bullets and ornaments in this part of the private use area. */
const SYMBOL = /[\uF021-\uF0FF]/g;
const LIGATURE = /[\uFB00-\uFB06]/g;

export function cleanText(text: string): string {
  return text
    .replace(UNSEEN, '')
    .replace(SYMBOL, (symbol) => (symbol === '\uF02D' ? '–' : '•'))
    .replace(LIGATURE, (ligature) => ligature.normalize('NFKC'))
    .replace(/[\xA0\u2000-\u200A\u202F\uF020]/g, ' ');
}

/** The address, if readers can follow it and it runs no script. */
export function linkTo(address: string | undefined): string | undefined {
  const trimmed = address?.trim();
  return trimmed && /^(https?:\/\/|ftp:\/\/|mailto:)\S/i.test(trimmed) ? cleanText(trimmed) : undefined;
}

const looksAlike = (one: Look, other: Look): boolean =>
  !one.isBold === !other.isBold &&
  !one.isItalic === !other.isItalic &&
  !one.isUnderlined === !other.isUnderlined &&
  one.href === other.href;

function spanOf(text: string, { isBold, isItalic, isUnderlined, href }: Look): Span {
  return {
    text: text.normalize(),
    ...(isBold && { isBold }),
    ...(isItalic && { isItalic }),
    ...(isUnderlined && { isUnderlined }),
    ...(href && { href }),
  };
}

/** The fewest spans that say the same, with single spaces between words and none at the ends. */
export function spansOf(pieces: readonly Piece[]): Span[] {
  const merged: { text: string; look: Look }[] = [];
  let separator = '';
  for (const { text, look } of pieces) {
    for (const [part] of text.matchAll(/\s+|\S+/g)) {
      const last = merged.at(-1);
      if (!part.trim()) {
        if (last) separator = separator === '\n' || part.includes('\n') ? '\n' : ' ';
        continue;
      }
      if (last && looksAlike(last.look, look)) last.text += separator + part;
      else if (!last || looksAlike(look, {})) merged.push({ text: separator + part, look });
      else {
        last.text += separator;
        merged.push({ text: part, look });
      }
      separator = '';
    }
  }
  return merged.map(({ text, look }) => spanOf(text, look));
}

/** The size of most of the type. */
export function mainSize(pieces: readonly Piece[]): number {
  const letters = new Map<number, number>();
  for (const { text, look } of pieces) {
    const size = Math.round((look.size ?? DEFAULT_SIZE) * 2) / 2;
    letters.set(size, (letters.get(size) ?? 0) + text.trim().length);
  }
  return [...letters].sort((one, other) => other[1] - one[1])[0]?.[0] ?? DEFAULT_SIZE;
}
