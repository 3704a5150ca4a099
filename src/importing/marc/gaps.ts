// A record only fills what a finding aid has left empty.

import type { Node } from 'prosemirror-model';
import { accessPointsOf, originatorsOf } from '../../description/agents.ts';
import { isForStaff, isPrivate, without } from '../../description/audience.ts';
import { dateKindOf } from '../../description/dates/dates.ts';
import { identifierKindOf } from '../../description/identifiers.ts';
import { datesOf, titlesOf, wordsOfTitle } from '../../description/titles.ts';
import { childNamed, elementsIn, isBlank, lettersOf, plainText, rootOf } from '../../document/describe.ts';
import { nameOf, withContent } from '../../document/element.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { isUnwritten } from '../placing.ts';

/** Parts of one kind compete for a place. Bulk dates, and each kind of identifier, have a place of their own. */
function kindOf(part: Node): string {
  const name = nameOf(part);
  if (name === 'unitdate' && dateKindOf(part) === 'bulk') return 'bulk dates';
  if (name === 'unitid') return `${identifierKindOf(part) ?? 'call'} number`;
  return name === 'daogrp' ? 'dao' : name;
}

/** The notes of a collection, with those in groups and in other notes. */
function notesOf(parent: Node): Node[] {
  return elementsIn(parent)
    .filter((child) => GROUPS.notes.has(nameOf(child)) || /^(descgrp|dao|daogrp)$/.test(nameOf(child)))
    .flatMap((note) => [note, ...notesOf(note)]);
}

const wordsOf = (node: Node): string => lettersOf(plainText(node));
const ownPartsOf = (unit: Node): Node[] => unit.children.filter((child) => nameOf(child) !== 'dsc');
const namesOf = (unit: Node): string[] =>
  [...originatorsOf(unit), ...accessPointsOf(unit)].map(({ node }) => wordsOf(node));

/** A function that says whether `doc` has nothing yet in the place where a part would go. */
export function gapsIn(doc: Node): (part: Node) => boolean {
  const unit = childNamed(rootOf(doc).node, 'archdesc');
  if (!unit) return () => false;
  const did = childNamed(unit, 'did');
  const fields = did ? elementsIn(did).filter((field) => !/^unit(title|date)$/.test(nameOf(field))) : [];
  const written = [
    ...titlesOf(unit).flatMap(({ node }) => (wordsOfTitle(node) ? node : [])),
    ...datesOf(unit).flatMap(({ node }) => (isBlank(node) ? [] : node)),
    ...[...fields, ...notesOf(unit)].filter((part) => !isUnwritten(part)),
  ];
  // What the finding aid keeps for staff, the record must not give to readers. So a note for staff fills both places.
  const filled = new Set(written.map(kindOf));
  const filledForStaff = new Set(written.filter(isForStaff).map(kindOf));
  const said = new Set(written.map(wordsOf));
  const terms = new Set(accessPointsOf(unit).map(({ node }) => wordsOf(node)));
  const shown = new Set(namesOf(without(isPrivate, withContent(unit, ownPartsOf(unit)))));
  const hidden = new Set(namesOf(unit)).difference(shown);
  return (part) => {
    const words = wordsOf(part);
    if (GROUPS.terms.has(nameOf(part))) return !terms.has(words) && !hidden.has(words);
    if (isForStaff(part)) return !filledForStaff.has(kindOf(part)) && !said.has(words);
    return !filled.has(kindOf(part)) && !hidden.has(words);
  };
}
