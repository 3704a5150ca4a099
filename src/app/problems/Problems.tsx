import { ChevronDown, CircleCheck, WandSparkles } from 'lucide-react';
import { type Node } from 'prosemirror-model';
import { useMemo, useState, type ReactNode } from 'react';
import { rootOf } from '../../document/describe.ts';
import { promptOf } from '../../document/element.ts';
import { select } from '../../document/selector.ts';
import { countOf } from '../../ead/wording.ts';
import { BASE_PROFILE } from '../../profiles/built-in.ts';
import { checklist } from '../../validation/checklist.ts';
import { summarize, worstOf } from '../../validation/finding.ts';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';
import { setRules, useDraft } from '../stores/draft.ts';
import { Checklist } from './Checklist.tsx';
import { fixAllSafe, isGrammarError } from './fixes.ts';
import { ProblemList } from './ProblemList.tsx';
import './problems.css';

/** In a finding aid that has no title yet, the prompts say what is missing, and the form needs the room. */
const isTemplate = (doc: Node): boolean =>
  select(rootOf(doc), 'archdesc/did/unittitle').some(({ node }) => promptOf(node));

export function Problems(): ReactNode {
  const findings = useDraft((draft) => draft.findings);
  const profile = useDraft((draft) => draft.profile);
  const muted = useDraft((draft) => draft.muted.length);
  const doc = useDraft(({ state }) => state.doc);
  const [shown, setShown] = useState<'problems' | 'checklist' | null>(() => (isTemplate(doc) ? null : 'problems'));
  const items = useMemo(
    () => (profile.id === BASE_PROFILE ? [] : checklist(doc, profile, findings)),
    [doc, profile, findings],
  );
  const done = items.filter((item) => !item.findings.length).length;
  const severity = worstOf(findings);
  const safe = findings.filter((finding) => finding.fix?.safe ?? isGrammarError(finding)).length;
  const listed = shown === 'problems' && findings.length > 0;
  const fine = profile.id === BASE_PROFILE ? 'No problems. Valid EAD 2002.' : 'No problems under this profile.';
  return (
    <section className="problems" aria-label="Problems">
      <h2>
        <button aria-expanded={listed} disabled={!findings.length} onClick={() => setShown(listed ? null : 'problems')}>
          {severity ? <SeverityIcon severity={severity} /> : <CircleCheck className="severity is-fine" aria-hidden />}
          <span aria-live="polite">{summarize(findings) || fine}</span>
          {findings.length > 0 && <ChevronDown aria-hidden />}
        </button>
      </h2>
      {listed && <ProblemList />}
      {shown === 'checklist' && items.length > 0 && <Checklist items={items} />}
      {(items.length > 0 || muted > 0 || safe > 1) && (
        <footer>
          {items.length > 0 && (
            <button
              className="tool"
              aria-expanded={shown === 'checklist'}
              title="Checklist"
              onClick={() => setShown(shown === 'checklist' ? 'problems' : 'checklist')}
            >
              <progress aria-hidden value={done} max={items.length} /> {done} of {items.length} required
            </button>
          )}
          {muted > 0 && (
            <button
              className="tool"
              title={`Show the ${countOf(muted, 'muted warning')} again`}
              onClick={() => setRules({ muted: [] })}
            >
              Unmute {muted}
            </button>
          )}
          {safe > 1 && (
            <button className="tool" title="Apply every fix that changes no wording" onClick={fixAllSafe}>
              <WandSparkles aria-hidden /> Safe fixes
            </button>
          )}
        </footer>
      )}
    </section>
  );
}
