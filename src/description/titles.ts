// A title may have dates in it. Those at its end are dates of the unit like any other, unless its wording needs them.

import type { Node } from 'prosemirror-model';
import { squeezed } from '../ead/wording.ts';
import { childNamed, elementsIn, fieldsOf, hasWordsIn, plainText } from '../document/describe.ts';
import { attribute, createElement, nameOf, textNodes, withAttribute, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { withoutTrailingSeparators } from '../document/title-dates.ts';
import { readDateInTitle } from '../ead/dates/read-date.ts';
import { cover, type Span, toNormal } from '../ead/dates/span.ts';
import { isBalanced } from '../ead/dates/title-endings.ts';
import { tokenize } from '../ead/dates/tokens.ts';
import { ALSO_IN_TITLES, APPROXIMATE, monthOf, OPEN, PARTS, SEASONS } from '../ead/dates/vocabulary.ts';
import { isOfPapers, spanOf } from './dates/dates.ts';
import { spacedText } from './spacing.ts';

/** One date at the end of a title, with whatever loose text belongs to it: a "ca.", a "?", the other end of a range. */
interface DatePhrase {
  readonly nodes: readonly Node[];
  /** The phrase is one tagged date and nothing else. */
  readonly isBare: boolean;
}

interface TitleParts {
  /** The line without the dates at its end, and without the punctuation that holds them to it. */
  readonly words: Node;
  readonly phrases: readonly DatePhrase[];
}

const isDate = (node: Node): boolean => nameOf(node) === 'unitdate';

/** Words after which a date is part of the title, as in "Election of 1904". */
const LEADS_ON =
  /(?:^|[\s'’])(?:of|in|on|to|for|from|the|an|and|or|by|at|as|with|since|until|till|through|before|after|between|during|about|around|dated|re|ending|ended|year|years|fy|no|nos|number|room|act|bill|classe?|period|p[ée]riode|de|du|des|en|les?|au|pour|depuis|dans|vers|ann[ée]es?|von|vom|van|im|am|um|aus|bis|seit|f[üu]r|jahre?s?|del|el|desde|hasta|a[ñn]os?|di|dal|nel|uit|tot|sinds)\.?$/i;

/** Whether a title that ends in `words` would be cut short without a date after them. */
export function leadsOn(words: string): boolean {
  const text = words.trimEnd();
  const last = /([\p{L}]+)\.?(?: \d\d?(?:st|nd|rd|th)?)?$/u.exec(text)?.[1]?.toLowerCase() ?? '';
  const isDateWord =
    !ALSO_IN_TITLES.has(last) &&
    (monthOf(last) !== undefined || [APPROXIMATE, SEASONS, PARTS, OPEN].some((list) => list.has(last)));
  return (
    LEADS_ON.test(text) || (isDateWord && !/^\p{Lu}$/u.test(text.replace(/\.$/, '').slice(-1))) || /[#/&“‘]$/.test(text)
  );
}

function isDateTalk(text: string): boolean {
  if (!/[^\s,;:.()]/.test(text)) return true;
  const { unknown, marks } = tokenize(text);
  return unknown === undefined && !marks.has('wordy');
}

/** What sets a date off from the words before it, and then whatever stands between that and the date's tag. */
const SET_OFF = /^(.*)([,;:(]|\s[-–—]+\s|--|\s(?=\[))([^,;:(]*)$/s;

/** The text before a date as the end of the title's words and the start of the date. Undefined if it is all one. */
function splitBefore(text: string, date: Node): [words: string, lead: string] | undefined {
  const [, words = '', mark, lead = ''] = SET_OFF.exec(text) ?? [];
  if (mark !== undefined && !lead.trim())
    return /\p{L}\.? \d\d?$/u.test(words) && leadsOn(words) ? undefined : [words, ''];
  const startsDate = (start: string): boolean => readDateInTitle(start + plainText(date)).kind !== 'unclear';
  if (mark !== undefined && startsDate(lead)) return [words, lead.trimStart()];
  if (text.trim() && startsDate(text)) return ['', text.trimStart()];
  return leadsOn(text) || /\S[-–—]\s*$/.test(text) ? undefined : [text, ''];
}

/** Splits the end of a title at its commas, semicolons and parentheses. */
function phrasesIn(tail: readonly Node[]): DatePhrase[] {
  const groups: Node[][] = [[]];
  const textOf = (nodes: readonly Node[]): string => nodes.map((node) => node.textContent).join('');
  for (const node of tail) {
    const pieces = node.isText ? node.textContent.split(/([,;()]|^\s+$)/).flatMap(textNodes) : [node];
    for (const piece of pieces) {
      const group = itemAt(groups, -1);
      const isBreak = piece.isText && /^([,;()]|\s+)$/.test(piece.textContent);
      // In "May 3, 1904" the comma is within one date.
      const goesOn = piece.textContent === ',' && /\d/.test(textOf(group)) && !/\d{3}/.test(textOf(group));
      if (isBreak && !goesOn && hasWordsIn(textOf(group))) groups.push([]);
      else if (isDate(piece) && group.length && isDate(itemAt(group, -1))) groups.push([piece]);
      else if (!isBreak || group.length) group.push(piece);
      if (isDate(piece) && /\d{3}\W*[,;]\s*$/.test(piece.textContent)) groups.push([]);
    }
  }
  const phrases: Node[][] = [];
  for (const group of groups) {
    const nodes = group.filter(
      (node, index) => !node.isText || index < group.length - 1 || !/^[\s.:]*$/.test(node.textContent),
    );
    const isOwn = nodes.some(isDate) || /\d|undated|n\. ?d/i.test(textOf(nodes));
    // What has no date of its own, as the "bulk" of "1920 (bulk)", speaks of the date before it.
    if (isOwn || (!phrases.length && nodes.length)) phrases.push(nodes);
    else if (nodes.length)
      itemAt(phrases, -1).push(...textNodes(hasWordsIn(textOf(nodes)) ? ` (${textOf(nodes).trim()})` : textOf(nodes)));
  }
  return phrases.map((nodes) => ({ nodes, isBare: nodes.length === 1 && isDate(itemAt(nodes, 0)) }));
}

/** A title as its own words and the dates at its end. A date that the words need stays among them. */
export function partsOfTitle(title: Node): TitleParts {
  const { children } = title;
  const isTail = (child: Node): boolean => (child.isText ? isDateTalk(child.textContent) : isDate(child));
  const canSplit = title.inlineContent && children.some(isDate);
  const from = canSplit ? children.findLastIndex((child) => !isTail(child)) + 1 : children.length;
  for (let index = from; index < children.length; index++) {
    if (!isDate(title.child(index))) continue;
    const previous = title.maybeChild(index - 1);
    // The loose text between two dates belongs to the earlier one, which the words have been found to need.
    const isAfterDate = children.slice(from, index).some(isDate);
    const isSetOff =
      /^\s*[,;(]/.test(previous?.text ?? '') || /[,;]\s*$/.test(title.maybeChild(index - 2)?.textContent ?? '');
    if (isAfterDate && !isSetOff) continue;
    const split = splitBefore(previous?.text ?? '', title.child(index));
    if (!split) continue;
    const start = children.slice(0, previous?.isText ? index - 1 : index);
    const words = withContent(title, withoutTrailingSeparators([...start, ...textNodes(split[0])]));
    if (isBalanced(words.textContent))
      return { words, phrases: phrasesIn([...textNodes(split[1]), ...children.slice(index)]) };
  }
  return { words: title, phrases: [] };
}

/** A phrase as one date element, which has the attributes of its first tagged date. */
export function asOneDate({ nodes, isBare }: DatePhrase): Node {
  if (isBare) return itemAt(nodes, 0);
  const dates = nodes.filter(isDate);
  const content = nodes.flatMap((node) => (isDate(node) ? node.children : node));
  const date = withContent(dates[0] ?? createElement('unitdate', [], { inline: true }), content);
  const hasOtherYears = dates.length > 1 || nodes.some((node) => node.isText && /\d|[-–—]/.test(node.textContent));
  if (!hasOtherYears || !attribute(date, 'normal')) return date;
  const span = spanOf(withAttribute(date, 'normal', undefined));
  return withAttribute(date, 'normal', span && toNormal(span));
}

/** The words of a title, without the dates at its end and without a comma that only leads to them. */
export const wordsOfTitle = (title: Node): string =>
  squeezed(spacedText(partsOfTitle(title).words)).replace(/[\s,;:]+$/, '');

type TitleKind = 'main' | 'parallel' | 'sorting' | 'other';

/** The titles of a collection or component that have words, with the main one first. */
export function titlesOf(unit: Node): { readonly node: Node; readonly kind: TitleKind }[] {
  const kindOf = (node: Node): TitleKind => {
    const said = `${attribute(node, 'type') ?? ''} ${attribute(node, 'label') ?? ''}`;
    if (/parallel|translat/i.test(said)) return 'parallel';
    return /sort|filing/i.test(said) ? 'sorting' : 'other';
  };
  const titles = fieldsOf(unit, 'unittitle')
    .filter((node) => node.textContent.trim())
    .map((node) => ({ node, kind: kindOf(node) }));
  const main = titles.find(({ kind }) => kind === 'other') ?? titles[0];
  return main ? [{ node: main.node, kind: 'main' }, ...titles.filter((title) => title !== main)] : [];
}

/** The path to the date elements of a collection or component. */
export const UNIT_DATES = 'did/unitdate, did/unittitle/unitdate';

/** One date of a collection or component. */
export interface UnitDate {
  /** For a phrase at the end of a title, an element made to stand for it. */
  readonly node: Node;
  /** `words` is within the wording of a title, and `end` at the end of one. */
  readonly place: 'words' | 'end' | 'apart';
}

/** The dates of a collection or component, in the order in which they stand. */
export function datesOf(unit: Node): UnitDate[] {
  const did = childNamed(unit, 'did');
  const dates: UnitDate[] = [];
  for (const field of did ? elementsIn(did) : []) {
    const name = nameOf(field);
    if (name === 'unitdate') dates.push({ node: field, place: 'apart' });
    if (name !== 'unittitle' || (field.childCount === 1 && field.child(0).isText)) continue;
    const { words, phrases } = partsOfTitle(field);
    for (const node of elementsIn(words)) if (isDate(node)) dates.push({ node, place: 'words' });
    for (const phrase of phrases) dates.push({ node: asOneDate(phrase), place: 'end' });
  }
  return dates;
}

/** The span of the papers that a collection or component describes. */
export function unitSpan(unit: Node): Span | undefined {
  let span: Span | undefined;
  for (const { node } of datesOf(unit)) {
    const own = isOfPapers(node) ? spanOf(node) : undefined;
    if (own) span = span ? cover([span, own]) : own;
  }
  return span;
}
