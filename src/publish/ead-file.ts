import type { Node } from 'prosemirror-model';
import type { Change } from '../xml/convert.ts';
import { type FileFacts, fileOf, type OuterPart } from '../document/file-facts.ts';
import { stage, type Work } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import type { Flavour } from '../ead/flavour.ts';
import { FindingIndex } from '../validation/finding-index.ts';
import { withProlog } from '../validation/profile/export.ts';
import { knownStretches } from '../validation/skimming/known-stretches.ts';
import type { Validator } from '../validation/validator.ts';
import { converting } from '../xml/convert.ts';
import { encode, utf8 } from '../xml/encoding.ts';
import { type EntityLoader, loaderOf } from '../xml/entities.ts';
import { readingBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writingFile } from '../xml/write.ts';
import { copyingForPublic } from './public-copy.ts';

export interface PreparedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What `bytes` hold. `findings` are about this. */
  readonly doc: Node;
  readonly findings: FindingIndex;
  readonly changes: readonly Change[];
}

const spelled = (parts: readonly OuterPart[]): string => parts.map(({ raw }) => raw).join('');

/** The bytes of a conversion's `text`, which is that of a file `before`, with what `after` has outside the root. */
function refiled(text: string, before: FileFacts, after: FileFacts): Uint8Array<ArrayBuffer> {
  const root = text.slice(spelled(before.prolog).length, text.length - spelled(before.epilog).length);
  return utf8(spelled(after.prolog), root, spelled(after.epilog));
}

/** The bytes of `doc`, and what they hold. */
function* writingAndReading(
  doc: Node,
  loader: EntityLoader,
  validator: Validator,
): Work<{ bytes: PreparedFile['bytes']; doc: Node | Refusal }> {
  const written = yield* stage(0, 0.3, writingFile(doc));
  const bytes = encode(written.text, fileOf(doc).encoding);
  return { bytes, doc: yield* stage(0.3, 1, readingBytes(bytes, loader, knownStretches(written, validator))) };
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
        converting(doc, flavour, (written) => knownStretches(written, validator)),
      )
    : { doc, changes: [] };
  if (conversion instanceof Refusal) return conversion;
  const copy = withProlog(
    forReaders ? yield* stage(0.45, 0.5, copyingForPublic(conversion.doc)) : conversion.doc,
    validator.profile,
  );
  // A conversion has been read from its own text already, and a new prolog changes nothing below it.
  const { bytes, doc: again } =
    'text' in conversion && !forReaders
      ? { bytes: refiled(conversion.text, fileOf(conversion.doc), fileOf(copy)), doc: copy }
      : yield* stage(0.5, 0.65, writingAndReading(copy, loaderOf(draft), validator));
  if (again instanceof Refusal) return again;
  const findings = yield* stage(0.65, 1, validator.forCopy().checking(again));
  return { bytes, doc: again, findings, changes: conversion.changes };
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
