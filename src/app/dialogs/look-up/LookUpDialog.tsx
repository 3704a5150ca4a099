import { type ReactNode, useState } from 'react';
import { type Chosen, chooseHeading, obstacleTo, ownSubdivisions, withHeading } from '../../../authorities/choosing.ts';
import { type Heading, headingIn, wordingOf } from '../../../authorities/heading.ts';
import { type Target, targetAt } from '../../../authorities/target.ts';
import { takesSubdivisions, VOCABULARIES } from '../../../authorities/vocabularies.ts';
import { beforeAndAfter } from '../../../cleanup/sketch.ts';
import { plainText, valueIn } from '../../../document/describe.ts';
import { alone } from '../../../document/edits/edit.ts';
import { KEEP_SCROLL } from '../../../document/edits/marks.ts';
import { addNotice } from '../../../document/edits/notice.ts';
import { Difference } from '../../commands/controls/PlaceList.tsx';
import { useDraft } from '../../draft/context.ts';
import { useLookUps } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Consent, TurnOff } from './Consent.tsx';
import { Hits } from './Hits.tsx';
import { useSearch } from './use-search.ts';

interface LookUpProps {
  readonly pos: number;
  readonly onClose: () => void;
}

function Change({ target, chosen }: { target: Target; chosen: Chosen }): ReactNode {
  const pieces = beforeAndAfter({ before: target.term, after: [withHeading(target, chosen)] });
  if (!pieces.some(([kind]) => kind)) return <p className="quiet">It has this heading already.</p>;
  return (
    <>
      <div className="difference look-up-sides" aria-hidden>
        <span>Before</span>
        <span>After</span>
      </div>
      <Difference pieces={pieces} />
    </>
  );
}

function LookUp({ pos, onClose }: LookUpProps): ReactNode {
  const draft = useDraft();
  const [doc] = useState(draft.doc);
  const [target] = useState(() => targetAt(doc, pos));
  const { term, keepsWords } = target;
  const [words, setWords] = useState(() =>
    headingIn(wordingOf((keepsWords && valueIn(term, 'normal')) || plainText(term))),
  );
  const [dropsSubdivisions, setDropsSubdivisions] = useState(false);
  const chosenWith = (heading: Heading): Chosen => ({ heading, profile: draft.profile, dropsSubdivisions });
  const choose = (heading: Heading): void => {
    draft.perform(
      alone((tr) => {
        if (tr.doc !== doc)
          return { reason: 'The finding aid has changed since the search began. Nothing was changed.' };
        addNotice(tr, `Took “${heading.label}” from ${VOCABULARIES[heading.vocabulary].name}.`);
        return chooseHeading(pos, chosenWith(heading))(KEEP_SCROLL.set(tr, true));
      }),
    );
    onClose();
  };
  const search = useSearch(words, target, choose);
  const marked = search.marked && !obstacleTo(target, search.marked) ? search.marked : undefined;
  const subdivisions = marked ? ownSubdivisions(target, marked) : [];
  return (
    <Dialog title="Look up a heading" size="wide" onClose={onClose}>
      <div className="look-up">
        <input
          {...search.field}
          className="input"
          dir="auto"
          aria-label="Search words"
          spellCheck={false}
          value={words}
          onChange={({ target: input }) => setWords(input.value)}
        />
        <Hits
          search={search}
          byHand="You can also close this and type the term by hand."
          onClick={search.mark}
          onDoubleClick={choose}
        />
        <div className="look-up-change" role="group" aria-label="What will change">
          {marked ? (
            <Change target={target} chosen={chosenWith(marked)} />
          ) : (
            <p className="quiet">
              Pick a heading, with a click or the arrow keys, to see what will change.
              {keepsWords && ' Your words stay as they are, and the heading is recorded beside them.'}
            </p>
          )}
          {marked && subdivisions.length > 0 && (
            <label className="inline-field">
              <input
                type="checkbox"
                checked={!dropsSubdivisions}
                onChange={({ target: box }) => setDropsSubdivisions(!box.checked)}
              />
              Keep “--{subdivisions.join('--')}”, and so record no{' '}
              {!takesSubdivisions(marked.vocabulary) && 'source or '}authority number
            </label>
          )}
        </div>
      </div>
      <footer>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button className="button is-primary" disabled={!marked} onClick={() => marked && choose(marked)}>
          Use this heading
        </button>
        <TurnOff onClose={onClose} />
      </footer>
    </Dialog>
  );
}

/** Searches the vocabularies for the `targetAt` a position. */
export default function LookUpDialog(props: LookUpProps): ReactNode {
  return useLookUps(({ isOn }) => isOn) ? <LookUp {...props} /> : <Consent onClose={props.onClose} />;
}
