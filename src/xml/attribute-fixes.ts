import type { Node } from 'prosemirror-model';
import { isPlaceholder } from '../description/dates/dates.ts';
import { assign, attribute, type Attribute, attributesOf, ruleOf, withAttributes } from '../document/element.ts';
import type { Doctype } from '../document/file-facts.ts';
import { claimId, idsIn } from '../document/ids.ts';
import { attributeName } from '../ead/attribute-names.ts';
import type { AttributeRule } from '../ead/attribute-table.ts';
import { plainName } from '../ead/element-names.ts';
import { FLAVOUR_NAMES, linkAttribute, XLINK_NAMES, XLINK_VALUES, type Flavour } from '../ead/flavour.ts';
import type { ElementRule } from '../ead/grammar.ts';
import { respellNormalDate } from '../ead/normal-date.ts';
import { collapse, isIdentifier, isValidValue, toIdentifier, toToken, toUri } from '../ead/values.ts';

interface AttributeFixes {
  readonly node: Node;
  /** What was changed, beyond the renaming between the DTD and the schema, in words for the user. */
  readonly notes: readonly string[];
  /** Values that the element has no room for. */
  readonly removed: readonly Attribute[];
}

export interface Target {
  readonly flavour: Flavour;
  /** The declarations that `entityref` attributes are resolved against, because they are going away. */
  readonly leaving: Doctype | null;
  /** New names for the ids that are not valid in `flavour`. */
  readonly ids?: ReadonlyMap<string, string>;
}

const DTD_NAMES: ReadonlyMap<string, string> = new Map([...XLINK_NAMES].map(([dtd, xlink]) => [xlink, dtd]));

/** Gives a link attribute the name that it has in `flavour`, unless that is taken. */
function renamed(old: Attribute, node: Node, rule: ElementRule, flavour: Flavour): Attribute {
  const name = rule.linkType ? linkAttribute(DTD_NAMES.get(old.name) ?? old.name, flavour) : old.name;
  if (!rule.attributes[flavour].has(name) || (name !== old.name && attribute(node, name) !== undefined)) return old;
  if (name === old.name && (old.written ?? name) === name && !old.unbound) return old;
  return { name, value: old.value, space: old.space, raw: old.raw, unknownEntity: old.unknownEntity };
}

/** The valid value that `value` plainly means, or undefined. */
function respelled(value: string, rule: AttributeRule, target: Target): string | undefined {
  const { flavour } = target;
  if (rule.type.startsWith('id')) {
    const { ids } = target;
    const parts = rule.type === 'idrefs' ? value.trim().split(/\s+/) : [value.trim()];
    return parts.some((id) => ids?.has(id)) ? parts.map((id) => ids?.get(id) ?? id).join(' ') : undefined;
  }
  if (rule.type === 'uri') return toUri(value);
  if (rule.type === 'date') return respellNormalDate(value);
  if (rule.type === 'token' && /^\s*(box|reel)\s*[/ ]\s*(folder|frame)\s*$/i.test(value))
    return value.trim().replace(/[\s/]+/, '-');
  if (rule.type === 'token') return toToken(value, flavour) || undefined;
  const meaning = (choice: string): string => (XLINK_VALUES.get(choice) ?? choice).toLowerCase();
  return rule.values?.find((choice) => meaning(choice) === meaning(value.trim().toLowerCase()));
}

/**
 * Makes the attributes of one element fit the target, without guessing. What cannot be made to fit stays, if it can.
 */
export function fixAttributes(node: Node, target: Target): AttributeFixes {
  const { flavour, leaving } = target;
  const rule = ruleOf(node);
  const notes: string[] = [];
  const removed: Attribute[] = [];
  const original = attributesOf(node);
  if (!rule || (!original.length && !rule.linkType)) return { node, notes, removed };
  const subject = (name: string): string => `${plainName(rule.name)}: ${attributeName(rule.name, name).toLowerCase()}`;
  let attributes: readonly Attribute[] = original.map((old) => renamed(old, node, rule, flavour));
  const get = (name: string): string | undefined => attributes.find((other) => other.name === name)?.value;
  const href = linkAttribute('href', flavour);

  // Where a link attribute is given under both its DTD name and its XLink name, the one that `flavour` uses stays.
  for (const { name, value } of rule.linkType ? attributes : []) {
    const own = linkAttribute(DTD_NAMES.get(name) ?? name, flavour);
    if (own === name || get(own) === undefined) continue;
    attributes = assign(attributes, name, undefined);
    if (!value.trim() || get(own) === value) continue;
    removed.push({ name, value });
    notes.push(`${subject(name)} was given twice. “${get(own)}” stays, and “${value}” was moved to a comment.`);
  }

  const entityName = get('entityref');
  const file = entityName === undefined ? undefined : leaving?.entities.get(collapse(entityName, 'dtd'))?.systemId;
  if (file !== undefined) {
    attributes = assign(attributes, 'entityref', undefined);
    if (get(href) && get(href) !== file) {
      removed.push({ name: 'entityref', value: file });
      notes.push(`${subject('entityref')} “${file}” was moved to a comment, because the link has an address already.`);
    } else {
      attributes = assign(attributes, href, file);
      notes.push(`${subject('entityref')} “${entityName}” became the address “${file}”.`);
    }
  }

  if (flavour === 'schema' && rule.linkType) {
    if (rule.linkType === 'locator' && get(href) === undefined) {
      const id = get('target')?.trim();
      const address = id ? `#${target.ids?.get(id) ?? id}` : '';
      attributes = assign(attributes, href, address);
      notes.push(`${subject(href)} was set to “${address}”, because EAD with a namespace needs one.`);
    }
    if (get('xlink:type') === undefined) attributes = assign(attributes, 'xlink:type', rule.linkType);
  }

  for (const { name, value, unknownEntity } of attributes) {
    const attributeRule = rule.attributes[flavour].get(name);
    if (!attributeRule || unknownEntity || isValidValue(name, attributeRule, value, flavour)) continue;
    const better = respelled(value, attributeRule, target);
    if (better !== undefined) {
      attributes = assign(attributes, name, better);
      const implied = XLINK_VALUES.get(value) === better || XLINK_VALUES.get(better) === value;
      if (!implied) notes.push(`${subject(name)} “${value}” became “${better}”.`);
    } else if (attributeRule.type === 'date' || (!value.trim() && !attributeRule.required)) {
      attributes = assign(attributes, name, undefined);
      const said = !value.trim() || isPlaceholder(value) || node.textContent.includes(value.trim());
      if (!said) removed.push({ name, value });
      const what = value.trim() ? `“${value}” is not a date that ${FLAVOUR_NAMES[flavour]} accepts` : 'was empty';
      notes.push(`${subject(name)} ${what}, and was ${said ? 'removed' : 'moved to a comment'}.`);
    }
  }

  const same = attributes.length === original.length && attributes.every((other, at) => other === original[at]);
  return { node: same ? node : withAttributes(node, attributes), notes, removed };
}

/** A free, valid name for each id in `doc` that `flavour` does not accept. */
export function renamedIds(doc: Node, flavour: Flavour): Map<string, string> {
  const taken = idsIn(doc);
  const invalid = [...taken].filter((id) => !isIdentifier(id, flavour));
  return new Map(invalid.map((id) => [id, claimId(toIdentifier(id, flavour), taken)]));
}
