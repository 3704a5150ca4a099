import type { Node } from 'prosemirror-model';
import { type ReactNode, useMemo } from 'react';
import type { CleanUp } from '../../../cleanup/clean-ups.ts';
import { recorded, reviewOfCleanUp } from '../../../cleanup/review.ts';
import type { Change } from '../../../cleanup/walk.ts';
import { PlaceList } from '../../commands/controls/PlaceList.tsx';
import { applyLabel, usePlaceChoice } from '../../commands/controls/use-place-choice.ts';
import { applyReview } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

interface PlacesProps {
  /** The document that `changes` are in. */
  readonly doc: Node;
  readonly cleanUp: CleanUp;
  readonly changes: readonly Change[];
  readonly record: boolean;
  readonly onRecord: (record: boolean) => void;
}

/** One clean-up, with its places to choose from. */
export function Places({ doc, cleanUp, changes, record, onRecord }: PlacesProps): ReactNode {
  const draft = useDraft();
  const profile = useEditor((editor) => editor.profile);
  const review = useMemo(() => reviewOfCleanUp(doc, cleanUp, changes, profile), [doc, cleanUp, changes, profile]);
  const choice = usePlaceChoice(review);
  const apply = (): void => void applyReview(draft, record ? recorded(review, profile) : review, choice.skipped);
  return (
    <section className="places" aria-label={cleanUp.label}>
      <header>
        <h2>{cleanUp.label}</h2>
        <p className="quiet">{cleanUp.help}</p>
        <div className="places-actions">
          <button className="button is-primary" disabled={!choice.chosen} onClick={apply}>
            {applyLabel(choice)}
          </button>
          <button className="tool" onClick={() => choice.toggle(review.groups.flatMap(({ places }) => places))}>
            {choice.skipped.size ? 'Choose all' : 'Choose none'}
          </button>
          <label className="inline-field">
            <input type="checkbox" checked={record} onChange={({ target }) => onRecord(target.checked)} /> Record it in
            the revision history
          </label>
        </div>
      </header>
      <PlaceList review={review} choice={choice} />
    </section>
  );
}
