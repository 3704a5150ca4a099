import type { Node } from 'prosemirror-model';
import { attributesOf, nameOf, ruleOf, withAttribute, withAttributes, withSpelling } from '../../document/element.ts';
import { ruleNamed } from '../../ead/grammar.ts';
import { isEadName } from '../../ead/version-1.ts';
import { splitName } from '../../xml/reader/start-tag.ts';
import type { Site } from '../walk.ts';
import { filled, itemsOf } from './items.ts';
import { called, note } from './notes.ts';

/** Tags from web pages and home-made tools, each with EAD's element for it and perhaps an attribute and its value. */
const FROM_HTML: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'i em cite': 'emph render italic',
    'b strong': 'emph render bold',
    u: 'emph render underline',
    sub: 'emph render sub',
    sup: 'emph render super',
    br: 'lb',
    a: 'extref',
    ul: 'list type marked',
    ol: 'list type ordered',
    li: 'item',
    'h1 h2 h3 h4 h5 h6': 'head',
    tr: 'row',
    box: 'container type box',
    folder: 'container type folder',
    'td th': 'entry',
  }).flatMap(([tags, meaning]) => tags.split(' ').map((tag) => [tag, meaning] as const)),
);

/** An element that EAD has under another spelling: in capitals, outside the namespace, or from HTML. */
export function withEadName(node: Node, site: Site): Node {
  const written = nameOf(node);
  if (isEadName(written)) return node;
  const [prefix, local] = splitName(written.replace('{}', '').toLowerCase());
  if (!/^(|ead|ns\d+|x?html)$/.test(prefix)) return node;
  const [name, key, value] = isEadName(local) ? [local] : (FROM_HTML.get(local)?.split(' ') ?? []);
  if (!name) return node;
  const bare = withAttributes(
    node,
    attributesOf(node).filter((attribute) => !attribute.name.startsWith('xmlns')),
  );
  const renamed = withSpelling(filled(bare, itemsOf(bare), name), { prefix: undefined });
  note(site, 'fix/element', `The tag “${written.replace('{}', '')}” becomes EAD’s ${called(renamed)}.`);
  return key ? withAttribute(renamed, key, value) : renamed;
}

/** `node` with its attributes named as EAD names them, where letter case or a prefix is all that is wrong. */
export function withEadAttributeNames(node: Node, site: Site): Node {
  const rule = ruleOf(node) ?? (isEadName(nameOf(node)) ? ruleNamed('odd') : undefined);
  const attributes = attributesOf(node);
  if (!rule || !attributes.length) return node;
  const knows = (name: string): boolean => rule.attributes.dtd.has(name) || rule.attributes.schema.has(name);
  const taken = new Set(attributes.map(({ name }) => name));
  const renamed = attributes.map((old) => {
    if (knows(old.name) || /^(xmlns|xsi:)/.test(old.name)) return old;
    const [prefix, local] = splitName(old.name.toLowerCase());
    const isLink = /^(xlink|xl|ns\d+)$/.test(prefix) && knows(`xlink:${local}`);
    // An exporter may give a link's own attributes, such as its target or its audience, XLink's prefix too.
    const isOwn = /^(|ead|xlink|xl|ns\d+)$/.test(prefix) || old.name === 'xml:id';
    const name = isLink ? `xlink:${local}` : isOwn ? local : old.name;
    if (name === old.name || taken.has(name) || !(knows(name) || /^(lang|legal|other)/.test(name))) return old;
    taken.add(name);
    note(site, 'fix/attribute', `The attribute “${old.name}” becomes “${name}”.`);
    return { name, value: old.value, space: old.space, raw: old.raw, unknownEntity: old.unknownEntity };
  });
  return renamed.some((attribute, index) => attribute !== attributes[index]) ? withAttributes(node, renamed) : node;
}
