// Many files have no space beside a tag, because their stylesheet supplied it.

import type { Node } from 'prosemirror-model';
import { isTerm, nameOf } from '../document/element.ts';
import { isDateElement } from './dates/dates.ts';

const isPointer = (node: Node): boolean => /ptr$/.test(nameOf(node));
const startsWithDate = (node: Node | null): boolean =>
  !!node && (isDateElement(node) || startsWithDate(node.firstChild));

/** A word, and not an ending such as those of "1890s", "1890ies" or "1890er". */
const WORD_AFTER_DATE = /^(?!ies|er|[èe]me|st[ea])\p{Ll}{3}/u;

/** Whether two neighbors in a line would read as one word, as a title and its date do in "Papers1898". */
export function runTogether(before: Node, after: Node): boolean {
  const left = before.textContent;
  const right = after.textContent;
  if (startsWithDate(after) && /[\p{L}\p{N}.,;:)\]”]$/u.test(left) && /^[\p{L}\p{N}[(]/u.test(right)) return true;
  const endsInYear = isDateElement(before) && /\d$/.test(left);
  if (endsInYear && WORD_AFTER_DATE.test(right)) return true;
  const ends = endsInYear || /[\p{L},]$/u.test(left);
  const starts = /^[\p{L}\p{N}[]/u.test(right);
  const endsPhrase = (isTerm(after) || isTerm(before) || isDateElement(before)) && /[\p{Ll}\d.,;:]$/u.test(left);
  return (
    (endsPhrase && /^\p{Lu}/u.test(right)) ||
    (ends && (isPointer(after) || (starts && nameOf(after) === 'num'))) ||
    (starts && isPointer(before))
  );
}

/** The text of a line with its own spaces as they are, and one more between neighbors that have none and `standApart`. */
export function spacedText(
  line: Node,
  standApart: (before: Node, after: Node, line: Node) => boolean = runTogether,
): string {
  if (line.isText) return line.textContent;
  if (nameOf(line) === 'lb') return ' ';
  let text = '';
  line.forEach((child, _, index) => {
    const own = spacedText(child, standApart);
    const previous = line.maybeChild(index - 1);
    const touches = previous && /\S/.test(text.slice(-1)) && /^\S/.test(own);
    text += touches && (child.isBlock || standApart(previous, child, line)) ? ` ${own}` : own;
  });
  return text;
}
