// PDF.js, in the build of unpdf, which runs without a DOM and without a worker of its own.
import type * as PdfJs from 'unpdf/pdfjs';
import { limitUnpacking } from './unpacking.ts';

export type Library = typeof PdfJs;

async function load(): Promise<Library> {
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
