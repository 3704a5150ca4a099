import type { Node } from 'prosemirror-model';
import { isForStaff, isKeptFromReaders, isUndisplayed } from '../../description/audience.ts';
import { languagesOf, severalLanguagesIn } from '../../description/languages.ts';
import { plainText, valueIn } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  createElement,
  nameOf,
  textNodes,
  withAttribute,
  withAttributes,
  withContent,
} from '../../document/element.ts';
import { languageCodeFor } from '../../ead/codes.ts';
import { type Fix, fixUnless, proposal } from '../finding.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';

const notesIn = (did: Node): Node[] => did.children.filter((child) => nameOf(child) === 'langmaterial');

/** `first` with the words of `second`, and with the attributes that only `second` has. */
function joined(first: Node, second: Node): Node {
  const added = attributesOf(second).filter(({ name }) => attribute(first, name) === undefined);
  // A language that is only a code is shown by its name, which must not run into a sentence after it.
  const [before, after] = !plainText(first) && plainText(second) ? [second, first] : [first, second];
  const needsMark = plainText(after) && !/[.,;:!?]$/.test(plainText(before));
  const separator = !before.childCount || !after.childCount ? '' : needsMark ? '; ' : ' ';
  const content = [...before.children, ...textNodes(separator), ...after.children];
  return withContent(withAttributes(first, [...attributesOf(first), ...added]), content);
}

function withLanguagesMerged(did: Node): Node {
  const notes = notesIn(did);
  if (notes.length < 2) return did;
  const merged = notes.reduce(joined);
  return withContent(
    did,
    did.children.flatMap((child) => (child === notes[0] ? merged : notes.includes(child) ? [] : child)),
  );
}

const languagesIn = (did: Node): string => languagesOf(createElement('c', [did])).join();

/** Joins the language notes of an overview. There is no such change if they are for different readers. */
export const mergeLanguages: NamedFix = ({ node, pos }) => {
  const notes = notesIn(node);
  const valuesOf = (read: (note: Node) => unknown): number =>
    new Set(notes.map(read).filter((value) => value !== undefined)).size;
  if (notes.length < 2 || !notes.every((note) => note.isTextblock)) return undefined;
  const hasSeveralIds = notes.filter((note) => attribute(note, 'id')).length > 1;
  if (hasSeveralIds || valuesOf(isForStaff) > 1 || valuesOf(isUndisplayed) > 1) return undefined;
  const names = notes.flatMap(attributesOf).map(({ name }) => name);
  let doubt: string | undefined;
  if (names.some((name) => valuesOf((note) => attribute(note, name)) > 1))
    doubt = 'The notes have different labels or other attributes, and those of the first one stay.';
  else if (languagesIn(node) !== languagesIn(withLanguagesMerged(node)))
    doubt = 'All the words stay, but a language that is not tagged may be overlooked in the joined note.';
  return aimedAt(pos, fixUnless(doubt, 'Merge the language notes', withLanguagesMerged));
};

/**
 * A `language` that names several as one tagged and coded language for each, with the other words between them.
 * Undefined if it names only one, or if its attributes say what could not be passed on.
 */
export function splitLanguage(language: Node): Node[] | undefined {
  if (nameOf(language) !== 'language') return undefined;
  const pieces = language.children.every((child) => child.isText) && severalLanguagesIn(language.textContent);
  if (!pieces || isKeptFromReaders(language)) return undefined;
  const given = valueIn(language, 'langcode');
  // The id and the script stay with the language that the old code was for.
  const heir = pieces.find(({ code }) => code && (!given || code === languageCodeFor(given)));
  if (!heir || (!given && valueIn(language, 'scriptcode'))) return undefined;
  const bare = withAttribute(withAttribute(language, 'id', undefined), 'scriptcode', undefined);
  return pieces.flatMap((piece) =>
    piece.code
      ? withAttribute(withContent(piece === heir ? language : bare, textNodes(piece.text)), 'langcode', piece.code)
      : textNodes(piece.text),
  );
}

/** The proposal to tag each of the languages that `language` names, if there are several. */
export function splittingLanguage(language: Node): Fix | undefined {
  const change = (node: Node): Node | Node[] => (node.isInline ? splitLanguage(node) : undefined) ?? node;
  return (
    splitLanguage(language) && proposal('Tag each language', 'These words are the names of several languages.', change)
  );
}
