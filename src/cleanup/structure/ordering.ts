import type { Node } from 'prosemirror-model';
import { isUndisplayed } from '../../description/audience.ts';
import { renumbered } from '../../document/edits/components.ts';
import {
  type Attribute,
  attributesOf,
  isAudience,
  isComponent,
  isElement,
  isInternal,
  nameOf,
  reshape,
  ruleOf,
  withAttributes,
  withoutLayout,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { remembered } from '../../document/large/remembered.ts';
import type { ModelState } from '../../ead/content-model.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { componentNameIn, type ElementRule, ruleNamed } from '../../ead/grammar.ts';
import type { Site } from '../walk.ts';
import { filled, itemsOf, leaving, made, SPACE } from './items.ts';
import { called, keepsake, note } from './notes.ts';

/** For each child that an element takes, the children that may come anywhere after it. */
const followersIn = remembered((rule: ElementRule): ReadonlyMap<string, ReadonlySet<string>> => {
  const table = new Map([...rule.model.names].map((name) => [name, new Set<string>()]));
  for (const [name, later] of table) {
    const reached = new Set<ModelState>(rule.model.states.flatMap(({ next }) => next.get(name) ?? []));
    for (const { next } of reached)
      for (const [other, state] of next) {
        later.add(other);
        reached.add(state);
      }
  }
  return table;
});

const repeats = (rule: ElementRule, name: string): boolean => followersIn(rule).get(name)?.has(name) ?? true;

/** For each child, the number of others that must come before it. */
const ranksIn = remembered((rule: ElementRule): ReadonlyMap<string, number> => {
  const table = followersIn(rule);
  return new Map(
    [...table].map(([name, later]) => [
      name,
      [...table].filter(([other, after]) => after.has(name) && !later.has(other)).length,
    ]),
  );
});

/** `items` in an order that the element takes, and otherwise as they were. A comment stays before its element. */
export function inOrder(rule: ElementRule, items: readonly Node[]): Node[] {
  const ranks = ranksIn(rule);
  let rank = Infinity;
  const ranked = items.toReversed().map((item) => {
    rank = ranks.get(nameOf(item)) ?? rank;
    return { item, rank };
  });
  return ranked
    .reverse()
    .sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank))
    .map(({ item }) => item);
}

/** `items` with their components numbered for their depth, or all unnumbered if there are more than twelve levels. */
export function numbered(node: Node, items: readonly Node[], site: Site): { node: Node; items: readonly Node[] } {
  const components = items.filter(isComponent);
  const mostly = components.filter((component) => nameOf(component) !== 'c').length * 2 >= components.length;
  const name = componentNameIn(nameOf(node), mostly);
  if (components.every((component) => nameOf(component) === name)) return { node, items };
  const all = (tag: string | undefined): (Node | undefined)[] =>
    items.map((item) => (isComponent(item) && nameOf(item) !== tag ? renumbered(item, tag) : item));
  const fitted = all(name);
  const mixed = new Set(components.map(nameOf)).size > 1;
  note(
    site,
    'fix/order',
    `The components here are numbered again for their depth.${mixed ? ' Check whether some belong inside another.' : ''}`,
    mixed,
  );
  if (fitted.every((item) => item !== undefined)) return { node, items: fitted };
  return { node: isComponent(node) ? reshape(node, node.content, 'c') : node, items: all('c') as Node[] };
}

const areHiddenAlike = (a: Node, b: Node): boolean =>
  isInternal(a) === isInternal(b) && isUndisplayed(a) === isUndisplayed(b);

/** The attributes of `node` that do not say who sees it. */
const unmarkedAttributesOf = (node: Node): Attribute[] =>
  attributesOf(node).filter((one) => !isAudience(one) && !(one.name === 'altrender' && isUndisplayed(node)));

/** `first` with the content of the `others`, and with those of their attributes that it lacks. */
function joined(first: Node, others: readonly Node[]): Node {
  const alike = others.every((other) => areHiddenAlike(other, first));
  const contentOf = (node: Node): Node[] => itemsOf(node).map((item) => (alike ? item : leaving(node, item)));
  const attributes = alike ? [...attributesOf(first)] : unmarkedAttributesOf(first);
  const added = others.flatMap((other) => {
    const clashing: Attribute[] = [];
    for (const own of unmarkedAttributesOf(other)) {
      const known = attributes.find(({ name }) => name === own.name);
      if (!known) attributes.push(own);
      else if (known.value !== own.value) clashing.push(own);
    }
    return [SPACE, ...keepsake(clashing), ...contentOf(other).map(withoutLayout)];
  });
  return filled(withAttributes(first, attributes), [...contentOf(first), ...added]);
}

