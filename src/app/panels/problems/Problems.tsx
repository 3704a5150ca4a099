import { CircleCheck, Eye, Lightbulb, Upload, WandSparkles } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { type ReactNode, useMemo, useState } from 'react';
import { rootOf } from '../../../document/describe.ts';
import { promptOf } from '../../../document/element.ts';
import { select } from '../../../document/selector.ts';
import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import { checklist } from '../../../validation/checklist.ts';
import { summarize } from '../../../validation/finding.ts';
import { findingsWith, fixAllSafe, reviewFindings, reviewFixes } from '../../commands/fixes.ts';
import { PREPARE_FOR_UPLOAD } from '../../commands/views.ts';
import { useChecking, useDraft, useEditor } from '../../draft/context.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { DOWN_ICON } from '../../ui/icons.tsx';
import { Announcer } from './Announcer.tsx';
import { Checklist } from './Checklist.tsx';
import { ProblemList } from './ProblemList.tsx';
import './problems.css';

/** In a finding aid that has no title yet, the prompts say what is missing, and the form needs the room. */
const isTemplate = (doc: Node): boolean =>
  select(rootOf(doc), 'archdesc/did/unittitle').some(({ node }) => promptOf(node));

export function Problems(): ReactNode {
  const draft = useDraft();
  const findings = useEditor((editor) => editor.findings);
  const profile = useEditor((editor) => editor.profile);
  const muted = useEditor((editor) => editor.muted.length);
  const checking = useChecking(({ share }) => share);
  const waiting = checking !== null;
  const doc = useEditor(({ state }) => state.doc);
  const [shown, setShown] = useState<'problems' | 'checklist' | null>(() => (isTemplate(doc) ? null : 'problems'));
  const items = useMemo(
    () => (profile.id === BASE_PROFILE || waiting ? [] : checklist(doc, profile, findings)),
    [doc, profile, findings, waiting],
  );
  const done = items.filter((item) => item.done).length;
  const severity = findings.worstIn(0, Infinity);
  const safe = findings.groups.reduce((sum, group) => sum + group.fixes, 0);
  const proposals = findings.groups.reduce((sum, group) => sum + group.proposals, 0);
  const any = findings.groups.length > 0;
  const listed = shown === 'problems' && any;
  const fine = profile.id === BASE_PROFILE ? 'No problems. Valid EAD 2002.' : 'No problems under this profile.';
  return (
    <section className="problems" aria-label="Problems">
      <Announcer />
      {waiting && <ProgressBar label="Checking" share={checking} />}
      <h2 hidden={waiting}>
        <button aria-expanded={listed} disabled={!any} onClick={() => setShown(listed ? null : 'problems')}>
          {severity ? <SeverityIcon severity={severity} /> : <CircleCheck className="severity is-fine" aria-hidden />}
          <span>{summarize(findings.groups) || fine}</span>
          {any && DOWN_ICON}
        </button>
      </h2>
      {/* It stays through a long check, so that it keeps the focus and its open groups. */}
      {shown === 'problems' && (any || waiting) && <ProblemList />}
      {shown === 'checklist' && items.length > 0 && <Checklist items={items} />}
      {(items.length > 0 || muted > 0 || safe > 1 || proposals > 1 || severity === 'error') && (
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
              onClick={() => draft.setRules({ muted: [] })}
            >
              Unmute {muted}
            </button>
          )}
          {safe > 1 && (
            <button
              className="tool"
              title="Apply every fix that changes no word and no stated fact"
              onClick={() => void fixAllSafe(draft)}
            >
              <WandSparkles aria-hidden /> Safe fixes
            </button>
          )}
          {safe > 1 && (
            <button
              className="tool"
              aria-label="See the fixes first"
              title="See the fixes first"
              onClick={() => void reviewFixes(draft)}
            >
              <Eye aria-hidden />
            </button>
          )}
          {proposals > 1 && (
            <button
              className="tool"
              onClick={() => reviewFindings(draft, 'Proposals', findingsWith(draft, 'proposal'))}
            >
              <Lightbulb aria-hidden /> {countOf(proposals, 'proposal')}
            </button>
          )}
          {severity === 'error' && (
            <button className="tool" onClick={() => PREPARE_FOR_UPLOAD.run(draft)}>
              <Upload aria-hidden /> Prepare for upload
            </button>
          )}
        </footer>
      )}
    </section>
  );
}
