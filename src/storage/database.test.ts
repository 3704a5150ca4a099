import { deleteDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { database } from './database.ts';
import '../testing/fake-browser.ts';

test('the connection gives way to another tab, and is made again, also after a failure', async () => {
  const blocked = vi.fn();
  await Promise.race([deleteDB('fondly', { blocked }), vi.waitUntil(() => blocked.mock.calls.length)]);
  expect(blocked).not.toHaveBeenCalled();
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new DOMException('No', 'SecurityError');
  });
  await expect(database()).rejects.toThrow('No');
  expect(await (await database()).count('drafts')).toBe(0);
});
