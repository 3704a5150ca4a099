// Catalogers end each subfield with the sign that introduces the next, and each field with a period. Some leave all out.

import { withoutPeriod } from '../../../description/closing-periods.ts';

/** `text` without the sign that led to another subfield. */
export const withoutSeparator = (text: string): string => text.replace(/(?:[ ,:;]| [/=+]| --){1,6}$/, '');

/** `text` as it stands by itself: without a closing sign, unless that belongs to its words. */
export function bare(text: string): string {
  const open = withoutSeparator(text.replace(/^[ ,:;]+/, ''));
  return withoutSeparator(withoutPeriod(open.replace(/(?<!\.)\.\.$/, '.')));
}

/** `before` and `after` as one text, with `sign` between them unless the cataloger has put one there. */
export function joined(before: string, sign: '' | ',' | '.' | ':' | ';', after: string): string {
  if (!before || !after) return before + after;
  const own = before.replace(/ ([:;])$/, '$1');
  const endsSentence = /[.?!]$/.test(own) && (sign === '.' || withoutPeriod(own) !== own || !own.endsWith('.'));
  const hasSign = /[,:;/=(]$/.test(own) || endsSentence || after.startsWith('(') || (sign === '.' && own.endsWith('-'));
  return `${own}${hasSign ? '' : sign} ${after}`;
}

/** `text` without a parenthesis or bracket whose partner stayed behind in another subfield. */
export function balanced(text: string): string {
  const without = (words: string, opening: string, closing: string): string => {
    if (words.includes(opening) === words.includes(closing)) return words;
    return words.replaceAll(opening, '').replaceAll(closing, '');
  };
  return without(without(text, '(', ')'), '[', ']');
}
