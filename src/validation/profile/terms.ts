import type { Node, ResolvedPos } from 'prosemirror-model';
import { agentOf, groupIn, groupUnder, isName, type NameGroup } from '../../description/agents.ts';
import { isForStaff, isPrivate } from '../../description/audience.ts';
import { childNamed, plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  isTerm,
  nameOf,
  type Placed,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { placeFor } from '../../document/fit.ts';
import { itemAt } from '../../document/item-at.ts';
import { matchesStep, parseSelector, select } from '../../document/selector.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Profile } from './profile.ts';

const isGroup = (node: Node): boolean => nameOf(node) === 'controlaccess';
const isOpenGroup = (node: Node): boolean => isGroup(node) && !isForStaff(node);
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
    const key = isTerm(node) && !isPrivate(node) && nameOf(node) !== 'title' && plainText(node) ? keyOf(node) : '';
    if (key && !listed.has(key)) found.set(key, { node, count: (found.get(key)?.count ?? 0) + 1 });
    return !/^(repository|controlaccess)$/.test(nameOf(node)) && !isPrivate(node);
  });
  return [...found.values()].sort((a, b) => b.count - a.count).map(({ node }) => node);
}

/** A section of access points with `term` added: in the profile's group for it, or else after the terms of its kind. */
function withTermIn(section: Node, term: Node, { termGroups }: Profile, outer?: NameGroup): Node {
  const groupOf = (node: Node): (typeof termGroups)[number] | undefined => {
    const entry = isName(node) ? agentOf(node, groupIn(section, outer)).entry : undefined;
    const suited = termGroups.filter(
      ({ heading = '' }) => !entry || (groupUnder(heading, undefined)?.entry ?? entry) === entry,
    );
    const matching = suited.find(({ of }) => parseSelector(of).some((path) => matchesStep(node, itemAt(path, 0))));
    return matching ?? suited.find(({ heading = '' }) => entry && groupUnder(heading, undefined)?.entry === entry);
  };
  const wanted = groupOf(term);
  const isLike = (other: Node): boolean =>
    isTerm(other) && (wanted ? groupOf(other) === wanted : nameOf(other) === nameOf(term));
  const isHeaded = (group: Node): boolean =>
    plainText(childNamed(group, 'head')).toLowerCase() === wanted?.heading?.toLowerCase();
  const home = section.children.findIndex(
    (child) => isOpenGroup(child) && (wanted?.heading ? isHeaded(child) : child.children.some(isLike)),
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
  const index = unit.children.findIndex(isOpenGroup);
  if (index >= 0) return withContent(unit, unit.children.with(index, withTermIn(unit.child(index), term, grouping)));
  const list = unit.children.findIndex((child) => nameOf(child) === 'dsc' || isComponent(child));
  const at = placeFor(unit, 'controlaccess', list < 0 ? undefined : list);
  return at === undefined
    ? unit
    : withContent(unit, unit.children.toSpliced(at, 0, withTermIn(createElement('controlaccess'), term, grouping)));
}

/** A section of access points with its loose terms in the profile's groups. */
export function withTermsGrouped(section: Node, profile: Profile, outer: NameGroup | undefined): Node {
  const rest = withContent(
    section,
    section.children.filter((child) => !isTerm(child)),
  );
  return section.children
    .filter(isTerm)
    .reduce((node, term) => withTermIn(node, withoutLayout(term), profile, outer), rest);
}

/** The position of the term after `$pos`, or of the outermost group that holds nothing else. */
export function withItsGroups($pos: ResolvedPos): number {
  const isLonely = (node: Node): boolean =>
    isGroup(node) && node.children.filter((child) => isElement(child) && nameOf(child) !== 'head').length === 1;
  let { depth } = $pos;
  while (depth && isLonely($pos.node(depth))) depth--;
  return depth === $pos.depth ? $pos.pos : $pos.before(depth + 1);
}
