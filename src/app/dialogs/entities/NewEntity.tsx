import { useState, type ReactNode } from 'react';
import { entityFileFor, markupIn, withNewEntity } from '../../../xml/new-entities.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { useDraft } from '../../draft/context.ts';

/** The form for a new shared text. What is selected in the finding aid is its text to begin with. */
export function NewEntity({ onDone }: { readonly onDone: () => void }): ReactNode {
  const draft = useDraft();
  const [selected] = useState(() => markupIn(draft.doc, draft.state.selection));
  const [name, setName] = useState('');
  const [text, setText] = useState(selected);
  const [isInFile, setInFile] = useState(false);
  const [fault, setFault] = useState('');
  const create = (isUsed: boolean): void => {
    const entity = { name: name.trim(), text, isInFile };
    const doc = withNewEntity(draft.doc, entity, isUsed ? draft.state.selection : undefined);
    if (doc instanceof Refusal) return setFault(doc.message);
    const advice = isInFile ? ` Download its file, and save it as ${entityFileFor(entity.name)}.` : '';
    draft.replaceDocument(doc, `“${entity.name}” is now a shared text.${advice}`, false);
    onDone();
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        create(true);
      }}
    >
      <div className="field">
        <label htmlFor="new-entity-name">Name</label>
        <input
          id="new-entity-name"
          className="input"
          autoFocus
          spellCheck={false}
          placeholder="Such as address or copyright"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </div>
      <div className="field">
        <label htmlFor="new-entity-text">Text</label>
        <textarea
          id="new-entity-text"
          className="input"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <fieldset className="options">
        <legend>Where should it be kept?</legend>
        <label>
          <input type="radio" name="kept" checked={!isInFile} onChange={() => setInFile(false)} />
          <span>In this finding aid</span>
        </label>
        <label>
          <input type="radio" name="kept" checked={isInFile} onChange={() => setInFile(true)} />
          <span>In a file of its own, which other finding aids can use too</span>
        </label>
      </fieldset>
      {fault && (
        <p role="alert" className="fault">
          {fault}
        </p>
      )}
      <footer>
        <button type="button" className="button" onClick={onDone}>
          Cancel
        </button>
        {/* The text of a file is kept only while the finding aid uses it. */}
        {!isInFile && (
          <button type="button" className="button" onClick={() => create(false)}>
            Create without inserting
          </button>
        )}
        <button className="button is-primary">
          {selected ? 'Create in place of the selection' : 'Create and insert'}
        </button>
      </footer>
    </form>
  );
}
