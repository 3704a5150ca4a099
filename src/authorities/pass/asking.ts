import { either } from '../../ead/wording.ts';
import type { Answer, Client, Failure } from '../client.ts';
import { wordingOf } from '../heading.ts';
import type { Query } from '../services/service.ts';
import { VOCABULARIES, type Vocabulary } from '../vocabularies.ts';
import type { Question } from './access-points.ts';
import { judge, type Verdict } from './matching.ts';

/** The rest between one answer and the next request. */
export const REST_MS = 1000;
/** After this many failures in a row, a vocabulary is left alone for the rest of the pass. */
const MOST_FAILURES = 2;

interface Asking {
  readonly client: Client;
  readonly signal: AbortSignal;
  /** Waits between two requests. */
  readonly rest: () => Promise<void>;
  /** Gets the verdict on each question as it comes. */
  readonly onVerdict: (question: Question, verdict: Verdict) => void;
}

function nothingFound({ vocabularies, words }: Question): Verdict {
  const names = either(vocabularies.map((vocabulary) => VOCABULARIES[vocabulary].name));
  const reason = wordingOf(words).subdivisions.length
    ? `No record with all these subdivisions was found in ${names}. The heading may still be right.`
    : `It was not found in ${names}.`;
  return { is: 'none', reason };
}

/** Asks about each question in turn, one request at a time, until all are answered or `signal` stops it. */
export async function askAll(
  questions: readonly Question[],
  { client, signal, rest, onVerdict }: Asking,
): Promise<void> {
  const failures = new Map<Vocabulary, Failure[]>();
  let hasSent = false;

  async function askGently(query: Query): Promise<Answer | undefined> {
    const earlier = failures.get(query.vocabulary) ?? [];
    if (!client.wouldSend(query)) return client.ask(query, signal);
    const isGivenUp = earlier.length >= MOST_FAILURES || earlier.some(({ failure }) => /busy|offline/.test(failure));
    if (isGivenUp) return earlier.at(-1);
    if (hasSent) await rest();
    hasSent = true;
    const answer = await client.ask(query, signal);
    failures.set(query.vocabulary, answer && 'failure' in answer ? [...earlier, answer] : []);
    return answer;
  }

  async function verdictOn(question: Question): Promise<Verdict | undefined> {
    const { words, element } = question;
    for (const vocabulary of question.vocabularies) {
      const answer = await askGently({ vocabulary, words, element, isStart: true });
      if (!answer) return undefined;
      // The next vocabulary is no stand-in for one that might have had the heading.
      if ('failure' in answer) return { is: 'failed', reason: answer.message };
      const verdict = judge(question, answer);
      if (verdict) return verdict;
    }
    return nothingFound(question);
  }

  for (const question of questions) {
    const verdict = await verdictOn(question);
    if (!verdict || signal.aborted) return;
    onVerdict(question, verdict);
  }
}
