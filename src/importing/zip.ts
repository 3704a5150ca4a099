// Word, OpenDocument and Excel files are zips. A small zip can unpack to gigabytes and understate its sizes, so the
// bytes are counted as they come out.
import { Inflate } from 'fflate';
import { damagedFile, ImportError, lockedFile, tooLarge } from './import-error.ts';

export const MAX_UNPACKED_BYTES = 300e6;

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_RECORD = 0x02014b50;
const ENTRY_HEADER = 0x04034b50;
/** In place of a number that is in a ZIP64 record. */
const TOO_LARGE = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** A slice of this size unpacks to at most 17 MB. */
const SLICE_BYTES = 16 * 1024;

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function addToChecksum(checksum: number, bytes: Uint8Array): number {
  let value = ~checksum;
  for (let at = 0; at < bytes.length; at++) value = (CRC_TABLE[(value ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (value >>> 8);
  return ~value >>> 0;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reading past the end and failing to inflate both mean damage. */
function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof ImportError ? error : damagedFile();
  }
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_RECORD) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

/** The numbers in the ZIP64 field, among the extra fields from `start` to `end`. */
function largeNumbers(view: DataView, start: number, end: number): number[] {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const length = Math.min(3, view.getUint16(at + 2, true) >> 3);
    return Array.from({ length }, (_, index) => Number(view.getBigUint64(at + 4 + 8 * index, true)));
  }
  return [];
}

function entriesOf(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries: Entry[] = [];
  let at = directoryStart(view);
  while (view.getUint32(at, true) === DIRECTORY_RECORD) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const large = largeNumbers(view, nameEnd, extraEnd);
    const numberAt = (offset: number): number => {
      const value = view.getUint32(at + offset, true);
      return value === TOO_LARGE ? (large.shift() ?? value) : value;
    };
    entries.push({
      name: decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      size: numberAt(24),
      packedSize: numberAt(20),
      headerAt: numberAt(42),
    });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  // Entries that share their bytes would have them unpacked again and again.
  const packedSize = entries.reduce((sum, entry) => sum + entry.packedSize, 0);
  if (!entries.length || packedSize > bytes.length) throw damagedFile();
  return entries;
}

/** Gives `take` the entry's bytes, piece by piece. It stops as soon as there are more than the entry declares. */
function unpack(bytes: Uint8Array, entry: Entry, take: (piece: Uint8Array, at: number) => void): void {
  const view = viewOf(bytes);
  if (entry.isEncrypted) throw lockedFile();
  if (view.getUint32(entry.headerAt, true) !== ENTRY_HEADER) throw damagedFile();
  const start =
    entry.headerAt + 30 + view.getUint16(entry.headerAt + 26, true) + view.getUint16(entry.headerAt + 28, true);
  const packed = bytes.subarray(start, start + entry.packedSize);
  let size = 0;
  let checksum = 0;
  const count = (piece: Uint8Array): void => {
    if (size + piece.length > entry.size) throw damagedFile();
    take(piece, size);
    size += piece.length;
    checksum = addToChecksum(checksum, piece);
  };
  if (entry.method === STORED) count(packed);
  else if (entry.method === DEFLATED) {
    const inflater = new Inflate(count);
    for (let at = 0; at < packed.length; at += SLICE_BYTES)
      inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
  if (size !== entry.size || checksum !== entry.checksum) throw damagedFile();
}

function bytesOf(bytes: Uint8Array, entry: Entry, limit: number): Uint8Array<ArrayBuffer> {
  if (entry.size > limit) throw tooLarge(limit);
  const unpacked = new Uint8Array(entry.size);
  unpack(bytes, entry, (piece, at) => unpacked.set(piece, at));
  return unpacked;
}

/** The paths of a zip's entries. Nothing is unpacked. Throws an `ImportError`. */
export function zipNames(bytes: Uint8Array): string[] {
  return orDamaged(() => entriesOf(bytes).map(({ name }) => name));
}

/** The sizes that a zip's entries declare, by their paths. Nothing is unpacked. Throws an `ImportError`. */
export function zipSizes(bytes: Uint8Array): Map<string, number> {
  return orDamaged(() => new Map(entriesOf(bytes).map(({ name, size }) => [name, size])));
}

/**
 * Throws an `ImportError` unless the zip is whole, unpacks to at most `limit` bytes, and declares its true sizes.
 * After this it is safe to give it to a library that trusts them.
 */
export function checkZip(bytes: Uint8Array, limit: number = MAX_UNPACKED_BYTES): void {
  orDamaged(() => {
    const entries = entriesOf(bytes);
    if (entries.reduce((sum, { size }) => sum + size, 0) > limit) throw tooLarge(limit);
    for (const entry of entries) unpack(bytes, entry, () => {});
  });
}

/** The bytes of one entry, whose name may be in any case, or undefined if there is none. Throws an `ImportError`. */
export function readZipEntry(
  bytes: Uint8Array,
  name: string,
  limit: number = MAX_UNPACKED_BYTES,
): Uint8Array<ArrayBuffer> | undefined {
  return orDamaged(() => {
    const entry = entriesOf(bytes).find((other) => other.name.toLowerCase() === name.toLowerCase());
    return entry && bytesOf(bytes, entry, limit);
  });
}

/** Each entry with one of these names, as its name and its bytes, one at a time. Throws an `ImportError`. */
export function* readZipEntries(bytes: Uint8Array, names: Iterable<string>): Generator<[string, Uint8Array]> {
  const wanted = new Set(names);
  for (const entry of orDamaged(() => entriesOf(bytes)))
    if (wanted.has(entry.name)) yield [entry.name, orDamaged(() => bytesOf(bytes, entry, MAX_UNPACKED_BYTES))];
}
