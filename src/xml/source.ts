import type { Node } from 'prosemirror-model';
import { NodeSelection, Selection } from 'prosemirror-state';
import { Transform } from 'prosemirror-transform';
import { isRun, textNodes } from '../document/element.ts';
import { fileOf, UTF8 } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { sharing } from '../document/large/sharing.ts';
import { isLarge } from '../document/large/stretches.ts';
import { complete, type Work } from '../document/large/work.ts';
import { encodingNamed } from './encoding.ts';
import { loaderOf, type EntityLoader } from './entities.ts';
import { readingText } from './read.ts';
import { type SkimmerMaker, stretchIn } from './reader/skim.ts';
import { placeIn, Refusal, type Place } from './refusal.ts';
import { locating, writingFile, writingPieces } from './write.ts';

/** Stands for the cursor while a document is written or read. It is ASCII, since any other sign doubles a text's memory. */
const MARK = '\x7F';

const labelIn = (text: string): string | undefined => /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(text)?.[1];

/** What `doc` becomes when its XML is changed to `text`. */
export function* rereading(doc: Node, text: string, loader: EntityLoader = loaderOf(doc)): Work<Node | Refusal> {
  const { encoding, prolog } = fileOf(doc);
  const label = labelIn(text);
  const name = label === labelIn(prolog[0]?.raw ?? '') ? encoding.name : encodingNamed(label ?? 'utf-8');
  if (!name)
    return new Refusal('malformed', `“${label}” is not an encoding that Fondly knows.`, { line: 1, column: 1 });
  const fresh = yield* readingText(
    text,
    name === encoding.name ? encoding : { ...UTF8, name, byteOrderMark: name.startsWith('utf-16') },
    loader,
  );
  return fresh instanceof Refusal ? fresh : sharing(doc, fresh);
}

export const reread = (doc: Node, text: string, loader?: EntityLoader): Node | Refusal =>
  complete(rereading(doc, text, loader));

/** `edited`, whose lines end in line feeds, with the line ends of `original` wherever its lines are unchanged. */
export function withLineEnds(edited: string, original: string, newline: string): string {
  if (!original.includes('\r')) return edited;
  const lines = edited.split('\n');
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const old = original.split(/\r\n?|\n/);
  const same = lines.findIndex((line, index) => line !== old[index]);
  const shift = old.length - lines.length;
  const endOf = (index: number): string | undefined =>
    same < 0 || index < same || !shift
      ? ends[index]
      : lines[index + 1] === old[index + 1 + shift]
        ? ends[index + shift]
        : undefined;
  return lines.map((line, index) => (index < lines.length - 1 ? line + (endOf(index) ?? newline) : line)).join('');
}

/** Where the mark stands in a text, whose pieces never end in the middle of a line break. */
function* placingMark(pieces: readonly string[]): Work<Place | undefined> {
  let start: Place = { line: 1, column: 1 };
  for (const [index, piece] of pieces.entries()) {
    const at = piece.indexOf(MARK);
    const { line, column } = placeIn(piece, at < 0 ? piece.length : at);
    start = { line: start.line + line - 1, column: line > 1 ? column : start.column + column - 1 };
    if (at >= 0) return start;
    yield index / pieces.length;
  }
  return undefined;
}

/** Where a selection stands in the XML of its document. */
export function* placingSelection(selection: Selection): Work<Place> {
  const { doc, parent } = selection.$head;
  if (!(selection instanceof NodeSelection) && parent.inlineContent) {
    const place = yield* placingMark(
      yield* writingPieces(new Transform(doc).insert(selection.head, textNodes(MARK)).doc),
    );
    if (place) return place;
  }
  return itemAt(yield* locating(doc, [selection.from]), 0);
}

/** A position before the first node of `marked` that has another size than in `doc`, and not long before it. */
function firstDifference(doc: Node, marked: Node, start: number = 0): number {
  let pos = start;
  for (const [index, child] of marked.children.entries()) {
    const twin = doc.maybeChild(index);
    if (twin?.nodeSize !== child.nodeSize) return twin && isLarge(child) ? firstDifference(twin, child, pos + 1) : pos;
    pos += child.nodeSize;
  }
  return start;
}

/** The selection in `doc` that corresponds to `offset` in `text`, which is its XML. */
export function* findingSelection(doc: Node, text: string, offset: number): Work<Selection | undefined> {
  const before = text.slice(Math.max(0, offset - 5000), offset);
  const open = /<[^<>]*$|&[^\s;<]*$/.exec(before)?.[0] ?? '';
  const at =
    /^<(?![/!?])/.test(open) || (!open && /^<\w/.test(text.slice(offset, offset + 2)) && /\n\s*$/.test(before))
      ? text.indexOf('>', offset) + 1
      : offset - open.length;
  const { stretches } = yield* writingFile(doc);
  // Only the stretch with the mark, and what lies around it, has to be read.
  const skimming: SkimmerMaker =
    (withMark) =>
    ({ offset: from }) =>
      stretchIn(withMark, from, stretches.get(from > at ? from - MARK.length : from));
  const withMark = text.slice(0, at) + MARK + text.slice(at);
  const marked = yield* readingText(withMark, fileOf(doc).encoding, loaderOf(doc), skimming);
  if (marked instanceof Refusal) return undefined;
  let found: number | undefined;
  const from = firstDifference(doc, marked);
  marked.nodesBetween(from, marked.content.size, (node, pos, parent) => {
    const index = node.text?.indexOf(MARK) ?? -1;
    if (index >= 0) found = parent && isRun(parent) && node.textContent.trim() === MARK ? pos - 1 : pos + index;
    return found === undefined;
  });
  return found === undefined ? undefined : Selection.near(doc.resolve(Math.min(found, doc.content.size)));
}
