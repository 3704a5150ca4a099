import type { Node } from 'prosemirror-model';
import { attribute, attributesOf, type Attribute, type IdUse } from '../document/element.ts';
import type { FileFacts } from '../document/file-facts.ts';
import { attributeName } from '../ead/attribute-names.ts';
import type { AttributeRule } from '../ead/attribute-table.ts';
import { plainName } from '../ead/element-names.ts';
import { FLAVOUR_NAMES, type Flavour } from '../ead/flavour.ts';
import type { ElementRule } from '../ead/grammar.ts';
import { respellNormalDate } from '../ead/normal-date.ts';
import { collapse, isValidValue, toIdentifier, toToken, toUri } from '../ead/values.ts';
import { either, lowerName, quote, withArticle } from '../ead/wording.ts';
import { error, RULES, type Reporter } from './finding.ts';

/** Whether an attribute outside the grammar is one that XML or XML Schema allows anyway. */
export function isBuiltIn({ name, value, unbound }: Attribute, rule: ElementRule, flavour: Flavour): boolean {
  if (name === 'xmlns:xml') return true;
  if (flavour === 'dtd' || unbound) return false;
  if (name === 'xsi:type') return rule.name !== 'ead' && value.trim().replace(/^.*:/, '') === rule.name;
  return /^(xmlns(:|$)|xsi:(schemaLocation|noNamespaceSchemaLocation)$)/.test(name);
}

function reportUnknown(found: Attribute, rule: ElementRule, pos: number, flavour: Flavour, report: Reporter): void {
  const { name, written = name } = found;
  const other: Flavour = flavour === 'dtd' ? 'schema' : 'dtd';
  const owner = rule.name === 'unitdate' ? 'A date' : plainName(rule.name);
  if (found.unbound && flavour === 'schema') {
    const message = `${owner} has “${written}”, but its prefix is not declared. To fix this, export it as EAD with a namespace or with a DOCTYPE.`;
    report(error(RULES.namespace, pos, message, name));
  } else if (rule.attributes[other].has(name) || /^(xmlns(:|$)|xsi:)/.test(name)) {
    const message =
      `${owner} has “${written}”, which ${FLAVOUR_NAMES[flavour]} cannot have. ` +
      'To fix this, export it as EAD with a namespace or with a DOCTYPE.';
    report(error(RULES.namespace, pos, message, name));
  } else {
    const message = `${owner} has an attribute that EAD does not give it: “${written}”, with the value ${quote(found.value)}.`;
    report(error(RULES.unknownAttribute, pos, message, name));
  }
}

function advice(value: string, rule: AttributeRule, flavour: Flavour): string {
  if (rule.type === 'choice') return `is not one of the choices. Use ${either(rule.values!)}`;
  if (!value.trim()) return 'is empty. Fill it in or remove it';
  if (rule.type === 'token')
    return `must be one word, without spaces or most punctuation. Try “${toToken(value, flavour)}”`;
  if (rule.type === 'uri') return `has characters that an address cannot hold. Try “${toUri(value)}”`;
  if (rule.type !== 'date') return `must be one word that starts with a letter. Try “${toIdentifier(value, flavour)}”`;
  const better = respellNormalDate(value);
  return `is not in the required form. ${better ? `Write “${better}”` : 'Write it like 1923, 1923-05-14 or 1901/1910'}`;
}

const subjectOf = ({ name, value }: Attribute, rule: ElementRule): string =>
  `${attributeName(rule.name, name)} ${value.trim() ? `${quote(value)} ` : ''}of this ${lowerName(rule.name)}`;

/** Checks the attributes of the element at `pos`, and adds its ids and references to `uses`. */
export function checkAttributes(
  node: Node,
  rule: ElementRule,
  pos: number,
  { flavour, doctype }: FileFacts,
  report: Reporter,
  uses: IdUse[],
): void {
  const rules = rule.attributes[flavour];
  for (const found of attributesOf(node)) {
    const { name, value } = found;
    const attributeRule = found.unbound ? undefined : rules.get(name);
    if (!attributeRule) {
      if (!isBuiltIn(found, rule, flavour)) reportUnknown(found, rule, pos, flavour, report);
    } else if (found.unknownEntity) {
      const message = `${subjectOf(found, rule)} uses “&${found.unknownEntity};”, and nothing says what that stands for.`;
      report(error(RULES.undeclaredEntity, pos, message, name));
    } else if (!isValidValue(name, attributeRule, value, flavour)) {
      const id = attributeRule.type === 'date' ? RULES.dateForm : RULES.attributeValue;
      report(error(id, pos, `${subjectOf(found, rule)} ${advice(value, attributeRule, flavour)}.`, name));
    } else if (attributeRule.type === 'entity') {
      if (doctype?.entities.get(collapse(value, flavour))?.notation) continue;
      const message = `${subjectOf(found, rule)} is a name that the file does not define. Remove it, and give the link an address.`;
      report(error(RULES.undeclaredEntity, pos, message, name));
    } else if (attributeRule.type.startsWith('id')) {
      for (const id of collapse(value, flavour).split(' ')) if (id) uses.push({ id, pos, attribute: name });
    }
  }
  for (const name of rule.requiredAttributes[flavour]) {
    if (attribute(node, name) !== undefined) continue;
    const message = `${plainName(rule.name)} needs ${withArticle(attributeName(rule.name, name).toLowerCase())}.`;
    report(error(RULES.missingAttribute, pos, message, name));
  }
}
