// A check under Schematron rules as the page sees it. All that is done on the page's own thread is done in slices.

import type { Node } from 'prosemirror-model';
import { fileOf } from '../../../document/file-facts.ts';
import { inBatches } from '../../../document/large/batches.ts';
import type { Work } from '../../../document/large/work.ts';
import type { ExportManner } from '../../../publish/traced-export.ts';
import { unpacked } from '../../../validation/schematron/packed.ts';
import { placing, type PlacedFinding } from '../../../validation/schematron/placing.ts';
import { notRun, secondsAllowed, type RulesSource } from '../../../validation/schematron/source.ts';
import { writingPieces, writingText } from '../../../xml/write.ts';
import { blobOf } from '../../ui/files.ts';
import { inSlices } from '../../ui/work/waiting.ts';
import type { Subject } from './jobs.ts';
import type { RulesThread } from './rules-thread.ts';

function* encoding(pieces: readonly string[]): Work<Blob> {
  const batches = inBatches(pieces);
  const blobs: Blob[] = [];
  for (const batch of batches) {
    blobs.push(blobOf(batch));
    yield blobs.length / batches.length;
  }
  return new Blob(blobs);
}

/** A finished file, which reads as `doc`. */
export function fileSubject(doc: Node, content: Blob, fileName: string): Subject {
  return { content, fileName, entityFiles: fileOf(doc).doctype?.files };
}

/** `doc` as it would be exported. If it `isOpen`, the pieces that were written to store it serve again. */
export function* draftSubject(doc: Node, fileName: string, manner: ExportManner, isOpen: boolean): Work<Subject> {
  const content = yield* encoding(isOpen ? yield* writingPieces(doc) : [yield* writingText(doc)]);
  return { ...fileSubject(doc, content, fileName), draft: { encoding: fileOf(doc).encoding, manner } };
}

export const STOPPED = 'you stopped them';

/** The finding, at the root, that some rules did not run. */
export const notRunFinding = ({ name }: RulesSource, reason: string): PlacedFinding => ({
  ...notRun(name, reason),
  pos: 0,
});

interface Checking {
  readonly thread: RulesThread;
  readonly signal: AbortSignal;
  readonly onProgress?: (share: number) => void;
  /** Is told of rules that failed as a whole. Their one finding says why. */
  readonly onFailure?: (source: RulesSource, finding: PlacedFinding) => void;
}

/** The findings of all `sources` in `subject`, placed in `doc` and in its order. Undefined if the check was canceled. */
export async function checkUnder(
  sources: readonly RulesSource[],
  subject: Subject,
  doc: Node,
  { thread, signal, onProgress, onFailure }: Checking,
): Promise<PlacedFinding[] | undefined> {
  const seconds = secondsAllowed(subject.content.size);
  let all: PlacedFinding[] = [];
  for (const [index, source] of sources.entries()) {
    const tell = (share: number): void => onProgress?.((index + share) / sources.length);
    try {
      const packed = await thread.ask('run', { source, subject }, { signal, seconds, onProgress: tell });
      const found = packed && (await inSlices(placing(doc, unpacked(packed)), { signal }));
      if (!found) return undefined;
      all = all.concat(found);
    } catch (error) {
      const finding = notRunFinding(source, (error as Error).message.replace(/\.$/, ''));
      onFailure?.(source, finding);
      all.push(finding);
    }
  }
  if (signal.aborted) return undefined;
  return sources.length > 1 ? all.sort((a, b) => a.pos - b.pos) : all;
}
