import type { Node } from 'prosemirror-model';
import { fileOf } from '../document/file-facts.ts';
import { sharedEnds } from '../document/large/shared-ends.ts';
import type { Work } from '../document/large/work.ts';
import { readingText } from '../xml/read.ts';
import type { Refusal } from '../xml/refusal.ts';
import { writeText, writingPieces } from '../xml/write.ts';
import type { Splice, StoredText } from './database.ts';

export function storedText(doc: Node, xml: string = writeText(doc)): StoredText {
  const { encoding, doctype } = fileOf(doc);
  const irregularLines =
    encoding.irregularLines &&
    Array.from(encoding.irregularLines, ([line, bytes]): [string, number[]] => [line, [...bytes]]);
  return { xml, encoding: { ...encoding, irregularLines }, files: [...(doctype?.files ?? [])] };
}

export function readingStored({ xml, encoding, files }: StoredText): Work<Node | Refusal> {
  const irregularLines =
    encoding.irregularLines && new Map(encoding.irregularLines.map(([line, bytes]) => [line, Uint8Array.from(bytes)]));
  return readingText(xml, { ...encoding, irregularLines }, (name) => files.find(([own]) => own === name)?.[1]);
}

const MOST_EDITS = 2000;
const MOST_JOURNAL = 500_000;

export const lengthOf = (pieces: readonly string[]): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

/** A document, and its XML in the pieces that the writer caches. */
export interface Written {
  readonly doc: Node;
  readonly pieces: readonly string[];
}

export function* writingOut(doc: Node): Work<Written> {
  return { doc, pieces: yield* writingPieces(doc) };
}

/** The splice that turns one text into the other. Undefined if it is too long, or the file's own facts differ. */
export function spliceBetween(old: Written, fresh: Written): Splice | undefined {
  if (fileOf(old.doc) !== fileOf(fresh.doc)) return undefined;
  const [first, last] = sharedEnds(old.pieces, fresh.pieces);
  const changedIn = ({ pieces }: Written): readonly string[] => pieces.slice(first, pieces.length - last);
  if (lengthOf(changedIn(fresh)) > MOST_JOURNAL) return undefined;
  const removed = changedIn(old).join('');
  const added = changedIn(fresh).join('');
  const [start, end] = sharedEnds(removed, added);
  return [
    lengthOf(old.pieces.slice(0, first)) + start,
    removed.length - start - end,
    added.slice(start, added.length - end),
  ];
}

/** Follows a document from one state to the next, and says the least that must be stored each time. */
export class Journal {
  private last: Written | undefined;
  private edits = 0;
  private size = 0;

  /** The next change is the whole text, as it must be after one that was not stored. */
  reset(): void {
    this.last = undefined;
  }

  next(written: Written): 'whole' | Splice | undefined {
    const { last } = this;
    if (last?.doc === written.doc) return undefined;
    this.last = written;
    const splice = last && this.edits < MOST_EDITS ? spliceBetween(last, written) : undefined;
    if (splice && this.size + splice[2].length < MOST_JOURNAL) {
      this.edits++;
      this.size += splice[2].length;
      return splice;
    }
    this.edits = 0;
    this.size = 0;
    return 'whole';
  }
}
