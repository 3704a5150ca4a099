import { readSource, type Source } from '../../../importing/source.ts';
import { answerWith } from '../../ui/workers.ts';
import type { Given } from '../../draft/desk.ts';

answerWith(async ({ given, encoding }: { given: Given; encoding?: string }, onProgress): Promise<Source> => {
  if ('bytes' in given) return readSource(given.bytes, given.name, { encoding, onProgress });
  const { readPasted } = await import('../../../importing/documents/read/read-document.ts');
  return { kind: 'document', document: await readPasted(given) };
});
