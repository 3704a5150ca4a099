import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { componentNameIn, isComponentName } from '../../ead/grammar.ts';
import { createFilled } from '../create.ts';
import { putCursorIn } from '../cursor.ts';
import { childrenOf } from '../describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  mapElements,
  nameOf,
  nodeAt,
  reshape,
  withContent,
  type Placed,
} from '../element.ts';
import { flavourOf } from '../file-facts.ts';
import { canReplace, childPos, placeFor } from '../fit.ts';
import { relocate, whyNeeded } from './arranging.ts';
import { replace, type Declined, type Edit } from './edit.ts';
import { setRoot } from './rebuild.ts';

const LEVEL_BELOW: Readonly<Record<string, string>> = { series: 'file', subseries: 'file', file: 'item', item: 'item' };

/** Makes every component unnumbered, which lifts the limit of twelve levels. */
const unnumberComponents: Edit = (tr) =>
  setRoot(
    tr,
    mapElements(tr.doc.child(0), (node) =>
      isComponentName(nameOf(node)) && nameOf(node) !== 'c' ? reshape(node, node.content, 'c') : node,
    ),
  );

/** What to say when `edit` would pass the twelfth level. */
export function tooDeep(edit: Edit): Declined {
  return {
    reason: 'Numbered components go only twelve levels deep. Unnumbered ones have no limit.',
    offer: { label: 'Use unnumbered components', edit: (tr) => unnumberComponents(tr) ?? edit(tr) },
  };
}

/** The tag for a component in `parent`: numbered or not, as its siblings or the other components are. */
function nameIn(parent: Node, doc: Node): string | undefined {
  let example = parent.children.find(isComponent);
  if (!example && nameOf(parent) === 'dsc') {
    doc.descendants((node) => {
      if (isComponent(node)) example ??= node;
      return !example && !node.inlineContent;
    });
  }
  return componentNameIn(nameOf(parent), !example || nameOf(example) !== 'c');
}

/** `component` under another tag, with the components in it numbered to match. Undefined past twelve levels. */
export function renumbered(component: Node, name: string | undefined): Node | undefined {
  if (!name) return undefined;
  const children: Node[] = [];
  for (const child of component.children) {
    const fitted = isComponent(child) ? renumbered(child, componentNameIn(name, true)) : child;
    if (!fitted) return undefined;
    children.push(fitted);
  }
  return name === nameOf(component) ? withContent(component, children) : reshape(component, children, name);
}

/** Where the components of the node at `pos` go. The collection gets a container list if it has none. */
function listOf(tr: Transaction, pos: number): Placed | undefined {
  const node = nodeAt(tr.doc, pos);
  const inner = childrenOf({ node, pos }).findLast((child) => nameOf(child.node) === 'dsc');
  if (inner && !isComponent(node)) return listOf(tr, inner.pos);
  if (nameOf(node) !== 'archdesc') return { node, pos };
  const index = placeFor(node, 'dsc');
  if (index === undefined) return undefined;
  const list = {
    node: createElement('dsc', [], { attributes: { type: 'combined' } }),
    pos: childPos(node, pos, index),
  };
  replace(tr, list.pos, list.pos, list.node);
  return list;
}

const NO_PLACE: Declined = { reason: 'A component cannot go there.' };

function insertComponent(
  tr: Transaction,
  parent: Placed,
  near: number,
  like: Node | undefined,
  again: Edit,
): Declined | undefined {
  const name = nameIn(parent.node, tr.doc);
  if (!name) return tooDeep(again);
  const index = placeFor(parent.node, name, near);
  if (index === undefined) return NO_PLACE;
  const attributes: Record<string, string> = {};
  if (!like)
    attributes.level =
      LEVEL_BELOW[attribute(parent.node, 'level') ?? ''] ?? (isComponent(parent.node) ? 'file' : 'series');
  for (const key of ['level', 'otherlevel']) {
    const value = like && attribute(like, key);
    if (value) attributes[key] = value;
  }
  const pos = childPos(parent.node, parent.pos, index);
  replace(tr, pos, pos, createFilled(name, { flavour: flavourOf(tr.doc), attributes }));
  return putCursorIn(tr, pos);
}

/** Adds a component of the same level after the one at `pos`. */
export function addComponentAfter(pos: number): Edit {
  return (tr) => {
    const $pos = tr.doc.resolve(pos);
    return insertComponent(
      tr,
      { node: $pos.parent, pos: $pos.before() },
      $pos.index() + 1,
      nodeAt(tr.doc, pos),
      addComponentAfter(pos),
    );
  };
}

/** Adds a last component to the collection, container list or component at `pos`. */
export function addComponentInside(pos: number): Edit {
  return (tr) => {
    const list = listOf(tr, pos);
    if (!list) return NO_PLACE;
    return insertComponent(
      tr,
      list,
      list.node.childCount,
      list.node.children.findLast(isComponent),
      addComponentInside(pos),
    );
  };
}

/** Moves the component at `pos` to the position `to`, between the children of a component or container list. */
export function moveComponent(pos: number, to: number): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, pos);
    if (to > pos && to < pos + node.nodeSize) return { reason: 'A component cannot be moved into itself.' };
    const $to = tr.doc.resolve(to);
    const moved = renumbered(node, nameIn($to.parent, tr.doc));
    if (!moved) return tooDeep(moveComponent(pos, to));
    if (!canReplace($to, $to.depth, $to.index(), $to.index(), [moved])) return NO_PLACE;
    return whyNeeded(tr.doc, pos) ?? relocate(tr, pos, to, moved);
  };
}

/** Moves the component at `pos` to the end of the collection, container list or component at `target`. */
export function moveComponentInto(pos: number, target: number): Edit {
  return (tr) => {
    const list = listOf(tr, target);
    return list ? moveComponent(pos, list.pos + list.node.nodeSize - 1)(tr) : NO_PLACE;
  };
}

/** Makes the component at `pos` the last part of the one above it. */
export function indentComponent(pos: number): Edit {
  return (tr) => {
    const $pos = tr.doc.resolve(pos);
    const above = childrenOf({ node: $pos.parent, pos: $pos.before() }).findLast(
      (child) => child.pos < pos && isComponent(child.node),
    );
    return above
      ? moveComponentInto(pos, above.pos)(tr)
      : { reason: 'There is no component above this one to go into.' };
  };
}

/** Puts the component at `pos` after the one that it is in. */
export function outdentComponent(pos: number): Edit {
  return (tr) => {
    const $pos = tr.doc.resolve(pos);
    return isComponent($pos.parent)
      ? moveComponent(pos, $pos.after())(tr)
      : { reason: 'This component is at the top level already.' };
  };
}
