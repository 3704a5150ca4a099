import type { Node } from 'prosemirror-model';
import { attribute, createElement, isComponent, nameOf } from '../document/element.ts';
import { remembered } from '../document/large/remembered.ts';
import { creatorKindOf, groupIn, mainEntryOf, type NameGroup } from './agents.ts';
import { type Scheme, schemeOf } from './analogs.ts';
import { isForStaff } from './audience.ts';
import { callNumberOf, repositoryCountryOf } from './identifiers.ts';
import { likelyLevel } from './levels.ts';
import { partsOfTitle } from './titles.ts';

/** What the elements around a node say about it. With the node itself, that is all that its facts depend on. */
export interface Surroundings {
  readonly isForStaff: boolean;
  /** It is in a citation, and so describes some other collection or work. */
  readonly isCited: boolean;
  /** The title that it is in. */
  readonly title?: Node;
  readonly group?: NameGroup;
  /** In an overview, its main entry and its call number. */
  readonly mainEntry?: Node;
  readonly callNumber?: Node;
  /** In an overview with several containers, of which one at least does not say what it is. */
  readonly hasVagueContainers?: boolean;
  /** What the collection's creators are. Not set in the container list, where a history may be anyone's. */
  readonly creators?: 'person' | 'body';
  /** The likely level of the component around it. */
  readonly level?: string;
  readonly country?: string;
  readonly scheme?: Scheme;
}

const hasLoosePhrase = remembered((title: Node) => partsOfTitle(title).phrases.some(({ isBare }) => !isBare));

/** Whether it is in a title where loose words or signs belong to a tagged date, as in "ca. " or "?". */
export const hasLooseDates = ({ title }: Surroundings): boolean => !!title && hasLoosePhrase(title);

/** The surroundings of the root. */
export const OUTSIDE: Surroundings = { isForStaff: false, isCited: false };

/** Whether an overview has names or identifiers among which one comes first. Most have not. */
function hasRivals(did: Node): boolean {
  let identifiers = 0;
  return did.children.some(
    (child) => nameOf(child) === 'origination' || (nameOf(child) === 'unitid' && ++identifiers > 1),
  );
}

const isContainerField = (node: Node): boolean => nameOf(node) === 'container';

const isVague = ({ children }: Node): boolean =>
  children.some((child) => isContainerField(child) && !attribute(child, 'type')) &&
  children.filter(isContainerField).length > 1;

function changesIn(node: Node, outer: Surroundings): Partial<Surroundings> | undefined {
  switch (nameOf(node)) {
    case 'ead':
      return { country: repositoryCountryOf(node) };
    case 'eadheader':
      return { scheme: schemeOf(node) };
    case 'archdesc':
      return { scheme: schemeOf(node), creators: creatorKindOf(node) };
    case 'dsc':
      return { creators: undefined };
    case 'did': {
      const hasVagueContainers = isVague(node);
      if (!hasVagueContainers && !hasRivals(node)) return undefined;
      const unit = createElement('c', [node]);
      return { mainEntry: mainEntryOf(unit), callNumber: callNumberOf(unit), hasVagueContainers };
    }
    case 'unittitle':
      return { title: node };
    case 'origination':
    case 'controlaccess':
      return { group: groupIn(node, outer.group) };
    case 'archref':
    case 'bibref':
      return { isCited: true, group: undefined };
    default:
      return isComponent(node) && node.childCount > 1 ? { level: likelyLevel(node, outer.level) } : undefined;
  }
}

/** The surroundings of the children of `node`. For most elements it is `outer` itself. */
export function within(node: Node, outer: Surroundings): Surroundings {
  const changes = changesIn(node, outer);
  const hides = !outer.isForStaff && isForStaff(node);
  return changes || hides ? { ...outer, ...changes, isForStaff: outer.isForStaff || hides } : outer;
}

/** The surroundings of `before`, for `after`, which is a later form of the same element. */
export function asSeenBy(after: Node, before: Node, around: Surroundings): Surroundings {
  if (around.mainEntry === before) return { ...around, mainEntry: after };
  return around.callNumber === before ? { ...around, callNumber: after } : around;
}

/** Whether what was found out in one of these surroundings still holds in the other. */
export function areAlike(a: Surroundings, b: Surroundings): boolean {
  return (
    a === b ||
    (a.isForStaff === b.isForStaff &&
      a.isCited === b.isCited &&
      (a.title === b.title || hasLooseDates(a) === hasLooseDates(b)) &&
      a.hasVagueContainers === b.hasVagueContainers &&
      a.mainEntry === b.mainEntry &&
      a.callNumber === b.callNumber &&
      a.creators === b.creators &&
      a.level === b.level &&
      a.country === b.country &&
      a.scheme === b.scheme &&
      (a.group === b.group || JSON.stringify(a.group) === JSON.stringify(b.group)))
  );
}
