import { catalogFormatOf } from '../../../importing/marc/format.ts';
import { readSource, type Source } from '../../../importing/source.ts';
import { answerWith } from '../../ui/work/workers.ts';
import type { Given } from '../../draft/desk.ts';

/** Pasted text is no longer in the encoding that its declaration may name. */
const withoutDeclaration = (text: string): string => text.replace(/^\s*<\?xml\s[^>]*>/, '');

answerWith(async ({ given, encoding }: { given: Given; encoding?: string }, onProgress): Promise<Source> => {
  if ('bytes' in given) return readSource(given.bytes, given.name, { encoding, onProgress });
  if (catalogFormatOf(given.text))
    return readSource(new TextEncoder().encode(withoutDeclaration(given.text)), given.name);
  const { readPasted } = await import('../../../importing/documents/read/read-document.ts');
  return { kind: 'document', document: await readPasted(given) };
});
