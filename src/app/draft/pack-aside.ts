import type { StoredText } from '../../storage/database.ts';
import { pack } from '../../storage/packing.ts';
import { askWorker } from '../ui/workers.ts';

/** Packing this many characters would hold up the page for a frame. */
const LONG = 500_000;

/** As `pack`, on another thread if the text is long and the browser gives one. */
export async function packAside(content: StoredText): Promise<Uint8Array<ArrayBuffer>> {
  if (content.xml.length < LONG) return pack(content);
  const worker = new Worker(new URL('./pack.worker.ts', import.meta.url), { type: 'module' });
  return (await askWorker<Uint8Array<ArrayBuffer>>(worker, content).catch(() => undefined)) ?? pack(content);
}
