import type { Attrs, Node } from 'prosemirror-model';
import { isTellingLabel } from '../../../description/labels.ts';
import { isScript } from '../../../description/languages.ts';
import { AUDIENCE, effectOf, readsItsText } from '../../../description/statements.ts';
import { areAlike, type Surroundings } from '../../../description/surroundings.ts';
import { isBlank, plainText } from '../../../document/describe.ts';
import { nameOf, ruleOf } from '../../../document/element.ts';
import type { FileFacts } from '../../../document/file-facts.ts';
import { valueOf } from '../../../document/selector.ts';
import { attributeName, valueName } from '../../../ead/attribute-names.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { quote } from '../../../ead/wording.ts';
import { answer, type Fix, fixUnless } from '../../finding.ts';
import { splittingLanguage } from '../../fixes/languages.ts';
import { accepts } from './accepts.ts';
import { infer } from '../infer.ts';
import { attributeIn, withValue } from '../link-attributes.ts';
import type { Rule } from '../profile.ts';
import type { RuleOfKind } from '../rule.ts';
import { isPlural, quoting, statementOf, theAttribute } from '../statement.ts';
import type { Fault, Visit } from '../visit.ts';

/** Attributes that say what an element is to the finding aid around it, and so do not belong in a citation of another. */
const OF_THIS_UNIT = /^(label|encodinganalog|datechar|type|era|calendar|role)$/;

const isOutOfPlace = ({ node, rule, around }: Visit, name: string): boolean =>
  around.isCited && OF_THIS_UNIT.test(name) && !ruleOf(node)?.linkType && !/archref|bibref/.test(rule.at);

/**
 * The flavor that names the attributes of `node`. Only a link's names differ, so `file` is read only for a link, and the
 * findings of other elements hold in any file.
 */
const flavourFor = (node: Node, file: FileFacts): Flavour => (ruleOf(node)?.linkType ? file.flavour : 'dtd');

interface KnownFault {
  readonly attrs: Attrs;
  readonly around: Surroundings;
  readonly fault: Fault | undefined;
}

/** The last fault that each rule found in an analog. A long list can have the same one thousands of times in a row. */
const lastFaults = new WeakMap<Rule, KnownFault>();

export function hasAcceptedValue(rule: RuleOfKind<'attribute'>, node: Node): boolean {
  const value = valueOf(node, rule.attribute)?.trim();
  return value ? accepts(rule, value) : !!rule.optional;
}

export function checkAttribute(visit: Visit, rule: RuleOfKind<'attribute'>): void {
  const { node, around, report } = visit;
  if (hasAcceptedValue(rule, node) || isOutOfPlace(visit, rule.attribute)) return;
  const last = lastFaults.get(rule);
  const isKnown = last?.attrs === node.attrs && areAlike(last.around, around);
  const fault = isKnown ? last.fault : attributeFault(visit, rule);
  if (!isKnown && rule.attribute === 'encodinganalog' && !readsItsText(node))
    lastFaults.set(rule, { attrs: node.attrs, around, fault });
  if (fault) report(fault);
}

function attributeFault({ node, file, profile, around }: Visit, rule: RuleOfKind<'attribute'>): Fault | undefined {
  const name = rule.attribute;
  const old = valueOf(node, name)?.trim();
  const flavour = flavourFor(node, file);
  const actual = attributeIn(node, name, flavour);
  const grammar = ruleOf(node)?.attributes[flavour].get(actual);
  if (!grammar) return undefined;
  // An attribute that is derived from the element's text is not asked for while the element is blank.
  if (/^(normal|langcode|scriptcode)$/.test(name) && isBlank(node)) return undefined;
  if (name === 'langcode' && nameOf(node) === 'language' && isScript(node)) return undefined;
  const split = /^(langcode|scriptcode)$/.test(name) ? splittingLanguage(node) : undefined;
  if (split) {
    const detail = `${quote(plainText(node))} names several languages.`;
    return { detail, message: `${detail} Tag each by itself, so that each has its own code.`, fix: split };
  }
  const { value, kind = 'question', reason } = infer(node, rule, profile, around) ?? {};
  const fix: Fix | undefined = value
    ? {
        label: `Set ${grammar.values ? valueName(value) : quote(value)}`,
        kind,
        reason,
        change: (element) => withValue(element, name, value, flavour),
      }
    : undefined;
  const called = theAttribute(attributeName(nameOf(node), name));
  const found = old
    ? `${called.charAt(0).toUpperCase()}${called.slice(1)} ${isPlural(called) ? 'are' : 'is'} ${quote(old)}.`
    : name === 'encodinganalog'
      ? undefined
      : quoting(node);
  const shown = value && (grammar.values ? quote(valueName(value)) : quote(value));
  const advice = shown
    ? `${kind === 'question' ? 'If that is true here, set' : 'Set'} it to ${shown}.`
    : reason
      ? `${reason} Choose what is true here.`
      : `${old ? 'Correct it' : 'Fill it in'} in the form.`;
  // A normalized date that is missing means that the words of the date cannot be read.
  const isLack = !old && !value && name !== 'normal';
  return { attribute: actual, detail: found, message: `${statementOf(rule, node)} ${advice}`, fix, isLack };
}

/** Attributes that tell readers nothing, and so can go unasked if the element states the same without them. */
const TECHNICAL = /^(encodinganalog|\w+encoding)$/;

/** The change that removes an attribute. None is offered that would show readers what is for staff. */
function removal({ node, file, around }: Visit, name: string, old: string): Fix | undefined {
  const change = (element: Node): Node => withValue(element, name, undefined, file.flavour);
  const { verdict, fact } = effectOf(node, name, undefined, around);
  if (fact === AUDIENCE) return undefined;
  if (
    verdict === 'contradicts' ||
    /^(entityref|href|target|authfilenumber)$/.test(name) ||
    (name === 'label' && isTellingLabel(node))
  )
    return answer('Remove it', `Nothing else says ${quote(old)}.`, change);
  return fixUnless(
    (verdict === 'doubtful' || !TECHNICAL.test(name)) && `${quote(old)} is not kept.`,
    'Remove it',
    change,
  );
}

export function checkNoAttribute(visit: Visit, name: string): void {
  const { node, rule, file, report } = visit;
  const old = valueOf(node, name);
  if (old === undefined) return;
  const message = `${statementOf(rule, node)} Remove ${quote(old)}.`;
  report({ attribute: attributeIn(node, name, flavourFor(node, file)), message, fix: removal(visit, name, old) });
}
