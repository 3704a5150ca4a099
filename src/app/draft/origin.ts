import type { Node } from 'prosemirror-model';
import type { DiskFile } from '../../storage/database.ts';
import type { EntityLoader } from '../../xml/entities.ts';
import type { RecoveredAid, Recovery } from '../../xml/repair/recover.ts';

/** A file as the user gave it. */
export interface GivenFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Gives the entity files that came with it. */
  readonly loader?: EntityLoader;
  readonly disk?: DiskFile;
  /** It is what the user made of a damaged file in the XML view, and these are that file's own bytes. */
  readonly original?: Uint8Array<ArrayBuffer>;
}

/** Where a draft came from, for the opening report. */
export interface Origin {
  readonly file: GivenFile;
  readonly recovery: Recovery | undefined;
  readonly aid: RecoveredAid;
  /** The document as it was opened. */
  readonly doc: Node;
}
