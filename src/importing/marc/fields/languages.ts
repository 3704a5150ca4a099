import type { Node } from 'prosemirror-model';
import { nameOfLanguage } from '../../../description/languages.ts';
import { createElement, textNodes } from '../../../document/element.ts';
import { languageCodeFor } from '../../../ead/codes.ts';
import { partOf, tagged, type Entry, type Part } from './entry.ts';
import { lineOfNote } from './prose.ts';
import { isPrivate } from './privacy.ts';

const FIXED_FIELD_LENGTH = 40;

/** Older records run several codes together, as in `engfre`. */
const codesIn = (text: string): (string | undefined)[] => (text.match(/[a-z]{2,3}/gi) ?? [text]).map(languageCodeFor);

/** The languages of 008 and 041, each with the fields that give it. */
function codedLanguages(entries: readonly Entry[]): Map<string, Entry[]> {
  const found = new Map<string, Entry[]>();
  for (const entry of tagged(entries, /^(008|041)$/)) {
    const { value, tag } = entry;
    // Where blanks have been lost, the code is still the last three letters in a row.
    const fixed = value.length === FIXED_FIELD_LENGTH ? value.slice(35, 38) : / ([a-z]{3})(?: .)?\s*$/.exec(value)?.[1];
    const texts = tag === '008' ? [fixed ?? ''] : entry.texts('ad', (text) => codesIn(text).every(Boolean));
    for (const code of texts.flatMap(codesIn))
      if (code && code !== 'und') found.set(code, [...(found.get(code) ?? []), entry]);
  }
  if (found.size > 1) found.delete('mul');
  return found;
}

const language = (langcode: string, words: string): Node =>
  createElement('language', words, { inline: true, attributes: { langcode } });

/** `text` with the first mention of each language in `unnamed` tagged. Those languages are taken out of that set. */
function withLanguagesTagged(text: string, unnamed: Set<string>): Node[] {
  const firstWordOf = (code: string): string => nameOfLanguage(code)?.replace(/(,| \().*/, '') ?? code;
  for (const code of unnamed) {
    const name = firstWordOf(code);
    const at = text.indexOf(name);
    const [before, after] = [text.slice(0, at), text.slice(at + name.length)];
    if (at < 0 || /\p{L}$/u.test(before) || /^\p{L}/u.test(after)) continue;
    unnamed.delete(code);
    return [...withLanguagesTagged(before, unnamed), language(code, name), ...withLanguagesTagged(after, unnamed)];
  }
  return textNodes(text);
}

/** The notes on language (546) with the coded languages tagged in them, and a list of those that no note names. */
export function languagesIn(entries: readonly Entry[]): Part[] {
  const coded = codedLanguages(entries);
  const unnamed = new Set(coded.keys());
  const sourcesOf = (codes: Iterable<string>): Entry[] => [...codes].flatMap((code) => coded.get(code) ?? []);
  const notes = tagged(entries, /^546$/).flatMap((entry) => {
    const text = isPrivate(entry, entries) ? '' : lineOfNote(entry, 'ab');
    if (!text) return [];
    const before = [...unnamed];
    const node = createElement('langmaterial', withLanguagesTagged(text, unnamed));
    return partOf(node, entry, ...sourcesOf(before.filter((code) => !unnamed.has(code))));
  });
  const list = [...unnamed].flatMap((code, index) => [
    ...textNodes(index ? ', ' : ''),
    language(code, nameOfLanguage(code) ?? code),
  ]);
  return list.length ? [partOf(createElement('langmaterial', list), ...sourcesOf(unnamed)), ...notes] : notes;
}
