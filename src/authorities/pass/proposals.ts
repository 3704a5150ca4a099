import type { Node } from 'prosemirror-model';
import type { Review, ReviewGroup, ReviewPlace } from '../../cleanup/review.ts';
import { plainText, rootOf } from '../../document/describe.ts';
import { type Rewrite, rewriting } from '../../document/edits/rewriting.ts';
import { isTerm, nodeAt, withContent, withSpelling } from '../../document/element.ts';
import { countOf } from '../../ead/wording.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { obstacleTo, withHeading, withOnlyName } from '../choosing.ts';
import { type Heading, keyOf } from '../heading.ts';
import { VOCABULARIES } from '../vocabularies.ts';
import type { AccessPoint, Survey } from './access-points.ts';
import type { Verdict } from './matching.ts';

/** The verdicts so far, by the keys of their questions. */
export type Verdicts = ReadonlyMap<string, Verdict>;

/** An access point that has no authority number, with the reason. */
export interface Leftover {
  readonly point: AccessPoint;
  readonly is: Verdict['is'];
  readonly reason: string;
}

function groupFor({ vocabulary }: Heading, isVariant: boolean): Omit<ReviewGroup, 'places'> {
  const { name } = VOCABULARIES[vocabulary];
  return isVariant
    ? {
        title: `Other wording in ${name}`,
        kind: 'proposal',
        reason: `${name} leads from your words to this heading. Check that it still says what you mean.`,
      }
    : {
        title: `The same heading in ${name}`,
        kind: 'proposal',
        reason: `${name} has exactly one record with these words.`,
      };
}

/** What takes the place of `node`, which is the term of `point` or the creator around its untagged name. */
function matched(node: Node, { target, question }: AccessPoint, heading: Heading, profile: Profile): Node {
  // A match is on the normalized form if there is one, and says nothing of other words that stand beside it.
  const keepsWords = target.keepsWords || keyOf(plainText(target.term)) !== keyOf(question.words);
  const chosen = withHeading({ ...target, keepsWords }, { heading, profile, dropsSubdivisions: true });
  // What is shown is all that is done, so the profile adds nothing to a new name afterwards.
  const term = withSpelling(chosen, { fresh: undefined });
  return isTerm(node) ? term : withOnlyName(node, term, heading);
}

/** The matches of a pass, as proposals. */
export function reviewOfMatches({ doc, points }: Survey, verdicts: Verdicts, profile: Profile): Review {
  const groups = new Map<string, ReviewGroup & { places: ReviewPlace[] }>();
  const rewrites = new Map<ReviewPlace, Rewrite>();
  for (const point of points) {
    const verdict = verdicts.get(point.question.key);
    if (verdict?.is !== 'match' || obstacleTo(point.target, verdict.heading)) continue;
    const { pos } = point;
    const { heading, isVariant } = verdict;
    const change = (node: Node): Node => matched(node, point, heading, profile);
    const place: ReviewPlace = {
      pos,
      notes: [],
      change: () => ({ before: nodeAt(doc, pos), after: [change(nodeAt(doc, pos))] }),
    };
    const about = groupFor(heading, isVariant);
    const group = groups.get(about.title) ?? { ...about, places: [] };
    groups.set(about.title, group);
    group.places.push(place);
    rewrites.set(place, { pos, change });
  }
  return {
    title: 'Authority look-ups',
    doc,
    groups: [...groups.values()],
    *applying(skipped) {
      let count = 0;
      const chosen = [...rewrites].flatMap(([place, rewrite]) => (skipped.has(place) ? [] : rewrite));
      const root = yield* rewriting(rootOf(doc).node, chosen, () => count++);
      return { doc: withContent(doc, root), notice: `Added an authority number in ${countOf(count, 'place')}.` };
    },
  };
}

const ORDER: readonly Verdict['is'][] = ['doubt', 'match', 'failed', 'none'];

function leftoverOf(point: AccessPoint, verdict: Verdict | undefined): Leftover {
  if (!verdict) return { point, is: 'failed', reason: 'It has not been looked up.' };
  if (verdict.is !== 'match') return { point, ...verdict };
  const { heading } = verdict;
  const declined = `The match in ${VOCABULARIES[heading.vocabulary].name} was not applied.`;
  return { point, is: 'match', reason: obstacleTo(point.target, heading)?.reason ?? declined };
}

/** The access points that are still without a number, with those first that a person can settle. */
export function leftoversOf({ points }: Survey, verdicts: Verdicts): Leftover[] {
  return points
    .map((point) => leftoverOf(point, verdicts.get(point.question.key)))
    .sort((a, b) => ORDER.indexOf(a.is) - ORDER.indexOf(b.is));
}
