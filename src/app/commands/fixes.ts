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
import type { Draft } from '../draft/draft.ts';
import type { EditorPart } from '../draft/editor-part.ts';
import { typeThere } from './places.ts';

/** Fixes findings as one undo step. If that adds something to fill in, the cursor goes there. */
export async function fix(draft: Draft, findings: readonly Finding[]): Promise<void> {
  const fillIn = findings.length === 1 && findings[0]?.fix?.reveals !== undefined;
  let count = 0;
  const fixed = await draft.workOn('Fixing', (doc) => fixing(doc, findings, () => count++));
  if (!fixed) return;
  const made = draft.perform(
    alone((tr) => {
      const notice = `Fixed in ${countOf(count, 'place')}.`;
      if (findings.length > 1) addNotice(BULK.set(tr, notice), notice);
      return takeFixes(findings, fixed)(KEEP_SCROLL.set(tr, !fillIn));
    }),
  );
  if (!made || !fillIn) return;
  draft.screen.setState({ pane: 'text', sidebarTab: 'form' });
  typeThere(draft);
}

/** Whether the draft is other than valid EAD 2002. */
export function needsMending({ findings, state }: EditorPart): boolean {
  return findings.groups.some(({ ofGrammar }) => ofGrammar) || namesVersion1(fileOf(state.doc).doctype?.publicId);
}

function adopt(draft: Draft, fixed: Node | undefined, count: number): void {
  if (!fixed) return;
  if (!count) return draft.notify('None of this can be fixed without a guess. Mend it by hand.');
  draft.replaceDocument(fixed, `${countOf(count, 'change')} made. No wording was changed.`);
}

/** Upgrades the draft and fixes its grammar, as one undo step. */
export async function makeValid(draft: Draft): Promise<void> {
  let count = 0;
  const fixed = await draft.workOn('Making it valid', (doc) =>
    fixingGrammar(doc, (_, changes) => {
      count += changes.length;
    }),
  );
  adopt(draft, fixed, count);
}

/** Applies the safe fixes of everything that is not muted, as one undo step. */
export async function fixAllSafe(draft: Draft): Promise<void> {
  const { profile, muted } = draft.editor.getState();
  let count = 0;
  const fixed = await draft.workOn('Applying the safe fixes', (doc) =>
    fixingAllSafely(
      doc,
      profile,
      (_, done) => {
        count += done.length;
      },
      { skip: muted },
    ),
  );
  adopt(draft, fixed, count);
}

/** Fixes errors of the grammar at their own places, and nowhere else. */
export async function fixGrammarAt(draft: Draft, findings: readonly Finding[]): Promise<void> {
  const near = (doc: Node, pos: number): number[] => {
    const $pos = doc.resolve(pos);
    return $pos.depth ? [pos, $pos.before(isRun($pos.parent) ? $pos.depth - 1 : $pos.depth)] : [pos];
  };
  const mended = await draft.workOn('Mending', (doc) =>
    mendingOnce(doc, new Set(findings.flatMap(({ pos }) => near(doc, pos)))),
  );
  if (!mended) return;
  const said = findingsOf(mended.changes).map(({ message }) => message);
  const result = findings.some(({ pos }) => !pos)
    ? withSoundProlog(mended.doc, (message) => said.push(message))
    : mended.doc;
  const [only] = said;
  if (only && said.length === 1) draft.replaceDocument(result, only);
  else adopt(draft, result, said.length);
}
