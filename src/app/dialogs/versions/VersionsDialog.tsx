import diff from 'fast-diff';
import type { Node } from 'prosemirror-model';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { comparing } from '../../../description/comparing.ts';
import { sharing } from '../../../document/large/sharing.ts';
import { countOf } from '../../../ead/wording.ts';
import { storageFault, type VersionRecord } from '../../../storage/database.ts';
import { draftBytes } from '../../../storage/draft-bytes.ts';
import { readingStored } from '../../../storage/stored-text.ts';
import { listVersions, readVersion, VERSIONS_KEPT } from '../../../storage/versions.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { useDraft, useEditor, useSaving } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { download } from '../../ui/files.ts';
import { useWork } from '../../ui/work/use-work.ts';
import { when } from '../../ui/when.ts';
import './versions.css';

const MOST_SHOWN = 300;
const CONTEXT = 60;
const KINDS = { added: 'Added', removed: 'Removed', changed: 'Changed', moved: 'Moved' };

/** Two texts from a little before their first difference. Both are cut at the same words, if they end alike. */
function fromDifference(before: string, after: string): [string, string] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const from = Math.max(0, same - CONTEXT);
  const most = Math.min(before.length, after.length) - same;
  let sameAtEnd = 0;
  while (sameAtEnd < most && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  const excerpt = (text: string): string => {
    const to = Math.min(text.length - sameAtEnd + CONTEXT, from + CONTEXT * 4);
    return `${from ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`.toWellFormed();
  };
  return [excerpt(before), excerpt(after)];
}

/** The start of what differs between two texts, with what was taken out and what was put in marked. */
function ThenAndNow({ before, after }: { before: string; after: string }): ReactNode {
  const pieces = useMemo(() => diff(...fromDifference(before, after), undefined, true), [before, after]);
  const side = (own: number, Mark: 'del' | 'ins'): ReactNode =>
    pieces.map(([kind, text], index) => (kind === own ? <Mark key={index}>{text}</Mark> : kind === diff.EQUAL && text));
  return (
    <>
      <small>Then: {side(diff.DELETE, 'del')}</small>
      <small>Now: {side(diff.INSERT, 'ins')}</small>
    </>
  );
}

export default function VersionsDialog(): ReactNode {
  const draft = useDraft();
  const { id } = draft;
  const readOnly = useSaving((saving) => saving.readOnly);
  const keeping = useSaving((saving) => saving.keeping);
  const now = useEditor(({ state }) => state.doc);
  const [versions, setVersions] = useState<readonly VersionRecord[]>([]);
  const [shown, setShown] = useState<{ version: VersionRecord; doc: Node; original?: Uint8Array<ArrayBuffer> }>();
  const [name, setName] = useState('');
  const [fault, setFault] = useState('');
  useEffect(() => void listVersions(id).then(setVersions, (error) => setFault(storageFault(error))), [id, keeping]);
  const { result: differences = [], share } = useWork(useMemo(() => shown && comparing(shown.doc, now), [shown, now]));
  const show = async (version: VersionRecord): Promise<void> => {
    const content = await readVersion(version).catch(() => undefined);
    const doc = content && (await draft.waitFor('Reading that version', readingStored(content.text)));
    if (content && !doc) return;
    setFault(doc && !(doc instanceof Refusal) ? '' : 'That version is damaged, and cannot be read.');
    if (doc && !(doc instanceof Refusal)) setShown({ version, doc, original: content.original });
  };
  const keep = async (): Promise<void> => {
    await draft.versions.keepNamed(name.trim());
    setName('');
    setVersions(await listVersions(id));
  };
  const restore = (): void => {
    if (shown) draft.replaceDocument(sharing(now, shown.doc), `Went back to “${shown.version.label}”.`);
    draft.closeDialog();
  };
  return (
    <Dialog title="Versions" size="full" onClose={() => draft.closeDialog()}>
      <div className="versions">
        <div>
          <form
            onSubmit={(event) => {
              event.preventDefault();
              keep().catch((error) => setFault(`That version was not stored. ${storageFault(error)}`));
            }}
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
            {differences.slice(0, MOST_SHOWN).map(({ kind, title, before, after }, index) => (
              <li key={index}>
                <span className="count">{KINDS[kind]}</span> <b dir="auto">{title}</b>
                {kind === 'changed' &&
                  (before === after ? (
                    <small>Its tags or attributes differ.</small>
                  ) : (
                    <ThenAndNow before={before} after={after} />
                  ))}
              </li>
            ))}
            {differences.length > MOST_SHOWN && (
              <li>and {(differences.length - MOST_SHOWN).toLocaleString('en')} more</li>
            )}
          </ul>
        </div>
      </div>
      <footer>
        <span className="at-start quiet">{VERSIONS_KEPT}</span>
        <button
          className="button"
          disabled={!shown}
          onClick={() => shown && download(shown.original ?? draftBytes(shown.doc), draft.fileName, 'application/xml')}
        >
          Download it
        </button>
        <button className="button" onClick={() => draft.closeDialog()}>
          Close
        </button>
        <button className="button is-primary" disabled={!shown || readOnly} onClick={restore}>
          Restore it
        </button>
      </footer>
    </Dialog>
  );
}
