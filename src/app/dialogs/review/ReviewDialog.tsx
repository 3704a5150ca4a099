import type { ReactNode } from 'react';
import type { Review } from '../../../cleanup/review.ts';
import { PlaceList } from '../../commands/controls/PlaceList.tsx';
import { applyLabel, usePlaceChoice } from '../../commands/controls/use-place-choice.ts';
import { applyReview } from '../../commands/fixes.ts';
import { useDraft } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import './review.css';

/** A change to many places, before it is made. */
export default function ReviewDialog({ review }: { review: Review }): ReactNode {
  const draft = useDraft();
  const choice = usePlaceChoice(review);
  const close = (): void => draft.closeDialog();
  return (
    <Dialog title={review.title} size="full" onClose={close}>
      <div className="review">
        <p className="quiet">
          {choice.total
            ? 'Nothing is changed until you apply it. Uncheck what should stay as it is.'
            : 'This would change nothing.'}
        </p>
        {choice.total > 0 && (
          <PlaceList
            review={review}
            choice={choice}
            isHeaded={review.groups.some(({ title }) => title !== review.title)}
          />
        )}
      </div>
      <footer>
        <button className="button" onClick={close}>
          Cancel
        </button>
        <button
          className="button is-primary"
          disabled={!choice.chosen}
          onClick={() => void applyReview(draft, review, choice.skipped).then(close)}
        >
          {applyLabel(choice)}
        </button>
      </footer>
    </Dialog>
  );
}
