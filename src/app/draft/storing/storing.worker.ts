import type { DraftRecord, StoredText } from '../../../storage/database.ts';
import { Superseded, writeDraft } from '../../../storage/drafts.ts';
import { pack } from '../../../storage/packing.ts';
import { answerWith } from '../../ui/work/workers.ts';

export interface StoringOrder {
  /** All but the XML itself, which comes in pieces of UTF-8. */
  readonly text: StoredText;
  readonly xml: readonly Uint8Array<ArrayBuffer>[];
  /** With this, the text is stored as that draft. Without, it is packed. */
  readonly draft: { readonly record: DraftRecord; readonly unsettledXml: string | undefined } | undefined;
}

export type StoringAnswer = Uint8Array<ArrayBuffer> | 'stored' | 'superseded';

answerWith(async ({ text, xml, draft }: StoringOrder): Promise<StoringAnswer> => {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = { ...text, xml: xml.map((piece) => decoder.decode(piece)).join('') };
  if (!draft) return pack(whole);
  try {
    await writeDraft(draft.record, whole, draft.unsettledXml);
    return 'stored';
  } catch (error) {
    if (error instanceof Superseded) return 'superseded';
    throw error;
  }
});
