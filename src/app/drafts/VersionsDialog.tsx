import type { Node } from 'prosemirror-model';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { comparing } from '../../document/comparing.ts';
import { sharing } from '../../document/large/sharing.ts';
import { countOf } from '../../ead/wording.ts';
import { storageFault, type VersionRecord } from '../../storage/database.ts';
import { readingStored } from '../../storage/stored-text.ts';
import { AUTOMATIC_KEPT, listVersions, readVersion } from '../../storage/versions.ts';
import { Refusal } from '../../xml/refusal.ts';
import { writeBytes } from '../../xml/write.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/files.ts';
import { closeDialog } from '../controls/FormDialog.tsx';
import { ProgressBar } from '../controls/ProgressBar.tsx';
import { useWork } from '../controls/use-work.ts';
import { autosave } from '../saving/session.ts';
import { replaceDocument, useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { waitFor } from '../stores/work.ts';
import './drafts.css';
import { when } from './when.ts';

const MOST_SHOWN = 300;
const CONTEXT = 60;
const KINDS = { added: 'Added', removed: 'Removed', changed: 'Changed', moved: 'Moved' };

/** Two texts from a little before the place where they part. */
function fromDifference(before: string, after: string): [string, string] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const from = Math.max(0, same - CONTEXT);
  return [before, after].map((text) => `${from ? '…' : ''}${text.slice(from, from + CONTEXT * 4)}`.toWellFormed()) as [
    string,
    string,
  ];
}

export default function VersionsDialog(): ReactNode {
  const { id, readOnly } = useSaving();
  const now = useDraft(({ state }) => state.doc);
  const [versions, setVersions] = useState<readonly VersionRecord[]>([]);
  const [shown, setShown] = useState<{ version: VersionRecord; doc: Node; original?: Uint8Array<ArrayBuffer> }>();
  const [name, setName] = useState('');
  const [fault, setFault] = useState('');
  useEffect(() => void listVersions(id).then(setVersions, (error) => setFault(storageFault(error))), [id]);
  const { result: differences = [], share } = useWork(useMemo(() => shown && comparing(shown.doc, now), [shown, now]));
  const show = async (version: VersionRecord): Promise<void> => {
    const content = await readVersion(version).catch(() => undefined);
    const doc = content && (await waitFor('Reading that version', readingStored(content.text)));
    if (content && !doc) return;
    setFault(doc && !(doc instanceof Refusal) ? '' : 'That version is damaged, and cannot be read.');
    if (doc && !(doc instanceof Refusal)) setShown({ version, doc, original: content.original });
  };
  const keep = async (): Promise<void> => {
    await autosave()?.keep(now, 'named', name.trim());
    setName('');
    setVersions(await listVersions(id));
  };
  return (
    <Dialog title="Versions" size="full" onClose={closeDialog}>
      <div className="versions">
        <div>
          <form
            onSubmit={(event) => (event.preventDefault(), void keep().catch((error) => setFault(storageFault(error))))}
          >
            <input
              className="input"
              aria-label="Name of a new version"
              placeholder="Name the present state"
              required
              disabled={readOnly}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <button className="button" disabled={readOnly}>
              Keep this version
            </button>
          </form>
          {versions.map((version) => (
            <button
              key={version.id}
              className="version"
              aria-current={version.id === shown?.version.id}
              onClick={() => void show(version)}
            >
              {version.kind === 'automatic' ? version.label : <b>{version.label}</b>}{' '}
              <small>{when(version.made)}</small>
            </button>
          ))}
        </div>
        <div tabIndex={0} role="group" aria-label="Changes">
          <p role="status" className={fault ? 'fault' : undefined}>
            {fault ||
              (!shown ? (
                'Choose a version to see what has changed since.'
              ) : share < 1 ? (
                <ProgressBar label="Comparing" share={share} />
              ) : differences.length ? (
                `${countOf(differences.length, 'change')} since then`
              ) : (
                'No section or component has changed since then.'
              ))}
          </p>
          <ul>
            {differences.slice(0, MOST_SHOWN).map(({ kind, title, before, after }, index) => {
              const [then, later] = fromDifference(before, after);
              return (
                <li key={index}>
                  <span className="count">{KINDS[kind]}</span> <b dir="auto">{title}</b>
                  {kind === 'changed' &&
                    (before === after ? (
                      <small>Its tags or settings differ.</small>
                    ) : (
                      <>
                        <small>Then: {then}</small>
                        <small>Now: {later}</small>
                      </>
                    ))}
                </li>
              );
            })}
            {differences.length > MOST_SHOWN && (
              <li>and {(differences.length - MOST_SHOWN).toLocaleString('en')} more</li>
            )}
          </ul>
        </div>
      </div>
      <footer>
        <span className="at-start quiet">
          The first version, all named ones and the last {AUTOMATIC_KEPT} automatic ones are kept.
        </span>
        <button
          className="button"
          disabled={!shown}
          onClick={() =>
            download(shown!.original ?? writeBytes(shown!.doc), useDraft.getState().fileName, 'application/xml')
          }
        >
          Download it
        </button>
        <button className="button" onClick={closeDialog}>
          Close
        </button>
        <button
          className="button is-primary"
          disabled={!shown || readOnly}
          onClick={() => (
            replaceDocument(sharing(now, shown!.doc), `Went back to “${shown!.version.label}”.`),
            closeDialog()
          )}
        >
          Restore it
        </button>
      </footer>
    </Dialog>
  );
}
