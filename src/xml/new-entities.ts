import type { Node } from 'prosemirror-model';
import { Transform } from 'prosemirror-transform';
import { plainText, findPath, rootOf } from '../document/describe.ts';
import { isElement, ruleOf } from '../document/element.ts';
import { type FileFacts, fileOf, type OuterPart, withFile } from '../document/file-facts.ts';
import { nodeType } from '../document/schema.ts';
import { EAD_PUBLIC_ID } from '../ead/flavour.ts';
import { squeezed } from '../ead/wording.ts';
import { type EntityLoader, loaderOf } from './entities.ts';
import { literalOf } from './entity-edits.ts';
import { PREDEFINED } from './references.ts';
import { Refusal } from './refusal.ts';
import { repairFragment } from './repair/prolog.ts';
import { reread } from './source.ts';
import { writeNodes, writeText } from './write.ts';

interface Range {
  readonly from: number;
  readonly to: number;
}

export interface NewEntity {
  readonly name: string;
  /** Words, or EAD markup. */
  readonly text: string;
  /** It is kept in a file that several finding aids can share, and not in the DOCTYPE. */
  readonly isInFile: boolean;
}

export const entityFileFor = (name: string): string => `../shared/entities/${name}.xml`;

/** `range` widened to whole elements where it starts in one and ends in another. */
function widened(doc: Node, { from, to }: Range): Range {
  const $from = doc.resolve(from);
  const $to = doc.resolve(to);
  const depth = $from.sharedDepth(to);
  return {
    from: $from.depth > depth ? $from.before(depth + 1) : from,
    to: $to.depth > depth ? $to.after(depth + 1) : to,
  };
}

/** The XML of what a new entity would take the place of. It is '' for a cursor. */
export function markupIn(doc: Node, range: Range): string {
  const { from, to } = widened(doc, range);
  return writeNodes(doc.slice(from, to).content.content, fileOf(doc));
}

/** `doc` with an unread reference in place of `range`, or after the nearest part where the tags of `text` may stand. */
function withReference(doc: Node, name: string, text: string, range: Range): Node | Refusal {
  const { from, to } = widened(doc, range);
  const $from = doc.resolve(from);
  const tag = /^(?:\s|<!--[^]*?-->|<\?[^]*?\?>)*<([\w.-]+)/.exec(text)?.[1];
  for (let depth = $from.depth; depth > 0; depth--) {
    const parent = $from.node(depth);
    const rule = ruleOf(isElement(parent) ? parent : $from.node(depth - 1));
    const fits = tag ? rule?.allows(tag) : rule?.holds === 'text' || !text;
    const isInPlace = depth === $from.depth;
    if (!fits && from === to) continue;
    if (!fits) break;
    const reference = nodeType('entity', parent.inlineContent ? 'inline' : 'container').create({
      name,
      status: 'missing',
    });
    const at = isInPlace ? from : $from.after(depth + 1);
    return new Transform(doc).replaceWith(at, isInPlace ? to : at, reference).doc;
  }
  return new Refusal(
    'entity',
    `The text of “${name}” cannot stand here. Put the cursor where it belongs, and try again.`,
  );
}

/** `doc` with a reference to a declared entity at the end of `range`. */
export function withEntityAt(doc: Node, name: string, { to }: Range): Node | Refusal {
  const { doctype } = fileOf(doc);
  const entity = doctype?.entities.get(name);
  const text = entity?.text ?? doctype?.files.get(entity?.systemId ?? '') ?? '';
  const placed = withReference(doc, name, text, { from: to, to });
  return placed instanceof Refusal ? placed : reread(doc, writeText(placed));
}

/** The prolog with one more declaration in its DOCTYPE, which is added if there is none. */
function declaring({ prolog, newline }: FileFacts, declaration: string): OuterPart[] {
  const line = `${newline}${declaration}${newline}`;
  if (!prolog.some(({ kind }) => kind === 'doctype'))
    return [
      ...prolog,
      { kind: 'doctype', raw: `<!DOCTYPE ead PUBLIC "${EAD_PUBLIC_ID}" "ead.dtd" [${line}]>` },
      { kind: 'space', raw: newline },
    ];
  const extended = (raw: string): string =>
    /\]\s*>$/.test(raw) ? raw.replace(/(?:\r?\n)?(?=\]\s*>$)/, () => line) : raw.replace(/\s*>$/, () => ` [${line}]>`);
  return prolog.map((part) => (part.kind === 'doctype' ? { ...part, raw: extended(part.raw) } : part));
}

/** A formal public identifier for an entity's file, with the finding aid's publisher as its owner. */
function publicIdFor(doc: Node, name: string): string {
  const publisher = findPath(rootOf(doc), ['eadheader', 'filedesc', 'publicationstmt', 'publisher']);
  const plain = plainText(publisher?.node)
    .normalize('NFD')
    .replace(/[^A-Za-z0-9 '()+,.-]/g, '');
  const owner = squeezed(plain).replace(/(?<=[a-z]{4})\. /g, '::');
  return `-//${owner || 'Local'}//TEXT (${name})//EN`;
}

function faultOf(doc: Node, { name, text }: NewEntity): string | undefined {
  const { flavour, doctype } = fileOf(doc);
  if (flavour !== 'dtd')
    return 'EAD with a namespace cannot have shared texts. Export the finding aid as EAD with a DOCTYPE, and open that.';
  if (!/^[A-Za-z][\w.-]*$/.test(name))
    return 'Give it a name that starts with a letter and has only letters, digits, hyphens, underscores and periods.';
  if (doctype?.entities.has(name) || PREDEFINED.has(name))
    return `The name “${name}” is already in use. Choose another one.`;
  return text.trim() ? undefined : 'The shared text is empty. Type its text.';
}

/** `doc` with a new entity, and with a reference to it in place of `range` if that is given. */
export function withNewEntity(doc: Node, entity: NewEntity, range?: Range): Node | Refusal {
  const fault = faultOf(doc, entity);
  if (fault) return new Refusal('entity', fault);
  const { name, isInFile } = entity;
  const text = repairFragment(entity.text, false);
  const systemId = entityFileFor(name);
  const definition = isInFile ? `PUBLIC "${publicIdFor(doc, name)}" "${systemId}"` : literalOf(text);
  const placed = range ? withReference(doc, name, text, range) : doc;
  if (placed instanceof Refusal) return placed;
  const prolog = declaring(fileOf(doc), `<!ENTITY ${name} ${definition}>`);
  const loader: EntityLoader = (id) => (isInFile && id === systemId ? text : loaderOf(doc)(id));
  return reread(doc, writeText(withFile(placed, { prolog })), loader);
}
