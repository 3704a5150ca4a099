import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { findingAidTitle } from '../../../description/captions.ts';
import { rootOf } from '../../../document/describe.ts';
import { textAt } from '../../../document/selector.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { RecoveredAid, Recovery } from '../../../xml/repair/recover.ts';
import { openFindingAid } from '../../commands/files/open-source.ts';
import { closeDeskDialog, showDeskDialog } from '../../draft/desk.ts';
import type { GivenFile } from '../../draft/origin.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { fold, hasAll, termsOf } from '../../ui/search.ts';
import './wrapper.css';

/** Asks which of the finding aids in one file to open. */
export default function WrapperDialog({ file, recovery }: { file: GivenFile; recovery: Recovery }): ReactNode {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const all = useMemo(
    () =>
      (recovery.findingAids as readonly RecoveredAid[]).map((aid) => {
        const { doc } = aid;
        const [title, id] =
          doc instanceof Refusal
            ? [doc.message, '']
            : [findingAidTitle(doc), textAt(rootOf(doc), 'archdesc/did/unitid, eadheader/eadid')];
        return { aid, title, id };
      }),
    [recovery],
  );
  const rows = all.filter(({ title, id }) => hasAll(fold(`${title} ${id}`), termsOf(query)));
  const choose = (index: number): void => {
    const row = rows[index];
    if (row) void openFindingAid(file, recovery, row.aid);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    choose(active);
  };
  const fixAll = (): void => {
    const files = [{ file: new File([file.bytes], file.name), path: file.name }];
    showDeskDialog({ name: 'folder', folder: { files, loader: file.loader ?? (() => undefined) } });
  };
  return (
    <Dialog
      title={`${file.name} holds ${all.length.toLocaleString('en')} finding aids`}
      size="wide"
      onClose={closeDeskDialog}
    >
      <input
        className="input"
        type="search"
        aria-label="Search the finding aids"
        placeholder="Search by title or number"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <VirtualList
        className="aid-list"
        role="listbox"
        aria-label="Finding aids"
        count={rows.length}
        rowHeight={36}
        active={active}
        onActive={setActive}
        onKeyDown={onKeyDown}
      >
        {(index, props) => (
          <div key={index} {...props} role="option" aria-selected={index === active} onClick={() => choose(index)}>
            <span dir="auto">{rows[index]?.title}</span> <small>{rows[index]?.id}</small>
          </div>
        )}
      </VirtualList>
      <footer>
        <button className="button at-start" onClick={fixAll}>
          Check and fix them all
        </button>
        <button className="button" onClick={closeDeskDialog}>
          Cancel
        </button>
        <button className="button is-primary" disabled={!rows.length} onClick={() => choose(active)}>
          Open
        </button>
      </footer>
    </Dialog>
  );
}
