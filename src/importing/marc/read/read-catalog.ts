import { decode, encodingNamed } from '../../../xml/encoding.ts';
import { orRefusal, Refusal } from '../../../xml/refusal.ts';
import { decodedText } from '../../decoded-text.ts';
import { startOfText } from '../../file-format.ts';
import { ImportError } from '../../import-error.ts';
import { catalogFormatOf } from '../format.ts';
import { checkUsable } from '../kinds.ts';
import { MARC_8, type Catalog } from '../record.ts';

const isMarc8 = (name: string | undefined): boolean => /^marc-?8$/i.test(name ?? '');

async function fromBinary(bytes: Uint8Array, chosen: string | undefined): Promise<Catalog> {
  const encoding = isMarc8(chosen) ? MARC_8 : chosen && encodingNamed(chosen);
  if (chosen !== undefined && !encoding)
    throw new ImportError(`Fondly does not know the encoding “${chosen}”. Choose another, such as marc-8 or utf-8.`);
  return (await import('./binary.ts')).readBinary(bytes, encoding);
}

async function fromMrk(bytes: Uint8Array, chosen: string | undefined): Promise<Catalog> {
  // In this form MARC-8 is written as mnemonics, which are read in any encoding.
  const { text, encoding } = decodedText(bytes, isMarc8(chosen) ? undefined : chosen);
  const records = (await import('./mrk.ts')).readMrk(text.replace(/^\uFEFF/, ''));
  if (encoding.startsWith('utf') && !chosen) return { records };
  const notice = `The file is not in UTF-8. It was read as ${encoding}, so check its accented letters.`;
  return { records: chosen ? records : records.map((record) => ({ ...record, notices: [notice] })), encoding };
}

async function fromXml(bytes: Uint8Array, chosen: string | undefined): Promise<Catalog> {
  const { readMarcXml } = await import('./marcxml.ts');
  const declared = chosen === undefined ? orRefusal(() => decode(bytes)) : undefined;
  if (declared && !(declared instanceof Refusal)) return { records: readMarcXml(declared.text) };
  const { text, encoding } = decodedText(bytes, chosen);
  const notice = 'The file is not in the encoding that it declares, so check its accented letters.';
  const records = readMarcXml(text);
  return { records: chosen ? records : records.map((record) => ({ ...record, notices: [notice] })), encoding };
}

const READERS = { binary: fromBinary, mrk: fromMrk, marcxml: fromXml };

/** The records in a file, of which at least one can be imported. Throws an `ImportError`. */
export async function readCatalog(bytes: Uint8Array, encoding?: string): Promise<Catalog> {
  // A binary file whose first record is damaged still has the bytes that end its fields.
  const format = catalogFormatOf(startOfText(bytes)) ?? (bytes.includes(0x1e) ? 'binary' : undefined);
  if (!format)
    throw new ImportError(
      'This file does not start as MARC records do. Export it from the catalog again, as MARCXML, .mrc or .mrk.',
    );
  const catalog = await READERS[format](bytes, encoding);
  checkUsable(catalog.records);
  return catalog;
}
