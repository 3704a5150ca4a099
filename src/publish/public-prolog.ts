import type { Node } from 'prosemirror-model';
import { attribute, isElement } from '../document/element.ts';
import { fileOf, withFile, type OuterPart } from '../document/file-facts.ts';
import { kindOf } from '../document/schema.ts';
import { REMARK } from './audience.ts';

/** A comment, the declaration of a general entity with its name, or a quoted text in which neither counts. */
const IN_SUBSET = /<!--[^]*?-->|<!ENTITY\s+(?!%)(\S+)\s(?:"[^"]*"|'[^']*'|[^"'>])*>|"[^"]*"|'[^']*'/g;

function entitiesUsedIn(doc: Node): Set<string | undefined> {
  const used = new Set<string | undefined>();
  doc.descendants((node) => {
    if (kindOf(node) === 'entity') used.add(node.attrs.name as string);
    else if (isElement(node)) used.add(attribute(node, 'entityref')?.trim());
  });
  used.delete(undefined);
  return used;
}

/** `doc` without the comments and remarks around it, and without the entities that it does not use. */
export function withPublicProlog(doc: Node): Node {
  const { prolog, epilog, doctype } = fileOf(doc);
  const used = doctype?.entities.size ? entitiesUsedIn(doc) : new Set();
  const subset = (raw: string): string =>
    raw.replace(IN_SUBSET, (found, name?: string) => (found.startsWith('<!') && !used.has(name) ? '' : found));
  const cleaned = (parts: readonly OuterPart[]): OuterPart[] =>
    parts
      .filter(({ kind, raw }) => kind !== 'comment' && !(kind === 'instruction' && REMARK.test(raw.slice(2))))
      .map((part) => (part.kind === 'doctype' ? { ...part, raw: subset(part.raw) } : part));
  return withFile(doc, {
    prolog: cleaned(prolog),
    epilog: cleaned(epilog),
    doctype: doctype && {
      ...doctype,
      entities: new Map([...doctype.entities].filter(([name]) => used.has(name))),
      asides: [],
    },
  });
}
