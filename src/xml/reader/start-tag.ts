import type { Attribute } from '../../document/element.ts';
import { XLINK_NAMESPACE, XSI_NAMESPACE } from '../../ead/flavour.ts';
import type { Entities } from '../entities.ts';
import type { Scanner } from './scanner.ts';

/** Prefix to namespace, with '' for the default one. */
export type Namespaces = ReadonlyMap<string, string>;

export interface StartTag {
  readonly written: string;
  readonly prefix: string;
  readonly local: string;
  /** '' for no namespace; undefined if the prefix is not declared. */
  readonly namespace: string | undefined;
  readonly attributes: readonly Attribute[];
  readonly inStartTag: string;
  readonly selfClosing: boolean;
  /** What is in scope inside the element. The same object as outside unless the tag declares something. */
  readonly namespaces: Namespaces;
}

/** The prefixes by which the document names attributes in these namespaces. */
export const STANDARD_PREFIXES: Namespaces = new Map([
  ['xlink', XLINK_NAMESPACE],
  ['xsi', XSI_NAMESPACE],
]);

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return colon > 0 ? [name.slice(0, colon), name.slice(colon + 1)] : ['', name];
}

/** `outer` with the declarations among `attributes`. */
export function declaredIn(attributes: readonly Attribute[], outer: Namespaces): Namespaces {
  let inner: Map<string, string> | undefined;
  for (const { name, value } of attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    inner ??= new Map(outer);
    inner.set(name.slice(6), value);
  }
  return inner ?? outer;
}

/** An attribute as nearly all are written. Any other is read step by step, so that a fault can be named. */
const PLAIN_ATTRIBUTE = /([ \t\r\n]+)([a-z][a-z:]*)(="([^"<&\t\r\n]*)")/y;

/** At `<`: reads a start tag. */
export function readStartTag(scanner: Scanner, outer: Namespaces, entities: Entities): StartTag {
  const start = scanner.at++;
  const written =
    scanner.name() ?? scanner.fail('A “<” stands here by itself. In XML it must be written “&lt;”.', start);
  const attributes: Attribute[] = [];
  for (let plain = scanner.match(PLAIN_ATTRIBUTE); plain; plain = scanner.match(PLAIN_ATTRIBUTE)) {
    const [, space, name = '', raw, value = ''] = plain;
    if (attributes.some((other) => other.name === name)) {
      scanner.at = plain.index;
      break;
    }
    attributes.push({ name, value, space, raw });
  }
  let space = scanner.space();
  for (; !scanner.sees('>') && !scanner.sees('/>'); space = scanner.space()) {
    const at = scanner.at;
    if (scanner.done) scanner.fail(`The file ends in the middle of the tag <${written}>.`, start);
    const name = scanner.name() ?? scanner.fail(`The tag <${written}> is not closed properly: “>” is expected here.`);
    if (!space) scanner.fail(`A space is missing before “${name}” in the tag <${written}>.`, at);
    if (attributes.some((other) => other.name === name)) scanner.fail(`The tag <${written}> has “${name}” twice.`, at);
    attributes.push(readValue(scanner, name, space, entities));
  }
  const selfClosing = scanner.eat('/');
  scanner.at++;
  const namespaces = declaredIn(attributes, outer);
  const [prefix, local] = splitName(written);
  return {
    written,
    prefix,
    local,
    namespace: namespaces.get(prefix) ?? (prefix ? undefined : ''),
    attributes: attributes.map((attribute) => withStandardPrefix(attribute, namespaces)),
    inStartTag: space,
    selfClosing,
    namespaces,
  };
}

function readValue(scanner: Scanner, name: string, space: string, entities: Entities): Attribute {
  const start = scanner.at;
  if (!scanner.match(/[ \t\r\n]*=[ \t\r\n]*/y)) scanner.fail(`“${name}” needs an equals sign and a value.`);
  const valueStart = scanner.at + 1;
  const literal = scanner.quoted() ?? scanner.fail(`The value of “${name}” needs quotation marks around it.`);
  let unknownEntity: string | undefined;
  const value = entities.attributeValue(literal, scanner, valueStart, (entity) => {
    unknownEntity = entity;
  });
  const attribute = { name, value, space, raw: scanner.text.slice(start, scanner.at) };
  return unknownEntity ? { ...attribute, unknownEntity } : attribute;
}

function withStandardPrefix(attribute: Attribute, namespaces: Namespaces): Attribute {
  if (!attribute.name.includes(':')) return attribute;
  const [prefix, local] = splitName(attribute.name);
  for (const [standard, namespace] of STANDARD_PREFIXES) {
    if (prefix && namespaces.get(prefix) === namespace) {
      return { ...attribute, name: `${standard}:${local}`, written: attribute.name };
    }
  }
  return STANDARD_PREFIXES.has(prefix) ? { ...attribute, unbound: true } : attribute;
}
