// Joining, copying and packing the text of a long finding aid would hold up the page, so a worker does that.

import type { Work } from '../../document/large/work.ts';
import { writeWhole, type WholeWriter } from '../../storage/draft-writer.ts';
import { Superseded } from '../../storage/drafts.ts';
import { pack } from '../../storage/packing.ts';
import { lengthOf, storedText, type Written } from '../../storage/stored-text.ts';
import { toTheEnd } from '../ui/waiting.ts';
import { askWorker } from '../ui/workers.ts';
import type { StoringAnswer, StoringOrder } from './storing.worker.ts';

/** This many characters take about a frame to copy. */
const LONG = 500_000;

function* gathering(pieces: readonly string[]): Work<Blob> {
  const blobs: Blob[] = [];
  let batch: string[] = [];
  let length = 0;
  for (const [index, piece] of pieces.entries()) {
    batch.push(piece);
    length += piece.length;
    if (length < LONG) continue;
    blobs.push(new Blob(batch));
    batch = [];
    length = 0;
    yield index / pieces.length;
  }
  return new Blob([...blobs, ...batch]);
}

/** Undefined if the text is short, or the worker fails. Doing it on the page then gives the browser's own reason. */
async function aside({ doc, pieces }: Written, draft?: StoringOrder['draft']): Promise<StoringAnswer | undefined> {
  if (lengthOf(pieces) < LONG) return undefined;
  try {
    const order: StoringOrder = { text: storedText(doc, ''), xml: await toTheEnd(gathering(pieces)), draft };
    const worker = new Worker(new URL('./storing.worker.ts', import.meta.url), { type: 'module' });
    return await askWorker<StoringAnswer>(worker, order);
  } catch {
    return undefined;
  }
}

/** The text of a version, packed. */
export async function packAside(written: Written): Promise<Uint8Array<ArrayBuffer>> {
  const answer = await aside(written);
  return answer instanceof Uint8Array ? answer : pack(storedText(written.doc, written.pieces.join('')));
}

export const writeWholeAside: WholeWriter = async (record, written, unsettledXml) => {
  const answer = await aside(written, { record, unsettledXml });
  if (answer === 'superseded') throw new Superseded();
  if (answer !== 'stored') await writeWhole(record, written, unsettledXml);
};
