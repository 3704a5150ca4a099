import type { Node } from 'prosemirror-model';
import { elementsIn, fieldsOf, findPath, lettersOf, plainText, rootOf, valueIn } from '../document/describe.ts';
import { attribute, nameOf, withAttribute } from '../document/element.ts';
import { codesOf, findCode, languageCodeFor } from '../ead/codes.ts';

/** The code of the language that is called `name` in English. */
export function codeOfLanguage(name: string): string | undefined {
  const wanted = name.toLowerCase().replace(/^\W+|[\s.,;]+$/g, '');
  return wanted
    ? codesOf('langcode').find((language) => language.name.toLowerCase().split('; ').includes(wanted))?.code
    : undefined;
}

function nameIn(list: 'langcode' | 'scriptcode', code: string | undefined): string | undefined {
  const found = code && codesOf(list).find((entry) => entry.code === findCode(list, code));
  return found ? found.name.split(';')[0] : undefined;
}

export const nameOfLanguage = (code: string | undefined): string | undefined =>
  nameIn('langcode', languageCodeFor(code ?? ''));
export const nameOfScript = (code: string | undefined): string | undefined => nameIn('scriptcode', code);

/** Whether a `language` element names only a script, as ArchivesSpace writes "Latin" with the code `Latn`. */
export function isScript(language: Node): boolean {
  const script = valueIn(language, 'scriptcode');
  if (!script || valueIn(language, 'langcode')) return false;
  const text = lettersOf(plainText(language)).replace(/(script|alphabet)$/, '');
  return lettersOf(nameOfScript(script) ?? '').startsWith(text);
}

/** The language that a `language` element's words name. */
export const codeInWords = (language: Node): string | undefined =>
  isScript(language) ? undefined : codeOfLanguage(plainText(language));

/** The language of a `language` element, by its code or else by its words. */
export function languageCodeOf(language: Node): string | undefined {
  return languageCodeFor(attribute(language, 'langcode') ?? '') ?? codeInWords(language);
}

const FILLERS =
  /^.*\bin\b|\b(?:the|some|also|but|with|chiefly|mostly|mainly|primarily|predominantly|entirely|materials?|only)\b/gi;
const OF_THE_GUIDE = /\b(?:finding aid|description|inventory|guide)\b[^;.]*/gi;

/** The languages in a statement such as "English", "In English and French." or "Chiefly in German; some Polish". */
export function languagesInText(text: string): string[] {
  const names = text
    .replace(OF_THE_GUIDE, '')
    .split(/\s*(?:[,;.]|\b(?:and|with)\b)\s*/)
    .map((name) => name.replace(FILLERS, ''))
    .filter((name) => name.trim());
  const codes = names.map(codeOfLanguage);
  return codes.every((code) => code !== undefined) && !/\b(no|not|none)\b/i.test(text) ? codes : [];
}

/** Some words of a statement of languages, with a code if they are the name of one. */
interface LanguagePiece {
  readonly text: string;
  readonly code?: string;
}

const BETWEEN_LANGUAGES = /([,;/&+]|\.\s|\b(?:and|with)\b)/i;
const AROUND_LANGUAGE =
  /^(.*\bin\s+|\s*(?:(?:some|also|but|chiefly|mostly|mainly|primarily|predominantly)\s+)*)(.*?)([\s.]*)$/is;

/** All of a statement such as "English and some Spanish", in pieces. Undefined unless it names several languages. */
export function severalLanguagesIn(text: string): LanguagePiece[] | undefined {
  if (text.length > 300 || !BETWEEN_LANGUAGES.test(text) || codeOfLanguage(text)) return undefined;
  if (/\b(no|not|none)\b/i.test(text) || text.search(OF_THE_GUIDE) >= 0) return undefined;
  const pieces = text.split(BETWEEN_LANGUAGES).flatMap((part, index): LanguagePiece[] => {
    if (index % 2) return [{ text: part }];
    const [, before = '', name = '', after = ''] = AROUND_LANGUAGE.exec(part) ?? [];
    return [{ text: before }, { text: name, code: codeOfLanguage(name) }, { text: after }];
  });
  return new Set(pieces.flatMap(({ code }) => code ?? [])).size > 1 ? pieces : undefined;
}

/** The codes of the languages of a collection or component, in the order in which it names them. */
export function languagesOf(unit: Node): string[] {
  const codes = fieldsOf(unit, 'langmaterial').flatMap((statement) => {
    const tagged = elementsIn(statement).filter((child) => nameOf(child) === 'language');
    return tagged.length
      ? tagged.flatMap((language) => languageCodeOf(language) ?? [])
      : languagesInText(plainText(statement));
  });
  return [...new Set(codes)];
}

/** The code of the language that the finding aid itself is written in. */
export function languageOf(doc: Node): string | undefined {
  const language = findPath(rootOf(doc), ['eadheader', 'profiledesc', 'langusage', 'language']);
  return language && languageCodeOf(language.node);
}

/** A `language` element with its code updated, if its text was retyped from `before` to name another language. */
export function withLanguageFollowed(node: Node, before: Node): Node {
  if (nameOf(node) !== 'language' || !attribute(node, 'langcode')) return node;
  const code = codeOfLanguage(plainText(node));
  return code && code !== codeOfLanguage(plainText(before)) ? withAttribute(node, 'langcode', code) : node;
}
