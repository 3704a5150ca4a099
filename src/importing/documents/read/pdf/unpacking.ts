// A small PDF can unpack to gigabytes, and PDF.js sets no limit. Its streams may be encrypted and packed several times
// over, so the bytes are counted inside PDF.js, where they come out. It does not export the class that its decoders
// share, which is therefore caught while a sample is read. A test fails if another version does this differently.
import type * as PdfJs from 'unpdf/pdfjs';
import { ImportError, tooLarge } from '../../../import-error.ts';
import { MAX_UNPACKED_BYTES } from '../../../zip.ts';

interface Objects {
  fetch(...given: unknown[]): unknown;
  fetchAsync(...given: unknown[]): Promise<unknown>;
}

/** Whatever PDF.js fetches, as far as it is a stream. */
interface Stream {
  readonly dict?: { readonly objId: string; get(key: string): { readonly name?: string } | undefined };
  /** What a packed stream has unpacked to so far. */
  readonly bufferLength?: number;
  readonly length: number;
}

interface Decoder {
  readonly dict: { readonly xref: Objects };
  readonly stream: { reset(): void; getBytes(): Uint8Array };
  /** The only way for its buffer to grow. */
  ensureBuffer(length: number): Uint8Array;
  asyncGetBytesFromDecompressionStream(): Promise<{ decompressed: null; compressed: Uint8Array }>;
}

/** More than the largest font. Pictures are not unpacked. */
const MAX_STREAM_BYTES = 64e6;
/** What one page may draw again, such as 20,000 symbols on a map. */
const MAX_REDRAWN_BYTES = 10e6;
/** To draw a form at all is about as much work as this many bytes of its operations. */
const BYTES_PER_FORM = 300;
/** The first property that a new decoder is given. */
const FIRST_PROPERTY = '_rawMinBufferLength';
const sampleWith = (filter: string): string => `%PDF-1.5
1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
2 0 obj << /Type /Pages /Count 1 /Kids [3 0 R] >> endobj
3 0 obj << /Type /Page /Parent 2 0 R /Contents 4 0 R >> endobj
4 0 obj << /Length 3 /Filter /${filter} >> stream
20>
endstream endobj
trailer << /Root 1 0 R >>`;

/** What the file that is being read has unpacked to. PDF.js passes over errors in streams, so the refusal is kept. */
let account: { bytes: number; refusal?: ImportError } = { bytes: 0 };
/** The forms and patterns that the page being read has drawn, by their ids, and the bytes that it has drawn again. */
let page = { forms: new Map<string, Stream>(), redrawnBytes: 0 };
let lastReading: Promise<unknown> = Promise.resolve();

function refuse(refusal: ImportError): never {
  account.refusal ??= refusal;
  throw account.refusal;
}

/** Calls `onMade` for each decoder that is made and inherits from `prototype`. */
function watchDecoders(prototype: object, onMade: (decoder: object) => void): void {
  Object.defineProperty(prototype, FIRST_PROPERTY, {
    configurable: true,
    set(this: object, value: unknown): void {
      Object.defineProperty(this, FIRST_PROPERTY, { value, writable: true });
      onMade(this);
    },
  });
}

/** The decoder that PDF.js makes for a `filter`. Its class cannot be told by name, which the site's build shortens. */
async function sampleDecoder({ getDocument }: typeof PdfJs, filter: string): Promise<Decoder> {
  let sample: Decoder | undefined;
  const task = getDocument({ data: new TextEncoder().encode(sampleWith(filter)), verbosity: 0 });
  watchDecoders(Object.prototype, (decoder) => {
    sample ??= decoder as Decoder;
  });
  try {
    await (await (await task.promise).getPage(1)).getOperatorList();
  } finally {
    Reflect.deleteProperty(Object.prototype, FIRST_PROPERTY);
    await task.destroy();
  }
  if (!sample) throw new Error('This version of PDF.js has no decoder whose bytes can be counted.');
  return sample;
}

/** PDF.js fetches pages ahead, and may never ask how that went. In Node, a damaged one would then end the program. */
function allowUnheardFailures(objects: Objects): void {
  const prototype = Object.getPrototypeOf(objects) as Objects;
  const fetchAsync = Reflect.get(prototype, 'fetchAsync');
  prototype.fetchAsync = function (this: Objects, ...given: unknown[]): Promise<unknown> {
    const fetching = fetchAsync.apply(this, given);
    fetching.catch(() => {});
    return fetching;
  };
}

