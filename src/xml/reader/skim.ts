import type { Node } from 'prosemirror-model';
import type { FileFacts } from '../../document/file-facts.ts';
import type { ElementRule } from '../../ead/grammar.ts';
import type { StartTag } from './start-tag.ts';

/** A point between the blocks of an element that holds only elements. */
export interface Gap {
  readonly offset: number;
  readonly parent: ElementRule;
  readonly parentTag: StartTag;
  /** How many elements are open there. */
  readonly depth: number;
}

/** Looks ahead of the reader. It may answer with the next blocks and where they end, so that they need not be read. */
export type Skimmer = (gap: Gap) => { readonly nodes: readonly Node[]; readonly end: number } | undefined;

/** Makes the skimmer for one text, from what is known of its file before the root is read. */
export type SkimmerMaker = (text: string, file: FileFacts) => Skimmer;
