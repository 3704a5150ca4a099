import type { ReactNode } from 'react';
import { readingOf } from '../../../description/dates/dates.ts';
import { sameNormal, valuesFor } from '../../../description/dates/normal-dates.ts';
import { unitSpan } from '../../../description/titles.ts';
import { childNamed, plainText } from '../../../document/describe.ts';
import { setAttribute } from '../../../document/edits/attributes.ts';
import { alone } from '../../../document/edits/edit.ts';
import { KEEP_SCROLL } from '../../../document/edits/marks.ts';
import { attribute, type Placed } from '../../../document/element.ts';
import { fromNormal, inWords, type Span, toNormal } from '../../../ead/dates/span.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

/** How the text of a date was read, and the question to the user where it cannot be read for certain. */
export function DateReading({ node, pos }: Placed): ReactNode {
  const draft = useDraft();
  const { profile, state } = useEditor();
  if (!plainText(node)) return null;
  const reading = readingOf(node);
  const normal = attribute(node, 'normal');
  const values = valuesFor(node, profile.dates);
  const offer = (span: Span, label: string = inWords(span)): ReactNode => (
    <button
      key={label}
      className="chip"
      aria-pressed={sameNormal(normal, toNormal(span))}
      onClick={() =>
        draft.perform(alone((tr) => setAttribute(pos, 'normal', toNormal(span))(KEEP_SCROLL.set(tr, true))))
      }
    >
      <b>{label}</b>
    </button>
  );

  let content: ReactNode;
  if (reading.kind === 'date') {
    const span = fromNormal(values.normal!)!;
    const used = sameNormal(normal, values.normal);
    content = (
      <>
        Reads as {inWords(span)}
        {values.certainty && `, ${values.certainty}`}.{' '}
        {!used && normal && 'The normalized date was set by hand, and is kept. '}
        {!used && offer(span, `Use ${values.normal}`)}
      </>
    );
  } else if (reading.kind === 'ambiguous') {
    content = <>Which is meant? {reading.spans.map((span) => offer(span))}</>;
  } else {
    const collection = childNamed(state.doc.child(0), 'archdesc');
    const span =
      reading.kind === 'undated' && profile.dates.undatedTakesCollection && collection
        ? unitSpan(collection)
        : undefined;
    content = (
      <>
        {reading.kind === 'undated' ? reading.reason : `Not read as a date. ${reading.reason}`}{' '}
        {span && offer(span, `Use the collection’s dates, ${toNormal(span)}`)}
      </>
    );
  }
  return <p className="date-reading">{content}</p>;
}
