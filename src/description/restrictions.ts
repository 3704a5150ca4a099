import type { Node } from 'prosemirror-model';
import { plainText } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { remembered } from '../document/large/remembered.ts';
import { condensed } from '../document/large/stretches.ts';

/** What the access notes of a collection or component say against seeing it. */
interface Restriction {
  /** The sentence that says so. */
  readonly words: string;
}

const RESTRICTS =
  /\b(?:restricted|closed|sealed|embargoed|restrictions? appl(?:y|ies)|not (?:yet )?(?:open|available|accessible)|unavailable|(?:requires?|only (?:by|with)) (?:\w+ ){0,3}permission|permission (?:\w+ ){0,5}required)\b/i;
/** "Not restricted", "no files are closed", "formerly restricted", "restricted until 1990, and now open". */
const LIFTS =
  /\b(?:no|none|not|never|formerly|previously|once|was|were)\b(?: \w+){0,4}? (?:restricted|closed|sealed|embargoed|restrictions?|permission)\b|\bnot required\b|\b(?:lifted|expired|now open)\b|\bclosed[ -](?:stacks?|caption)|\bclosed on\b/i;

/** The access notes of `unit` itself, those in its groups of notes included. */
export function accessNotesOf(unit: Node): Node[] {
  return condensed(unit).flatMap((child) =>
    nameOf(child) === 'descgrp' ? accessNotesOf(child) : nameOf(child) === 'accessrestrict' ? child : [],
  );
}

/** What an access note says, without its heading. */
export const accessWords = (note: Node): string =>
  note.children
    .filter((child) => nameOf(child) !== 'head')
    .map(plainText)
    .filter(Boolean)
    .join(' ');

/** Undefined if `unit` has no access note, or one that only says that it is open. English wording alone is read. */
export const restrictionOf = remembered((unit: Node): Restriction | undefined => {
  for (const note of accessNotesOf(unit)) {
    const sentences = accessWords(note).split(/(?<=[.;!])\s+(?=\p{Lu})/u);
    const words = sentences.find((sentence) => RESTRICTS.test(sentence) && !LIFTS.test(sentence));
    if (words) return { words };
  }
  return undefined;
});
