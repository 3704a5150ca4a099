import type { Node } from 'prosemirror-model';
import type { Flavour } from '../../ead/flavour.ts';
import type { Finding } from '../../validation/finding.ts';
import { validate } from '../../validation/validator.ts';
import { toFlavour, type Change } from '../../xml/convert.ts';
import { readBytes } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { writeBytes } from '../../xml/write.ts';

export interface PreparedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What `bytes` hold, read afresh. `findings` are about this. */
  readonly doc: Node;
  readonly findings: readonly Finding[];
  readonly changes: readonly Change[];
}

/** The file to download, in a flavour or as it was opened, with the verdict on those very bytes. */
export function prepareFile(doc: Node, flavour: Flavour | undefined): PreparedFile | Refusal {
  const conversion = flavour ? toFlavour(doc, flavour) : { doc, changes: [] };
  if (conversion instanceof Refusal) return conversion;
  const bytes = writeBytes(conversion.doc);
  const again = readBytes(bytes);
  return again instanceof Refusal
    ? again
    : { bytes, doc: again, findings: validate(again), changes: conversion.changes };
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

export function download(bytes: Uint8Array<ArrayBuffer>, fileName: string): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/xml' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Some browsers read the address only once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
