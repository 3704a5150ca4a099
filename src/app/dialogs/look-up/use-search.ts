import { type InputHTMLAttributes, type KeyboardEvent, useEffect, useId, useMemo, useState } from 'react';
import { obstacleTo } from '../../../authorities/choosing.ts';
import type { Answer } from '../../../authorities/client.ts';
import type { Heading } from '../../../authorities/heading.ts';
import { search, suggestedFor } from '../../../authorities/searching.ts';
import type { Target } from '../../../authorities/target.ts';
import type { Vocabulary } from '../../../authorities/vocabularies.ts';
import { nameOf } from '../../../document/element.ts';
import { squeezed } from '../../../ead/wording.ts';
import { useDraft } from '../../draft/context.ts';
import { client } from './connection.ts';

const PAUSE_MS = 400;
const FEWEST_CHARACTERS = 2;
/** How many hits each vocabulary shows while several are searched. */
const FIRST_HITS = 4;

/** What one vocabulary shows. */
export interface Section {
  readonly vocabulary: Vocabulary;
  /** Undefined while it is awaited. */
  readonly answer: Answer | undefined;
  readonly shown: readonly Heading[];
}

export interface Search {
  readonly words: string;
  readonly target: Target;
  /** `withheld`: the words are for staff, and the user has not asked to send them. */
  readonly stage: 'empty' | 'withheld' | 'searching' | 'done';
  readonly sections: readonly Section[];
  /** The one vocabulary that the user has picked in place of the suggested ones. */
  readonly only: Vocabulary | undefined;
  readonly setOnly: (vocabulary: Vocabulary | undefined) => void;
  /** Sends words that were withheld, or asks again after a failure. */
  readonly send: () => void;
  readonly marked: Heading | undefined;
  readonly mark: (heading: Heading) => void;
  readonly listId: string;
  readonly idOf: (heading: Heading) => string;
  /** What makes an input the field of this search. */
  readonly field: InputHTMLAttributes<HTMLInputElement>;
}

type Answers = Partial<Record<Vocabulary, Answer>>;

/** A search that is to be sent. Answers belong to this very object, so those to an older one are never shown. */
interface Request {
  readonly words: string;
  readonly element: string;
  readonly vocabularies: readonly Vocabulary[];
}

function useAnswers(request: Request | undefined): Answers {
  const draft = useDraft();
  const [state, setState] = useState<{ request: Request; answers: Answers }>();
  useEffect(() => {
    if (!request) return;
    const stale = new AbortController();
    const signal = AbortSignal.any([stale.signal, draft.signal]);
    const ask = async (vocabulary: Vocabulary): Promise<void> => {
      const answer = await search(client, { vocabulary, words: request.words, element: request.element }, signal);
      if (!answer || signal.aborted) return;
      setState((old) => ({ request, answers: { ...(old?.request === request && old.answers), [vocabulary]: answer } }));
    };
    const timer = setTimeout(() => request.vocabularies.forEach((vocabulary) => void ask(vocabulary)), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [draft, request]);
  return state && state.request === request ? state.answers : {};
}

/** Searches for `typed` when typing pauses. The arrow keys mark a hit, and Enter gives it to `onChoose`. */
export function useSearch(typed: string, target: Target, onChoose: (heading: Heading) => void): Search {
  const listId = useId();
  const words = squeezed(typed);
  const element = nameOf(target.term);
  const [only, setOnly] = useState<Vocabulary>();
  const [released, setReleased] = useState<{ words: string }>();
  const [mark, setMark] = useState<{ words: string; address: string }>();
  // The consent to send staff-only words ends when they change, even if the same words are typed again later.
  if (released && released.words !== words) setReleased(undefined);
  const isEmpty = words.length < FEWEST_CHARACTERS;
  const isWithheld = target.isForStaff && released?.words !== words;
  const request = useMemo(() => {
    const vocabularies = only ? [only] : suggestedFor(element);
    return isEmpty || isWithheld ? undefined : { words, element, vocabularies, released };
  }, [words, element, only, isEmpty, isWithheld, released]);
  const answers = useAnswers(request);

  const sections = (request?.vocabularies ?? []).map((vocabulary): Section => {
    const answer = answers[vocabulary];
    const headings = answer && 'headings' in answer ? answer.headings : [];
    return { vocabulary, answer, shown: only ? headings : headings.slice(0, FIRST_HITS) };
  });
  const hits = sections.flatMap(({ shown }) => shown);
  const marked = mark?.words === words ? hits.find(({ address }) => address === mark.address) : undefined;
  const idOf = (heading: Heading): string => `${listId}-${hits.indexOf(heading)}`;
  const markHit = (heading: Heading | undefined): void => setMark(heading && { words, address: heading.address });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const index = marked ? hits.indexOf(marked) : -1;
    // Past either end, no hit is marked, and Enter is the field's own again.
    if (event.key === 'ArrowDown') markHit(hits[index + 1]);
    else if (event.key === 'ArrowUp') markHit(marked ? hits[index - 1] : hits.at(-1));
    else if (event.key !== 'Enter' || !marked) return;
    else if (!obstacleTo(target, marked)) onChoose(marked);
    event.preventDefault();
  };
  const isDone = sections.every(({ answer }) => answer);
  return {
    words,
    target,
    stage: isEmpty ? 'empty' : isWithheld ? 'withheld' : isDone ? 'done' : 'searching',
    sections,
    only,
    setOnly,
    send: () => setReleased({ words }),
    marked,
    mark: markHit,
    listId,
    idOf,
    field: {
      role: 'combobox',
      autoComplete: 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': hits.length > 0,
      'aria-controls': hits.length ? listId : undefined,
      'aria-activedescendant': marked && idOf(marked),
      onKeyDown,
    },
  };
}
