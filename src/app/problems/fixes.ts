import type { Node } from 'prosemirror-model';
import { withSoundProlog } from '../../cleanup/mending/file.ts';
import { findingsOf, withAllSafeFixes } from '../../cleanup/pipeline.ts';
import { mendOnce, withGrammarFixes } from '../../cleanup/safe-fixes.ts';
import { alone } from '../../document/edit.ts';
import { isRun } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { addNotice } from '../../document/notice.ts';
import { namesVersion1 } from '../../ead/version-1.ts';
import { countOf } from '../../ead/wording.ts';
import type { Finding } from '../../validation/finding.ts';
import { applyFixes } from '../../validation/fixing.ts';
import { perform, replaceDocument, useDraft, type Draft } from '../stores/draft.ts';
import { focusText, isSettled, notify, useScreen } from '../stores/screen.ts';

/** Fixes findings as one undo step. If that adds something to fill in, the caret goes there. */
export function fix(findings: readonly Finding[]): void {
  const fillIn = findings.length === 1 && findings[0]!.fix!.reveals !== undefined;
  const made = perform(
    alone((tr) => {
      let count = 0;
      const declined = applyFixes(findings, () => count++)(tr.setMeta('keepScroll', !fillIn));
      const notice = `Fixed in ${countOf(count, 'place')}.`;
      if (findings.length > 1) addNotice(tr.setMeta('bulk', notice), notice);
      return declined;
    }),
  );
  if (!made || !fillIn) return;
  useScreen.setState({ pane: 'text', sidebarTab: 'form' });
  focusText();
}

export const isGrammarError = ({ severity, source }: Finding): boolean => severity === 'error' && !source;

/** Whether the draft is other than valid EAD 2002. */
export function needsMending({ findings, state }: Draft): boolean {
  return findings.some(isGrammarError) || namesVersion1(fileOf(state.doc).doctype?.publicId);
}

function adopt(fixed: Node, count: number): void {
  if (!count) return notify('None of this can be fixed without a guess. Mend it by hand.');
  replaceDocument(fixed, `${countOf(count, 'change')} made. No wording was changed.`);
}

/** Upgrades and mends the draft, as one undo step. */
export function makeValid(): void {
  if (!isSettled()) return;
  let count = 0;
  adopt(
    withGrammarFixes(useDraft.getState().state.doc, (_, changes) => (count += changes.length)),
    count,
  );
}

/** Applies the safe fixes of everything that is not muted, as one undo step. */
export function fixAllSafe(): void {
  if (!isSettled()) return;
  const { state, profile, muted } = useDraft.getState();
  let count = 0;
  adopt(
    withAllSafeFixes(state.doc, profile, (_, done) => (count += done.length), { skip: muted }),
    count,
  );
}

/** Mends errors of the grammar at their own places, and nowhere else. */
export function mend(findings: readonly Finding[]): void {
  const { doc } = useDraft.getState().state;
  const near = (pos: number): number[] => {
    const $pos = doc.resolve(pos);
    return $pos.depth ? [pos, $pos.before(isRun($pos.parent) ? $pos.depth - 1 : $pos.depth)] : [pos];
  };
  const { doc: mended, changes } = mendOnce(doc, new Set(findings.flatMap(({ pos }) => near(pos))));
  const said = findingsOf(changes).map(({ message }) => message);
  const result = findings.some(({ pos }) => !pos) ? withSoundProlog(mended, (message) => said.push(message)) : mended;
  if (said.length === 1) replaceDocument(result, said[0]!);
  else adopt(result, said.length);
}
