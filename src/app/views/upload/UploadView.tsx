import { CircleCheck } from 'lucide-react';
import { type ComponentType, type ReactNode, useMemo } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import type { FindingGroup } from '../../../validation/finding-index.ts';
import { isFault } from '../../commands/controls/verdict-words.ts';
import { hasDoubts } from '../../commands/problem-commands.ts';
import { useChecking, useDraft, useEditor, useRulesProgress, useScreen } from '../../draft/context.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { takeFocus } from '../../ui/focus.ts';
import { DestinationStep } from './DestinationStep.tsx';
import { DownloadStep } from './DownloadStep.tsx';
import { FixesStep } from './FixesStep.tsx';
import { ProposalsStep } from './ProposalsStep.tsx';
import { QuestionsStep } from './QuestionsStep.tsx';
import { updateUpload } from './StepFrame.tsx';
import { countQuestions } from './asked.ts';
import './upload.css';

interface Step {
  readonly name: string;
  readonly Content: ComponentType;
  /** How many changes the step offers. */
  readonly countIn?: (group: FindingGroup) => number;
}

const STEPS: readonly Step[] = [
  { name: 'Where it is going', Content: DestinationStep },
  { name: 'Fixes', Content: FixesStep, countIn: ({ fixes }) => fixes },
  { name: 'Proposals', Content: ProposalsStep, countIn: ({ proposals }) => proposals },
  { name: 'Questions', Content: QuestionsStep },
  { name: 'Download', Content: DownloadStep },
];

const QUESTIONS = STEPS.findIndex(({ Content }) => Content === QuestionsStep);

function Status({ errors, isDoubtful }: { errors: number; isDoubtful: boolean }): ReactNode {
  if (!errors && !isDoubtful)
    return (
      <>
        <CircleCheck className="severity is-fine" aria-hidden />
        No errors left
      </>
    );
  return (
    <>
      <SeverityIcon severity={errors ? 'error' : 'warning'} />
      {errors ? `${countOf(errors, 'error')} left` : 'Not fully checked'}
    </>
  );
}

/** Why the number of errors is greater here than in Problems, which leaves what is only lacking to the checklist. */
function ToDos({ errors, toDos }: { errors: number; toDos: number }): ReactNode {
  const problems = errors - toDos;
  return (
    <p className="quiet">
      {problems
        ? `That is ${countOf(problems, 'error')} from Problems, and ${countOf(toDos, 'thing')} to fill in from the checklist.`
        : 'Problems shows no errors, because what is still to be filled in is on the checklist.'}
    </p>
  );
}

/** The guided pass from any finding aid to a file that its destination accepts. */
export default function UploadView(): ReactNode {
  const draft = useDraft();
  const current = useScreen((screen) => screen.upload?.step ?? 0);
  const findings = useEditor((editor) => editor.findings);
  const doc = useEditor(({ state }) => state.doc);
  const questions = useMemo(
    () => countQuestions(findings, doc, draft.template, current < QUESTIONS),
    [findings, doc, draft.template, current],
  );
  const checking = useChecking(({ share }) => share);
  const rules = useRulesProgress();
  const errors = findings.count(isFault);
  const toDos = findings.count((group) => isFault(group) && group.isToDo);
  const isChecking = checking !== null || rules.stage === 'due';
  const { name, Content } = itemAt(STEPS, current);
  // The questions are asked afresh when findings come in, which would move the fields while someone types in them.
  const awaitsRules = rules.stage === 'due' && Content === QuestionsStep;
  return (
    <main ref={takeFocus} tabIndex={-1} className="view upload-view" aria-label="Prepare for upload">
      <nav aria-label="Steps">
        <h1>Prepare for upload</h1>
        <ol>
          {STEPS.map((step, index) => {
            const changes = findings.groups.reduce((sum, group) => sum + (step.countIn?.(group) ?? 0), 0);
            const count = index === QUESTIONS ? questions : changes;
            return (
              <li key={step.name}>
                <button
                  aria-current={index === current ? 'step' : undefined}
                  onClick={() => updateUpload(draft, { step: index })}
                >
                  <span className="step-number">{index + 1}</span> {step.name}
                  {count > 0 && <span className="count">{count.toLocaleString('en')}</span>}
                </button>
              </li>
            );
          })}
        </ol>
        <p role="status" className="upload-status">
          {isChecking ? 'Checking…' : <Status errors={errors} isDoubtful={hasDoubts(findings)} />}
        </p>
        {!isChecking && toDos > 0 && <ToDos errors={errors} toDos={toDos} />}
        <p className="quiet">Undo takes back each step. You can go to the text and come back here.</p>
      </nav>
      <section aria-label={name}>
        {checking !== null && <ProgressBar label="Checking" share={checking} />}
        {checking === null && !awaitsRules && <Content />}
        {checking === null && awaitsRules && (
          <div className="row">
            <ProgressBar label="Running the Schematron rules" share={rules.share ?? 0} />
            <button className="tool" onClick={() => draft.rules.stop()}>
              Stop
            </button>
          </div>
        )}
      </section>
    </main>
  );
}
