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

const lengthOf = (pieces: readonly string[]): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

function spliceBetween(old: readonly string[], fresh: readonly string[]): Splice | undefined {
  const [first, last] = sharedEnds(old, fresh);
  const changed = [old, fresh].map((pieces) => pieces.slice(first, pieces.length - last));
  if (lengthOf(changed[1]!) > MOST_JOURNAL) return undefined;
  const [removed, added] = changed.map((pieces) => pieces.join('')) as [string, string];
  const [start, end] = sharedEnds(removed, added);
  return [lengthOf(old.slice(0, first)) + start, removed.length - start - end, added.slice(start, added.length - end)];
}

/** Follows a document from one state to the next, and says the least that must be stored each time. */
export class Journal {
  private last: { doc: Node; pieces: readonly string[] } | undefined;
  private edits = 0;
  private size = 0;

  /** The next change is the whole text, as it must be after one that was not stored. */
  reset(): void {
    this.last = undefined;
  }

  *next(doc: Node): Work<StoredText | Splice | undefined> {
    const { last } = this;
    if (last?.doc === doc) return undefined;
    const pieces = yield* writingPieces(doc);
    this.last = { doc, pieces };
    if (last && fileOf(last.doc) === fileOf(doc) && this.edits++ < MOST_EDITS) {
      const splice = spliceBetween(last.pieces, pieces);
      if (splice && (this.size += splice[2].length) < MOST_JOURNAL) return splice;
    }
    this.edits = this.size = 0;
    return storedText(doc, pieces.join(''));
  }
}
