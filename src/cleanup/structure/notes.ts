import type { Node } from 'prosemirror-model';
import { createComment, nameOf, type Attribute } from '../../document/element.ts';
import { kindOf } from '../../document/schema.ts';
import { plainName } from '../../ead/element-names.ts';
import type { Site } from '../walk.ts';

/** The rule ids of safe fixes, each with what to call several of its kind. Programs rely on the ids. */
export const FIX_TITLES = {
  'fix/upgrade': 'EAD 1.0 becomes EAD 2002',
  'fix/file': 'The opening lines of the file are mended',
  'fix/entity': 'Named characters and shared texts are written out',
  'fix/element': 'Tags that EAD does not allow there are changed or removed',
  'fix/placement': 'Text and parts get a proper place',
  'fix/order': 'Parts are put in order, numbered or joined',
  'fix/missing': 'Empty groups go, and required parts are added',
  'fix/attribute': 'Settings are respelled, or kept in a comment',
  'fix/id': 'IDs become unique, and dead links are kept in a comment',
} as const;

export function note(site: Site, rule: keyof typeof FIX_TITLES, message: string, doubtful?: boolean): void {
  site.notes.push({ rule, message, doubtful });
}

export const called = (node: Node): string => plainName(nameOf(node).replace('{}', ''));

/** A comment that records removed attributes, if any are worth keeping. `tag` names an element removed with them. */
export function keepsake(values: readonly Attribute[], tag?: string): Node[] {
  const kept = values.filter(({ name, value }) => value.trim() && !/^(xmlns|xlink:type$|linktype$)/.test(name));
  const parts = [
    ...(tag ? [`tag ${tag}`] : []),
    ...kept.map(({ name, written, value }) => `${written ?? name}: ${value}`),
  ];
  return parts.length ? [createComment(` Removed ${parts.join('; ')} `, true)] : [];
}

export const isKeepsake = (node: Node): boolean =>
  kindOf(node) === 'comment' && /^ Removed (tag [\w:.-]+[; ]|[\w:.-]+: )/.test(node.attrs.text as string);
