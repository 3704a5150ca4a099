import type { Node } from 'prosemirror-model';
import { EditorState } from 'prosemirror-state';
import { asRead, suppliedTo } from '../description/wording.ts';
import { childNamed } from '../document/describe.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import {
  createElement,
  isComponent,
  nameOf,
  reshape,
  textNodes,
  withAttribute,
  withContent,
} from '../document/element.ts';
import { placeFor } from '../document/fit.ts';
import { idsIn } from '../document/ids.ts';
import { schema } from '../document/schema.ts';
import type { Habits } from './habits.ts';

/** `line` with its text replaced. Tags around the words that stay are kept. */
export function retyped(line: Node, text: string): Node {
  if (line.children.every((child) => child.isText) && line.inlineContent)
    return withContent(line, textNodes(toLineText(text)));
  const block = line.isInline ? reshape(line, line.content, nameOf(line), false) : line;
  const { tr } = EditorState.create({ doc: schema.topNodeType.create(null, block) });
  return setFieldText(0, text)(tr) ? line : withContent(line, tr.doc.child(0).content);
}

export const named = (parent: Node | undefined, name: string): Node[] =>
  parent?.children.filter((child) => nameOf(child) === name) ?? [];

/** `parent` with each of `old` replaced by the one at its index in `fresh`, or taken out if there is none. */
export function replacing(parent: Node, old: readonly Node[], fresh: readonly (Node | undefined)[]): Node {
  const left = [...old];
  const children = parent.children.flatMap((child) => {
    const index = left.indexOf(child);
    if (index < 0) return child;
    left[index] = parent;
    return fresh[index] ?? [];
  });
  return withContent(parent, children);
}

/** `line` with `text`. Undefined if that leaves nothing in it, not even an id. */
export function retypedOrGone(line: Node, text: string): Node | undefined {
  const changed = retyped(line, text);
  return text || changed.childCount || idsIn(changed).size ? changed : undefined;
}

/**
 * `line` with the text of a cell that showed it `asRead`. Words that an attribute supplied stay in that attribute for
 * as long as the cell has them, and once they are gone, so is the attribute.
 */
export function retypedAsRead(line: Node, text: string): Node | undefined {
  if (asRead(line) === text) return line;
  const parts = line.children.filter((child) => !child.isText || child.textContent.trim());
  const [only] = parts;
  const { before, after, attributes } = suppliedTo(line);
  if (!before && !after && text && only && parts.length === 1 && (suppliedTo(only).before || suppliedTo(only).after)) {
    const inner = retypedAsRead(only, text);
    return inner && replacing(line, [only], [inner]);
  }
  const keepsThem = text.length > before.length + after.length && text.startsWith(before) && text.endsWith(after);
  if (keepsThem) return retypedOrGone(line, text.slice(before.length, text.length - after.length));
  return retypedOrGone(
    attributes.reduce((node, name) => withAttribute(node, name, undefined), line),
    text,
  );
}

const ORDER =
  'head container unitid origination unittitle unitdate physdesc abstract physloc langmaterial dao daogrp'.split(' ');

function rankOfField(field: Node, { containersFirst }: Habits): number {
  if (nameOf(field) === 'container' && !containersFirst) return ORDER.length;
  const rank = ORDER.indexOf(nameOf(field));
  return rank < 0 ? ORDER.length - 1 : rank;
}

export const inUsualOrder = (fields: readonly Node[], habits: Habits): Node[] =>
  fields.toSorted((a, b) => rankOfField(a, habits) - rankOfField(b, habits));

/** An overview with one more field, in the usual order. */
export function withField(did: Node, field: Node, habits: Habits): Node {
  const rank = (node: Node): number => rankOfField(node, habits);
  return withContent(
    did,
    did.children.toSpliced(did.children.findLastIndex((child) => rank(child) <= rank(field)) + 1, 0, field),
  );
}

/** A component with its overview passed through `change`. An overview is never left with nothing. */
export function withOverview(unit: Node, change: (did: Node) => Node): Node {
  const old = childNamed(unit, 'did');
  let did = change(old ?? createElement('did'));
  if (!did.children.some((child) => /^(?!head$)./.test(nameOf(child))))
    did = withContent(did, [...did.children, createElement('unittitle')]);
  return old ? replacing(unit, [old], [did]) : withNote(unit, did);
}

/** A component with one more part before the components in it. */
export function withNote(unit: Node, note: Node): Node {
  const first = unit.children.findIndex((child) => isComponent(child) || /^(thead|dsc)$/.test(nameOf(child)));
  const near = first < 0 ? unit.childCount : first;
  return withContent(unit, unit.children.toSpliced(placeFor(unit, nameOf(note), near) ?? near, 0, note));
}
