import type { Node } from 'prosemirror-model';
import { type CleanUp, MAKE_VALID } from '../../cleanup/clean-ups.ts';
import { findingsOf, fixingAllSafely, type Log } from '../../cleanup/pipeline.ts';
import {
  noticeOfFixes,
  type Review,
  reviewOfCleanUp,
  reviewOfFindings,
  type ReviewPlace,
} from '../../cleanup/review.ts';
import { repairingOnce } from '../../cleanup/safe-fixes.ts';
import { withSoundProlog } from '../../cleanup/structure/file.ts';
import { alone, type Declined } from '../../document/edits/edit.ts';
import { BULK, KEEP_SCROLL } from '../../document/edits/marks.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { isRun } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { atOnce } from '../../document/large/work.ts';
import { namesVersion1 } from '../../ead/version-1.ts';
import { countOf } from '../../ead/wording.ts';
import type { Finding, FixKind } from '../../validation/finding.ts';
import { distinctChanges, fixing, takeFixes } from '../../validation/fixing.ts';
import { findingLeftovers, LEFTOVER_TITLES } from '../../validation/profile/leftovers.ts';
import { guidelineOf } from '../../validation/profile/pairing.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { Draft } from '../draft/draft.ts';
import type { EditorPart } from '../draft/editor-part.ts';
import { inSlices } from '../ui/work/waiting.ts';
import { typeThere } from './places.ts';

/** Makes the changes of findings as one undo step. If that adds something to fill in, the cursor goes there. */
export async function fix(draft: Draft, findings: readonly Finding[]): Promise<void> {
  const fillIn = findings.length === 1 && findings[0]?.fix?.reveals !== undefined;
  const made: Finding[] = [];
  const fixed = await draft.workOn('Fixing', (doc) => fixing(doc, findings, (finding) => made.push(finding)));
  if (!fixed) return;
  const isDone = draft.perform(
    alone((tr) => {
      if (findings.length > 1) {
        const asked = made.length < findings.length ? distinctChanges(findings) : findings;
        const notice = noticeOfFixes(made, asked.length);
        addNotice(BULK.set(tr, notice), notice);
      }
      return takeFixes(findings, fixed)(KEEP_SCROLL.set(tr, !fillIn));
    }),
  );
  if (!isDone || !fillIn) return;
  draft.screen.setState({ pane: 'text', sidebarTab: 'form' });
  typeThere(draft);
}

/** Shows a change to many places as it will read, for the user to apply in whole or in part. */
export const showReview = (draft: Draft, review: Review): void => draft.showDialog({ name: 'review', review });

/** Makes the change of `review`, other than at the `skipped` places, as one undo step. Says whether it was made. */
export async function applyReview(draft: Draft, review: Review, skipped: ReadonlySet<ReviewPlace>): Promise<boolean> {
  const stale: Declined = { reason: 'The finding aid has changed since this was worked out. Nothing was changed.' };
  const outcome = await draft.workOn(review.title, (doc) =>
    doc === review.doc ? review.applying(skipped) : atOnce(() => stale),
  );
  if (outcome && 'reason' in outcome) draft.notify(outcome.reason);
  else if (outcome) draft.replaceDocument(outcome.doc, outcome.notice);
  return !!outcome && 'doc' in outcome;
}

export function reviewFindings(draft: Draft, title: string, findings: readonly Finding[]): void {
  showReview(draft, reviewOfFindings(title, draft.doc, findings, draft.profile));
}

/** The findings of the draft that have a change of one kind. */
export const findingsWith = (draft: Draft, kind: FixKind): Finding[] =>
  draft.findings.all().filter(({ fix: own }) => own?.kind === kind);

/** Whether the draft is other than valid EAD 2002. */
export function needsRepair({ findings, state }: EditorPart): boolean {
  return findings.groups.some(({ ofGrammar }) => ofGrammar) || namesVersion1(fileOf(state.doc).doctype?.publicId);
}

function adopt(draft: Draft, fixed: Node | undefined, count: number): void {
  if (!fixed) return;
  if (!count) return draft.notify('None of this can be fixed without a guess. Correct it by hand.');
  draft.replaceDocument(fixed, `${countOf(count, 'change')} made. Every word is kept.`);
}

