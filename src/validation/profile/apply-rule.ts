import type { Attrs, Node } from 'prosemirror-model';
import { childrenOf, isBlank, kindName, plainText } from '../../document/describe.ts';
import { withPath, withText } from '../../document/edits/adding.ts';
import {
  createElement,
  isComponent,
  isElement,
  nameOf,
  promptOf,
  ruleOf,
  withContent,
  type EntityStatus,
  type Placed,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { remembered } from '../../document/large/remembered.ts';
import { condensed } from '../../document/large/stretches.ts';
import { kindOf } from '../../document/schema.ts';
import { parseSelector, select, selectFirst, toPattern, valueOf, type Path } from '../../document/selector.ts';
import { attributeName, valueName } from '../../ead/attribute-names.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { lowerName, quote } from '../../ead/wording.ts';
import { CHECKS } from '../checks/index.ts';
import type { Fix } from '../finding.ts';
import { attributeIn, infer, withValue } from './infer.ts';
import { firstOutOfOrder, inOrder } from './ordering.ts';
import type { Demand, Rule, RuleOfKind } from './rule.ts';
import { statementOf, thingOf } from './statement.ts';
import type { Check, Fault, Visit } from './visit.ts';

/** Applies a rule of one kind. `rule` is the visit's own rule, with the type of that kind. */
type KindCheck<Kind extends Demand['kind']> = (visit: Visit, rule: RuleOfKind<Kind>) => void;

/** Attributes that only say how the finding aid maps to something else, so that a wrong value can be replaced unasked. */
const TECHNICAL = /^(encodinganalog|\w+encoding|altrender)$/;

/** An element that is empty or holds only spaces does not meet a requirement. A heading alone is not content. */
function isFilled(node: Node): boolean {
  if (node.isText) return node.textContent.trim() !== '';
  if (kindOf(node) === 'entity' || isComponent(node) || valueOf(node, 'href') || valueOf(node, 'target')) return true;
  return node.children.some((child) => nameOf(child) !== 'head' && isFilled(child));
}

const hidesContent = (node: Node): boolean =>
  condensed(node).some((child) => kindOf(child) === 'entity' && (child.attrs.status as EntityStatus) !== 'resolved');

/** The deepest element that exists on the way along `path`. */
function furthestAlong(start: Placed, path: Path): Placed {
  for (let length = path.length - 1; length > 0; length--) {
    const found = selectFirst(start, [path.slice(0, length)]);
    if (found) return found;
  }
  return start;
}

const needs: KindCheck<'needs'> = ({ node, pos, file, report }, rule) => {
  const selector = parseSelector(rule.needs);
  const counts = (placed: Placed): boolean =>
    !!rule.mayBeEmpty || (isFilled(placed.node) && promptOf(placed.node) === undefined);
  const first = rule.min ? undefined : selectFirst({ node, pos }, selector);
  if (first && counts(first)) return;
  const found = select({ node, pos }, selector);
  const filled = found.filter(counts);
  if (filled.length >= (rule.min ?? 1)) return;
  const path = itemAt(selector, 0);
  const parent = furthestAlong({ node, pos }, path);
  // What is needed may be in an entity whose file is not at hand.
  if (hidesContent(parent.node) || hidesContent(node)) return;
  const thing = thingOf(rule);
  const text = rule.default ?? '';
  const blank = found.find((placed) => !filled.includes(placed));
  if (blank) {
    const fix: Fix | undefined = text
      ? { label: `Write ${quote(text)}`, safe: !rule.confirm, change: (empty) => withText(empty, text) }
      : undefined;
    return report({ pos: blank.pos, message: `${statementOf(rule, node)} Fill it in.`, fix });
  }
  const name = itemAt(path, -1).names[0]!;
  if (
    !text &&
    parent.node.isTextblock &&
    parent.node.childCount === 1 &&
    parent.node.child(0).isText &&
    ruleOf(parent.node)?.allows(name) &&
    !/date$/.test(name)
  ) {
    const change = (line: Node): Node => withContent(line, createElement(name, line.content, { inline: true }));
    return report({
      pos: parent.pos,
      message: `${statementOf(rule, node)} Tag the text as one.`,
      fix: { label: `Tag it as ${lowerName(name)}`, safe: false, change },
    });
  }
  const fix: Fix = {
    label: text ? `Add ${quote(text)}` : `Add ${thing.length > 24 ? 'it' : thing}`,
    safe: text !== '' && !rule.confirm,
    target: pos,
    reveals: text ? undefined : [path],
    change: (outer) => withPath(outer, path, text, file.flavour),
  };
  report({ pos: parent.pos, message: `${statementOf(rule, node)} Add it.`, fix });
};

const once: KindCheck<'once'> = ({ node, pos, report }, rule) => {
  // Most components have only their overview, and one child cannot be there twice.
  if (node.childCount === 1 && isElement(node.child(0)) && !rule.once.includes('/')) return;
  for (const extra of select({ node, pos }, rule.once).slice(1)) {
    report({ pos: extra.pos, message: `${statementOf(rule, node)} Merge this with the first, or delete it.` });
  }
};

const never: Check = ({ node, rule, file, report }) => {
  const name = rule.attribute;
  if (!name) return report({ message: `${statementOf(rule, node)} Remove it, or change it into another kind.` });
  if (valueOf(node, name) === undefined) return;
  const fix: Fix = {
    label: 'Remove it',
    safe: TECHNICAL.test(name),
    change: (old) => withValue(old, name, undefined, file.flavour),
  };
  report({ attribute: attributeIn(node, name, file.flavour), message: `${statementOf(rule, node)} Remove it.`, fix });
};

const order: KindCheck<'order'> = ({ node, pos, report }, rule) => {
  const found = firstOutOfOrder(node, rule.order);
  if (!found) return;
  const children = childrenOf({ node, pos });
  const late = itemAt(children, found[0]);
  const early = itemAt(children, found[1]);
  const alike = kindName(late.node) === kindName(early.node);
  const called = (part: Placed): string => (alike ? quote(plainText(part.node)) : kindName(part.node));
  const fix: Fix = { label: 'Put in order', safe: true, target: pos, change: (parent) => inOrder(parent, rule.order) };
  report({
    pos: late.pos,
    detail: `${called(late)} belongs before ${called(early)}.`,
    message: 'Move it there.',
    fix,
  });
};

const patterns = new Map<string, RegExp>();

function matches(source: string, text: string): boolean {
  let pattern = patterns.get(source);
  if (!pattern) {
    pattern = toPattern(source);
    patterns.set(source, pattern);
  }
  return pattern.test(text);
}

const comparable = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s:.]+$/, '')
    .trim();

