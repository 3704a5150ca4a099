import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DraftLock, isOpenElsewhere } from './locks.ts';

interface Request {
  grant(): void;
  reject(error: Error): void;
}

/** Exclusive Web Locks, with waiting, giving up and stealing. The first request of a name's queue holds its lock. */
class FakeLocks {
  private readonly queues = new Map<string, Request[]>();

  request(
    name: string,
    { signal, steal, ifAvailable }: LockOptions,
    hold: (lock: object | null) => Promise<void>,
  ): Promise<void> {
    const queue = this.queues.get(name) ?? [];
    this.queues.set(name, queue);
    if (ifAvailable && queue.length) return hold(null);
    return new Promise((resolve, reject) => {
      const request: Request = { reject, grant: () => void Promise.resolve({ name }).then(hold).then(release) };
      function release() {
        resolve();
        if (queue[0] !== request) return;
        queue.shift();
        queue[0]?.grant();
      }
      signal?.addEventListener('abort', () => {
        if (queue.indexOf(request) < 1) return;
        queue.splice(queue.indexOf(request), 1);
        reject(new DOMException('Given up', 'AbortError'));
      });
      if (steal) queue.splice(0, 1, request)[0]?.reject(new DOMException('Stolen', 'AbortError'));
      else queue.push(request);
      if (queue[0] === request) request.grant();
    });
  }

  async query() {
    return { held: [...this.queues].filter(([, queue]) => queue.length).map(([name]) => ({ name })) };
  }
}

/** A BroadcastChannel that runs on the test's clock. */
class FakeChannel {
  static readonly open = new Set<FakeChannel>();
  onmessage: ((event: { data: string }) => void) | undefined;

  constructor(readonly name: string) {
    FakeChannel.open.add(this);
  }

  postMessage(data: string) {
    for (const other of FakeChannel.open)
      if (other !== this && other.name === this.name) setTimeout(() => other.onmessage?.({ data }));
  }

  close() {
    FakeChannel.open.delete(this);
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  FakeChannel.open.clear();
  vi.stubGlobal('BroadcastChannel', FakeChannel);
  vi.stubGlobal('navigator', { locks: new FakeLocks() });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

function asking(takeOver = false, id = 'a') {
  const lock = new DraftLock(id);
  void lock.acquire(takeOver);
  return lock;
}

/** A tab that has the draft, and needs `storingMs` to store its edits. */
async function holding(storingMs = 0) {
  const lock = new DraftLock('a');
  const lost = vi.fn();
  const handOver = vi.fn(() => new Promise((stored) => setTimeout(stored, storingMs)));
  lock.holder = { handOver, lost };
  await lock.acquire();
  return { lock, lost, handOver };
}

test('one tab has a draft at a time, and a tab that was refused does not get it later', async () => {
  const first = await holding();
  const [second, other] = [asking(), asking(false, 'b')];
  await pass(1000);
  expect([first.lock.isHeld, second.isHeld, other.isHeld]).toEqual([true, false, true]);
  expect(first.handOver).not.toHaveBeenCalled();
  expect(await isOpenElsewhere('a')).toBe(true);
  first.lock.release();
  other.release();
  asking(false, 'c');
  await pass(1000);
  expect([first.lock.isHeld, second.isHeld, await isOpenElsewhere('a')]).toEqual([false, false, false]);
  expect(first.lost).not.toHaveBeenCalled();
  expect([...FakeChannel.open].map(({ name }) => name)).toEqual(['fondly-draft-c']);
});

test('a free draft is locked however late a busy page hears of it', async () => {
  const request = (name: string, { signal }: LockOptions, hold: (lock: object) => Promise<void>) =>
    new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(new DOMException('Given up', 'AbortError')));
      setTimeout(() => signal?.aborted || resolve(hold({ name })), 5000);
    });
  vi.stubGlobal('navigator', { locks: { request } });
  const lock = asking();
  await pass(6000);
  expect(lock.isHeld).toBe(true);
});

test('a reloaded page waits for its old self to let go', async () => {
  const old = await holding();
  const fresh = asking();
  await pass(200);
  old.lock.release();
  await pass(1);
  expect(fresh.isHeld).toBe(true);
});

test('taking over waits until the holder has stored its edits', async () => {
  const first = await holding(10_000);
  const second = asking(true);
  await pass(9000);
  expect([first.lock.isHeld, second.isHeld]).toEqual([true, false]);
  await pass(2000);
  expect([first.lock.isHeld, second.isHeld]).toEqual([false, true]);
  expect(first.lost).toHaveBeenCalledOnce();
});

test('a frozen tab loses the draft after two seconds, and is told', async () => {
  const first = await holding();
  FakeChannel.open.clear();
  const second = asking(true);
  await pass(1900);
  expect(second.isHeld).toBe(false);
  await pass(200);
  expect([first.lock.isHeld, second.isHeld]).toEqual([false, true]);
  expect(first.lost).toHaveBeenCalledOnce();
});

test('a tab that never finishes storing loses the draft, and is told once', async () => {
  const first = await holding(60_000);
  const second = asking(true);
  await pass(31_000);
  expect(second.isHeld).toBe(true);
  await pass(60_000);
  expect(first.lost).toHaveBeenCalledOnce();
});

test('a tab that closes the draft while it waits neither keeps nor steals the lock', async () => {
  const first = await holding();
  FakeChannel.open.clear();
  asking(true).release();
  await pass(5000);
  expect(first.lock.isHeld).toBe(true);
  asking().release();
  first.lock.release();
  await pass(1000);
  expect(await isOpenElsewhere('a')).toBe(false);
});

test.each([
  ['has no locks', {}],
  ['denies locks', { locks: { request: () => Promise.reject(new DOMException('No', 'SecurityError')) } }],
])('a draft can be edited in a browser that %s', async (_, navigator) => {
  vi.stubGlobal('navigator', navigator);
  expect((await holding()).lock.isHeld).toBe(true);
});

test('a tab that only waits does not answer for the holder', async () => {
  await holding();
  FakeChannel.open.clear();
  asking();
  const third = asking(true);
  await pass(2100);
  expect(third.isHeld).toBe(true);
});

test('a tab that only waits gives up soon, also while two others hand over', async () => {
  await holding(10_000);
  const answered = vi.fn();
  void new DraftLock('a').acquire().then(answered);
  asking(true);
  await pass(1000);
  expect(answered).toHaveBeenCalled();
});
