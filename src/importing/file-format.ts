// What a file is, by its content. The name is no guide: catalogs export HTML as .xls, and Word opens RTF named .doc.
import { latin1 } from '../xml/encoding.ts';
import { damagedFile, ImportError, lockedFile } from './import-error.ts';
import { readZipEntry, zipNames } from './zip.ts';

export type FileFormat = 'docx' | 'odt' | 'pdf' | 'html' | 'text' | 'workbook';

const MAX_SOURCE_BYTES = 100e6;

const WHAT_IS_READ = 'Fondly imports Word (.docx), OpenDocument, PDF, text, Excel and CSV files, and MARC records.';
const PICTURE =
  /^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif)|\0{3}\x0CjP)/s;
const COMPOUND_FILE = '\xD0\xCF\x11\xE0';
const COMPOUND_ENTRY_BYTES = 128;

/** Throws an `ImportError` for a file that is too large to import. A page can ask before it reads the file. */
export function checkSourceSize(size: number): void {
  if (size <= MAX_SOURCE_BYTES) return;
  throw new ImportError(
    `This file has ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_SOURCE_BYTES / 1e6} MB. Save a copy without pictures, or split it into smaller files.`,
  );
}

/** Whether an old Office file has a stream of this name. Its directory has them in UTF-16, at regular places. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const wanted = [...`${name}\0`].flatMap((letter) => [letter.charCodeAt(0), 0]);
  for (let at = 0; at < bytes.length; at += COMPOUND_ENTRY_BYTES)
    if (bytes[at + 64] === wanted.length && wanted.every((byte, index) => bytes[at + index] === byte)) return true;
  return false;
}

function formatOfCompoundFile(bytes: Uint8Array): FileFormat {
  if (hasStream(bytes, 'EncryptedPackage')) throw lockedFile();
  if (hasStream(bytes, 'WordDocument'))
    throw new ImportError('This is an old Word file (.doc). Open it in Word or LibreOffice, and save it as .docx.');
  if (hasStream(bytes, 'Workbook') || hasStream(bytes, 'Book')) return 'workbook';
  throw new ImportError(
    'This is an old Office file (such as .doc or .xls) that is damaged or of a kind that Fondly cannot read. Open it in the program that made it, and save it as .docx or .xlsx.',
  );
}

function formatOfZip(bytes: Uint8Array): FileFormat {
  const names = zipNames(bytes);
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const textOf = (name: string): string => latin1(readZipEntry(bytes, name, 10e6) ?? new Uint8Array());
  if (has(/^word\/document\d*\.xml$/i)) return 'docx';
  if (has(/^xl\/workbook\./i)) return 'workbook';
  if (has(/^content\.xml$/)) {
    const manifest = textOf('META-INF/manifest.xml');
    if (manifest.includes('encryption-data')) throw lockedFile();
    const type = textOf('mimetype') || manifest;
    if (type.includes('opendocument.text')) return 'odt';
    if (type.includes('opendocument.spreadsheet')) return 'workbook';
  }
  if (has(/^encrypted-package$/)) throw lockedFile();
  if (has(/\.iwa$|^index\.(xml|zip)$/i))
    throw new ImportError('This is a Pages or Numbers file. Open it there, and use File > Export To > Word or Excel.');
  throw new ImportError(`This is a zip file that is neither a document nor a workbook. ${WHAT_IS_READ}`);
}

/** The name of the form of UTF-16 that a text is in, if it is in one. */
export function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  return first === 0 && second && third === 0 && fourth ? 'utf-16be' : undefined;
}

/** The start of a text file, right in its ASCII characters whatever its encoding. */
export const startOfText = (bytes: Uint8Array): string =>
  new TextDecoder(wideEncodingOf(bytes)).decode(bytes.subarray(0, 65536));

function formatOfText(bytes: Uint8Array): FileFormat {
  const text = startOfText(bytes).trimStart();
  if (!text && bytes.length <= 65536) throw new ImportError('This file is empty. Choose another.');
  if (text.startsWith('{\\rtf'))
    throw new ImportError('This is an RTF file. Open it in Word or LibreOffice, and save it as .docx.');
  if ((text.match(/[\0-\x08\x0E-\x19]/g)?.length ?? 0) > text.length / 100)
    throw new ImportError(`This file is damaged, or of a kind that Fondly cannot read. ${WHAT_IS_READ}`);
  if (!text.startsWith('<')) return 'text';
  if (/<([\w-]+:)?ead[\s>]/.test(text))
    throw new ImportError('This is an EAD file, which needs no importing. Open it as a finding aid.');
  const root = /<([a-z][\w:-]*)/i.exec(text)?.[1] ?? '';
  if (/^(html|head|title|body|meta|link|style|table|div|center|font|span|pre|p|b|h\d)$/i.test(root)) return 'html';
  if (/^<(\?xml|!doctype|!--)|^<([\w:-]+)[\s>][^]*<\//i.test(text))
    throw new ImportError(`This is an XML file, and not a spreadsheet, a document or a MARC record. ${WHAT_IS_READ}`);
  return 'text';
}

/** Throws an `ImportError`, which says what to do, for a file that cannot be imported. */
export function formatOf(bytes: Uint8Array): FileFormat {
  checkSourceSize(bytes.length);
  const start = latin1(bytes.subarray(0, 1024));
  if (start.startsWith('PK\x03\x04')) return formatOfZip(bytes);
  if (start.startsWith('PK\x05\x06')) throw damagedFile();
  if (start.startsWith(COMPOUND_FILE)) return formatOfCompoundFile(bytes);
  if (/^%PDF|%PDF-\d\.\d\s*[\r\n]/.test(start)) return 'pdf';
  if (PICTURE.test(start))
    throw new ImportError(
      'This is a picture, which has no text to read. Run it through a text recognition (OCR) program, and import the result.',
    );
  if (start.startsWith('\xFFWPC'))
    throw new ImportError('This is a WordPerfect file. Open it in Word or LibreOffice, and save it as .docx.');
  return formatOfText(bytes);
}
