import type { Node } from 'prosemirror-model';
import { BULK } from '../../../document/edits/marks.ts';
import { measuringChange } from '../../../document/large/change-size.ts';
import { isHuge } from '../../../document/large/stretches.ts';
import { storageFault, type VersionRecord } from '../../../storage/database.ts';
import { writingOut } from '../../../storage/stored-text.ts';
import { keepVersion } from '../../../storage/versions.ts';
import { pauseInTyping } from '../../ui/work/typing.ts';
import { toTheEnd } from '../../ui/work/waiting.ts';
import { timeToStore, type Storable } from './saving-part.ts';
import { packAside } from './storing-aside.ts';

const MS_BETWEEN_VERSIONS = 15 * 60_000;
const LONGEST_WAIT_MS = 10_000;

type NewVersion = Pick<VersionRecord, 'kind' | 'label' | 'size'>;

/** Keeps versions of a draft: before each bulk change, and at the first change 15 minutes after the last version. */
export class VersionKeeper {
  private lastMade = Date.now();
  private readonly underWay = new Set<Promise<void>>();

  constructor(private readonly draft: Storable) {}

  /** `lastMade` is the time of the latest version that the draft has already. */
  start(lastMade: number = Date.now()): void {
    this.lastMade = lastMade;
    const stop = this.draft.editor.subscribe(({ state: { doc }, lastChange }, { state: before }) => {
      if (doc === before.doc) return;
      const bulk = BULK.of(lastChange);
      if (bulk)
        this.keepSoon(before.doc, async () => ({
          kind: 'automatic',
          label: `Before: ${bulk}`,
          size: await toTheEnd(measuringChange(before.doc, doc)),
        }));
      else if (Date.now() - this.lastMade > MS_BETWEEN_VERSIONS)
        this.keepSoon(before.doc, () => ({ kind: 'automatic', label: 'While you worked' }));
    });
    this.draft.signal.addEventListener('abort', stop);
  }

  /** Keeps the version that a new draft starts from, with the bytes of the file that it came from, if any. */
  keepFirst(doc: Node, original: Uint8Array<ArrayBuffer> | undefined): void {
    this.keepSoon(doc, () => ({ kind: 'opened', label: original ? 'As first opened' : 'As started' }), original);
  }

  /** Throws if the browser would not store it. */
  keepNamed(label: string): Promise<void> {
    return this.keep(this.draft.editor.getState().state.doc, { kind: 'named', label }, Date.now());
  }

  /** Resolves when the versions that are on their way have been stored, or have failed. */
  async flush(): Promise<void> {
    await Promise.all(this.underWay);
  }

  /** Until the version is kept, the draft does not count as saved. If it cannot be, the user is told. */
  private keepSoon(
    doc: Node,
    describe: () => NewVersion | Promise<NewVersion>,
    original?: Uint8Array<ArrayBuffer>,
  ): void {
    const { saving } = this.draft;
    const made = Date.now();
    this.lastMade = made;
    // Packing a huge draft slows down typing, and the user still has the file that it was opened from. Any other
    // version may be the only copy.
    const canWait = !!original && isHuge(doc);
    const keeping = timeToStore(this.draft)
      .then(() => (canWait ? pauseInTyping(LONGEST_WAIT_MS) : undefined))
      .then(describe)
      .then((version) => this.keep(doc, version, made, original))
      .catch((error: unknown) => saving.setState({ versionFault: storageFault(error) }))
      .finally(() => {
        this.underWay.delete(keeping);
        saving.setState({ keeping: this.underWay.size });
      });
    this.underWay.add(keeping);
    saving.setState({ keeping: this.underWay.size });
  }

  private async keep(doc: Node, version: NewVersion, made: number, original?: Uint8Array<ArrayBuffer>): Promise<void> {
    const text = await packAside(await toTheEnd(writingOut(doc)));
    await keepVersion({ ...version, draft: this.draft.id, made }, text, original);
  }
}
