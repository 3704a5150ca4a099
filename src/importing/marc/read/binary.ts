// ISO 2709, the form of .mrc files: a leader, a directory of the fields, and the fields.

import { itemAt } from '../../../document/item-at.ts';
import { decodeAs, latin1 } from '../../../xml/encoding.ts';
import {
  isControlTag,
  LEADER,
  MARC_8,
  type Catalog,
  type MarcField,
  type MarcRecord,
  type Subfield,
} from '../record.ts';
import { madeField } from './made-field.ts';
import { Marc8Decoder } from './marc-8.ts';

const END_OF_RECORD = 0x1d;
const END_OF_FIELD = 0x1e;
const SUBFIELD = 0x1f;
const LEADER_LENGTH = 24;
const ENTRY_LENGTH = 12;

interface RawField {
  readonly tag: string;
  readonly bytes: Uint8Array;
}

function split(bytes: Uint8Array, separator: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let start = 0;
  for (let end = bytes.indexOf(separator); end >= 0; end = bytes.indexOf(separator, start)) {
    pieces.push(bytes.subarray(start, end));
    start = end + 1;
  }
  return [...pieces, bytes.subarray(start)];
}

/** The fields of a record, or what is wrong with it as the end of a sentence. */
function rawFields(record: Uint8Array): RawField[] | string {
  const end = record.indexOf(END_OF_FIELD);
  if (end < LEADER_LENGTH) return 'has no directory of its fields';
  const directory = latin1(record.subarray(LEADER_LENGTH, end));
  const entries = [...directory.matchAll(/(\w{3})\d{4}(\d{5})/gy)];
  if (entries.length * ENTRY_LENGTH !== directory.length)
    return `has a broken directory, from entry ${entries.length + 1} on`;
  const contents = split(record.subarray(end + 1), END_OF_FIELD);
  const rest = contents.pop();
  if (rest?.length || contents.length !== entries.length)
    return `has ${contents.length} whole fields where its directory lists ${entries.length}`;
  const byStart = new Map<number, Uint8Array>(
    contents.map((bytes) => [bytes.byteOffset - record.byteOffset - end - 1, bytes]),
  );
  const starts = entries.map(([, , start]) => Number(start));
  const isExact = new Set(starts).size === starts.length && starts.every((start) => byStart.has(start));
  // Programs that change a record's encoding often leave its numbers wrong. Fields in their order can be read all the same.
  if (!isExact && starts.some((start, index) => start <= (starts[index - 1] ?? -1)))
    return 'has a directory that does not lead to its fields';
  return entries.map(([, tag = '', start], index) => ({
    tag,
    bytes: (isExact ? byStart.get(Number(start)) : undefined) ?? itemAt(contents, index),
  }));
}

function decodedField({ tag, bytes }: RawField, encoding: string): MarcField {
  const marc8 = encoding === MARC_8 ? new Marc8Decoder() : undefined;
  const decode = (part: Uint8Array): string => marc8?.decode(part) ?? decodeAs(encoding, part, false);
  const [start = bytes, ...parts] = split(bytes, SUBFIELD);
  if (isControlTag(tag)) return madeField(tag, '', [['', decode(bytes)]], marc8?.undecoded);
  // Text before the first subfield code is kept without a code, so that it is listed and not lost.
  const loose: Subfield[] = start.length > 2 ? [['', decode(start.subarray(2))]] : [];
  const coded = parts.map((part): Subfield => [latin1(part.subarray(0, 1)), decode(part.subarray(1))]);
  return madeField(tag, latin1(start.subarray(0, 2)), [...loose, ...coded], marc8?.undecoded);
}

const isPlain = (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 0x80 && byte !== 0x1b);

/** The encoding of a record. Its leader is often wrong about that, so the bytes decide where they can. */
function encodingOf(record: Uint8Array, fields: readonly RawField[]): { encoding: string; notice?: string } {
  const saysUnicode = record[9] === 'a'.charCodeAt(0);
  const asUnicode = new TextDecoder().decode(record);
  const hasUnicode = /[^\0-\x7F\uFFFD]/.test(asUnicode);
  if (!saysUnicode) {
    if (!hasUnicode || asUnicode.includes('\uFFFD')) return { encoding: MARC_8 };
    return { encoding: 'utf-8', notice: 'The record says that it is in MARC-8, but it is in UTF-8 and was read so.' };
  }
  const isMarc8 = !hasUnicode && !isPlain(record) && fields.every((field) => !decodedField(field, MARC_8).undecoded);
  if (!isMarc8) return { encoding: 'utf-8' };
  return {
    encoding: MARC_8,
    notice: 'The record says that it is in UTF-8, but it is not. It was read as MARC-8, so check its accented letters.',
  };
}

/** The records of a binary file, in the `chosen` encoding or else each in its own. */
export function readBinary(bytes: Uint8Array, chosen: string | undefined): Catalog {
  const records: MarcRecord[] = [];
  let used: string | undefined;
  for (const piece of split(bytes, END_OF_RECORD)) {
    // Line breaks, a byte order mark or padding may stand between records.
    const start = piece.findIndex((byte) => byte >= 0x20 && byte < 0x80);
    if (start < 0 || piece.every((byte) => byte <= 0x20)) continue;
    const record = piece.subarray(start);
    const raw = rawFields(record);
    if (typeof raw === 'string') {
      const place = (record.byteOffset - bytes.byteOffset + 1).toLocaleString('en');
      records.push({ fields: [], fault: `It starts at byte ${place}, and ${raw}.` });
      continue;
    }
    const { encoding, notice } = chosen ? { encoding: chosen, notice: undefined } : encodingOf(record, raw);
    if (!isPlain(record)) used ??= encoding;
    const leader = madeField(LEADER, '', [['', latin1(record.subarray(0, LEADER_LENGTH))]]);
    records.push({
      fields: [leader, ...raw.map((field) => decodedField(field, encoding))],
      notices: notice ? [notice] : [],
    });
  }
  return { records, encoding: used, isBinary: true };
}
