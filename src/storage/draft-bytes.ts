import type { Node } from 'prosemirror-model';
import type { Work } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeBytes } from '../xml/write.ts';
import type { StoredText } from './database.ts';
import { readingStored } from './stored-text.ts';

/** A draft as a file: in its own encoding, and without a template's prompts. Save and every download use this. */
export function draftBytes(doc: Node): Uint8Array<ArrayBuffer> {
  return writeBytes(withoutTemplate(doc));
}

/** The `draftBytes` of a stored text. If that is too damaged to read, whatever is left of it, in UTF-8. */
export function* readingDraftBytes(text: StoredText): Work<Uint8Array<ArrayBuffer>> {
  const doc = yield* readingStored(text);
  return doc instanceof Refusal ? rawXmlBytes(text.xml) : draftBytes(doc);
}

/** XML that cannot be read, as UTF-8 with a declaration that says so. */
export function rawXmlBytes(xml: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(xml.replace(/(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8'));
}
