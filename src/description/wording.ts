// An element often says more in its attributes than in its words. Every output adds the same words for that.

import type { Node } from 'prosemirror-model';
import { elementsIn, plainText, valueIn } from '../document/describe.ts';
import { attribute, attributesOf, isElement, isRun, nameOf, reshape } from '../document/element.ts';
import { GROUPS } from '../ead/element-table.ts';
import { squeezed } from '../ead/wording.ts';
import { agentOf, groupIn, isName, type NameGroup } from './agents.ts';
import {
  dateFactsOf,
  eventOf,
  hasBulkWord,
  isDateElement,
  isOfPapers,
  readingOf,
  wordsOfNormal,
} from './dates/dates.ts';
import {
  extentsIn,
  followsParenthesis,
  hasNumber,
  isParallel,
  lacksUnit,
  measureOf,
  suppliedUnitOf,
} from './extents.ts';
import { capitalized, isKey } from './labels.ts';
import { isScript, nameOfLanguage, nameOfScript } from './languages.ts';
import { runTogether } from './spacing.ts';

/** Words that go with an element's own to say what only its attributes do. */
interface Supplied {
  readonly before: string;
  /** Stands for the element's words if it has none. */
  readonly instead: string;
  readonly after: string;
  /** The attributes that `before` and `after` speak for. */
  readonly attributes: readonly string[];
}

const NOTHING: Supplied = { before: '', instead: '', after: '', attributes: [] };

