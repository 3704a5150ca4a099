import type { Node } from 'prosemirror-model';
import type { Declined } from '../document/edits/edit.ts';
import { nodeAt, withContent } from '../document/element.ts';
import { stage, type Work } from '../document/large/work.ts';
import { countOf } from '../ead/wording.ts';
import type { Finding, Fix, FixKind, Severity } from '../validation/finding.ts';
import { distinctChanges, fixing, fixingSafely, targetOf } from '../validation/fixing.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { titleOfRule } from '../validation/profile/statement.ts';
import type { CleanUp } from './clean-ups.ts';
import { revisionText } from './pipeline.ts';
import { withRevision } from './revisions.ts';
import type { Change } from './walk.ts';

/** One place that a change would touch. */
export interface ReviewPlace {
  readonly pos: number;
  /** What is done here, where the before and after do not show it. */
  readonly notes: readonly string[];
  /** The place as it is and as it will be. It is worked out only for the places that are looked at. */
  readonly change: () => Pick<Change, 'before' | 'after'> | undefined;
}

/** Places that are changed for one reason, and so are accepted together. */
export interface ReviewGroup {
  readonly title: string;
  readonly kind: FixKind;
  readonly reason: string | undefined;
  /** That of the findings which the change removes. */
  readonly severity?: Severity;
  readonly places: readonly ReviewPlace[];
}

/** What a change did: the document after it, and a notice with the true numbers. */
interface Outcome {
  readonly doc: Node;
  readonly notice: string;
}

/** A change to many places of `doc`, which can be looked at first and made with some places left out. */
export interface Review {
  readonly title: string;
  readonly doc: Node;
  readonly groups: readonly ReviewGroup[];
  readonly applying: (skipped: ReadonlySet<ReviewPlace>) => Work<Outcome | Declined>;
}

