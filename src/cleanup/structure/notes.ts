import type { Node } from 'prosemirror-model';
import { isDateElement, spanOf } from '../../description/dates/dates.ts';
import { plainText } from '../../document/describe.ts';
import { type Attribute, attributesOf, createComment, nameOf, withContent } from '../../document/element.ts';
import { isLarge } from '../../document/large/stretches.ts';
import { kindOf } from '../../document/schema.ts';
import { toNormal } from '../../ead/dates/span.ts';
import { plainName } from '../../ead/element-names.ts';
import type { Site } from '../walk.ts';

/** The rule ids of repairs, each with what to call several of its kind. Programs rely on the ids. */
export const FIX_TITLES = {
  'fix/upgrade': 'EAD 1.0 becomes EAD 2002',
  'fix/file': 'The opening lines of the file are repaired',
  'fix/entity': 'Named characters and shared texts are written out',
  'fix/element': 'Tags that EAD does not allow there are changed or removed',
  'fix/placement': 'Text and parts get a proper place',
  'fix/order': 'Parts are put in order, numbered or joined',
  'fix/missing': 'Empty groups go, and required parts are added',
  'fix/attribute': 'Attributes are respelled, or kept in a comment',
  'fix/id': 'IDs become unique, and dead links are kept in a comment',
} as const;

export function note(site: Site, rule: keyof typeof FIX_TITLES, message: string, doubtful?: boolean): void {
  site.notes.push({ rule, message, doubtful });
}

export const called = (node: Node): string => plainName(nameOf(node).replace('{}', ''));

/** Attributes that say how a tag looked or which program wrote it, and nothing about the papers. */
const PLUMBING = /^(xmlns|xsi:|xlink:type$|linktype$|style$|class$|xml:space$)/i;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether `node` still says `value`, in its words or in an attribute. "1927" is said by "1893-27" too. */
export function isSaidBy(node: Node, value: string): boolean {
  if (isLarge(node)) return false;
  const span = isDateElement(node) ? spanOf(node) : undefined;
  const said = new Set(
    [plainText(node), ...attributesOf(node).map((other) => other.value), span ? toNormal(span) : ''].flatMap(wordsIn),
  );
  return wordsIn(value).every((word) => said.has(word));
}

/** A comment that records removed attributes, if any are worth keeping. `tag` names an element removed with them. */
export function keepsake(values: readonly Attribute[], tag?: string): Node[] {
  const kept = values.filter(({ name, value }) => value.trim() && !PLUMBING.test(name));
  const parts = [
    ...(tag && !/^(span|font|div|center|tbody|o:p)$/i.test(tag) ? [`tag ${tag}`] : []),
    ...kept.map(({ name, written, value }) => `${written ?? name}: ${value}`),
  ];
  return parts.length ? [createComment(` Removed ${parts.join('; ')} `, true)] : [];
}

/** A field of an overview with the comments that fixes have just left in it moved before it, out of its words. */
export function withKeepsakesBefore(field: Node, original: Node): Node[] {
  const isNew = (node: Node): boolean => isKeepsake(node) && !original.children.includes(node);
  const comments = field.isTextblock ? field.children.filter(isNew) : [];
  if (!comments.length) return [field];
  const words = withContent(
    field,
    field.children.filter((child) => !isNew(child)),
  );
  return [...comments.map((comment) => createComment(comment.attrs.text as string, false)), words];
}

export const isKeepsake = (node: Node): boolean =>
  kindOf(node) === 'comment' && /^ Removed (tag [\w:.-]+[; ]|[\w:.-]+: )/.test(node.attrs.text as string);
