import type { Node } from 'prosemirror-model';
import { FindingIndex } from '../../validation/finding-index.ts';
import type { Validator } from '../../validation/validator.ts';
import { notify, useScreen } from './screen.ts';
import { advance, inSlices } from './work.ts';

/** A check that takes longer goes on behind the user's work. */
const AT_ONCE_MS = 60;

let behind: AbortController | undefined;

/** The findings of `doc`. If they take a while, there are none for now, and `later` gets them. */
export function findingsFor(doc: Node, validator: Validator, later: (findings: FindingIndex) => void): FindingIndex {
  const work = validator.checking(doc);
  const step = advance(work, behind ? 0 : AT_ONCE_MS);
  behind?.abort();
  behind = undefined;
  if (step.done) {
    if (useScreen.getState().checking !== null) useScreen.setState({ checking: null });
    return step.value;
  }
  const { signal } = (behind = new AbortController());
  useScreen.setState(({ checking }) => ({ checking: checking ?? 0 }));
  const finish = async (): Promise<void> => {
    const findings = await inSlices(work, { signal, onProgress: (checking) => useScreen.setState({ checking }) });
    if (!findings || signal.aborted) return;
    behind = undefined;
    later(findings);
    useScreen.setState({ checking: null });
  };
  // The panel goes on saying that the check has not ended, since "no problems" would be untrue.
  const fail = ({ message }: Error): void => {
    if (!signal.aborted) behind = undefined;
    notify(`The check could not be finished: ${message}`);
  };
  // The edit is drawn first.
  setTimeout(() => void finish().catch(fail), AT_ONCE_MS);
  return FindingIndex.EMPTY;
}

/** Resolves when no check is going on behind, or after `ms` at the latest. */
export function afterChecking(ms: number): Promise<void> {
  if (!behind) return Promise.resolve();
  return new Promise((resume) => {
    const end = (): void => (clearTimeout(timer), unsubscribe(), resume());
    const timer = setTimeout(end, ms);
    const unsubscribe = useScreen.subscribe(({ checking }) => checking === null && end());
  });
}
