/** The tab that has the right to write a draft. Only one has it at a time. */
interface Holder {
  /** Another tab wants the draft. Whatever is not stored yet must be before this resolves. */
  handOver(): Promise<unknown>;
  lost(): void;
}

/** A page that is being reloaded lets go of its locks within this time. */
const RELOAD_MS = 300;
/** How long a tab gets to answer a request to hand over. One that is frozen never does. */
const ANSWER_MS = 2000;
/** How long it gets to store its last edits, once it has answered. */
const STORING_MS = 30_000;

const lockName = (id: string): string => `fondly-draft-${id}`;

/** The right to write one draft. */
export class DraftLock {
  /** Who answers for the draft. Until it is set, there is nothing to store before handing over. */
  holder: Holder | undefined;
  private letGo: (() => void) | undefined;
  private channel: BroadcastChannel | undefined;
  private heardOfStoring: (() => void) | undefined;
  private released = false;

  constructor(private readonly id: string) {}

  get isHeld(): boolean {
    return this.letGo !== undefined;
  }

  /** Tries to get the lock, which fails if another tab has it. With `takeOver`, that tab stores its edits and gives way. */
  async acquire(takeOver: boolean = false): Promise<void> {
    // Outside a secure context there are no locks, and the revision of each write keeps tabs apart.
    if (!('locks' in navigator)) return this.hold(() => undefined);
    const channel = new BroadcastChannel(lockName(this.id));
    this.channel = channel;
    channel.onmessage = ({ data }) => {
      if (data === 'hand over' && this.isHeld) void this.handOver();
      if (data === 'storing') this.heardOfStoring?.();
    };
    // A free lock is asked for without a time limit, which a busy page could pass before it hears the answer.
    await this.request({ ifAvailable: true });
    if (!this.isHeld && !this.released) await this.waitForHolder(takeOver);
    if (takeOver && !this.isHeld && !this.released) await this.request({ steal: true });
    if (!this.isHeld) this.release();
  }

  /** Gives the lock up for good, also if it is granted later. */
  release(): void {
    this.released = true;
    this.channel?.close();
    this.letGo?.();
    this.letGo = undefined;
  }

  /** Waits a while for the tab that has the lock to let go. With `takeOver`, that tab is asked to. */
  private async waitForHolder(takeOver: boolean): Promise<void> {
    const patience = new AbortController();
    let timer = setTimeout(() => patience.abort(), takeOver ? ANSWER_MS : RELOAD_MS);
    if (takeOver) {
      this.heardOfStoring = () => {
        clearTimeout(timer);
        timer = setTimeout(() => patience.abort(), STORING_MS);
      };
      this.channel?.postMessage('hand over');
    }
    await this.request({ signal: patience.signal });
    this.heardOfStoring = undefined;
    clearTimeout(timer);
  }

  private hold(letGo: () => void): void {
    if (this.released) letGo();
    else this.letGo = letGo;
  }

  private lose(): void {
    if (this.isHeld) this.holder?.lost();
    this.release();
  }

  private async handOver(): Promise<void> {
    this.channel?.postMessage('storing');
    try {
      await this.holder?.handOver();
    } finally {
      this.lose();
    }
  }

  /** Resolves when the browser has granted or refused the lock. */
  private request(options: LockOptions): Promise<void> {
    return new Promise((answered) => {
      const granted = (lock: Lock | null): Promise<void> =>
        new Promise((letGo) => {
          if (lock) this.hold(letGo);
          else letGo();
          answered();
        });
      navigator.locks.request(lockName(this.id), options, granted).catch((error: Error) => {
        if (this.isHeld) this.lose();
        // A browser that denies storage denies locks too.
        else if (error.name === 'SecurityError') this.hold(() => undefined);
        answered();
      });
    });
  }
}

export async function isOpenElsewhere(id: string): Promise<boolean> {
  const { held = [] } = 'locks' in navigator ? await navigator.locks.query() : {};
  return held.some(({ name }) => name === lockName(id));
}
