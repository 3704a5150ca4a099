import { Copy, Download, Pencil, Trash2, type LucideIcon } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { storageFault } from '../../../storage/database.ts';
import {
  amendDraft,
  DAYS_DELETED,
  duplicateDraft,
  listDrafts,
  readDraft,
  type Listed,
} from '../../../storage/drafts.ts';
import { isOpenElsewhere } from '../../../storage/locks.ts';
import { checkPersistence, EVICTABLE, useDesk } from '../../draft/desk.ts';
import { bytesOf, download, pickFiles } from '../../ui/files.ts';
import { toTheEnd } from '../../ui/work/waiting.ts';
import { when } from '../../ui/when.ts';
import { addressOf } from '../address.ts';
import './drafts.css';

type Act = (work: () => Promise<string | void>) => void;

function Row({ id, record, act }: Listed & { act: Act }): ReactNode {
  const [renaming, setRenaming] = useState(false);
  const name = record?.name ?? record?.title ?? 'A draft that cannot be read';
  const tool = (label: string, Icon: LucideIcon, run: () => void): ReactNode => (
    <button className="tool" aria-label={`${label} ${name}`} title={label} onClick={run}>
      <Icon aria-hidden />
    </button>
  );
  const downloadIt = async (): Promise<string | void> => {
    const { text, unsettledXml } = await readDraft(id);
    if (!text) return 'Nothing is left of its text.';
    const { readingDraftBytes } = await import('../../../storage/draft-bytes.ts');
    download(await toTheEnd(readingDraftBytes(text)), record?.fileName ?? 'rescued.xml', 'application/xml');
    if (unsettledXml !== undefined)
      return `“${name}” also has unfinished XML, which is not in that file. Open the draft to finish it.`;
  };
  const remove = async (): Promise<string | void> =>
    (await isOpenElsewhere(id))
      ? `“${name}” is open in another tab. Close it there first.`
      : amendDraft(id, { deleted: Date.now() });
  const rename = (typed: string): void => {
    setRenaming(false);
    if (typed.trim() !== name) act(() => amendDraft(id, { name: typed.trim() || undefined }));
  };
  return (
    <li>
      {renaming ? (
        <input
          className="input"
          aria-label="Name of the draft"
          autoFocus
          defaultValue={name}
          onBlur={({ target }) => rename(target.value)}
          onKeyDown={({ key, currentTarget }) =>
            key === 'Enter' ? currentTarget.blur() : key === 'Escape' && setRenaming(false)
          }
        />
      ) : record ? (
        <a href={addressOf(id)}>
          <b dir="auto">{name}</b>{' '}
          <small>
            {record.fileName} · {when(record.changed)}
          </small>
        </a>
      ) : (
        <span>
          <b>{name}</b> <small>It is damaged, or from a later Fondly.</small>
        </span>
      )}
      {record && tool('Rename', Pencil, () => setRenaming(true))}
      {record && tool('Duplicate', Copy, () => act(() => duplicateDraft(id)))}
      {tool('Download', Download, () => act(downloadIt))}
      {record && tool('Delete', Trash2, () => act(remove))}
    </li>
  );
}

export default function DraftList(): ReactNode {
  const [drafts, setDrafts] = useState<readonly Listed[]>([]);
  const [message, setMessage] = useState('');
  const [since] = useState(() => Date.now());
  const act = useCallback<Act>((work) => {
    work()
      .then(async (said) => {
        setDrafts(await listDrafts());
        setMessage(said ?? '');
      })
      .catch((error: Error) =>
        setMessage(error instanceof DOMException ? `${storageFault(error)} Save your work to files.` : error.message),
      );
  }, []);
  useEffect(() => act(() => Promise.resolve()), [act]);
  const backUp = async (): Promise<void> =>
    download(
      await (await import('../../../storage/backup.ts')).backUp(localStorage, toTheEnd),
      `fondly-backup-${new Date().toISOString().slice(0, 10)}.zip`,
      'application/zip',
    );
  const restore = async (file: File): Promise<string> => {
    const added = await (await import('../../../storage/backup.ts')).restore(await bytesOf(file));
    (await import('../../draft/settings.ts')).reloadSettings();
    (await import('../../draft/schematron/library.ts')).reloadRules();
    if (!added) return 'Restored any missing versions and settings. No draft of that backup was missing here.';
    return `Restored ${added === 1 ? '1 draft' : `${added} drafts`}, and any settings that were missing here.`;
  };
  const kept = drafts.filter(({ record }) => !record?.deleted);
  const deleted = drafts.flatMap(({ record }) => (record?.deleted ? { ...record, deleted: record.deleted } : []));
  const evictable = useDesk((desk) => desk.evictable);
  useEffect(() => void checkPersistence('persisted'), []);
  return (
    <section className="drafts" aria-label="Drafts">
      <header>
        {kept.length > 0 && <h2>Drafts in this browser</h2>}
        {kept.length > 0 && (
          <button className="tool" onClick={() => act(backUp)}>
            Back up all
          </button>
        )}
        <button className="tool" onClick={() => pickFiles({ accept: '.zip' }, ([file]) => act(() => restore(file)))}>
          Restore a backup
        </button>
      </header>
      {evictable && kept.length > 0 && <p className="quiet">{EVICTABLE} Save them to files, or back them up.</p>}
      <p role="status">{message}</p>
      <ul>
        {kept.map((draft) => (
          <Row key={draft.id} {...draft} act={act} />
        ))}
      </ul>
      {deleted.length > 0 && (
        <details open={deleted.some((record) => record.deleted > since)}>
          <summary>Deleted in the last {DAYS_DELETED} days</summary>
          {deleted.map(({ id, name, title }) => (
            <p key={id}>
              {name ?? title}{' '}
              <button className="link" onClick={() => act(() => amendDraft(id, { deleted: undefined }))}>
                Undo
              </button>
            </p>
          ))}
        </details>
      )}
    </section>
  );
}
