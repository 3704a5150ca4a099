import type { SourceDocument } from './documents/lines.ts';
import type { Catalog } from './marc/record.ts';
import type { Workbook } from './sheets/sheet.ts';
import { kindOfSource } from './source-kind.ts';

/** A file as it was read, before anything is made of it. It is plain data, which a worker can send. */
export type Source =
  | { readonly kind: 'sheets'; readonly workbook: Workbook }
  | { readonly kind: 'document'; readonly document: SourceDocument }
  | { readonly kind: 'catalog'; readonly catalog: Catalog };

export interface Reading {
  /** For a text file, in place of the encoding that is detected. */
  readonly encoding?: string;
  readonly onProgress?: (share: number) => void;
}

/** Reads a spreadsheet, a document or catalog records, loading only the reader that it needs. Throws an `ImportError`. */
export async function readSource(bytes: Uint8Array, fileName: string, reading: Reading = {}): Promise<Source> {
  const kind = kindOfSource(bytes, fileName);
  if (kind === 'catalog') {
    const { readCatalog } = await import('./marc/read/read-catalog.ts');
    return { kind, catalog: await readCatalog(bytes, reading.encoding) };
  }
  if (kind === 'sheets') {
    const { readSheets } = await import('./sheets/read-sheets.ts');
    return { kind: 'sheets', workbook: await readSheets(bytes, reading) };
  }
  const { readDocument } = await import('./documents/read/read-document.ts');
  return { kind: 'document', document: await readDocument(bytes, reading) };
}
