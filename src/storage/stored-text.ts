import type { Node } from 'prosemirror-model';
import { fileOf } from '../document/file-facts.ts';
import { readText } from '../xml/read.ts';
import type { Refusal } from '../xml/refusal.ts';
import { writePieces, writeText } from '../xml/write.ts';
import type { Splice, StoredText } from './database.ts';

export function storedText(doc: Node, xml: string = writeText(doc)): StoredText {
  const { encoding, doctype } = fileOf(doc);
  const irregularLines =
    encoding.irregularLines &&
    Array.from(encoding.irregularLines, ([line, bytes]): [string, number[]] => [line, [...bytes]]);
  return { xml, encoding: { ...encoding, irregularLines }, files: [...(doctype?.files ?? [])] };
}

export function documentOf({ xml, encoding, files }: StoredText): Node | Refusal {
  const irregularLines =
    encoding.irregularLines && new Map(encoding.irregularLines.map(([line, bytes]) => [line, Uint8Array.from(bytes)]));
  return readText(xml, { ...encoding, irregularLines }, (name) => files.find(([own]) => own === name)?.[1]);
}

const MOST_EDITS = 200;
const MOST_JOURNAL = 500_000;

const lengthOf = (pieces: readonly string[]): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

/** Follows a document from one state to the next, and says the least that must be stored each time. */
export class Journal {
  private last: { doc: Node; pieces: readonly string[] } | undefined;
  private edits = 0;
  private size = 0;

  /** The next change is the whole text, as it must be after one that was not stored. */
  reset(): void {
    this.last = undefined;
  }

  next(doc: Node): StoredText | Splice | undefined {
    const { last } = this;
    if (last?.doc === doc) return undefined;
    const pieces = writePieces(doc);
    this.last = { doc, pieces };
    if (last && fileOf(last.doc) === fileOf(doc) && this.edits++ < MOST_EDITS) {
      const old = last.pieces;
      const most = Math.min(old.length, pieces.length);
      let [start, end] = [0, 0];
      while (start < most && old[start] === pieces[start]) start++;
      while (start + end < most && old[old.length - 1 - end] === pieces[pieces.length - 1 - end]) end++;
      const text = pieces.slice(start, pieces.length - end).join('');
      if ((this.size += text.length) < MOST_JOURNAL)
        return [lengthOf(old.slice(0, start)), lengthOf(old.slice(start, old.length - end)), text];
    }
    this.edits = this.size = 0;
    return storedText(doc, pieces.join(''));
  }
}
