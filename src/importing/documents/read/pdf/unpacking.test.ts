import { brotliCompressSync, deflateSync } from 'node:zlib';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { pdfFile, shown, textsOf } from '../../../../testing/source-files.ts';
import { readPdf } from './read-pdf.ts';

const padded = (size) => Buffer.concat([Buffer.from(shown('Letters', 72, 700)), Buffer.alloc(size, ' ')]);

function packedFile(filter, packed, pages = 1) {
  const plain = strFromU8(pdfFile(Array(pages).fill('@')));
  const stream = `/Length ${packed.length} /Filter ${filter} >>\nstream\n${packed.toString('latin1')}`;
  return strToU8(
    plain.replaceAll('/Length 1 >>\nstream\n@', () => stream),
    true,
  );
}

test('a stream that unpacks to too much is refused, and the file after it is read', async () => {
  const large = deflateSync(padded(68e6));
  const [once, twice, small] = await Promise.allSettled([
    readPdf(packedFile('/FlateDecode', large)),
    readPdf(packedFile('[/FlateDecode /FlateDecode]', deflateSync(large))),
    readPdf(packedFile('/FlateDecode', deflateSync(padded(1000)))),
  ]);
  for (const { reason } of [once, twice]) expect(reason.message).toMatch(/limit of 64 MB/);
  expect(textsOf(small.value)).toEqual(['Letters']);
  expect('_rawMinBufferLength' in {}).toBe(false);
});

test('the streams of all pages count together', async () => {
  await expect(readPdf(packedFile('/FlateDecode', deflateSync(padded(34e6)), 10))).rejects.toThrow(/limit of 300 MB/);
});

test('a packing that cannot be counted is refused', async () => {
  await expect(readPdf(packedFile('/BrotliDecode', brotliCompressSync(padded(1))))).rejects.toThrow(/Brotli/);
});
