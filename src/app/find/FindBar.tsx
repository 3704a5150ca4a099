import { CaseSensitive, ChevronDown, ChevronUp, WholeWord, X } from 'lucide-react';
import { TextSelection } from 'prosemirror-state';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { findingAll, replacingAll, type Match, type Search } from '../../cleanup/replacing.ts';
import { isDateElement, withDateFollowed } from '../../document/dating.ts';
import { KEEP_SCROLL } from '../../document/edits/marks.ts';
import { plainName } from '../../ead/element-names.ts';
import { countOf } from '../../ead/wording.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { bringIntoView } from '../actions/navigation.ts';
import { ProgressBar } from '../controls/ProgressBar.tsx';
import { useWork } from '../controls/use-work.ts';
import { whereIs } from '../problems/places.ts';
import { perform, replaceDocument, useDraft, workOnDraft } from '../stores/draft.ts';
import { focusText, useScreen } from '../stores/screen.ts';
import './find.css';

const KINDS =
  'unittitle unitdate unitid container physdesc persname corpname geogname subject scopecontent bioghist accessrestrict controlaccess head'.split(
    ' ',
  );

function show({ from, to, line }: Match): void {
  perform((tr) => void KEEP_SCROLL.set(tr.setSelection(TextSelection.create(tr.doc, from, to)), true));
  bringIntoView();
  useScreen.getState().text?.revealNode(line, 'center');
}

async function replace(matches: readonly Match[], text: string): Promise<void> {
  if (!matches.length) return;
  const { dates } = useDraft.getState().profile;
  const changed = await workOnDraft('Replacing', (doc) =>
    replacingAll(doc, matches, text, (now, before) =>
      isDateElement(now) ? withDateFollowed(now, before, dates) : now,
    ),
  );
  if (changed) replaceDocument(changed, `Replaced in ${countOf(matches.length, 'place')}.`);
}

function close(): void {
  useScreen.setState({ finding: false });
  focusText();
}

export function FindBar(): ReactNode {
  const [search, setSearch] = useState<Search>({ text: '' });
  const [replacement, setReplacement] = useState('');
  const { doc, selection } = useDraft((draft) => draft.state);
  const { result: matches, share } = useWork(useMemo(() => findingAll(doc, search), [doc, search]));
  const isSelected = ({ from, to }: Match): boolean => from === selection.from && to === selection.to;
  const current = matches?.findIndex(isSelected) ?? -1;
  /** The matches in the draft as it is by now. */
  const found = async (): Promise<readonly Match[]> =>
    (useDraft.getState().state.doc === doc && matches) ||
    ((await workOnDraft('Searching', (now) => findingAll(now, search))) ?? []);
  const step = async (
    direction: -1 | 1,
    past: number = direction > 0 ? selection.to : selection.from,
  ): Promise<void> => {
    const all = await found();
    const next =
      direction > 0
        ? (all.find(({ from }) => from >= past) ?? all[0])
        : (all.findLast(({ from }) => from < past) ?? all.at(-1));
    if (next) show(next);
  };
  const replaceOne = async (): Promise<void> => {
    const match = (await found()).find(isSelected);
    if (match) await replace([match], replacement);
    await step(1, match ? match.from + replacement.length : selection.from);
  };
  const replaceAll = async (): Promise<void> => replace(await found(), replacement);
  const onEnter = (run: (event: KeyboardEvent) => Promise<void>) => (event: KeyboardEvent) =>
    event.key === 'Enter' && (event.preventDefault(), void run(event));
  const toggle = (key: 'matchCase' | 'wholeWords') => (): void => setSearch({ ...search, [key]: !search[key] });
  return (
    <div
      className="find-bar"
      role="search"
      aria-label="Find and replace"
      onKeyDown={({ key }) => key === 'Escape' && close()}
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
      <ActionButton
        action={{ label: 'Match case', icon: CaseSensitive, run: toggle('matchCase') }}
        pressed={!!search.matchCase}
      />
      <ActionButton
        action={{ label: 'Whole words', icon: WholeWord, run: toggle('wholeWords') }}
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
      <ActionButton action={{ label: 'Previous', icon: ChevronUp, run: () => void step(-1) }} />
      <ActionButton action={{ label: 'Next', icon: ChevronDown, run: () => void step(1) }} />
      <span role="status" className="quiet">
        {!matches && <ProgressBar label="Searching" share={share} />}
        {search.text &&
          matches &&
          (current < 0
            ? `${matches.length.toLocaleString('en')} found`
            : `${current + 1} of ${matches.length.toLocaleString('en')}, in ${whereIs(doc, matches[current]!.line)}`)}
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
      <ActionButton action={{ label: 'Close the search', icon: X, run: close }} />
    </div>
  );
}
