import { useState } from 'react';
import type { Review, ReviewPlace } from '../../../cleanup/review.ts';
import { countOf } from '../../../ead/wording.ts';

/** Which places of a review are left out. */
export interface PlaceChoice {
  readonly skipped: ReadonlySet<ReviewPlace>;
  readonly total: number;
  readonly chosen: number;
  /** Leaves the places out, or takes them all back in if any was left out. */
  readonly toggle: (places: readonly ReviewPlace[]) => void;
}

const NONE: ReadonlySet<ReviewPlace> = new Set();

export function usePlaceChoice({ groups }: Review): PlaceChoice {
  const [choice, setChoice] = useState({ groups, skipped: NONE });
  const skipped = choice.groups === groups ? choice.skipped : NONE;
  const total = groups.reduce((sum, { places }) => sum + places.length, 0);
  const toggle = (places: readonly ReviewPlace[]): void => {
    const next = new Set(skipped);
    const takesIn = places.some((place) => skipped.has(place));
    for (const place of places) {
      if (takesIn) next.delete(place);
      else next.add(place);
    }
    setChoice({ groups, skipped: next });
  };
  return { skipped, total, chosen: total - skipped.size, toggle };
}

/** "Apply to all 12", "Apply to 9 places" */
export function applyLabel({ total, chosen }: PlaceChoice): string {
  return `Apply to ${chosen < total || chosen === 1 ? countOf(chosen, 'place') : `all ${chosen.toLocaleString('en')}`}`;
}