function countForm(id: string, form: Stream): void {
  const first = page.forms.get(id);
  if (!first) {
    page.forms.set(id, form);
    return;
  }
  const bytes = BYTES_PER_FORM + (first.bufferLength ?? first.length);
  page.redrawnBytes += bytes;
  // A packed form is counted for the file as it is unpacked.
  if (first.bufferLength === undefined) account.bytes += bytes;
  if (page.redrawnBytes > MAX_REDRAWN_BYTES || account.bytes > MAX_UNPACKED_BYTES)
    refuse(
      new ImportError('This PDF repeats its drawings too often to be read. Import the document that it was made from.'),
    );
}

/** Forms and patterns can draw each other, and so multiply. PDF.js fetches one anew each time that it is drawn. */
function limitRedrawing(objects: Objects): void {
  const prototype = Object.getPrototypeOf(objects) as Objects;
  const fetchObject = Reflect.get(prototype, 'fetch');
  prototype.fetch = function (this: Objects, ...given: unknown[]): unknown {
    const fetched = fetchObject.apply(this, given) as Stream | null | undefined;
    if (fetched?.dict && (fetched.dict.get('Subtype')?.name === 'Form' || fetched.dict.get('PatternType')))
      countForm(fetched.dict.objId, fetched);
    return fetched;
  };
}

/** Makes the library count what it unpacks. It is called once. */
export async function limitUnpacking(library: typeof PdfJs): Promise<void> {
  const sample = await sampleDecoder(library, 'ASCIIHexDecode');
  const brotli = await sampleDecoder(library, 'BrotliDecode');
  allowUnheardFailures(sample.dict.xref);
  limitRedrawing(sample.dict.xref);
  const shared = Object.getPrototypeOf(Object.getPrototypeOf(sample)) as Decoder;
  const ensureBuffer = Reflect.get(shared, 'ensureBuffer');
  const counted = new WeakMap<Decoder, number>();
  shared.ensureBuffer = function (this: Decoder, length: number): Uint8Array {
    const before = counted.get(this) ?? 0;
    // Some decoders ask for each few bytes, so they are counted a kilobyte ahead. Others ask only when their buffer,
    // which doubles, is full, so up to half of their bytes go uncounted.
    if (length > before) {
      counted.set(this, length + 1000);
      account.bytes += length + 1000 - before;
      if (length > MAX_STREAM_BYTES)
        refuse(
          new ImportError(
            `A page or a font of this PDF unpacks to more than the limit of ${MAX_STREAM_BYTES / 1e6} MB. Import the document that it was made from.`,
          ),
        );
      if (account.bytes > MAX_UNPACKED_BYTES) refuse(tooLarge(MAX_UNPACKED_BYTES));
    }
    return ensureBuffer.call(this, length);
  };
  // The platform's own decompression cannot be counted. Given this answer, PDF.js uses its decoder instead.
  shared.asyncGetBytesFromDecompressionStream = function (this: Decoder) {
    this.stream.reset();
    return Promise.resolve({ decompressed: null, compressed: this.stream.getBytes() });
  };
  // This decoder unpacks all at once, into a buffer of its own.
  watchDecoders(shared, (decoder) => {
    if (decoder.constructor === brotli.constructor)
      refuse(
        new ImportError(
          'This PDF is packed with Brotli, which Fondly does not read. Print it to a new PDF, and import that.',
        ),
      );
  });
}

/** Begins the count of what one page draws again. */
export function startPage(): void {
  page = { forms: new Map(), redrawnBytes: 0 };
}

/** Throws an `ImportError` if the file that is being read has gone past a limit. */
export function checkUnpacked(): void {
  if (account.refusal) throw account.refusal;
}

/** Reads one file under the limits. Files take turns, since a decoder does not tell which of them it works for. */
export function withinLimits<Result>(read: () => Promise<Result>): Promise<Result> {
  const reading = lastReading.then(() => {
    account = { bytes: 0 };
    return read().finally(startPage).finally(checkUnpacked);
  });
  lastReading = reading.catch(() => {});
  return reading;
}
