import type { Node } from 'prosemirror-model';
import { isKeptFromReaders } from '../../description/audience.ts';
import { dateKindOf } from '../../description/dates/dates.ts';
import { plainText } from '../../document/describe.ts';
import { isElement, isRun, nameOf, ruleOf, textNodes, withAttribute, withContent } from '../../document/element.ts';
import { valueOf } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { plainFix, proposal } from '../finding.ts';
import type { Check } from '../profile/visit.ts';
import { DATE_CHECKS } from './dates.ts';

/** `line` with the text at one of its ends reworded, however deep that text is in its parts. */
function withEnd(line: Node, end: 0 | -1, reword: (text: string) => string): Node[] {
  if (line.isText) return textNodes(reword(line.textContent));
  const child = line.children.at(end);
  if (!child || !(isElement(line) || isRun(line))) return [line];
  return [withContent(line, line.children.toSpliced(end, 1, ...withEnd(child, end, reword)))];
}

const ABBREVIATION =
  /(?:(?<!\p{L})\p{L}|\b(?:bros|ca|co|corp|dept|dr|esq|etc|inc|jr|ltd|mrs?|mss?|sr|st|al|approx))\.$/iu;
const MARK_AT_END = /\s*(?:\.|[/–—-]+)\s*$/;
const MARK_AT_START = /^\s*[,;:.]\s*/;

