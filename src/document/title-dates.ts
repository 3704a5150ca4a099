import type { Node } from 'prosemirror-model';
import {
  attribute,
  createElement,
  isInternal,
  nameOf,
  reshape,
  textNodes,
  withAttribute,
  withContent,
  withSpelling,
} from './element.ts';

const isDate = (node: Node): boolean => nameOf(node) === 'unitdate';
const hasWords = (node: Node): boolean => /[\p{L}\p{N}]/u.test(node.textContent);

/** The lines that end in dates of their own, and the tag of those dates. */
const DATED_LINES: Readonly<Record<string, string>> = { unittitle: 'unitdate', titleproper: 'date', creation: 'date' };

/** The index from which a title holds nothing but dates and the punctuation between them. */
export function trailingDatesFrom(title: Node): number | undefined {
  const isOwnDate = (child: Node): boolean => nameOf(child) === DATED_LINES[nameOf(title)];
  const lastWords = title.children.findLastIndex((child) => !isOwnDate(child) && (hasWords(child) || !child.isText));
  const index = title.children.findIndex((child, at) => at > lastWords && isOwnDate(child));
  return index < 0 ? undefined : index;
}

/** Whether the dates of a title all stand at its end, so that taking them out leaves its wording as it is. */
export function endsInAllItsDates(title: Node): boolean {
  const index = trailingDatesFrom(title);
  return index !== undefined && !title.children.slice(0, index).some(isDate);
}

/** A line without the spaces, and the commas and the like, at its end. */
export function withoutTrailingSeparators(nodes: readonly Node[], separators: RegExp = /[\s,;:]+$/): Node[] {
  const last = nodes.at(-1);
  return last?.isText ? [...nodes.slice(0, -1), ...textNodes(last.textContent.replace(separators, ''))] : [...nodes];
}

/** An overview with the dates of each title after that title. The punctuation that held them to it goes. */
export function withDatesOutOfTitles(did: Node): Node {
  const children = did.children.flatMap((title) => {
    if (nameOf(title) !== 'unittitle' || !title.inlineContent || !title.children.some(isDate)) return title;
    const end = trailingDatesFrom(title) ?? title.childCount;
    const words = withContent(
      title,
      title.children.slice(0, end).filter((child) => !isDate(child)),
    ).children;
    const rest = end < title.childCount ? withoutTrailingSeparators(words, /[\s,;:([]+$/) : words;
    const dates = title.children
      .filter(isDate)
      .map((date) => withSpelling(reshape(date, date.content, 'unitdate', false), { before: undefined }))
      .map((date) => (isInternal(title) ? withAttribute(date, 'audience', 'internal') : date));
    return rest.length || attribute(title, 'id') ? [withContent(title, rest), ...dates] : dates;
  });
  return withContent(did, children);
}

/** `line` with `phrase` at its end, separated from what is there by `separator`. */
export function withPhraseAppended(line: Node, phrase: Node, separator: string = ' '): Node {
  const text = line.textContent;
  const gap = !text || /\s$/.test(text) ? '' : /[,;.]$/.test(text) ? ' ' : separator;
  return withContent(line, [...line.children, ...textNodes(gap), phrase]);
}

/** An overview with its dates at the end of its first title, which is made if there is none. */
export function withDatesInTitle(did: Node): Node {
  const dates = did.children.filter((child) => isDate(child) && child.isTextblock);
  const existing = did.children.find((child) => nameOf(child) === 'unittitle' && child.isTextblock);
  if (!dates[0]) return did;
  const title = dates.reduce(
    (line, date) => {
      const phrase = withSpelling(reshape(date, date.content, 'unitdate', true), { lead: '', tail: '' });
      const listed = line.children.some(isDate) && attribute(date, 'type') !== 'bulk';
      return withPhraseAppended(line, phrase, listed ? ', ' : ' ');
    },
    existing ?? createElement('unittitle'),
  );
  return withContent(
    did,
    did.children.flatMap((child) => (child === (existing ?? dates[0]) ? title : dates.includes(child) ? [] : child)),
  );
}