const comparables = remembered((values: readonly string[]) => new Set(values.map(comparable)));

/** Whether a value or a text is one that `rule` accepts. Letter case and a closing colon or period do not count. */
export function accepts({ allowed, pattern, avoid, maxLength }: Rule, text: string): boolean {
  if (allowed.length && !allowed.includes(text) && !comparables(allowed).has(comparable(text))) return false;
  return (
    (!pattern || matches(pattern, text)) && !(avoid && matches(avoid, text)) && !(maxLength && text.length > maxLength)
  );
}

/**
 * The last fault that each rule found in a technical attribute. It is reused, since a long list can have the same fault
 * thousands of times in a row.
 */
const lastFaults = new WeakMap<Rule, { attrs: Attrs; flavour: Flavour; fault: Fault | undefined }>();

const attribute: KindCheck<'attribute'> = (visit, rule) => {
  const { node, file, report } = visit;
  const value = valueOf(node, rule.attribute)?.trim();
  if (value ? accepts(rule, value) : rule.optional) return;
  const last = lastFaults.get(rule);
  const known = last?.attrs === node.attrs && last.flavour === file.flavour;
  const fault = known ? last.fault : attributeFault(visit, rule, value);
  if (!known && TECHNICAL.test(rule.attribute))
    lastFaults.set(rule, { attrs: node.attrs, flavour: file.flavour, fault });
  if (fault) report(fault);
};

function attributeFault(
  { node, file: { flavour }, profile }: Visit,
  rule: RuleOfKind<'attribute'>,
  value: string | undefined,
): Fault | undefined {
  const name = rule.attribute;
  const actual = attributeIn(node, name, flavour);
  const grammar = ruleOf(node)?.attributes[flavour].get(actual);
  if (!grammar) return undefined;
  // An attribute that is derived from the element's text is not asked for while the element is blank.
  if (/^(normal|langcode|scriptcode)$/.test(name) && isBlank(node)) return undefined;
  const guess = infer(node, rule, profile);
  const fix: Fix | undefined =
    guess && accepts(rule, guess.value)
      ? {
          label: `Set ${grammar.values ? valueName(guess.value) : quote(guess.value)}`,
          safe: guess.certain && (!value || TECHNICAL.test(name)),
          change: (old) => withValue(old, name, guess.value, flavour),
        }
      : undefined;
  const detail = value && `The ${attributeName(nameOf(node), name).toLowerCase()} is ${quote(value)}.`;
  return { attribute: actual, detail, message: `${statementOf(rule, node)} ${value ? 'Change' : 'Set'} it.`, fix };
}

const text: Check = ({ node, rule, report }) => {
  const words = plainText(node);
  if (!words || accepts(rule, words)) return;
  const [only] = rule.allowed;
  const replaceable = only && node.childCount === 1 && (rule.allowed.length === 1 || rule.default);

  const wording = replaceable ? (rule.default ?? only) : undefined;
  const fix: Fix | undefined = wording
    ? { label: `Write ${quote(wording)}`, safe: false, change: (line) => withText(line, wording) }
    : undefined;
  report({
    detail: rule.maxLength
      ? `This has ${words.length.toLocaleString('en')} characters.`
      : `This reads ${quote(words)}.`,
    message: `${statementOf(rule, node)} Reword it.`,
    fix,
  });
};

/** Applies the visit's rule to its element. */
export function applyRule(visit: Visit): void {
  const { rule } = visit;
  switch (rule.kind) {
    case 'needs':
      return needs(visit, rule);
    case 'once':
      return once(visit, rule);
    case 'never':
      return never(visit);
    case 'order':
      return order(visit, rule);
    case 'attribute':
      return attribute(visit, rule);
    case 'text':
      return text(visit);
    case 'check':
      return CHECKS[rule.check]!(visit);
  }
}
