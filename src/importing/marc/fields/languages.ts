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

/** Before the name of a language, these words make it another language, or say that the papers are not in it. */
const NOT_THIS_ONE = /(?:\p{L}|\b(?:old|middle|high|low|ancient|ottoman|swiss|no|not in)[ -])$/iu;

/** The ways to write a language that the code list calls "English, Old (ca.450-1100)", the fullest first. */
function namesOf(code: string): string[] {
  const [name = code, stage] = nameOfLanguage(code)?.replace(/ \(.*/, '').split(', ') ?? [];
  return stage ? [`${stage} ${name}`, name] : [name];
}

/** Where `text` first names the language `name` itself. */
function mentionOf(name: string, text: string): number | undefined {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const before = text.slice(Math.max(0, at - 12), at);
    if (!NOT_THIS_ONE.test(before) && !/^(\p{L}| Creole)/u.test(text.slice(at + name.length))) return at;
  }
  return undefined;
}

/** `text` with the first mention of each language in `unnamed` tagged. Those languages are taken out of that set. */
function withLanguagesTagged(text: string, unnamed: Set<string>): Node[] {
  for (const code of unnamed) {
    for (const name of namesOf(code)) {
      const at = mentionOf(name, text);
      if (at === undefined) continue;
      unnamed.delete(code);
      const [before, after] = [text.slice(0, at), text.slice(at + name.length)];
      return [...withLanguagesTagged(before, unnamed), language(code, name), ...withLanguagesTagged(after, unnamed)];
    }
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
