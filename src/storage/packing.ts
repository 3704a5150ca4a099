import type { StoredText } from './database.ts';

const piped = (data: BlobPart, through: GenericTransformStream): Response =>
  new Response(new Blob([data]).stream().pipeThrough(through));

/** A text as a version stores it: JSON, gzipped. */
export async function pack(content: StoredText): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await piped(JSON.stringify(content), new CompressionStream('gzip')).arrayBuffer());
}

export function unpack(packed: Uint8Array<ArrayBuffer>): Promise<unknown> {
  return piped(packed, new DecompressionStream('gzip')).json();
}
