import { CaseSensitive, ChevronDown, ChevronUp, WholeWord, X } from 'lucide-react';
import { TextSelection } from 'prosemirror-state';
import { useDeferredValue, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { findAll, withReplaced, type Match, type Search } from '../../cleanup/replacing.ts';
import { isDateElement, withDateFollowed } from '../../document/dating.ts';
import { plainName } from '../../ead/element-names.ts';
import { countOf } from '../../ead/wording.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { whereIs } from '../problems/places.ts';
import { perform, replaceDocument, useDraft } from '../stores/draft.ts';
import { focusText, useScreen } from '../stores/screen.ts';
import './find.css';

const KINDS =
  'unittitle unitdate unitid container physdesc persname corpname geogname subject scopecontent bioghist accessrestrict controlaccess head'.split(
    ' ',
  );

function show({ from, to, line }: Match): void {
  perform((tr) => void tr.setSelection(TextSelection.create(tr.doc, from, to)).setMeta('keepScroll', true));
  useScreen.getState().text?.revealNode(line, 'center');
}

function close(): void {
  useScreen.setState({ finding: false });
  focusText();
}

export function FindBar(): ReactNode {
  const [search, setSearch] = useState<Search>({ text: '' });
  const [replacement, setReplacement] = useState('');
  const { doc, selection } = useDraft((draft) => draft.state);
  const [settledDoc, settledSearch] = [useDeferredValue(doc), useDeferredValue(search)];
  const matches = useMemo(() => findAll(settledDoc, settledSearch), [settledDoc, settledSearch]);
  const current = matches.findIndex(({ from, to }) => from === selection.from && to === selection.to);
  const fresh = (): Match[] => findAll(useDraft.getState().state.doc, search);
  const step = (direction: -1 | 1, past: number = direction > 0 ? selection.to : selection.from): void => {
    const all = fresh();
    const next =
      direction > 0
        ? (all.find(({ from }) => from >= past) ?? all[0])
        : (all.findLast(({ from }) => from < past) ?? all.at(-1));
    if (next) show(next);
  };
  const replace = (chosen: readonly Match[]): void => {
    const { dates } = useDraft.getState().profile;
    const changed = withReplaced(doc, chosen, replacement, (now, before) =>
      isDateElement(now) ? withDateFollowed(now, before, dates) : now,
    );
    if (chosen.length) replaceDocument(changed, `Replaced in ${countOf(chosen.length, 'place')}.`);
  };
  const replaceOne = (): void => {
    const match = fresh().find(({ from, to }) => from === selection.from && to === selection.to);
    if (match) replace([match]);
    step(1, match ? match.from + replacement.length : selection.from);
  };
  const onEnter = (run: (event: KeyboardEvent) => void) => (event: KeyboardEvent) =>
    event.key === 'Enter' && (event.preventDefault(), run(event));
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
        data-own-keys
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
      <ActionButton action={{ label: 'Previous', icon: ChevronUp, run: () => step(-1) }} />
      <ActionButton action={{ label: 'Next', icon: ChevronDown, run: () => step(1) }} />
      <span role="status" className="quiet">
        {search.text &&
          (current < 0
            ? `${matches.length.toLocaleString('en')} found`
            : `${current + 1} of ${matches.length.toLocaleString('en')}, in ${whereIs(settledDoc, matches[current]!.line)}`)}
      </span>
      <input
        className="input"
        aria-label="Replace with"
        placeholder="Replace with"
        data-own-keys
        value={replacement}
        onChange={({ target }) => setReplacement(target.value)}
        onKeyDown={onEnter(replaceOne)}
      />
      <button className="button" disabled={!matches.length} onClick={replaceOne}>
        Replace
      </button>
      <button className="button" disabled={!matches.length} onClick={() => replace(fresh())}>
        Replace all
      </button>
      <ActionButton action={{ label: 'Close the search', icon: X, run: close }} />
    </div>
  );
}
