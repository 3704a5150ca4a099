import type { Node } from 'prosemirror-model';
import { withoutTemplate } from '../../document/prompts.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { publicCopy } from '../../publish/public-copy.ts';
import type { Finding } from '../../validation/finding.ts';
import { withProlog } from '../../validation/profile/export.ts';
import { type Profile } from '../../validation/profile/profile.ts';
import { validate } from '../../validation/validator.ts';
import { toFlavour, type Change } from '../../xml/convert.ts';
import { loaderOf } from '../../xml/entities.ts';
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

/** The file to download, in a flavour or in the one that it has, with the verdict on those very bytes. */
export function prepareFile(
  draft: Node,
  flavour: Flavour | undefined,
  profile: Profile,
  forReaders: boolean,
): PreparedFile | Refusal {
  const doc = withoutTemplate(draft);
  const conversion = flavour ? toFlavour(doc, flavour) : { doc, changes: [] };
  if (conversion instanceof Refusal) return conversion;
  const bytes = writeBytes(withProlog(forReaders ? publicCopy(conversion.doc) : conversion.doc, profile));
  const again = readBytes(bytes, loaderOf(draft));
  return again instanceof Refusal
    ? again
    : { bytes, doc: again, findings: validate(again, profile), changes: conversion.changes };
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
