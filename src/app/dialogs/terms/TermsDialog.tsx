import { BookOpenCheck, Plus, Trash2 } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { whatWasSetAside } from '../../../authorities/retyping.ts';
import { titleOf } from '../../../description/captions.ts';
import { childNamed, plainText } from '../../../document/describe.ts';
import { removeNode } from '../../../document/edits/arranging.ts';
import { setAttribute } from '../../../document/edits/attributes.ts';
import { alone } from '../../../document/edits/edit.ts';
import { fieldText, setFieldText } from '../../../document/edits/fields.ts';
import { KEEP_SCROLL } from '../../../document/edits/marks.ts';
import { setRoot } from '../../../document/edits/rebuild.ts';
import { rewritten } from '../../../document/edits/rewriting.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import {
  attribute,
  createElement,
  isComponent,
  nameOf,
  nodeAt,
  type Placed,
  promptOf,
  ruleOf,
} from '../../../document/element.ts';
import { textAt } from '../../../document/selector.ts';
import { plainName } from '../../../ead/element-names.ts';
import { suggestedTerms, termsOf, withItsGroups, withTerm } from '../../../validation/profile/terms.ts';
import { currentUnit } from '../../commands/navigation.ts';
import { KEEP_NUMBER, restoreNumber } from '../../commands/retyped-terms.ts';
import { performTyping } from '../../commands/typing.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { useLookUps } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Consent } from '../look-up/Consent.tsx';
import { NewTerm, type NewTermProps } from './NewTerm.tsx';
import './terms.css';

const NewTermSearch = lazy(() => import('./NewTermSearch.tsx'));
const LookUpDialog = lazy(() => import('../look-up/LookUpDialog.tsx'));

const ATTRIBUTES = { source: 'Source', role: 'Role', authfilenumber: 'Authority number' };
const USUAL: Readonly<Record<string, string>> = {
  source: 'lcsh lcnaf lcgft aat tgn fast viaf local',
  role: 'subject creator contributor collector correspondent photographer',
};
const MOST_SUGGESTED = 16;

/** Removes a term, and the groups that it leaves without any. */
function remove(draft: Draft, pos: number): void {
  draft.perform(alone((tr) => removeNode(withItsGroups(tr.doc.resolve(pos)))(tr)));
}

function Term({ node, pos, onLookUp }: Placed & { onLookUp: () => void }): ReactNode {
  const draft = useDraft();
  const [finding] = useEditor((editor) => editor.findings).at(pos);
  const name = fieldText(node) || 'the empty term';
  const setAside = whatWasSetAside(node);
  return (
    <div className="term">
      <small>{plainName(nameOf(node))}</small>
      <input
        className="input"
        dir="auto"
        aria-label={plainName(nameOf(node))}
        placeholder={promptOf(node)}
        value={fieldText(node)}
        onChange={({ target }) =>
          performTyping(draft, setFieldText(pos, target.value, target.selectionStart ?? undefined))
        }
      />
      {Object.entries(ATTRIBUTES).map(([key, label]) =>
        ruleOf(node)?.attributes.dtd.has(key) && !(key === 'role' && nameOf(node) === 'title') ? (
          <input
            key={key}
            className="input"
            aria-label={`${label} of ${name}`}
            list={`terms-${key}`}
            spellCheck={false}
            value={attribute(node, key) ?? ''}
            onChange={({ target }) => performTyping(draft, setAttribute(pos, key, target.value || undefined))}
          />
        ) : (
          <span key={key} />
        ),
      )}
      <button className="tool" aria-label={`Look up ${name}`} title="Look up" onClick={onLookUp}>
        <BookOpenCheck aria-hidden />
      </button>
      <button className="tool" aria-label={`Remove ${name}`} onClick={() => remove(draft, pos)}>
        <Trash2 aria-hidden />
      </button>
      {setAside && (
        <small className="severity is-warning" role="status">
          {setAside}{' '}
          <button className="link" onClick={() => restoreNumber(draft, pos)}>
            {KEEP_NUMBER}
          </button>
        </small>
      )}
      {finding && <small className={`severity is-${finding.severity}`}>{finding.message}</small>}
    </div>
  );
}

