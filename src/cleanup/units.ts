import type { Node } from 'prosemirror-model';
import { hiddenLike } from '../description/audience.ts';
import { levelByShape } from '../description/levels.ts';
import { withDateFilled } from '../description/dates/normal-dates.ts';
import { leadsOn } from '../description/titles.ts';
import { childNamed, isBlank } from '../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  nameOf,
  ruleOf,
  textNodes,
  withAttribute,
  withContent,
} from '../document/element.ts';
import { faultsIn } from '../document/fit.ts';
import { idsIn } from '../document/ids.ts';
import { remembered } from '../document/large/remembered.ts';
import { readDateInTitle } from '../ead/dates/read-date.ts';
import { belongsToTitle, isBalanced } from '../ead/dates/title-endings.ts';
import { isEmptyElement } from '../validation/checks/structure.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Site, Step } from './walk.ts';

const levelOf = (node: Node | undefined): string | undefined => (node && attribute(node, 'level')?.trim()) || undefined;
const isBranch = (component: Node): boolean => component.children.some(isComponent);

/**
 * Gives a component without a level the one that its siblings share (those with children and those without are counted
 * apart), or else the usual level for its place.
 */
export function addLevels(): Step {
  const levelsIn = remembered((parent: Node) => {
    const levels = { branches: new Set<string>(), leaves: new Set<string>() };
    for (const sibling of parent.children) {
      const level = isComponent(sibling) && levelOf(sibling);
      if (level) levels[isBranch(sibling) ? 'branches' : 'leaves'].add(level);
    }
    return levels;
  });
  const levelAt = (site: Site): string => {
    if (!site.parent) throw new Error('A component has no element around it.');
    const parent = site.parent.original;
    const branch = isBranch(site.original);
    const [habit, ...others] = levelsIn(parent)[branch ? 'branches' : 'leaves'];
    if (habit && habit !== 'otherlevel' && !others.length) return habit;
    const above = isComponent(parent) ? (levelOf(parent) ?? levelAt(site.parent)) : 'collection';
    return levelByShape(site.original, above);
  };
  return (node, site) =>
    isComponent(node) && site.parent && !levelOf(node) ? withAttribute(node, 'level', levelAt(site)) : node;
}

export function addIds(doc: Node): Step {
  const taken = idsIn(doc);
  const ids = new Map<number, string>();
  let count = 0;
  doc.descendants((node, pos) => {
    if (isComponent(node) && !attribute(node, 'id')?.trim()) {
      count++;
      while (taken.has(`c${count}`)) count++;
      ids.set(pos, `c${count}`);
    }
    return !node.isTextblock;
  });
  return (node, { pos }) => (ids.has(pos) ? withAttribute(node, 'id', ids.get(pos)) : node);
}

/** Removes the outermost of empty elements, as long as its parent can do without it. */
export function removeEmpty(): Step {
  const remaining = new WeakMap<Site, readonly Node[]>();
  return (node, { parent, original }) => {
    const hollow = (element: Node): boolean =>
      isEmptyElement(element) || (nameOf(element) !== 'did' && hasOnlyHeading(element));
    if (!parent || !hollow(original) || hollow(parent.original)) return node;
    const before = remaining.get(parent) ?? parent.original.children;
    const after = before.filter((child) => child !== original);
    const rule = ruleOf(parent.original);
    if (faultsIn(rule, after) > faultsIn(rule, before)) return node;
    remaining.set(parent, after);
    return [];
  };
}

/** Whether `node` is a note with only empty elements under its heading, so that removing it loses only the heading. */
function hasOnlyHeading(node: Node): boolean {
  const rest = node.children.filter((child) => nameOf(child) !== 'head');
  return (
    isElement(node) &&
    !!ruleOf(node)?.allows('p') &&
    nameOf(node) !== 'dsc' &&
    rest.length > 0 &&
    rest.every((child) => isBlank(child) && isEmptyElement(child)) &&
    !idsIn(node).size
  );
}

const LONGEST_DATE = 80;

/** The last text of a title as its words, the signs between, and the date at its end. */
function splitDate(title: Node): [words: string, gap: string, date: string, after: string] | undefined {
  const text = title.lastChild?.text ?? '';
  if (!/\d{4}|undated|n\.d\./i.test(text.slice(-20)) || readDateInTitle(text).kind === 'date') return undefined;
  const start = title.textContent.slice(0, -text.length);
  const from = Math.max(0, text.length - LONGEST_DATE);
  for (const { 0: gap, index } of text.slice(from).matchAll(/\s*[,;:]\s+\(?|\s+[-–—]\s+|\s+\(?/g)) {
    const words = text.slice(0, from + index);
    const rest = text.slice(from + index + gap.length);
    const [, date = '', after = ''] =
      (gap.endsWith('(') ? /^([^()]*)(\)[.\s]*)$/ : /^(.*?)((?:(?<=\d)\.|[,;])?\s*)$/).exec(rest) ?? [];
    const { kind } = readDateInTitle(date);
    if (
      !/^[\p{L}\d[]/u.test(date) ||
      !/^(date|ambiguous|undated)$/.test(kind) ||
      /^(of|in|on|from|to|and|between|en|de|du|des|del|von|van)\b/i.test(date)
    )
      continue;
    // These only look like dates: “N.D.” for North Dakota, “Ca” for California, and a form's number such as 1040.
    if (/^(N\.? ?D|Ca\b|1[0-4]\d\d$)/.test(date)) continue;
    if (belongsToTitle(words + gap, date) || !isBalanced(start + words)) return undefined;
    const loose = !gap.trim() && (leadsOn(words) || !/\p{L}[.)]?$/u.test(words));
    return loose || readDateInTitle(words).kind === 'date' ? undefined : [words, gap, date, after];
  }
  return undefined;
}

export function splitTitleDates(profile: Profile): Step {
  const inside = [...profile.rules.values()].some(({ fix }) => fix === 'dates-into-title');
  return (node, { parent }) => {
    const dated = childNamed(node, 'unitdate') ?? childNamed(parent?.original, 'unitdate');
    const parts = nameOf(node) === 'unittitle' && node.isTextblock && !dated && splitDate(node);
    if (!parts || (node.childCount === 1 && !parts[0].trim())) return node;
    const [words, gap, text, after] = parts;
    const date = withDateFilled(createElement('unitdate', text, { inline: inside }), profile.dates);
    const start = node.children.slice(0, -1);
    if (inside) return withContent(node, [...start, ...textNodes(words + gap), date, ...textNodes(after)]);
    return [withContent(node, [...start, ...textNodes(words)]), hiddenLike(node, date)];
  };
}
