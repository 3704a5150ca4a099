import type { Node } from 'prosemirror-model';
import { type Habits, habitsOf } from '../../../boxlist/habits.ts';
import { keepOtherBoxes, type KeptRows } from '../../../boxlist/keeping-boxes.ts';
import { type Plan, reshapeList, reshaping } from '../../../boxlist/reshaping.ts';
import { rowListOf } from '../../../boxlist/rows.ts';
import { reviewOfPlaces } from '../../../cleanup/review.ts';
import { alone, type Declined, type Edit } from '../../../document/edits/edit.ts';
import { BULK, KEEP_SCROLL, REARRANGED } from '../../../document/edits/marks.ts';
import { addNotice } from '../../../document/edits/notice.ts';
import { setRoot } from '../../../document/edits/rebuild.ts';
import { isComponent, nodeAt, withContent } from '../../../document/element.ts';
import { mapping, stage, type Work } from '../../../document/large/work.ts';
import { scopeOf } from '../../../document/scope.ts';
import { countOf } from '../../../ead/wording.ts';
import { finishing } from '../../../validation/profile/finish-edit.ts';
import type { Draft } from '../../draft/draft.ts';
import { showReview } from '../fixes.ts';

export const habitsIn = ({ doc, profile }: Draft): Habits => habitsOf(doc, profile);

/** The label of the version that is kept before a change to several rows that has no notice of its own. */
const MANY_ROWS = 'A change to many rows.';

/** Offers something in place of Undo, in the notice that is shown. */
export function offerInNotice(draft: Draft, label: string, take: (draft: Draft) => void): void {
  const run = (): void => {
    take(draft);
    draft.focusText();
  };
  draft.notify(draft.screen.getState().notice?.text ?? '', { label, run });
}

/** Lets the rows that the last change kept in their box follow the changed row into its new one. */
export function releaseKeptRows(draft: Draft): void {
  const kept = draft.list.aftermath?.kept;
  if (!kept) return;
  const edit: Edit = (tr) => {
    addNotice(tr, `Moved ${countOf(kept.count, 'more row')}.`);
    return kept.release(KEEP_SCROLL.set(tr, true));
  };
  draft.list.quietly(() => draft.perform(alone(edit)));
}

/** Makes `edit`, which carries out `plan`, as one undo step. With a `version`, the state before it is kept. */
function make(draft: Draft, edit: Edit, { rearranges }: Plan, notice?: string, version?: string): boolean {
  let kept: KeptRows | undefined;
  const whole: Edit = (tr) => {
    if (notice) addNotice(tr, notice);
    KEEP_SCROLL.set(tr, true);
    if (version) BULK.set(tr, version);
    REARRANGED.set(tr, !!rearranges);
    const declined = edit(tr);
    if (!declined && !rearranges) kept = keepOtherBoxes(tr, draft.profile);
    return declined;
  };
  if (!draft.list.quietly(() => draft.perform(alone(whole)))) return false;
  if (kept) offerRelease(draft, kept);
  return true;
}

function offerRelease(draft: Draft, kept: KeptRows): void {
  draft.list.note({ kept });
  const label = kept.count > 1 ? `Move those ${countOf(kept.count, 'row')} too` : 'Move it too';
  offerInNotice(draft, label, releaseKeptRows);
}

/** Makes an edit in the text or the form. As in the list, a new box for a component moves no other. */
export function performKeepingBoxes(draft: Draft, edit: Edit): boolean {
  const { doc, selection } = draft.state;
  if (!isComponent(scopeOf(selection).node)) return draft.perform(edit);
  const earlier = draft.list.aftermath?.kept;
  const { notice } = draft.screen.getState();
  let kept: KeptRows | undefined;
  const isMade = draft.perform((tr) => {
    const declined = edit(tr);
    if (!declined && !REARRANGED.of(tr)) kept = keepOtherBoxes(tr, draft.profile);
    return declined;
  });
  if (isMade && kept) {
    offerRelease(draft, kept);
  } else if (earlier && notice?.action && draft.doc !== doc && rowListOf(draft.doc).length === rowListOf(doc).length) {
    // The offer outlasts the further digits of the box.
    draft.notify(notice.text);
    offerRelease(draft, earlier);
  }
  return isMade;
}

/** Carries out a plan for a row or two, at once. */
export const carryOut = (draft: Draft, plan: Plan, notice?: string): boolean =>
  make(draft, reshapeList(plan, habitsIn(draft)), plan, notice);

/** Carries out a plan that may take in every row. It shows its progress, and can be canceled. */
export async function carryOutAll(
  draft: Draft,
  label: string,
  planning: Work<Plan | Declined>,
  notice?: string,
): Promise<boolean> {
  const { profile } = draft;
  let plan: Plan = {};
  const root = await draft.workOn(label, function* (doc): Work<Node | Declined> {
    const planned = yield* stage(0, 0.3, planning);
    if ('reason' in planned) return planned;
    plan = planned;
    const changed = yield* stage(0.3, 0.8, reshaping(doc.child(0), plan, habitsIn(draft)));
    return 'reason' in changed ? changed : yield* stage(0.8, 1, finishing(withContent(doc, changed), doc, profile));
  });
  const version = notice || ((plan.changes?.size ?? 0) > 1 ? MANY_ROWS : undefined);
  return !!root && make(draft, (tr) => ('reason' in root ? root : setRoot(tr, root)), plan, notice, version);
}

/** Shows the rows that a plan would change. `verb` starts the notice, as in "Renumbered 12 rows." */
export async function reviewPlan(draft: Draft, title: string, planning: Work<Plan>, verb: string): Promise<void> {
  const changes = await draft.workOn(title, function* (doc) {
    const all = [...((yield* stage(0, 0.5, planning)).changes ?? [])];
    const differs = yield* stage(
      0.5,
      1,
      mapping(all, ([pos, change]) => change(nodeAt(doc, pos)) !== nodeAt(doc, pos)),
    );
    return new Map(all.filter((_, index) => differs[index]));
  });
  if (!changes) return;
  const { doc, profile } = draft;
  const review = reviewOfPlaces(title, doc, changes, function* (chosen) {
    const plan = { changes: new Map([...changes].filter(([pos]) => chosen.has(pos))) };
    const root = yield* stage(0, 0.7, reshaping(doc.child(0), plan, habitsOf(doc, profile)));
    if ('reason' in root) return root;
    const finished = yield* stage(0.7, 1, finishing(withContent(doc, root), doc, profile));
    return { doc: withContent(doc, finished), notice: `${verb} ${countOf(chosen.size, 'row')}.` };
  });
  showReview(draft, review);
}
