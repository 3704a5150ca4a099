import type { Node } from 'prosemirror-model';
import { attribute, attributesOf, mapTree, type EntityStatus } from '../document/element.ts';
import { fileOf, withFile } from '../document/file-facts.ts';
import { kindOf } from '../document/schema.ts';
import { loaderOf } from './entities.ts';
import { matchEntityFile } from './entity-files.ts';
import { expandEntitiesIn } from './expand-entities.ts';
import { Refusal } from './refusal.ts';
import { repairFragment } from './repair/prolog.ts';
import { reread } from './source.ts';
import { writeText } from './write.ts';

/** How often each entity is used, in the text or by a link. */
export function entityUses(doc: Node): Map<string, number> {
  const uses = new Map<string, number>();
  doc.descendants((node) => {
    const inValues = attributesOf(node).flatMap(({ raw }) =>
      Array.from(raw?.matchAll(/&([^#;]+);/g) ?? [], ([, name]) => name),
    );
    for (const name of [
      kindOf(node) === 'entity' ? (node.attrs.name as string) : attribute(node, 'entityref')?.trim(),
      ...inValues,
    ])
      if (name) uses.set(name, (uses.get(name) ?? 0) + 1);
  });
  return uses;
}

/** The files that the finding aid needs and does not have, by the names that it gives them. */
export function missingFiles(doc: Node): string[] {
  const { doctype } = fileOf(doc);
  const missing = new Set(doctype?.unread);
  if (doctype?.entities.size)
    doc.descendants((node) => {
      if (kindOf(node) !== 'entity' || (node.attrs.status as EntityStatus) !== 'missing') return;
      const systemId = doctype.entities.get(node.attrs.name as string)?.systemId;
      if (systemId !== undefined) missing.add(systemId);
    });
  return [...missing];
}

/**
 * `doc` read again with entity files, given as texts by name. If one file is wanted and one given, any name will do.
 */
export function withEntityFiles(
  doc: Node,
  files: ReadonlyMap<string, string>,
  wanted: readonly string[] = missingFiles(doc),
): Node | Refusal {
  const names = [...files.keys()];
  const nameFor = (systemId: string): string | undefined =>
    matchEntityFile(systemId, names) ??
    (names.length === 1 && wanted.length === 1 && wanted[0] === systemId ? names[0] : undefined);
  const reading = (repair: (text: string) => string): Node | Refusal =>
    reread(doc, writeText(doc), (systemId) => {
      const name = nameFor(systemId);
      const text = name === undefined ? undefined : files.get(name);
      return text === undefined ? loaderOf(doc)(systemId) : repair(text);
    });
  const plain = reading((text) => text);
  return plain instanceof Refusal && plain.kind === 'malformed'
    ? reading((text) => (text.includes('<!ENTITY') ? text : repairFragment(text, false)))
    : plain;
}

/** The text of an entity as its declaration quotes it. */
export const literalOf = (text: string): string =>
  `"${text.replace(/["%]|&(?=#)/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** `doc` with another text for an entity, or another address for one that is a linked file. */
export function withEntityValue(doc: Node, name: string, value: string): Node | Refusal {
  const file = fileOf(doc);
  const entity = file.doctype?.entities.get(name);
  if (!entity) throw new RangeError(`No entity “${name}” is declared.`);
  const { systemId, notation } = entity;
  const text = notation ? value.replaceAll('"', '%22') : repairFragment(value, false);
  if (systemId !== undefined && !notation)
    return reread(doc, writeText(doc), (id) => (id === systemId ? text : loaderOf(doc)(id)));
  const literal = notation ? `"${text}"` : literalOf(text);
  const declaration = new RegExp(
    `<!--[^]*?-->|(<!ENTITY\\s+${name.replaceAll('.', '\\.')}\\s+(?:SYSTEM\\s+|PUBLIC\\s+(?:"[^"]*"|'[^']*')\\s+)?)(?:"[^"]*"|'[^']*')`,
    'g',
  );
  const redeclared = (source: string): string =>
    source.replace(declaration, (whole, start?: string) => (start ? start + literal : whole));
  const prolog = file.prolog.map((part) => (part.kind === 'doctype' ? { ...part, raw: redeclared(part.raw) } : part));
  if (prolog.every((part, index) => part.raw === file.prolog[index]?.raw))
    return new Refusal('entity', `“${name}” is declared in another file. Change it there.`);
  return reread(doc, writeText(withFile(doc, { prolog })));
}

/** `doc` with each reference to one entity replaced by what it stands for. */
export function withEntityWrittenOut(doc: Node, name: string): Node {
  return doc.type.create(
    doc.attrs,
    mapTree(doc.child(0), (node) => expandEntitiesIn(node, name)),
  );
}
