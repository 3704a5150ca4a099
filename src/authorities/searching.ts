// A search by a person, who will choose among the hits.

import { type Answer, type Client, merged } from './client.ts';
import { type Heading, keyOf, wordingOf } from './heading.ts';
import type { Query } from './services/service.ts';
import { ALL_VOCABULARIES, vocabulariesFor, type Vocabulary } from './vocabularies.ts';

/** A subject can be anything, and a new access point starts as one. */
export function suggestedFor(element: string): readonly Vocabulary[] {
  return element === 'subject' ? [...new Set(['lcsh', ...ALL_VOCABULARIES] as const)] : vocabulariesFor(element);
}

/** The headings that are the very words, then those that have them as a variant, then the rest as they came. */
function ranked(headings: readonly Heading[], words: string): Heading[] {
  const key = keyOf(words);
  const rankOf = ({ label, variants }: Heading): number =>
    keyOf(label) === key ? 0 : variants.some((variant) => keyOf(variant) === key) ? 1 : 2;
  return headings.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/**
 * What one vocabulary has for the words of a term, the likeliest first. If it has nothing with their subdivisions, this
 * is what it has for the main heading. Undefined if it was canceled.
 */
export async function search(client: Client, asked: Query, signal: AbortSignal): Promise<Answer | undefined> {
  const query = asked.element === 'subject' ? { ...asked, element: undefined } : asked;
  const answer = await client.ask(query, signal);
  if (!answer || 'failure' in answer) return answer;
  const { main, subdivisions } = wordingOf(query.words);
  if (!answer.headings.length && subdivisions.length) return search(client, { ...query, words: main }, signal);
  // A short heading such as "Utah" can be crowded out by all the longer ones that have its word.
  const isCrowdedOut = answer.isPartial && !answer.headings.some(({ label }) => keyOf(label) === keyOf(query.words));
  const starting = isCrowdedOut ? await client.ask({ ...query, isStart: true }, signal) : answer;
  if (!starting) return undefined;
  const headings = merged([...('headings' in starting ? starting.headings : []), ...answer.headings]);
  return { ...answer, headings: ranked(headings, query.words) };
}

/** The variant by which a search for `words` has found a heading, if its authorized form does not show why. */
export function variantFound({ label, variants }: Heading, words: string): string | undefined {
  const parts = keyOf(words).split(/[ ()-]+/);
  const hasThem = (text: string): boolean => parts.every((part) => keyOf(text).includes(part));
  return hasThem(label) ? undefined : variants.find(hasThem);
}
