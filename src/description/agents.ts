// Who did what. A name's part is told by its role, its analog, and the label or heading of the group that it is in.

import type { Node } from 'prosemirror-model';
import { childNamed, elementsIn, fieldsOf, plainText, valueIn } from '../document/describe.ts';
import { attribute, isElement, nameOf } from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { kindOf } from '../document/schema.ts';
import { dublinCoreIn, marcIn } from '../ead/analogs.ts';
import { GROUPS } from '../ead/element-table.ts';
import { knownRelator, type Relator, relatorsIn } from './relators.ts';

/** Someone made or gathered the papers, gave them, had some other hand in them, or is what they are about. */
export type Part = 'creator' | 'collector' | 'donor' | 'contributor' | 'subject';

/** How a catalog record lists a name. */
export type Entry = 'main' | 'added' | 'subject';

/** What an `origination`, or a section of access points, says of all the names in it. */
export interface NameGroup {
  readonly isOrigination: boolean;
  readonly roles: readonly Relator[];
  readonly entry: Entry | undefined;
  /** Its label or heading may say something of the names, but what is not clear. */
  readonly isUnclear: boolean;
}

interface Agent {
  /** Undefined if nothing says. */
  readonly part: Part | undefined;
  readonly roles: readonly Relator[];
  /** As the analog has it, or as it follows from the part. Which creator is the main entry is told by `mainEntryOf`. */
  readonly entry: Entry | undefined;
}

export const isName = (node: Node): boolean => /^(pers|fam|corp|)name$/.test(nameOf(node));

const SUBJECTS = /^(subject|depicted)$/;
const DONORS = /^(donor|source|depositor|former owner|owner|seller|lender|bookseller|auctioneer)$/;
/** Roles that do not make someone a creator, even in an `origination`. */
const NOT_CREATORS =
  /^(contributor|other|associated name|addressee|publisher|printer|distributor|manufacturer|repository|copyright \w+|dedicatee|honoree|sponsor|funder|patron|curator|conservator|processor|markup editor)$/;

export function partFor({ term = '' }: Relator, isOrigination: boolean): Part {
  if (SUBJECTS.test(term)) return 'subject';
  if (DONORS.test(term)) return 'donor';
  if (term === 'collector' || term === 'creator') return term;
  return isOrigination && !NOT_CREATORS.test(term) ? 'creator' : 'contributor';
}

export function entryInAnalog(analog: string | undefined): Entry | undefined {
  const tag = marcIn(analog)?.tag ?? '';
  if (/^[167]/.test(tag)) return tag.startsWith('1') ? 'main' : tag.startsWith('6') ? 'subject' : 'added';
  const element = dublinCoreIn(analog);
  return element === 'subject' ? 'subject' : element === 'contributor' ? 'added' : undefined;
}

const LABEL_STARTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*collected/i, 'collector'],
  [/^\s*(donat|gift|given)/i, 'donor'],
  [/^\s*(immediate )?source/i, 'source'],
];

/** The known roles in a label such as "Photographer:", "Creator(s)" or "Collected by". */
export function rolesInLabel(label: string | undefined): Relator[] {
  const roles = relatorsIn(label).filter(({ term = '' }) => knownRelator(term));
  // "Creator/Collector" is a form's caption for either, and says no more than the element does.
  if (roles.length) return roles.length > 1 && roles.some(({ term }) => term === 'creator') ? [] : roles;
  const found = LABEL_STARTS.find(([start]) => start.test(label ?? ''));
  return relatorsIn(found?.[1]);
}

export function groupOfOrigination(origination: Node): NameGroup {
  const label = valueIn(origination, 'label');
  const roles = rolesInLabel(label);
  const entry = entryInAnalog(attribute(origination, 'encodinganalog'));
  return { isOrigination: true, roles, entry, isUnclear: !!label && !roles.length && !/creat|origin/i.test(label) };
}

/** What the heading of a section of access points says. Without such a heading, the section around it speaks. */
export function groupUnder(heading: string, outer: NameGroup | undefined): NameGroup | undefined {
  const words = heading.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  const roles = words
    .flatMap((word) => knownRelator(word) ?? [])
    .filter(({ term }) => !/^(other|source|lead)$/.test(term ?? ''));
  const isAdded = /added entr/i.test(heading);
  if (!roles.length && !isAdded) return outer;
  const isSubject = roles.map(({ term = '' }) => SUBJECTS.test(term));
  const isUnclear = isSubject.includes(true) && (isAdded || isSubject.includes(false));
  // "Subjects" is also the heading of many whole sections, so it yields to whatever a name says of itself.
  const entry = isUnclear ? undefined : isSubject.includes(true) ? 'subject' : 'added';
  return { isOrigination: false, roles: roles.length === 1 && !isUnclear ? roles : [], entry, isUnclear };
}

