import type { Node } from 'prosemirror-model';
import { isDateElement, readingOf, valuesFor } from '../../document/dating.ts';
import { plainText } from '../../document/describe.ts';
import { attribute, isComponent, nameOf, ruleOf, withAttribute } from '../../document/element.ts';
import { containing } from '../../document/large/stretches.ts';
import { selectFirst, valueOf } from '../../document/selector.ts';
import { CODE_LISTS } from '../../ead/codes.ts';
import { linkAttribute, type Flavour } from '../../ead/flavour.ts';
import type { Profile } from './profile.ts';
import type { RuleOfKind } from './rule.ts';

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    png: 'image/png',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    mov: 'video/quicktime',
    mpg: 'video/mpeg',
    mp4: 'video/mp4',
    mp3: 'audio/mpeg',
    htm: 'text/html',
    html: 'text/html',
    xml: 'text/xml',
    pdf: 'application/pdf',
    doc: 'application/msword',
  }),
);

/** A value for an attribute, and whether it follows from the finding aid and the rule alone. */
export interface Inference {
  readonly value: string;
  readonly certain: boolean;
}

const certainly = (value: string | undefined): Inference | undefined => (value ? { value, certain: true } : undefined);

function languageCode(name: string): string | undefined {
  const wanted = name.toLowerCase().replace(/[\s.,;]+$/, '');
  return CODE_LISTS.get('langcode')!.find((language) => language.name.toLowerCase().split('; ').includes(wanted))?.code;
}

/** A `language` element with its code updated, if its text was retyped from `before` to name another language. */
export function withLanguageFollowed(node: Node, before: Node): Node {
  if (nameOf(node) !== 'language' || !attribute(node, 'langcode')) return node;
  const code = languageCode(plainText(node));
  return code && code !== languageCode(plainText(before)) ? withAttribute(node, 'langcode', code) : node;
}

const listsFiles = containing((node) => isComponent(node) && /file|item/.test(attribute(node, 'level') ?? ''));

function listType(node: Node): string {
  const has = (selector: string): boolean => selectFirst({ node, pos: 0 }, selector) !== undefined;
  if (!has('c[@level~series|grp|fonds]')) return has('c') ? 'in-depth' : 'combined';
  return listsFiles(node) ? 'combined' : 'analyticover';
}

/** The value for a rule's attribute: derived from the element's content where possible, or else the rule's default. */
export function infer(node: Node, rule: RuleOfKind<'attribute'>, profile: Profile): Inference | undefined {
  const name = rule.attribute;
  if (isDateElement(node) && (name === 'normal' || name === 'certainty'))
    return certainly(valuesFor(node, profile.dates)[name]);
  if (isDateElement(node) && name === 'type' && rule.allowed.includes('bulk')) {
    const reading = readingOf(node);
    return certainly(
      (reading.kind === 'date' ? reading.bulk : /^\W*bulk/i.test(node.textContent)) ? 'bulk' : 'inclusive',
    );
  }
  if (name === 'langcode' && nameOf(node) === 'language') return certainly(languageCode(plainText(node)));
  if (
    name === 'scriptcode' &&
    /^(eng|fre|ger|spa|ita|por|dut|lat|dan|swe|nor)$/i.test(attribute(node, 'langcode') ?? '')
  )
    return certainly('Latn');
  if (name === 'role' && ruleOf(node)?.linkType)
    return certainly(MEDIA_TYPES.get(/\.(\w+)$/.exec(valueOf(node, 'href') ?? '')?.[1]?.toLowerCase() ?? ''));
  if (name === 'type' && nameOf(node) === 'dsc' && !rule.default) return certainly(listType(node));
  if (name === 'level' && isComponent(node))
    return { value: node.children.some(isComponent) ? 'series' : 'file', certain: false };
  return rule.default === undefined ? undefined : { value: rule.default, certain: !rule.confirm };
}

/** The name that an attribute has in this file. Rules use the DTD's names, and links differ in EAD with a namespace. */
export function attributeIn(node: Node, name: string, flavour: Flavour): string {
  return ruleOf(node)?.linkType ? linkAttribute(name, flavour) : name;
}

/** `node` with an attribute that is named and spelled as in the DTD. */
export function withValue(node: Node, name: string, value: string | undefined, flavour: Flavour): Node {
  const actual = attributeIn(node, name, flavour);
  const rule = ruleOf(node)?.attributes[flavour].get(actual);
  if (!rule) return node;
  return withAttribute(
    node,
    actual,
    rule.values?.find((choice) => choice.toLowerCase() === value?.toLowerCase()) ?? value,
  );
}
