import type { Node } from 'prosemirror-model';
import type { Review } from '../../../cleanup/review.ts';
import { findPath, rootOf } from '../../../document/describe.ts';
import { createState } from '../../../document/state.ts';
import { keepInStep, waitingFollowers } from '../../../profiles/following.ts';
import type { Finding } from '../../../validation/finding.ts';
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

/**
 * `errors`, without those about a field that answers about the overview will fill. Once nothing is left to ask about
 * the overview, a field that is still empty is asked for.
 */
export function withoutFollowers(
  errors: readonly Finding[],
  doc: Node,
  template: string | undefined,
): readonly Finding[] {
  const overview = findPath(rootOf(doc), ['archdesc', 'did']);
  if (template === undefined || !overview) return errors;
  const waiting = waitingFollowers(doc, template);
  const asked = errors.filter(
    ({ pos, attribute }) => !waiting.some((one) => one.pos === pos && one.attribute === attribute),
  );
  const asksOfOverview = asked.some(({ pos }) => pos >= overview.pos && pos < overview.pos + overview.node.nodeSize);
  return asksOfOverview ? asked : errors;
}
