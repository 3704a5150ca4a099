import type { Attrs, Node } from 'prosemirror-model';
import {
  attributesOf,
  createComment,
  isElement,
  mapTree,
  nameOf,
  ruleOf,
  spellingOf,
  withAttributes,
  withContent,
  withSpelling,
  type Attribute,
  type EntityStatus,
} from '../document/element.ts';
import { fileOf, UTF8, type Doctype, type FileFacts, type OuterPart } from '../document/file-facts.ts';
import { containing } from '../document/large/containing.ts';
import { inSteps, isLarge } from '../document/large/stretches.ts';
import { stage, type Work } from '../document/large/work.ts';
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
import { declarationMarkup, doctypeMarkup } from './markup.ts';
import { readingText } from './read.ts';
import { STANDARD_PREFIXES } from './reader/start-tag.ts';
import { Refusal } from './refusal.ts';
import { locate, writingFile, type WrittenFile } from './write.ts';

/** One change that a conversion made, at a position in the document that it started from. */
export interface Change {
  readonly pos: number;
  readonly message: string;
}

interface Conversion {
  readonly doc: Node;
  /** The text that it was read from. */
  readonly pieces: WrittenFile['pieces'];
  readonly changes: readonly Change[];
}

const MOST_REMEMBERED = 10_000;

/** Applies the safe attribute fixes to each element, and `finish` to each node after that. */
function* fixingTree(root: Node, target: Target, finish: (node: Node) => Node): Work<Omit<Conversion, 'pieces'>> {
  const changes: Change[] = [];
  // The `attrs` objects that need no change. Elements that are spelled alike share one, so each is checked only once.
  const fitting = new Set<Attrs>();
  const fits = (node: Node): boolean => node.isText || (fitting.has(node.attrs) && node.children.every(fits));
  const fix = (old: Node, pos: number): Node | readonly Node[] => {
    if (!isElement(old) || fitting.has(old.attrs)) return finish(old);
    const { node, notes, removed } = fixAttributes(old, target);
    const finished = finish(node);
    if (finished === old && fitting.size < MOST_REMEMBERED) fitting.add(old.attrs);
    for (const message of notes) changes.push({ pos, message });
    if (!removed.length) return finished;
    return [...removed.map(({ name, value }) => createComment(` Removed ${name}: ${value} `, node.isInline)), finished];
  };
  function* large(node: Node, start: number): Work<Node | readonly Node[]> {
    const children: (Node | readonly Node[])[] = [];
    let pos = start + 1;
    for (const { nodes } of inSteps(node)) {
      for (const child of nodes) {
        children.push(isLarge(child) ? yield* large(child, pos) : fits(child) ? child : mapTree(child, fix, pos));
        pos += child.nodeSize;
      }
      yield pos / root.nodeSize;
    }
    const same = children.every((child, index) => child === node.child(index));
    return fix(same ? node : withContent(node, children.flat()), start);
  }
  return { doc: (yield* large(root, 0)) as Node, changes: changes.sort((a, b) => a.pos - b.pos) };
}

/**
 * Takes EAD's prefix and the declarations of the standard namespaces off an element. A declaration for anything
 * else goes too if it is not in `used`.
 */