/** Elements of one name that are to become one. */
interface Repeats {
  readonly members: Node[];
  /** Whether any of them was in the file, and whether any has just been made. */
  hasOld: boolean;
  hasNew: boolean;
}

function joins(rule: ElementRule, group: Repeats, item: Node, isNew: boolean): boolean {
  const name = nameOf(item);
  if (ruleNamed(name).holds === 'text' && !areHiddenAlike(item, itemAt(group.members, 0))) return false;
  if (name === 'dsc') return isNew;
  return !repeats(rule, name) && !GATHERED[rule.name]?.[name] && (name !== 'archdesc' || isNew || group.hasNew);
}

/** `items` with repeats joined where only one is allowed. A newly made container list also joins the list before it. */
export function withRepeatsJoined(rule: ElementRule, items: readonly Node[], raw: Set<Node>, site: Site): Node[] {
  const groups: Repeats[] = [];
  const latest = new Map<string, Repeats>();
  for (const item of items) {
    const isNew = raw.has(item);
    const group = latest.get(nameOf(item));
    if (group && joins(rule, group, item, isNew)) {
      if (!isNew && group.hasOld)
        note(site, 'fix/order', `There is room for only one ${called(item)}, so two are joined.`, true);
      // The element that was in the file leads, so that its attributes and its layout stay.
      if (!isNew && !group.hasOld) group.members.unshift(item);
      else group.members.push(item);
      group.hasOld ||= !isNew;
      group.hasNew ||= isNew;
    } else {
      const own = { members: [item], hasOld: !isNew, hasNew: isNew };
      groups.push(own);
      if (ruleOf(item)) latest.set(nameOf(item), own);
    }
  }
  return groups.map(({ members }) => {
    if (members.length === 1) return itemAt(members, 0);
    const all = joined(itemAt(members, 0), members.slice(1));
    raw.add(all);
    return all;
  });
}

const each = (names: Iterable<string>, home: string): Record<string, string> =>
  Object.fromEntries([...names].map((name) => [name, home]));

/** For parents whose kinds of children cannot be mixed: the wrapper that each kind is gathered in. */
const GATHERED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  list: { item: 'defitem' },
  chronitem: { event: 'eventgrp' },
  revisiondesc: { list: 'change' },
  index: each(['indexentry', 'listhead'], 'index'),
  dsc: each(['c', 'c01', 'thead'], 'dsc'),
  indexentry: { ...each(GROUPS.terms, 'namegrp'), ...each(['ref', 'ptr'], 'ptrgrp') },
};

/** `items` with the children that `GATHERED` lists put in new wrappers. The wrappers are added to `raw`. */
export function gathered(rule: ElementRule, items: readonly Node[], raw: Set<Node>, site: Site): Node[] {
  const kept: Node[] = [];
  let group: Node[] = [];
  const homeOf = (item: Node | undefined): string | undefined => item && GATHERED[rule.name]?.[nameOf(item)];
  items.forEach((item, index) => {
    const home = homeOf(item);
    if (!home) {
      kept.push(item);
      return;
    }
    group.push(withoutLayout(item));
    if (home !== 'defitem' && homeOf(items[index + 1]) === home) return;
    const wrapper = made(home, group);
    note(site, 'fix/placement', `${called(item)} cannot stand beside the rest here, and is put in ${called(wrapper)}.`);
    raw.add(wrapper);
    kept.push(wrapper);
    group = [];
  });
  return kept;
}

/** The first child of each kind of entry. A second such child means that another entry has begun. */
const STARTED_BY: Readonly<Record<string, string>> = { chronitem: 'date', change: 'date', defitem: 'label' };

/** The items of an entry that has run on into the next ones, entry by entry. */
export function entriesIn(rule: ElementRule, items: readonly Node[]): Node[][] {
  const entries: Node[][] = [[]];
  const starts = (item: Node): boolean => isElement(item) && nameOf(item) === STARTED_BY[rule.name];
  for (const item of items) {
    if (starts(item) && itemAt(entries, -1).some(starts)) entries.push([]);
    itemAt(entries, -1).push(item);
  }
  return entries;
}
