import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../document/create.ts';
import { toLineText } from '../document/edits/typing.ts';
import { createElement, createRun, textNodes } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { readDate } from '../ead/dates/read-date.ts';
import { linkAttribute, type Flavour } from '../ead/flavour.ts';
import { toUri } from '../ead/values.ts';

const BLOCK = /^(p|div|h[1-6]|li|dt|dd|tr|blockquote|section|article|pre|table|header|footer|figure)$/;
/**
 * The `render` value for each HTML tag. Superscripts are kept, or a footnote's mark would join the number before it.
 */
const RENDERINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ i: 'italic', em: 'italic', cite: 'italic', sup: 'super', sub: 'sub' }),
);
const UNSHOWN = /^(script|style|head|title|template|noscript|svg|xml)$/;

interface Line {
  readonly nodes: Node[];
  /** How many lists the line is in, and whether the innermost of them is numbered. */
  readonly depth: number;
  readonly ordered: boolean;
}

/**
 * The paragraphs and list items of a page, with their italics and links. The page is parsed, and never shown or run.
 */
function linesOf(body: Element, flavour: Flavour): Line[] {
  const lines: Line[] = [];
  let runs: { text: string; render: string; href: string }[] = [];
  const endLine = (depth: number, ordered: boolean): void => {
    const words = runs.map((run, index) => ({
      ...run,
      text: run.text
        .replace(!index || runs[index - 1]?.text.endsWith(' ') ? /^ / : /^/, '')
        .replace(index === runs.length - 1 ? / $/ : /$/, ''),
    }));
    const nodes = words.flatMap(({ text, render, href }) => {
      const plain = textNodes(toLineText(text));
      const styled =
        render && text.trim() ? [createElement('emph', plain, { inline: true, attributes: { render } })] : plain;
      return href && text.trim()
        ? createElement('extref', styled, {
            inline: true,
            attributes: { ...startingAttributes('extref', flavour), [linkAttribute('href', flavour)]: toUri(href) },
          })
        : styled;
    });
    if (words.some(({ text }) => text.trim())) lines.push({ nodes, depth, ordered });
    runs = [];
  };
  (function visit(element: Element, render: string, href: string, depth: number, ordered: boolean): void {
    for (const child of element.childNodes) {
      const last = runs.at(-1);
      const text =
        child.nodeType === 3
          ? child.textContent!.replace(/[ \t\r\n\xA0]+/g, ' ')
          : /^(TD|TH)$/.test(child.nodeName)
            ? ' '
            : '';
      if (last?.render === render && last.href === href) last.text = (last.text + text).replace(/ {2,}/g, ' ');
      else if (text) runs.push({ text, render, href });
      if (child.nodeType !== 1) continue;
      const inner = child as Element;
      const tag = inner.localName;
      const style = inner.getAttribute('style') ?? '';
      if (UNSHOWN.test(tag) || /display:\s*none|mso-list:\s*Ignore/i.test(style)) continue;
      // Word writes a list as paragraphs, each with its marker in a span.
      const wordLevel = Number(/mso-list:\s*l\d+\s+level(\d+)/i.exec(style)?.[1] ?? 0);
      const isList = tag === 'ul' || tag === 'ol';
      const level = wordLevel || (isList ? depth + 1 : depth);
      const numbered = wordLevel ? /^\s*\(?\w{1,4}[.)]/.test(inner.textContent) : isList ? tag === 'ol' : ordered;
      const block = isList || tag === 'br' || BLOCK.test(tag);
      const slant = /font-style:\s*(\w+)/i.exec(style)?.[1];
      const address = tag === 'a' ? (inner.getAttribute('href')?.trim() ?? '') : href;
      if (block) endLine(depth, ordered);
      visit(
        inner,
        slant ? (slant === 'normal' ? '' : 'italic') : (RENDERINGS.get(tag) ?? render),
        /^(https?|mailto):/i.test(address) ? address : '',
        level,
        numbered,
      );
      if (block) endLine(level, numbered);
    }
  })(body, '', '', 0, false);
  endLine(0, false);
  return lines;
}

/** Takes the items of one list, and of the lists in it, off the start of `lines`. */
function takeList(lines: Line[]): Node {
  const { depth, ordered } = itemAt(lines, 0);
  const items: Node[] = [];
  while (lines[0] && lines[0].depth >= depth && (lines[0].depth > depth || lines[0].ordered === ordered)) {
    const { nodes } = lines[0];
    lines.shift();
    items.push(createElement('item', lines[0] && lines[0].depth > depth ? [createRun(nodes), takeList(lines)] : nodes));
  }
  return createElement('list', items, { attributes: { type: ordered ? 'ordered' : 'marked' } });
}

/** What was copied from Word or the web, as paragraphs and lists. One line comes as its words alone. */
export function nodesFromHtml(html: string, flavour: Flavour): Node[] {
  const lines = linesOf(new DOMParser().parseFromString(html, 'text/html').body, flavour);
  if (lines.length === 1) return itemAt(lines, 0).nodes;
  const blocks: Node[] = [];
  while (lines[0]) {
    const { depth, nodes } = lines[0];
    if (depth) blocks.push(takeList(lines));
    else {
      blocks.push(createElement('p', nodes));
      lines.shift();
    }
  }
  return blocks;
}

/** Lines of a date, a tab and an event as a chronology. A line without a date adds an event to the one before. */
export function chronologyFrom(text: string): Node | undefined {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  const entries: { date: string; events: string[] }[] = [];
  for (const line of lines) {
    const [, date = '', event] = /^([^\t]*)\t+([^\t]+)\t*$/.exec(line) ?? [];
    if (!event || (date.trim() ? readDate(date).kind === 'unclear' && !/\d{4}/.test(date) : !entries.length))
      return undefined;
    if (date.trim()) entries.push({ date: date.trim(), events: [] });
    itemAt(entries, -1).events.push(event.trim());
  }
  const items = entries.map(({ date, events }) => {
    const all = events.map((event) => createElement('event', toLineText(event)));
    return createElement('chronitem', [
      createElement('date', toLineText(date)),
      all.length > 1 ? createElement('eventgrp', all) : itemAt(all, 0),
    ]);
  });
  return items.length ? createElement('chronlist', items) : undefined;
}
