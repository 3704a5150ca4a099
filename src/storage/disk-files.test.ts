import { expect, test, vi } from 'vitest';
import { readDiskFile, writeDiskFile } from './disk-files.ts';
import '../testing/fake-browser.ts';

const DISK = { handle: { name: 'a.xml' } as FileSystemFileHandle, modified: 5, size: 7 };

test('each draft remembers its own file, as it last was', async () => {
  await writeDiskFile('a', { ...DISK, size: 1 });
  await writeDiskFile('a', DISK);
  expect([await readDiskFile('a'), await readDiskFile('b')]).toEqual([DISK, undefined]);
});

test('a database that fails does not get in the way of opening or saving', async () => {
  const uncloneable = { ...DISK, handle: { ...DISK.handle, getFile: vi.fn() } };
  await expect(writeDiskFile('a', uncloneable)).resolves.toBeUndefined();
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementationOnce(() => {
    throw new Error('Broken');
  });
  await expect(readDiskFile('a')).resolves.toBeUndefined();
});