const DOUBT_WORDS: Readonly<Record<string, readonly [before: string, after: string]>> = {
  approximate: ['circa ', ''],
  questionable: ['', '?'],
  inferred: ['[', ']'],
};
const SHOWS_DOUBT = /[?[~]|\b(ca?|circa|approx\w*|about|around|probably|vers|um|undated|n\. ?d)\b|\bca?\d|\d0'?s\b/i;
/** Events that go without saying. */
const USUAL_EVENTS = /^(creation|accumulation|recordkeeping)$/;

/** The event of a date, if a reader needs it to tell that date from the plain dates of the papers. */
export function tellingEventOf(date: Node): string | undefined {
  const event = eventOf(date);
  const isFromKey = !valueIn(date, 'datechar') && isKey(valueIn(date, 'label') ?? '');
  if (isFromKey && isOfPapers(date)) return undefined;
  return event && !USUAL_EVENTS.test(event) && /^[\p{L} ]+$/u.test(event) ? event : undefined;
}

/** The calendar of a date, if that is not ours and its text does not say so. */
function calendarOf(date: Node): string {
  const calendar = valueIn(date, 'calendar')?.toLowerCase() ?? '';
  const isOther = /^(?!greg)\p{L}{4,}$/u.test(calendar);
  return isOther && !date.textContent.toLowerCase().includes(calendar) ? capitalized(calendar) : '';
}

function suppliedToMeasurement(part: Node): Supplied {
  const unit = nameOf(part) === 'physfacet' ? undefined : suppliedUnitOf(part);
  const measure = measureOf(part);
  return {
    before: measure ? `${measure.words}: ` : '',
    instead: '',
    after: unit ? ` ${unit}` : '',
    attributes: [...(unit ? ['unit'] : []), ...(measure ? [measure.attribute] : [])],
  };
}

/** The words for a language that has only codes. The Latin script goes without saying. */
function wordsOfLanguage(language: Node): string {
  const name = nameOfLanguage(attribute(language, 'langcode')) ?? '';
  const script = nameOfScript(attribute(language, 'scriptcode'))?.replace(/ \(.*/, '');
  return name && script && script !== 'Latin' && script !== name ? `${name} (${script} script)` : name;
}

/** The words of an element, or its markup, between those that are supplied. Parentheses around them stay outermost. */
export function withSupplied(own: string, { before, instead, after }: Supplied): string {
  if (!before && !instead && !after) return own;
  const [, words = '', end = ''] = /^\s*(.*?)((?:[\s,:]|(?<!&#?\w+);)*)$/s.exec(own) ?? [];
  const enclosed = /^\(([^()]*)\)$/.exec(words)?.[1];
  return (enclosed ? `(${before}${enclosed}${after})` : before + (words || instead) + after) + end;
}

function suppliedToDate(date: Node): Supplied {
  const text = plainText(date);
  const instead = text ? '' : wordsOfNormal(date);
  if (!(text || instead) || nameOf(date) !== 'unitdate') return { ...NOTHING, instead };
  const { kind, doubt, era } = dateFactsOf(date);
  const reading = readingOf(date);
  const isShown = SHOWS_DOUBT.test(text) || (reading.kind === 'date' && (reading.certainty ?? reading.period));
  const [opening, closing] = doubt && !isShown ? (DOUBT_WORDS[doubt] ?? ['', ` (${doubt})`]) : ['', ''];
  const bulk = kind === 'bulk' && !hasBulkWord(text) ? 'bulk ' : '';
  const event = tellingEventOf(date);
  const label = event && !text.toLowerCase().includes(event) ? `${capitalized(event)}: ` : '';
  const beforeChrist = era === 'bce' && /^[\d\s-]+$/.test(text) ? ' B.C.E.' : '';
  const calendar = text && calendarOf(date);
  const attributes = [
    calendar && 'calendar',
    bulk && 'type',
    (bulk || label) && 'label',
    label && 'datechar',
    (opening || closing) && 'certainty',
    beforeChrist && 'era',
  ];
  return {
    before: label + bulk + opening,
    instead,
    after: beforeChrist + closing + (calendar && ` (${calendar} calendar)`),
    attributes: attributes.filter(Boolean),
  };
}

function suppliedToName(name: Node, group: NameGroup | undefined): Supplied {
  const text = plainText(name);
  const instead = text ? '' : (valueIn(name, 'normal') ?? '');
  const terms = agentOf(name, group).roles.flatMap(({ term = '' }) => {
    const goesWithoutSaying = /^(subject|other|)$/.test(term) || (term === 'creator' && group?.isOrigination);
    return goesWithoutSaying || text.toLowerCase().includes(term) ? [] : term;
  });
  const after = terms.length && (text || instead) ? ` (${terms.join(', ')})` : '';
  return { before: '', instead, after, attributes: ['role'] };
}

/** `group` is the one that a name is in, if the output does not show that group's own label or heading. */
export function suppliedTo(node: Node, group?: NameGroup): Supplied {
  if (isName(node)) return suppliedToName(node, group);
  if (!attributesOf(node).length) return NOTHING;
  if (isDateElement(node)) return suppliedToDate(node);
  const name = nameOf(node);
  if (/^(extent|dimensions|physfacet)$/.test(name)) return suppliedToMeasurement(node);
  if (name === 'language' && isScript(node)) {
    const isSaid = /script|alphabet/i.test(node.textContent);
    return { ...NOTHING, instead: nameOfScript(attribute(node, 'scriptcode')) ?? '', after: isSaid ? '' : ' script' };
  }
  if (node.textContent.trim()) return NOTHING;
  if (name === 'language') return { ...NOTHING, instead: wordsOfLanguage(node) };
  if (name === 'legalstatus') return { ...NOTHING, instead: valueIn(node, 'type') ?? '' };
  return GROUPS.terms.has(name) ? { ...NOTHING, instead: valueIn(node, 'normal') ?? '' } : NOTHING;
}

/** The lines whose tagged parts are a list, with the punctuation between them left to the display. */
const LISTS = /^(physdesc|origination|repository|langmaterial|corpname|imprint|bibref|archref|langusage|linkgrp)$/;

const isPart = (node: Node): boolean => isElement(node) && !GROUPS.typography.has(nameOf(node));

/** What goes between two neighbors in `line` that have at most spaces between them. Undefined leaves them as they are. */
export function separatorIn(line: Node, before: Node, after: Node): string | undefined {
  if (!LISTS.test(nameOf(line))) return undefined;
  const isBesideUnit = [before, after].some((part) => nameOf(part) === 'subarea');
  const startsWord = /^\s*\p{Lu}/u.test(after.textContent);
  const isListed = isPart(after) ? isPart(before) || (before.isText && isBesideUnit) : isBesideUnit && startsWord;
  if (!isListed) return undefined;
  if (lacksUnit(before) && /^(extent|genreform)$/.test(nameOf(after)) && !hasNumber(after.textContent)) return ' ';
  const isOpen = /[\p{L}\p{N})"]$/u.test(asRead(before)) || (nameOf(line) === 'physdesc' && /\.$/.test(asRead(before)));
  if (!isOpen || /^[(,;:]/.test(asRead(after)) || (nameOf(after) === 'extent' && isParallel(after))) return ' ';
  return /^(physdesc|origination)$/.test(nameOf(line)) ? '; ' : ', ';
}

/** Whether two neighbors in `line` have nothing between them, and would be misread unless a display sets them apart. */
export function needsSpace(line: Node, before: Node, after: Node): boolean {
  if (runTogether(before, after)) return true;
  if (!LISTS.test(nameOf(line))) return false;
  const touch = /[^\s([]$/.test(before.textContent) && /^[^\s,.;:)\]]/.test(after.textContent);
  return touch && separatorIn(line, before, after) !== undefined;
}

/** Whether `part` of `line` is a parallel extent that needs parentheses to be read as one. */
export function needsParentheses(line: Node, part: Node): boolean {
  return (
    nameOf(part) === 'extent' &&
    !/^\s*(\(|in\s)/i.test(part.textContent) &&
    !followsParenthesis(line, part) &&
    extentsIn(line).some(({ node, isParallel }) => node === part && isParallel)
  );
}

/** `line` is the element that the words belong to: `parent`, unless that is a run of loose text between blocks. */
function wordsIn(parent: Node, group: NameGroup | undefined, line: Node = parent): string {
  let text = '';
  let last: Node | undefined;
  parent.children.forEach((child, index) => {
    const words = child.isText
      ? child.textContent
      : isRun(child)
        ? ` ${wordsIn(child, group, parent)} `
        : spoken(child, group);
    if (!words.trim()) {
      const endsItem = nameOf(child) === 'lb' && nameOf(parent) === 'physdesc' && /[\p{L}\p{N})]\s*$/u.test(text);
      const next = parent.children.slice(index + 1, endsItem ? undefined : 0).find((one) => one.textContent.trim());
      text = next && !/^\s*[(,;:\p{Ll}]/u.test(next.textContent) ? `${text.trimEnd()}; ` : text + words;
      return;
    }
    const separator = last && separatorIn(line, last, child);
    if (separator) text = text.trimEnd().replace(/;$/, separator === ' ' ? ';' : '') + separator;
    else if (index && runTogether(parent.child(index - 1), child)) text += ' ';
    if (child.isText && /^\s*[,.;]/.test(words) && LISTS.test(nameOf(parent)))
      text = text.trimEnd() + words.trimStart();
    else text += needsParentheses(parent, child) ? `(${words.trim()})` : words;
    last = child;
  });
  return text;
}

function spoken(node: Node, outer: NameGroup | undefined): string {
  if (nameOf(node) === 'lb') return ' ';
  const group = nameOf(node) === 'origination' ? groupIn(node, outer) : outer;
  const own =
    nameOf(node) === 'address' ? elementsIn(node).map(plainText).filter(Boolean).join(', ') : wordsIn(node, group);
  // A name or a date within a sentence is explained by that sentence.
  const isField = node.isBlock || !(isName(node) || isDateElement(node)) || !!outer || !own.trim();
  const whole = isField ? withSupplied(own, suppliedTo(node, group)) : own;
  return node.isBlock ? ` ${whole} ` : whole;
}

/** The words of an element on one line, with those that its attributes supply. */
export function asRead(node: Node | undefined): string {
  if (!node || node.isText) return squeezed(node?.textContent ?? '');
  const { before, instead, after } = suppliedTo(node);
  if (node.childCount === 1 && node.child(0).isText && !before && !instead && !after) return plainText(node);
  const whole = node.isInline && isElement(node) ? reshape(node, node.content, nameOf(node), false) : node;
  return squeezed(spoken(whole, undefined));
}
