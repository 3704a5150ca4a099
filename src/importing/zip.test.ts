import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { zipOf } from '../testing/source-files.ts';
import { checkZip, readZipEntry, zipNames } from './zip.ts';

test.each([0, 6])('entries are read at compression level %i', (level) => {
  const zip = zipOf({ 'a/B.xml': 'Letters', empty: '' }, { level });
  checkZip(zip);
  expect(zipNames(zip)).toEqual(['a/B.xml', 'empty']);
  expect(strFromU8(readZipEntry(zip, 'a/b.xml'))).toBe('Letters');
  expect(readZipEntry(zip, 'c')).toBeUndefined();
});

test('a zip may not unpack to more than the limit, whatever it declares', () => {
  const zip = Buffer.from(zipOf({ large: ' '.repeat(2e6) }));
  expect(() => checkZip(zip, 1e6)).toThrow(/limit of 1 MB/);
  expect(() => readZipEntry(zip, 'large', 1e6)).toThrow(/limit of 1 MB/);
  zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);
  expect(() => checkZip(zip, 1e6)).toThrow(/damaged/);
});

test('a changed byte is noticed', () => {
  const zip = Buffer.from(zipOf({ a: 'Letters' }, { level: 0 }));
  zip[zip.indexOf('Letters')]++;
  expect(() => checkZip(zip)).toThrow(/damaged/);
});
