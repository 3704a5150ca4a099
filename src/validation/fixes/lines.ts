// Changes to the text that stands directly in a line. Its tagged phrases stay as they are.

import type { Node } from 'prosemirror-model';
import { codeOfLanguage } from '../../description/languages.ts';
import { createElement, textNodes, withContent } from '../../document/element.ts';
import { type Fix, type NodeChange, proposal } from '../finding.ts';

/** `line` with what `change` makes of each of its own texts. `index` is the place of that text among its children. */
export function withLooseText(line: Node, change: (text: string, index: number) => readonly Node[]): Node {
  return withContent(
    line,
    line.children.flatMap((child, index) => (child.text === undefined ? child : change(child.text, index))),
  );
}

/** `line` without what `ending` matches in its last child, if that is text. */
export function withoutEnding(line: Node, ending: RegExp): Node {
  const last = line.lastChild?.text;
  return last ? withContent(line, [...line.children.slice(0, -1), ...textNodes(last.replace(ending, ''))]) : line;
}

/** `parts`, which replace `phrase`, between the spaces at its edges. Those may be all that separates it from other words. */
export function withEdgeSpacesOf(phrase: Node, parts: readonly Node[]): Node[] {
  const spaceAt = (edge: RegExp): Node[] => textNodes(phrase.isInline && edge.test(phrase.textContent) ? ' ' : '');
  return [...spaceAt(/^\s/), ...parts, ...spaceAt(/\s$/)];
}

const isLanguage = (word: string): boolean => !!codeOfLanguage(word);

/** The untagged names of languages in `line`. The one group of `candidate` matches the words that may be such names. */
export function looseLanguagesIn(line: Node, candidate: RegExp): string[] {
  return line.children.flatMap(
    (child) => child.text?.split(candidate).filter((piece, index) => index % 2 && isLanguage(piece)) ?? [],
  );
}

/** `line` with a tag around each of its `looseLanguagesIn`, or only around those that are `wanted`. */
export function withLanguagesTagged(
  line: Node,
  candidate: RegExp,
  wanted: (word: string) => boolean = isLanguage,
): Node {
  const tagged = (piece: string, index: number): Node[] =>
    index % 2 && wanted(piece) ? [createElement('language', piece, { inline: true })] : textNodes(piece);
  return withLooseText(line, (text) => text.split(candidate).flatMap(tagged));
}

export const taggingLanguages = (change: NodeChange): Fix =>
  proposal('Tag the languages', 'These words are the names of languages.', change);
