import type { Node } from 'prosemirror-model';
import { itemAt } from '../../document/item-at.ts';
import { remembered } from '../../document/large/remembered.ts';
import { parseSelector, stepName, type Selector } from '../../document/selector.ts';
import { attributeName } from '../../ead/attribute-names.ts';
import { plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { either, lowerName, withArticle } from '../../ead/wording.ts';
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
  if (/^(did|archdesc|c)$/.test(first))
    return rule.place[0]?.[0]?.names[0] === 'archdesc' ? 'The collection' : 'A component';
  if (first === 'eadheader' || first === 'ead') return `The ${lowerName(first)}`;
  const label = rule.kind === 'needs' || rule.kind === 'once' ? undefined : rule.label;
  const own =
    label ??
    `${name ? 'this' : 'each'} ${names.length > 3 || !first ? 'such element' : either([...new Set(names.map(nounFor))])}`;
  return own.charAt(0).toUpperCase() + own.slice(1);
}

function listOfValues(values: readonly string[]): string {
  return values.length > MOST_NAMED
    ? `one of the ${values.length} listed terms, such as “${values[0]}”`
    : either(values.map((value) => `“${value}”`));
}

const statementsOf = remembered<Rule, Map<string | undefined, string>>(() => new Map());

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
  const [must, needs] = rule.severity === 'error' ? ['must', 'needs'] : ['should', 'should have'];
  const called = (attribute: string): string => attributeName(namesOf(rule.place)[0] ?? '', attribute).toLowerCase();
  const form = rule.allowed.length
    ? `be ${listOfValues(rule.allowed)}`
    : rule.maxLength
      ? `be at most ${rule.maxLength.toLocaleString('en')} characters long`
      : 'have the prescribed form';
  switch (rule.kind) {
    case 'needs':
      return `${subject} ${needs} ${(rule.min ?? 1) > 1 ? `at least ${rule.min} of: ${thingOf(rule)}` : withArticle(thingOf(rule))}.`;
    case 'once':
      return `${subject} ${must} have only one ${thingOf(rule)}.`;
    case 'never':
      return rule.attribute
        ? `${subject} ${must} not have ${withArticle(called(rule.attribute))} here.`
        : `${subject} ${must} not be used here.`;
    case 'order':
      return `${subject} ${must} have its parts in this order: ${[...new Set(rule.order.map((part) => plainName(namesOf(parseSelector(part))[0]!)))].join(', ')}.`;
    case 'attribute':
      if (rule.optional)
        return `The ${called(rule.attribute)} of ${subject.charAt(0).toLowerCase()}${subject.slice(1)} ${must} ${form}.`;
      return `${subject} ${needs} ${rule.allowed.length ? `${rule.allowed.length > MOST_NAMED ? 'as its' : 'the'} ${called(rule.attribute)} ${listOfValues(rule.allowed)}` : withArticle(called(rule.attribute))}${rule.marc ? `, or the MARC field ${either(rule.marc)}` : ''}.`;
    default:
      return `${subject} ${must} ${form}.`;
  }
}
