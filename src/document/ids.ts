import type { Fragment, Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import {
  assign,
  attribute,
  attributesOf,
  mapElements,
  ruleOf,
  withAttribute,
  withAttributes,
  type Attribute,
} from './element.ts';
import { itemAt } from './item-at.ts';
import { containingMarkup } from './large/containing.ts';
import { remembered } from './large/remembered.ts';
import { LARGE, stretchesOf, type Stretch } from './large/stretches.ts';

/** The attributes that refer to ids. */
export const REFERRING = ['target', 'parent'] as const;

export function idOf(node: Node): string | undefined {
  return node.isText ? undefined : attribute(node, 'id')?.trim();
}

/** `node` as it can stand beside its original: without any id. */
export const withoutIds = (node: Node): Node => mapElements(node, (element) => withAttribute(element, 'id', undefined));

/** Every id in `node` or below it. */
export function idsIn(node: Node, ids: Set<string> = new Set()): Set<string> {
  const id = idOf(node);
  if (id) ids.add(id);
  return idsAmong(node.content, ids);
}

function idsAmong(content: Fragment, ids: Set<string> = new Set()): Set<string> {
  if (content.size > LARGE)
    for (const { stretch } of stretchesOf(content)) for (const inner of idsOf(stretch)) ids.add(inner);
  else for (const child of content.content) if (!child.isText) idsIn(child, ids);
  return ids;
}

const hasIds = containingMarkup((node) => !!idOf(node));

const idsOf = remembered((stretch: Stretch): readonly string[] =>
  hasIds.inStretch(stretch) ? [...stretch.nodes.reduce((ids, node) => idsIn(node, ids), new Set<string>())] : [],
);

/** `stem`, or the first of `stem-2`, `stem-3`… that is free. It is added to `taken`. */
export function claimId(stem: string, taken: Set<string>): string {
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}

const idsNamed = (node: Node, name: string): string[] => attribute(node, name)?.trim().split(/\s+/) ?? [];

const referencesOf = (node: Node): string[] => (ruleOf(node) ? REFERRING.flatMap((name) => idsNamed(node, name)) : []);

/** The attributes of `node` with each reference passed through `change`. Those that become undefined are dropped. */
function mapReferences(node: Node, change: (id: string) => string | undefined): readonly Attribute[] {
  let attributes = attributesOf(node);
  if (!attributes.length || !ruleOf(node)) return attributes;
  for (const name of REFERRING) {
    const ids = idsNamed(node, name);
    const mapped = ids.map(change);
    if (mapped.some((id, index) => id !== ids[index])) {
      attributes = assign(attributes, name, mapped.filter(Boolean).join(' ') || undefined);
    }
  }
  return attributes;
}

/** Copies that can join `doc`: ids that it has already are renamed, and references follow or are dropped. */
export function withFreeIds(nodes: readonly Node[], doc: Node): Node[] {
  const own = nodes.reduce((ids, node) => idsIn(node, ids), new Set<string>());
  const existing = idsIn(doc);
  const taken = new Set([...existing, ...own]);
  const renamed = new Map([...own].map((id) => [id, existing.has(id) ? claimId(id, taken) : id]));
  return nodes.map((node) =>
    mapElements(node, (element) => {
      const attributes = mapReferences(element, (id) => renamed.get(id) ?? (existing.has(id) ? id : undefined));
      const linked = attributes === attributesOf(element) ? element : withAttributes(element, attributes);
      const id = idOf(element);
      return id ? withAttribute(linked, 'id', renamed.get(id)) : linked;
    }),
  );
}

/** Passes every reference in the document through `change`. */
export function redirectReferences(tr: Transaction, change: (id: string) => string | undefined): void {
  tr.doc.descendants((node, pos) => {
    const attributes = mapReferences(node, change);
    if (attributes !== attributesOf(node)) tr.setNodeAttribute(pos, 'attributes', attributes);
    return !node.isAtom;
  });
}

/** The ids that `tr` has taken out of the document, and those that it has brought in. */
function idsChangedBy(tr: Transaction): { removed: Set<string>; added: Set<string> } {
  const removed = new Set<string>();
  const added = new Set<string>();
  tr.steps.forEach((step, index) => {
    if (!(step instanceof ReplaceStep)) return;
    const replaced = itemAt(tr.docs, index).slice(step.from, step.to);
    for (const id of idsAmong(replaced.content)) if (!added.delete(id)) removed.add(id);
    for (const id of idsAmong(step.slice.content)) if (!removed.delete(id)) added.add(id);
  });
  return { removed, added };
}

/** Maps the attributes of an element that has lost a reference to the attributes that it had before. */
const beforeRelease = new WeakMap<readonly Attribute[], readonly Attribute[]>();
/** The ids that lost references named. Only adding one of these calls for a search for references to restore. */
const missed = new Set<string>();

/**
 * Drops the references to ids that `tr` has removed, and counts the elements that had one. A reference is
 * restored if its id comes back, as when what was cut is pasted.
 */
export function followIds(tr: Transaction): { released: number; restored: number } {
  const count = { released: 0, restored: 0 };
  const { removed, added } = idsChangedBy(tr);
  if (!removed.size && ![...added].some((id) => missed.has(id))) return count;
  const present = idsIn(tr.doc);
  tr.doc.descendants((node, pos) => {
    const former = beforeRelease.get(attributesOf(node));
    if (!former && (!removed.size || !REFERRING.some((name) => attribute(node, name)))) return !node.isAtom;
    const whole = former ? withAttributes(node, former) : node;
    const own = referencesOf(node);
    const keeps = (id: string): boolean => (own.includes(id) ? present.has(id) || !removed.has(id) : added.has(id));
    const kept = referencesOf(whole).filter(keeps);
    const lost = own.filter((id) => !keeps(id));
    if (lost.length || kept.length > own.length) {
      const attributes = mapReferences(whole, (id) => (keeps(id) ? id : undefined));
      if (attributes !== attributesOf(whole)) beforeRelease.set(attributes, attributesOf(whole));
      for (const id of lost) missed.add(id);
      tr.setNodeAttribute(pos, 'attributes', attributes);
      count[lost.length ? 'released' : 'restored']++;
    }
    return !node.isAtom;
  });
  return count;
}
