import type { Review } from '../../../cleanup/review.ts';
import { createState } from '../../../document/state.ts';
import { keepInStep } from '../../../profiles/following.ts';
import type { Profile } from '../../../validation/profile/profile.ts';

/** `review`, after which the header of a finding aid begun from a `template` follows the overview, as after typing. */
export function thenFollowed(review: Review, template: string | undefined, profile: Profile): Review {
  if (template === undefined) return review;
  return {
    ...review,
    *applying(skipped) {
      const outcome = yield* review.applying(skipped);
      if ('reason' in outcome) return outcome;
      const { tr } = createState(outcome.doc);
      keepInStep(tr, review.doc, template, profile);
      return { ...outcome, doc: tr.doc };
    },
  };
}
