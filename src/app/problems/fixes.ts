import type { Node } from 'prosemirror-model';
import { findingsOf, fixingAllSafely } from '../../cleanup/pipeline.ts';
import { fixingGrammar, mendingOnce } from '../../cleanup/safe-fixes.ts';
import { withSoundProlog } from '../../cleanup/structure/file.ts';
import { alone } from '../../document/edits/edit.ts';
import { BULK, KEEP_SCROLL } from '../../document/edits/marks.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { isRun } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { namesVersion1 } from '../../ead/version-1.ts';
import { countOf } from '../../ead/wording.ts';
import type { Finding } from '../../validation/finding.ts';
import { fixing, takeFixes } from '../../validation/fixing.ts';
import { perform, replaceDocument, useDraft, workOnDraft, type Draft } from '../stores/draft.ts';
import { notify, useScreen } from '../stores/screen.ts';
import { typeThere } from './places.ts';

/** Fixes findings as one undo step. If that adds something to fill in, the caret goes there. */
export async function fix(findings: readonly Finding[]): Promise<void> {
  const fillIn = findings.length === 1 && findings[0]!.fix!.reveals !== undefined;
  let count = 0;
  const fixed = await workOnDraft('Fixing', (doc) => fixing(doc, findings, () => count++));
  if (!fixed) return;
  const made = perform(
    alone((tr) => {
      const notice = `Fixed in ${countOf(count, 'place')}.`;
      if (findings.length > 1) addNotice(BULK.set(tr, notice), notice);
      return takeFixes(findings, fixed)(KEEP_SCROLL.set(tr, !fillIn));
    }),
  );
  if (!made || !fillIn) return;
  useScreen.setState({ pane: 'text', sidebarTab: 'form' });
  typeThere();
}

/** Whether the draft is other than valid EAD 2002. */
export function needsMending({ findings, state }: Draft): boolean {
  return findings.groups.some(({ ofGrammar }) => ofGrammar) || namesVersion1(fileOf(state.doc).doctype?.publicId);
}

function adopt(fixed: Node | undefined, count: number): void {
  if (!fixed) return;
  if (!count) return notify('None of this can be fixed without a guess. Mend it by hand.');
  replaceDocument(fixed, `${countOf(count, 'change')} made. No wording was changed.`);
}

/** Upgrades and mends the draft, as one undo step. */
export async function makeValid(): Promise<void> {
  let count = 0;
  const fixed = await workOnDraft('Making it valid', (doc) =>
    fixingGrammar(doc, (_, changes) => (count += changes.length)),
  );
  adopt(fixed, count);
}

/** Applies the safe fixes of everything that is not muted, as one undo step. */
export async function fixAllSafe(): Promise<void> {
  const { profile, muted } = useDraft.getState();
  let count = 0;
  const fixed = await workOnDraft('Applying the safe fixes', (doc) =>
    fixingAllSafely(doc, profile, (_, done) => (count += done.length), { skip: muted }),
  );
  adopt(fixed, count);
}

/** Mends errors of the grammar at their own places, and nowhere else. */
export async function mend(findings: readonly Finding[]): Promise<void> {
  const near = (doc: Node, pos: number): number[] => {
    const $pos = doc.resolve(pos);
    return $pos.depth ? [pos, $pos.before(isRun($pos.parent) ? $pos.depth - 1 : $pos.depth)] : [pos];
  };
  const mended = await workOnDraft('Mending', (doc) =>
    mendingOnce(doc, new Set(findings.flatMap(({ pos }) => near(doc, pos)))),
  );
  if (!mended) return;
  const said = findingsOf(mended.changes).map(({ message }) => message);
  const result = findings.some(({ pos }) => !pos)
    ? withSoundProlog(mended.doc, (message) => said.push(message))
    : mended.doc;
  if (said.length === 1) replaceDocument(result, said[0]!);
  else adopt(result, said.length);
}