/** What came of applying the changes of `asked` findings, of which `made` changed something. */
export function noticeOfFixes(made: readonly Finding[], asked: number): string {
  const count = (test: (fix: Fix) => boolean): number => made.filter(({ fix }) => fix && test(fix)).length;
  const empty = count(({ reveals }) => !!reveals);
  const fixed = count(({ kind }) => kind === 'fix');
  const changed = made.length - empty - fixed;
  return [
    fixed && `Fixed in ${countOf(fixed, 'place')}.`,
    changed && `Changed in ${countOf(changed, 'place')}.`,
    empty && `Added ${countOf(empty, 'empty field')}, still to be filled in.`,
    asked > made.length && `${countOf(asked - made.length, 'other place')} stayed the same.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function placeOfFinding(doc: Node, finding: Finding): ReviewPlace {
  const pos = targetOf(finding);
  const change = finding.fix?.change;
  return {
    pos: finding.pos,
    notes: change ? [] : [`${finding.fix?.label}.`],
    change: () => change && { before: nodeAt(doc, pos), after: [change(nodeAt(doc, pos))].flat() },
  };
}

/** The changes of `findings`, by rule and reason. `titleOf` says what the findings of one rule have in common. */
export function reviewOfFindings(
  title: string,
  doc: Node,
  findings: readonly Finding[],
  profile: Profile,
  titleOf: (finding: Finding) => string = (finding) => titleOfRule(finding.rule, profile) ?? finding.message,
): Review {
  const groups = new Map<string, ReviewGroup & { places: ReviewPlace[] }>();
  const byPlace = new Map<ReviewPlace, Finding>();
  for (const finding of distinctChanges(findings)) {
    if (!finding.fix) continue;
    const { kind, reason } = finding.fix;
    const key = `${finding.rule} ${kind}`;
    const group = groups.get(key) ?? { title: titleOf(finding), kind, reason, severity: finding.severity, places: [] };
    const place = placeOfFinding(doc, finding);
    const own = reason && reason !== group.reason ? { ...place, notes: [reason] } : place;
    groups.set(key, group);
    group.places.push(own);
    byPlace.set(own, finding);
  }
  function* applying(skipped: ReadonlySet<ReviewPlace>): Work<Outcome | Declined> {
    const chosen = [...byPlace].flatMap(([place, finding]) => (skipped.has(place) ? [] : finding));
    const made: Finding[] = [];
    const fixed = yield* stage(
      0,
      0.8,
      fixing(doc, chosen, (finding) => made.push(finding)),
    );
    if ('reason' in fixed) return fixed;
    const root = yield* stage(0.8, 1, finishing(fixed, doc, profile));
    return { doc: withContent(fixed, root), notice: noticeOfFixes(made, chosen.length) };
  }
  const isError = ({ severity }: ReviewGroup): number => Number(severity === 'error');
  return { title, doc, groups: [...groups.values()].sort((a, b) => isError(b) - isError(a)), applying };
}

const isGuess = ({ notes }: Change): boolean => notes.some(({ doubtful }) => doubtful);

/** The `changes` that a clean-up would make. */
export function reviewOfCleanUp(doc: Node, cleanUp: CleanUp, changes: readonly Change[], profile: Profile): Review {
  const { label, help, isFix, run } = cleanUp;
  const placeOf = (change: Change): ReviewPlace => ({
    pos: change.pos,
    notes: [...new Set(change.notes.map(({ message }) => message))],
    change: () => (change.after.length || change.pos ? change : undefined),
  });
  const guesses = changes.filter(isGuess).map(placeOf);
  const others = changes.filter((change) => !isGuess(change)).map(placeOf);
  const groups: ReviewGroup[] = [
    {
      title: 'Guesses to check',
      kind: 'proposal',
      reason: 'Every word stays, but another reading is possible.',
      places: guesses,
    },
    { title: label, kind: isFix ? 'fix' : 'proposal', reason: help, places: others },
  ];
  function* applying(skipped: ReadonlySet<ReviewPlace>): Work<Outcome> {
    const chosen = [...guesses, ...others].filter((place) => !skipped.has(place));
    const cleaned = (yield* run(doc, profile, skipped.size ? new Set(chosen.map(({ pos }) => pos)) : undefined)).doc;
    return {
      doc: cleaned,
      notice: `${label}: done in ${countOf(chosen.length, 'place')}.`,
    };
  }
  return { title: label, doc, groups: groups.filter(({ places }) => places.length), applying };
}

/** `review`, with an entry in the revision history once it is applied. */
export function recorded(review: Review, profile: Profile): Review {
  function* applying(skipped: ReadonlySet<ReviewPlace>): Work<Outcome | Declined> {
    const outcome = yield* review.applying(skipped);
    return 'doc' in outcome
      ? { ...outcome, doc: withRevision(outcome.doc, revisionText([review.title]), profile) }
      : outcome;
  }
  return { ...review, applying };
}

/** A change to single nodes that `applying` can make at any of them. */
export function reviewOfPlaces(
  title: string,
  doc: Node,
  changes: ReadonlyMap<number, (node: Node) => Node | undefined>,
  applying: (chosen: ReadonlySet<number>) => Work<Outcome | Declined>,
): Review {
  const places = [...changes].map(([pos, change]): ReviewPlace => ({
    pos,
    notes: [],
    change: () => ({ before: nodeAt(doc, pos), after: [change(nodeAt(doc, pos)) ?? []].flat() }),
  }));
  return {
    title,
    doc,
    groups: places.length ? [{ title, kind: 'question', reason: undefined, places }] : [],
    applying: (skipped) => applying(new Set(places.flatMap((place) => (skipped.has(place) ? [] : place.pos)))),
  };
}

/** `review`, followed by whatever fixes its changes have made possible. */
export function thenFixed(review: Review, profile: Profile, skip: readonly string[]): Review {
  function* applying(skipped: ReadonlySet<ReviewPlace>): Work<Outcome | Declined> {
    const outcome = yield* stage(0, 0.4, review.applying(skipped));
    if ('reason' in outcome) return outcome;
    let count = 0;
    const onFixed = (fixed: readonly Finding[]): void => {
      count += fixed.length;
    };
    const doc = yield* stage(0.4, 1, fixingSafely(outcome.doc, profile, { skip, onFixed }));
    return { doc, notice: count ? `${outcome.notice} Then fixed in ${countOf(count, 'place')}.` : outcome.notice };
  }
  return { ...review, applying };
}
