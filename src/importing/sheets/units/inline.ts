// The text of a cell as lines of a finding aid, with its italics, its link and, in ArchivesSpace's template, its tags.
import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../../../document/create.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import { createElement, textNodes } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { linkAttribute, type Flavour } from '../../../ead/flavour.ts';
import { GRAMMAR, ruleNamed } from '../../../ead/grammar.ts';
import { isValidValue, toUri } from '../../../ead/values.ts';
import { append } from '../../long-lists.ts';
import type { Fact } from './fact.ts';

const TAG = /<(\/?)([a-z]+)((?:\s+[\w:]+\s*=\s*(?:"[^"<>]*"|'[^'<>]*'))*)\s*(\/?)>/gi;
const ATTRIBUTE = /(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const PHRASES =
  /^(emph|title|persname|corpname|famname|geogname|name|subject|genreform|occupation|function|date|num|extref|abbr|expan|language|lb)$/;
const BREAKS = /^(p|br|item|li|list|ul|ol|head|blockquote|chronitem|defitem)$/;
const RENDERED: Readonly<Record<string, string | undefined>> = {
  i: 'italic',
  em: 'italic',
  italic: 'italic',
  b: 'bold',
  strong: 'bold',
  bold: 'bold',
  u: 'underline',
  sup: 'super',
  sub: 'sub',
};
const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};
const MOST_NESTED = 20;

export const isWebAddress = (text: string): boolean => /^(https?|ftp):\/\/\S|^www\.\S+$/i.test(text);

/** The attributes of a link of the kind `name` to `address`. */
export const linkTo = (name: string, address: string, flavour: Flavour): Record<string, string> => ({
  ...startingAttributes(name, flavour),
  [linkAttribute('href', flavour)]: toUri(address.replace(/^www\./i, 'https://$&')),
});

const unescaped = (text: string): string => text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity);
const allows = (parent: string, child: string): boolean => !!GRAMMAR.get(parent)?.allows(child);

/** The attributes in a tag that are valid for `name`. Ids and references to them would not be valid in another file. */
function attributesIn(tag: string, name: string, flavour: Flavour): Record<string, string> {
  const attributes = startingAttributes(name, flavour);
  for (const [, local = '', double, single] of tag.matchAll(ATTRIBUTE)) {
    const key = name === 'extref' ? linkAttribute(local, flavour) : local;
    const given = toLineText(unescaped(double ?? single ?? ''));
    const value = local === 'href' ? toUri(given) : given;
    const rule = ruleNamed(name).attributes[flavour].get(key);
    if (rule && !/^(id|target|entityref)$/.test(key) && isValidValue(key, rule, value, flavour))
      attributes[key] = value;
  }
  return attributes;
}

interface OpenTag {
  readonly tag: string;
  /** The element that it makes. Absent for a tag that has no place, whose text goes to the element around it. */
  readonly made?: { readonly name: string; readonly attributes: Record<string, string> };
  readonly children: Node[];
}

/** The content of `parent` from a line with tags. Undefined if its tags do not pair up. */
function tagged(line: string, parent: string, flavour: Flavour): Node[] | undefined {
  const open: OpenTag[] = [{ tag: '', made: { name: parent, attributes: {} }, children: [] }];
  const add = (nodes: readonly Node[]): void => append(itemAt(open, -1).children, nodes);
  let at = 0;
  for (const { 0: whole, 1: closes, 2: spelled = '', 3: rest = '', 4: isEmpty, index } of line.matchAll(TAG)) {
    const tag = spelled.toLowerCase();
    const render = RENDERED[tag];
    const name = render ? 'emph' : tag === 'a' ? 'extref' : tag;
    if (!GRAMMAR.has(name)) continue;
    add(textNodes(unescaped(line.slice(at, index))));
    at = index + whole.length;
    if (!closes) {
      const around = open.findLast(({ made }) => made)?.made?.name ?? parent;
      const fits = PHRASES.test(name) && allows(around, name);
      const attributes = render ? { render } : attributesIn(rest, name, flavour);
      open.push({ tag, made: fits ? { name, attributes } : undefined, children: [] });
    }
    if (open.length > MOST_NESTED) return undefined;
    if (!closes && !isEmpty && name !== 'lb') continue;
    if (closes && name === 'lb') continue;
    const { made, children, tag: opened } = itemAt(open, -1);
    if (opened !== tag) return undefined;
    open.pop();
    add(made ? [createElement(made.name, children, { inline: true, attributes: made.attributes })] : children);
  }
  add(textNodes(unescaped(line.slice(at))));
  return open.length === 1 ? itemAt(open, 0).children : undefined;
}

/** Whether a text has something like tags that cannot be read as tags. */
export const hasBrokenTags = (text: string): boolean =>
  /<\/[a-z]|<(emph|title|extref)\b/i.test(text) && taggedLines(text).some((line) => !tagged(line, 'p', 'dtd'));

/** Whether a text with tags marks any part of itself for staff. */
export const hasStaffTag = (text: string): boolean => /audience\s*=\s*["']?internal/i.test(text);

const linesOfText = (text: string): string[] =>
  text
    .split(/[\r\n]/)
    .map((line) => toLineText(line).trim())
    .filter(Boolean);
const taggedLines = (text: string): string[] =>
  linesOfText(text.replace(TAG, (whole, _, name: string) => (BREAKS.test(name.toLowerCase()) ? '\n' : whole)));

/** The lines of a cell that has italics. */
function styledLines(runs: NonNullable<Fact['runs']>): Node[][] {
  const lines: { text: string; isItalic: boolean }[][] = [[]];
  for (const { text, isItalic = false } of runs)
    text
      .replaceAll('\xA0', ' ')
      .split(/[\r\n]/)
      .forEach((part, index) => {
        if (index) lines.push([]);
        const line = itemAt(lines, -1);
        const last = line.at(-1);
        if (last?.isItalic === isItalic) last.text += part;
        else line.push({ text: part, isItalic });
      });
  return lines
    .map((line) => {
      const worded = line.slice(
        line.findIndex(({ text }) => text.trim()),
        line.findLastIndex(({ text }) => text.trim()) + 1,
      );
      return worded.flatMap(({ text, isItalic }, index) => {
        const whole = toLineText(text);
        const words = whole.trim();
        const before = index && /^\s/.test(whole) ? ' ' : '';
        const after = index < worded.length - 1 && words && /\s$/.test(whole) ? ' ' : '';
        if (!isItalic || !words) return textNodes(before + words + after);
        return [
          ...textNodes(before),
          createElement('emph', words, { inline: true, attributes: { render: 'italic' } }),
          ...textNodes(after),
        ];
      });
    })
    .filter((line) => line.length);
}

/** The content of an element `parent` for each line of a cell. */
function linesOf({ text, runs, link, hasTags }: Fact, parent: string, flavour: Flavour): Node[][] {
  const isLinked = link !== undefined && allows(parent, 'extref');
  let lines: Node[][];
  if (hasTags && /[<&]/.test(text))
    lines = taggedLines(text).map((line) => tagged(line, parent, flavour) ?? textNodes(line));
  else lines = runs ? styledLines(runs) : linesOfText(text).map(textNodes);
  if (!isLinked || text.includes('<')) return lines;
  return lines.map((line) => [
    createElement('extref', line, { inline: true, attributes: linkTo('extref', link, flavour) }),
  ]);
}

/** The content of an element `parent` that has all of a cell on one line. */
export const lineOf = (fact: Fact, parent: string, flavour: Flavour): Node[] =>
  linesOf(fact, parent, flavour).flatMap((line, index) => (index ? [...textNodes(' '), ...line] : line));

export const paragraphsOf = (fact: Fact, flavour: Flavour): Node[] =>
  linesOf(fact, 'p', flavour).map((line) => createElement('p', line));
