import type { Node } from 'prosemirror-model';
import { complete, type Work } from '../document/large/work.ts';
import { Ead3File } from './identify.ts';
import { readingBytes } from './read.ts';
import { Refusal } from './refusal.ts';
import { RepairLog } from './repair/log.ts';
import { recoverText } from './repair/bytes.ts';
import { recovering, type RecoveredAid, type Recovery, type RecoveryOptions } from './repair/recover.ts';

export interface Opening {
  /** Why the file cannot be read as it stands. */
  readonly fault?: Refusal;
  /** What it took to read it all the same. */
  readonly recovery?: Recovery;
  readonly findingAids: readonly RecoveredAid[] | Refusal;
}

/** Whether any of these is in EAD3, so that the converter in `importing/ead3/` is needed. */
export const holdsEad3 = (findingAids: readonly RecoveredAid[]): boolean =>
  findingAids.some(({ doc }) => doc instanceof Ead3File);

/** The finding aids in a file, repaired if they must be. */
export function* opening(bytes: Uint8Array, options: RecoveryOptions = {}): Work<Opening> {
  const doc: Node | Refusal = yield* readingBytes(bytes, options.loader);
  const fault = doc instanceof Refusal ? doc : undefined;
  if (fault && !fault.recoverable && !(fault instanceof Ead3File)) return { fault, findingAids: fault };
  const isRead = !fault || (fault instanceof Ead3File && fault.source);
  if (isRead && !options.encoding) return { fault, findingAids: [{ doc, repairs: [], line: fault?.place?.line ?? 1 }] };
  const recovery = yield* recovering(bytes, options);
  return { fault, recovery, findingAids: recovery.findingAids };
}

export const openBytes = (bytes: Uint8Array, options?: RecoveryOptions): Opening => complete(opening(bytes, options));

/** The text of any file, in whichever encoding it seems to be. */
export function textOfFile(bytes: Uint8Array): string {
  return recoverText(bytes, new RepairLog()).text;
}