/** The repairs that would make the draft valid, and the draft with all of them. */
async function repairsOf(draft: Draft): Promise<{ review: Review; repaired: Node; count: number } | undefined> {
  const { profile } = draft;
  const walked = await draft.workOn('Making it valid', (doc) => MAKE_VALID.run(doc, profile));
  if (!walked) return undefined;
  return {
    review: reviewOfCleanUp(draft.doc, MAKE_VALID, walked.changes, profile),
    repaired: walked.doc,
    count: walked.changes.length,
  };
}

const hasGuesses = ({ groups }: Review): boolean => groups.some(({ kind }) => kind !== 'fix');

/** Upgrades the draft and repairs its structure, as one undo step. If any repair is a guess, all are shown first. */
export async function makeValid(draft: Draft): Promise<void> {
  const repairs = await repairsOf(draft);
  if (repairs && hasGuesses(repairs.review)) showReview(draft, repairs.review);
  else if (repairs) adopt(draft, repairs.repaired, repairs.count);
}

/** Shows the fixes that are due first: the repairs, or for a valid draft those of the profile. */
export async function reviewFixes(draft: Draft): Promise<void> {
  const repairs = needsRepair(draft.editor.getState()) ? await repairsOf(draft) : undefined;
  if (repairs?.count) showReview(draft, repairs.review);
  else reviewFindings(draft, 'Safe fixes', findingsWith(draft, 'fix'));
}

/** Applies the fixes of everything that is not muted, as one undo step. Repairs that are guesses are shown first. */
export async function fixAllSafe(draft: Draft): Promise<void> {
  const { profile, muted } = draft.editor.getState();
  let count = 0;
  let guesses = 0;
  const log: Log = (_, done) => {
    count += done.length;
    guesses += done.filter(({ severity }) => severity === 'warning').length;
  };
  const fixed = await draft.workOn('Applying the safe fixes', (doc) =>
    fixingAllSafely(doc, profile, log, { skip: muted }),
  );
  if (fixed && guesses) await reviewFixes(draft);
  else adopt(draft, fixed, count);
}

/** Repairs errors of the grammar at their own places, and nowhere else. Guesses are shown first. */
export async function repairAt(
  draft: Draft,
  findings: readonly Finding[],
  isSeenFirst: boolean = false,
): Promise<void> {
  const near = (doc: Node, pos: number): number[] => {
    const $pos = doc.resolve(pos);
    return $pos.depth ? [pos, $pos.before(isRun($pos.parent) ? $pos.depth - 1 : $pos.depth)] : [pos];
  };
  const repaired = await draft.workOn('Repairing', (doc) =>
    repairingOnce(doc, new Set(findings.flatMap(({ pos }) => near(doc, pos)))),
  );
  if (!repaired) return;
  const places = new Set(repaired.changes.map(({ pos }) => pos));
  const here: CleanUp = {
    ...MAKE_VALID,
    label: 'Repair',
    run: (doc, _, chosen = places) => repairingOnce(doc, chosen),
  };
  const review = reviewOfCleanUp(draft.doc, here, repaired.changes, draft.profile);
  if (places.size && (isSeenFirst || hasGuesses(review))) return showReview(draft, review);
  const said = findingsOf(repaired.changes).map(({ message }) => message);
  const result = findings.some(({ pos }) => !pos)
    ? withSoundProlog(repaired.doc, (message) => said.push(message))
    : repaired.doc;
  const [only] = said;
  if (only && said.length === 1) draft.replaceDocument(result, only);
  else adopt(draft, result, said.length);
}

/** Holds the draft to another profile, and offers to replace what the old one wrote. */
export async function changeProfile(draft: Draft, profile: Profile): Promise<void> {
  const { profile: old, doc } = draft;
  draft.setRules({ profile });
  const leftovers =
    guidelineOf(old) === guidelineOf(profile)
      ? []
      : await inSlices(findingLeftovers(doc, old, profile), { signal: draft.signal });
  if (!leftovers?.length || draft.doc !== doc || draft.profile !== profile) return;
  const title = `Replace what ${old.name} prescribed`;
  const review = reviewOfFindings(title, doc, leftovers, profile, ({ rule }) => LEFTOVER_TITLES[rule] ?? '');
  draft.notify(
    `In ${countOf(leftovers.length, 'place')}, a label, a heading or an analog is still that of ${old.name}.`,
    {
      label: 'Replace them…',
      run: () => showReview(draft, review),
    },
  );
}
