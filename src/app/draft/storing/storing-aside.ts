// Joining, copying and packing the text of a long finding aid would hold up the page, so a worker does that.

import { inBatches, LONG_TEXT } from '../../../document/large/batches.ts';
import type { Work } from '../../../document/large/work.ts';
import { writeWhole, type WholeWriter } from '../../../storage/draft-writer.ts';
import { Superseded } from '../../../storage/drafts.ts';
import { pack } from '../../../storage/packing.ts';
import { lengthOf, storedText, type Written } from '../../../storage/stored-text.ts';
import { utf8 } from '../../../xml/encoding.ts';
import { toTheEnd } from '../../ui/work/waiting.ts';
import { askWorker, Handover } from '../../ui/work/workers.ts';
import type { StoringAnswer, StoringOrder } from './storing.worker.ts';

function* encoding(pieces: readonly string[]): Work<Uint8Array<ArrayBuffer>[]> {
  const batches = inBatches(pieces);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (const batch of batches) {
    chunks.push(utf8(...batch));
    yield chunks.length / batches.length;
  }
  return chunks;
}

/** Undefined if the text is short, or the worker fails. Doing it on the page then gives the browser's own reason. */
async function aside({ doc, pieces }: Written, draft?: StoringOrder['draft']): Promise<StoringAnswer | undefined> {
  if (lengthOf(pieces) < LONG_TEXT) return undefined;
  try {
    const order: StoringOrder = { text: storedText(doc, ''), xml: await toTheEnd(encoding(pieces)), draft };
    const worker = new Worker(new URL('./storing.worker.ts', import.meta.url), { type: 'module' });
    return await askWorker<StoringAnswer>(
      worker,
      new Handover(
        order,
        order.xml.map(({ buffer }) => buffer),
      ),
    );
  } catch {
    return undefined;
  }
}

/** The last write of a draft's whole text. */
let storing: Promise<unknown> | undefined;

/** The text of a version, packed. It lets a draft go first, since two workers at once would slow down typing. */
export async function packAside(written: Written): Promise<Uint8Array<ArrayBuffer>> {
  await storing;
  const answer = await aside(written);
  return answer instanceof Uint8Array ? answer : pack(storedText(written.doc, written.pieces.join('')));
}

export const writeWholeAside: WholeWriter = async (record, written, unsettledXml) => {
  const asking = aside(written, { record, unsettledXml });
  storing = asking;
  const answer = await asking;
  if (answer === 'superseded') throw new Superseded();
  if (answer !== 'stored') await writeWhole(record, written, unsettledXml);
};
