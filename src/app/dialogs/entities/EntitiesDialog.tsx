import { useMemo, useState, type ReactNode } from 'react';
import { fileOf, type EntityDeclaration } from '../../../document/file-facts.ts';
import { countOf } from '../../../ead/wording.ts';
import { entityUses, withEntityValue, withEntityWrittenOut } from '../../../xml/entity-edits.ts';
import { baseNameOf } from '../../../xml/entity-files.ts';
import { withEntityAt } from '../../../xml/new-entities.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { supplyFiles } from '../../commands/files/entity-files.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';
import { NewEntity } from './NewEntity.tsx';

interface EntityProps extends EntityDeclaration {
  readonly name: string;
  /** Its text or its address. Undefined while its file is not at hand. */
  readonly value: string | undefined;
  readonly uses: number;
}

function Entity({ name, systemId, notation, value, uses }: EntityProps): ReactNode {
  const draft = useDraft();
  const [typed, setTyped] = useState(value);
  const [fault, setFault] = useState('');
  const inFile = systemId !== undefined && !notation;
  const save = (): void => {
    const doc = withEntityValue(draft.doc, name, typed ?? '');
    if (doc instanceof Refusal) setFault(doc.message);
    else
      draft.replaceDocument(
        doc,
        inFile
          ? `“${name}” is changed here. Download its file, and put that in place of the old one.`
          : `“${name}” is changed wherever it is used.`,
      );
  };
  const insert = (): void => {
    const doc = withEntityAt(draft.doc, name, draft.state.selection);
    if (doc instanceof Refusal) return setFault(doc.message);
    draft.replaceDocument(doc, `“${name}” is inserted.`, false);
    draft.showDialog(null);
  };
  return (
    <section className="field" aria-label={name}>
      <label htmlFor={`entity-${name}`}>
        {name}{' '}
        <span className="quiet">
          · {notation ? `the address of a linked file (${notation})` : inFile ? `text in the file ${systemId}` : 'text'}{' '}
          · {uses ? `used ${countOf(uses, 'time')}` : 'not used'}
        </span>
      </label>
      {value !== undefined && (
        <textarea
          id={`entity-${name}`}
          className="input"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {fault && (
        <p role="alert" className="fault">
          {fault}
        </p>
      )}
      <div className="row">
        {typed !== value && (
          <button className="button is-primary" onClick={save}>
            Keep the change
          </button>
        )}
        {!notation && typed === value && (
          <button className="tool" onClick={insert}>
            Insert at the cursor
          </button>
        )}
        {inFile && uses > 0 && (
          <button
            className={value === undefined ? 'button' : 'tool'}
            onClick={() => supplyFiles(draft, [systemId], setFault)}
          >
            Choose its file…
          </button>
        )}
        {inFile && value !== undefined && (
          <button
            className="tool"
            title="An edit of this text is kept only in its own file"
            onClick={() => download(value.replace(/^<\?xml\s[^>]*\?>/, ''), baseNameOf(systemId), 'application/xml')}
          >
            Download its file
          </button>
        )}
        {!notation && value !== undefined && uses > 0 && (
          <button
            className="tool"
            onClick={() =>
              draft.replaceDocument(withEntityWrittenOut(draft.doc, name), `“${name}” is now ordinary text.`)
            }
          >
            Write it out
          </button>
        )}
      </div>
    </section>
  );
}

export default function EntitiesDialog(): ReactNode {
  const draft = useDraft();
  const doc = useEditor(({ state }) => state.doc);
  const uses = useMemo(() => entityUses(doc), [doc]);
  const [isCreating, setCreating] = useState(false);
  const { doctype } = fileOf(doc);
  const entities = [...(doctype?.entities ?? [])].filter(
    ([name, { text }]) => uses.has(name) || (text?.length ?? Infinity) > 2,
  );
  if (isCreating)
    return (
      <Dialog title="New shared text" size="wide" onClose={() => draft.showDialog(null)}>
        <NewEntity onDone={() => setCreating(false)} />
      </Dialog>
    );
  return (
    <Dialog title="Shared texts" size="wide" onClose={() => draft.showDialog(null)}>
      <p className="quiet">
        {entities.length
          ? 'Each is defined once, as an entity, and shown wherever it is used. Written out, it becomes ordinary text.'
          : 'This finding aid defines no shared texts (entities).'}
      </p>
      <div className="report">
        {entities.map(([name, entity]) => {
          const value = entity.notation ? entity.systemId : (entity.text ?? doctype?.files.get(entity.systemId ?? ''));
          return <Entity key={`${name} ${value}`} {...entity} name={name} value={value} uses={uses.get(name) ?? 0} />;
        })}
      </div>
      <footer>
        <button className="button" onClick={() => setCreating(true)}>
          New shared text…
        </button>
        <button className="button is-primary" onClick={() => draft.showDialog(null)}>
          Close
        </button>
      </footer>
    </Dialog>
  );
}
