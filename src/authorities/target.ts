import type { Node } from 'prosemirror-model';
import { isName } from '../description/agents.ts';
import { isAllForStaff, isForStaff, isForStaffAt } from '../description/audience.ts';
import { hasWordsIn } from '../document/describe.ts';
import { createElement, isTerm, nameOf, nodeAt, ruleOf } from '../document/element.ts';
import { ownerAt } from '../document/fit.ts';
import { containing } from '../document/large/containing.ts';
import { type ElementRule, ruleNamed } from '../ead/grammar.ts';

/** A term that a heading can be chosen for. */
export interface Target {
  /** The term as it is. For a creator that has no tagged name yet, the one that would be made. */
  readonly term: Node;
  /** The rule of the element that it stands in. */
  readonly owner: ElementRule | undefined;
  /** Its words are part of a sentence or a title, or have tags of their own, so the authorized form goes beside them. */
  readonly keepsWords: boolean;
  /** Its words must not be sent unless the user asks for that. */
  readonly isForStaff: boolean;
}

const holdsName = containing(isName);
const holdsStaffPart = containing(isForStaff);

/** Whether `node` is a term, or a creator whose name is not tagged. */
export function canLookUp(node: Node): boolean {
  if (!node.inlineContent) return false;
  return isTerm(node) || (nameOf(node) === 'origination' && !holdsName(node));
}

/** Whether what is typed at `pos` is for staff. Here a mark on the finding aid as a whole counts too. */
const isConfidentialAt = (doc: Node, pos: number): boolean => isAllForStaff(doc) || isForStaffAt(doc, pos);

const isPlain = (node: Node): boolean => node.children.every((child) => child.isText);

/** Whether the term at `pos` is an entry in a list of terms or creators, with no other words around it. */
function standsAlone(doc: Node, pos: number): boolean {
  const $pos = doc.resolve(pos);
  const owner = nameOf(ownerAt($pos));
  if (/^(controlaccess|indexentry|namegrp)$/.test(owner)) return true;
  const isListed = owner === 'item' && $pos.depth > 2 && nameOf($pos.node(-2)) === 'controlaccess';
  const hasLooseWords = $pos.parent.children.some((child) => !isTerm(child) && hasWordsIn(child.textContent));
  return (owner === 'origination' || isListed) && !hasLooseWords;
}

/** What is looked up at `pos`: a term, a creator without a tagged name, or for an overview a new creator. */
export function targetAt(doc: Node, pos: number): Target {
  const node = nodeAt(doc, pos);
  const isNewCreator = nameOf(node) === 'did';
  const isStaff = isConfidentialAt(doc, pos) || (!isNewCreator && holdsStaffPart(node));
  if (isTerm(node)) {
    const keepsWords = node.childCount > 0 && !(isPlain(node) && standsAlone(doc, pos));
    return { term: node, owner: ruleOf(ownerAt(doc.resolve(pos))), keepsWords, isForStaff: isStaff };
  }
  const term = createElement('name', isNewCreator ? [] : node.content, { inline: true });
  return { term, owner: ruleNamed('origination'), keepsWords: !isPlain(term), isForStaff: isStaff };
}

/** An access point with the words that have been typed, which is yet to be added to the unit at `pos`. */
export function newAccessPoint(doc: Node, pos: number, element: string, words: string): Target {
  return {
    term: createElement(element, words),
    owner: ruleNamed('controlaccess'),
    keepsWords: false,
    isForStaff: isConfidentialAt(doc, pos),
  };
}
