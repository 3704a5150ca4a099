// PDF.js, in the build of unpdf, which runs without a DOM and without a worker of its own. From version 1.8, unpdf
// needs Node 22.
import type * as PdfJs from 'unpdf/pdfjs';
import { limitUnpacking } from './unpacking.ts';

export type Library = typeof PdfJs;

/** Node 20 lacks this method, and PDF.js cannot hand over a font without it. */
function supplyTransfer(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length: number = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

async function load(): Promise<Library> {
  supplyTransfer();
  // PDF.js takes any worker that it is loaded in for its own, and would send the page messages, if it found this.
  const scope: { postMessage?: unknown } = globalThis;
  const { postMessage } = scope;
  if (postMessage) scope.postMessage = undefined;
  try {
    const library = await import('unpdf/pdfjs');
    await limitUnpacking(library);
    return library;
  } finally {
    if (postMessage) scope.postMessage = postMessage;
  }
}

let loading: Promise<Library> | undefined;

export function loadLibrary(): Promise<Library> {
  loading ??= load();
  return loading;
}
