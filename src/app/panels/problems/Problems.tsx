import { CircleCheck, ListChecks, Maximize2, Minimize2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import { checklist } from '../../../validation/checklist.ts';
import { summarize } from '../../../validation/finding.ts';
import { shortcutLabel } from '../../commands/command.ts';
import { PANE_COMMANDS } from '../../commands/panes.ts';
import { hasDoubts, problemsIn } from '../../commands/problem-commands.ts';
import { useChecking, useDraft, useEditor, useProblems, useRulesProgress } from '../../draft/context.ts';
import { changeLayout, useLayout } from '../../draft/layout.ts';
import type { ProblemsPart } from '../../draft/problems-part.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { Splitter } from '../../ui/Splitter.tsx';
import { DOWN_ICON } from '../../ui/icons.tsx';
import { useWindowHeight } from '../../ui/use-window-size.ts';
import { Announcer } from './Announcer.tsx';
import { Checklist } from './Checklist.tsx';
import { ProblemFilters } from './ProblemFilters.tsx';
import { ProblemList } from './ProblemList.tsx';
import { ProblemsFooter } from './ProblemsFooter.tsx';
import { RulesStatus } from './RulesStatus.tsx';
import './problems.css';

const LEAST_HEIGHT = 120;
const USUAL_SHARE = 0.42;
/** What the top bar and the least of the form take of the window's height. */
const ROOM_ABOVE = 140;

/** The greatest height of the panel below the form, and the edge that changes it. */
function useHeight(): { height: number; edge: ReactNode } {
  const window = useWindowHeight();
  const chosen = useLayout((layout) => layout.problemsHeight);
  const max = Math.max(LEAST_HEIGHT, window - ROOM_ABOVE);
  const height = Math.min(max, chosen ?? window * USUAL_SHARE);
  const edge = (
    <Splitter
      label="Height of Problems"
      side="below"
      size={height}
      min={LEAST_HEIGHT}
      max={max}
      onResize={(problemsHeight) => changeLayout({ problemsHeight })}
      onToggle={() => changeLayout({ problemsHeight: height < max ? max : undefined })}
    />
  );
  return { height, edge };
}

/** What is wrong, and beside it a checklist of what is to be filled in. It `isFull` in the outline's place. */
export function Problems({ isFull }: { isFull: boolean }): ReactNode {
  const draft = useDraft();
  const findings = useEditor((editor) => editor.findings);
  const profile = useEditor((editor) => editor.profile);
  const doc = useEditor(({ state }) => state.doc);
  const checking = useChecking(({ share }) => share);
  const waiting = checking !== null;
  const areRulesDue = useRulesProgress(({ stage }) => stage === 'due');
  const { isOpen, tab } = useProblems();
  const { height, edge } = useHeight();
  const problems = useMemo(() => problemsIn(findings), [findings]);
  const items = useMemo(
    () => (profile.id === BASE_PROFILE || waiting ? [] : checklist(doc, profile, findings)),
    [doc, profile, findings, waiting],
  );
  const required = items.filter(({ rule }) => rule.severity === 'error');
  const done = required.filter((item) => item.done).length;
  const severity = problems.worstIn(0, Infinity);
  const any = problems.groups.length > 0;
  const isChecklist = tab === 'checklist' && items.length > 0;
  // The list stays through a long check, so that it keeps the focus and its open groups.
  const shown = !isOpen && !isFull ? null : isChecklist ? 'checklist' : any || waiting ? 'problems' : null;
  const toggle = (wanted: ProblemsPart['tab']): void =>
    draft.problems.setState({ tab: wanted, isOpen: shown !== wanted });
  const isUnfinished =
    areRulesDue || hasDoubts(findings) || findings.count(({ isToDo, severity: own }) => isToDo && own === 'error') > 0;
  const fine = profile.id === BASE_PROFILE ? 'No problems. Valid EAD 2002.' : 'No problems under this profile.';
  return (
    <section className="problems" aria-label="Problems" style={shown && !isFull ? { height } : undefined}>
      {shown && !isFull && edge}
      <Announcer />
      {waiting && <ProgressBar label="Checking" share={checking} />}
      <header hidden={waiting}>
        <h2>
          <button aria-expanded={shown === 'problems'} disabled={!any} onClick={() => toggle('problems')}>
            {severity ? <SeverityIcon severity={severity} /> : <CircleCheck className="severity is-fine" aria-hidden />}
            <span>
              {summarize(problems.groups) ||
                (any ? countOf(problems.count(), 'note') : isUnfinished ? 'Nothing is wrong so far.' : fine)}
            </span>
            {any && !isFull && DOWN_ICON}
          </button>
        </h2>
        {(any || isFull || items.length > 0) && (
          <button
            className="tool problems-size"
            aria-label={PANE_COMMANDS.problems.label}
            aria-pressed={isFull}
            title={`${isFull ? 'Back below the form' : 'Full height, with filters'} (${shortcutLabel(PANE_COMMANDS.problems)})`}
            onClick={() => PANE_COMMANDS.problems.run(draft)}
          >
            {isFull ? <Minimize2 aria-hidden /> : <Maximize2 aria-hidden />}
          </button>
        )}
      </header>
      {shown === 'problems' && isFull && <ProblemFilters />}
      {shown === 'problems' && <ProblemList />}
      {items.length > 0 && (
        <button className="checklist-heading" aria-expanded={shown === 'checklist'} onClick={() => toggle('checklist')}>
          <ListChecks aria-hidden />
          <span>
            Checklist: {done} of {required.length} required
          </span>
          <progress aria-hidden value={done} max={required.length} />
        </button>
      )}
      {shown === 'checklist' && <Checklist items={items} />}
      <RulesStatus />
      <ProblemsFooter problems={problems} />
    </section>
  );
}
