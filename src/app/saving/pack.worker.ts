import type { StoredText } from '../../storage/database.ts';
import { pack } from '../../storage/packing.ts';

addEventListener('message', ({ data }: MessageEvent<StoredText>) => {
  pack(data).then((packed) => postMessage(packed, { transfer: [packed.buffer] }), reportError);
});
