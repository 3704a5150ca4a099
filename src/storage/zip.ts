// The versions of a large finding aid are too much to hold unpacked, so zips are written and read a file at a time.

import { unzipSync, Zip, ZipDeflate } from 'fflate';
import type { Work } from '../document/large/work.ts';

const BYTES_BETWEEN_PAUSES = 128 * 1024;

export class ZipWriter {
  private readonly chunks: Uint8Array<ArrayBuffer>[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  *adding(path: string, bytes: Uint8Array): Work<void> {
    const file = new ZipDeflate(path, { level: 3 });
    this.zip.add(file);
    let at = 0;
    for (; at + BYTES_BETWEEN_PAUSES < bytes.length; at += BYTES_BETWEEN_PAUSES) {
      file.push(bytes.subarray(at, at + BYTES_BETWEEN_PAUSES));
      yield at / bytes.length;
    }
    file.push(bytes.subarray(at), true);
  }

  async finish(): Promise<Uint8Array<ArrayBuffer>> {
    this.zip.end();
    return new Uint8Array(await new Blob(this.chunks).arrayBuffer());
  }
}

export class ZipReader {
  private readonly paths = new Set<string>();

  /** Throws if `zip` is not one. */
  constructor(private readonly zip: Uint8Array) {
    unzipSync(zip, {
      filter: ({ name }) => {
        this.paths.add(name);
        return false;
      },
    });
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  /** Throws if there is no such file. */
  read(path: string): Uint8Array<ArrayBuffer> {
    const bytes = unzipSync(this.zip, { filter: ({ name }) => name === path })[path];
    if (!bytes) throw new Error(`The zip has no file ${path}.`);
    return bytes.slice();
  }
}
