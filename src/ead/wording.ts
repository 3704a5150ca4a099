import { plainName } from './element-names.ts';

/** "a, b or c" */
export function either(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : (choices[0] ?? '');
}

/** An element's plain name in the middle of a sentence. */
export function lowerName(name: string): string {
  const plain = name === 'unitdate' ? 'Date' : plainName(name);
  return plain.charAt(0).toLowerCase() + plain.slice(1);
}

/** "a paragraph", "an overview", "bibliographic details" */
export function withArticle(noun: string): string {
  const [own = ''] = noun.split(/,| among /);
  if (/[^s]s$/.test(own) && !/ o[fn] /.test(noun)) return noun;
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `text` on one line, with single spaces and none at its ends. */
export const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** `text` in quotation marks, cut short if it is long. */
export function quote(text: string): string {
  const line = squeezed(text);
  return `“${line.length > 40 ? `${line.slice(0, 39).toWellFormed()}…` : line}”`;
}

/** "4,000". `toLocaleString` takes longer to start than a small file takes to check. */
const figures = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 error", "4,000 errors" */
export function countOf(count: number, noun: string): string {
  return `${figures(count)} ${noun}${count === 1 ? '' : 's'}`;
}
