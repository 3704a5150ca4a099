import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { openDocumentFile, pdfFile, wordFile, zipOf } from '../testing/source-files.ts';
import { kindOfSource } from './source-kind.ts';

function oldOfficeFile(stream) {
  const bytes = new Uint8Array(1024);
  bytes.set([0xd0, 0xcf, 0x11, 0xe0]);
  bytes.set(Buffer.from(stream, 'utf16le'), 640);
  bytes[704] = 2 * stream.length + 2;
  return bytes;
}

test.each([
  ['sheets', 'list.txt', strToU8('Box\tFolder\tTitle\n1\t1\tLetters\n1\t2\n')],
  ['sheets', 'list.txt', Buffer.from('\uFEFFKarton;Titel\r\n1;Briefe\r\n', 'utf16le')],
  ['sheets', 'list.csv', strToU8('Letters\nDiaries')],
  ['sheets', 'list.doc', oldOfficeFile('Workbook')],
  ['sheets', 'list', zipOf({ 'xl/workbook.xml': '' })],
  ['document', 'aid.txt', strToU8('Reed Papers, 1900-1950\n\nBox 1\tLetters, 1900\nBox 2\tDiaries, 1910\n')],
  ['document', 'aid.csv', wordFile('')],
  ['document', 'aid', openDocumentFile('')],
  ['document', 'aid.txt', pdfFile([''])],
])('%s: %s', (kind, name, bytes) => {
  expect(kindOfSource(bytes, name)).toBe(kind);
});

test.each(
  [
    [/old Word file/, oldOfficeFile('WordDocument')],
    [/password/, oldOfficeFile('EncryptedPackage')],
    [/RTF/, strToU8('{\\rtf1 Papers}')],
    [/Pages/, zipOf({ 'Index/Document.iwa': '' })],
    [/picture/, Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
    [/empty/, strToU8(' \n')],
    [/damaged/, wordFile('').subarray(0, 80)],
    [/101 MB, and the limit is 100 MB/, new Uint8Array(101e6)],
    [/EAD file/, strToU8('<?xml version="1.0"?><ead></ead>')],
    [/XML file/, strToU8('<record><p>Papers</p></record>')],
  ].map(([message, bytes]) => ({ message, make: () => bytes })),
)('a file is refused with $message', ({ message, make }) => {
  expect(() => kindOfSource(make(), 'aid.txt')).toThrow(message);
});
