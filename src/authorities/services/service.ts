import type { Heading } from '../heading.ts';
import type { Vocabulary } from '../vocabularies.ts';

/** One question to one vocabulary. Only its words tell a service anything about the finding aid. */
export interface Query {
  readonly vocabulary: Vocabulary;
  readonly words: string;
  /** The words are the start of a heading, and not just somewhere in it. Not every service tells the two apart. */
  readonly isStart?: boolean;
  /** The element that is wanted, for a service that has an index for each. */
  readonly element?: string;
}

export interface Found {
  readonly headings: readonly Heading[];
  /** The service has, or may have, more than it sent. */
  readonly isPartial: boolean;
}

/** How to ask one service, and how to read what it answers. */
export interface Service {
  /** The parameters of the request. Undefined if the words leave nothing to search for. */
  readonly parametersOf: (query: Query) => Readonly<Record<string, string>> | undefined;
  /** Undefined if `reply` is not what this service sends. */
  readonly read: (reply: string, query: Query) => Found | undefined;
}