export function agentOf(name: Node, group: NameGroup | undefined): Agent {
  const isOrigination = group?.isOrigination ?? false;
  const analog = attribute(name, 'encodinganalog');
  const own = relatorsIn(attribute(name, 'role')).filter(({ term }) => term !== nameOf(name));
  const ownEntry = entryInAnalog(analog);
  const isCreator = dublinCoreIn(analog) === 'creator' || ownEntry === 'main';
  const speaksForItself =
    !isOrigination && (ownEntry ?? isCreator) && (ownEntry === 'subject') !== (group?.entry === 'subject');
  const shared = speaksForItself ? [] : (group?.roles ?? []);
  // A label such as "Donor" tells more than a role that a database fills in for everyone.
  const isRoutine = own.length === 1 && own[0]?.term === 'creator' && isOrigination && shared.length > 0;
  const roles = own.length && !isRoutine ? own : shared;
  const parts = roles.map((role) => partFor(role, isOrigination));
  const said = (['subject', 'creator', 'collector', 'contributor', 'donor'] as const).find((part) =>
    parts.includes(part),
  );
  if (isOrigination) {
    const entry = ownEntry ?? group?.entry;
    const usual = entry === 'subject' ? 'subject' : dublinCoreIn(analog) === 'contributor' ? 'contributor' : 'creator';
    const part = said ?? usual;
    if (part === 'subject') return { part, roles, entry: 'subject' };
    return { part, roles, entry: isMaker(part) ? (entry === 'subject' ? undefined : entry) : 'added' };
  }
  // A photographer may also be what the papers are about, and then has a subject's analog.
  const isSubject = ownEntry
    ? ownEntry === 'subject'
    : said
      ? said === 'subject'
      : !isCreator && group?.entry === 'subject';
  if (isSubject) return { part: 'subject', roles, entry: 'subject' };
  const part =
    (said === 'subject' ? undefined : said) ?? (isCreator ? 'creator' : (ownEntry ?? group?.entry) && 'contributor');
  return { part, roles, entry: part && 'added' };
}

export const isMaker = (part: Part | undefined): boolean => part === 'creator' || part === 'collector';

/** A name with what is said of it. */
export interface NamedAgent extends Agent {
  readonly node: Node;
  /** The years of life that follow a person's name outside its tag. */
  readonly looseDates?: string;
}

const YEARS_OF_LIFE = /^[\s,(]*(\d{4}-(?:\d{4})?)[\s.,;)]*$/;

/** The names in an `origination`, or the element itself if it has words but no tagged name. */
export function agentsIn(origination: Node): NamedAgent[] {
  const group = groupOfOrigination(origination);
  const names = elementsIn(origination).filter((child) => isName(child) && plainText(child));
  const nodes = names.length || !plainText(origination) ? names : [origination];
  const following = new Map(origination.children.map((child, index) => [child, origination.maybeChild(index + 1)]));
  return nodes.map((node) => {
    const after = following.get(node);
    const looseDates = nameOf(node) === 'persname' ? YEARS_OF_LIFE.exec(after?.textContent ?? '')?.[1] : undefined;
    return { node, ...agentOf(node, group), ...(looseDates && { looseDates }) };
  });
}

export const originatorsOf = (unit: Node): NamedAgent[] => fieldsOf(unit, 'origination').flatMap(agentsIn);

/** The one that a catalog record is entered under: the creator marked so, or else the first creator or collector. */
export function mainEntryOf(unit: Node): Node | undefined {
  const makers = originatorsOf(unit).filter(({ node, part, entry }) => {
    const isKnownKind = /^(pers|fam|corp)name$/.test(nameOf(node)) || entry === 'main';
    return isMaker(part) && entry !== 'added' && isKnownKind;
  });
  return (makers.find(({ entry }) => entry === 'main') ?? makers.find(({ part }) => part === 'creator') ?? makers[0])
    ?.node;
}

/** Whether the history of a collection's creators is a biography or that of a body. Undefined if they are mixed. */
export function creatorKindOf(unit: Node): 'person' | 'body' | undefined {
  const makers = originatorsOf(unit).filter(({ part }) => isMaker(part));
  const [kind, ...others] = new Set(makers.map(({ node }) => nameOf(node).replace('fam', 'pers')));
  return others.length ? undefined : kind === 'persname' ? 'person' : kind === 'corpname' ? 'body' : undefined;
}

/** The group that the names directly in `node` are in, if the names around `node` are in `outer`. */
export function groupIn(node: Node, outer: NameGroup | undefined): NameGroup | undefined {
  const name = nameOf(node);
  if (name === 'origination') return groupOfOrigination(node);
  return name === 'controlaccess' ? groupUnder(plainText(childNamed(node, 'head')), outer) : outer;
}

const NO_AGENT: Agent = { part: undefined, roles: [], entry: undefined };

/** The access points of a collection or component, each with what is said of it. */
export function accessPointsOf(unit: Node): NamedAgent[] {
  const search = (parent: Node, outer: NameGroup | undefined): NamedAgent[] =>
    condensed(parent).flatMap((node) => {
      if (GROUPS.terms.has(nameOf(node)))
        return /^(controlaccess|item)$/.test(nameOf(parent)) || !isElement(parent)
          ? { node, ...(isName(node) ? agentOf(node, outer) : NO_AGENT) }
          : [];
      const isListOfTerms = /^(controlaccess list|list item)$/.test(`${nameOf(parent)} ${nameOf(node)}`);
      const leadsToTerms =
        isListOfTerms || /^(controlaccess|descgrp)$/.test(nameOf(node)) || (kindOf(node) === 'entity' && !node.isLeaf);
      return leadsToTerms ? search(node, groupIn(node, outer)) : [];
    });
  return search(unit, undefined).filter(({ node }) => plainText(node) || valueIn(node, 'normal'));
}
