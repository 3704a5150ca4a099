/** The right to write one draft, which only one tab has at a time. */
export interface Lock {
  release(): void;
}

export interface Holder {
  /** Another tab wants the draft. Whatever is not stored yet must be before this resolves. */
  handOver(): Promise<unknown>;
  lost(): void;
}

/** How long a tab gets to store its last edits. One that is frozen never answers. */
const PATIENCE = 2000;

/** Takes the lock of a draft. Undefined if another tab has it, unless `takeOver`. */
export async function lockDraft(id: string, holder: Holder, takeOver: boolean = false): Promise<Lock | undefined> {
  // Outside a secure context there are no locks, and the revision of each write keeps tabs apart.
  if (!('locks' in navigator)) return { release: () => undefined };
  const name = `fondly-draft-${id}`;
  const channel = new BroadcastChannel(name);
  const request = (options: LockOptions): Promise<Lock | undefined> =>
    new Promise((granted) => {
      let held = false;
      const holding = (lock: unknown): Promise<void> | void => {
        held = !!lock;
        return held ? new Promise((done) => granted({ release: () => (channel.close(), done()) })) : granted(undefined);
      };
      navigator.locks.request(name, options, holding).catch((error: Error) => {
        if (held) holder.lost();
        granted(error.name === 'SecurityError' ? { release: () => channel.close() } : undefined);
      });
    });
  if (takeOver) channel.postMessage('hand over');
  const lock = takeOver
    ? ((await request({ signal: AbortSignal.timeout(PATIENCE) })) ?? (await request({ steal: true })))
    : await request({ signal: AbortSignal.timeout(300) });
  if (!lock) channel.close();
  else channel.onmessage = () => void holder.handOver().finally(() => (holder.lost(), lock.release()));
  return lock;
}

export async function isOpenElsewhere(id: string): Promise<boolean> {
  const { held = [] } = 'locks' in navigator ? await navigator.locks.query() : {};
  return held.some(({ name }) => name === `fondly-draft-${id}`);
}
