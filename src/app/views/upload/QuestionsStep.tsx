import { type ReactNode, useMemo, useState } from 'react';
import { reviewOfFindings, thenFixed } from '../../../cleanup/review.ts';
import { plainText } from '../../../document/describe.ts';
import { nodeAt, promptOf } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { valueName } from '../../../ead/attribute-names.ts';
import { countOf, quote } from '../../../ead/wording.ts';
import type { Finding } from '../../../validation/finding.ts';
import { titleOfRule } from '../../../validation/profile/statement.ts';
import { type Question, questionOf } from '../../../validation/questions.ts';
import { isSchematron } from '../../../validation/schematron/source.ts';
import { applyReview } from '../../commands/fixes.ts';
import { goToFinding, whereIs } from '../../commands/places.ts';
import { showView } from '../../commands/views.ts';
import { useDraft, useEditor, useScreen } from '../../draft/context.ts';
import { adviceOn, errorsToAsk, exampleIn, fieldName } from './asked.ts';
import { thenFollowed } from './followed.ts';
import { codesToChoose, withLanguagesSplit } from './languages.ts';
import { inAskingOrder } from './order.ts';
import { goOn, StepFrame, updateUpload } from './StepFrame.tsx';
import { carriedOver } from './typed-answers.ts';

/** How many places of one kind get a field at first. */
const FIRST_SHOWN = 25;

interface Asked {
  readonly finding: Finding;
  /** Undefined if it has to be put right in the text. */
  readonly question: Question | undefined;
}

/** A Schematron rule says only in words what it wants, so no field is known to answer it. */
const questionFor: typeof questionOf = (doc, finding, profile) =>
  isSchematron(finding) ? undefined : questionOf(doc, finding, profile);

interface AnswerFieldProps {
  readonly question: Question;
  readonly label: string;
  /** An example of an answer, which shows if the finding aid says nothing there yet. */
  readonly prompt?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function AnswerField({ question, label, prompt, value, onChange }: AnswerFieldProps): ReactNode {
  const { choices, current, finding } = question;
  const codes = choices ? undefined : codesToChoose(finding.attribute);
  if (!choices && !codes)
    return (
      <input
        className="input"
        dir="auto"
        aria-label={label}
        placeholder={current || prompt}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  return (
    <select className="input" aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">Choose…</option>
      {choices?.map((choice) => (
        <option key={choice} value={choice}>
          {valueName(choice)}
        </option>
      ))}
      {codes?.map(({ code, name }) => (
        <option key={code} value={code}>
          {name} ({code})
        </option>
      ))}
    </select>
  );
}

interface KindProps {
  readonly title: string;
  readonly asked: readonly Asked[];
  readonly answers: ReadonlyMap<Asked, string>;
  readonly onAnswer: (asked: readonly Asked[], text: string) => void;
}

/** The questions of one rule, as a column with a field for each place and one for them all. */
function Kind({ title, asked, answers, onAnswer }: KindProps): ReactNode {
  const draft = useDraft();
  const [shown, setShown] = useState(FIRST_SHOWN);
  const [forAll, setForAll] = useState('');
  const fillable = asked.filter(({ question }) => question);
  const first = fillable[0]?.question;
  const visit = (finding: Finding): void => {
    showView(draft, 'write');
    goToFinding(draft, finding);
  };
  return (
    <fieldset className="question">
      <legend>{title}</legend>
      {first && fillable.length > 1 && (
        <div className="question-row is-all">
          <span>The same for all {fillable.length.toLocaleString('en')}</span>
          <AnswerField
            question={{ ...first, current: '' }}
            label={`${first.label}, for all. ${title}`}
            value={forAll}
            onChange={(text) => {
              setForAll(text);
              onAnswer(fillable, text);
            }}
          />
        </div>
      )}
      {asked.slice(0, shown).map((one, index) => {
        const { finding, question } = one;
        const node = nodeAt(draft.doc, finding.pos);
        const place = [whereIs(draft.doc, finding.pos), node.inlineContent && plainText(node) && quote(plainText(node))]
          .filter(Boolean)
          .join(' · ');
        return (
          <div key={index} className="question-row">
            <button className="link" title="Go there in the text" onClick={() => visit(finding)}>
              {place}
            </button>
            {question ? (
              <AnswerField
                question={question}
                label={fieldName(question.label, place, title, index, asked.length)}
                prompt={finding.attribute ? undefined : exampleIn(promptOf(node))}
                value={answers.get(one) ?? ''}
                onChange={(text) => onAnswer([one], text)}
              />
            ) : (
              <span className="quiet">{adviceOn(finding, title, draft.profile)}</span>
            )}
          </div>
        );
      })}
      {asked.length > shown && (
        <button className="link" onClick={() => setShown(shown * 4)}>
          Show more of the other {(asked.length - shown).toLocaleString('en')}
        </button>
      )}
    </fieldset>
  );
}

const NO_ANSWERS: ReadonlyMap<Asked, string> = new Map();

export function QuestionsStep(): ReactNode {
  const draft = useDraft();
  const findings = useEditor((editor) => editor.findings);
  const profile = useEditor((editor) => editor.profile);
  const doc = useEditor(({ state }) => state.doc);
  // A proposal that was turned down leaves its error, and so becomes a question.
  const kinds = useMemo(() => {
    const all = errorsToAsk(findings, doc, draft.template).map(({ rule, errors }) => ({
      rule,
      asked: errors.map((finding): Asked => ({ finding, question: questionFor(doc, finding, profile) })),
    }));
    return inAskingOrder(doc, all);
  }, [findings, doc, profile, draft.template]);
  const typed = useScreen((screen) => screen.upload?.typed);
  const answers = useMemo(() => {
    if (!typed) return NO_ANSWERS;
    return typed.kinds === kinds ? (typed.answers as ReadonlyMap<Asked, string>) : carriedOver(typed, doc, kinds);
  }, [typed, doc, kinds]);
  if (!kinds.length) return <StepFrame title="Questions" lead="Fondly has nothing to ask you." />;
  const given = [...answers].flatMap(([{ question }, text]) =>
    question && text.trim() ? withLanguagesSplit(question.answered(text.trim()), text) : [],
  );
  const apply = async (): Promise<void> => {
    const review = thenFollowed(reviewOfFindings('Answers', doc, given, profile), draft.template, profile);
    await applyReview(draft, thenFixed(review, profile, draft.editor.getState().muted), new Set());
    if (draft.doc !== doc) updateUpload(draft, { typed: undefined });
    if (!draft.findings.count(({ severity }) => severity === 'error')) goOn(draft);
  };
  const onAnswer = (asked: readonly Asked[], text: string): void =>
    updateUpload(draft, {
      typed: { doc, kinds, answers: new Map([...answers, ...asked.map((one) => [one, text] as const)]) },
    });
  return (
    <StepFrame
      title="Questions"
      lead={`Only you know these. Fill in what you can, and enter it all at once.${draft.template ? ' Start with the collection: much of the header follows from it.' : ''}`}
      actions={
        <button className="button is-primary" disabled={!given.length} onClick={() => void apply()}>
          {given.length ? `Enter ${countOf(given.length, 'answer')}` : 'Enter the answers'}
        </button>
      }
    >
      <div className="step-body">
        {kinds.map(({ rule, asked }) => (
          <Kind
            key={rule}
            title={titleOfRule(rule, profile) ?? itemAt(asked, 0).finding.title ?? itemAt(asked, 0).finding.message}
            asked={asked}
            answers={answers}
            onAnswer={onAnswer}
          />
        ))}
      </div>
    </StepFrame>
  );
}
