import type { Node } from 'prosemirror-model';
import { hasWordsIn } from './describe.ts';
import { nameOf, textNodes, withContent } from './element.ts';

/** The lines that end in dates of their own, and the tag of those dates. */
const DATED_LINES: Readonly<Record<string, string>> = { unittitle: 'unitdate', titleproper: 'date', creation: 'date' };

/** The index from which a title holds nothing but dates and the punctuation between them. */
export function trailingDatesFrom(title: Node): number | undefined {
  const isOwnDate = (child: Node): boolean => nameOf(child) === DATED_LINES[nameOf(title)];
  const lastWords = title.children.findLastIndex(
    (child) => !isOwnDate(child) && (hasWordsIn(child.textContent) || !child.isText),
  );
  const index = title.children.findIndex((child, at) => at > lastWords && isOwnDate(child));
  return index < 0 ? undefined : index;
}

/** A line without the spaces, and the commas and the like, at its end. */
export function withoutTrailingSeparators(nodes: readonly Node[]): Node[] {
  const last = nodes.at(-1);
  return last?.isText ? [...nodes.slice(0, -1), ...textNodes(last.textContent.replace(/[\s,;:]+$/, ''))] : [...nodes];
}

/** `line` with `phrase` at its end, separated from what is there by `separator`. */
export function withPhraseAppended(line: Node, phrase: Node, separator: string = ' '): Node {
  const text = line.textContent;
  const gap = !text || /\s$/.test(text) ? '' : /[,;.]$/.test(text) ? ' ' : separator;
  return withContent(line, [...line.children, ...textNodes(gap), phrase]);
}