export default function TermsDialog(): ReactNode {
  const draft = useDraft();
  const [pos] = useState(() => currentUnit(draft).pos);
  const doc = useEditor(({ state }) => state.doc);
  const [kind, setKind] = useState('subject');
  const [text, setText] = useState('');
  const isOn = useLookUps((lookUps) => lookUps.isOn);
  const [isAsking, setAsking] = useState(false);
  const [lookedUp, setLookedUp] = useState<number>();
  if (isOn && isAsking) setAsking(false);
  const node = nodeAt(doc, pos);
  const terms = termsOf({ node, pos });
  const profile = useEditor((editor) => editor.profile);
  const suggested = useMemo(() => {
    const barred =
      !isComponent(node) && [...profile.rules.values()].some(({ check }) => check === 'creator-not-in-terms');
    const creator = barred ? textAt({ node, pos }, 'did/origination/persname|famname|corpname') : undefined;
    return suggestedTerms({ node, pos })
      .filter((term) => plainText(term) !== creator)
      .slice(0, MOST_SUGGESTED);
  }, [node, pos, profile]);
  const add = (term: Node): unknown =>
    draft.perform(
      alone((tr) =>
        setRoot(
          KEEP_SCROLL.set(tr, true),
          rewritten(tr.doc.child(0), [{ pos, change: (unit) => withTerm(unit, term, profile) }]),
        ),
      ),
    );
  const addNew = (term: Node): void => {
    add(term);
    setText('');
  };
  const onAdd = (): void => addNew(createElement(kind, toLineText(text.trim())));
  const newTerm: NewTermProps = { text, kind, onText: setText, onKind: setKind, onAdd };
  const copyOf = (tagged: Node): Node => {
    const attributes = Object.fromEntries(
      ['source', 'rules', 'authfilenumber'].flatMap((key) =>
        attribute(tagged, key) ? [[key, attribute(tagged, key)!]] : [],
      ),
    );
    return createElement(nameOf(tagged), attribute(tagged, 'normal') ?? plainText(tagged), { attributes });
  };
  const headingAt = (at: number | undefined): string =>
    at === undefined ? '' : plainText(childNamed(doc.resolve(at).parent, 'head'));
  return (
    <>
      <Dialog title={`Access points of ${titleOf(node)}`} size="wide" onClose={() => draft.closeDialog()}>
        {isOn ? (
          <Suspense fallback={<NewTerm {...newTerm} />}>
            <NewTermSearch {...newTerm} pos={pos} onChoose={addNew} />
          </Suspense>
        ) : (
          <NewTerm {...newTerm} />
        )}
        {suggested.length > 0 && (
          <div className="row" role="group" aria-label="Tagged in the text">
            <small>Tagged in the text:</small>
            {suggested.map((tagged, index) => (
              <button key={index} className="chip" onClick={() => add(copyOf(tagged))}>
                <Plus aria-hidden /> {plainText(tagged)}
              </button>
            ))}
          </div>
        )}
        <div className="terms">
          {terms.length > 0 && (
            <div className="term quiet" aria-hidden>
              {['Kind', 'Term', ...Object.values(ATTRIBUTES)].map((label) => (
                <span key={label}>{label}</span>
              ))}
            </div>
          )}
          {terms.map((term, index) => (
            <div key={index}>
              {headingAt(term.pos) !== headingAt(terms[index - 1]?.pos) && headingAt(term.pos) && (
                <h3>{headingAt(term.pos)}</h3>
              )}
              <Term {...term} onLookUp={() => setLookedUp(term.pos)} />
            </div>
          ))}
        </div>
        {Object.entries(USUAL).map(([key, values]) => (
          <datalist key={key} id={`terms-${key}`}>
            {values.split(' ').map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        ))}
        <footer>
          <button
            className="button at-start"
            onClick={() => (isOn ? draft.showDialog({ name: 'look-ups' }) : setAsking(true))}
          >
            <BookOpenCheck aria-hidden /> {isOn ? 'Look up all…' : 'Search authority files…'}
          </button>
          <button className="button is-primary" onClick={() => draft.closeDialog()}>
            Done
          </button>
        </footer>
      </Dialog>
      {isAsking && <Consent onClose={() => setAsking(false)} />}
      <Suspense>
        {lookedUp !== undefined && <LookUpDialog pos={lookedUp} onClose={() => setLookedUp(undefined)} />}
      </Suspense>
    </>
  );
}
