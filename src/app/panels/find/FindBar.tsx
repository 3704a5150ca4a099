import { CaseSensitive, ChevronDown, ChevronUp, Eye, WholeWord, X } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { TextSelection } from 'prosemirror-state';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { findingAll, type Match, replacementsFor, replacingAll, type Search } from '../../../cleanup/replacing.ts';
import { reviewOfPlaces } from '../../../cleanup/review.ts';
import { isDateElement } from '../../../description/dates/dates.ts';
import { withLanguageFollowed } from '../../../description/languages.ts';
import { withDateFollowed } from '../../../description/dates/normal-dates.ts';
import { itemAt } from '../../../document/item-at.ts';
import { plainName } from '../../../ead/element-names.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { showReview } from '../../commands/fixes.ts';
import { bringIntoView } from '../../commands/navigation.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { selectQuietly } from '../../draft/editing.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { useWork } from '../../ui/work/use-work.ts';
import './find.css';

const KINDS =
  'unittitle unitdate unitid container physdesc persname corpname geogname subject scopecontent bioghist accessrestrict controlaccess head'.split(
    ' ',
  );

function show(draft: Draft, { from, to, line }: Match): void {
  draft.perform(selectQuietly((doc) => TextSelection.create(doc, from, to)));
  bringIntoView(draft);
  draft.screen.getState().text?.revealNode(line, 'center');
}

const followingText =
  ({ dates }: Profile) =>
  (now: Node, before: Node): Node =>
    isDateElement(now) ? withDateFollowed(now, before, dates) : withLanguageFollowed(now, before);

function reviewMatches(draft: Draft, matches: readonly Match[], text: string): void {
  const { doc, profile } = draft;
  const review = reviewOfPlaces('Replace all', doc, replacementsFor(matches, text), function* (lines) {
    const chosen = matches.filter(({ line }) => lines.has(line));
    return {
      doc: yield* replacingAll(doc, chosen, text, followingText(profile)),
      notice: `Replaced in ${countOf(chosen.length, 'place')}.`,
    };
  });
  showReview(draft, review);
}

async function replaceMatches(draft: Draft, matches: readonly Match[], text: string): Promise<void> {
  if (!matches.length) return;
  const changed = await draft.workOn('Replacing', (doc) =>
    replacingAll(doc, matches, text, followingText(draft.profile)),
  );
  if (changed) draft.replaceDocument(changed, `Replaced in ${countOf(matches.length, 'place')}.`, matches.length > 1);
}

function closeSearch(draft: Draft): void {
  draft.screen.setState({ finding: false });
  draft.focusText();
}

export function FindBar(): ReactNode {
  const draft = useDraft();
  const [search, setSearch] = useState<Search>({ text: '' });
  const [replacement, setReplacement] = useState('');
  const { doc, selection } = useEditor((editor) => editor.state);
  const { result: matches, share } = useWork(useMemo(() => findingAll(doc, search), [doc, search]));
  const isSelected = ({ from, to }: Match): boolean => from === selection.from && to === selection.to;
  const current = matches?.findIndex(isSelected) ?? -1;
  /** The matches in the draft as it is by now. */
  const found = async (): Promise<readonly Match[]> =>
    (draft.doc === doc && matches) || ((await draft.workOn('Searching', (now) => findingAll(now, search))) ?? []);
  const step = async (
    direction: -1 | 1,
    past: number = direction > 0 ? selection.to : selection.from,
  ): Promise<void> => {
    const all = await found();
    const next =
      direction > 0
        ? (all.find(({ from }) => from >= past) ?? all[0])
        : (all.findLast(({ from }) => from < past) ?? all.at(-1));
    if (next) show(draft, next);
  };
  const replaceOne = async (): Promise<void> => {
    const match = (await found()).find(isSelected);
    if (match) await replaceMatches(draft, [match], replacement);
    await step(1, match ? match.from + replacement.length : selection.from);
  };
  const replaceAll = async (): Promise<void> => replaceMatches(draft, await found(), replacement);
  const onEnter = (run: (event: KeyboardEvent) => Promise<void>) => (event: KeyboardEvent) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    void run(event);
  };
  const toggle = (key: 'matchCase' | 'wholeWords') => (): void => setSearch({ ...search, [key]: !search[key] });
  return (
    <div
      className="find-bar"
      role="search"
      aria-label="Find and replace"
      onKeyDown={({ key }) => key === 'Escape' && closeSearch(draft)}
    >
      <input
        className="input"
        aria-label="Find"
        placeholder="Find"
        autoFocus
        data-own-undo
        value={search.text}
        onChange={({ target }) => setSearch({ ...search, text: target.value })}
        onKeyDown={onEnter(({ shiftKey }) => step(shiftKey ? -1 : 1))}
      />
      <CommandButton
        command={{ label: 'Match case', icon: CaseSensitive, run: toggle('matchCase') }}
        pressed={!!search.matchCase}
      />
      <CommandButton
        command={{ label: 'Whole words', icon: WholeWord, run: toggle('wholeWords') }}
        pressed={!!search.wholeWords}
      />
      <select
        className="input"
        aria-label="Where"
        onChange={({ target }) => setSearch({ ...search, within: target.value || undefined })}
      >
        <option value="">Everywhere</option>
        {KINDS.map((name) => (
          <option key={name} value={name}>
            {plainName(name)}
          </option>
        ))}
      </select>
      <CommandButton command={{ label: 'Previous', icon: ChevronUp, run: () => void step(-1) }} />
      <CommandButton command={{ label: 'Next', icon: ChevronDown, run: () => void step(1) }} />
      <span role="status" className="quiet">
        {!matches && <ProgressBar label="Searching" share={share} />}
        {search.text &&
          matches &&
          (current < 0
            ? `${matches.length.toLocaleString('en')} found`
            : `${current + 1} of ${matches.length.toLocaleString('en')}, in ${whereIs(doc, itemAt(matches, current).line)}`)}
      </span>
      <input
        className="input"
        aria-label="Replace with"
        placeholder="Replace with"
        data-own-undo
        value={replacement}
        onChange={({ target }) => setReplacement(target.value)}
        onKeyDown={onEnter(replaceOne)}
      />
      <button className="button" disabled={matches?.length === 0} onClick={() => void replaceOne()}>
        Replace
      </button>
      <button className="button" disabled={matches?.length === 0} onClick={() => void replaceAll()}>
        Replace all
      </button>
      <CommandButton
        command={{
          label: 'See all the replacements first',
          icon: Eye,
          run: () => void found().then((all) => reviewMatches(draft, all, replacement)),
        }}
      />
      <CommandButton command={{ label: 'Close the search', icon: X, run: closeSearch }} />
    </div>
  );
}