/** A title with a space, and no other mark, before each date that should have only that. */
function withDatesSetOff(title: Node): Node {
  const children: Node[] = [];
  let isFirst = true;
  for (const child of title.children) {
    const isDate = nameOf(child) === 'unitdate' && plainText(child) !== '';
    const previous = isDate && children.some((other) => other.textContent.trim()) ? children.pop() : undefined;
    if (!previous) children.push(child);
    else {
      const text = previous.textContent;
      const marks = isFirst ? MARK_AT_END : /\s*[,;]\s*$/;
      const mustGo = isFirst ? !ABBREVIATION.test(text.trimEnd()) : dateKindOf(child) === 'bulk';
      const before = mustGo && marks.test(text) ? withEnd(previous, -1, (end) => end.replace(marks, '')) : [previous];
      const isSpaced = /[\s([“"–—/-]$/.test(before.at(-1)?.textContent ?? '');
      const date = MARK_AT_START.test(child.textContent)
        ? withEnd(child, 0, (start) => start.replace(MARK_AT_START, ''))
        : [child];
      children.push(...before, ...textNodes(isSpaced ? '' : ' '), ...date);
    }
    isFirst &&= !isDate;
  }
  return withContent(title, children);
}

/** The end of a title from the last word before its child at `index`. */
function jointIn(title: Node, index: number): string {
  const textOf = (nodes: readonly Node[]): string => nodes.map((node) => node.textContent).join('');
  const lastWord = /[\p{L}\p{N}]*[^\p{L}\p{N}]*$/u.exec(textOf(title.children.slice(0, index)).slice(-40))?.[0] ?? '';
  return lastWord + textOf(title.children.slice(index));
}

const SEPARATOR_AT_END = /[,;]+(?=\s*$)/;
const SEPARATOR_AT_START = /^\s*[,;]+\s*/;
const isListed = (node: Node | undefined): boolean =>
  /^(corpname|subarea|address|extent)$/.test(node ? nameOf(node) : '');

/** `line` without the commas and semicolons at the edges of its tagged parts. */
function withoutSeparators(line: Node): Node {
  const children = line.children.flatMap((child, index) => {
    if (isRun(child) || nameOf(child) === 'corpname') child = withoutSeparators(child);
    const isPart = isListed(child) && nameOf(child) !== 'address';
    const next = line.children.slice(index + 1).find((other) => other.textContent.trim());
    const endsPart = nameOf(child) === 'extent' ? isListed(next) : isPart || (isListed(next) && !isListed(child));
    const startsPart = !isListed(child) && isListed(line.children[index - 1]) && nameOf(line) !== 'physdesc';
    const trimmed = endsPart
      ? withEnd(child, -1, (text) => text.replace(SEPARATOR_AT_END, child.isText && !/\s$/.test(text) ? ' ' : ''))
      : [child];
    return startsPart
      ? trimmed.flatMap((part) => withEnd(part, 0, (text) => text.replace(SEPARATOR_AT_START, ' ')))
      : trimmed;
  });
  return withContent(line, children);
}

/** Whether punctuation can move into `phrase`, and still be shown and mean the same. */
function takesPunctuation(phrase: Node | null | undefined): phrase is Node {
  if (!phrase || ruleOf(phrase)?.holds !== 'text' || !phrase.firstChild?.isText || !phrase.lastChild?.isText)
    return false;
  const isLink = nameOf(phrase) === 'title' ? !!valueOf(phrase, 'href') : !!ruleOf(phrase)?.linkType;
  return !isLink && !/^(emph|abbr|expan)$/.test(nameOf(phrase)) && !isKeptFromReaders(phrase);
}

/** The marks to each side of the child at `index` that belong inside it. */
type MarksAround = (line: Node, index: number) => readonly [opening: string, closing: string] | undefined;

const stopAfter: MarksAround = (line, index) => {
  const stop = /^[,.;:]+(?![\p{L}\p{N}])/u.exec(line.maybeChild(index + 1)?.text ?? '')?.[0];
  return stop && takesPunctuation(line.child(index)) ? ['', stop] : undefined;
};

const PAIRS = ['()', '[]', '“”', '‘’', '""'];

const bracketsAround: MarksAround = (line, index) => {
  const opening = line.maybeChild(index - 1)?.text?.slice(-1) ?? '';
  const closing = line.maybeChild(index + 1)?.text?.charAt(0) ?? '';
  const isPair = PAIRS.includes(opening + closing);
  if (!(isPair || /[?!]/.test(closing)) || !takesPunctuation(line.child(index))) return undefined;
  return [isPair ? opening : '', closing];
};

function withMarksInside(line: Node, marksAround: MarksAround): Node {
  const marks = line.children.map((_, index) => marksAround(line, index));
  const children = line.children.flatMap((child, index) => {
    const [opening = '', closing = ''] = marks[index] ?? [];
    if (closing) return withContent(child, [...textNodes(opening), ...child.children, ...textNodes(closing)]);
    if (!child.text) return child;
    const end = child.text.length - (marks[index + 1]?.[0].length ?? 0);
    return textNodes(child.text.slice(marks[index - 1]?.[1].length ?? 0, end));
  });
  return withContent(line, children);
}

/** The first phrase in `line` that has marks outside its tag, with those marks. */
function firstMarked(line: Node, marksAround: MarksAround): string | undefined {
  for (let index = 0; index < line.childCount - 1; index++) {
    const marks = marksAround(line, index);
    if (marks) return marks[0] + plainText(line.child(index)) + marks[1];
  }
  return undefined;
}

const IN_QUOTES = /^["“][^"“”]+["”]$/;

function withQuotesAsStyle(title: Node): Node {
  const [bare = title] = withEnd(title, 0, (text) => text.replace(/^\s*["“]/, '')).flatMap((opened) =>
    withEnd(opened, -1, (text) => text.replace(/["”](?=\s*$)/, '')),
  );
  return withAttribute(bare, 'render', 'doublequote');
}

/** Where punctuation stands among the tags of a line. */
export const PUNCTUATION_CHECKS = {
  // For a rule at `unittitle`.
  'only-space-before-dates': (visit) => {
    const { node, report } = visit;
    const first = node.children.findIndex((child) => nameOf(child) === 'unitdate');
    if (first < 0 || !node.inlineContent) return;
    const detail = `The title has ${quote(jointIn(node, first))}.`;
    const words = node.maybeChild(first - 1)?.textContent ?? '';
    if (/(?:[,;:]\s*|[^\s([“"–—/.-])$/.test(words))
      return DATE_CHECKS['space-before-date']({ ...visit, report: (fault) => report({ ...fault, detail }) });
    if (/\p{L}.*\(\s*$/u.test(words)) return report({ detail });
    if (withDatesSetOff(node).textContent === node.textContent) return;
    const reason = 'The mark only seems to set the date off, and the display supplies its own.';
    report({ detail, fix: proposal('Separate them with a space', reason, withDatesSetOff) });
  },

  // For a rule at `repository` or `physdesc`.
  'no-separators-between-parts': ({ node, report }) => {
    const text = node.textContent;
    const changed = withoutSeparators(node).textContent;
    if (changed === text) return;
    const at = text.split('').findIndex((sign, index) => sign !== changed.charAt(index));
    const words = text.slice(0, at).trim().split(/\s+/).slice(-3).join(' ');
    report({
      detail: `There is punctuation after ${quote(words)}.`,
      fix: proposal('Remove the punctuation', 'The display supplies its own between the parts.', withoutSeparators),
    });
  },

  // For a rule at any line.
  'stops-inside-tags': ({ node, report }) => {
    const found = firstMarked(node, stopAfter);
    if (!found) return;
    report({
      detail: `The mark at the end of ${quote(found)} is outside the tag.`,
      fix: plainFix('Move it inside', (line) => withMarksInside(line, stopAfter)),
    });
  },

  'brackets-inside-tags': ({ node, report }) => {
    const found = firstMarked(node, bracketsAround);
    if (!found) return;
    report({
      detail: `In ${quote(found)}, the punctuation is outside the tag.`,
      fix: proposal('Move it inside', 'The marks seem to belong to the tagged words alone.', (line) =>
        withMarksInside(line, bracketsAround),
      ),
    });
  },

  // For a rule at `title`.
  'quotes-by-style': ({ node, report }) => {
    const text = plainText(node);
    if (!IN_QUOTES.test(text)) return;
    report({
      detail: `The quotation marks around ${quote(text.slice(1, -1))} are typed.`,
      fix: proposal('Use the style', 'The display then supplies the same quotation marks.', withQuotesAsStyle),
    });
  },
} satisfies Record<string, Check>;
