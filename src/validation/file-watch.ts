import type { FileFacts } from '../document/file-facts.ts';

/** How much of its file a result relies on, from least to most. */
export const RELIES_ON = { nothing: 0, flavour: 1, file: 2 } as const;

export type Reliance = (typeof RELIES_ON)[keyof typeof RELIES_ON];

/** Notes what checks ask about a file, so that it is known whether their findings would be the same in another. */
export class FileWatch {
  /** The facts to hand to the checks. */
  readonly file: FileFacts;
  /** How often they have asked. */
  count = 0;
  private reliance: Reliance = RELIES_ON.nothing;

  constructor(private readonly facts: FileFacts) {
    this.file = new Proxy(facts, {
      get: (target, key: keyof FileFacts) => {
        this.count++;
        if (key !== 'flavour') this.reliance = RELIES_ON.file;
        else if (this.reliance === RELIES_ON.nothing) this.reliance = RELIES_ON.flavour;
        return target[key];
      },
    });
  }

  /** What was relied on since the last call. */
  take(): Reliance {
    const { reliance } = this;
    this.reliance = RELIES_ON.nothing;
    return reliance;
  }

  holdsIn(other: FileFacts, reliance: Reliance): boolean {
    return reliance === RELIES_ON.nothing || (reliance === RELIES_ON.flavour && other.flavour === this.facts.flavour);
  }
}
