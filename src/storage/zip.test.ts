import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { ZipReader, ZipWriter } from './zip.ts';

test('files of any length come back whole, and long ones are packed with pauses', async () => {
  const files = {
    empty: Buffer.alloc(0),
    'é/even': Buffer.alloc(256 * 1024, 'mill'),
    long: Buffer.concat([randomBytes(300_000), Buffer.from(randomBytes(400_000).toString('hex'))]),
  };
  const writer = new ZipWriter();
  const pauses = Object.entries(files).flatMap(([path, bytes]) => [...writer.adding(path, bytes)]);
  expect(pauses.length).toBeGreaterThan(5);
  const reader = new ZipReader(await writer.finish());
  for (const [path, bytes] of Object.entries(files)) expect(bytes.equals(reader.read(path)), path).toBe(true);
});
