import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../../document/create.ts';
import { hasWordsIn } from '../../document/describe.ts';
import { createElement, textNodes } from '../../document/element.ts';
import { linkAttribute, type Flavour } from '../../ead/flavour.ts';
import { isUri, toUri } from '../../ead/values.ts';
import { append } from '../long-lists.ts';
import type { Span } from './lines.ts';
/** Words with their italics and links. */
export type RichText = readonly Span[];

export const plainOf = (text: RichText): string => text.map((span) => span.text).join('');

export const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The same for two texts that differ only in case, spacing and punctuation. */
export const keyOf = (text: string): string => wordsIn(text).join(' ');

export function sliced(text: RichText, from: number, to: number = Infinity): RichText {
  const spans: Span[] = [];
  let offset = 0;
  for (const span of text) {
    const part = span.text.slice(Math.max(from - offset, 0), Math.max(to - offset, 0));
    if (part) spans.push({ ...span, text: part });
    offset += span.text.length;
  }
  return spans;
}

/** `text` without white space, or any of the characters in `signs`, at its ends. */
export function trimmed(text: RichText, signs: string = ''): RichText {
  const plain = plainOf(text);
  const isLoose = (at: number): boolean => /\s/.test(plain.charAt(at)) || signs.includes(plain.charAt(at));
  let from = 0;
  let to = plain.length;
  while (from < to && isLoose(from)) from++;
  while (to > from && isLoose(to - 1)) to--;
  return sliced(text, from, to);
}

/** The signs that hold the parts of a line together. */
export const SEPARATORS = ',;:-–—';

export function joined(texts: readonly RichText[], separator: string): RichText {
  return texts.filter((text) => text.length).flatMap((text, index) => (index ? [{ text: separator }, ...text] : text));
}

/** Printed lines as one text. A hyphen at the end of a line stays, since most belong to their words. */
export function unwrapped(lines: readonly RichText[]): RichText {
  const spans: Span[] = [];
  for (const line of lines) {
    const last = spans.at(-1);
    if (last && line.length && !/\S[-–]$/.test(last.text.slice(-2))) spans.push({ ...last, text: ' ' });
    append(spans, line);
  }
  return spans;
}

/** The parts of `text` between the matches of `pattern`, which must be global. */
export function splitAt(text: RichText, pattern: RegExp): RichText[] {
  const parts: RichText[] = [];
  let from = 0;
  /** The first span that may reach `from`, and where it starts. */
  let first = 0;
  let offset = 0;
  for (const found of plainOf(text).matchAll(pattern)) {
    let [last, start] = [first, offset];
    for (let span = text[last]; span && start + span.text.length <= found.index; span = text[++last])
      start += span.text.length;
    parts.push(sliced(text.slice(first, last + 1), from - offset, found.index - offset));
    [first, offset] = [last, start];
    from = found.index + found[0].length;
  }
  return [...parts, sliced(text, from)].map((part) => trimmed(part)).filter((part) => part.length);
}

function renderOf(span: Span, isAllBold: boolean): string | undefined {
  const isBold = span.isBold && !isAllBold;
  if (span.isItalic) return isBold ? 'bolditalic' : 'italic';
  if (span.isUnderlined && !span.href) return 'underline';
  return isBold ? 'bold' : undefined;
}

/** The content of a paragraph or a title. Bold on all of it only showed its rank, and is dropped. */
export function inlineNodes(text: RichText, flavour: Flavour): Node[] {
  const isAllBold = text.every((span) => span.isBold || !hasWordsIn(span.text));
  const runs: { words: string; readonly render?: string; readonly href?: string }[] = [];
  for (const span of trimmed(text)) {
    const render = renderOf(span, isAllBold);
    const last = runs.at(-1);
    if (last && last.render === render && last.href === span.href) last.words += span.text;
    else runs.push({ words: span.text, render, href: span.href });
  }
  let followsSpace = false;
  return runs.flatMap(({ words, render, href }) => {
    const spaced = (followsSpace ? words.trimStart() : words).replace(/\s+/g, ' ');
    if (spaced) followsSpace = spaced.endsWith(' ');
    const core = spaced.trim();
    if (!hasWordsIn(core) || (!render && !href)) return textNodes(spaced);
    let content = textNodes(core);
    if (render) content = [createElement('emph', content, { inline: true, attributes: { render } })];
    if (href && isUri(toUri(href))) {
      const attributes = { ...startingAttributes('extref', flavour), [linkAttribute('href', flavour)]: toUri(href) };
      content = [createElement('extref', content, { inline: true, attributes })];
    }
    return [...textNodes(spaced.startsWith(' ') ? ' ' : ''), ...content, ...textNodes(followsSpace ? ' ' : '')];
  });
}
