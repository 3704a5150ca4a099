// What to call the parts of a finding aid in a list, a menu or a message.

import type { Node } from 'prosemirror-model';
import { childNamed, findPath, kindName, plainText, rootOf } from '../document/describe.ts';
import { isComponent, isElement, nameOf, nodeAt, ruleOf } from '../document/element.ts';
import { plainName } from '../ead/element-names.ts';
import { GROUPS } from '../ead/element-table.ts';
import { isForStaffAt, isPrivate, publicOverviewOf, without } from './audience.ts';
import { locationsOf, locationText } from './containers.ts';
import { callNumberOf } from './identifiers.ts';
import { datesOf, titlesOf, wordsOfTitle } from './titles.ts';
import { asRead } from './wording.ts';

/** "Box 1, Folder 2" */
export const locationsText = (unit: Node): string => locationsOf(unit).map(locationText).join('; ');

/** The main title of a collection or component, without the dates at its end. */
export function titleText(unit: Node): string {
  const [main] = titlesOf(unit);
  return main ? wordsOfTitle(main.node) : '';
}

/** The dates of a collection or component that its `titleText` does not have. */
export function datesText(unit: Node): string {
  const texts = datesOf(unit)
    .filter(({ place }) => place !== 'words')
    .map(({ node }) => asRead(node).replace(/(?<=\d)\.$|[,;]$/, ''));
  return [...new Set(texts)].filter(Boolean).join(', ');
}

/** Whether the words of a title end in a date already, as "Minutes, 1904" does in "1904". */
export const endsInDate = (title: string, date: string): boolean => title.endsWith(`, ${date}`);

/** "Letters, 1901-1910" */
export function titleWithDates(unit: Node): string {
  const title = titleText(unit);
  const dates = datesText(unit);
  return endsInDate(title, dates) ? title : [title, dates].filter(Boolean).join(', ');
}

/** The title of a component, or the heading of a section. */
export function titleOf(node: Node): string {
  const heading = plainText(childNamed(node, 'head'));
  if (!heading && nameOf(node) === 'controlaccess') {
    const [kind, ...others] = new Set(node.children.filter(isElement).map(nameOf));
    if (kind && !others.length && GROUPS.terms.has(kind))
      return `${plainName(kind)}: ${plainText(node.child(0)) || 'none yet'}`;
  }
  if (!isComponent(node) && nameOf(node) !== 'archdesc') {
    return heading || (ruleOf(node) || !isElement(node) ? '' : plainText(node).slice(0, 60)) || kindName(node);
  }
  return (
    titleText(node) || datesText(node) || heading || plainText(callNumberOf(node)) || locationsText(node) || 'Untitled'
  );
}

/** What to call the part at `pos` in text that readers will see. */
export function publicCaptionAt(doc: Node, pos: number): string {
  const node = nodeAt(doc, pos);
  if (isForStaffAt(doc, pos)) return kindName(node);
  return titleOf(isComponent(node) ? publicOverviewOf(node) : without(isPrivate, node));
}

export function findingAidTitle(doc: Node): string {
  const collection = childNamed(doc.child(0), 'archdesc');
  const proper = findPath(rootOf(doc), ['eadheader', 'filedesc', 'titlestmt', 'titleproper']);
  return (collection && asRead(titlesOf(collection)[0]?.node)) || asRead(proper?.node) || 'Untitled finding aid';
}
