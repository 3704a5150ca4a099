// Microsoft's older container, [MS-CFB]. Where damage has made a circle of its sectors or names, cfb follows it without
// end, and hucre copies out every stream however often they share sectors. So the one that is needed is taken out here.

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
/** A shorter stream is kept in small sectors. */
const LEAST_LARGE_STREAM = 4096;
const STREAM = 2;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const numbersIn = (bytes: Uint8Array): number[] => {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
};

/** Bytes that are divided into numbered sectors. */
class Sectors {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly size: number,
  ) {}

  at(number: number): Uint8Array {
    return this.bytes.subarray(number * this.size, (number + 1) * this.size);
  }

  /** The numbers from `start` on, up to one that is not a sector's or has come before. */
  chain(start: number, next: (number: number) => number | undefined): number[] {
    const numbers = new Set<number>();
    for (let at = start; at >= 0 && at * this.size < this.bytes.length && !numbers.has(at); at = next(at) ?? -1)
      numbers.add(at);
    return [...numbers];
  }

  joined(numbers: readonly number[]): Uint8Array {
    if ((numbers.length - 1) * this.size > this.bytes.length) throw new Error('There are not so many sectors.');
    const whole = new Uint8Array(numbers.length * this.size);
    for (const [index, number] of numbers.entries()) whole.set(this.at(number), index * this.size);
    return whole;
  }

  /** `table` has the number of the sector that follows each. */
  stream(start: number, table: readonly number[]): Uint8Array {
    return this.joined(this.chain(start, (number) => table[number]));
  }
}

/** The stream of this name, in any case, at the top of the file, if there is one. Throws if the file is damaged. */
export function streamIn(file: Uint8Array, name: string): Uint8Array | undefined {
  const header = viewOf(file);
  const stated = (at: number): number => header.getInt32(at, true);
  const size = header.getUint16(30, true) === 12 ? 4096 : HEADER_BYTES;
  const large = new Sectors(file.subarray(size), size);
  const more = large
    .chain(stated(68), (number) => numbersIn(large.at(number)).at(-1))
    .flatMap((number) => numbersIn(large.at(number)).slice(0, -1));
  const places = [...numbersIn(file.subarray(76, HEADER_BYTES)), ...more].slice(0, stated(44));
  const table = numbersIn(large.joined(places.filter((number) => number >= 0)));
  const directory = large.stream(stated(48), table);
  const field = (entry: number, at: number): number => viewOf(directory).getInt32(entry * ENTRY_BYTES + at, true);
  const siblings = new Set([field(0, 76)]);
  for (const entry of siblings) {
    if (entry < 0) continue;
    siblings.add(field(entry, 68)).add(field(entry, 72));
    const bytes = directory.subarray(entry * ENTRY_BYTES, (entry + 1) * ENTRY_BYTES);
    const [own = ''] = new TextDecoder('utf-16le').decode(bytes.subarray(0, 64)).split('\0');
    if (bytes[66] !== STREAM || own.toLowerCase() !== name.toLowerCase()) continue;
    const [start, length] = [field(entry, 116), field(entry, 120)];
    const stream =
      length >= LEAST_LARGE_STREAM
        ? large.stream(start, table)
        : new Sectors(large.stream(field(0, 116), table), SMALL_SECTOR_BYTES).stream(
            start,
            numbersIn(large.stream(stated(60), table)),
          );
    if (length < 0 || stream.length < length) throw new Error('The stream is cut short.');
    return stream.subarray(0, length);
  }
  return undefined;
}
