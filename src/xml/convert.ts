import type { Node } from 'prosemirror-model';
import {
  attributesOf,
  createComment,
  isElement,
  mapTree,
  ruleOf,
  spellingOf,
  withAttributes,
  withSpelling,
  type Attribute,
  type EntityStatus,
} from '../document/element.ts';
import { fileOf, UTF8, type FileFacts, type OuterPart } from '../document/file-facts.ts';
import { kindOf, schema } from '../document/schema.ts';
import {
  EAD_NAMESPACE,
  EAD_PUBLIC_ID,
  EAD_SCHEMA_LOCATION,
  XLINK_NAMESPACE,
  XSI_NAMESPACE,
  type Flavour,
} from '../ead/flavour.ts';
import { fixAttributes, renamedIds, type Target } from './attribute-fixes.ts';
import { asWindowsText } from './encoding.ts';
import { loaderOf } from './entities.ts';
import { expandEntitiesIn } from './expand-entities.ts';
import { readText } from './read.ts';
import { Refusal } from './refusal.ts';
import { locate, writeText } from './write.ts';

/** One change that a conversion made, at a position in the document that it started from. */
export interface Change {
  readonly pos: number;
  readonly message: string;
}

export interface Conversion {
  readonly doc: Node;
  readonly changes: readonly Change[];
}

/** Applies the safe attribute fixes to each element, and `finish` to each node after that. */
function fixTree(root: Node, target: Target, finish: (node: Node) => Node): { root: Node; changes: Change[] } {
  const changes: Change[] = [];
  target = { ...target, ids: renamedIds(root, target.flavour) };
  // `mapTree` visits nodes in the order in which they end, so their positions are listed in that order too.
  const positions: number[] = [];
  (function list(node: Node, pos: number): void {
    node.forEach((child, offset) => child.isText || list(child, pos + 1 + offset));
    positions.push(pos);
  })(root, 0);
  let index = 0;
  const fixed = mapTree(root, (old) => {
    const pos = positions[index++]!;
    if (!isElement(old)) return finish(old);
    const { node, notes, removed } = fixAttributes(old, target);
    changes.push(...notes.map((message) => ({ pos, message })));
    const kept = removed.map(({ name, value }) => createComment(` Removed ${name}: ${value} `, node.isInline));
    return kept.length ? [...kept, finish(node)] : finish(node);
  });
  return { root: fixed as Node, changes: changes.sort((a, b) => a.pos - b.pos) };
}

/**
 * Takes EAD's prefix and the declarations of the standard namespaces off an element. A declaration for anything
 * else goes too if it is not in `used`.
 */
export function withoutNamespaces(node: Node, used: ReadonlySet<string>, flavour: Flavour): Node {
  if (!ruleOf(node)) return node;
  const obsolete = ({ name }: Attribute): boolean =>
    name === 'xmlns' ||
    /^xsi:(schemaLocation|noNamespaceSchemaLocation)$/.test(name) ||
    (name === 'xsi:type' && flavour === 'dtd') ||
    (name.startsWith('xmlns:') && !used.has(name.slice(6)));
  const attributes = attributesOf(node);
  const bare = attributes.some(obsolete)
    ? withAttributes(
        node,
        attributes.filter((old) => !obsolete(old)),
      )
    : node;
  return spellingOf(bare).prefix ? withSpelling(bare, { prefix: '' }) : bare;
}

/** The prefixes that foreign elements and attributes depend on. */
function foreignPrefixes(doc: Node): Set<string> {
  const used = new Set<string>();
  doc.descendants((node) => {
    if (!isElement(node)) return;
    const names = attributesOf(node).map(({ name }) => name);
    for (const name of ruleOf(node) ? names : [...names, node.attrs.name as string]) {
      if (name.includes(':') && !/^(xmlns|xlink|xsi):/.test(name)) used.add(name.split(':')[0]!);
    }
  });
  return used;
}

function refuseUnresolved(doc: Node): Refusal | undefined {
  let refusal: Refusal | undefined;
  doc.descendants((node, pos) => {
    const unresolved = kindOf(node) === 'entity' && (node.attrs.status as EntityStatus) !== 'resolved';
    const name = unresolved
      ? (node.attrs.name as string)
      : attributesOf(node).find((a) => a.unknownEntity)?.unknownEntity;
    if (name === undefined || refusal) return !refusal;
    const { entities, unread } = fileOf(doc).doctype!;
    const file = entities.get(name)?.systemId ?? unread[0];
    const why = file ? `its file “${file}” is missing` : 'nothing says what it stands for';
    const message = `The namespace flavour has no entities, and “&${name};” cannot be written out: ${why}.`;
    refusal = new Refusal('entity', message, locate(doc, [pos])[0]);
    return false;
  });
  return refusal;
}

function prologFor(file: FileFacts, flavour: Flavour): OuterPart[] {
  const line: OuterPart = { kind: 'space', raw: file.newline };
  const parts: OuterPart[] = [{ kind: 'declaration', raw: '<?xml version="1.0" encoding="UTF-8"?>' }, line];
  const doctype = (subset: string): OuterPart => {
    const systemId = file.doctype?.publicId === EAD_PUBLIC_ID ? file.doctype.systemId! : 'ead.dtd';
    return {
      kind: 'doctype',
      raw: `<!DOCTYPE ead PUBLIC "${EAD_PUBLIC_ID}" "${systemId.replaceAll('"', '%22')}"${subset}>`,
    };
  };
  for (const part of file.prolog) {
    if (part.kind === 'comment' || part.kind === 'instruction') parts.push(part, line);
    if (part.kind !== 'doctype') continue;
    const subset = /^(?:[^["']|"[^"]*"|'[^']*')*(\[[^]*\])\s*>$/.exec(part.raw)?.[1];
    if (flavour === 'dtd') parts.push(doctype(subset ? ` ${subset}` : ''), line);
    else parts.push(...file.doctype!.asides.flatMap((aside) => [aside, line]));
  }
  if (flavour === 'dtd' && !file.doctype) parts.push(doctype(''), line);
  return parts;
}

/**
 * The document in one flavour, in UTF-8, with the attribute fixes that the flavour needs. The result is read back
 * from its own text, so a verdict on it is a verdict on the file.
 */
export function toFlavour(doc: Node, flavour: Flavour): Conversion | Refusal {
  const file = fileOf(doc);
  const refusal = flavour === 'schema' && file.doctype ? refuseUnresolved(doc) : undefined;
  if (refusal) return refusal;
  const used = foreignPrefixes(doc);
  const target: Target = { flavour, leaving: flavour === 'schema' ? file.doctype : null };
  const { root, changes } = fixTree(doc.firstChild!, target, (node) =>
    withoutNamespaces(target.leaving ? expandEntitiesIn(node) : node, used, flavour),
  );
  const declarations: Attribute[] = [
    { name: 'xmlns', value: EAD_NAMESPACE },
    { name: 'xmlns:xlink', value: XLINK_NAMESPACE },
    { name: 'xmlns:xsi', value: XSI_NAMESPACE },
    { name: 'xsi:schemaLocation', value: EAD_SCHEMA_LOCATION },
  ];
  const declared = flavour === 'schema' ? withAttributes(root, [...declarations, ...attributesOf(root)]) : root;
  const text = writeText(schema.topNodeType.create({ file: { ...file, prolog: prologFor(file, flavour) } }, declared));
  const converted = readText(file.encoding.name === 'iso-8859-1' ? asWindowsText(text) : text, UTF8, loaderOf(doc));
  return converted instanceof Refusal ? converted : { doc: converted, changes };
}
