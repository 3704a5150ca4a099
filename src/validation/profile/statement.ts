import type { Node } from 'prosemirror-model';
import { plainText } from '../../document/describe.ts';
import { itemAt } from '../../document/item-at.ts';
import { remembered } from '../../document/large/remembered.ts';
import { parseSelector, type Selector, stepName } from '../../document/selector.ts';
import { attributeName } from '../../ead/attribute-names.ts';
import { plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { either, lowerName, quote, withArticle } from '../../ead/wording.ts';
import { GRAMMAR_TITLES } from '../finding.ts';
import type { Profile } from './profile.ts';
import type { Rule } from './rule.ts';

const MOST_NAMED = 6;

function namesOf(selector: Selector): string[] {
  return [...new Set(selector.flatMap((path) => itemAt(path, -1).names))];
}

function nounFor(name: string): string {
  const isNote =
    GROUPS.notes.has(name) && !/^(odd|index|bibliography|descgrp|fileplan|controlaccess|bioghist)$/.test(name);
  return isNote
    ? `note on ${lowerName(name)}`
    : name === 'controlaccess'
      ? 'section of access points'
      : lowerName(name);
}

/** What a `needs` or `once` rule is about, in the middle of a sentence. */
export function thingOf({ id, label, needs, once }: Rule): string {
  if (label !== undefined) return label;
  const selector = needs ?? once;
  if (selector === undefined) throw new Error(`The rule “${id}” has neither “needs” nor “once”.`);
  return either(namesOf(parseSelector(selector)).slice(0, 3).map(nounFor));
}

/**
 * The subject of a rule's sentence. An overview is called after the collection or component that it describes. `name`
 * is the element that the finding is about, if there is one.
 */
function subjectOf(rule: Rule, name: string | undefined): string {
  const names = name ? [name] : namesOf(rule.place);
  const [first = ''] = names;
  if (/^(did|archdesc|c)$/.test(first)) {
    const isCollection =
      name === 'archdesc' ||
      rule.place.every(
        (path) => path[0]?.names.join() === 'archdesc' && !path.some((step) => step.names.includes('c')),
      );
    return isCollection ? 'The collection' : name ? 'This component' : 'Each component';
  }
  if (first === 'eadheader' || first === 'ead') return `The ${lowerName(first)}`;
  const label = rule.kind === 'needs' || rule.kind === 'once' ? undefined : rule.label;
  const noun = names.length > 3 || !first ? 'part of this kind' : either([...new Set(names.map(nounFor))]);
  const own = label ?? `${isPlural(noun) ? 'the' : name ? 'this' : 'each'} ${noun}`;
  return own.charAt(0).toUpperCase() + own.slice(1);
}

/** Whether a noun phrase takes a verb in the plural, as "bulk dates" does and "note on accruals" does not. */
export function isPlural(phrase: string): boolean {
  const head = itemAt(phrase.split(/ (?:of|on|in|for|among|with|to|that|under) |,/), 0);
  return /[^sui]s$/.test(head) && !/\b(series|each|this|an?)\b/i.test(head);
}

/** Some attributes have a name that is no noun, such as "When it opens". */
const isNoun = (name: string): boolean => !/^(when|where|how|from|to|inside)\b/i.test(name);

/** An attribute in the middle of a sentence: "a normalized date", or "a choice for “When it opens”". */
function anAttribute(name: string): string {
  return isNoun(name) ? withArticle(theAttribute(name).slice('the '.length)) : `a choice for “${name}”`;
}

/** "the era", or "“When it opens”". */
export function theAttribute(name: string): string {
  return isNoun(name)
    ? `the ${/^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1)}`
    : `“${name}”`;
}

function listOfValues(values: readonly string[]): string {
  return values.length > MOST_NAMED
    ? `one of the ${values.length} listed terms, such as “${values[0]}”`
    : either(values.map((value) => `“${value}”`));
}

const statementsOf = remembered<Rule, Map<string | undefined, string>>(() => new Map());

/** What all the findings of a rule have in common, as a sentence. */
export function titleOfRule(id: string, { rules }: Profile): string | undefined {
  const rule = rules.get(id);
  return rule ? statementOf(rule) : GRAMMAR_TITLES[id];
}

/** What a rule asks for, as a sentence about `node`, or one that fits every finding of it. */
export function statementOf(rule: Rule, node?: Node): string {
  if (rule.message) return rule.message;
  const statements = statementsOf(rule);
  const name = node && stepName(node);
  let statement = statements.get(name);
  if (statement === undefined) {
    statement = stated(rule, subjectOf(rule, name));
    statements.set(name, statement);
  }
  return statement;
}

function stated(rule: Rule, subject: string): string {
  const must = rule.severity === 'error' ? 'must' : 'should';
  const needs = rule.severity !== 'error' ? 'should have' : isPlural(subject) ? 'need' : 'needs';
  const attribute = attributeName(namesOf(rule.place)[0] ?? '', rule.attribute ?? '');
  const length = `be at most ${rule.maxLength?.toLocaleString('en')} characters long`;
  const form = rule.allowed.length
    ? `be ${listOfValues(rule.allowed)}`
    : rule.maxLength
      ? length
      : 'have the form that the guideline gives';
  switch (rule.kind) {
    case 'needs':
      return `${subject} ${needs} ${(rule.min ?? 1) > 1 ? `at least ${rule.min} of these: ${thingOf(rule)}` : withArticle(thingOf(rule))}.`;
    case 'once':
      return `${subject} ${must} have only one ${thingOf(rule)}.`;
    case 'never':
      return rule.attribute
        ? `${subject} ${must} not have ${anAttribute(attribute)}.`
        : `${subject} ${must} not be used here.`;
    case 'order': {
      const parts = rule.order.flatMap((part) => namesOf(parseSelector(part)).slice(0, 1).map(plainName));
      return `${subject} ${must} have ${isPlural(subject) ? 'their' : 'its'} parts in this order: ${[...new Set(parts)].join(', ')}.`;
    }
    case 'attribute': {
      const marc = rule.marc ? `, or the MARC field ${either(rule.marc)}` : '';
      if (!rule.optional && !rule.allowed.length) return `${subject} ${needs} ${anAttribute(attribute)}.`;
      return `For ${subject.charAt(0).toLowerCase()}${subject.slice(1)}, ${theAttribute(attribute)} ${must} ${form}${marc}.`;
    }
    default:
      return `${subject} ${must} ${form}.`;
  }
}

/** The sentence that quotes a line in a message. Undefined for a part without words, or with parts of its own. */
export function quoting(node: Node): string | undefined {
  const words = node.inlineContent ? plainText(node) : '';
  return words ? `This reads ${quote(words)}.` : undefined;
}
