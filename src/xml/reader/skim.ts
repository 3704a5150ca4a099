import type { Node } from 'prosemirror-model';
import type { FileFacts } from '../../document/file-facts.ts';
import type { Stretch } from '../../document/large/stretches.ts';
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

/** Some blocks, and the offset at which their XML ends. */
interface Blocks {
  readonly nodes: readonly Node[];
  readonly end: number;
}

/** Looks ahead of the reader. It may answer with the next blocks, so that they need not be read. */
export type Skimmer = (gap: Gap) => Blocks | undefined;

/** Makes the skimmer for one text, from what is known of its file before the root is read. */
export type SkimmerMaker = (text: string, file: FileFacts) => Skimmer;

export interface WrittenStretch {
  readonly stretch: Stretch;
  readonly text: string;
}

/** The blocks of `written`, if its very XML stands at `offset` in `text`. */
export function stretchIn(text: string, offset: number, written: WrittenStretch | undefined): Blocks | undefined {
  if (!written) return undefined;
  const end = offset + written.text.length;
  return text.slice(offset, end) === written.text ? { nodes: written.stretch.nodes, end } : undefined;
}
