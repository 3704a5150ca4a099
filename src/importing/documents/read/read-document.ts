// The way in to the readers. Each is loaded when it is first needed.
import { formatOf } from '../../file-format.ts';
import { ImportError } from '../../import-error.ts';
import type { SourceDocument } from '../lines.ts';

export interface ReadOptions {
  /** The encoding of a text file, where the user has chosen one. */
  readonly encoding?: string;
  /** Is told the share that has been read, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface Pasted {
  readonly text: string;
  readonly html?: string;
}

/** Text and HTML of about 5,000 pages. */
const MAX_TEXT_LENGTH = 20e6;

function checkLength(length: number): void {
  if (length > MAX_TEXT_LENGTH)
    throw new ImportError(
      `This text is past the limit of ${MAX_TEXT_LENGTH / 1e6} MB. Split it, and import the parts one by one.`,
    );
}

async function readDecoded(
  bytes: Uint8Array,
  chosen: string | undefined,
  read: (text: string) => SourceDocument,
): Promise<SourceDocument> {
  checkLength(bytes.length);
  const { text, encoding } = (await import('../../decoded-text.ts')).decodedText(bytes, chosen);
  return { ...read(text), encoding };
}

async function readByFormat(bytes: Uint8Array, { encoding, onProgress }: ReadOptions): Promise<SourceDocument> {
  switch (formatOf(bytes)) {
    case 'docx':
      return (await import('./word/read-word.ts')).readWord(bytes);
    case 'odt':
      return (await import('./open-document/read-open-document.ts')).readOpenDocument(bytes);
    case 'pdf':
      return (await import('./pdf/read-pdf.ts')).readPdf(bytes, onProgress);
    case 'html':
      return readDecoded(bytes, encoding, (await import('./html/read-html.ts')).readHtml);
    case 'text':
      return readDecoded(bytes, encoding, (await import('./read-text.ts')).readText);
    case 'workbook':
      throw new ImportError('This is a spreadsheet, and not a document. Import it as a box list.');
  }
}

/** The lines of a Word, OpenDocument, PDF, HTML or text file. Throws an `ImportError`. */
export async function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<SourceDocument> {
  const source = await readByFormat(bytes, options);
  if (!source.lines.length)
    throw new ImportError(
      'This document has no text to import. If its pages are pictures, run it through a text recognition (OCR) program first.',
    );
  options.onProgress?.(1);
  return source;
}

/** The lines of what is on the clipboard. Throws an `ImportError`. */
export async function readPasted({ text, html }: Pasted): Promise<SourceDocument> {
  checkLength(Math.max(text.length, html?.length ?? 0));
  let source = html ? (await import('./html/read-html.ts')).readHtml(html) : undefined;
  // Where the HTML had hidden text, the plain text may have it too, unmarked.
  if (!source?.lines.length && !source?.notices.length) source = (await import('./read-text.ts')).readText(text);
  if (!source.lines.length)
    throw new ImportError('There is no text to import. Copy the finding aid, and paste it again.');
  return source;
}
