import type { Node } from 'prosemirror-model';
import { isForStaff } from '../description/audience.ts';
import { accessNotesOf } from '../description/restrictions.ts';
import { isBlank } from '../document/describe.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import { createElement, isElement, nameOf, textNodes, withContent } from '../document/element.ts';
import { readDate } from '../ead/dates/read-date.ts';
import { toNormal } from '../ead/dates/span.ts';
import { withNote } from './fields.ts';

export interface NewRestriction {
  /** Why, in the archivist's words. It may be empty. */
  readonly reason: string;
  /** The day, month or year on which it ends, as typed. It may be empty. */
  readonly until: string;
  /** What the access notes said before goes. */
  readonly replaces?: boolean;
}

/** Why `until` cannot end a restriction, if it cannot. */
export function faultInEnd(until: string): string | undefined {
  if (!until) return undefined;
  const reading = readDate(until);
  if (reading.kind === 'date' && reading.parts === 1 && !toNormal(reading.span).includes('/')) return undefined;
  return `“${until}” is not one certain date. Write it like 2040 or January 1, 2040.`;
}

function paragraphFor({ reason, until }: NewRestriction): Node {
  const reading = readDate(until);
  const attributes: Record<string, string> = reading.kind === 'date' ? { normal: toNormal(reading.span) } : {};
  const end = until ? [...textNodes(' until '), createElement('date', until, { inline: true, attributes })] : [];
  const why = reason && ` ${toLineText(reason)}${/[.!?]["”)]?$/.test(reason) ? '' : '.'}`;
  return createElement('p', [...textNodes('Restricted'), ...end, ...textNodes(`.${why}`)]);
}

/** The words that a restriction will have. */
export const restrictionWords = (restriction: NewRestriction): string => paragraphFor(restriction).textContent;

/** The access notes of `unit` that a new restriction would join or replace. One for staff stays as it is. */
export const publicAccessNotes = (unit: Node): Node[] => accessNotesOf(unit).filter((note) => !isForStaff(note));

/** A collection or component with the restriction in its access note, which is made if it has none. */
export function withRestriction(unit: Node, restriction: NewRestriction): Node {
  const paragraph = paragraphFor(restriction);
  const notes = publicAccessNotes(unit);
  const [first] = notes;
  if (!first) return withNote(unit, createElement('accessrestrict', [paragraph]));
  const stays = (child: Node): boolean =>
    nameOf(child) === 'head' || !isElement(child) || isForStaff(child) || (!restriction.replaces && !isBlank(child));
  const changed = (part: Node): Node[] => {
    if (part === first) return [withContent(part, [...part.children.filter(stays), paragraph])];
    if (restriction.replaces && notes.includes(part)) return [];
    if (nameOf(part) !== 'descgrp') return [part];
    const children = part.children.flatMap(changed);
    return children.some((child) => isElement(child) && nameOf(child) !== 'head') ? [withContent(part, children)] : [];
  };
  return withContent(unit, unit.children.flatMap(changed));
}
