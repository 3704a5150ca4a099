import { alone } from '../../document/edits/edit.ts';
import { VERBATIM } from '../../document/edits/marks.ts';
import { setDocument } from '../../document/edits/rebuild.ts';
import type { Work } from '../../document/large/work.ts';
import { Refusal } from '../../xml/refusal.ts';
import { rereading } from '../../xml/source.ts';
import type { Draft } from './draft.ts';
import type { PendingInput } from './input.ts';

/**
 * XML that was typed, as input of `draft`. `text` is called once at most, when the XML is needed. `taking` wraps the
 * edit that takes it in, so that a view can tell that edit from others.
 */
export function typedXml(
  draft: Draft,
  text: () => string,
  taking: (xml: string, take: () => void) => void = (_, take) => take(),
): PendingInput {
  let known: string | undefined;
  const xml = (): string => {
    known ??= text();
    return known;
  };
  const input: PendingInput = {
    stored: { xml },
    *settling(): Work<boolean> {
      const doc = yield* rereading(draft.doc, xml());
      // More was typed, or it was settled or discarded, while it was being read.
      if (draft.pending !== input) return draft.pending === null;
      if (doc instanceof Refusal) {
        draft.input.setState({ xmlFault: doc });
        return false;
      }
      if (!draft.mayEdit()) return false;
      draft.release();
      taking(xml(), () => draft.perform(alone((tr) => setDocument(VERBATIM.set(tr, true), doc))));
      return true;
    },
  };
  return input;
}
