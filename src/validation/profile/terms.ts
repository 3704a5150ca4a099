import type { Node, ResolvedPos } from 'prosemirror-model';
import { childNamed, plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  isInternal,
  nameOf,
  withContent,
  withoutLayout,
  type Placed,
} from '../../document/element.ts';
import { placeFor } from '../../document/fit.ts';
import { itemAt } from '../../document/item-at.ts';
import { matchesStep, parseSelector, select } from '../../document/selector.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Profile } from './profile.ts';

const isTerm = (node: Node): boolean => GROUPS.terms.has(nameOf(node));
const isGroup = (node: Node): boolean => nameOf(node) === 'controlaccess';
const appended = (parent: Node, child: Node): Node => withContent(parent, [...parent.children, child]);

/** The access points of a collection or component. */
export const termsOf = (unit: Placed): Placed[] => select(unit, `//controlaccess/${[...GROUPS.terms].join('|')}`);

/** The names and terms that are tagged in a unit's text and are not among its access points yet, the commonest first. */
export function suggestedTerms(unit: Placed): Node[] {
  const keyOf = (node: Node): string =>
    `${nameOf(node)} ${(attribute(node, 'normal') ?? plainText(node)).toLowerCase().replace(/\W+$/, '')}`;
  const listed = new Set(termsOf(unit).map(({ node }) => keyOf(node)));
  const found = new Map<string, { node: Node; count: number }>();
  unit.node.descendants((node) => {
    const key = isTerm(node) && nameOf(node) !== 'title' && plainText(node) ? keyOf(node) : '';
    if (key && !listed.has(key)) found.set(key, { node, count: (found.get(key)?.count ?? 0) + 1 });
    return !/^(repository|controlaccess)$/.test(nameOf(node)) && !isInternal(node);
  });
  return [...found.values()].sort((a, b) => b.count - a.count).map(({ node }) => node);
}

/** A section of access points with `term` added: in the profile's group for it, or else after the terms of its kind. */
function withTermIn(section: Node, term: Node, { termGroups }: Profile): Node {
  const groupOf = (node: Node): (typeof termGroups)[number] | undefined =>
    termGroups.find(({ of }) => parseSelector(of).some((path) => matchesStep(node, itemAt(path, 0))));
  const wanted = groupOf(term);
  const isLike = (other: Node): boolean =>
    isTerm(other) && (wanted ? groupOf(other) === wanted : nameOf(other) === nameOf(term));
  const isHeaded = (group: Node): boolean =>
    plainText(childNamed(group, 'head')).toLowerCase() === wanted?.heading?.toLowerCase();
  const home = section.children.findIndex(
    (child) => isGroup(child) && (wanted?.heading ? isHeaded(child) : child.children.some(isLike)),
  );
  if (home >= 0) return withContent(section, section.children.with(home, appended(section.child(home), term)));
  if (!wanted) {
    const after = section.children.findLastIndex(isLike);
    return after < 0 ? appended(section, term) : withContent(section, section.children.toSpliced(after + 1, 0, term));
  }
  const rank = (group: Node): number =>
    termGroups.findIndex((own) => group.children.some((other) => isTerm(other) && groupOf(other) === own));
  const next = section.children.findIndex((child) => isGroup(child) && rank(child) > termGroups.indexOf(wanted));
  const group = createElement('controlaccess', [
    ...(wanted.heading ? [createElement('head', wanted.heading)] : []),
    term,
  ]);
  return withContent(section, section.children.toSpliced(next < 0 ? section.childCount : next, 0, group));
}

/** A collection or component with one more access point. */
export function withTerm(unit: Node, term: Node, profile: Profile): Node {
  const grouping = isComponent(unit) ? { ...profile, termGroups: [] } : profile;
  const index = unit.children.findIndex(isGroup);
  if (index >= 0) return withContent(unit, unit.children.with(index, withTermIn(unit.child(index), term, grouping)));
  const list = unit.children.findIndex((child) => nameOf(child) === 'dsc' || isComponent(child));
  const at = placeFor(unit, 'controlaccess', list < 0 ? undefined : list);
  return at === undefined
    ? unit
    : withContent(unit, unit.children.toSpliced(at, 0, withTermIn(createElement('controlaccess'), term, grouping)));
}

/** A section of access points with its loose terms in the profile's groups. */
export function withTermsGrouped(section: Node, profile: Profile): Node {
  const rest = withContent(
    section,
    section.children.filter((child) => !isTerm(child)),
  );
  return section.children.filter(isTerm).reduce((node, term) => withTermIn(node, withoutLayout(term), profile), rest);
}

/** The position of the term after `$pos`, or of the outermost group that holds nothing else. */
export function withItsGroups($pos: ResolvedPos): number {
  const isLonely = (node: Node): boolean =>
    isGroup(node) && node.children.filter((child) => isElement(child) && nameOf(child) !== 'head').length === 1;
  let { depth } = $pos;
  while (depth && isLonely($pos.node(depth))) depth--;
  return depth === $pos.depth ? $pos.pos : $pos.before(depth + 1);
}