export function withoutNamespaces(node: Node, used: Pick<ReadonlySet<string>, 'has'>, flavour: Flavour): Node {
  if (!ruleOf(node)) return node;
  const obsolete = ({ name }: Attribute): boolean =>
    name === 'xmlns' ||
    name === 'xsi:schemaLocation' ||
    name === 'xsi:noNamespaceSchemaLocation' ||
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

function notePrefix(name: string, used: Set<string>): void {
  if (name.includes(':') && !/^(xmlns|xlink|xsi):/.test(name)) used.add(name.slice(0, name.indexOf(':')));
}

/** The prefixes that foreign elements and attributes depend on. */
function foreignPrefixes(node: Node, used: Set<string> = new Set()): Set<string> {
  for (const { name } of attributesOf(node)) notePrefix(name, used);
  notePrefix(nameOf(node), used);
  for (const child of node.children) if (!child.isText) foreignPrefixes(child, used);
  return used;
}

/** The entity without a text that `node` refers to, itself or in an attribute. */
function unresolvedIn(node: Node): string | undefined {
  const isUnresolved = kindOf(node) === 'entity' && (node.attrs.status as EntityStatus) !== 'resolved';
  return isUnresolved ? (node.attrs.name as string) : attributesOf(node).find((a) => a.unknownEntity)?.unknownEntity;
}

const hasUnresolved = containing((node) => unresolvedIn(node) !== undefined);

/** Why `doc` cannot do without its DOCTYPE: it uses an entity whose text is not at hand. */
export function refuseUnresolved(doc: Node, { entities, unread }: Doctype): Refusal | undefined {
  if (!hasUnresolved(doc)) return undefined;
  let refusal: Refusal | undefined;
  doc.descendants((node, pos) => {
    const name = unresolvedIn(node);
    if (name === undefined || refusal) return !refusal;
    const file = entities.get(name)?.systemId ?? unread[0];
    const why = file ? `its file “${file}” is missing` : 'nothing says what it stands for';
    const message = `EAD with a namespace has no entities, and “&${name};” cannot be written out: ${why}.`;
    refusal = new Refusal('entity', message, locate(doc, [pos])[0]);
    return false;
  });
  return refusal;
}

function prologFor(file: FileFacts, flavour: Flavour): OuterPart[] {
  const line: OuterPart = { kind: 'space', raw: file.newline };
  const parts: OuterPart[] = [{ kind: 'declaration', raw: declarationMarkup() }, line];
  const ownSystemId = file.doctype?.publicId === EAD_PUBLIC_ID ? file.doctype.systemId : undefined;
  const doctype = (subset?: string): OuterPart => ({
    kind: 'doctype',
    raw: doctypeMarkup(ownSystemId ?? 'ead.dtd', subset),
  });
  for (const part of file.prolog) {
    if (part.kind === 'comment' || part.kind === 'instruction') parts.push(part, line);
    if (part.kind !== 'doctype') continue;
    const subset = /^(?:[^["']|"[^"]*"|'[^']*')*(\[[^]*\])\s*>$/.exec(part.raw)?.[1];
    if (flavour === 'dtd') parts.push(doctype(subset), line);
    else parts.push(...(file.doctype?.asides ?? []).flatMap((aside) => [aside, line]));
  }
  if (flavour === 'dtd' && !file.doctype) parts.push(doctype(), line);
  return parts;
}

/** The text of the document in `flavour`, to be saved in UTF-8, with the attribute fixes that this needs. */
function* writingFlavour(doc: Node, flavour: Flavour): Work<(WrittenFile & Pick<Conversion, 'changes'>) | Refusal> {
  const file = fileOf(doc);
  const refusal = flavour === 'schema' && file.doctype ? refuseUnresolved(doc, file.doctype) : undefined;
  if (refusal) return refusal;
  const leaving = flavour === 'schema' ? file.doctype : null;
  let foreign: ReadonlySet<string> | undefined;
  // Few files declare another prefix, so the search for its uses waits until one does.
  const used = {
    has(prefix: string): boolean {
      if (STANDARD_PREFIXES.has(prefix)) return false;
      foreign ??= foreignPrefixes(doc);
      return foreign.has(prefix);
    },
  };
  let ids: Target['ids'];
  const target: Target = {
    flavour,
    leaving,
    // So does the search for invalid ids.
    get ids() {
      ids ??= renamedIds(doc, flavour);
      return ids;
    },
  };
  const finish = (node: Node): Node => withoutNamespaces(leaving ? expandEntitiesIn(node) : node, used, flavour);
  const { doc: root, changes } = yield* stage(0, 0.5, fixingTree(doc.child(0), target, finish));
  const declarations: Attribute[] = [
    { name: 'xmlns', value: EAD_NAMESPACE },
    { name: 'xmlns:xlink', value: XLINK_NAMESPACE },
    { name: 'xmlns:xsi', value: XSI_NAMESPACE },
    { name: 'xsi:schemaLocation', value: EAD_SCHEMA_LOCATION },
  ];
  const declared = flavour === 'schema' ? withAttributes(root, [...declarations, ...attributesOf(root)]) : root;
  const converted = schema.topNodeType.create({ file: { ...file, prolog: prologFor(file, flavour) } }, declared);
  const written = yield* stage(0.5, 1, writingFile(converted));
  // In Latin-1 some codes read as Windows punctuation, so in UTF-8 the same XML may say something else.
  if (file.encoding.name === 'iso-8859-1')
    return { pieces: [asWindowsText(written.pieces.join(''))], stretches: new Map(), changes };
  return { ...written, changes };
}

/** The document in `flavour`. It is read back from its own text, so a verdict on it is a verdict on the file. */
export function* converting(
  doc: Node,
  flavour: Flavour,
  readingBack: (written: WrittenFile) => Work<Node | Refusal> = ({ pieces }) =>
    readingText(pieces.join(''), UTF8, loaderOf(doc)),
): Work<Conversion | Refusal> {
  const written = yield* stage(0, 0.5, writingFlavour(doc, flavour));
  if (written instanceof Refusal) return written;
  const converted = yield* stage(0.5, 1, readingBack(written));
  return converted instanceof Refusal
    ? converted
    : { pieces: written.pieces, changes: written.changes, doc: converted };
}
