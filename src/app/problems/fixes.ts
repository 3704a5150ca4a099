import { alone } from '../../document/edit.ts';
import { addNotice } from '../../document/notice.ts';
import { setDocument } from '../../document/rebuild.ts';
import { countOf } from '../../ead/wording.ts';
import type { Finding } from '../../validation/finding.ts';
import { applyFixes, withSafeFixes } from '../../validation/fixing.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { focusText, useScreen } from '../stores/screen.ts';

/** Fixes findings as one undo step. If that adds something to fill in, the caret goes there. */
export function fix(findings: readonly Finding[]): void {
  const fillIn = findings.length === 1 && findings[0]!.fix!.reveals !== undefined;
  const made = perform(
    alone((tr) => {
      let count = 0;
      const declined = applyFixes(findings, () => count++)(tr.setMeta('keepScroll', !fillIn));
      if (findings.length > 1) addNotice(tr, `Fixed in ${countOf(count, 'place')}.`);
      return declined;
    }),
  );
  if (!made || !fillIn) return;
  useScreen.setState({ pane: 'text', sidebarTab: 'form' });
  focusText();
}

/** Applies the safe fixes of everything that is not muted, as one undo step. */
export function fixAllSafe(): void {
  const { profile, muted } = useDraft.getState();
  perform(
    alone((tr) => {
      let count = 0;
      setDocument(tr, withSafeFixes(tr.doc, profile, { skip: muted, onFixed: (fixed) => (count += fixed.length) }));
      addNotice(tr.setMeta('keepScroll', true), `Fixed in ${countOf(count, 'place')}. No wording was changed.`);
      return count ? undefined : { reason: 'None of these can be fixed safely. Mend them by hand.' };
    }),
  );
}
