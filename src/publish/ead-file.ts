import type { Node } from 'prosemirror-model';
import { type FileFacts, fileOf, type OuterPart, UTF8 } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { stage, type Work } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import type { Flavour } from '../ead/flavour.ts';
import { FindingIndex } from '../validation/finding-index.ts';
import { withProlog } from '../validation/profile/export.ts';
import { readingBack } from '../validation/skimming/reading-back.ts';
import type { Validator } from '../validation/validator.ts';
import { type Change, converting } from '../xml/convert.ts';
import { encode, sizeInUtf8 } from '../xml/encoding.ts';
import { type EntityLoader, loaderOf } from '../xml/entities.ts';
import { textInFile } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writingFile } from '../xml/write.ts';
import { copyingForPublic } from './public-copy.ts';

export interface PreparedFile {
  /** Its bytes, or the pieces of its text in UTF-8. */
  readonly content: Uint8Array<ArrayBuffer> | readonly string[];
  /** In bytes. */
  readonly size: number;
  /** What `content` holds. `findings` are about this. */
  readonly doc: Node;
  readonly findings: FindingIndex;
  readonly changes: readonly Change[];
}

const spelled = (parts: readonly OuterPart[]): string => parts.map(({ raw }) => raw).join('');

/** The `pieces` of a file `before`, with what `after` has outside the root. */
function refiled(pieces: readonly string[], before: FileFacts, after: FileFacts): string[] {
  const started = pieces.with(0, spelled(after.prolog) + itemAt(pieces, 0).slice(spelled(before.prolog).length));
  const last = itemAt(started, -1);
  return started.with(-1, last.slice(0, last.length - spelled(before.epilog).length) + spelled(after.epilog));
}

/** The bytes of `doc`, and what they hold. */
function* writingAndReading(
  doc: Node,
  loader: EntityLoader,
  validator: Validator,
): Work<{ content: PreparedFile['content']; doc: Node | Refusal }> {
  const written = yield* stage(0, 0.3, writingFile(doc));
  const text = written.pieces.join('');
  const content = encode(text, fileOf(doc).encoding);
  const decoded = textInFile(content);
  if (decoded instanceof Refusal) return { content, doc: decoded };
  // An old encoding may lack a character, which is then written as a reference.
  const inFile = decoded.text === text ? written : { pieces: [decoded.text], stretches: new Map() };
  return { content, doc: yield* stage(0.3, 1, readingBack(inFile, decoded.encoding, loader, validator)) };
}

/**
 * The file to download, converted to `flavour` if that is given, with the verdict on those very bytes. `validator` is
 * the draft's, and lends what it has found in the parts that the file has unchanged.
 */
export function* preparing(
  draft: Node,
  flavour: Flavour | undefined,
  validator: Validator,
  forReaders: boolean,
): Work<PreparedFile | Refusal> {
  const doc = withoutTemplate(draft);
  const conversion = flavour
    ? yield* stage(
        0,
        0.45,
        converting(doc, flavour, (written) => readingBack(written, UTF8, loaderOf(doc), validator)),
      )
    : { doc, changes: [] };
  if (conversion instanceof Refusal) return conversion;
  const copy = withProlog(
    forReaders ? yield* stage(0.45, 0.5, copyingForPublic(conversion.doc)) : conversion.doc,
    validator.profile,
  );
  // A conversion has been read from its own text already, and a new prolog changes nothing below it.
  const { content, doc: again } =
    'pieces' in conversion && !forReaders
      ? { content: refiled(conversion.pieces, fileOf(conversion.doc), fileOf(copy)), doc: copy }
      : yield* stage(0.5, 0.65, writingAndReading(copy, loaderOf(draft), validator));
  if (again instanceof Refusal) return again;
  const findings = yield* stage(0.65, 1, validator.forCopy().checking(again));
  const size = content instanceof Uint8Array ? content.length : sizeInUtf8(content);
  return { content, size, doc: again, findings, changes: conversion.changes };
}

/** A name that every system takes, ending in `.xml`. */
export function toFileName(name: string): string {
  const stem =
    name
      .trim()
      .replace(/\.xml$/i, '')
      .replace(/[\\/:*?"<>|]+/g, '-') || 'finding-aid';
  return `${stem}.xml`;
}
