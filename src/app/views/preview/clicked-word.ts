// The page adds labels and punctuation to the words of a finding aid, and changes their order. So a place on the page is
// found in the finding aid by its letters: it is where the longest run of the same letters stands around it.

import type { Node } from 'prosemirror-model';
import { isComponent, nameOf, type Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { isHidden } from '../../../publish/page/shown.ts';

/** A letter or a digit, with where it starts and ends. */
interface Letter {
  readonly sign: string;
  readonly from: number;
  readonly to: number;
  readonly startsWord: boolean;
  readonly endsWord: boolean;
}

/** How many letters on each side of a click are compared. */
const MOST_CONTEXT = 200;
/** A run of this many letters is not a coincidence, even if it is only part of a word, as in Chinese or Thai. */
const TELLING_RUN = 8;

function lettersOf(text: string, start: number): Letter[] {
  return [...text.matchAll(/[\p{L}\p{M}\p{N}]+/gu)].flatMap((word) =>
    [...word[0].matchAll(/./gu)].map(({ 0: sign, index }) => ({
      sign: sign.toLowerCase(),
      from: start + word.index + index,
      to: start + word.index + index + sign.length,
      startsWord: index === 0,
      endsWord: index + sign.length === word[0].length,
    })),
  );
}

/** The letters of a part that readers see, without those of the components in it. */
function lettersIn({ node, pos }: Placed, isWanted: (line: Node) => boolean): Letter[] {
  const letters: Letter[][] = [];
  node.descendants((inner, offset) => {
    if (inner.isText) letters.push(lettersOf(inner.textContent, pos + 1 + offset));
    return !inner.isText && !isComponent(inner) && !isHidden(inner) && (!inner.isTextblock || isWanted(inner));
  });
  return letters.flat();
}

/** How well the letters around `shown[at]` agree with those around `own[index]`. Zero if not even its word does. */
function agreement(shown: readonly Letter[], at: number, own: readonly Letter[], index: number): number {
  const reach = (step: 1 | -1): number => {
    let count = 0;
    while (count < MOST_CONTEXT) {
      const sign = shown[at + step * count]?.sign;
      if (sign === undefined || sign !== own[index + step * count]?.sign) break;
      count++;
    }
    return count;
  };
  const after = reach(1);
  if (!after) return 0;
  const before = reach(-1);
  const start = shown
    .slice(at - before + 1, at + 1)
    .toReversed()
    .findIndex(({ startsWord }) => startsWord);
  const end = shown.slice(at, at + after).findIndex(({ endsWord }) => endsWord);
  const isSameWord =
    start >= 0 && end >= 0 && itemAt(own, index - start).startsWord && itemAt(own, index + end).endsWord;
  const length = before + after;
  if (isSameWord) return length + TELLING_RUN;
  return length > TELLING_RUN ? length : 0;
}

/** A click in the text of a block of the page. */
export interface Click {
  readonly text: string;
  readonly offset: number;
  /** It is in a column of box or folder numbers. */
  readonly isOnContainer?: boolean;
}

/** The position in `part` that a click in its text stands for. Undefined for words that only the page has. */
export function positionOfClick(part: Placed, { text, offset, isOnContainer = false }: Click): number | undefined {
  const shown = lettersOf(text, 0);
  const own = lettersIn(part, (line) => !isOnContainer || nameOf(line) === 'container');
  const under = shown.findIndex(({ from }) => from === offset);
  const at =
    under >= 0
      ? under
      : Math.max(
          0,
          shown.findLastIndex(({ to }) => to <= offset),
        );
  let best: { letter: Letter; score: number } | undefined;
  for (const [index, letter] of own.entries()) {
    const found = agreement(shown, at, own, index);
    // Among equals, such as the lines of a refrain, the one that is as far into the text wins.
    const score = found - Math.abs(index - at) / (own.length + shown.length);
    if (found && (!best || score > best.score)) best = { letter, score };
  }
  return offset > (shown[at]?.from ?? 0) ? best?.letter.to : best?.letter.from;
}
