import { closeHistory, redo, undo } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { create } from 'zustand';
import { keepBoxes } from '../../boxlist/implied-boxes.ts';
import { rootOf } from '../../document/describe.ts';
import { alone, isDeclined, runEdit, type Edit } from '../../document/edits/edit.ts';
import { ALONE, BULK, KEEP_SCROLL, REARRANGED, VERBATIM } from '../../document/edits/marks.ts';
import { addNotice, noticeOf } from '../../document/edits/notice.ts';
import { keepSelection, setDocument } from '../../document/edits/rebuild.ts';
import type { Work } from '../../document/large/work.ts';
import { textAt } from '../../document/selector.ts';
import { createState } from '../../document/state.ts';
import { suggestProfile } from '../../profiles/suggest.ts';
import type { FindingIndex } from '../../validation/finding-index.ts';
import { finishEdit } from '../../validation/profile/finish-edit.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { Validator } from '../../validation/validator.ts';
import type { Origin } from '../opening/origin.ts';
import { findingsFor } from './checking.ts';
import { useSaving } from './saving.ts';
import { becomesSettled, focusText, isSettled, notify, resetScreen, useScreen } from './screen.ts';
import { findProfile, houseProfiles, recallChoice, rememberChoice } from './settings.ts';
import { useShell } from './shell.ts';
import { EDIT_MS, waitFor } from './work.ts';

/** The open finding aid. Every panel reads this one state and changes it through `perform`. */
export interface Draft {
  /** Differs for each finding aid that is opened. */
  readonly key: number;
  readonly state: EditorState;
  /** The transaction that made `state`, for whatever keeps positions. */
  readonly lastChange: Transaction | null;
  readonly profile: Profile;
  /** The id of a profile that the file seems to follow, until the user has answered. */
  readonly suggested: string | undefined;
  /** The rules whose warnings are not shown. */
  readonly muted: readonly string[];
  readonly validator: Validator;
  /** Without the muted ones. */
  readonly findings: FindingIndex;
  readonly fileName: string;
  /** Undefined for a finding aid that was started here. */
  readonly origin: Origin | undefined;
}

/** Empty until `startDraft`. Nothing that reads it is on screen before then. */
export const useDraft = create<Draft>(() => ({ key: 0 }) as Draft);

function checked(doc: Node, validator: Validator, muted: readonly string[]): FindingIndex {
  return findingsFor(doc, validator, (findings) => useDraft.setState({ findings: findings.muting(muted) })).muting(
    muted,
  );
}

/** What a finding aid is known by when it is opened again. */
function identityOf(doc: Node, fileName: string): string {
  return `${fileName}\n${textAt(rootOf(doc), 'eadheader/eadid')}`;
}

/** Without `chosen`, the profile is the one that was last used with this finding aid. */
export function startDraft(
  doc: Node,
  fileName: string,
  { chosen, origin, muted: given }: { chosen?: Profile; origin?: Origin; muted?: readonly string[] },
): void {
  const known = chosen ? undefined : recallChoice(identityOf(doc, fileName));
  const profile = chosen ?? findProfile(known?.profile);
  const suggested =
    chosen || known
      ? undefined
      : suggestProfile(
          doc,
          houseProfiles().map(({ data }) => data),
        )?.id;
  const muted = given ?? known?.muted ?? [];
  const validator = Validator.live(profile);
  const key = useDraft.getState().key + 1;
  resetScreen();
  useDraft.setState({
    key,
    state: createState(doc),
    lastChange: null,
    profile,
    suggested,
    muted,
    validator,
    findings: checked(doc, validator, muted),
    fileName,
    origin,
  });
  useShell.setState({ draftKey: key });
  if (chosen) rememberDraft();
}

export function rememberDraft(): void {
  const { state, fileName, profile, muted } = useDraft.getState();
  rememberChoice({ key: identityOf(state.doc, fileName), profile: profile.id, muted: [...muted] });
}

/** Changes the rules that the draft is held to. */
export function setRules(change: Partial<Pick<Draft, 'profile' | 'muted'>>): void {
  const { state, profile, muted, validator: old } = { ...useDraft.getState(), ...change };
  const validator = old.profile === profile ? old : Validator.live(profile);
  useDraft.setState({
    profile,
    muted,
    validator,
    suggested: undefined,
    findings: checked(state.doc, validator, muted),
  });
  rememberDraft();
}

function dispatch(tr: Transaction): void {
  const { state: before, validator, findings, muted } = useDraft.getState();
  let state = before.apply(tr);
  if (ALONE.of(tr)) state = state.apply(closeHistory(state.tr));
  // What a notice offers was meant for the document as it was.
  if (tr.docChanged && useScreen.getState().notice?.action) useScreen.setState({ notice: null });
  useDraft.setState({
    state,
    lastChange: tr,
    findings: tr.docChanged ? checked(state.doc, validator, muted) : findings,
  });
}

/** Makes an edit, or tells the user why not. Returns whether it was made. */
export function perform(edit: Edit): boolean {
  if (useScreen.getState().unsettled && !isSettled()) return false;
  const { state, profile } = useDraft.getState();
  const result = runEdit(
    state,
    (tr) => edit(tr) ?? (REARRANGED.of(tr) ? keepBoxes(tr, profile) : undefined) ?? finishEdit(tr, profile),
  );
  const offering = (label: string, run: () => unknown): Parameters<typeof notify>[1] => ({
    label,
    run: () => (run(), focusText()),
  });
  if (isDeclined(result)) {
    const { reason, offer } = result;
    if (reason) notify(reason, offer && offering(offer.label, () => perform(offer.edit)));
    return false;
  }
  if (result.docChanged && useSaving.getState().readOnly) {
    notify('This draft is open in another tab. Take it over to change it here.');
    return false;
  }
  const notice = noticeOf(result);
  dispatch(result);
  if (notice)
    notify(
      notice,
      offering('Undo', () => travel('undo')),
    );
  return true;
}

/** The result of long work on the document, or undefined if it was cancelled or the document has changed meanwhile. */
export async function workOnDraft<T>(label: string, start: (doc: Node) => Work<T>): Promise<T | undefined> {
  if (useScreen.getState().settling && !(await becomesSettled())) return undefined;
  const { doc } = useDraft.getState().state;
  const result = await waitFor(label, start(doc), EDIT_MS);
  if (result === undefined) notify('Cancelled. Nothing was changed.');
  return useDraft.getState().state.doc === doc ? result : undefined;
}

/** Makes `doc` the finding aid, exactly and as one undo step. */
export function replaceDocument(doc: Node, notice: string): void {
  perform(
    alone((tr) => {
      addNotice(BULK.set(KEEP_SCROLL.set(VERBATIM.set(tr, true), true), notice), notice);
      return setDocument(tr, doc);
    }),
  );
}

/** About the size of twenty. */
const MANY_COMPONENTS = 1000;

export function travel(direction: 'undo' | 'redo'): void {
  if (useSaving.getState().readOnly || (useScreen.getState().unsettled && !isSettled())) return;
  const { state } = useDraft.getState();
  (direction === 'undo' ? undo : redo)(state, (tr) => {
    // After a change to many components at once, the history would put the caret at the far end of them.
    const [step] = tr.steps;
    const { from } = state.selection;
    const wide = step instanceof ReplaceStep && Math.min(step.to - step.from, step.slice.size) > MANY_COMPONENTS;
    if (wide && from > step.from && from < step.to) keepSelection(tr, state.selection);
    dispatch(tr);
  });
}
