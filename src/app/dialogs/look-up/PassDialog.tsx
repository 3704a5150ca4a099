import { type ReactNode, useEffect, useMemo, useState } from 'react';
import {
  distinctQuestions,
  type Exemption,
  type Question,
  type Survey,
  surveying,
} from '../../../authorities/pass/access-points.ts';
import { askAll, REST_MS } from '../../../authorities/pass/asking.ts';
import type { Verdict } from '../../../authorities/pass/matching.ts';
import { leftoversOf, reviewOfMatches, type Verdicts } from '../../../authorities/pass/proposals.ts';
import type { Review } from '../../../cleanup/review.ts';
import { countOf } from '../../../ead/wording.ts';
import { PlaceList } from '../../commands/controls/PlaceList.tsx';
import { applyLabel, usePlaceChoice } from '../../commands/controls/use-place-choice.ts';
import { applyReview } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useLookUps } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { useWork } from '../../ui/work/use-work.ts';
import { client } from './connection.ts';
import { Consent, TurnOff } from './Consent.tsx';
import { Leftovers } from './Leftovers.tsx';
import '../review/review.css';
import './look-up.css';

const TITLE = 'Authority look-ups';

const EXEMPTIONS: Readonly<Record<Exemption, string>> = {
  staff: 'For staff only',
  numbered: 'With an authority number already',
  foreign: 'From another vocabulary',
  shared: 'In a shared text',
};

interface StartProps {
  /** Undefined while the finding aid is being read. */
  readonly survey: Survey | undefined;
  readonly share: number;
  readonly onStart: (questions: readonly Question[]) => void;
}

/** Says what would be sent, and what not. */
function Start({ survey, share, onStart }: StartProps): ReactNode {
  const draft = useDraft();
  const close = (): void => draft.closeDialog();
  const questions = useMemo(() => (survey ? distinctQuestions(survey) : []), [survey]);
  const exempt = Object.entries(EXEMPTIONS).filter(([key]) => survey?.exempt[key as Exemption]);
  return (
    <Dialog title={TITLE} onClose={close}>
      {!survey && <ProgressBar label="Finding the access points" share={share} />}
      {survey && (
        <p>
          {questions.length
            ? `Fondly can look up ${countOf(questions.length, 'term')} from the access points and creators of the whole finding aid, and propose the matches. Each takes a second or more. Nothing is changed until you accept it.`
            : 'Look-ups are on, but this finding aid has no access points or creators to look up.'}
        </p>
      )}
      {exempt.length > 0 && (
        <table className="look-up-exempt">
          <caption>Not sent</caption>
          <tbody>
            {exempt.map(([key, label]) => (
              <tr key={key}>
                <th scope="row">{label}</th>
                <td>{survey?.exempt[key as Exemption].toLocaleString('en')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <footer>
        <button className="button" onClick={close}>
          Close
        </button>
        <button className="button is-primary" disabled={!questions.length} onClick={() => onStart(questions)}>
          Look them up
        </button>
        <TurnOff onClose={close} />
      </footer>
    </Dialog>
  );
}

const rest = (): Promise<void> => new Promise((resume) => setTimeout(resume, REST_MS));

/** Asks about `questions`. Stopping keeps the verdicts that have come. */
function Asking({ questions, onEnd }: { questions: readonly Question[]; onEnd: (all: Verdicts) => void }): ReactNode {
  const draft = useDraft();
  const [verdicts] = useState(() => new Map<string, Verdict>());
  const [done, setDone] = useState(0);
  useEffect(() => {
    const leaving = new AbortController();
    const signal = AbortSignal.any([leaving.signal, draft.signal]);
    const onVerdict = ({ key }: Question, verdict: Verdict): void => setDone(verdicts.set(key, verdict).size);
    void askAll(questions, { client, signal, rest, onVerdict }).then(() => signal.aborted || onEnd(verdicts));
    return () => leaving.abort();
  }, [draft, questions, verdicts, onEnd]);
  return (
    <Dialog title={TITLE} onClose={() => onEnd(verdicts)}>
      <div className="look-up-progress">
        <p>
          Looking up {Math.min(done + 1, questions.length).toLocaleString('en')} of{' '}
          {questions.length.toLocaleString('en')}: <bdi>{questions[done]?.words}</bdi>
        </p>
        <progress aria-label="Terms that have been looked up" value={done} max={questions.length} />
        <p className="quiet">Fondly asks slowly, so as not to burden the services.</p>
      </div>
      <footer>
        <button className="button" onClick={() => onEnd(verdicts)}>
          Stop and see the matches
        </button>
      </footer>
    </Dialog>
  );
}

interface ProposalsProps {
  readonly review: Review;
  /** How many access points were looked for. */
  readonly total: number;
  readonly onEnd: (applied: number) => void;
}

function Proposals({ review, total, onEnd }: ProposalsProps): ReactNode {
  const draft = useDraft();
  const choice = usePlaceChoice(review);
  const apply = async (): Promise<void> => {
    if (await applyReview(draft, review, choice.skipped)) onEnd(choice.chosen);
    else draft.closeDialog();
  };
  return (
    <Dialog title="Matches in the authority files" size="full" onClose={() => draft.closeDialog()}>
      <div className="review">
        <p className="quiet">
          A match was found for {choice.total.toLocaleString('en')} of {countOf(total, 'access point')}. Nothing is
          changed until you apply it. Uncheck what should stay as it is.
          {choice.total < total && ' The others come next.'}
        </p>
        <PlaceList review={review} choice={choice} isHeaded />
      </div>
      <footer>
        <button className="button" onClick={() => onEnd(0)}>
          Apply none
        </button>
        <button className="button is-primary" disabled={!choice.chosen} onClick={() => void apply()}>
          {applyLabel(choice)}
        </button>
      </footer>
    </Dialog>
  );
}

function Pass(): ReactNode {
  const draft = useDraft();
  const doc = useEditor(({ state }) => state.doc);
  const profile = useEditor((editor) => editor.profile);
  const { result: survey, share } = useWork(useMemo(() => surveying(doc, profile), [doc, profile]));
  const [start, setStart] = useState<{ survey: Survey; questions: readonly Question[] }>();
  const [verdicts, setVerdicts] = useState<Verdicts>();
  const [applied, setApplied] = useState<number>();
  const review = useMemo(
    () => start && verdicts && reviewOfMatches(start.survey, verdicts, profile),
    [start, verdicts, profile],
  );
  const leftovers = useMemo(() => survey && verdicts && leftoversOf(survey, verdicts), [survey, verdicts]);
  if (!start)
    return <Start survey={survey} share={share} onStart={(questions) => survey && setStart({ survey, questions })} />;
  if (!review) return <Asking questions={start.questions} onEnd={setVerdicts} />;
  if (review.groups.length && applied === undefined) {
    const total = start.survey.points.length;
    const onEnd = (count: number): void => (count === total ? draft.closeDialog() : setApplied(count));
    return <Proposals review={review} total={total} onEnd={onEnd} />;
  }
  return <Leftovers doc={doc} leftovers={leftovers} applied={applied} />;
}

/** One pass over all access points: what will be sent, the asking, the matches, and then what is left. */
export default function PassDialog(): ReactNode {
  const draft = useDraft();
  return useLookUps(({ isOn }) => isOn) ? <Pass /> : <Consent onClose={() => draft.closeDialog()} />;
}
